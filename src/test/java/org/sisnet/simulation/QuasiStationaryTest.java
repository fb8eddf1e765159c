package org.sisnet.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.engine.EpidemicRun;
import org.sisnet.simulation.internal.statistics.Average;
import org.sisnet.simulation.internal.statistics.BlockJackknife;
import org.sisnet.simulation.internal.statistics.TimeSeries;
import org.sisnet.simulation.internal.survival.RestartHistory;

class QuasiStationaryTest {
    private static final Graph FIVE = Graph.of(5, 0, 1, 0, 2, 0, 3, 1, 2, 3, 4);
    private static final Graph PETERSEN =
            Graph.of(10, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 0, 5, 1, 6, 2, 7, 3, 8, 4, 9, 5, 7, 7, 9, 9, 6, 6, 8, 8, 5);

    private static Schedule schedule(double burnIn, double duration) {
        return new Schedule(OptionalDouble.of(burnIn), OptionalDouble.of(duration));
    }

    private static Model model(Graph graph, double lambda, double omega) {
        return new Model(graph, lambda, omega, Algorithm.AUTO);
    }

    private static Sampling sample(Model model, Schedule schedule, long seed, int... degrees) {
        return QuasiStationary.sample(model, schedule, seed, degrees, false);
    }

    private static Graph star(int leaves) {
        return Graph.of(
                leaves + 1,
                IntStream.range(0, 2 * leaves).map(i -> i % 2 * (i / 2 + 1)).toArray());
    }

    private static void agrees(Estimate estimate, double exact, double precision) {
        assertThat(estimate.error()).isLessThan(precision * exact);
        assertThat(estimate.value()).isCloseTo(exact, within(4 * estimate.error()));
    }

    private static void agrees(Model model, double rho, double chi) {
        Sampling sampling = sample(model, schedule(100, 2e5), 1);
        agrees(sampling.measurement().rho(), rho, 0.006);
        agrees(sampling.chi(), chi, 0.006);
        assertThat(sampling.settled()).isTrue();
        assertThat(sampling.burnIn()).isEqualTo(100);
        assertThat(sampling.duration()).isEqualTo(2e5);
    }

    /** The values are from the leading eigenvector of the full generator, over states and wirings. */
    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void matchesExactChains(Algorithm algorithm) {
        agrees(new Model(PETERSEN, 0.6, 0, algorithm), 0.396059601606653, 1.01701488532234);
        agrees(new Model(FIVE, 0.8, 0, algorithm), 0.466964487998271, 0.519085305532431);
        agrees(new Model(FIVE, 0.8, 2, algorithm), 0.44503203787042, 0.535095631336927);
    }

    /** Of 200 intervals at 95%, 190 ± 3 cover. The mean square of the z-scores catches errors that are too wide. */
    private static void covers(List<Sampling> runs, Function<Sampling, Estimate> quantity, double exact) {
        double[] scores = runs.stream()
                .map(quantity)
                .mapToDouble(estimate -> (estimate.value() - exact) / estimate.error())
                .toArray();
        assertThat(Arrays.stream(scores).filter(z -> Math.abs(z) <= 2).count()).isGreaterThanOrEqualTo(180);
        assertThat(Arrays.stream(scores).map(z -> z * z).average().orElseThrow())
                .isBetween(0.6, 1.5);
    }

    private static List<Sampling> runs(Model model, Schedule schedule, int degree) {
        List<Sampling> runs = IntStream.range(0, 200)
                .parallel()
                .mapToObj(seed -> sample(model, schedule, seed, degree))
                .toList();
        assertThat(runs).filteredOn(run -> !run.settled()).hasSizeLessThan(4);
        return runs;
    }

    @Test
    void errorsCoverWhenExtinctionIsFrequent() {
        SurvivingChain exact = SurvivingChain.of(FIVE, 0.8);
        assertThat(exact.infected() / 5).isCloseTo(0.466964487998271, within(1e-12));
        List<Sampling> runs = runs(model(FIVE, 0.8, 0), schedule(30, 1000), 1);
        covers(runs, run -> run.measurement().rho(), exact.infected() / 5);
        covers(runs, Sampling::chi, exact.chi());
        // Node 4 alone has degree 1, and its neighbour is node 3.
        double leaf = exact.mean(state -> state >> 4);
        covers(runs, run -> run.measurement().classes().get(0).rho(), leaf);
        covers(runs, run -> run.measurement().classes().get(0).phi(), exact.mean(s -> s >> 3 == 3 ? 1 : 0) / leaf);
    }

    @Test
    void errorsCoverWhenSamplesAreCorrelated() {
        SurvivingChain exact = SurvivingChain.star(40, 0.7);
        List<Sampling> runs = runs(model(star(40), 0.7, 0), schedule(30, 200), 40);
        covers(runs, run -> run.measurement().rho(), exact.infected() / 41);
        covers(runs, Sampling::chi, exact.chi());
        covers(runs, run -> run.measurement().classes().get(0).rho(), exact.mean(state -> state % 2));
    }

    /** An autoregressive series with coefficient a has τ = (1 + a)/(2(1 − a)), here 19.5 steps, and mean 0. */
    @Test
    void blocksCoverAnAutoregressiveMean() {
        Random random = new Random(1);
        int covered = 0;
        for (int run = 0; run < 1000; run++) {
            double[] series = new double[768];
            series[0] = random.nextGaussian() / Math.sqrt(1 - 0.95 * 0.95);
            for (int i = 1; i < series.length; i++) {
                series[i] = 0.95 * series[i - 1] + random.nextGaussian();
            }
            Average mean = BlockJackknife.choose(TimeSeries.correlationTime(series) / series.length, 0)
                    .estimate(means -> means[0], series);
            covered += Math.abs(mean.value()) <= 2 * mean.error() ? 1 : 0;
        }
        assertThat(covered).isBetween(930, 975);
    }

    /** Its batches are far longer than its correlation time, and its burn-in is too long for every copy to repeat. */
    @Test
    void aLongRunSettles() {
        Sampling sampling = sample(model(PETERSEN, 0.6, 0), schedule(1e5, 1e6), 1);
        agrees(sampling.measurement().rho(), 0.396059601606653, 0.002);
        assertThat(sampling.settled()).isTrue();
    }

    @Test
    void isolatedNodesDoNotTrapTheHistory() {
        Model model = model(Graph.of(12, 0, 1, 1, 2, 2, 0), 1, 0);
        double exact = SurvivingChain.of(Graph.of(3, 0, 1, 1, 2, 2, 0), 1).infected() / 12;
        for (int seed = 0; seed < 10; seed++) {
            agrees(sample(model, Schedule.AUTO, seed).measurement().rho(), exact, 0.0031);
        }
    }

    @Test
    void withoutTransmissionOneNodeIsInfected() {
        for (Model model : List.of(model(FIVE, 0, 1), model(Graph.of(1), 2, 0), model(Graph.of(4), 2, 1))) {
            Sampling sampling = sample(model, Schedule.AUTO, 1, 0);
            assertThat(sampling.measurement().rho())
                    .isEqualTo(Estimate.of(1.0 / model.graph().nodes(), 0));
            assertThat(sampling.chi()).isEqualTo(Estimate.of(0, 0));
            assertThat(sampling.settled()).isTrue();
            assertThat(sampling.extinctions() / sampling.duration())
                    .isCloseTo(1, within(5 / Math.sqrt(sampling.duration())));
        }
    }

    @Test
    void theCensusDoesNotChangeTheRun() {
        for (double omega : new double[] {0, 1, Double.POSITIVE_INFINITY}) {
            Sampling plain = sample(model(FIVE, 0.8, omega), Schedule.AUTO, 3);
            Sampling full = QuasiStationary.sample(model(FIVE, 0.8, omega), Schedule.AUTO, 3, new int[] {1, 2}, true);
            assertThat(full.measurement().rho()).isEqualTo(plain.measurement().rho());
            assertThat(full.chi()).isEqualTo(plain.chi());
        }
    }

    @Test
    void saysWhenItHasNotSettled() {
        Model decaying = model(Graph.of(20000), 0, 0);
        for (Schedule tooShort : List.of(schedule(0, 50), schedule(2, 5), schedule(0, 1e-9))) {
            Sampling sampling = sample(decaying, tooShort, 1);
            assertThat(sampling.settled()).isFalse();
            assertThat(sampling.notes()).singleElement().asString().contains("raise the burn-in");
        }
    }

    @Test
    void choosesOnlyWhatIsLeftOpen() {
        Model model = model(PETERSEN, 0.6, 0);
        OptionalDouble open = OptionalDouble.empty();
        assertThat(sample(model, new Schedule(OptionalDouble.of(7), open), 1).burnIn())
                .isEqualTo(7);
        assertThat(sample(model, new Schedule(open, OptionalDouble.of(700)), 1).duration())
                .isEqualTo(700);
        Sampling tight = QuasiStationary.sample(model, Schedule.AUTO, 1, 0.005, 1e9);
        agrees(tight.chi(), 1.01701488532234, 0.0051);
        assertThat(QuasiStationary.sample(model, Schedule.AUTO, 1, 0.005, 1e6).duration())
                .isLessThan(tight.duration());
        assertThatThrownBy(() -> schedule(-1, 1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> schedule(1, Double.NaN)).isInstanceOf(InputException.class);
    }

    @Test
    void aHistoryCutForMemoryCountsItsRestarts() {
        Model model = model(FIVE, 0.8, 2);
        for (long budget : new long[] {1, 1_000_000}) {
            RestartHistory history = new RestartHistory(model.process(), 1, 1e9, budget);
            EpidemicRun epidemic = model.start(1, new int[] {0, 1});
            history.offer(epidemic, 1);
            assertThat(history.restart().infected()).containsExactlyInAnyOrder(0, 1);
            assertThat(history.restartsShortOfMemory()).isEqualTo(budget == 1 ? 1 : 0);
        }
    }
}
