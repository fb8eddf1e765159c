package org.sisnet.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * Derives random streams from a seed and labels, such as a run's number. No stream depends on those used before it, so
 * no result depends on the order of the work.
 */
public final class Seeds {
    private Seeds() {}

    /** Returns the seed of the stream that has the given labels. */
    public static long derive(long seed, long... labels) {
        long mixed = new SplitMix64(seed).nextLong();
        for (long label : labels) {
            mixed = new SplitMix64(mixed ^ new SplitMix64(label).nextLong()).nextLong() + mixed;
        }
        return mixed;
    }

    /**
     * Creates a generator. The streams and samplers of Commons RNG, unlike the JDK's, are the same on every Java
     * release.
     */
    public static UniformRandomProvider generator(long seed) {
        SplitMix64 mixer = new SplitMix64(seed);
        return new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong());
    }
}
