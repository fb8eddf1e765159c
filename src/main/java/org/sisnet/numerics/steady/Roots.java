package org.sisnet.numerics.steady;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.sisnet.ConvergenceException;

/** Roots of one variable, to the last bits, by Brent's method. */
public final class Roots {
    private static final int MAX_EVALUATIONS = 2000;

    /** A bracket ends at this relative width, about one bit. */
    private static final double RELATIVE_WIDTH = 2e-16;

    /** An absolute width that never ends the search first. */
    private static final double LEAST_WIDTH = 1e-300;

    private Roots() {}

    /** The root of f between two points at which it has opposite signs. */
    public static double between(DoubleUnaryOperator f, double low, double high) {
        return between(f, low, high, LEAST_WIDTH);
    }

    /** The same, but stopping at an absolute width: for a root that may be 0, as that of a logarithm may. */
    public static double between(DoubleUnaryOperator f, double low, double high, double width) {
        try {
            // Hipparchus's defaults stop at |f| < 1e-15 or a width of 1e-6, and say nothing.
            return new BrentSolver(RELATIVE_WIDTH, width, 0).solve(MAX_EVALUATIONS, x -> evaluate(f, x), low, high);
        } catch (MathRuntimeException e) {
            throw new ConvergenceException("no root between " + low + " and " + high + ": " + e.getMessage(), e);
        }
    }

    /** The root of a function that is negative below it and positive above, bracketed by doubling steps. */
    public static double ofIncreasing(DoubleUnaryOperator f, double guess, double step, double width) {
        return Bracket.search(f, guess, Bracket.Walk.doubling(step))
                .orElseThrow(() -> new ConvergenceException("no change of sign on either side of " + guess))
                .root(f, width);
    }

    static double evaluate(DoubleUnaryOperator f, double x) {
        double value = f.applyAsDouble(x);
        if (Double.isNaN(value)) {
            throw new ConvergenceException("the residual is not a number at " + x);
        }
        return value;
    }
}
