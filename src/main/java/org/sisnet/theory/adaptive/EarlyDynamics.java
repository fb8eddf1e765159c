package org.sisnet.theory.adaptive;

import java.util.Arrays;
import org.sisnet.numerics.ode.SmallSystem;

/**
 * The pair model while the prevalence is still small (Juher et al. 2013, Eq. 7). The unknowns are the mean numbers y_0
 * of susceptible and y_1 of infected neighbours of an infected node. With q the mean degree of a neighbour,
 *
 * <pre>
 * dy_0/dt = (λ(q − 2) − ω − λy_0)y_0 + y_1
 * dy_1/dt = 2λy_0 − (1 + λy_0)y_1</pre>
 */
record EarlyDynamics(PairModel model, double lambda, double rho0) implements SmallSystem {
    @Override
    public int size() {
        return 2;
    }

    @Override
    public void start(double[] y) {
        y[0] = model.mean() * (1 - rho0);
        y[1] = model.mean() * rho0;
    }

    @Override
    public void rates(double[] y, double[] rates) {
        rates[0] = (growth() - lambda * y[0]) * y[0] + y[1];
        rates[1] = 2 * lambda * y[0] - (1 + lambda * y[0]) * y[1];
    }

    double growth() {
        return lambda * (model.neighbourDegree() - 2) - model.omega();
    }

    @Override
    public double[][] derivatives(double[] y) {
        return PairJacobian.ofEarly(this, y);
    }

    @Override
    public double fastestRate() {
        return 1 + Math.abs(growth()) + 2 * lambda * model.mean();
    }

    @Override
    public void magnitudes(double[] y, double[] magnitudes) {
        Arrays.setAll(magnitudes, i -> Math.max(Math.abs(y[i]), PairDynamics.LEAST_REPORTED));
    }
}
