package org.sisnet.theory.internal.core;

/**
 * What a solution must report beside the averages over the whole network, and how accurately. Nobody changes the array.
 *
 * @param degrees the degrees whose own values are wanted, in the order of the results. A degree may be repeated
 * @param neighbourCounts whether those degrees are also split by the number of infected neighbours
 * @param nodes whether each node's values are wanted
 * @param tolerance the relative tolerance of a trajectory
 */
public record Wanted(int[] degrees, boolean neighbourCounts, boolean nodes, double tolerance) {
    /** The averages alone, to the default tolerance of a trajectory. */
    public static final Wanted AVERAGES = new Wanted(new int[0], false, false, 1e-6);

    /** The same parts to another tolerance. */
    public Wanted withTolerance(double other) {
        return new Wanted(degrees, neighbourCounts, nodes, other);
    }
}
