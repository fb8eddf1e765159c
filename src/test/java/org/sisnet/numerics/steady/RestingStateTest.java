package org.sisnet.numerics.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.ode.OdeSystem;
import org.sisnet.numerics.ode.StiffSystem;

/** Normal forms, moved away from 0 so that relative errors mean something. */
class RestingStateTest {
    private static RestProblem problem(UnaryOperator<double[]> f, double... start) {
        return RestProblem.of(new OdeSystem() {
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
                System.arraycopy(f.apply(state), 0, rates, 0, start.length);
            }

            @Override
            public double fastestRate() {
                return 1;
            }
        });
    }

    private static RestProblem pitchfork(double start) {
        return problem(y -> new double[] {(y[0] - 1) * (1e-4 - (y[0] - 1) * (y[0] - 1)), 2 - y[1]}, start, 1);
    }

    private static RestProblem hopf(double growth) {
        return problem(
                y -> {
                    double u = y[0] - 1;
                    double v = y[1] - 1;
                    double radial = growth - u * u - v * v;
                    return new double[] {radial * u - 0.7 * v, radial * v + 0.7 * u};
                },
                1.001,
                1);
    }

    @Test
    void leavesAnUnstableStateOnTheRightSide() {
        assertThat(RestingState.find(pitchfork(1 + 1e-7), 1e-8).state()[0]).isCloseTo(1.01, within(1e-10));
        assertThat(RestingState.find(pitchfork(1 - 1e-7), 1e-8).state()[0]).isCloseTo(0.99, within(1e-10));
    }

    @Test
    void staysWhereTheStartIsHeld() {
        RestingState rest = RestingState.find(pitchfork(1), 1e-8);
        assertThat(rest.state()).containsExactly(new double[] {1, 2}, within(1e-12));
        assertThat(rest.stable()).isFalse();
    }

    @Test
    void keepsAConservedQuantity() {
        RestProblem exchange = problem(y -> new double[] {y[1] - 3 * y[0], 3 * y[0] - y[1]}, 1, 1);
        assertThat(RestingState.find(exchange, 1e-8).state()).containsExactly(new double[] {0.5, 1.5}, within(1e-9));
    }

    @Test
    void tellsAFocusFromACycle() {
        assertThat(RestingState.find(hopf(-0.01), 1e-8).state()).containsExactly(new double[] {1, 1}, within(1e-10));
        assertThatThrownBy(() -> RestingState.find(hopf(0.01), 1e-8))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("oscillating");
    }

    @Test
    void findsAComplexLeadingEigenvalue() {
        StiffSystem system = hopf(0.01).equations();
        Linearised linear = Linearised.at(system, system.jacobian(), new double[] {1, 1});
        LeadingEigenvalue leading = LeadingEigenvalue.of(linear, i -> true, 1, 1e-3);
        assertThat(leading.real()).isCloseTo(0.01, within(1e-8));
        assertThat(leading.imaginary()).isCloseTo(0.7, within(1e-8));
    }
}
