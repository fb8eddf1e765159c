package org.sisnet.numerics.steady;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sisnet.ConvergenceException;

/**
 * Newton's method for a root of r(y), in a few unknowns of like scale.
 *
 * <p>Steps are judged by the correction that would follow them (Deuflhard 2004, Sec. 3.3), since a small residual means
 * little when the Jacobian is ill conditioned; the least-squares solvers of Hipparchus judge by the residual. An
 * iteration ends at a point whose Newton step is below the tolerance, or whose residual is rounding alone.
 */
public final class Newton {
    private static final int MAX_DAMPED_STEPS = 25;
    private static final int MAX_FLOW_STEPS = 500;

    /** The greatest length of the first step, in the maximum norm. */
    private static final double FIRST_RADIUS = 2;

    /** A residual within this multiple of its noise gets {@link #NOISY_STEPS} more steps to fall. */
    private static final double NEAR_NOISE = 30;

    private static final int NOISY_STEPS = 3;

    /** A step is good if the correction that would follow it is below this share of it. */
    private static final double GOOD_CONTRACTION = 0.5;

    /** After a good step, the next may be this many times as long. */
    private static final double RADIUS_GROWTH = 2.5;

    /** After a rejected step, the next is at least this many times shorter. */
    private static final double RADIUS_SHRINKAGE = 3;

    /** The inverse time step is not halved below this. */
    private static final double LEAST_SHIFT = 1e-30;

    /** A system of equations, evaluated at one point. */
    public interface Linearization {
        double[] residual();

        /** One row for each residual. */
        double[][] jacobian();

        /** How far rounding alone may move each residual. */
        double[] noise();
    }

    private Newton() {}

    /** The system at a root near the guess, by damped steps; empty if a few do not reach one. */
    public static <T extends Linearization> Optional<T> refine(
            Function<double[], T> system, double[] guess, double tolerance) {
        Outcome<T> outcome = iterate(system, guess, tolerance, false);
        return outcome.converged() ? Optional.of(outcome.last()) : Optional.empty();
    }

    /**
     * The system at a root that attracts the flow dy/dt = r(y), from any distance. Where Newton's step is too long or
     * runs against the flow, an implicit Euler step of the flow replaces it (pseudo-transient continuation: Kelley and
     * Keyes 1998). That crosses plateaus on which the Jacobian is singular.
     */
    public static <T extends Linearization> T relax(Function<double[], T> system, double[] guess, double tolerance) {
        Outcome<T> outcome = iterate(system, guess, tolerance, true);
        if (!outcome.converged()) {
            throw new ConvergenceException("Newton's method stopped with residual "
                    + norm(outcome.last().residual()));
        }
        return outcome.last();
    }

    private record Outcome<T>(T last, boolean converged) {}

    private static <T extends Linearization> Outcome<T> iterate(
            Function<double[], T> system, double[] guess, double tolerance, boolean flow) {
        double[] point = guess;
        T current = system.apply(point);
        double radius = FIRST_RADIUS;
        int noisySteps = 0;
        for (int n = 0; n < (flow ? MAX_FLOW_STEPS : MAX_DAMPED_STEPS); n++) {
            double[][] jacobian = current.jacobian();
            double[] residual = current.residual();
            double length = norm(solveShifted(jacobian, 0, residual));
            if (length <= tolerance
                    || isWithinNoise(current, 1)
                    || (isWithinNoise(current, NEAR_NOISE) && noisySteps++ >= NOISY_STEPS)) {
                return new Outcome<>(current, true);
            }
            double shift = !flow || (length <= radius && followsFlow(current, 0)) ? 0 : leastShift(current, radius);
            double damping = flow ? 1 : Math.min(1, radius / length);
            double[] step = plus(new double[point.length], damping, solveShifted(jacobian, shift, residual));
            if (!(norm(step) > 0) || Double.isInfinite(norm(step))) {
                break;
            }
            double[] next = plus(point, 1, step);
            T trial = system.apply(next);
            double[] unforeseen = plus(plus(trial.residual(), -shift, step), damping - 1, residual);
            double contraction = norm(solveShifted(jacobian, shift, unforeseen)) / norm(step);
            if (contraction < 1 || isWithinNoise(trial, NEAR_NOISE)) {
                point = next;
                current = trial;
                radius = contraction < GOOD_CONTRACTION ? Math.max(radius, RADIUS_GROWTH * norm(step)) : radius;
            } else {
                radius = norm(step) / RADIUS_SHRINKAGE;
            }
        }
        return new Outcome<>(current, false);
    }

    /** −J⁻¹v: how the root moves when v is added to the residual. NaN if J is singular. */
    public static double[] displacement(double[][] jacobian, double[] v) {
        return solveShifted(jacobian, 0, v);
    }

    /** The least inverse time step, within a factor of 2, whose step follows the flow and stays inside the radius. */
    private static double leastShift(Linearization at, double radius) {
        double largestEntry =
                Arrays.stream(at.jacobian()).mapToDouble(Newton::norm).max().orElseThrow();
        double shift = 2 * at.residual().length * largestEntry + norm(at.residual()) / radius;
        while (shift > LEAST_SHIFT
                && Double.isFinite(shift)
                && followsFlow(at, shift / 2)
                && norm(solveShifted(at.jacobian(), shift / 2, at.residual())) <= radius) {
            shift /= 2;
        }
        return shift;
    }

    /** The determinant changes sign where the shift falls below a growth rate, and the step then turns round. */
    private static boolean followsFlow(Linearization at, double shift) {
        return CommonOps_DDRM.det(shifted(at.jacobian(), shift)) > 0;
    }

    private static double[] solveShifted(double[][] jacobian, double shift, double[] v) {
        DMatrixRMaj solution = new DMatrixRMaj(v.length, 1);
        if (!CommonOps_DDRM.solve(shifted(jacobian, shift), new DMatrixRMaj(v), solution)) {
            solution.fill(Double.NaN);
        }
        return solution.getData();
    }

    /** shift · I − J. */
    private static DMatrixRMaj shifted(double[][] jacobian, double shift) {
        DMatrixRMaj matrix = new DMatrixRMaj(jacobian);
        CommonOps_DDRM.changeSign(matrix);
        for (int i = 0; i < jacobian.length; i++) {
            matrix.add(i, i, shift);
        }
        return matrix;
    }

    private static boolean isWithinNoise(Linearization at, double multiple) {
        double[] residual = at.residual();
        double[] noise = at.noise();
        for (int i = 0; i < residual.length; i++) {
            if (!Double.isFinite(noise[i]) || !(Math.abs(residual[i]) <= multiple * noise[i])) {
                return false;
            }
        }
        return true;
    }

    private static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = new double[x.length];
        Arrays.setAll(sum, i -> x[i] + factor * y[i]);
        return sum;
    }

    private static double norm(double[] v) {
        double largest = 0;
        for (double entry : v) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }
}
