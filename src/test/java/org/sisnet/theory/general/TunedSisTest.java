package org.sisnet.theory.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.ModelText;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.theory.degree.Ame;
import org.sisnet.theory.degree.DegreeTheory;
import org.sisnet.theory.degree.Hmf;
import org.sisnet.theory.degree.Rna;

/** Holds SIS, written as any model is, to the solvers that are tuned for it and share no equation with these. */
class TunedSisTest {
    private static final ModelText SIS = ModelText.parse("S -> I : lambda * I\nI -> S : 1");

    private static ContagionModel sis(double lambda) {
        return SIS.with(Map.of("lambda", lambda));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void agreesOnLawsWithARareHub(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DegreeDistribution law = DegreeDistribution.histogram(
                new int[] {random.nextInt(3), random.nextInt(3, 9), random.nextInt(20, 150)},
                new double[] {random.nextDouble(0.1, 2), 1, StrictMath.pow(10, -random.nextDouble(2, 12))});
        double omega = new double[] {0, 0, 1.5, Double.POSITIVE_INFINITY}[(int) (seed % 4)];
        List<ModelTheory> general = List.of(ModelTheory.hmf(law), ModelTheory.rna(law), ModelTheory.ame(law));
        List<DegreeTheory> tuned = List.of(new Hmf(law), new Rna(law), new Ame(law));
        double[] start = {0.9, 0.1};
        for (int i = 0; i < 3; i++) {
            double threshold = tuned.get(i).threshold(omega).lambda();
            assertThat(general.get(i).threshold(TunedSisTest::sis, omega)).isCloseTo(threshold, withinPercentage(1e-7));
            for (double lambda : new double[] {1.001 * threshold, 2 * threshold}) {
                assertThat(general.get(i).stationary(sis(lambda), omega, start).rho())
                        .isCloseTo(tuned.get(i).stationary(lambda, omega).rho(), withinPercentage(1e-6));
            }
            assertThat(general.get(i)
                            .stationary(sis(0.999 * threshold), omega, start)
                            .rho())
                    .isZero();
            assertThat(general.get(i)
                            .evolve(sis(threshold), omega, start, new double[] {20}, 1e-6)
                            .apply(0)
                            .rho())
                    .isCloseTo(
                            tuned.get(i).evolve(threshold, omega, 0.1, 20).at(0).rho(), withinPercentage(2e-4));
        }
    }
}
