package org.sisnet.simulation.internal.statistics;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Estimates standard errors from correlated time series, by the block jackknife (Künsch 1989). A series is cut into
 * blocks that are long enough to be nearly independent. The estimate is repeated with each block left out in turn, and
 * the scatter of those values gives the error. For a plain mean, this is the method of batch means. Hipparchus has
 * neither this nor an autocorrelation time.
 *
 * @param blocks how many blocks a series is cut into
 * @param inflation the factor by which the error is widened, so that ±2 errors is a 95% interval
 */
public record BlockJackknife(int blocks, double inflation) {
    /**
     * The largest number of blocks. The length of every series must be a multiple of it, so that the blocks are equal.
     */
    public static final int MOST_BLOCKS = 48;

    private static final int[] FEWER_BLOCKS = {24, 16, 12, 8};

    private static final double CORRELATION_TIMES_PER_BLOCK = 16;
    private static final double WINDOWS_PER_BLOCK = 8;

    /** The probability that a standard normal variable is below 2. */
    private static final double TWO_SIGMA = 0.9772498680518208;

    /**
     * Chooses as many blocks as possible, between 8 and 48, such that each is 16 correlation times and 8 windows long.
     * If none of the choices achieves that, it takes 8.
     *
     * @param correlation the correlation time, as a fraction of the whole series
     * @param window any other time over which the series is known to have memory, such as the span of a restart history
     *     or the time to rewire an edge, as a fraction of the whole series
     */
    public static BlockJackknife choose(double correlation, double window) {
        int blocks = MOST_BLOCKS;
        for (int fewer : FEWER_BLOCKS) {
            if (blocks * Math.max(CORRELATION_TIMES_PER_BLOCK * correlation, WINDOWS_PER_BLOCK * window) > 1) {
                blocks = fewer;
            }
        }
        // Neighbouring blocks are correlated, so their scatter is too small. If correlations decay as exp(−t/τ), b
        // blocks of total length T miss a fraction (b + 1)τ/T of the variance.
        double missed = Math.min(0.5, (blocks + 1) * correlation);
        return new BlockJackknife(blocks, studentFactor(blocks) / Math.sqrt(1 - missed));
    }

    /** The jackknife with the fewest blocks that are ever used, and so the longest. */
    public static BlockJackknife fewestBlocks() {
        int blocks = FEWER_BLOCKS[FEWER_BLOCKS.length - 1];
        return new BlockJackknife(blocks, studentFactor(blocks));
    }

    /**
     * An error that comes from the scatter of only a few values is itself uncertain. This factor, from Student's t
     * distribution, widens it so that ±2 errors is a 95% interval.
     */
    public static double studentFactor(int values) {
        return new TDistribution(values - 1).inverseCumulativeProbability(TWO_SIGMA) / 2;
    }

    /** The ratio of the means of two series. Its weight is the mean of the denominator. */
    public Average ratio(double[] numerator, double[] denominator) {
        double weight = TimeSeries.mean(denominator);
        if (weight == 0) {
            return Average.NONE;
        }
        // The jackknife's correction of the bias is not applied. Pooling the plain ratios of many runs gives the ratio
        // of their totals, whose bias vanishes without it.
        double error =
                estimate(means -> means[0] / means[1], numerator, denominator).error();
        return new Average(TimeSeries.mean(numerator) / weight, error, weight);
    }

    /**
     * Estimates a function of the means of several series, and subtracts the jackknife's estimate of its bias. The
     * result is NaN if leaving out one block makes the function undefined.
     */
    public Average estimate(ToDoubleFunction<double[]> function, double[]... series) {
        double[][] without =
                Arrays.stream(series).map(this::meansWithoutEachBlock).toArray(double[][]::new);
        double[] values = new double[blocks];
        Arrays.setAll(
                values,
                block -> function.applyAsDouble(Arrays.stream(without)
                        .mapToDouble(means -> means[block])
                        .toArray()));
        double mean = TimeSeries.mean(values);
        double error = inflation * Math.sqrt((blocks - 1) * TimeSeries.autocovariance(values, mean, 0));
        double whole = function.applyAsDouble(
                Arrays.stream(series).mapToDouble(TimeSeries::mean).toArray());
        return Average.of(whole + (blocks - 1) * (whole - mean), error);
    }

    private double[] meansWithoutEachBlock(double[] series) {
        int length = series.length / blocks;
        double[] sums = new double[blocks];
        for (int i = 0; i < series.length; i++) {
            sums[i / length] += series[i];
        }
        double total = Arrays.stream(sums).sum();
        return Arrays.stream(sums)
                .map(sum -> (total - sum) / (series.length - length))
                .toArray();
    }
}
