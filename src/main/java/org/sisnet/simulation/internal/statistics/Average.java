package org.sisnet.simulation.internal.statistics;

/**
 * A measured average, as the internal packages pass it around. The supported API turns it into an {@code Estimate}, which
 * they cannot use themselves without forming a cycle of packages.
 *
 * @param value the average; NaN where it does not apply
 * @param error its standard error; NaN where one run cannot tell
 * @param weight how much it counts in a mean over several runs. For a ratio, this is the denominator
 */
public record Average(double value, double error, double weight) {
    /** Stands for a quantity that does not apply. */
    public static final Average NONE = new Average(Double.NaN, Double.NaN, 0);

    /** An average that counts as much as that of any other run. */
    public static Average of(double value, double error) {
        return new Average(value, error, 1);
    }

    /** A ratio of two counts that were taken once, so that its error is unknown. */
    public static Average ratio(double numerator, double denominator) {
        return denominator == 0 ? NONE : new Average(numerator / denominator, Double.NaN, denominator);
    }
}
