package org.sisnet.theory.degree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.numerics.ode.Observation;
import org.sisnet.numerics.ode.ShiftedJacobian;
import org.sisnet.numerics.ode.StiffSystem;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/** The right-hand sides and their Jacobians. */
class DynamicsTest {
    private static final int[] K = {1, 2, 5, 12};
    private static final DegreeDistribution DEGREES = DegreeDistribution.histogram(K, new double[] {3, 4, 2, 1});

    static List<DegreeTheory> theories(DegreeDistribution degrees) {
        return IntStream.range(0, 4).mapToObj(index -> theory(degrees, index)).toList();
    }

    static DegreeTheory theory(DegreeDistribution degrees, int index) {
        return switch (index) {
            case 0 -> new Hmf(degrees);
            case 1 -> new Phmf(degrees);
            case 2 -> new Rna(degrees);
            default -> new Ame(degrees);
        };
    }

    private static StiffSystem dynamics(DegreeTheory theory, double lambda, double omega, double rho0) {
        return (StiffSystem) theory.core.flow(Setting.sis(theory.network, lambda, omega, rho0), Wanted.AVERAGES);
    }

    private static double[] rates(StiffSystem dynamics, double[] state) {
        double[] rates = new double[state.length];
        dynamics.rates(state, rates);
        return rates;
    }

    private static double[] plus(double[] a, double weight, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> a[i] + weight * b[i])
                .toArray();
    }

    /** The solution x of (σI − J)x = b must give back b, with Jx from central differences. */
    @ParameterizedTest
    @CsvSource({"0.6, 0, 0.3, 0.2", "0.6, 2.5, 0.3, 0.2", "0.2, 1, 0.9, 0.1", "0.6, 1, 1, 0.003"})
    void jacobiansMatchFiniteDifferences(double lambda, double omega, double rho0, double time) {
        for (DegreeTheory theory : theories(DEGREES)) {
            StiffSystem dynamics = dynamics(theory, lambda, omega, rho0);
            double[] state = Integration.solveObservations(
                            dynamics, new double[] {time}, 1e-6, y -> List.of(new Observation(y.clone(), 1)))
                    .get(0)
                    .values(0);
            for (double shift : new double[] {0.3, 40}) {
                // Any other state differs from this one by a change that conserves probability.
                double[] other = new double[state.length];
                dynamics(theory, lambda, omega, 0.55).start(other);
                double[] b = plus(other, -1, state);
                double[] x = b.clone();
                ShiftedJacobian jacobian = dynamics.jacobian();
                jacobian.factor(state, state.length, shift);
                jacobian.solve(x);
                double h = 1e-8
                        * Math.min(1, 100 * time)
                        / Arrays.stream(x).map(Math::abs).max().orElseThrow();
                double[] difference = plus(rates(dynamics, plus(state, h, x)), -1, rates(dynamics, plus(state, -h, x)));
                double[] back = plus(plus(new double[x.length], shift, x), -0.5 / h, difference);
                assertThat(back).as(theory.getClass().getSimpleName()).containsExactly(b, within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7, 30})
    void theStationaryStateZeroesTheRightHandSide(double omega) {
        for (DegreeTheory theory : theories(DEGREES)) {
            Detail detail = theory instanceof Ame ? Detail.byState(K) : Detail.byDegree(K);
            StationaryState stationary = theory.stationary(0.6, omega, detail);
            double[] state = stationary.classes().stream()
                    .flatMapToDouble(c -> Arrays.stream(unknowns(theory, c)))
                    .toArray();
            if (theory instanceof Phmf) {
                double infected = DEGREES.mean() * stationary.edgePrevalence();
                DegreeClass any = stationary.classes().get(0);
                state = Arrays.copyOf(state, state.length + 2);
                state[state.length - 2] = (DEGREES.mean() - infected) * any.theta();
                state[state.length - 1] = infected * any.phi();
            }
            assertThat(stationary.rho()).isGreaterThan(0.1);
            assertThat(rates(dynamics(theory, 0.6, omega, 0.1), state))
                    .containsExactly(new double[state.length], within(1e-10));
        }
    }

    private static double[] unknowns(DegreeTheory theory, DegreeClass c) {
        double s = 1 - c.rho();
        if (theory instanceof Ame) {
            return IntStream.range(0, 2 * c.k() + 2)
                    .mapToDouble(i -> (i % 2 == 0 ? c.susceptible() : c.infected())[i / 2])
                    .toArray();
        }
        return theory instanceof Rna
                ? new double[] {s * (1 - c.theta()), s * c.theta(), c.rho() * (1 - c.phi()), c.rho() * c.phi()}
                : new double[] {s, c.rho()};
    }
}
