package org.sisnet.theory.adaptive;

import java.util.Arrays;
import org.sisnet.numerics.ode.SmallSystem;

/**
 * The equations of the pair model (Juher et al. 2013, Eq. 5). [S] and [I] are the fractions of susceptible and infected
 * nodes, and [SS], [SI] and [II] are the numbers of edges of each kind per node. The numbers of nodes and of edges are
 * conserved, so three unknowns would do. All five are kept, because a small one would lose its digits if it were found
 * as a difference of large ones.
 */
record PairDynamics(PairModel model, double lambda, double rho0) implements SmallSystem {
    static final int S = 0;
    static final int I = 1;
    static final int SS = 2;
    static final int SI = 3;
    static final int II = 4;

    /** A density below this is reported as 0. */
    static final double LEAST_REPORTED = 1e-280;

    /** Errors in [II] and [SS] are measured against at least this share of [SI]. */
    private static final double SHARE_OF_SI = 1e-9;

    @Override
    public int size() {
        return 5;
    }

    @Override
    public void start(double[] y) {
        y[S] = 1 - rho0;
        y[I] = rho0;
        y[SS] = model.mean() * y[S] * y[S] / 2;
        y[SI] = model.mean() * y[S] * y[I];
        y[II] = model.mean() * y[I] * y[I] / 2;
    }

    @Override
    public void rates(double[] y, double[] rates) {
        double pressure = lambda * model.z() * infectedNeighbours(y);
        rates[I] = lambda * y[SI] - y[I];
        rates[S] = -rates[I];
        rates[SS] = (1 + model.omega()) * y[SI] - 2 * pressure * y[SS];
        rates[II] = (lambda + pressure) * y[SI] - 2 * y[II];
        rates[SI] = 2 * pressure * y[SS] - (pressure + lambda + 1 + model.omega()) * y[SI] + 2 * y[II];
    }

    /**
     * [SI]/[S], the mean number of infected neighbours of a susceptible node. If there is no such node, the limit is
     * the mean degree.
     */
    double infectedNeighbours(double[] y) {
        return y[S] > 0 ? y[SI] / y[S] : model.mean();
    }

    @Override
    public double[][] derivatives(double[] y) {
        return PairJacobian.of(this, y);
    }

    @Override
    public double fastestRate() {
        return 3 + model.omega() + lambda * (1 + 2 * model.z() * model.mean());
    }

    @Override
    public void magnitudes(double[] y, double[] magnitudes) {
        Arrays.setAll(magnitudes, i -> Math.max(Math.abs(y[i]), LEAST_REPORTED));
        // [II] and [SS] can start at or near 0, where a relative error has no meaning. They matter only in sums with
        // the other edges.
        magnitudes[II] += SHARE_OF_SI * Math.abs(y[SI]);
        magnitudes[SS] += SHARE_OF_SI * Math.abs(y[SI]);
    }
}
