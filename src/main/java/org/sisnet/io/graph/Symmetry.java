package org.sisnet.io.graph;

/**
 * Tells whether every arc (an edge with a direction) is matched by its reverse, without storing the arcs. Each arc adds
 * a hash to a sum and its reverse subtracts the same hash, so the sum is 0 if all are matched.
 */
public final class Symmetry {
    private long balance;

    /** Adds an arc whose reverse must have the same weight. */
    public void arc(long from, long to, double weight) {
        long bits = hash(0, Double.doubleToLongBits(weight));
        balance += hash(0, hash(from, to) ^ bits) - hash(0, hash(to, from) ^ bits);
    }

    public void arc(long from, long to) {
        balance += hash(from, to) - hash(to, from);
    }

    /** Whether all arcs are matched. The chance that unmatched arcs also sum to 0 is about 2⁻⁶⁴. */
    public boolean holds() {
        return balance == 0;
    }

    /** Hashes two numbers with the mixing function of SplitMix64 (Steele, Lea and Flood 2014). */
    private static long hash(long from, long to) {
        long bits = (from << 32) + to;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
