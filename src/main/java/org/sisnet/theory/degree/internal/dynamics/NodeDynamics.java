package org.sisnet.theory.degree.internal.dynamics;

/**
 * The equation of the nodes that HMF and PHMF share. It is Eq. 1 of St-Onge et al. (2018), where θ is the probability
 * that a neighbour of a susceptible node is infected. Here θ is the same for all degrees.
 *
 * <pre>dρ_k/dt = −ρ_k + λk(1 − ρ_k)θ</pre>
 *
 * <p>The state begins with the pair (1 − ρ_k, ρ_k) for each class.
 */
abstract class NodeDynamics extends Dynamics {
    NodeDynamics(InitialValueProblem problem) {
        super(problem);
    }

    @Override
    final double rho(double[] state, int c) {
        return state[2 * c + 1];
    }

    final void startNodes(double[] state) {
        for (int c = 0; c < classes; c++) {
            state[2 * c] = susceptible0;
            state[2 * c + 1] = rho0;
        }
    }

    /**
     * Writes the right-hand side, at the recovery rate mu. Called with θ = 1 and mu = 0, it writes the derivative of
     * the right-hand side with respect to θ.
     */
    final void nodeFlows(double[] state, double theta, double mu, double[] rates) {
        for (int c = 0; c < classes; c++) {
            double gain = lambda * k[c] * theta * state[2 * c] - mu * state[2 * c + 1];
            rates[2 * c] = -gain;
            rates[2 * c + 1] = gain;
        }
    }

    /** SX = ⟨k(1 − ρ_k)⟩, the number of edge ends per node that belong to susceptible nodes. */
    final double susceptibleStubs(double[] state) {
        return stubs(state, 0);
    }

    /** IX = ⟨kρ_k⟩, the number of edge ends per node that belong to infected nodes. */
    final double infectedStubs(double[] state) {
        return stubs(state, 1);
    }

    private double stubs(double[] state, int offset) {
        double sum = 0;
        for (int c = classes - 1; c >= 0; c--) {
            sum += p[c] * k[c] * state[2 * c + offset];
        }
        return sum;
    }
}
