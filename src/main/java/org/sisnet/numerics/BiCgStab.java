package org.sisnet.numerics;

import static org.sisnet.numerics.LinearOperator.dot;

import java.util.Locale;
import org.sisnet.ConvergenceException;

/**
 * Solves a sparse linear system by the stabilised biconjugate gradients of van der Vorst (1992). Hipparchus's iterative
 * solvers need a symmetric matrix.
 */
public final class BiCgStab {
    /**
     * The recurrence starts again when the cosine between the residual and the fixed "shadow" residual falls to this,
     * because it would next divide by almost zero.
     */
    private static final double BREAKDOWN = 1e-12;

    private BiCgStab() {}

    /**
     * Solves Mx = b. It stops when the residual is at most {@code tolerance} times ‖b‖. That residual is updated by the
     * recurrence and can drift from the true one, so the caller must verify its own result.
     *
     * @throws ConvergenceException if {@code maxSteps} do not suffice
     */
    public static double[] solve(LinearOperator matrix, double[] b, double tolerance, int maxSteps) {
        int size = b.length;
        double[] x = new double[size];
        double[] r = b.clone();
        double[] shadow = b.clone();
        double[] p = b.clone();
        double[] v = new double[size];
        double[] t = new double[size];
        double first = Math.sqrt(dot(b, b));
        double norm = first;
        double shadowNorm = first;
        double overlap = first * first;
        for (int step = 0; !(norm <= tolerance * first); step++) {
            if (step == maxSteps || !Double.isFinite(norm)) {
                throw new ConvergenceException(String.format(
                        Locale.ROOT, "a linear solve has residual %.1e after %d steps", norm / first, step));
            }
            matrix.apply(p, v);
            double alpha = overlap / dot(shadow, v);
            for (int i = 0; i < size; i++) {
                r[i] -= alpha * v[i];
            }
            matrix.apply(r, t);
            double square = dot(t, t);
            double omega = square > 0 ? dot(t, r) / square : 0;
            for (int i = 0; i < size; i++) {
                x[i] += alpha * p[i] + omega * r[i];
                r[i] -= omega * t[i];
            }
            norm = Math.sqrt(dot(r, r));
            double nextOverlap = dot(shadow, r);
            if (omega == 0 || Math.abs(nextOverlap) <= BREAKDOWN * norm * shadowNorm) {
                System.arraycopy(r, 0, shadow, 0, size);
                System.arraycopy(r, 0, p, 0, size);
                shadowNorm = norm;
                overlap = norm * norm;
            } else {
                double beta = nextOverlap / overlap * (alpha / omega);
                for (int i = 0; i < size; i++) {
                    p[i] = r[i] + beta * (p[i] - omega * v[i]);
                }
                overlap = nextOverlap;
            }
        }
        return x;
    }
}
