package org.sisnet.theory.degree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sisnet.network.DegreeDistribution.histogram;
import static org.sisnet.network.DegreeDistribution.poisson;
import static org.sisnet.network.DegreeDistribution.powerLaw;
import static org.sisnet.network.DegreeDistribution.regular;
import static org.sisnet.theory.degree.Relative.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.network.DegreeDistribution;

class StationaryTest {
    private static List<DegreeTheory> theories(DegreeDistribution degrees) {
        return List.of(new Hmf(degrees), new Phmf(degrees), new Rna(degrees), new Ame(degrees));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-12, 1e-7, 1e-3, 1, 1e6, 1e18})
    void regularNetworksFollowTheClosedForms(double excess) {
        int k = 6;
        assertClose(new Hmf(regular(k)).stationaryAbove(excess, 0, Detail.NONE).rho(), excess / (1 + excess), 1e-12);
        for (double omega : new double[] {0, 1, 1e8}) {
            double lambdaC = (2 + omega) / ((2 + omega) * k - 2);
            StationaryState pair = new Phmf(regular(k)).stationaryAbove(excess, omega, Detail.byDegree(k));
            double rho = pair.rho();
            if (omega == 0) {
                assertClose(rho, k * excess / (k - 1 + k * excess), 1e-12);
            }
            assertClose(pair.lambda(), lambdaC * (1 + excess), 1e-14);
            StationaryState rna = new Rna(regular(k)).stationaryAbove(excess, omega, Detail.byDegree(k));
            assertThat(rna.error()).isLessThan(1e-8);
            assertSame(rna, pair, rna.error() + pair.error());
        }
    }

    private static void assertSame(StationaryState actual, StationaryState expected, double tolerance) {
        assertClose(actual.rho(), expected.rho(), tolerance);
        assertClose(actual.edgePrevalence(), expected.edgePrevalence(), tolerance);
        DegreeClass first = actual.classes().get(0);
        DegreeClass second = expected.classes().get(0);
        assertClose(first.rho(), second.rho(), tolerance);
        assertClose(first.theta(), second.theta(), tolerance);
        assertClose(first.phi(), second.phi(), tolerance);
        assertClose(first.zeta(), second.zeta(), tolerance);
    }

    /** Here Ω^I changes a thousand times as fast as ρ/E does. */
    @Test
    void theErrorOfAnExtrapolationCoversPhi() {
        StationaryState rna = new Rna(regular(1680)).stationaryAbove(8e-10, 0, Detail.byDegree(1680));
        assertThat(rna.error()).isLessThan(1e-8);
        assertSame(rna, new Phmf(regular(1680)).stationaryAbove(8e-10, 0, Detail.byDegree(1680)), rna.error());
    }

    @Test
    void matchesTheIndependentPythonSolvers() {
        StationaryState faint = new Rna(powerLaw(3.1, 3, 10_000)).stationary(0.01425, 0, Detail.byDegree(3, 10_000));
        assertClose(faint.rho(), 4.22557956475876e-11, 1e-8);
        assertClose(faint.classes().get(0).theta(), 6.01358231075599e-10, 1e-8);
        assertClose(faint.classes().get(1).rho(), 0.00336773555748036, 1e-8);
        StationaryState master = new Ame(powerLaw(3.1, 3, 300)).stationary(0.1, 0, Detail.byDegree(300));
        assertClose(master.edgePrevalence(), 0.0223598249637551, 1e-8);
        assertClose(master.classes().get(0).theta(), 0.0598630123438392, 1e-8);
        assertClose(new Phmf(powerLaw(2.5, 3, 50)).stationary(0.4, 2).rho(), 0.533745913507064, 1e-8);
        assertClose(new Ame(powerLaw(2.5, 3, 50)).stationary(0.4, 2).rho(), 0.531495423441079, 1e-8);
        List<DegreeTheory> rareHub = theories(histogram(new int[] {1, 2, 100}, new double[] {1000, 1000, 1}));
        double[] expected = {0.07169473793385, 0.0204156492715675, 0.0172185760464032, 0.0153722633639996};
        for (int i = 0; i < expected.length; i++) {
            assertClose(rareHub.get(i).stationary(0.5, 0).rho(), expected[i], 1e-8);
        }
    }

    @Test
    void nothingIsInfectedAtOrBelowTheThreshold() {
        for (DegreeTheory theory : theories(poisson(4, 20))) {
            double threshold = theory.threshold(1).lambda();
            for (double lambda : new double[] {0, threshold / 2, threshold}) {
                StationaryState state = theory.stationary(lambda, 1, Detail.byDegree(5));
                DegreeClass five = state.classes().get(0);
                assertThat(new double[] {state.rho(), state.edgePrevalence(), five.rho(), five.theta(), five.zeta()})
                        .containsOnly(0);
                assertThat(five.phi()).isNaN();
            }
            StationaryState barely = theory.stationary(threshold * (1 + 1e-13), 1);
            assertThat(barely.rho()).isPositive();
            assertThat(barely.error()).as("rounding in λ_c shows").isBetween(1e-3, 1.0);
        }
        DegreeClass healthy = new Ame(regular(2))
                .stationary(0, 0, Detail.byState(2))
                .classes()
                .get(0);
        assertThat(healthy.susceptible()).containsExactly(1, 0, 0);
        assertThat(healthy.infected()).containsExactly(0, 0, 0);
    }

    @Test
    void fastRewiringTendsToHmf() {
        var degrees = powerLaw(2.5, 1, 60);
        StationaryState annealed = new Hmf(degrees).stationary(0.3, 0, Detail.byDegree(7));
        for (DegreeTheory theory : theories(degrees)) {
            for (double omega : new double[] {1e3, 1e6, 1e12, 1e45}) {
                assertSame(theory.stationary(0.3, omega, Detail.byDegree(7)), annealed, 20 / omega + 1e-10);
            }
            assertSame(theory.stationary(0.3, Double.POSITIVE_INFINITY, Detail.byDegree(7)), annealed, 0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    void zetaIsTheSlopeOfRho(double omega) {
        Detail detail = Detail.byDegree(1, 40);
        for (DegreeTheory theory : theories(powerLaw(2.5, 1, 40))) {
            for (double lambda : new double[] {0.25, 3}) {
                double step = 1e-5 * lambda;
                for (int i = 0; i < 2; i++) {
                    double above = theory.stationary(lambda + step, omega, detail)
                            .classes()
                            .get(i)
                            .rho();
                    double below = theory.stationary(lambda - step, omega, detail)
                            .classes()
                            .get(i)
                            .rho();
                    double zeta = theory.stationary(lambda, omega, detail)
                            .classes()
                            .get(i)
                            .zeta();
                    assertClose(zeta, (above - below) / (2 * step), 1e-5);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2, 1e8, Double.POSITIVE_INFINITY})
    void statesAddUpToTheirClass(double omega) {
        int[] all = {0, 1, 3, 10, 2000};
        var degrees = histogram(all, new double[] {1, 2, 4, 1, 1e-4});
        Ame ame = new Ame(degrees);
        for (double excess : new double[] {1e-11, 0.5, 100}) {
            StationaryState state = ame.stationaryAbove(excess, omega, Detail.byState(all));
            double tolerance = 1e-11 + 4 * state.error();
            double fromSusceptible = 0;
            double fromInfected = 0;
            for (DegreeClass c : state.classes()) {
                int k = c.k();
                double healthy = Arrays.stream(c.susceptible()).sum();
                double infected = Arrays.stream(c.infected()).sum();
                assertClose(healthy + infected, 1, 1e-13);
                assertClose(infected, c.rho(), tolerance);
                double si = IntStream.rangeClosed(0, k)
                        .mapToDouble(l -> l * c.susceptible()[l])
                        .sum();
                double ii = IntStream.rangeClosed(0, k)
                        .mapToDouble(l -> l * c.infected()[l])
                        .sum();
                if (k > 0) {
                    assertClose(si / (k * healthy), c.theta(), tolerance);
                    assertClose(ii / (k * infected), c.phi(), tolerance);
                }
                fromSusceptible += degrees.probability(degrees.indexOf(k)) * si;
                fromInfected += degrees.probability(degrees.indexOf(k)) * (k * infected - ii);
            }
            assertClose(fromInfected, fromSusceptible, tolerance);
        }
    }

    @Test
    void aPointDependsNeitherOnOtherPointsNorOnThreads() {
        var degrees = powerLaw(3.1, 2, 80);
        double[] excesses =
                IntStream.range(0, 16).mapToDouble(i -> Math.pow(7, 3 - i)).toArray();
        for (int theory = 0; theory < 4; theory++) {
            DegreeTheory shared = theories(degrees).get(theory);
            List<StationaryState> together = Arrays.stream(excesses)
                    .parallel()
                    .mapToObj(excess -> shared.stationaryAbove(excess, 0.1, Detail.NONE))
                    .toList();
            for (int i = 0; i < excesses.length; i++) {
                assertThat(theories(degrees).get(theory).stationaryAbove(excesses[i], 0.1, Detail.NONE))
                        .isEqualTo(together.get(i));
            }
        }
    }
}
