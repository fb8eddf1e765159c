package org.sisnet.simulation.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Statistics of values that are evenly spaced in time: their mean and correlation time, and tests for drift and
 * oscillation.
 */
public final class TimeSeries {
    /** With fewer independent samples than this, a standard error cannot be estimated. */
    public static final double FEWEST_SAMPLES = 15;

    private static final double DRIFT_IN_ERRORS = 5;

    /**
     * A series oscillates if its autocorrelation falls below minus this value, and at a longer lag rises above plus
     * this value.
     */
    private static final double OSCILLATION_CORRELATION = 0.4;

    private TimeSeries() {}

    /**
     * The integrated autocorrelation time τ = ½ + Σ c(lag), in steps of the series, where c is the autocorrelation and
     * the sum is over lags from 1. A series of length T holds about T/2τ independent samples. The sum is cut off where
     * noise takes over, by the initial monotone sequence of Geyer (1992, Sec. 3.3). The result is at least ½, the value
     * for independent terms.
     */
    public static double correlationTime(double[] series) {
        double mean = mean(series);
        double variance = autocovariance(series, mean, 0);
        if (variance == 0) {
            return 0.5;
        }
        double sum = 0;
        double pair = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < series.length && pair > 0; lag += 2) {
            pair = Math.min(pair, autocovariance(series, mean, lag) + autocovariance(series, mean, lag + 1));
            sum += Math.max(0, pair);
        }
        return Math.max(0.5, sum / variance - 0.5);
    }

    /**
     * Whether the mean of the first quarter differs from that of the rest by more than five standard errors. The error
     * is estimated from the rest alone, because a transient in the first quarter would widen it enough to hide the
     * drift.
     */
    public static boolean drifts(double[] series) {
        Drift drift = drift(series, 4);
        return Math.abs(drift.difference()) > DRIFT_IN_ERRORS * drift.error();
    }

    /** The mean of the first part of a series minus the mean of the rest, and the standard error of that difference. */
    public record Drift(double difference, double error) {}

    /** Cuts a series into equal parts, and compares the first with all the others together. */
    public static Drift drift(double[] series, int parts) {
        double[] rest = Arrays.copyOfRange(series, series.length / parts, series.length);
        // The first part is shorter, so its mean has (parts − 1) times the variance of the rest's mean. The two
        // variances add.
        return new Drift(
                mean(Arrays.copyOf(series, series.length / parts)) - mean(rest),
                Math.sqrt(parts * varianceOfMean(rest)));
    }

    /** The square of the mean's standard error. */
    public static double varianceOfMean(double[] series) {
        return 2 * correlationTime(series) * autocovariance(series, mean(series), 0) / series.length;
    }

    /**
     * The mean. It sums differences from the first term, so that the mean of a constant series is exact and its
     * variance is 0.
     */
    public static double mean(double[] series) {
        double sum = 0;
        for (double term : series) {
            sum += term - series[0];
        }
        return series[0] + sum / series.length;
    }

    /** The autocovariance about a given mean. At lag 0 it is the variance. */
    public static double autocovariance(double[] series, double mean, int lag) {
        double sum = 0;
        for (int i = lag; i < series.length; i++) {
            sum += (series[i] - mean) * (series[i - lag] - mean);
        }
        return sum / series.length;
    }

    /** Whether a series rises and falls with a steady period, which is at most a quarter of its length. */
    public static boolean oscillates(double[] series) {
        double mean = mean(series);
        double swing = OSCILLATION_CORRELATION * products(series, mean, 0);
        boolean reversed = false;
        for (int lag = 1; lag <= series.length / 4; lag++) {
            double covariance = products(series, mean, lag);
            if (reversed && covariance > swing) {
                return true;
            }
            reversed |= covariance < -swing;
        }
        return false;
    }

    private static double products(double[] series, double mean, int lag) {
        return IntStream.range(lag, series.length)
                .mapToDouble(i -> (series[i] - mean) * (series[i - lag] - mean))
                .sum();
    }
}
