package org.sisnet.study.request;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.theory.graph.Qmf;

/**
 * The ways to put a graph's nodes in order of importance. Stored shards hold the ordinals, so the order must not
 * change.
 */
enum Ranking {
    DEGREE,
    /** The leading eigenvector of the weighted adjacency matrix. */
    EIGENVECTOR,
    RANDOM;

    /** Scores this close count as tied, because equivalent nodes differ by rounding in an eigenvector. */
    private static final double TIE = 1e-9;

    static List<String> words() {
        return Arrays.stream(values())
                .map(ranking -> ranking.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** All the nodes, the most important first. Tied nodes keep the graph's order. */
    int[] order(Graph graph, long seed) {
        return switch (this) {
            case DEGREE ->
                descending(
                        Arrays.stream(graph.degreeSequence()).asDoubleStream().toArray());
            case EIGENVECTOR -> descending(new Qmf(graph).eigenvector());
            case RANDOM -> new PermutationSampler(Seeds.generator(seed), graph.nodes(), graph.nodes()).sample();
        };
    }

    private static int[] descending(double[] scores) {
        int[] order = IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -scores[node]))
                .mapToInt(node -> node)
                .toArray();
        int first = 0;
        for (int next = 1; next <= order.length; next++) {
            if (next == order.length || scores[order[first]] - scores[order[next]] > TIE) {
                Arrays.sort(order, first, next);
                first = next;
            }
        }
        return order;
    }
}
