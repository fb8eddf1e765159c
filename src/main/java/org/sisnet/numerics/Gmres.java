package org.sisnet.numerics;

import java.util.Arrays;

/**
 * Solves a linear system by restarted GMRES (Saad 2003, algorithms 6.9 and 6.11). Unlike {@link BiCgStab} it copes with a
 * matrix that is nearly singular, because its residual never rises. Hipparchus's iterative solvers need a symmetric
 * matrix. One thread uses an instance, which keeps its work space.
 */
public final class Gmres {
    private static final int RESTART = 80;
    private static final int MAX_CYCLES = 40;

    /** A cycle that leaves more than this share of the residual has stalled. */
    private static final double STALLED = 0.9;

    private final double[][] basis = new double[RESTART + 1][0];
    private final double[][] triangle = new double[RESTART][RESTART + 1];
    private final double[] cosines = new double[RESTART];
    private final double[] sines = new double[RESTART];
    private final double[] rotated = new double[RESTART + 1];
    private int size;

    /**
     * Replaces the first {@code size} entries of b by the x with Mx = b, or by NaN if the method stalls. It ends once the
     * residual is below {@code tolerance} times the lengths of b and x together, so M should be scaled to be near 1.
     */
    public void solve(LinearOperator matrix, double[] b, int size, double tolerance) {
        this.size = size;
        double largest = 0;
        for (int i = 0; i < size; i++) {
            largest = Math.max(largest, Math.abs(b[i]));
        }
        if (largest == 0) {
            return;
        }
        double[] right = new double[size];
        double[] x = new double[size];
        for (int i = 0; i < size; i++) {
            right[i] = b[i] / largest;
        }
        double[] residual = vector(0);
        System.arraycopy(right, 0, residual, 0, size);
        double first = length(right);
        double now = first;
        for (int cycle = 0; cycle < MAX_CYCLES && !cycle(matrix, x, now, tolerance * (first + length(x))); cycle++) {
            matrix.apply(x, residual);
            for (int i = 0; i < size; i++) {
                residual[i] = right[i] - residual[i];
            }
            double before = now;
            now = length(residual);
            if (now <= tolerance * (first + length(x))) {
                break;
            }
            if (!(now < STALLED * before) || cycle == MAX_CYCLES - 1) {
                Arrays.fill(x, Double.NaN);
                break;
            }
        }
        for (int i = 0; i < size; i++) {
            b[i] = largest * x[i];
        }
    }

    /** Improves x, from its residual in the first basis vector. Returns whether the residual fell to the goal. */
    private boolean cycle(LinearOperator matrix, double[] x, double residual, double goal) {
        scale(basis[0], 1 / residual);
        rotated[0] = residual;
        int steps = 0;
        while (steps < RESTART && Math.abs(rotated[steps]) > goal) {
            extend(matrix, steps++);
        }
        boolean reached = Math.abs(rotated[steps]) <= goal;
        for (int j = steps - 1; j >= 0; j--) {
            double weight = rotated[j] / triangle[j][j];
            for (int i = 0; i < j; i++) {
                rotated[i] -= weight * triangle[j][i];
            }
            add(x, weight, basis[j]);
        }
        return reached;
    }

    /** Adds a vector to the basis, and rotates the new column of the projected matrix into triangular form. */
    private void extend(LinearOperator matrix, int j) {
        double[] next = vector(j + 1);
        double[] column = triangle[j];
        matrix.apply(basis[j], next);
        for (int i = 0; i <= j; i++) {
            column[i] = dot(basis[i], next);
            add(next, -column[i], basis[i]);
        }
        double below = length(next);
        scale(next, 1 / below);
        for (int i = 0; i < j; i++) {
            double upper = cosines[i] * column[i] + sines[i] * column[i + 1];
            column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
            column[i] = upper;
        }
        double radius = Math.sqrt(column[j] * column[j] + below * below);
        cosines[j] = column[j] / radius;
        sines[j] = below / radius;
        column[j] = radius;
        rotated[j + 1] = -sines[j] * rotated[j];
        rotated[j] *= cosines[j];
    }

    private double[] vector(int j) {
        if (basis[j].length < size) {
            basis[j] = new double[size];
        }
        return basis[j];
    }

    private double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Two partial sums let the processor overlap the additions. */
    private double dot(double[] a, double[] b) {
        double even = size % 2 == 1 ? a[size - 1] * b[size - 1] : 0;
        double odd = 0;
        for (int i = 1; i < size; i += 2) {
            even += a[i - 1] * b[i - 1];
            odd += a[i] * b[i];
        }
        return even + odd;
    }

    private void add(double[] sum, double weight, double[] term) {
        for (int i = 0; i < size; i++) {
            sum[i] += weight * term[i];
        }
    }

    private void scale(double[] vector, double factor) {
        for (int i = 0; i < size; i++) {
            vector[i] *= factor;
        }
    }
}
