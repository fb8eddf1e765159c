package org.sisnet.simulation.internal.peak;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The maximum of a noisy curve, from a polynomial fitted to evenly spaced points between −1 and 1.
 *
 * <p>A parabola would misplace a lopsided peak, so a quintic is tried first. If the noise leaves it without a clear
 * maximum, a cubic is tried, and then a parabola. The error combines the noise with an allowance for the shape of the
 * curve, which is judged from how far the result is from that of the next simpler polynomial.
 */
public record PeakFit(Fitted position, Fitted height) {
    /** A fitted number and its standard error. */
    public record Fitted(double value, double error) {}

    /** The number of points at which a polynomial is searched for its maximum. */
    private static final int GRID = 400;

    /** A maximum farther from the centre than this is too near the end of the points to be trusted. */
    private static final double FARTHEST_TOP = 0.8;

    /** A maximum is clear only if the curvature there exceeds this many of its own standard errors. */
    private static final double LEAST_CURVATURE_IN_ERRORS = 3;

    /** The allowance for the shape is at least this fraction of the difference from the next simpler fit. */
    private static final double REMAINING_SHARE = 0.75;

    // Noise can hide that a peak is lopsided, so these constants set a minimum for the allowance. They were chosen so
    // that the error bars cover the true position of test peaks with one tail three times as high as the other.
    private static final double CUBIC_BIAS = 0.06;
    private static final double NOISE_BIAS = 0.2;
    private static final double PARABOLA_BIAS = 0.2;

    /** Fits the maximum. The result is empty if the points show no clear maximum well inside the interval. */
    public static Optional<PeakFit> of(double[] values, double[] errors) {
        Optional<PeakFit> parabola = fit(2, values, errors);
        Optional<PeakFit> cubic = fit(3, values, errors);
        // Noisier points come from a deeper window, over which even a quintic flattens the peak. The minimum allowance
        // therefore grows with the noise.
        double bias = Math.min(NOISE_BIAS, Arrays.stream(errors).average().orElseThrow());
        return fit(5, values, errors)
                .flatMap(quintic -> cubic.map(simpler -> quintic.widened(simpler, bias)))
                .or(() -> cubic.map(fit -> fit.widened(parabola.orElse(fit), bias + CUBIC_BIAS)))
                .or(() -> parabola.map(fit -> fit.widened(fit, bias + PARABOLA_BIAS)));
    }

    /** The position, between −1 and 1, of point i among n evenly spaced points. */
    public static double abscissa(int i, int n) {
        return 2.0 * i / (n - 1) - 1;
    }

    private PeakFit widened(PeakFit simpler, double bias) {
        return new PeakFit(widened(position, simpler.position, bias), widened(height, simpler.height, bias));
    }

    private static Fitted widened(Fitted estimate, Fitted simpler, double bias) {
        double form = Math.max(bias, REMAINING_SHARE * Math.abs(estimate.value() - simpler.value()));
        return new Fitted(estimate.value(), StrictMath.hypot(estimate.error(), form));
    }

    private static Optional<PeakFit> fit(int degree, double[] values, double[] errors) {
        int n = values.length;
        RealMatrix design = MatrixUtils.createRealMatrix(n, degree + 1);
        RealVector data = new ArrayRealVector(n);
        for (int i = 0; i < n; i++) {
            // A run's error is correlated with its value, so weighting by it would bias the fit. Averaging it with the
            // errors of the two neighbouring points weakens that correlation.
            double error = (errors[Math.max(i - 1, 0)] + errors[i] + errors[Math.min(i + 1, n - 1)]) / 3;
            design.setRowVector(i, powers(abscissa(i, n), degree, 0).mapDivide(error));
            data.setEntry(i, values[i] / error);
        }
        RealMatrix inverse = MatrixUtils.inverse(design.transposeMultiply(design));
        RealVector coefficients = inverse.operate(design.preMultiply(data));
        RealVector residuals = design.operate(coefficients).subtract(data);
        // If the points scatter more than their errors explain, the fit's errors are widened to match. They are never
        // narrowed.
        RealMatrix covariance = inverse.scalarMultiply(Math.max(1, residuals.dotProduct(residuals) / (n - degree - 1)));
        double top = 0;
        double height = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < GRID; i++) {
            double value = powers(abscissa(i, GRID), degree, 0).dotProduct(coefficients);
            if (value > height) {
                height = value;
                top = abscissa(i, GRID);
            }
        }
        double curvature = -powers(top, degree, 2).dotProduct(coefficients);
        if (Math.abs(top) > FARTHEST_TOP || !(curvature > 0)) {
            return Optional.empty();
        }
        top += powers(top, degree, 1).dotProduct(coefficients) / curvature;
        // An error in the slope shifts the maximum by that error divided by the curvature.
        double error = deviation(powers(top, degree, 1), covariance) / curvature;
        if (!(curvature > LEAST_CURVATURE_IN_ERRORS * deviation(powers(top, degree, 2), covariance))) {
            return Optional.empty();
        }
        return Optional.of(new PeakFit(
                new Fitted(top, error), new Fitted(height, deviation(powers(top, degree, 0), covariance))));
    }

    private static double deviation(RealVector row, RealMatrix covariance) {
        return Math.sqrt(covariance.operate(row).dotProduct(row));
    }

    /**
     * The values at x of a given derivative of 1, x, x² and so on. Their dot product with the coefficients is that
     * derivative of the polynomial.
     */
    private static RealVector powers(double x, int degree, int derivative) {
        RealVector row = new ArrayRealVector(degree + 1);
        for (int p = derivative; p <= degree; p++) {
            double term = 1;
            for (int j = 0; j < p; j++) {
                term *= j < derivative ? p - j : x;
            }
            row.setEntry(p, term);
        }
        return row;
    }
}
