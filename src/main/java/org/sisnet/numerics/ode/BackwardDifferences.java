package org.sisnet.numerics.ode;

import java.util.Arrays;

/**
 * The polynomial through a solution's last states at equal steps, as backward differences ∇^j y (Shampine and Reichelt
 * 1997, section 2). Loops go block by block, so that each vector is read from memory once.
 */
final class BackwardDifferences {
    static final int MAX_ORDER = 5;
    private static final int BLOCK = 512;

    /**
     * Row j holds ∇^j y. There are two more rows than the polynomial needs, which estimate the error at its order and
     * at the next.
     */
    private final double[][] rows;

    private final int size;

    /** Starts from the straight line through a state with the given slope, for steps of length h. */
    BackwardDifferences(double[] state, double[] slope, double h) {
        this.size = state.length;
        this.rows = new double[MAX_ORDER + 3][size];
        System.arraycopy(state, 0, rows[0], 0, size);
        Arrays.setAll(rows[1], i -> h * slope[i]);
    }

    /** ∇^j y at the last state. */
    double[] row(int j) {
        return rows[j];
    }

    /** γ_k = 1 + 1/2 + … + 1/k. */
    static double harmonic(int order) {
        return order == 0 ? 0 : harmonic(order - 1) + 1.0 / order;
    }

    /** Writes the polynomial one step ahead, Σ_j ∇^j y, and h times its slope there, Σ_j γ_j ∇^j y. */
    void predict(int order, double[] value, double[] slope) {
        for (int from = 0; from < size; from += BLOCK) {
            int to = Math.min(size, from + BLOCK);
            System.arraycopy(rows[0], from, value, from, to - from);
            Arrays.fill(slope, from, to, 0);
            for (int j = 1; j <= order; j++) {
                add(1, rows[j], value, from, to);
                add(harmonic(j), rows[j], slope, from, to);
            }
        }
    }

    /** Moves one step on, to the prediction plus a correction. */
    void advance(int order, double[] correction) {
        double[] last = rows[order + 1];
        double[] beyond = rows[order + 2];
        for (int from = 0; from < size; from += BLOCK) {
            int to = Math.min(size, from + BLOCK);
            for (int i = from; i < to; i++) {
                beyond[i] = correction[i] - last[i];
                last[i] = correction[i];
            }
            for (int j = order; j >= 0; j--) {
                add(1, rows[j + 1], rows[j], from, to);
            }
        }
    }

    /** Writes the polynomial at x steps from the last state. */
    void interpolate(int order, double x, double[] value) {
        System.arraycopy(rows[0], 0, value, 0, size);
        for (int j = 1; j <= order; j++) {
            add(basis(j, x), rows[j], value, 0, size);
        }
    }

    /**
     * Rewrites the differences of the same polynomial for a step that is {@code factor} times as long. This works in
     * place, because a new difference needs only the old ones of the same or a higher order.
     */
    void rescale(int order, double factor) {
        double[][] weights = new double[order + 1][order + 1];
        for (int j = 1; j <= order; j++) {
            for (int old = j; old <= order; old++) {
                for (int back = 1; back <= j; back++) {
                    weights[j][old] += basis(back, -j) * basis(old, -back * factor);
                }
            }
        }
        for (int from = 0; from < size; from += BLOCK) {
            int to = Math.min(size, from + BLOCK);
            for (int j = 1; j <= order; j++) {
                double[] row = rows[j];
                double own = weights[j][j];
                for (int i = from; i < to; i++) {
                    row[i] *= own;
                }
                for (int old = j + 1; old <= order; old++) {
                    add(weights[j][old], rows[old], row, from, to);
                }
            }
        }
    }

    /** Returns Newton's basis polynomial x(x + 1)…(x + j − 1)/j!. */
    private static double basis(int j, double x) {
        return j == 0 ? 1 : basis(j - 1, x) * (x + j - 1) / j;
    }

    private static void add(double weight, double[] term, double[] sum, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += weight * term[i];
        }
    }
}
