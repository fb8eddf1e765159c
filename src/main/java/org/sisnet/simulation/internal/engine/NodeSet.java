package org.sisnet.simulation.internal.engine;

/**
 * Operations on a set of nodes that is stored as one bit per node in an array of longs. {@link java.util.BitSet} is not
 * used, because it would check its size at every event.
 */
public final class NodeSet {
    private NodeSet() {}

    public static long[] empty(int nodes) {
        return new long[(nodes + 63) >>> 6];
    }

    public static boolean has(long[] set, int node) {
        return (set[node >>> 6] >>> node & 1) != 0;
    }

    public static void flip(long[] set, int node) {
        set[node >>> 6] ^= 1L << node;
    }

    /** The members of a set of known size, in ascending order. */
    public static int[] members(long[] set, int size) {
        int[] members = new int[size];
        int next = 0;
        for (int word = 0; word < set.length; word++) {
            for (long bits = set[word]; bits != 0; bits &= bits - 1) {
                members[next++] = (word << 6) + Long.numberOfTrailingZeros(bits);
            }
        }
        return members;
    }
}
