package org.sisnet.theory.graph.internal;

/** The stationary state of an arc from the node i to the node j. One instance is reused for arc after arc. */
final class ArcState {
    /** θ_ij, the probability that j is infected if i is susceptible. */
    double theta;

    /** The derivative of θ_ij by the odds ρ/(1 − ρ) of i. */
    double byTail;

    /** The derivative of θ_ij by the odds of j. */
    double byHead;

    /** The probability that i and j are both infected. */
    double both;
}
