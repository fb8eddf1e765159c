package org.sisnet.simulation.internal.engine;

/**
 * One exact algorithm for the SIS process. Its events depend only on its seed, so pausing it for a measurement changes
 * nothing.
 */
interface Engine {
    /** Replaces the infected set, and the wiring if the state has one. The time is not reset. */
    void load(SavedEpidemic state);

    SavedEpidemic save();

    /**
     * Advances to a time and returns true. If the epidemic dies out before then, it stops at the last recovery and
     * returns false.
     */
    boolean advance(double until);

    /** Moves the clock forward to a time, without carrying out any event. */
    void skipTo(double time);

    int infected();

    /** The sum of the infected nodes' degrees. */
    long infectedStubs();
}
