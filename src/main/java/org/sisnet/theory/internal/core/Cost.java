package org.sisnet.theory.internal.core;

import java.util.function.LongSupplier;

/**
 * What one solution takes, estimated before it starts.
 *
 * @param bytes about how much memory it needs
 * @param effortEstimator gives the {@link #effort}. Only a plot asks for it, so it may build the network's degrees
 * @param whySlow why it is too slow to be computed unless its method is named; empty if it is not
 */
public record Cost(long bytes, LongSupplier effortEstimator, String whySlow) {
    /** A solution whose effort is known at once. */
    public Cost(long bytes, long effort, String whySlow) {
        this(bytes, () -> effort, whySlow);
    }

    /** A solution whose work goes with its memory. */
    public static Cost of(long bytes) {
        return new Cost(bytes, bytes, "");
    }

    /** A measure of its work, as the bytes that it visits. It decides how finely a plot draws the theory. */
    public long effort() {
        return effortEstimator.getAsLong();
    }
}
