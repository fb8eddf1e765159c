package org.sisnet.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.engine.EpidemicRun;
import org.sisnet.simulation.internal.engine.SavedEpidemic;

class EngineTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** A hub with a loop, a repeated edge, a leaf and an isolated node. */
    private static final int[] AWKWARD = {0, 0, 0, 1, 1, 0, 1, 2, 0, 3};

    private static Graph randomGraph(int nodes, int edges, long seed) {
        Random random = new Random(seed);
        return Graph.of(
                nodes, random.ints(2L * edges, 0, nodes).map(n -> n * n / nodes).toArray());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2, INF})
    void everyAlgorithmFollowsTheExactChain(double omega) {
        int runs = 60_000;
        double[] exact =
                new ExactChain(5, AWKWARD, 0.8, omega, 0b10100).after(1.3).infectedSets();
        for (Algorithm algorithm : Algorithm.values()) {
            Model model = new Model(Graph.of(5, AWKWARD), 0.8, omega, algorithm);
            long[] seen = new long[exact.length];
            for (int run = 0; run < runs; run++) {
                EpidemicRun epidemic = model.start(run, new int[] {2, 4});
                epidemic.advanceTo(1.3);
                seen[Arrays.stream(epidemic.save().infected()).map(n -> 1 << n).sum()]++;
            }
            double chiSquare = 0;
            for (int set = 0; set < exact.length; set++) {
                chiSquare += Math.pow(seen[set] - runs * exact[set], 2) / (runs * exact[set]);
            }
            assertThat(chiSquare)
                    .as("%s", algorithm)
                    .isLessThan(new ChiSquaredDistribution(exact.length - 1).inverseCumulativeProbability(1 - 1e-4));
        }
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void lookingChangesNothing(Algorithm algorithm) {
        for (double omega : new double[] {0, 1, INF}) {
            Model model = new Model(randomGraph(3000, 9000, 1), 0.5, omega, algorithm);
            Realisation watched = new Realisation(model, Seeding.random(0.002), 7);
            for (int i = 0; i < 70; i++) {
                watched.at(i * 0.0913, new int[] {2}, true);
            }
            Measurement alone = new Realisation(model, Seeding.random(0.002), 7).at(7, new int[] {2}, true);
            assertThat(watched.at(7, new int[] {2}, true)).isEqualTo(alone);
            assertThat(alone.rho().value()).isGreaterThan(0.2);
        }
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void rewiringKeepsEveryDegreeAndTheCountsStayTrue(Algorithm algorithm) {
        for (int seed = 0; seed < 20; seed++) {
            Graph graph = randomGraph(2 + 7 * seed, 1 + 15 * seed, seed);
            EpidemicRun epidemic = new Model(graph, 0.3, 3, algorithm).start(seed, new int[] {0});
            SavedEpidemic start = epidemic.save();
            epidemic.onExtinction(() -> start);
            epidemic.advanceTo(20);
            SavedEpidemic state = epidemic.save();
            assertThat(Graph.of(graph.nodes(), state.endsIn(graph)).degreeSequence())
                    .isEqualTo(graph.degreeSequence());
            assertThat(state.infected()).doesNotHaveDuplicates().hasSize(epidemic.infected());
            assertThat(Arrays.stream(state.infected()).mapToLong(graph::degree).sum())
                    .isEqualTo(epidemic.infectedStubs());
        }
    }

    @Test
    void changingAlgorithmOnTheWayKeepsTheMean() {
        // The outbreak starts where phantom events are cheapest, and grows to where uniform ones are.
        Graph graph = randomGraph(2000, 6000, 2);
        Estimate[] means = new Estimate[2];
        for (int i = 0; i < 2; i++) {
            Model model = new Model(graph, 0.15, 0.5, i == 0 ? Algorithm.AUTO : Algorithm.ACTIVE_EDGES);
            Pool pool = new Pool();
            for (int run = 0; run < 300; run++) {
                pool.add(
                        new Realisation(model, Seeding.random(0.005), run).at(6).rho());
            }
            means[i] = pool.estimate();
        }
        assertThat(means[0].value())
                .isCloseTo(means[1].value(), within(4 * Math.hypot(means[0].error(), means[1].error())));
    }

    @Test
    void theCensusOfAKnownState() {
        // A path 0–1–2–3 with nodes 0 and 1 infected.
        Model model = new Model(Graph.of(4, 0, 1, 1, 2, 2, 3), 1, 0, Algorithm.AUTO);
        MeasuredClass inner = new Realisation(model, Seeding.of(1, 0), 1)
                .at(0, new int[] {2}, true)
                .classes()
                .get(0);
        assertThat(new double[] {
                    inner.rho().value(), inner.theta().value(), inner.phi().value()
                })
                .containsOnly(0.5);
        assertThat(inner.susceptible()).extracting(Estimate::value).containsExactly(0.0, 0.5, 0.0);
    }

    @Test
    void aPoolGivesTheRatioOfTotalsAndTheTextbookError() {
        assertThat(new Pool()
                        .add(Estimate.ratio(1, 1))
                        .add(Estimate.ratio(0, 3))
                        .add(Estimate.ratio(0, 0))
                        .estimate()
                        .value())
                .isEqualTo(0.25);
        Pool pool = new Pool();
        for (double value : new double[] {1, 2, 3, 6}) {
            pool.add(Estimate.of(value, Double.NaN));
        }
        assertThat(pool.estimate().error()).isCloseTo(Math.sqrt(14.0 / 3 / 4), within(1e-15));
        assertThat(new Pool()
                        .add(Estimate.of(1, 3))
                        .add(Estimate.of(1, 4))
                        .estimate()
                        .error())
                .isEqualTo(2.5);
    }
}
