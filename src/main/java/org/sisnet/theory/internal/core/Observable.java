package org.sisnet.theory.internal.core;

/**
 * A number that a theory can report. Each has the name of its column in a table, where the manual defines it. The
 * constants stand in the order of those columns.
 */
public enum Observable {
    /** The infection rate of a stationary state that was asked for by its distance above the threshold. */
    LAMBDA(Scope.NETWORK),
    LAMBDA_C(Scope.NETWORK),
    IPR(Scope.NETWORK),
    KAPPA_TILDE(Scope.NETWORK),
    UPPER_BOUND(Scope.NETWORK),
    ACTIVATION_RATIO(Scope.NETWORK),
    ACTIVATION(Scope.NETWORK),
    RHO(Scope.NETWORK),
    EDGE_PREVALENCE(Scope.NETWORK),
    CHI(Scope.NETWORK),
    /** Whether a stationary state is stable. It is a label, not a number. */
    STABLE(Scope.NETWORK),
    RHO_K(Scope.DEGREE),
    THETA_K(Scope.DEGREE),
    PHI_K(Scope.DEGREE),
    ZETA_K(Scope.DEGREE),
    LAMBDA_ACTIVATION(Scope.DEGREE),
    S_KL(Scope.NEIGHBOUR_COUNT),
    I_KL(Scope.NEIGHBOUR_COUNT),
    RHO_NODE(Scope.NODE),
    EIGENVECTOR(Scope.NODE);

    /** What one value of an observable describes. */
    public enum Scope {
        /** The whole network. */
        NETWORK,
        /** The nodes of one degree k. */
        DEGREE,
        /** The nodes of one degree k that have l infected neighbours. */
        NEIGHBOUR_COUNT,
        /** One node. */
        NODE
    }

    private final Scope scope;

    Observable(Scope scope) {
        this.scope = scope;
    }

    public Scope scope() {
        return scope;
    }

    /** Whether it is a fraction of nodes, which a general model reports for each of its states. */
    public boolean isByState() {
        return this == RHO || this == RHO_K || this == RHO_NODE;
    }
}
