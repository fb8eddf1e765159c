package org.sisnet.numerics;

import static org.sisnet.numerics.LinearOperator.dot;

import java.util.Arrays;
import java.util.Locale;
import org.sisnet.ConvergenceException;

/**
 * Finds the leading eigenvector of a symmetric matrix by the recurrence of Lanczos (1950). The basis is not stored but
 * computed again in a second pass, so only a few vectors are held in memory. Hipparchus and EJML have no eigensolver
 * for sparse matrices.
 */
public final class Lanczos {
    /** The number of steps between two tests of convergence grows by one each time this many steps have been taken. */
    private static final int STEPS_PER_EXTRA_STEP = 32;

    /** The recurrence's own estimate of the residual must beat the tolerance by this factor. */
    private static final double MARGIN = 4;

    private final LinearOperator matrix;
    private double[] previous;
    private double[] current;
    private double[] next;

    /** The tridiagonal matrix T has the diagonal alpha, and beta[i] couples row i to row i − 1. */
    private double[] alpha = new double[8];

    private double[] beta = new double[9];
    private int steps;

    private Lanczos(LinearOperator matrix, int size) {
        this.matrix = matrix;
        previous = new double[size];
        current = new double[size];
        next = new double[size];
    }

    /**
     * Returns the unit eigenvector v of the largest eigenvalue Λ, for a matrix M with no negative entry off its
     * diagonal. Then v has no negative entry, so the uniform starting vector overlaps it by at least 1/√size.
     *
     * @param tolerance the bound on the residual ‖Mv − Λv‖/|Λ|, which is computed afresh from the vector returned
     * @throws ConvergenceException if {@code maxSteps} do not suffice
     */
    public static double[] leading(LinearOperator matrix, int size, double tolerance, int maxSteps) {
        Lanczos lanczos = new Lanczos(matrix, size);
        double[] vector = new double[size];
        Arrays.fill(vector, 1 / Math.sqrt(size));
        for (int used = 0; ; used += lanczos.steps) {
            lanczos.begin(vector);
            lanczos.step();
            double residual = lanczos.beta[1] / Math.abs(lanczos.alpha[0]);
            if (residual <= tolerance) {
                return vector;
            }
            if (used >= maxSteps) {
                throw new ConvergenceException(String.format(
                        Locale.ROOT,
                        "the leading eigenvalue is too near the next: residual %.1e after %d Lanczos steps",
                        residual,
                        used));
            }
            lanczos.combine(lanczos.converge(tolerance / MARGIN, maxSteps - used), vector);
        }
    }

    private void begin(double[] vector) {
        Arrays.fill(previous, 0);
        System.arraycopy(vector, 0, current, 0, vector.length);
        steps = 0;
    }

    private void step() {
        if (steps == alpha.length) {
            alpha = Arrays.copyOf(alpha, 2 * steps);
            beta = Arrays.copyOf(beta, 2 * steps + 1);
        }
        matrix.apply(current, next);
        add(next, -beta[steps], previous);
        alpha[steps] = dot(next, current);
        add(next, -alpha[steps], current);
        beta[++steps] = normalise(next);
        double[] spare = previous;
        previous = current;
        current = next;
        next = spare;
    }

    /**
     * Steps until the eigenvector has converged, and returns its coefficients in the basis. It tests often, because
     * further steps would make spurious copies of the eigenvalue, which spoil the vector.
     */
    private double[] converge(double tolerance, int maxSteps) {
        while (true) {
            int nextTest = steps + 1 + steps / STEPS_PER_EXTRA_STEP;
            do {
                step();
            } while (steps < nextTest && beta[steps] > tolerance * Math.abs(alpha[0]));
            double value = ritzValue();
            double[] weights = ritzVector(value);
            if (!(beta[steps] * Math.abs(weights[steps - 1]) > tolerance * Math.abs(value)) || steps >= maxSteps) {
                return weights;
            }
        }
    }

    /** Replaces the starting vector by a weighted sum of the basis. */
    private void combine(double[] weights, double[] vector) {
        begin(vector);
        Arrays.fill(vector, 0);
        for (double weight : weights) {
            add(vector, weight, current);
            step();
        }
        normalise(vector);
    }

    /** Finds the largest eigenvalue of T by bisection, and returns a value just above it. */
    private double ritzValue() {
        double bound = 0;
        for (int i = 0; i < steps; i++) {
            bound = Math.max(bound, Math.abs(alpha[i]) + beta[i] + beta[i + 1]);
        }
        double[] pivots = new double[steps];
        double low = alpha[0];
        double high = 2 * bound;
        for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
            if (factor(middle, pivots)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /**
     * Writes the pivots of shift · I − T. Returns whether all are positive, which means that the shift is above every
     * eigenvalue.
     */
    private boolean factor(double shift, double[] pivots) {
        for (int i = 0; i < steps; i++) {
            pivots[i] = shift - alpha[i] - (i == 0 ? 0 : beta[i] * beta[i] / pivots[i - 1]);
            if (!(pivots[i] > 0)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Finds the leading eigenvector of T by inverse iteration from the first basis vector. Every term is positive, so
     * no digits are lost by cancellation.
     */
    private double[] ritzVector(double value) {
        double[] pivots = new double[steps];
        factor(value, pivots);
        double[] weights = new double[steps];
        weights[0] = 1;
        for (int round = 0; round < 2; round++) {
            for (int i = 1; i < steps; i++) {
                weights[i] += beta[i] / pivots[i - 1] * weights[i - 1];
            }
            for (int i = steps - 1; i >= 0; i--) {
                weights[i] = (weights[i] + (i + 1 < steps ? beta[i + 1] * weights[i + 1] : 0)) / pivots[i];
            }
            normalise(weights);
        }
        return weights;
    }

    private static void add(double[] target, double factor, double[] vector) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * vector[i];
        }
    }

    private static double normalise(double[] vector) {
        double norm = Math.sqrt(dot(vector, vector));
        for (int i = 0; i < vector.length && norm > 0; i++) {
            vector[i] /= norm;
        }
        return norm;
    }
}
