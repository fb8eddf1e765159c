package org.sisnet.simulation.internal.contagion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullSource;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.ModelText;
import org.sisnet.model.Rate;
import org.sisnet.network.Graph;
import org.sisnet.network.Graphs;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.ContagionChain;
import org.sisnet.simulation.internal.contagion.AlgorithmChoice.Kind;

/** Holds each algorithm to exact chains. One run on many copies of a small graph gives as many independent samples. */
class ContagionAlgorithmTest {
    /** The degrees are 5, 3, 3, 1 and 0, with a repeated edge and a loop. */
    private static final int[] ENDS = {0, 1, 0, 1, 1, 2, 2, 0, 2, 3, 0, 0};

    private static final double[] NO_WEIGHTS = {1, 1, 1, 1, 1, 1};
    private static final int NODES = 5;
    private static final int COPIES = 10_000;

    private static final ContagionModel SIR = ContagionModel.of("S", "I", "R")
            .with("S", "I", Rate.perNeighbour(1, 1.7))
            .with("I", "R", Rate.constant(1));

    private static ContagionEngine engine(
            ContagionModel model, Graph graph, int[] start, @Nullable Kind kind, long seed) {
        return new ContagionEngine(model, ContagionEngine.started(model, graph, 0, start, seed), kind);
    }

    private static ContagionEngine onCopies(ContagionModel model, int[] start, @Nullable Kind kind, long seed) {
        int[] ends = IntStream.range(0, COPIES * ENDS.length)
                .map(end -> ENDS[end % ENDS.length] + end / ENDS.length * NODES)
                .toArray();
        int[] states = IntStream.range(0, COPIES * NODES)
                .map(node -> start[node % NODES])
                .toArray();
        return engine(model, Graph.of(COPIES * NODES, ends), states, kind, seed);
    }

    /** Three states, with transitions whose causes, ends and rates are all random. */
    private static ContagionModel randomModel(UniformRandomProvider random) {
        List<String> names = List.of("A", "B", "C");
        ContagionModel model = ContagionModel.of("A", "B", "C");
        for (int i = 0; i < 7; i++) {
            int from = random.nextInt(3);
            double rate = random.nextDouble();
            model = model.with(
                    names.get(from),
                    names.get((from + 1 + random.nextInt(2)) % 3),
                    random.nextInt(3) == 0 ? Rate.constant(rate) : Rate.perNeighbour(random.nextInt(3), rate));
        }
        return model;
    }

    private static void assertChances(double[][] exact, int[][] found, int samples) {
        for (int node = 0; node < exact.length; node++) {
            for (int state = 0; state < exact[node].length; state++) {
                double p = exact[node][state];
                assertThat((double) found[node][state] / samples)
                        .as("node %d in state %d", node, state)
                        .isCloseTo(p, within(4.5 * Math.sqrt(Math.abs(p * (1 - p)) / samples) + 1e-9));
            }
        }
    }

    private static int[][] census(ContagionEngine copies) {
        int[][] found = new int[NODES][3];
        for (int node = 0; node < copies.nodes(); node++) {
            found[node % NODES][copies.state(node)]++;
        }
        return found;
    }

    @ParameterizedTest
    @NullSource
    @EnumSource
    void randomLinearModelsFollowTheirExactChains(@Nullable Kind kind) {
        UniformRandomProvider random = Seeds.generator(11);
        for (int trial = 0; trial < 8; trial++) {
            ContagionModel model = randomModel(random);
            int[] start = random.ints(NODES, 0, 3).toArray();
            ContagionEngine engine = onCopies(model, start, kind, trial);
            engine.advance(1.2, Long.MAX_VALUE);
            assertChances(new ContagionChain(model, 0, ENDS, NO_WEIGHTS, start).at(1.2), census(engine), COPIES);
        }
    }

    @Test
    void aRunStaysExactThroughEveryAlgorithm() {
        // Transmission is so fast that nearly all attempts soon fail, after which counting is cheapest.
        ContagionModel model = ContagionModel.of("S", "I", "R")
                .with("S", "I", Rate.perNeighbour(1, 30))
                .with("I", "R", Rate.constant(1));
        int[] start = {1, 0, 0, 0, 1};
        ContagionEngine engine = onCopies(model, start, null, 3);
        ContagionChain chain = new ContagionChain(model, 0, ENDS, NO_WEIGHTS, start);
        Set<Class<?>> used = new HashSet<>();
        for (double time : new double[] {0.05, 1.5}) {
            while (!engine.advance(time, 100)) {
                used.add(engine.algorithm().getClass());
            }
            assertChances(chain.at(time), census(engine), COPIES);
        }
        assertThat(used).hasSize(Kind.values().length);
    }

    @ParameterizedTest
    @NullSource
    @EnumSource
    void pausesChangeNothingAndTheListenerHearsEveryChangeInOrder(@Nullable Kind kind) {
        int[] start = {1, 0, 0, 0, 1};
        ContagionEngine once = onCopies(SIR, start, kind, 5);
        once.advance(2, Long.MAX_VALUE);
        ContagionEngine often = onCopies(SIR, start, kind, 5);
        int[] heard = IntStream.range(0, often.nodes()).map(often::state).toArray();
        double[] latest = {0};
        int[] faults = {0};
        often.listen((node, from, to, time) -> {
            faults[0] += heard[node] == from && time >= latest[0] ? 0 : 1;
            heard[node] = to;
            latest[0] = time;
        });
        for (int step = 1; step <= 128; step++) {
            while (!often.advance(step / 64.0, 77)) {
                assertThat(often.time()).isGreaterThanOrEqualTo(latest[0]);
            }
            assertThat(latest[0]).isLessThanOrEqualTo(step / 64.0);
        }
        assertThat(faults[0]).isZero();
        assertThat(Arrays.equals(
                        heard, IntStream.range(0, once.nodes()).map(once::state).toArray()))
                .isTrue();
    }

    @ParameterizedTest
    @NullSource
    @EnumSource
    void aRunEndsThoughRejectedDrawsCouldGoOn(@Nullable Kind kind) {
        ContagionModel si = ContagionModel.of("S", "I").with("S", "I", Rate.perNeighbour(1, 1));
        ContagionEngine engine = engine(si, Graph.of(NODES, ENDS), new int[] {0, 0, 0, 1, 0}, kind, 1);
        assertThat(engine.hasEnded()).isFalse();
        assertThat(engine.advance(1e300, 10_000)).isTrue();
        assertThat(engine.count(1)).isEqualTo(4);
        assertThat(engine.hasEnded()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"COUNTING", "ATTEMPTS"})
    void restartedRunsFollowTheExactChain(Kind kind) {
        int[] start = {0, 0, 2, 1, 0};
        ContagionModel waning = SIR.with("R", "S", Rate.constant(2));
        // The first state of the second model does not rest, so its runs must be set up in full.
        for (ContagionModel model : List.of(waning, waning.with("S", "R", Rate.constant(0.4)))) {
            ContagionEngine engine = engine(model, Graph.of(NODES, ENDS), new int[] {1, 1, 1, 1, 1}, kind, 0);
            int[][] found = new int[NODES][3];
            for (int run = 0; run < COPIES; run++) {
                engine.restart(new SparseStart(new int[] {3, 2}, new int[] {1, 2}), run);
                engine.advance(1.5, Long.MAX_VALUE);
                for (int node = 0; node < NODES; node++) {
                    found[node][engine.state(node)]++;
                }
            }
            assertChances(new ContagionChain(model, 0, ENDS, NO_WEIGHTS, start).at(1.5), found, COPIES);
        }
    }

    @Test
    void aRestartEvaluatesRatesOnlyNearItsSeed() {
        int nodes = 2000;
        int[] ends =
                IntStream.range(0, 2 * (nodes - 1)).map(end -> (end + 1) / 2).toArray();
        double[] weights = IntStream.range(1, nodes).mapToDouble(edge -> 0.5).toArray();
        int[] evaluations = {0};
        ContagionModel model = ContagionModel.of("S", "I", "R")
                .with("S", "I", (k, m) -> {
                    evaluations[0]++;
                    return m[1];
                })
                .with("I", "R", Rate.constant(1));
        ContagionEngine engine = engine(model, Graph.weighted(nodes, ends, weights), new int[nodes], null, 0);
        SparseStart middle = new SparseStart(new int[] {nodes / 2}, new int[] {1});
        engine.restart(middle, 0);
        evaluations[0] = 0;
        int runs = 4000;
        double sizes = 0;
        for (int run = 1; run <= runs; run++) {
            engine.restart(middle, run);
            engine.advance(1e9, Long.MAX_VALUE);
            sizes += engine.count(2);
        }
        // Each side of a chain adds T/(1 − T) nodes, with T = 1/3. The sizes have a standard deviation below 1.4.
        assertThat(sizes / runs).isCloseTo(2, within(4 * 1.4 / Math.sqrt(runs)));
        assertThat(evaluations[0] / runs).isLessThan(50);
    }

    @Test
    void onlyRatesThatEveryNodeSharesMakeATable() {
        ContagionModel voter = ModelText.builtIn("voter").orElseThrow().with(Map.of());
        assertThat(TransitionTable.of(voter, Graphs.lattice(4, 2))).isPresent();
        assertThat(TransitionTable.of(voter, Graphs.star(3))).isEmpty();
        ContagionModel falling = ContagionModel.of("S", "I").with("S", "I", Rate.perNeighbour(1, -1));
        assertThat(TransitionTable.of(falling, Graphs.star(3))).isEmpty();
        assertThat(TransitionTable.of(SIR, Graph.weighted(2, new int[] {0, 1}, new double[] {2})))
                .isEmpty();
    }
}
