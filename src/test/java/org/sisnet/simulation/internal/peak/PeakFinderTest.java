package org.sisnet.simulation.internal.peak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.peak.PeakFinder.Maxima;
import org.sisnet.simulation.internal.peak.PeakFinder.Maximum;
import org.sisnet.simulation.internal.statistics.Average;

class PeakFinderTest {
    private static Maxima find(DoubleUnaryOperator function, double noise, boolean settled, long seed) {
        int[] calls = {0};
        return PeakFinder.find(
                "f",
                (lambda, stage, stream) -> {
                    assertThat(++calls[0]).isLessThanOrEqualTo(PeakFinder.MAX_EVALUATIONS);
                    double gaussian = ZigguratSampler.NormalizedGaussian.of(Seeds.generator(stream))
                            .sample();
                    double value = function.applyAsDouble(lambda) * Math.exp(noise * gaussian);
                    return new PeakFinder.Evaluation(Average.of(value, noise * value), settled, lambda > 1);
                },
                0.02,
                5,
                seed);
    }

    /** Height 1 at the centre, with tails like 1/|λ − centre|, one of them three times as high as the other. */
    private static double lopsided(double lambda, double centre, double width) {
        double u = Math.log(lambda / centre) / width;
        return 1 / Math.hypot(1, u * (1 + 0.5 * Math.tanh(u)));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.005", "0.5, 0.05", "0.02, 0.02", "0.02, 0.08", "0.001, 0.03", "0.02, 0.25"})
    void errorsCoverTheTruePosition(double width, double noise) {
        int seeds = 300;
        int covered = 0;
        double squares = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Maxima peaks = find(lambda -> lopsided(lambda, 0.2, width), noise, true, seed);
            assertThat(peaks.other()).isEmpty();
            double z = (peaks.taken().lambda().value() - 0.2)
                    / peaks.taken().lambda().error();
            covered += Math.abs(z) < 2 ? 1 : 0;
            squares += z * z;
        }
        assertThat((double) covered / seeds).isGreaterThan(0.954 - 3 * Math.sqrt(0.954 * 0.046 / seeds));
        assertThat(Math.sqrt(squares / seeds)).as("errors are not inflated").isGreaterThan(0.5);
    }

    @Test
    void takesTheLowerOfTwoPeaksThoughItIsSmaller() {
        DoubleUnaryOperator two = lambda -> Math.max(lopsided(lambda, 0.08, 0.2), 5 * lopsided(lambda, 0.6, 0.03));
        Maxima peaks = find(two, 0.03, true, 1);
        Maximum first = peaks.taken();
        Maximum second = peaks.other().orElseThrow();
        assertThat(first.lambda().value())
                .isCloseTo(0.08, within(4 * first.lambda().error()));
        assertThat(second.lambda().value())
                .isCloseTo(0.6, within(4 * second.lambda().error()));
        assertThat(second.height().value())
                .isCloseTo(5, within(4 * second.height().error()));
        assertThat(peaks.notes()).singleElement().asString().contains("2 peaks");
        assertThat(find(two, 0.03, true, 1)).isEqualTo(peaks);
    }

    @Test
    void saysWhenRunsHadNotSettled() {
        assertThat(find(lambda -> lopsided(lambda, 0.2, 0.1), 0.02, false, 1).notes())
                .singleElement()
                .asString()
                .contains("not settled");
    }

    @Test
    void findsNoPeakInNoiseOrOnASlope() {
        for (int i = 0; i < 60; i++) {
            int seed = i;
            assertThatThrownBy(() -> find(lambda -> Math.pow(lambda, 0.3 * (seed % 3 - 1)), 0.05, true, seed))
                    .isInstanceOf(ConvergenceException.class);
        }
    }
}
