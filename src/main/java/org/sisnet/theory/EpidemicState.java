package org.sisnet.theory;

/** The state of an epidemic in any theory, either at one time or in the stationary limit. */
public interface EpidemicState {
    /** The prevalence ρ, the fraction of nodes that are infected; NaN in a theory that does not follow it. */
    double rho();
}
