package org.sisnet.numerics.ode;

/**
 * Values that are read from a state and verified together, so that they all come from the same pass.
 *
 * @param values the values; NaN marks one that does not apply, and an infinite one is never accepted
 * @param scale an error is measured relative to its value, or to this scale if the value is smaller
 */
public record Observation(double[] values, double scale) {
    /** Values that are each wanted to a relative tolerance. */
    public static Observation relative(double... values) {
        return new Observation(values, 0);
    }

    /** The largest relative difference from the same observation in another pass. */
    public double distance(Observation other) {
        double largest = 0;
        for (int i = 0; i < values.length; i++) {
            double difference = Math.abs(values[i] - other.values[i]);
            if (difference != 0 && !(Double.isNaN(values[i]) && Double.isNaN(other.values[i]))) {
                largest = Math.max(largest, difference / Math.max(Math.abs(values[i]), scale));
            }
        }
        return Double.isNaN(largest) ? Double.POSITIVE_INFINITY : largest;
    }
}
