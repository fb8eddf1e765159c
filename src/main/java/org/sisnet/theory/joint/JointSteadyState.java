package org.sisnet.theory.joint;

import org.sisnet.theory.SteadyState;

/**
 * The stationary state of a theory of joint degrees.
 *
 * @param lambda the infection rate
 * @param state the state itself
 * @param error an estimate of the relative error. It is above 1e-8 only very near a threshold, where rounding sets it
 */
public record JointSteadyState(double lambda, JointState state, double error) implements SteadyState {
    /** The share of nodes that are infected. */
    @Override
    public double rho() {
        return state.rho();
    }
}
