package org.sisnet.numerics.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;

class IntegrationTest {
    /** Kaps's problem, u′ = −(2 + r)u + rv², v′ = u − v − v², is solved by u = e^(−2t), v = e^(−t) at any rate r. */
    private record Kaps(double rate) implements StiffSystem {
        @Override
        public int size() {
            return 2;
        }

        @Override
        public void start(double[] y) {
            y[0] = 1;
            y[1] = 1;
        }

        @Override
        public void rates(double[] y, double[] f) {
            f[0] = -(2 + rate) * y[0] + rate * y[1] * y[1];
            f[1] = y[0] - y[1] - y[1] * y[1];
        }

        @Override
        public double fastestRate() {
            return 3 + rate;
        }

        @Override
        public ShiftedJacobian jacobian() {
            return new ShiftedJacobian() {
                private double shift;
                private double v;

                @Override
                public void factor(double[] y, int size, double shift) {
                    this.shift = shift;
                    this.v = y[1];
                }

                @Override
                public void solve(double[] b) {
                    double first = shift + 2 + rate;
                    b[1] = (b[1] + b[0] / first) / (shift + 1 + 2 * v - 2 * rate * v / first);
                    b[0] = (b[0] + 2 * rate * v * b[1]) / first;
                }
            };
        }
    }

    /** y′ = y², solved by 1/(1 − t). It has no Jacobian. */
    private static final class BlowUp implements OdeSystem {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public void start(double[] y) {
            y[0] = 1;
        }

        @Override
        public void rates(double[] y, double[] f) {
            f[0] = y[0] * y[0];
        }

        @Override
        public double fastestRate() {
            return 2;
        }
    }

    /** The error at a fraction x of one step. */
    private static double localError(double h, double x) {
        var method = new Rodas5P(new Kaps(1));
        double[] start = {1, 1};
        double[] y = new double[2];
        method.step(start, 2, h, y);
        if (x < 1) {
            method.interpolate(start, 2, x, y);
        }
        return Math.hypot(y[0] - Math.exp(-2 * x * h), y[1] - Math.exp(-x * h));
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }

    @Test
    void rosenbrockHasOrderFiveAndItsDenseOutputOrderFour() {
        assertThat(log2(localError(0.04, 1) / localError(0.02, 1)) - 1).isCloseTo(5, within(0.2));
        assertThat(log2(localError(0.02, 0.3) / localError(0.01, 0.3)) - 1).isCloseTo(4, within(0.2));
    }

    @Test
    void theTwoIntegratorsAgree() {
        var system = new Kaps(20);
        double[][] ends = new double[2][];
        double[] times = {3};
        ExplicitIntegrator.integrate(
                system,
                new IntegrationPass(system, 1e-10, times, (y, i) -> ends[0] = y.clone(), (t, y) -> true),
                () -> true);
        new StiffIntegrator(system)
                .integrate(new IntegrationPass(system, 1e-10, times, (y, i) -> ends[1] = y.clone(), (t, y) -> true));
        assertThat(ends[1][0]).isCloseTo(ends[0][0], withinPercentage(1e-7));
        assertThat(ends[1][1]).isCloseTo(ends[0][1], withinPercentage(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 50, 1e3, 1e6, 1e9})
    void meetsARelativeToleranceAtAnyStiffness(double rate) {
        double[] times = {300, 0, 1e-7, 0.37, 5, 5, 41};
        for (double tolerance : new double[] {1e-2, 1e-6, 1e-9}) {
            List<VerifiedSample> samples = Integration.solve(new Kaps(rate), times, tolerance, y -> y);
            for (int i = 0; i < times.length; i++) {
                double[] y = samples.get(i).values(0);
                assertThat(y[0] / Math.exp(-2 * times[i])).isCloseTo(1, within(tolerance));
                assertThat(y[1] / Math.exp(-times[i])).isCloseTo(1, within(tolerance));
            }
        }
    }

    @Test
    void aTimeThatCannotBeReachedFailsAlone() {
        List<VerifiedSample> samples = Integration.solve(new BlowUp(), new double[] {2, 0.75}, 1e-8, y -> y);
        assertThat(samples.get(1).values(0)[0]).isCloseTo(4, within(4e-8));
        assertThatThrownBy(() -> samples.get(0).values(0))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("t = 2.0");
    }

    @Test
    void aValueThatIsOnlyErrorIsNotAccepted() {
        VerifiedSample sample = Integration.solve(
                        new Kaps(1e3), new double[] {1}, 1e-6, y -> new double[] {y[0] - y[1] * y[1]})
                .get(0);
        assertThatThrownBy(() -> sample.values(0))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("residual");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 2e9, Double.NaN})
    void refusesBadTimesAndTolerances(double bad) {
        assertThatThrownBy(() -> Integration.check(new double[] {bad}, 1e-6)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Integration.check(new double[] {1}, bad)).isInstanceOf(InputException.class);
    }
}
