package org.sisnet.theory.degree.internal.dynamics;

import org.sisnet.numerics.ode.LowRankJacobian;
import org.sisnet.numerics.ode.ShiftedJacobian;

/**
 * The equations of RNA, Eqs. 1, 4 and 5 of St-Onge et al. (2018). The paper's θ_k and φ_k are undefined where ρ_k is 1
 * or 0. So a class holds the joint probabilities of a node's state and one neighbour's instead: u = (1 − ρ_k)(1 − θ_k)
 * for SS, x = (1 − ρ_k)θ_k for SI, v = ρ_k(1 − φ_k) for IS and y = ρ_kφ_k for II. With n = k − 1, and the rates a_S,
 * a_I and d of {@link NeighbourDynamics},
 *
 * <pre>
 * u′ = −(a_S u − d x) − (λnθu − v)        v′ = −(a_I v − d y) + (λnθu − v)
 * x′ =  (a_S u − d x) − (λ(1 + nθ)x − y)  y′ =  (a_I v − d y) + (λ(1 + nθ)x − y)</pre>
 *
 * <p>Each bracket is a net flow from one of the four states to another, and is computed once for both. Otherwise, at
 * fast rewiring, the rounding of the large terms would create or destroy probability.
 */
public final class RnaDynamics extends NeighbourDynamics {
    public RnaDynamics(InitialValueProblem problem) {
        super(problem);
    }

    @Override
    public int size() {
        return 4 * classes;
    }

    @Override
    public double fastestRate() {
        return 2 + omega + 2 * lambda * k[classes - 1];
    }

    @Override
    public void start(double[] state) {
        double s = susceptible0;
        double i = rho0;
        for (int at = 0; at < state.length; at += 4) {
            state[at] = s * s;
            state[at + 1] = s * i;
            state[at + 2] = i * s;
            state[at + 3] = i * i;
        }
    }

    /** θ_k = x/(u + x). */
    static double theta(double[] state, int c) {
        double susceptible = state[4 * c] + state[4 * c + 1];
        return susceptible > 0 ? state[4 * c + 1] / susceptible : 0;
    }

    @Override
    double rho(double[] state, int c) {
        return state[4 * c + 2] + state[4 * c + 3];
    }

    @Override
    void count(double[] state, Counts counts) {
        for (int c = classes - 1; c >= 0; c--) {
            double stubs = p[c] * k[c];
            double others = (k[c] - 1) * theta(state, c);
            counts.ss += stubs * state[4 * c];
            counts.si += stubs * state[4 * c + 1];
            counts.ix += stubs * rho(state, c);
            counts.ssi += stubs * others * state[4 * c];
            counts.lSquared += stubs * (1 + others) * state[4 * c + 1];
        }
    }

    @Override
    void flows(double[] state, double aS, double aI, double d, double lambda, double mu, double[] rates) {
        for (int c = 0; c < classes; c++) {
            int at = 4 * c;
            double u = state[at];
            double x = state[at + 1];
            double v = state[at + 2];
            double y = state[at + 3];
            double others = (k[c] - 1) * theta(state, c);
            double uToX = aS * u - d * x;
            double vToY = aI * v - d * y;
            double uToV = lambda * others * u - mu * v;
            double xToY = lambda * (1 + others) * x - mu * y;
            rates[at] = -uToX - uToV;
            rates[at + 1] = uToX - xToY;
            rates[at + 2] = uToV - vToY;
            rates[at + 3] = vToY + xToY;
        }
    }

    @Override
    public ShiftedJacobian jacobian() {
        var blocks = new RnaJacobian(this);
        return new LowRankJacobian(blocks, size(), blocks.fields());
    }

    @Override
    ClassView classes(double[] state) {
        return new ClassView() {
            @Override
            public double theta(int c) {
                return RnaDynamics.theta(state, c);
            }

            @Override
            public double phi(int c) {
                return phiOf(state[4 * c + 3], rho(state, c));
            }
        };
    }
}
