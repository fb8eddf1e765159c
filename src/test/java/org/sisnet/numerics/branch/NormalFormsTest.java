package org.sisnet.numerics.branch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sisnet.numerics.branch.BifurcationKind.FOLD;
import static org.sisnet.numerics.branch.BifurcationKind.HOPF;
import static org.sisnet.numerics.branch.BifurcationKind.PITCHFORK;
import static org.sisnet.numerics.branch.BifurcationKind.TRANSCRITICAL;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.numerics.branch.Diagram.BifurcationPoint;
import org.sisnet.numerics.ode.OdeSystem;

/** The continuation on the textbook equations of each bifurcation, with the parameter p between −1 and 2. */
class NormalFormsTest {
    private static final Span SPAN = new Span(-1, 2);

    private static DoubleFunction<BranchSystem> family(BiFunction<double[], Double, double[]> f, double... start) {
        return p -> BranchSystem.of(new OdeSystem() {
            @Override
            public int size() {
                return start.length;
            }

            @Override
            public void start(double[] state) {
                System.arraycopy(start, 0, state, 0, start.length);
            }

            @Override
            public void rates(double[] state, double[] rates) {
                System.arraycopy(f.apply(state, p), 0, rates, 0, start.length);
            }

            @Override
            public double fastestRate() {
                return 5;
            }
        });
    }

    private static Diagram diagram(DoubleFunction<BranchSystem> family) {
        Diagram diagram = new Diagram(family, SPAN, state -> state[0]);
        assertThat(diagram.losses()).isEmpty();
        return diagram;
    }

    private static void assertPoint(BifurcationPoint found, BifurcationKind kind, double p, double x) {
        assertThat(found.kind()).isEqualTo(kind);
        assertThat(found.parameter()).isCloseTo(p, within(1e-6));
        assertThat(found.state()[0]).isCloseTo(x, within(1e-6));
    }

    /** Checks the first unknown and the growth rate of each equilibrium, which are given in turn. */
    private static void assertStates(List<DiagramState> found, double... expected) {
        assertThat(found).hasSize(expected.length / 2);
        for (int i = 0; i < found.size(); i++) {
            assertThat(found.get(i).state()[0]).isCloseTo(expected[2 * i], within(1e-9));
            assertThat(found.get(i).leading().orElseThrow().real()).isCloseTo(expected[2 * i + 1], within(1e-7));
            assertThat(found.get(i).stable()).contains(expected[2 * i + 1] < 0);
        }
    }

    @Test
    void aFoldHasAStableAndAnUnstableBranch() {
        var family = family((x, p) -> new double[] {p - 0.3 - x[0] * x[0]}, 1);
        Diagram diagram = diagram(family);
        assertThat(diagram.bifurcations()).hasSize(1);
        assertPoint(diagram.bifurcations().getFirst(), FOLD, 0.3, 0);
        assertStates(diagram.equilibria(family, 0.55), -0.5, 1, 0.5, -1);
        assertStates(diagram.equilibria(family, 0.2));
    }

    @Test
    void twoBranchesExchangeTheirStability() {
        var family = family((x, p) -> new double[] {(p - 0.3) * x[0] - x[0] * x[0]}, 0);
        Diagram diagram = diagram(family);
        assertThat(diagram.bifurcations()).hasSize(1);
        assertPoint(diagram.bifurcations().getFirst(), TRANSCRITICAL, 0.3, 0);
        assertStates(diagram.equilibria(family, 1), 0, 0.7, 0.7, -0.7);
        assertStates(diagram.equilibria(family, -0.2), 0, -0.5, -0.5, 0.5);
    }

    /** From 0 the trunk is found first, and from 1 a side branch is. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void aPitchforkIsFoundFromEitherBranch(double start) {
        var family = family((x, p) -> new double[] {(p - 0.1) * x[0] - x[0] * x[0] * x[0]}, start);
        Diagram diagram = diagram(family);
        assertThat(diagram.bifurcations()).hasSize(1);
        BifurcationPoint fork = diagram.bifurcations().getFirst();
        assertPoint(fork, PITCHFORK, 0.1, 0);
        assertThat(List.of(fork.stableBelow(), fork.stableAbove())).containsExactly(1, 2);
        assertStates(diagram.equilibria(family, 1.1), -1, -2, 0, 1, 1, -2);
    }

    @Test
    void aSubcriticalPitchforkTurnsBackAtTwoFolds() {
        Diagram diagram = diagram(family((x, p) -> new double[] {p * x[0] + Math.pow(x[0], 3) - Math.pow(x[0], 5)}, 0));
        assertThat(diagram.bifurcations()).extracting(BifurcationPoint::kind).containsExactly(FOLD, FOLD, PITCHFORK);
        assertThat(diagram.bifurcations().getFirst().parameter()).isCloseTo(-0.25, within(1e-9));
    }

    @Test
    void aSlightlyBrokenPitchforkIsAFoldAndNoCrossing() {
        double h = 1e-5;
        var family = family((x, p) -> new double[] {p * x[0] - Math.pow(x[0], 3) + h}, -1);
        Diagram diagram = diagram(family);
        assertThat(diagram.bifurcations()).hasSize(1);
        assertPoint(diagram.bifurcations().getFirst(), FOLD, 3 * Math.cbrt(h * h / 4), -Math.cbrt(h / 2));
    }

    /** The mode grows only within a hundredth of 0.5, which is a tenth of a usual step. */
    @Test
    void findsBothEndsOfANarrowWindowOfOscillation() {
        var family = family(
                (x, p) -> {
                    double growth = 1e-4 - (p - 0.5) * (p - 0.5) - x[0] * x[0] - x[1] * x[1];
                    return new double[] {growth * x[0] - 3 * x[1], growth * x[1] + 3 * x[0]};
                },
                0.1,
                0);
        List<BifurcationPoint> found = diagram(family).bifurcations();
        assertThat(found).extracting(BifurcationPoint::kind).containsExactly(HOPF, HOPF);
        assertThat(found.getFirst().parameter()).isCloseTo(0.49, within(1e-5));
        assertThat(found.getLast().parameter()).isCloseTo(0.51, within(1e-5));
        assertThat(found.getFirst().frequency()).isCloseTo(3, within(1e-6));
        assertThat(found.getFirst().stableAbove()).isZero();
    }

    @Test
    void aClosedBranchIsFollowedOnce() {
        var family = family((x, p) -> new double[] {1 - x[0] * x[0] - (p - 0.5) * (p - 0.5)}, 1);
        Diagram diagram = diagram(family);
        assertThat(diagram.bifurcations()).hasSize(2);
        assertPoint(diagram.bifurcations().getFirst(), FOLD, -0.5, 0);
        assertPoint(diagram.bifurcations().getLast(), FOLD, 1.5, 0);
        assertStates(diagram.equilibria(family, 1.1), -0.8, 1.6, 0.8, -1.6);
    }

    @Test
    void aBranchThatJumpsIsReportedAsLost() {
        Diagram diagram =
                new Diagram(family((x, p) -> new double[] {(p < 0.7 ? 0 : 1) - x[0]}, 0), SPAN, state -> state[0]);
        assertThat(diagram.losses())
                .isNotEmpty()
                .allSatisfy(loss -> assertThat(loss.parameter()).isCloseTo(0.7, within(1e-3)));
    }
}
