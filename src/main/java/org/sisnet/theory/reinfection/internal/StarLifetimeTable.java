package org.sisnet.theory.reinfection.internal;

import java.util.function.IntToDoubleFunction;
import org.sisnet.network.DegreeDistribution;

/**
 * The logarithm of the lifetime of a star, for every degree of a network.
 *
 * <p>One exact lifetime takes O(k) steps, so all of them would take O(k_max²). A long run of degrees is therefore
 * interpolated by a polynomial through a few exact values, called knots. The polynomial is checked against further
 * exact values, and the run is halved if it misses them. The polynomial is evaluated in barycentric form. Hipparchus
 * lacks that form, and its Newton form is unstable with this many knots.
 */
final class StarLifetimeTable {
    private static final int KNOTS = 14;
    private static final int SHORTEST_RUN = 100;
    private static final double TOLERANCE = 2e-12;

    private final DegreeDistribution degrees;
    private final IntToDoubleFunction exact;
    private final double[] logs;

    private StarLifetimeTable(DegreeDistribution degrees, IntToDoubleFunction exact) {
        this.degrees = degrees;
        this.exact = exact;
        this.logs = new double[degrees.classes()];
    }

    static double[] logs(DegreeDistribution degrees, LifetimeFormula lifetime, double lambda) {
        StarLifetimeTable all = new StarLifetimeTable(degrees, k -> lifetime.compute(k, lambda));
        if (lifetime == LifetimeFormula.EXACT) {
            all.fill(0, degrees.classes());
        } else {
            all.compute(0, degrees.classes());
        }
        return all.logs;
    }

    private void compute(int from, int to) {
        for (int c = from; c < to; c++) {
            logs[c] = exact.applyAsDouble(degrees.degree(c));
        }
    }

    private void fill(int from, int to) {
        if (to - from < SHORTEST_RUN) {
            compute(from, to);
        } else if (degrees.degree(to - 1) > 2L * degrees.degree(from) + 2 || !interpolate(from, to)) {
            fill(from, (from + to) / 2);
            fill((from + to) / 2, to);
        }
    }

    private boolean interpolate(int from, int to) {
        int low = degrees.degree(from);
        int width = degrees.degree(to - 1) - low;
        int[] knots = new int[KNOTS];
        double[] values = new double[KNOTS];
        double[] weights = new double[KNOTS];
        for (int i = 0; i < KNOTS; i++) {
            // Chebyshev points, moved to whole degrees.
            knots[i] = low + (int) Math.round(width * (1 - StrictMath.cos(Math.PI * i / (KNOTS - 1))) / 2);
            values[i] = exact.applyAsDouble(knots[i]);
        }
        for (int i = 0; i < KNOTS; i++) {
            weights[i] = 1;
            for (int j = 0; j < KNOTS; j++) {
                weights[i] *= i == j ? 1 : (double) width / (knots[i] - knots[j]);
            }
        }
        for (int gap : new int[] {1, KNOTS / 2, KNOTS - 2}) {
            int k = (knots[gap - 1] + knots[gap]) / 2;
            double value = exact.applyAsDouble(k);
            if (!(Math.abs(barycentric(knots, values, weights, k) - value) <= TOLERANCE * Math.max(1, value))) {
                return false;
            }
        }
        for (int c = from; c < to; c++) {
            logs[c] = barycentric(knots, values, weights, degrees.degree(c));
        }
        return true;
    }

    private static double barycentric(int[] knots, double[] values, double[] weights, int k) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < KNOTS; i++) {
            if (k == knots[i]) {
                return values[i];
            }
            double weight = weights[i] / (k - knots[i]);
            sum += weight * values[i];
            total += weight;
        }
        return sum / total;
    }
}
