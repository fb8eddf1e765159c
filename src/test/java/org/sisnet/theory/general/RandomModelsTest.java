package org.sisnet.theory.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sisnet.InputException;
import org.sisnet.theory.general.PlainEquations.Closure;

/** Holds every kind of answer, for random models and laws, to a long and tight integration of the plain equations. */
class RandomModelsTest {
    /** The seeds, with some that once failed. A longer search takes {@code -Dmodels.from=N -Dmodels.to=M}. */
    static LongStream seeds() {

        return LongStream.concat(
                LongStream.range(Long.getLong("models.from", 0), Long.getLong("models.to", 30)),
                LongStream.of(108, 135, 153, 187, 217, 272));
    }

    private static Closure closure(long seed) {
        return List.of(Closure.values()).get((int) (seed % 3));
    }

    private static ModelTheory theory(long seed, RandomModel drawn) {
        return switch (closure(seed)) {
            case HMF -> ModelTheory.hmf(drawn.law());
            case RNA -> ModelTheory.rna(drawn.law());
            case AME -> ModelTheory.ame(drawn.law());
        };
    }

    private static double lambda(long seed) {
        return 0.3 + 0.4 * (seed % 7);
    }

    private static PlainEquations plain(long seed, RandomModel drawn, double lambda) {
        return new PlainEquations(closure(seed), drawn.law(), drawn.at(lambda), drawn.omega());
    }

    private static void assertClose(
            RandomModel drawn, ModelState found, double[] expected, double share, double floor) {
        for (int a = 0; a < expected.length; a++) {
            assertThat(found.fractions().get(a))
                    .as("%s", drawn)
                    .isCloseTo(expected[a], within(share * Math.abs(expected[a]) + floor));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void trajectory(long seed) {
        RandomModel drawn = RandomModel.draw(seed);
        double[] times = {0.3, 4, 30};
        double[][] expected = plain(seed, drawn, lambda(seed)).fractions(drawn.start(), 1e-18, times);
        IntFunction<ModelState> found =
                theory(seed, drawn).evolve(drawn.at(lambda(seed)), drawn.omega(), drawn.start(), times, 1e-6);
        for (int i = 0; i < times.length; i++) {
            assertClose(drawn, found.apply(i), expected[i], 1e-6, 1e-15);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void stationaryState(long seed) {
        RandomModel drawn = RandomModel.draw(seed);
        double[][] late = plain(seed, drawn, lambda(seed)).fractions(drawn.start(), 1e-16, 200, 400);

        double moved = IntStream.range(0, late[0].length)
                .mapToDouble(a -> Math.abs(late[1][a] - late[0][a]))
                .max()
                .orElseThrow();
        assumeTrue(moved < 1e-7, "the plain equations have not come to rest");
        ModelState found = theory(seed, drawn).stationary(drawn.at(lambda(seed)), drawn.omega(), drawn.start());
        assertClose(drawn, found, late[1], 1e-8, 1e-8 + moved);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void threshold(long seed) {
        RandomModel drawn = RandomModel.draw(seed);
        double threshold;
        try {
            threshold = theory(seed, drawn).threshold(drawn::at, drawn.omega());
        } catch (InputException noThreshold) {
            assertThat(infected(seed, drawn, 1, 0, 1)[0]).as("%s", drawn).isPositive();
            return;
        }
        if (threshold > 0) {
            double[] below = infected(seed, drawn, Math.min(threshold * 0.998, 5), 1e-30, 200);
            assertThat(below[1]).as("%s below %s", drawn, threshold).isLessThan(Math.max(below[0], 1e-38));
        }
        if (threshold < 5) {
            double[] above = threshold > 0
                    ? infected(seed, drawn, threshold * 1.002, 1e-30, 200)
                    : infected(seed, drawn, 0.05, 1e-30, 30);
            assertThat(above[1]).as("%s above %s", drawn, threshold).isGreaterThan(above[0]);
        }
    }

    /** The infected fraction at two late times, from a seed among nodes in the first state. */
    private static double[] infected(long seed, RandomModel drawn, double lambda, double share, double time) {
        int infected = drawn.at(lambda).infected();
        double[] start = new double[drawn.start().length];
        start[0] = 1;
        start[infected] = share;
        double[][] late =
                plain(seed, drawn, lambda).fractions(start, share > 0 ? 1e-10 * share : 1e-12, 0.75 * time, time);
        return new double[] {late[0][infected], late[1][infected]};
    }
}
