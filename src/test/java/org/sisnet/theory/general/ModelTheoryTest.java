package org.sisnet.theory.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Rate;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.theory.degree.Ame;
import org.sisnet.theory.degree.DegreeTheory;
import org.sisnet.theory.degree.Detail;
import org.sisnet.theory.degree.Hmf;
import org.sisnet.theory.degree.Rna;

class ModelTheoryTest {
    private static final DegreeDistribution LAW = DegreeDistribution.powerLaw(2.5, 2, 12);
    private static final DegreeDistribution REGULAR = DegreeDistribution.regular(4);

    private static ContagionModel sis(double lambda) {
        return ContagionModel.of("S", "I")
                .with("S", "I", Rate.perNeighbour(1, lambda))
                .with("I", "S", Rate.constant(1));
    }

    private static ContagionModel sir(double lambda) {
        return ContagionModel.of("S", "I", "R")
                .with("S", "I", Rate.perNeighbour(1, lambda))
                .with("I", "R", Rate.constant(1));
    }

    private static ContagionModel glauber(double beta) {
        return ContagionModel.of("D", "U")
                .with("D", "U", (k, m) -> 1 / (1 + Math.exp(-2 * beta * (m[1] - m[0]))))
                .with("U", "D", (k, m) -> 1 / (1 + Math.exp(-2 * beta * (m[0] - m[1]))));
    }

    private static void close(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-4));
    }

    @Test
    void sisIsWhatTheTunedSolversGive() {
        DegreeDistribution law = DegreeDistribution.poisson(3, 12);
        List<ModelTheory> general = List.of(ModelTheory.hmf(law), ModelTheory.rna(law), ModelTheory.ame(law));
        List<DegreeTheory> tuned = List.of(new Hmf(law), new Rna(law), new Ame(law));
        ContagionModel unmarked =
                ContagionModel.of("S", "I").with("S", "I", (k, m) -> 0.6 * m[1]).with("I", "S", (k, m) -> 1);
        for (int i = 0; i < 3; i++) {
            for (double omega : new double[] {0, 0.7, Double.POSITIVE_INFINITY}) {
                for (ContagionModel model : List.of(sis(0.6), unmarked)) {
                    close(
                            general.get(i)
                                    .evolve(model, omega, new double[] {0.9, 0.1}, new double[] {3}, 1e-6)
                                    .apply(0)
                                    .rho(),
                            tuned.get(i).evolve(0.6, omega, 0.1, 3).at(0).rho());
                }
                close(
                        general.get(i)
                                .stationary(sis(0.6), omega, new double[] {0.99, 0.01}, 5)
                                .byDegree()
                                .get(5)
                                .get(1),
                        tuned.get(i)
                                .stationary(0.6, omega, Detail.byDegree(5))
                                .classes()
                                .get(0)
                                .rho());
                close(
                        general.get(i).threshold(ModelTheoryTest::sis, omega),
                        tuned.get(i).threshold(omega).lambda());
            }
            assertThat(general.get(i)
                            .stationary(sis(0.1), 0, new double[] {0.5, 0.5})
                            .rho())
                    .isZero();
        }
    }

    @Test
    void linearRatesReachLargeHubs() {
        DegreeDistribution law = DegreeDistribution.powerLaw(2.5, 3, 100_000);
        close(
                ModelTheory.rna(law)
                        .evolve(sis(0.3), 0, new double[] {0.9, 0.1}, new double[] {2}, 1e-6)
                        .apply(0)
                        .rho(),
                new Rna(law).evolve(0.3, 0, 0.1, 2).at(0).rho());
    }

    /** The final size is Newman's (2002), and the SIRS threshold (1 + α)/(k − 2 + (k − 1)α) that of the pair theory. */
    @Test
    void sirAndSirsHaveTheirClosedForms() {
        for (ModelTheory theory : List.of(ModelTheory.rna(LAW), ModelTheory.ame(LAW))) {
            close(
                    theory.stationary(sir(0.8), 0, new double[] {0.99, 0.01, 0})
                            .fractions()
                            .get(2),
                    0.507776827181093);
            close(theory.threshold(ModelTheoryTest::sir, 0), LAW.mean() / (LAW.secondMoment() - 2 * LAW.mean()));
        }
        close(
                ModelTheory.rna(REGULAR).threshold(lambda -> sir(lambda).with("R", "S", Rate.constant(0.5)), 0),
                1.5 / 3.5);
    }

    /** The Bethe lattice's magnetisation, of either sign by the start. */
    @Test
    void glauberDynamicsIsBistableAndHasNoThreshold() {
        for (ModelTheory theory : List.of(ModelTheory.rna(REGULAR), ModelTheory.ame(REGULAR))) {
            close(theory.stationary(glauber(0.4), 0, new double[] {0.2, 0.8}).rho(), 0.86786732356234);
            close(theory.stationary(glauber(0.4), 0, new double[] {0.8, 0.2}).rho(), 1 - 0.86786732356234);
            assertThatThrownBy(() -> theory.threshold(ModelTheoryTest::glauber, 0))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("no threshold");
        }
    }

    @Test
    void rockPaperScissorsKeepsOscillating() {
        ContagionModel cycle = ContagionModel.of("A", "B", "C")
                .with("A", "B", Rate.perNeighbour(1, 1))
                .with("B", "C", Rate.perNeighbour(2, 1))
                .with("C", "A", Rate.perNeighbour(0, 1));
        assertThatThrownBy(() -> ModelTheory.hmf(REGULAR).stationary(cycle, 0, new double[] {0.5, 0.3, 0.2}))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("oscillating");
    }

    @Test
    void refusesTooManyEquationsAndNegativeRates() {
        assertThat(ModelTheory.ame(DegreeDistribution.powerLaw(2.5, 1, 100)).bytes(sir(1)))
                .isPositive();
        assertThatThrownBy(() -> ModelTheory.ame(DegreeDistribution.powerLaw(2.5, 1, 300))
                        .bytes(sir(1).with("R", "S", Rate.constant(1))))
                .hasMessageContaining("rna would fit");
        assertThatThrownBy(() -> ModelTheory.rna(LAW).stationary(sis(-1), 0, new double[] {0.5, 0.5}))
                .hasMessageContaining("S -> I");
    }
}
