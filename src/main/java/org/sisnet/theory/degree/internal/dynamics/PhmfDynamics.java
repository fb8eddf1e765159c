package org.sisnet.theory.degree.internal.dynamics;

import org.sisnet.numerics.ode.LowRankJacobian;
import org.sisnet.numerics.ode.ShiftedJacobian;

/**
 * The equations of PHMF, known as the compact pairwise model. Per node, SX and IX count the edge ends of susceptible
 * and of infected nodes. SI and II count those among them that lead to an infected node. The nodes follow {@link
 * NodeDynamics} with θ = SI/SX. With M = ⟨k(k − 1)(1 − ρ_k)⟩, the edges follow
 *
 * <pre>
 * dSI/dt = IX − (2 + λ)SI + λ(1 − 2θ)θM + ω(IX SX/⟨k⟩ − SI)
 * dII/dt = −2II + 2λSI + 2λθ²M + ω(IX²/⟨k⟩ − II)</pre>
 *
 * <p>The state ends with SI and II. In principle II = IX − SI, but that difference loses its digits where few
 * neighbours of infected nodes are infected, so II has an equation of its own.
 */
public final class PhmfDynamics extends NodeDynamics {
    // The indices of SI and II in the state.
    final int si;
    final int ii;

    public PhmfDynamics(InitialValueProblem problem) {
        super(problem);
        this.si = 2 * classes;
        this.ii = si + 1;
    }

    @Override
    public int size() {
        return 2 * classes + 2;
    }

    @Override
    public double fastestRate() {
        return 2 + omega + lambda * (1 + k[classes - 1]);
    }

    @Override
    public void start(double[] state) {
        startNodes(state);
        state[si] = meanDegree * rho0 * susceptible0;
        state[ii] = meanDegree * rho0 * rho0;
    }

    @Override
    public void rates(double[] state, double[] rates) {
        double sx = susceptibleStubs(state);
        double ix = infectedStubs(state);
        double theta = state[si] / sx;
        double triples = lambda * theta * stubPairs(state);
        nodeFlows(state, theta, 1, rates);
        rates[si] = ix
                - (2 + lambda) * state[si]
                + (1 - 2 * theta) * triples
                + omega * (ix * (sx / meanDegree) - state[si]);
        rates[ii] =
                2 * (lambda * state[si] + theta * triples - state[ii]) + omega * (ix * (ix / meanDegree) - state[ii]);
    }

    /** M = ⟨k(k − 1)(1 − ρ_k)⟩, the number of ordered pairs of edges that meet at a susceptible node, per node. */
    double stubPairs(double[] state) {
        double sum = 0;
        for (int c = classes - 1; c >= 0; c--) {
            sum += p[c] * k[c] * (k[c] - 1) * state[2 * c];
        }
        return sum;
    }

    @Override
    public ShiftedJacobian jacobian() {
        return new LowRankJacobian(new PhmfJacobian(this), size(), PhmfJacobian.FIELDS);
    }

    @Override
    ClassView classes(double[] state) {
        double ofSusceptible = state[si] / susceptibleStubs(state);
        double ofInfected = phiOf(state[ii], state[ii] + state[si]);
        return new ClassView() {
            @Override
            public double theta(int c) {
                return ofSusceptible;
            }

            @Override
            public double phi(int c) {
                return ofInfected;
            }
        };
    }
}
