package org.sisnet.theory.adaptive;

import static org.sisnet.theory.adaptive.PairDynamics.I;
import static org.sisnet.theory.adaptive.PairDynamics.II;
import static org.sisnet.theory.adaptive.PairDynamics.S;
import static org.sisnet.theory.adaptive.PairDynamics.SI;
import static org.sisnet.theory.adaptive.PairDynamics.SS;

import java.util.Arrays;

/** The Jacobians of {@link PairDynamics} and {@link EarlyDynamics}. */
final class PairJacobian {
    private PairJacobian() {}

    /** Rows and columns are in the order [S], [I], [SS], [SI], [II]. */
    static double[][] of(PairDynamics dynamics, double[] y) {
        PairModel model = dynamics.model();
        double lambda = dynamics.lambda();
        double x = dynamics.infectedNeighbours(y);
        double pressure = lambda * model.z() * x;
        double q = y[S] > 0 ? 2 * lambda * model.z() * y[SS] / y[S] : 0;
        double breaking = 1 + model.omega();
        return new double[][] {
            {0, 1, 0, -lambda, 0},
            {0, -1, 0, lambda, 0},
            {q * x, 0, -2 * pressure, breaking - q, 0},
            {(pressure - q) * x, 0, 2 * pressure, q - 2 * pressure - lambda - breaking, 2},
            {-pressure * x, 0, 0, lambda + 2 * pressure, -2}
        };
    }

    /**
     * The Jacobian in [I], [SI] and [II] alone, with [S] and [SS] following from the conservation of nodes and edges.
     * The full Jacobian has two more eigenvalues, both 0, which say nothing about stability.
     */
    static double[][] reduced(PairDynamics dynamics, double[] y) {
        double[][] full = of(dynamics, y);
        return Arrays.stream(new double[][] {full[I], full[SI], full[II]})
                .map(row -> new double[] {row[I] - row[S], row[SI] - row[SS], row[II] - row[SS]})
                .toArray(double[][]::new);
    }

    static double[][] ofEarly(EarlyDynamics dynamics, double[] y) {
        double lambda = dynamics.lambda();
        return new double[][] {{dynamics.growth() - 2 * lambda * y[0], 1}, {lambda * (2 - y[1]), -1 - lambda * y[0]}};
    }
}
