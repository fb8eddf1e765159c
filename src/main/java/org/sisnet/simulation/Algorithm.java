package org.sisnet.simulation;

/** The algorithms that simulate SIS. All are exact, so the choice affects only the speed. */
public enum Algorithm {
    /**
     * Switches during the run to whichever of the other algorithms is estimated to be fastest at the present
     * prevalence.
     */
    AUTO,
    /**
     * Infected nodes try to transmit along all their edges, and an attempt on an infected neighbour does nothing
     * (St-Onge et al. 2018, Appendix B). It is the fastest at low prevalence.
     */
    PHANTOM,
    /**
     * Keeps a list of the edges between an infected and a susceptible node (Boguñá et al. 2013, Sec. I). It is the
     * fastest at very high λ.
     */
    ACTIVE_EDGES,
    /**
     * Draws events for all nodes and edges at one constant rate, whatever their states, and ignores those that change
     * nothing. It is the fastest at moderate and high prevalence.
     */
    UNIFORM
}
