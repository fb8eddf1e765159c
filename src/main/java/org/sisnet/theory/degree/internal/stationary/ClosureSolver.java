package org.sisnet.theory.degree.internal.stationary;

import java.util.Arrays;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.steady.Newton;
import org.sisnet.numerics.steady.Roots;

/**
 * Finds the root of a {@link Closure} at a λ above the threshold.
 *
 * <p>Newton's method nearly always finds it. It can fail at the λ where rare hubs begin to keep themselves infected.
 * The branch has a corner there that is sharper than any step can resolve, and a_S may jump by hundreds of powers of
 * ten.
 *
 * <p>The root is then bracketed in the second unknown, log e. Fixing e fixes Ω^I, the rate through which a hub
 * reinfects its own neighbours. With that feedback cut, {@link Newton#relax} finds the other two unknowns from any
 * guess.
 */
final class ClosureSolver {
    private static final double STEP_TOLERANCE = 1e-11;

    /** How far {@link #floor} lies below the logarithm of the least weight. */
    private static final double FLOOR_DEPTH = 200;

    /** The first step in log e of the search for a bracket. */
    private static final double FIRST_BRACKET_STEP = 0.25;

    private final Closure closure;
    private final double lambda;

    /**
     * A value of log a_S that stands for no infection. It is so far below the weight of the rarest class that no root
     * lies lower.
     */
    private final double floor;

    /** The last point at which the first and third conditions held. */
    private double[] last;

    private ClosureSolver(Closure closure, double lambda, double[] guess) {
        this.closure = closure;
        this.lambda = lambda;
        this.floor = Arrays.stream(closure.classes().logWeights()).min().orElseThrow() - FLOOR_DEPTH;
        this.last = guess;
    }

    static ClosurePoint solve(Closure closure, double lambda, double[] guess) {
        return Newton.refine(y -> closure.at(lambda, y), guess, STEP_TOLERANCE)
                .orElseGet(() -> new ClosureSolver(closure, lambda, guess).bracket());
    }

    private ClosurePoint bracket() {
        double logE = Roots.ofIncreasing(this::surplus, last[1], FIRST_BRACKET_STEP, StationaryBranch.EPSILON);
        surplus(logE);
        return Newton.refine(y -> closure.at(lambda, y), last, STEP_TOLERANCE)
                .orElseThrow(() -> new ConvergenceException("Newton's method stopped with residuals "
                        + Arrays.toString(closure.at(lambda, last).residual())));
    }

    /**
     * The given log e minus the value that it implies, once the other two unknowns are solved for. If this e is too
     * small to sustain any infection, the result is negative, which sends the search upwards.
     */
    private double surplus(double logE) {
        double[] atFloor =
                closure.at(lambda, new double[] {floor, logE, last[2]}).residual();
        if (atFloor[0] <= 0) {
            return atFloor[0] - Math.abs(atFloor[1]);
        }
        ClosurePoint point = Newton.relax(
                        y -> new AtFixedE(closure.at(lambda, new double[] {y[0], logE, y[1]})),
                        new double[] {last[0], last[2]},
                        0)
                .point();
        last = point.unknowns();
        return -point.residual()[1];
    }

    /** The closure with e held fixed: its first and third conditions, as functions of the first and third unknowns. */
    private record AtFixedE(ClosurePoint point) implements Newton.Linearization {
        @Override
        public double[] residual() {
            return outer(point.residual());
        }

        @Override
        public double[][] jacobian() {
            double[][] full = point.jacobian();
            return new double[][] {outer(full[0]), outer(full[2])};
        }

        @Override
        public double[] noise() {
            return outer(point.noise());
        }

        private static double[] outer(double[] three) {
            return new double[] {three[0], three[2]};
        }
    }
}
