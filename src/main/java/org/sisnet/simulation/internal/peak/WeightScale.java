package org.sisnet.simulation.internal.peak;

import java.util.stream.IntStream;
import org.sisnet.network.Graph;

/**
 * Typical sizes of a graph's weights. An edge transmits at λ times its weight, so a search for a peak scales its range
 * of λ by them.
 */
public final class WeightScale {
    /** This fraction of the edges, the lightest, is ignored, so that a few very light edges do not stretch the scan. */
    private static final double LIGHTEST_SHARE = 0.05;

    private WeightScale() {}

    /**
     * The weight that all but the lightest few edges reach, or 1 without weights. Dividing by it converts an upper
     * limit on λ for graphs without weights into one for this graph.
     */
    public static double lightWeight(Graph graph) {
        if (!graph.isWeighted() || graph.edges() == 0) {
            return 1;
        }
        double[] weights = IntStream.range(0, 2 * graph.edges())
                .mapToDouble(graph::weight)
                .sorted()
                .toArray();
        return weights[(int) (LIGHTEST_SHARE * weights.length)];
    }

    public static double largestStrength(Graph graph) {
        return IntStream.range(0, graph.nodes())
                .mapToDouble(graph::strength)
                .max()
                .orElseThrow();
    }
}
