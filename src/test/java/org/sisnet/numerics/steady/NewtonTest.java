package org.sisnet.numerics.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.sisnet.ConvergenceException;

class NewtonTest {
    private record Scalar(double y, double value, double slope) implements Newton.Linearization {
        @Override
        public double[] residual() {
            return new double[] {value};
        }

        @Override
        public double[][] jacobian() {
            return new double[][] {{slope}};
        }

        @Override
        public double[] noise() {
            return new double[] {1e-16};
        }
    }

    private static Function<double[], Scalar> equation(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        return y -> new Scalar(y[0], value.applyAsDouble(y[0]), slope.applyAsDouble(y[0]));
    }

    @Test
    void dampingConvergesWherePlainNewtonDiverges() {
        var arctangent = equation(y -> Math.atan(y - 1), y -> 1 / (1 + (y - 1) * (y - 1)));
        assertThat(Newton.refine(arctangent, new double[] {9}, 1e-13)
                        .orElseThrow()
                        .y())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void relaxationCrossesAPlateau() {
        var step = equation(y -> Math.tanh(-3000 - y), y -> -Math.pow(Math.cosh(3000 + y), -2));
        assertThat(Newton.refine(step, new double[] {0}, 1e-12)).isEmpty();
        assertThat(Newton.relax(step, new double[] {0}, 1e-12).y()).isCloseTo(-3000, within(1e-11));
    }

    @Test
    void relaxationLeavesARepellingRoot() {
        var logistic = equation(y -> y * (1 - y), y -> 1 - 2 * y);
        assertThat(Newton.relax(logistic, new double[] {0.01}, 1e-13).y()).isCloseTo(1, within(1e-12));
    }

    @Test
    void noRootIsReported() {
        var rootless = equation(y -> 2 + Math.sin(y), Math::cos);
        assertThat(Newton.refine(rootless, new double[] {0}, 1e-12)).isEmpty();
        assertThatThrownBy(() -> Newton.relax(rootless, new double[] {0}, 1e-12))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("residual");
    }
}
