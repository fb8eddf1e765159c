package org.sisnet.network.internal;

import java.util.Arrays;
import org.sisnet.network.Graph;

/** Finds the connected components of a graph, by the union–find algorithm in one flat array. */
public final class ComponentLabels {
    private ComponentLabels() {}

    /** Labels each node with the lowest-numbered node of its component. */
    public static int[] of(Graph graph) {
        int[] parent = new int[graph.nodes()];
        Arrays.setAll(parent, node -> node);
        for (int node = 0; node < parent.length; node++) {
            int root = node;
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                if (graph.head(arc) < node) {
                    int other = root(parent, graph.head(arc));
                    parent[Math.max(root, other)] = Math.min(root, other);
                    root = Math.min(root, other);
                }
            }
        }
        // A parent never has a higher number than its child. In ascending order, each node's parent therefore already
        // points to the root.
        for (int node = 0; node < parent.length; node++) {
            parent[node] = parent[parent[node]];
        }
        return parent;
    }

    private static int root(int[] parent, int from) {
        int node = from;
        while (parent[node] != node) {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }
        return node;
    }
}
