package org.sisnet.theory.degree.internal.dynamics;

import org.sisnet.numerics.ode.LowRankJacobian;

/** The part that the Jacobians of HMF and PHMF share: that of {@link NodeDynamics}, for each degree by itself. */
abstract class NodeJacobian implements LowRankJacobian.Blocks {
    // The integrator solves systems with the matrix σI − J. These are its shift σ and the state's θ at the last
    // factoring.
    double shift;
    double theta;

    /** Solves each degree's system with θ held fixed. The change in 1 − ρ_k is the opposite of that in ρ_k. */
    final void solveNodes(NodeDynamics dynamics, double[] vector) {
        for (int c = 0; c < dynamics.classes; c++) {
            double gain = vector[2 * c + 1] / (shift + 1 + dynamics.lambda * dynamics.k[c] * theta);
            vector[2 * c] = -gain;
            vector[2 * c + 1] = gain;
        }
    }
}
