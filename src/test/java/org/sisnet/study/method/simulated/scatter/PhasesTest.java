package org.sisnet.study.method.simulated.scatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.sisnet.numerics.Seeds;

class PhasesTest {
    private final UniformRandomProvider random = Seeds.generator(4);
    private final ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);

    private static List<Phases.Phase> phases(int runs, DoubleSupplier nodes) {
        TreeMap<Double, Long> histogram = new TreeMap<>();
        for (int run = 0; run < runs; run++) {
            histogram.merge(Math.rint(nodes.getAsDouble()), 1L, Long::sum);
        }
        return Phases.of(histogram);
    }

    @Test
    void oneHillIsSeldomTakenForTwo() {
        List<DoubleSupplier> laws = List.of(
                () -> 1000 + 100 * normal.sample(),
                () -> 10 + normal.sample(),
                () -> 500 * random.nextDouble(),
                () -> -50 * StrictMath.log(1 - random.nextDouble()));
        for (DoubleSupplier law : laws) {
            for (int runs : new int[] {2, 8, 16, 100, 1000}) {
                assertThat(IntStream.range(0, 100)
                                .filter(trial -> !phases(runs, law).isEmpty())
                                .count())
                        .as("%d runs", runs)
                        .isLessThanOrEqualTo(5);
            }
        }
    }

    @Test
    void fewRunsShowTightGroups() {
        int[] next = {0};
        List<Phases.Phase> phases = phases(15, () -> 100 * (next[0]++ % 3) + normal.sample());
        assertThat(phases).hasSize(3);
        assertThat(phases.get(1).nodes()).isCloseTo(100, within(2.0));
        assertThat(phases.get(1).share()).isCloseTo(1.0 / 3, within(1e-12));
    }

    @Test
    void manyRunsShowGroupsThatOverlap() {
        List<Phases.Phase> phases =
                phases(1000, () -> (random.nextDouble() < 0.3 ? 1000 : 1500) + 100 * normal.sample());
        assertThat(phases).hasSize(2);
        assertThat(phases.get(0).share()).isCloseTo(0.3, within(0.06));
    }
}
