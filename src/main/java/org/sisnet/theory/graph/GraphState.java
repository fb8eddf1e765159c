package org.sisnet.theory.graph;

import org.sisnet.theory.SteadyState;

/**
 * The stationary state of a quenched theory.
 *
 * @param lambda the infection rate
 * @param prevalence the state itself
 * @param error an estimate of the relative error. It is above 1e-8 only very near a threshold, where rounding sets it
 */
public record GraphState(double lambda, Prevalence prevalence, double error) implements SteadyState {
    /** The mean of ρ_i over the nodes. */
    @Override
    public double rho() {
        return prevalence.rho();
    }
}
