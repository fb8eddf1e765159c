package org.sisnet.simulation.internal.survival;

import org.sisnet.simulation.internal.engine.SavedEpidemic;

/**
 * Copies of an epidemic whose weighted average describes an epidemic that has not died out. They form independent
 * populations, called groups here. Every copy starts with all nodes infected.
 */
public interface SurvivingCopies {
    /** The number of independent groups. */
    int groups();

    /** The present number of copies in each group. It is 0 if the epidemic has died out and cannot be restarted. */
    int copies();

    /** Advances all copies to a time, which must be at most {@link #longestStep} ahead. */
    void stepTo(double time);

    double longestStep();

    /** The weight with which a group's present state enters the averages. */
    double weight(int group);

    int infected(int group, int copy);

    long infectedStubs(int group, int copy);

    /** A copy's infected nodes, in an array that must not be changed. */
    int[] infectedNodes(int group, int copy);

    /** A copy's state, ready for counting infected neighbours. On an annealed network it is given a random wiring. */
    SavedEpidemic observe(int group, int copy);

    /** How many times a copy has died out so far, on average over the copies. */
    double extinctions();

    /** The estimated nanoseconds spent so far. The estimate is the same on every machine. */
    double work();

    /**
     * Whether some group has infected nodes in several components of a static graph. Only one of those can hold the
     * quasi-stationary state.
     */
    boolean spansComponents();

    /** Shortens the burn-in by curing any components that are sure to die out first. By default it does nothing. */
    default void cureShortLivedComponents() {}
}
