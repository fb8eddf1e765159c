package org.sisnet.simulation.internal.engine;

import java.util.Arrays;

/**
 * Generates random numbers a batch at a time. Each loop is short and uses only longs, so that the compiler can turn it
 * into vector instructions. A library's generator produces its numbers one at a time, which is slower.
 */
public final class RandomBatch {
    public static final int BATCH = 512;

    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    /**
     * Multiplying a draw by this gives a second number that is nearly independent of the draw's leading bits. The
     * multiplier scores well in the spectral test (Steele and Vigna 2022).
     */
    private static final long SPREAD = 0xd1342543de82ef95L;

    private static final long[] STEPS = new long[BATCH];

    static {
        Arrays.setAll(STEPS, i -> i * GOLDEN_GAMMA);
    }

    private RandomBatch() {}

    /**
     * Fills a batch with the outputs of the generator SplitMix64 (Steele, Lea and Flood 2014), starting at any position
     * in its sequence.
     */
    public static void fill(long[] draws, long seed, long position) {
        long first = seed + position * GOLDEN_GAMMA;
        for (int i = 0; i < BATCH; i++) {
            long z = first + STEPS[i];
            z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
            z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
            draws[i] = z ^ (z >>> 31);
        }
    }

    /** Turns each draw into a number in 0..bound − 1. */
    static void scale(long[] draws, long bound) {
        for (int i = 0; i < BATCH; i++) {
            draws[i] = below(draws[i], bound);
        }
    }

    /**
     * Uses each draw both to choose between two kinds of event and to pick an item. If the draw is below the limit, the
     * pick is {@code ~n}, which is negative, for a random n below {@code ifBelow}. Otherwise the pick is a random
     * number below {@code ifNot}.
     */
    public static void pick(long[] draws, long limit, long ifBelow, long ifNot, long[] picks) {
        long difference = ifBelow ^ ifNot;
        for (int i = 0; i < BATCH; i++) {
            long mask = isBelow(draws[i], limit);
            picks[i] = below(draws[i] * SPREAD, ifNot ^ (difference & mask)) ^ mask;
        }
    }

    /** A mask with all bits set if the 63 high bits of a draw are below a limit, and 0 otherwise. */
    static long isBelow(long draw, long limit) {
        return ((draw >>> 1) - limit) >> 63;
    }

    /**
     * Scales a draw to 0..bound − 1, by taking the high 64 bits of their 128-bit product. The bound must be below 2³¹.
     */
    private static long below(long draw, long bound) {
        return ((draw >>> 32) * bound + (((draw & 0xffffffffL) * bound) >>> 32)) >>> 32;
    }
}
