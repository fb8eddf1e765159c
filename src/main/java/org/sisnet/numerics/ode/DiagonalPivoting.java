package org.sisnet.numerics.ode;

import java.util.Arrays;

/**
 * Gaussian elimination that takes the largest remaining diagonal entry as its pivot. The diagonal does not depend on
 * the units of the unknowns, so a tiny unknown keeps its relative accuracy beside a large one. EJML exchanges rows, which
 * mixes the rounding errors of the two.
 */
final class DiagonalPivoting {
    private final int size;
    private final int[] order;
    private double[] matrix = new double[0];

    DiagonalPivoting(int size) {
        this.size = size;
        this.order = new int[size];
    }

    /** Factors a matrix, given row by row, in place. */
    void factor(double[] rows) {
        matrix = rows;
        Arrays.setAll(order, i -> i);
        for (int step = 0; step < size; step++) {
            int best = step;
            for (int i = step + 1; i < size; i++) {
                best = Math.abs(at(i, i)) > Math.abs(at(best, best)) ? i : best;
            }
            int pivot = order[best];
            order[best] = order[step];
            order[step] = pivot;
            for (int i = step + 1; i < size; i++) {
                double factor = at(i, step) / at(step, step);
                matrix[order[i] * size + pivot] = factor;
                for (int j = step + 1; j < size; j++) {
                    matrix[order[i] * size + order[j]] -= factor * at(step, j);
                }
            }
        }
    }

    void solve(double[] right, double[] solution) {
        for (int i = 0; i < size; i++) {
            double sum = right[order[i]];
            for (int j = 0; j < i; j++) {
                sum -= at(i, j) * solution[order[j]];
            }
            solution[order[i]] = sum;
        }
        for (int i = size - 1; i >= 0; i--) {
            double sum = solution[order[i]];
            for (int j = i + 1; j < size; j++) {
                sum -= at(i, j) * solution[order[j]];
            }
            solution[order[i]] = sum / at(i, i);
        }
    }

    /** An entry, with rows and columns counted in the order of their elimination. */
    private double at(int row, int column) {
        return matrix[order[row] * size + order[column]];
    }
}
