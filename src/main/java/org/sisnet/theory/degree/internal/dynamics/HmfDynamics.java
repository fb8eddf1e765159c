package org.sisnet.theory.degree.internal.dynamics;

import org.sisnet.numerics.ode.LowRankJacobian;
import org.sisnet.numerics.ode.ShiftedJacobian;
import org.sisnet.theory.degree.internal.classes.Binomial;

/**
 * The equations of HMF, which every theory reduces to at ω = ∞. A neighbour is infected with the probability θ = Θ, the
 * edge prevalence, whatever the state of the node.
 */
public final class HmfDynamics extends NodeDynamics {
    public HmfDynamics(InitialValueProblem problem) {
        super(problem);
    }

    @Override
    public int size() {
        return 2 * classes;
    }

    @Override
    public double fastestRate() {
        return 1 + lambda * k[classes - 1];
    }

    @Override
    public void start(double[] state) {
        startNodes(state);
    }

    @Override
    public void rates(double[] state, double[] rates) {
        nodeFlows(state, infectedStubs(state) / meanDegree, 1, rates);
    }

    @Override
    public ShiftedJacobian jacobian() {
        return new LowRankJacobian(new HmfJacobian(this), size(), HmfJacobian.FIELDS);
    }

    @Override
    ClassView classes(double[] state) {
        double infected = edgePrevalence(state);
        double susceptible = susceptibleStubs(state) / meanDegree;
        return new ClassView() {
            @Override
            public double theta(int c) {
                return infected;
            }

            @Override
            public double phi(int c) {
                return infected;
            }

            @Override
            public double[][] states(int c) {
                return new double[][] {
                    Binomial.terms(k[c], infected, susceptible, state[2 * c]),
                    Binomial.terms(k[c], infected, susceptible, state[2 * c + 1])
                };
            }
        };
    }
}
