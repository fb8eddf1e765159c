package org.sisnet.theory.adaptive;

import org.sisnet.theory.SteadyState;

/**
 * An equilibrium of the pair model.
 *
 * @param branch the curve on which it lies
 * @param rho the prevalence
 * @param infectedDegree the mean degree of infected nodes; NaN if there are none
 * @param growthRate the rate at which a small disturbance grows, which is the largest real part of the Jacobian's
 *     eigenvalues. It is negative if the equilibrium is stable, and exactly 0 if rounding hides its sign
 * @param frequency the angular frequency of that disturbance, which is the size of the same eigenvalue's imaginary part
 */
public record Equilibrium(Branch branch, double rho, double infectedDegree, double growthRate, double frequency)
        implements SteadyState {
    /** The curves on which equilibria lie. */
    public enum Branch {
        /** No node is infected. */
        DISEASE_FREE,
        /** The unstable endemic state, which exists for λ between the fold and the threshold. */
        LOWER,
        /** The highest endemic state, or the only one. */
        UPPER
    }
}
