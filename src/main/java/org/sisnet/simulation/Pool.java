package org.sisnet.simulation;

/**
 * Averages independent estimates of one quantity, such as those of several runs, by their weights. It keeps only
 * running sums, so its memory does not grow.
 *
 * <p>The weight of a ratio is its denominator, so the pool of several ratios is the total of their numerators over the
 * total of their denominators. With many runs this tends to the ratio of the expected values, which the plain mean of
 * the ratios does not.
 */
public final class Pool {
    private long count;
    private double firstValue = Double.NaN;
    private double weights;
    private double deviations;
    private double squaredWeights;
    private double crossed;
    private double squares;
    private double ownVariances;

    /** An empty pool. */
    public Pool() {}

    /** Adds an estimate. One of weight 0 changes nothing. */
    public Pool add(Estimate estimate) {
        double weight = estimate.weight();
        if (weight > 0) {
            // The sums are of deviations from the first value, so that a small spread is not lost to rounding.
            if (count++ == 0) {
                firstValue = estimate.value();
            }
            double deviation = weight * (estimate.value() - firstValue);
            weights += weight;
            deviations += deviation;
            squaredWeights += weight * weight;
            crossed += weight * deviation;
            squares += deviation * deviation;
            ownVariances += weight * estimate.error() * weight * estimate.error();
        }
        return this;
    }

    /**
     * The weighted mean. Its error is estimated in two ways, and the larger is taken. One uses the scatter between the
     * estimates (by the delta method), which can be small by chance if they are few. The other combines the estimates'
     * own errors, which leave out the differences between networks.
     */
    public Estimate estimate() {
        if (count == 0) {
            return Estimate.NONE;
        }
        double shift = deviations / weights;
        double variance = ownVariances;
        if (count > 1) {
            double scatter = Math.max(0, squares - 2 * shift * crossed + shift * shift * squaredWeights);
            scatter *= count / (count - 1.0);
            variance = Double.isNaN(ownVariances) ? scatter : Math.max(scatter, ownVariances);
        }
        return new Estimate(firstValue + shift, Math.sqrt(variance) / weights, weights);
    }
}
