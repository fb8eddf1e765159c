package org.sisnet.theory.internal.core;

import java.util.Arrays;
import org.sisnet.numerics.steady.Roots;

/**
 * An interval of time over which a smooth curve is replaced by a polynomial. The polynomial takes the curve's values at
 * the Chebyshev points, which crowd towards the ends so that errors in the values are hardly magnified.
 */
record ChebyshevWindow(double from, double to) {
    private static final int DEGREE = 12;

    /** The number of {@link #times}. */
    static final int POINTS = DEGREE + 1;

    /** The slope is tested for a change of sign in this many equal parts of the window. */
    private static final int PARTS = 64;

    private static final double ROOT_WIDTH = 1e-15;

    /** A point of a curve. */
    record Top(double time, double height) {}

    /** The times at which the curve is needed, from the last to the first. */
    double[] times() {
        double[] times = new double[POINTS];
        Arrays.setAll(times, i -> timeAt(StrictMath.cos(Math.PI * i / DEGREE)));
        return times;
    }

    /** Maps −1..1 onto the window. */
    private double timeAt(double x) {
        return x >= 1 ? to : Math.min(to, from + (to - from) * (x + 1) / 2);
    }

    /** The highest point of the polynomial that has these values at the {@link #times}. */
    Top top(double[] values) {
        // Subtracting one value keeps the digits of a curve that is nearly level.
        double base = values[DEGREE / 2];
        double[] series = new double[POINTS];
        for (int order = 0; order < POINTS; order++) {
            for (int i = 0; i < POINTS; i++) {
                double weight = (i % DEGREE == 0 ? 1.0 : 2.0) / (order % DEGREE == 0 ? 2 * DEGREE : DEGREE);
                series[order] += weight * (values[i] - base) * StrictMath.cos(Math.PI * order * i / DEGREE);
            }
        }
        double[] slope = derivative(series);
        Top top = values[0] > values[DEGREE] ? new Top(to, values[0]) : new Top(from, values[DEGREE]);
        for (int part = 0; part < PARTS; part++) {
            double left = 2.0 * part / PARTS - 1;
            double right = 2.0 * (part + 1) / PARTS - 1;
            if (sum(slope, left) > 0 && sum(slope, right) <= 0) {
                double x = Roots.between(at -> sum(slope, at), left, right, ROOT_WIDTH);
                double height = base + sum(series, x);
                top = height >= top.height() ? new Top(timeAt(x), height) : top;
            }
        }
        return top;
    }

    private static double[] derivative(double[] series) {
        double[] slope = new double[POINTS + 1];
        for (int order = DEGREE; order > 0; order--) {
            slope[order - 1] = slope[order + 1] + 2 * order * series[order];
        }
        slope[0] /= 2;
        return slope;
    }

    /** Sums a Chebyshev series by Clenshaw's recurrence. */
    private static double sum(double[] series, double x) {
        double last = 0;
        double beforeLast = 0;
        for (int order = series.length - 1; order > 0; order--) {
            double next = series[order] + 2 * x * last - beforeLast;
            beforeLast = last;
            last = next;
        }
        return series[0] + x * last - beforeLast;
    }
}
