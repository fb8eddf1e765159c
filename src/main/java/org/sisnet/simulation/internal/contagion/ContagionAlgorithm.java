package org.sisnet.simulation.internal.contagion;

/**
 * One exact way of advancing a {@link RunState}. It makes <em>draws</em>, each of which changes one node's state, swaps
 * two edges, or is rejected. Pausing between draws changes no event.
 */
sealed interface ContagionAlgorithm permits OneEventAlgorithm, UniformAlgorithm {
    /**
     * Advances to a time and returns true. If the run's count of draws reaches {@code lastDraw} first, it stops at the
     * time of that draw and returns false.
     */
    boolean advance(double until, long lastDraw);

    /** Whether some node has a rate above 0 in the present wiring. */
    boolean canChange();

    /** The number of nodes that make transitions or cause them. It may include some that cannot at present. */
    int active();

    /** The total rate of the draws that are not swaps. */
    double rate();

    /** A node's k, as its rates see it: its degree, or the sum of its weights. */
    double degree(int node);

    /**
     * Prepares for a new run, at a cost that goes with the run that has ended. The caller then puts every node in the
     * first state, places some, and calls {@link #enter}. It is called only on a static graph, with a whole trail.
     *
     * @return false if that is not possible, and the algorithm must be built anew
     */
    default boolean clear() {
        return false;
    }

    /** Takes in the nodes that have been placed since {@link #clear} returned true. */
    default void enter(int[] placed) {}
}
