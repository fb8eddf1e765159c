package org.sisnet.theory.internal.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.Seeds;
import org.sisnet.theory.internal.core.PeakSearch.Found;
import org.sisnet.theory.internal.core.PeakSearch.Kind;

/** The curves have closed forms, and each value is spoiled by noise of up to half the tolerance that is asked for. */
class PeakSearchTest {
    private static final double TOLERANCE = 1e-6;

    private static Found find(DoubleUnaryOperator curve, double last) {
        UniformRandomProvider random = Seeds.generator(1);
        return PeakSearch.find(
                (times, tolerance) -> Arrays.stream(times)
                        .map(time -> curve.applyAsDouble(time) * (1 + tolerance * (random.nextDouble() - 0.5)))
                        .toArray(),
                last,
                TOLERANCE);
    }

    private static void assertPeak(Found found, double height, double time, Kind kind) {
        assertThat(found.height()).isCloseTo(height, within(TOLERANCE * height));
        assertThat(found.time()).isCloseTo(time, within(TOLERANCE * time));
        assertThat(found.kind()).isEqualTo(kind);
    }

    private static double wave(double time, double middle) {
        return 1 / StrictMath.cosh(time - middle);
    }

    @Test
    void findsLopsidedPeaksOnAnyScaleOfTime() {
        UniformRandomProvider random = Seeds.generator(2);
        for (int trial = 0; trial < 100; trial++) {
            double decay = StrictMath.pow(10, random.nextDouble(-4, 4));
            double rise = decay * (1 + StrictMath.pow(10, random.nextDouble(-1, 3)));
            DoubleUnaryOperator curve = t -> -StrictMath.exp(-decay * t) * StrictMath.expm1((decay - rise) * t);
            double time = StrictMath.log(rise / decay) / (rise - decay);
            double last = time * (1 + StrictMath.pow(10, random.nextDouble(-4, 7)));
            assertPeak(find(curve, last), curve.applyAsDouble(time), time, Kind.SINGLE);
        }
    }

    @Test
    void findsANarrowLaterWaveThatIsBarelyHigher() {
        Found found = find(t -> 0.3 * wave(t, 5) + 0.30001 * wave(t, 1234.5), 5000);
        assertPeak(found, 0.30001, 1234.5, Kind.SINGLE);
    }

    @Test
    void givesTheFirstOfEqualPeaks() {
        assertPeak(find(t -> (2 + StrictMath.sin(t)) / 4, 500), 0.75, Math.PI / 2, Kind.FIRST_OF_EQUALS);
        assertPeak(find(t -> 0.2, 7), 0.2, 0, Kind.FIRST_OF_EQUALS);
    }

    @Test
    void aPeakMayLieAtEitherEnd() {
        assertPeak(find(t -> 0.1 * StrictMath.exp(-t), 1e6), 0.1, 0, Kind.SINGLE);
        assertPeak(find(t -> wave(t, 5), 4), wave(4, 5), 4, Kind.AT_LAST_TIME);
        assertPeak(find(t -> 0.5 / (1 + 99 * StrictMath.exp(-t)), 1000), 0.5, 1000, Kind.AT_LAST_TIME);
        assertPeak(find(t -> wave(t, 5), 0), wave(0, 5), 0, Kind.SINGLE);
    }

    @Test
    void aFlatTopHasAHeightButNoTime() {
        Found found = find(t -> 0.4 * StrictMath.exp(-StrictMath.pow(t - 2, 8)), 4);
        assertThat(found.height()).isCloseTo(0.4, within(0.4 * TOLERANCE));
        assertThat(found.time()).isNaN();
        assertThat(found.kind()).isEqualTo(Kind.TOO_FLAT);
    }

    @Test
    void refusesMoreWavesThanItCanResolve() {
        assertThatThrownBy(() -> find(t -> StrictMath.exp(5 * StrictMath.sin(t) - 6), 1e7))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("lower --t");
    }
}
