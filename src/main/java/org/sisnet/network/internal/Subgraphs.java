package org.sisnet.network.internal;

import java.util.Arrays;
import org.sisnet.network.Graph;

/** Makes a graph from some of the nodes of another. */
public final class Subgraphs {
    private Subgraphs() {}

    /**
     * The graph of the kept nodes, which must be given in ascending order, and of all edges and loops among them. The
     * nodes are numbered afresh from 0, but keep their ids. The edges keep their weights.
     */
    public static Graph induced(Graph graph, int[] kept) {
        return among(graph, kept, true).withIds(node -> graph.id(kept[node]));
    }

    /** The graph with all the original nodes, but only those edges whose two ends are both among the kept nodes. */
    public static Graph edgesAmong(Graph graph, int[] kept) {
        return among(graph, kept, false).withIds(graph::id);
    }

    private static Graph among(Graph graph, int[] kept, boolean renumbered) {
        int nodes = renumbered ? kept.length : graph.nodes();
        int[] place = new int[graph.nodes()];
        Arrays.fill(place, -1);
        for (int i = 0; i < kept.length; i++) {
            place[kept[i]] = renumbered ? i : kept[i];
        }
        int[] ends = new int[Arrays.stream(kept).map(graph::degree).sum()];
        double[] weights = new double[graph.isWeighted() ? ends.length / 2 : 0];
        int edges = 0;
        for (int node : kept) {
            int loopEnds = 0;
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                int head = graph.head(arc);
                if (place[head] >= 0 && (head > node || (head == node && ++loopEnds % 2 == 0))) {
                    ends[2 * edges] = place[node];
                    ends[2 * edges + 1] = place[head];
                    if (graph.isWeighted()) {
                        weights[edges] = graph.weight(arc);
                    }
                    edges++;
                }
            }
        }
        ends = 2 * edges == ends.length ? ends : Arrays.copyOf(ends, 2 * edges);
        return graph.isWeighted() ? Graph.weighted(nodes, ends, Arrays.copyOf(weights, edges)) : Graph.of(nodes, ends);
    }
}
