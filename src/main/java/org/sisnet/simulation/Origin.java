package org.sisnet.simulation;

import java.util.Arrays;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.engine.NodeSet;

/**
 * The source of an outbreak: the one node that is infected at the start.
 *
 * @param graph a static graph
 * @param node the node's number in it
 */
public record Origin(Graph graph, int node) {
    /** Checks that the node is in the graph. */
    public Origin {
        if (node < 0 || node >= graph.nodes()) {
            throw new InputException("node " + node + " is not in 0.." + (graph.nodes() - 1));
        }
    }

    /** The node of the largest degree. If several tie, it is the one with the lowest number. */
    public static Origin hub(Graph graph) {
        return nearest(graph, Integer.MAX_VALUE);
    }

    /**
     * The node whose degree is nearest to k. If several tie, it is the one with the lowest number. A node without edges
     * is chosen only if the graph has no edges at all.
     */
    public static Origin nearest(Graph graph, int k) {
        int best = 0;
        for (int node = 1; node < graph.nodes(); node++) {
            boolean nearer = Math.abs(graph.degree(node) - k) < Math.abs(graph.degree(best) - k);
            if (graph.degree(node) > 0 && (nearer || graph.degree(best) == 0)) {
                best = node;
            }
        }
        return new Origin(graph, best);
    }

    /** The degree of the node. */
    public int degree() {
        return graph.degree(node);
    }

    /**
     * The nodes that an outbreak can reach, in order of their distance from the source. The source itself comes first.
     */
    public int[] component() {
        long[] seen = NodeSet.empty(graph.nodes());
        int[] queue = new int[graph.nodes()];
        int size = 0;
        queue[size++] = node;
        NodeSet.flip(seen, node);
        for (int next = 0; next < size; next++) {
            for (int arc = graph.firstArc(queue[next]); arc < graph.firstArc(queue[next] + 1); arc++) {
                if (!NodeSet.has(seen, graph.head(arc))) {
                    NodeSet.flip(seen, graph.head(arc));
                    queue[size++] = graph.head(arc);
                }
            }
        }
        return Arrays.copyOf(queue, size);
    }
}
