package org.sisnet.simulation.internal.outbreak;

import java.util.List;

/**
 * The sums over a block of outbreaks from which their means and errors follow. An outbreak is <em>large</em> if it has
 * at least a given number of nodes, the <em>cut</em>, and is small otherwise.
 */
public final class SizeSums {
    /** An outbreak is near the cut if moving the cut by this factor, up or down, would put it on the other side. */
    public static final int NEAR_FACTOR = 2;

    // The places of the sums. Each kind of outbreak has three: its count, its sizes and their squares.
    private static final int SMALL = 0;
    private static final int LARGE = 3;
    private static final int NEAR = 6;
    private static final int CUT = 7;
    private static final int NODES = 8;

    /** The names of the numbers that {@link #values} gives. Stored shards hold them, so they must not change. */
    public static final List<String> NAMES = List.of(
            "small", "small_sizes", "small_squares", "large", "large_sizes", "large_squares", "near", "cut", "nodes");

    private final double[] sums;

    /** No outbreaks yet, on a graph of so many nodes. */
    public SizeSums(int nodes, int cut) {
        sums = new double[NAMES.size()];
        sums[NODES] = nodes;
        sums[CUT] = cut;
    }

    /** The sums that {@link #values} gave. */
    public SizeSums(double[] values) {
        sums = values.clone();
    }

    /** The usual cut, N^(2/3) rounded up. That is the size of the largest outbreaks at the threshold of a random graph. */
    public static int usualCut(int nodes) {
        double squared = (double) nodes * nodes;
        long nearest = Math.round(StrictMath.cbrt(squared));
        return (int) (nearest * nearest * nearest >= (long) nodes * nodes ? nearest : nearest + 1);
    }

    public void add(int size) {
        int kind = size >= sums[CUT] ? LARGE : SMALL;
        sums[kind]++;
        sums[kind + 1] += size;
        sums[kind + 2] += (double) size * size;
        if ((double) size * NEAR_FACTOR >= sums[CUT] && size < NEAR_FACTOR * sums[CUT]) {
            sums[NEAR]++;
        }
    }

    public double[] values() {
        return sums.clone();
    }

    /** The number of outbreaks near the cut. */
    public double near() {
        return sums[NEAR];
    }

    /** The sizes of the small outbreaks. */
    public Moments small() {
        return new Moments(sums[SMALL], sums[SMALL + 1], sums[SMALL + 2]);
    }

    /** The sizes of the large outbreaks, as fractions of the nodes. */
    public Moments large() {
        return new Moments(sums[LARGE], sums[LARGE + 1] / sums[NODES], sums[LARGE + 2] / sums[NODES] / sums[NODES]);
    }

    /** The sizes of all outbreaks. */
    public Moments all() {
        return new Moments(
                sums[SMALL] + sums[LARGE], sums[SMALL + 1] + sums[LARGE + 1], sums[SMALL + 2] + sums[LARGE + 2]);
    }

    /** A variable that is 1 for a large outbreak and 0 for a small one. */
    public Moments isLarge() {
        return Moments.ofEvent(sums[LARGE], sums[SMALL] + sums[LARGE]);
    }
}
