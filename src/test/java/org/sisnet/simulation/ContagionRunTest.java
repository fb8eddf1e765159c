package org.sisnet.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Rate;
import org.sisnet.network.Graph;

class ContagionRunTest {
    private static final int[] ENDS = {0, 1, 1, 2, 2, 0, 2, 3};
    private static final int NODES = 4;
    private static final int[] START = {1, 0, 0, 0};

    private static final ContagionModel SIR = ContagionModel.of("S", "I", "R")
            .with("S", "I", Rate.perNeighbour(1, 1.7))
            .with("I", "R", Rate.constant(1));
    private static final ContagionModel SIRS =
            SIR.with("R", "S", Rate.constant(0.5)).with("I", "S", Rate.perNeighbour(2, 0.8));
    private static final ContagionModel THRESHOLD =
            ContagionModel.of("S", "I").with("S", "I", (k, m) -> m[1] >= 0.5 * k ? 1 : 0);
    private static final ContagionModel GLAUBER = ContagionModel.of("D", "U")
            .with("D", "U", (k, m) -> 1 / (1 + StrictMath.exp(m[0] - m[1])))
            .with("U", "D", (k, m) -> 1 / (1 + StrictMath.exp(m[1] - m[0])));

    static Stream<Arguments> chains() {
        double[] plain = {1, 1, 1, 1};
        return Stream.of(SIRS, THRESHOLD, GLAUBER)
                .flatMap(model -> Stream.of(
                        Arguments.of(model, 0, plain),
                        Arguments.of(model, 1.5, plain),
                        Arguments.of(model, 0, new double[] {2.3, 0.1, 0.7, 0.35})));
    }

    @ParameterizedTest
    @MethodSource("chains")
    void eachNodeFollowsTheExactChain(ContagionModel model, double omega, double[] weights) {
        double time = 1.5;
        int runs = 20_000;
        Graph graph = weights[0] == 1 ? Graph.of(NODES, ENDS) : Graph.weighted(NODES, ENDS, weights);
        double[][] exact = new ContagionChain(model, omega, ENDS, weights, START).at(time);
        double[][] found = new double[NODES][model.states().size()];
        for (int seed = 0; seed < runs; seed++) {
            ContagionRun run = new ContagionRun(model, graph, omega, START, seed).advanceTo(time);
            for (int node = 0; node < NODES; node++) {
                found[node][run.state(node)] += 1.0 / runs;
            }
        }
        for (int node = 0; node < NODES; node++) {
            for (int state = 0; state < found[node].length; state++) {
                double p = exact[node][state];
                assertThat(found[node][state]).isCloseTo(p, within(4 * Math.sqrt(Math.abs(p * (1 - p)) / runs) + 1e-9));
            }
        }
    }

    @Test
    void lookingChangesNothing() {
        Graph graph = Graph.of(NODES, ENDS);
        for (int seed = 0; seed < 300; seed++) {
            ContagionModel model = List.of(SIRS, THRESHOLD, GLAUBER).get(seed % 3);
            ContagionRun once = new ContagionRun(model, graph, 1, START, seed).advanceTo(3);
            ContagionRun often = new ContagionRun(model, graph, 1, START, seed);
            for (int step = 0; step <= 48; step++) {
                if (often.advanceTo(step / 16.0).hasEnded()) {
                    break;
                }
            }
            assertThat(IntStream.range(0, NODES).map(often::state).toArray())
                    .isEqualTo(IntStream.range(0, NODES).map(once::state).toArray());
        }
    }

    @Test
    void aRunEndsThoughSwapsCouldGoOn() {
        Graph graph = Graph.of(NODES, ENDS);
        assertThat(new ContagionRun(SIR, graph, 1, START, 1).advanceTo(1e300).count(1))
                .isZero();
        // No node has a rate at first, but swaps can give node 1 or node 2 both edges of node 0.
        ContagionModel cautious = ContagionModel.of("S", "I").with("S", "I", (k, m) -> m[1] >= 2 ? 1 : 0);
        ContagionRun run = new ContagionRun(cautious, graph, 1, START, 1);
        assertThat(run.hasEnded()).isFalse();
        assertThat(run.advanceTo(1e300).count(1)).isEqualTo(3);
        assertThat(run.hasEnded()).isTrue();
    }

    @Test
    void sumsOfWeightsDoNotDrift() {
        double[] weights = {0.1, 1e12 / 3, 1e-3 / 7};
        Graph star = Graph.weighted(4, new int[] {0, 1, 0, 2, 0, 3}, weights);
        Map<Double, Double> sums = new HashMap<>();
        Rate noting = (k, m) -> {
            assertThat(m[1]).isBetween(0.0, k);
            sums.put(m[1], k);
            return 1;
        };
        ContagionModel flipping =
                ContagionModel.of("A", "B").with("A", "B", noting).with("B", "A", noting);
        new ContagionRun(flipping, star, 0, new int[4], 1).advanceTo(2000);
        // The centre sees eight sums. Each leaf sees 0 or its own weight.
        assertThat(sums.keySet().stream().filter(sum -> sum < 1).mapToDouble(sum -> sum))
                .allSatisfy(sum -> assertThat(Stream.of(0.0, weights[0], weights[2], weights[0] + weights[2]))
                        .anyMatch(exact -> Math.abs(sum - exact) <= 1e-12 * exact));
        assertThat(sums.size()).isBetween(8, 11);
    }

    @Test
    void aRandomStartHasTheExactMean() {
        double[] fractions = {0.55, 0.05, 0.4};
        int runs = 10_000;
        double[] first = new double[3];
        for (int seed = 0; seed < runs; seed++) {
            first[ContagionRun.randomStart(NODES, fractions, seed)[0]] += 1.0 / runs;
        }
        assertThat(first).containsExactly(fractions, within(4 * 0.5 / Math.sqrt(runs)));
    }

    @Test
    void refusesWhatItCannotSimulate() {
        Graph graph = Graph.of(NODES, ENDS);
        assertThatThrownBy(() -> new ContagionRun(SIR, graph, Double.POSITIVE_INFINITY, START, 1))
                .hasMessageContaining("omega must be finite");
        assertThatThrownBy(() -> new ContagionRun(SIR.with("S", "R", (k, m) -> m[1] - k), graph, 0, START, 1))
                .hasMessageContaining("S -> R");
    }
}
