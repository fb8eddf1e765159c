package org.sisnet.network.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sisnet.network.Graph;

/** The sizes of a graph's connected components, and the largest of them. An isolated node is a component. */
public final class Components {
    private final Graph graph;
    private final int[] labels;
    private final int count;
    private final int largestLabel;
    private final int largestSize;

    public Components(Graph graph) {
        this.graph = graph;
        labels = ComponentLabels.of(graph);
        int[] sizes = new int[labels.length];
        for (int label : labels) {
            sizes[label]++;
        }
        int best = 0;
        for (int label = 1; label < sizes.length; label++) {
            best = sizes[label] > sizes[best] ? label : best;
        }
        count = (int) Arrays.stream(sizes).filter(size -> size > 0).count();
        largestLabel = best;
        largestSize = sizes[best];
    }

    public int count() {
        return count;
    }

    /** The label of a node's component, which is its lowest-numbered node. */
    public int label(int node) {
        return labels[node];
    }

    /**
     * Whether a node is in the largest component. If several tie, the one with the lowest-numbered node counts as
     * largest.
     */
    public boolean isInLargest(int node) {
        return labels[node] == largestLabel;
    }

    public int largestSize() {
        return largestSize;
    }

    /**
     * The largest component as a graph. Its nodes keep their ids and their order, and it keeps its loops and repeated
     * edges.
     */
    public Graph largest() {
        if (count == 1) {
            return graph;
        }
        return Subgraphs.induced(
                graph,
                IntStream.range(0, labels.length).filter(this::isInLargest).toArray());
    }
}
