package org.sisnet.theory.general.internal.equations;

/** What a theory's unknowns know of a node's neighbours. */
public enum Neighbourhood {
    /** Nothing: HMF. Every neighbour is in the state c with the chance Θ_c, the share of the ends of edges that c has. */
    NONE,
    /** The state of one given neighbour: RNA. The others are independent of it, and have the same chances. */
    ONE,
    /** The whole star: the master equations. */
    ALL;

    /** How many neighbours of a node of degree k are followed. */
    public int followed(int k) {
        return switch (this) {
            case NONE -> 0;
            case ONE -> Math.min(k, 1);
            case ALL -> k;
        };
    }
}
