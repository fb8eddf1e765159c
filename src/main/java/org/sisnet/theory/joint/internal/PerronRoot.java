package org.sisnet.theory.joint.internal;

import java.util.Arrays;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.LinearOperator;

/**
 * The largest eigenvalue of a matrix M with positive entries, by the inverse iteration of Noda (1971). For any positive
 * vector v, that eigenvalue lies between the least and the greatest of the ratios (Mv)_i/v_i. The iteration ends when
 * those two meet, which proves the result. EJML's eigensolvers do not serve, because they lose the tiny entries of the
 * eigenvector, and rare hubs make those matter.
 */
final class PerronRoot {
    private static final double TOLERANCE = 2e-14;
    private static final int MAX_STEPS = 200;

    /**
     * Each solve comes after this many products with the matrix. They are far cheaper, and they settle the entries that
     * merely follow the others.
     */
    private static final int PRODUCTS = 8;

    /** The shift of the inverse iteration lies above the greatest ratio by this share. */
    private static final double MARGIN = 1e-15;

    private PerronRoot() {}

    /**
     * Returns the eigenvalue. It starts from a positive vector, and leaves there the eigenvector with the largest entry
     * 1.
     */
    static double root(double[][] matrix, double[] vector) {
        for (int step = 0; step < MAX_STEPS; step++) {
            for (int product = 0; product < PRODUCTS; product++) {
                multiply(vector, ratios(matrix, vector));
            }
            double[] ratios = ratios(matrix, vector);
            double high = Arrays.stream(ratios).max().orElseThrow();
            double low = Arrays.stream(ratios).min().orElseThrow();
            if (high - low <= TOLERANCE * high) {
                return (high + low) / 2;
            }
            multiply(vector, inverseStep(matrix, vector, ratios, high * (1 + MARGIN)));
        }
        throw new ConvergenceException("the leading eigenvalue of the joint degrees was not found");
    }

    private static double[] ratios(double[][] matrix, double[] vector) {
        double[] ratios = new double[vector.length];
        Arrays.setAll(ratios, i -> LinearOperator.dot(matrix[i], vector) / vector[i]);
        return ratios;
    }

    private static void multiply(double[] vector, double[] factors) {
        Arrays.setAll(vector, i -> vector[i] * factors[i]);
        double largest = Arrays.stream(vector).max().orElseThrow();
        Arrays.setAll(vector, i -> vector[i] / largest);
    }

    /**
     * Solves (shift − B) y = 1, where B_ij = M_ij v_j/v_i, so that y_i is the factor by which v_i must change. Each
     * pivot is found from the sum of its row, so that nothing is subtracted (Grassmann, Taksar and Heyman 1985).
     */
    private static double[] inverseStep(double[][] matrix, double[] vector, double[] ratios, double shift) {
        int n = vector.length;
        double[][] b = new double[n][n];
        double[] slack = new double[n];
        double[] y = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                b[i][j] = matrix[i][j] * vector[j] / vector[i];
            }
            slack[i] = shift - ratios[i];
            y[i] = 1;
        }
        for (int last = n - 1; last >= 0; last--) {
            double[] top = b[last];
            top[last] = slack[last] + Arrays.stream(top, 0, last).sum();
            for (int i = 0; i < last; i++) {
                double[] row = b[i];
                double factor = row[last] / top[last];
                for (int j = 0; j < last; j++) {
                    row[j] += factor * top[j];
                }
                slack[i] += factor * slack[last];
                y[i] += factor * y[last];
            }
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                y[i] += b[i][j] * y[j];
            }
            y[i] /= b[i][i];
        }
        return y;
    }
}
