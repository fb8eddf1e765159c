package org.sisnet.theory.general.internal.graph;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.sisnet.ConvergenceException;

/**
 * Solves u = G(u) for many unknowns that are positive or exactly 0, each to a relative accuracy. Plain iteration is used
 * for as long as it converges quickly. Then Newton's method takes over, in the logarithms of the unknowns, where u = 0
 * is not a solution that could attract it. Its linear equations are solved by GMRES with finite differences of G (Knoll
 * and Keyes 2004), and its last step estimates the error.
 */
final class PositiveFixedPoint {
    /** An unknown that tends to 0 stops here, so that the product of two cannot underflow. */
    private static final double FLOOR = 1e-140;

    /** A result below this may owe its digits to the floor, and is set to 0. */
    private static final double NEGLIGIBLE = 1e-120;

    private static final double ROUNDING = 1e-16;

    /** Newton's method has converged once its step and the residual are both below these. */
    private static final double LAST_STEP = 1e-10;

    private static final double LAST_RESIDUAL = 1e-13;

    /** The rounding of long sums can keep the residual this high. A few steps are then all that can help. */
    private static final double NOISY_RESIDUAL = 1e-11;

    private static final int NOISY_STEPS = 6;

    /** Plain iteration goes on while this many sweeps at least halve the residual, or while the residual is large. */
    private static final int SWEEPS = 4;

    private static final double LARGE_RESIDUAL = 0.3;
    private static final int MOST_LARGE_SWEEPS = 400;

    // Bounds on the change of a logarithm in one step of Newton's method.
    private static final double MOST_RISE = 2;
    private static final double MOST_FALL = 30;

    /** This multiple of the residual is added to the diagonal, which keeps a step finite where G has a neutral direction. */
    private static final double DIAGONAL_SHIFT = 0.01;

    private static final double LINEAR_TOLERANCE = 1e-3;
    private static final int MOST_LINEAR_STEPS = 1000;

    // The relative size of a one-sided and of a central difference. The central one is needed once a step is this many
    // times longer than its residual, as it is near a threshold.
    private static final double ONE_SIDED = 3e-8;
    private static final double CENTRAL = 1e-5;
    private static final double ILL_CONDITIONED = 1e3;

    /** The map G. */
    @FunctionalInterface
    interface Iteration {
        void apply(double[] unknowns, double[] image);
    }

    /** What is known about plain iteration from the first guess. */
    enum Kind {
        /** It converges. */
        CONVERGING(120),
        /** It converges if it is damped, as the power method does on a bipartite graph. */
        ALTERNATING(120),
        /** It may diverge, but the guess is close to the solution. */
        NEARBY(25);

        private final int mostNewtonSteps;

        Kind(int mostNewtonSteps) {
            this.mostNewtonSteps = mostNewtonSteps;
        }
    }

    private final Iteration map;
    private final Kind kind;
    private final double[] u;
    private final double[] image;

    /** The ratio of the last step of Newton's method to its residual. */
    private double amplification = 1;

    private PositiveFixedPoint(Iteration map, Kind kind, double[] u) {
        this.map = map;
        this.kind = kind;
        this.u = u;
        image = new double[u.length];
    }

    /** Replaces a guess by the fixed point, and returns an estimate of its relative error. */
    static double solve(Iteration map, Kind kind, double[] guess) {
        double error = solveUntil(map, kind, guess, () -> false);
        for (int i = 0; i < guess.length; i++) {
            guess[i] = guess[i] < NEGLIGIBLE ? 0 : guess[i];
        }
        return error;
    }

    /** The same, but it stops as soon as {@code enough} is true. That is asked right after G is applied to an iterate. */
    static double solveUntil(Iteration map, Kind kind, double[] guess, BooleanSupplier enough) {
        return new PositiveFixedPoint(map, kind, guess).iterate(enough);
    }

    private double iterate(BooleanSupplier enough) {
        double earlier = Double.POSITIVE_INFINITY;
        int sweeps = 0;
        int newtonSteps = 0;
        int noisySteps = 0;
        for (int zeroChanges = 0; ; ) {
            double residual = residual();
            if (enough.getAsBoolean() || residual == 0) {
                return amplification * ROUNDING;
            }
            if (Double.isNaN(residual) || newtonSteps == kind.mostNewtonSteps || zeroChanges > 2 * u.length + 2) {
                throw new ConvergenceException(
                        String.format(Locale.ROOT, "Newton's method stopped with the residual %.2g", residual));
            }
            if (Double.isInfinite(residual)) {
                zeroChanges++;
                sweep();
                continue;
            }
            boolean quick = residual < earlier / 2 || (residual > LARGE_RESIDUAL && sweeps < MOST_LARGE_SWEEPS);
            if (kind != Kind.NEARBY && (sweeps % SWEEPS != 0 || quick)) {
                earlier = sweeps++ % SWEEPS == 0 ? residual : earlier;
                sweep();
                continue;
            }
            newtonSteps++;
            double step = newtonStep(residual);
            if ((step <= LAST_STEP && residual <= LAST_RESIDUAL)
                    || (residual <= NOISY_RESIDUAL && Double.isFinite(step) && ++noisySteps >= NOISY_STEPS)) {
                return Math.max(step, amplification * ROUNDING);
            }
            // A long step leaves rough errors, which a few sweeps remove at little cost.
            earlier = residual > LARGE_RESIDUAL / 10 ? Double.POSITIVE_INFINITY : 0;
        }
    }

    /** Applies G, and returns the largest |ln(G(u)/u)|. That is infinite if an unknown becomes 0 or ceases to be 0. */
    private double residual() {
        apply(u, image);
        double worst = 1;
        for (int i = 0; i < u.length; i++) {
            if (image[i] != u[i]) {
                double ratio = image[i] > u[i] ? image[i] / u[i] : u[i] / image[i];
                if (Double.isNaN(ratio)) {
                    return ratio;
                }
                worst = ratio > worst ? ratio : worst;
            }
        }
        return StrictMath.log(worst);
    }

    private void apply(double[] unknowns, double[] result) {
        map.apply(unknowns, result);
        for (int i = 0; i < result.length; i++) {
            result[i] = result[i] > 0 && result[i] < FLOOR ? FLOOR : result[i];
        }
    }

    private void sweep() {
        for (int i = 0; i < u.length; i++) {
            boolean damped = kind == Kind.ALTERNATING && u[i] > 0 && image[i] > 0;
            u[i] = damped ? image[i] * Math.sqrt(Math.sqrt(u[i] / image[i])) : image[i];
        }
    }

    /** Makes a step, and returns its length. The length is infinite if the linear equations were not solved. */
    private double newtonStep(double residual) {
        double[] step = new double[u.length];
        for (int i = 0; i < u.length; i++) {
            step[i] = u[i] > 0 ? logarithm(image[i], u[i]) : 0;
        }
        boolean central = amplification > ILL_CONDITIONED;
        double[] moved = new double[u.length];
        double[] below = central ? new double[u.length] : image;
        boolean solved = KrylovBasis.solve(
                (direction, product) -> {
                    double h = (central ? CENTRAL : ONE_SIDED) / Math.max(largest(direction), Double.MIN_NORMAL);
                    applyMoved(h, direction, moved, product);
                    if (central) {
                        applyMoved(-h, direction, moved, below);
                    }
                    double width = central ? 2 * h : h;
                    for (int i = 0; i < u.length; i++) {
                        double response = u[i] > 0 ? (product[i] - below[i]) / (width * image[i]) : 0;
                        product[i] = (1 + DIAGONAL_SHIFT * residual) * direction[i] - response;
                    }
                },
                step,
                LINEAR_TOLERANCE,
                ROUNDING / 2,
                MOST_LINEAR_STEPS);
        for (int i = 0; i < u.length; i++) {
            double change = Math.max(-MOST_FALL, Math.min(MOST_RISE, step[i]));
            double factor = Math.abs(change) < 1e-5 ? change + change * change / 2 : StrictMath.expm1(change);
            u[i] = u[i] > 0 ? Math.max(FLOOR, u[i] + u[i] * factor) : 0;
        }
        double length = largest(step);
        amplification = Math.max(length / residual, residual > NOISY_RESIDUAL ? amplification / 2 : amplification);
        return solved || residual <= LAST_RESIDUAL ? length : Double.POSITIVE_INFINITY;
    }

    /** ln(a/b). The series saves most calls of the slow logarithm. */
    private static double logarithm(double a, double b) {
        double x = (a - b) / b;
        return Math.abs(x) < 1e-5 ? x - x * x / 2 : StrictMath.log(a / b);
    }

    private void applyMoved(double h, double[] direction, double[] moved, double[] result) {
        for (int i = 0; i < u.length; i++) {
            moved[i] = u[i] + u[i] * (h * direction[i]);
        }
        apply(moved, result);
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.abs(entry) > largest ? Math.abs(entry) : largest;
        }
        return largest;
    }
}
