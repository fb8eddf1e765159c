package org.sisnet.numerics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sisnet.numerics.fit.PowerFit.Estimate;
import org.sisnet.numerics.fit.PowerFit.Given;

class PowerFitTest {
    private static final Given NONE = new Given(null, null);
    private static final double[] X = {8, 16, 32, 64, 128, 256, 512, 1024};

    @ParameterizedTest
    @CsvSource({"0.25, 2, -0.4", "-3, -50, -2.5", "7, 0.001, 1.5", "1, 1, -0.01"})
    void recoversAnExactLaw(double limit, double amplitude, double exponent) {
        double[] y = Arrays.stream(X)
                .map(x -> limit + amplitude * StrictMath.pow(x, exponent))
                .toArray();
        PowerFit fit = PowerFit.of(X, y, null, NONE);
        assertThat(fit.isDetermined()).isTrue();
        assertThat(fit.limit().value()).isCloseTo(limit, within(1e-8));
        assertThat(fit.amplitude().value() / amplitude).isCloseTo(1, within(1e-8));
        assertThat(fit.exponent().value()).isCloseTo(exponent, within(1e-8));
    }

    /** The line through (1, 1), (2, 3), (3, 2), (4, 4) has slope 0.8 and s² = 0.9, and t(2) = 4.30265273. */
    @Test
    void aGivenExponentGivesStudentsInterval() {
        PowerFit fit = PowerFit.of(new double[] {1, 2, 3, 4}, new double[] {1, 3, 2, 4}, null, new Given(null, 1.0));
        assertThat(fit.amplitude().high()).isCloseTo(0.8 + 4.30265273 * Math.sqrt(0.9 / 5), within(1e-6));
        assertThat(fit.limit().low()).isCloseTo(0.5 - 4.30265273 * Math.sqrt(0.9 * 1.5), within(1e-6));
    }

    @Test
    void aLogarithmOrAConstantFixesNoExponentAndLimit() {
        double[] logarithm = Arrays.stream(X).map(StrictMath::log).toArray();
        assertThat(PowerFit.of(X, logarithm, null, NONE).limit().isBounded()).isFalse();
        double[] constant = Arrays.stream(X).map(x -> 0.3).toArray();
        assertThat(PowerFit.of(X, constant, null, NONE).exponent().isBounded()).isFalse();
    }

    /** Each interval holds the truth in 95% of the trials. The tolerance is 3.5 binomial errors. */
    @ParameterizedTest
    @CsvSource({"4, 0.001, false", "4, 0.001, true", "5, 0.01, false", "5, 0.01, true", "8, 0.03, true"})
    void intervalsCoverTheTruth(int points, double noise, boolean weighted) {
        int trials = 1000;
        double[] truth = {0.25, 2, -0.6};
        double[] x = Arrays.copyOf(X, points);
        double[] errors = new double[points];
        Arrays.setAll(errors, i -> weighted ? noise * (1 + 0.2 * i) : noise);
        Random random = new Random(points);
        double[] covered = new double[truth.length];
        int determined = 0;
        for (int trial = 0; trial < trials; trial++) {
            double[] y = new double[points];
            Arrays.setAll(
                    y, i -> truth[0] + truth[1] * StrictMath.pow(x[i], truth[2]) + errors[i] * random.nextGaussian());
            PowerFit fit = PowerFit.of(x, y, weighted ? errors : null, NONE);
            determined += fit.isDetermined() ? 1 : 0;
            List<Estimate> estimates = List.of(fit.limit(), fit.amplitude(), fit.exponent());
            for (int i = 0; i < truth.length; i++) {
                Estimate estimate = estimates.get(i);
                covered[i] += estimate.low() <= truth[i] && truth[i] <= estimate.high() ? 1.0 / trials : 0;
            }
        }
        assertThat(determined).isGreaterThan(trials * 3 / 4);
        for (double fraction : covered) {
            // Given errors are never shrunk, which adds up to two points.
            assertThat(fraction).isBetween(0.926, weighted ? 0.99 : 0.974);
        }
    }
}
