package org.sisnet.theory.degree.internal.stationary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.theory.degree.Ame;
import org.sisnet.theory.degree.DegreeTheory;
import org.sisnet.theory.degree.Detail;
import org.sisnet.theory.degree.Hmf;
import org.sisnet.theory.degree.Rna;
import org.sisnet.theory.degree.Trajectory;
import org.sisnet.theory.internal.LinkedClasses;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Wanted;

/** The quadrature against the sum over every degree, on seeded random laws. */
class QuadratureTest {
    /** Power laws with and without a cut-off, a Poisson law, and noisy histograms with gaps. */
    private static List<DegreeDistribution> laws(int kmax) {
        Random random = new Random(kmax);
        List<DegreeDistribution> laws = new ArrayList<>(List.of(DegreeDistribution.poisson(kmax / 10.0, kmax)));
        for (int i = 0; i < 2; i++) {
            laws.add(DegreeDistribution.powerLaw(
                    2.1 + 2 * random.nextDouble(),
                    1 + random.nextInt(4),
                    kmax,
                    i == 0 ? Double.POSITIVE_INFINITY : kmax / 5.0));
        }
        laws.add(DegreeDistribution.sequence(IntStream.rangeClosed(2, kmax)
                .flatMap(k -> IntStream.generate(() -> k).limit(random.nextInt(3) + 20_000 / (k * k)))
                .toArray()));
        return laws;
    }

    private static void matchesEveryDegree(DegreeTheory theory, StationaryResponse response, double omega) {
        LinkedClasses all = LinkedClasses.of(theory.degrees());
        double critical = theory.threshold(omega).lambda();
        var whole = new ClosureBranch(new Closure(all, omega, response), critical, 0);
        for (double excess : new double[] {1e-4, 0.05, 0.7, 6}) {
            assertThat(theory.stationaryAbove(excess, omega, Detail.NONE).rho())
                    .isCloseTo(whole.above(excess, Wanted.AVERAGES).value(Observable.RHO), withinPercentage(1e-7));
        }
    }

    @Test
    void stationaryStatesMatchAlsoWhereHubsActivate() {
        for (DegreeDistribution law : laws(20_000)) {
            matchesEveryDegree(new Rna(law), new RnaResponse(), 0);
        }
        matchesEveryDegree(new Rna(DegreeDistribution.powerLaw(3.5, 3, 100_000)), new RnaResponse(), 0);
        for (DegreeDistribution law : laws(600).subList(1, 4)) {
            matchesEveryDegree(new Ame(law), new AmeResponse(), 0.5);
        }
    }

    @Test
    void theAnnealedThresholdIsTheRatioOfMoments() {
        for (DegreeDistribution law : laws(20_000)) {
            assertThat(new Hmf(law).threshold(0).lambda())
                    .isCloseTo(law.mean() / law.secondMoment(), withinPercentage(1e-11));
        }
    }

    /** Asking for every degree leaves nothing to the quadrature. */
    @Test
    void trajectoriesMatchAlsoForDegreesThatRideAlong() {
        double[] times = {0.5, 30};
        for (DegreeDistribution law : laws(1500)) {
            DegreeTheory theory = new Rna(law);
            double lambda = 1.2 * theory.threshold(0).lambda();
            int middle = law.classes() / 2;
            Trajectory few = theory.evolve(lambda, 0, 0.01, times, 1e-6, Detail.byDegree(law.degree(middle)));
            Trajectory all = theory.evolve(
                    lambda,
                    0,
                    0.01,
                    times,
                    1e-7,
                    Detail.byDegree(
                            IntStream.range(0, law.classes()).map(law::degree).toArray()));
            for (int i = 0; i < times.length; i++) {
                assertThat(few.at(i).rho()).isCloseTo(all.at(i).rho(), withinPercentage(1e-4));
                assertThat(few.at(i).classes().get(0).rho())
                        .isCloseTo(all.at(i).classes().get(middle).rho(), withinPercentage(1e-4));
            }
        }
    }
}
