package org.sisnet.simulation;

import java.util.List;
import org.sisnet.simulation.internal.statistics.Average;

/**
 * A simulated value with its standard error.
 *
 * @param value the value; NaN where it does not apply
 * @param error its standard error; NaN if it cannot be estimated from one run
 * @param weight how much the value counts when a {@link Pool} averages several runs. For a ratio, this is the
 *     denominator
 */
public record Estimate(double value, double error, double weight) {
    /** Stands for a quantity that does not apply, such as a mean over no nodes. */
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, 0);

    /** An estimate of weight 1, so that all runs count equally in a {@link Pool}. */
    public static Estimate of(double value, double error) {
        return new Estimate(value, error, 1);
    }

    /** A ratio of two counts that were taken once, so that its error is unknown. */
    static Estimate ratio(double numerator, double denominator) {
        return from(Average.ratio(numerator, denominator));
    }

    static Estimate from(Average average) {
        return average.equals(Average.NONE) ? NONE : new Estimate(average.value(), average.error(), average.weight());
    }

    static List<Estimate> from(List<Average> averages) {
        return averages.stream().map(Estimate::from).toList();
    }

    Average toAverage() {
        return new Average(value, error, weight);
    }
}
