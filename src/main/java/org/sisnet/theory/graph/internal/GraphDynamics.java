package org.sisnet.theory.graph.internal;

/**
 * A quenched theory's equations in time. A state holds every ρ_i, then every 1 − ρ_i, and then the theory's unknowns
 * for the edges. Holding 1 − ρ_i by itself keeps its digits at a node that is almost surely infected.
 */
interface GraphDynamics {
    /** The number of unknowns. */
    int size();

    /** Writes the unknowns of the edges at t = 0. Those of the nodes are given, and the nodes are independent. */
    void startPairs(double[] state);

    /** Writes the time derivative of every unknown. */
    void rates(double[] state, double[] rates);

    /** How much faster a disturbance can decay than infection and recovery alone would let it. */
    default double decayBesideInfection() {
        return 0;
    }

    /**
     * The error of each unknown is measured against its magnitude, which is about its own size. A theory may raise the
     * magnitudes of unknowns that are too small to matter.
     */
    default void raiseMagnitudes(double[] state, double[] magnitudes) {}

    /** Finds the sums over pairs that {@link NodeStates} holds. The two arrays come filled with 0. */
    void sumPairs(double[] state, double[] exposed, double[] paired);

    /** A bound on the decay of any mode near the state whose rates were last computed; infinite if none is known. */
    default double fastestDecayNearby() {
        return Double.POSITIVE_INFINITY;
    }
}
