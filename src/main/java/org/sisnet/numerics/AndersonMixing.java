package org.sisnet.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * Speeds up the fixed-point iteration x ← g(x) of positive unknowns (Anderson 1965). The next x is the linear
 * combination of recent iterates that has the least residual g(x) − x, relative to x. Hipparchus has no fixed-point
 * solver.
 */
public final class AndersonMixing {
    private static final int MAX_DEPTH = 24;
    private static final int MIN_DEPTH = 5;
    private static final long HISTORY_BYTES = 1_500_000_000;

    /**
     * A plain step, which uses no history, adds this fraction of the residual to x. A value below 1 damps the
     * oscillation that the iteration has on bipartite graphs.
     */
    private static final double DAMPING = 0.8;

    /** No unknown moves further than this factor from where a plain step would take it, so all stay positive. */
    private static final double MAX_FACTOR_FROM_PLAIN_STEP = 4;

    /** Residuals are weighted by 1/x². The weights are updated once an unknown has changed by this factor. */
    private static final double REWEIGHT_FACTOR = 2;

    private static final double RIDGE = 1e-13;

    /**
     * If the residual has not reached a new minimum for this many steps, the history is dropped and a few plain steps
     * follow.
     */
    private static final int MAX_STEPS_WITHOUT_PROGRESS = 60;

    private static final int PLAIN_STEPS = 10;

    private final int depth;
    private final List<double[]> residualChanges = new ArrayList<>();
    private final List<double[]> stepChanges = new ArrayList<>();
    private final double[][] products;
    private final double[] weights;
    private final double[] lastResidual;
    private final double[] lastStep;
    private int steps;
    private int plainUntil;
    private int bestAt;
    private double best;

    public AndersonMixing(int size) {
        depth = depth(size);
        products = new double[depth][depth];
        weights = new double[size];
        lastResidual = new double[size];
        lastStep = new double[size];
        restart();
    }

    private static int depth(long size) {
        return (int) Math.max(MIN_DEPTH, Math.min(MAX_DEPTH, HISTORY_BYTES / (2 * Double.BYTES * Math.max(1, size))));
    }

    /** Returns the peak memory in bytes, for this many unknowns. */
    public static long bytes(long size) {
        return Double.BYTES * size * (2 * depth(size) + 3);
    }

    /** The largest |g(x)/x − 1|. */
    public static double residual(double[] x, double[] image) {
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            largest = Math.max(largest, Math.abs(image[i] / x[i] - 1));
        }
        return largest;
    }

    /** Forgets the history, as is needed when g changes. */
    public void restart() {
        residualChanges.clear();
        stepChanges.clear();
        steps = 0;
        plainUntil = 1;
        bestAt = 0;
        best = Double.POSITIVE_INFINITY;
    }

    /** Replaces x by the next iterate, given g(x). */
    public void step(double[] x, double[] image) {
        double norm = 0;
        for (int i = 0; i < x.length; i++) {
            norm += (image[i] / x[i] - 1) * (image[i] / x[i] - 1);
        }
        if (norm < best) {
            best = norm;
            bestAt = steps;
        } else if (steps - bestAt > MAX_STEPS_WITHOUT_PROGRESS) {
            restart();
            plainUntil = PLAIN_STEPS;
        }
        remember(x, image, steps++ >= plainUntil);
        System.arraycopy(lastStep, 0, x, 0, x.length);
        double[] shares = shares();
        for (int j = 0; j < shares.length; j++) {
            double[] change = stepChanges.get(j);
            for (int i = 0; i < x.length; i++) {
                x[i] -= shares[j] * change[i];
            }
        }
        for (int i = 0; i < x.length; i++) {
            x[i] = Math.max(
                    lastStep[i] / MAX_FACTOR_FROM_PLAIN_STEP, Math.min(lastStep[i] * MAX_FACTOR_FROM_PLAIN_STEP, x[i]));
        }
    }

    private void remember(double[] x, double[] image, boolean differences) {
        boolean full = residualChanges.size() == depth;
        double[] residualChange = full ? residualChanges.remove(0) : new double[x.length];
        double[] stepChange = full ? stepChanges.remove(0) : new double[x.length];
        boolean stale = false;
        for (int i = 0; i < x.length; i++) {
            double residual = image[i] - x[i];
            double step = x[i] + DAMPING * residual;
            residualChange[i] = residual - lastResidual[i];
            stepChange[i] = step - lastStep[i];
            lastResidual[i] = residual;
            lastStep[i] = step;
            double scaled = weights[i] * x[i] * x[i];
            stale |= scaled > REWEIGHT_FACTOR * REWEIGHT_FACTOR || scaled < 1 / (REWEIGHT_FACTOR * REWEIGHT_FACTOR);
        }
        if (stale) {
            Arrays.setAll(weights, i -> 1 / (x[i] * x[i]));
        }
        if (differences) {
            residualChanges.add(residualChange);
            stepChanges.add(stepChange);
            updateProducts(full, stale);
        }
    }

    private void updateProducts(boolean shifted, boolean all) {
        int size = residualChanges.size();
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                if (all || row == size - 1) {
                    products[row][column] = product(residualChanges.get(row), residualChanges.get(column));
                } else if (shifted) {
                    products[row][column] = products[row + 1][column + 1];
                }
            }
        }
    }

    private double product(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }

    /** The least-squares coefficients, from the normal equations with their diagonal scaled to 1. */
    private double[] shares() {
        int size = residualChanges.size();
        if (size == 0) {
            return new double[0];
        }
        double[] scales = new double[size];
        Arrays.setAll(scales, j -> products[j][j] > 0 ? 1 / Math.sqrt(products[j][j]) : 0);
        RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
        double[] right = new double[size];
        for (int row = 0; row < size; row++) {
            right[row] = scales[row] * product(residualChanges.get(row), lastResidual);
            for (int column = 0; column < size; column++) {
                matrix.setEntry(
                        row,
                        column,
                        row == column
                                ? 1 + RIDGE
                                : scales[row]
                                        * scales[column]
                                        * products[Math.max(row, column)][Math.min(row, column)]);
            }
        }
        double[] shares = new QRDecomposition(matrix)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
        Arrays.setAll(shares, j -> shares[j] * scales[j]);
        return shares;
    }
}
