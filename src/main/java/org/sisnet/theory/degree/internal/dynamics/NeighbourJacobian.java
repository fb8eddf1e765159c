package org.sisnet.theory.degree.internal.dynamics;

import org.sisnet.numerics.ode.LowRankJacobian;
import org.sisnet.theory.degree.internal.dynamics.NeighbourDynamics.Counts;

/**
 * The part of the Jacobian of a {@link NeighbourDynamics} that couples the degrees. They feel each other only through
 * Ω^S, Ω^I and, if there is rewiring, Θ. {@link LowRankJacobian} calls these averages fields. A subclass solves the
 * block of each degree with the fields held fixed.
 */
abstract class NeighbourJacobian implements LowRankJacobian.Blocks {
    private static final int OMEGA_S = 0;
    private static final int OMEGA_I = 1;
    private static final int EDGE_PREVALENCE = 2;

    /** Keeps the inverse of {@link #scaleOfOmegaI} finite. */
    private static final double LEAST_SCALE = 1e-250;

    // The neighbours' rates in the state last factored.
    double aS;
    double aI;
    double d;

    private final NeighbourDynamics dynamics;
    private final Counts factored = new Counts();
    private final Counts changes = new Counts();

    NeighbourJacobian(NeighbourDynamics dynamics) {
        this.dynamics = dynamics;
    }

    /** Factors the blocks at the rates {@link #aS}, {@link #aI} and {@link #d}. */
    abstract void factorClasses(double shift);

    /**
     * Solves the blocks in place. The solution is a change of state, and {@code changes} gets its first-order effect on
     * the counts.
     */
    abstract void solveClasses(double[] state, double[] vector, Counts changes);

    /** The number of fields. */
    final int fields() {
        return dynamics.omega > 0 ? 3 : 2;
    }

    @Override
    public final void factorBlocks(double[] state, double shift) {
        factored.clear();
        dynamics.count(state, factored);
        aS = dynamics.aS(factored);
        aI = dynamics.aI(factored);
        d = dynamics.d(factored);
        factorClasses(shift);
    }

    /**
     * The factor by which Ω^I is multiplied to make its field. The gradient of Ω^I grows as 1/si when few nodes are
     * infected. With the factor si, held constant, the coupling stays of order 1 at any prevalence.
     */
    private double scaleOfOmegaI() {
        return Math.max(factored.si, LEAST_SCALE);
    }

    @Override
    public final void fieldColumn(double[] state, int field, double[] column) {
        double omega = dynamics.omega;
        switch (field) {
            case OMEGA_S -> dynamics.flows(state, 1, 0, 0, 0, 0, column);
            case OMEGA_I -> dynamics.flows(state, 0, 1 / scaleOfOmegaI(), 0, 0, 0, column);
            default -> dynamics.flows(state, omega, omega, -omega, 0, 0, column);
        }
    }

    @Override
    public final void solveBlocks(double[] state, double[] vector, double[] fieldChanges) {
        double lambda = dynamics.lambda;
        changes.clear();
        solveClasses(state, vector, changes);
        fieldChanges[OMEGA_S] =
                factored.ss > 0 ? (lambda * changes.ssi - dynamics.omegaS(factored) * changes.ss) / factored.ss : 0;
        fieldChanges[OMEGA_I] = factored.si > 0
                ? (lambda * changes.lSquared - dynamics.omegaI(factored) * changes.si) * (scaleOfOmegaI() / factored.si)
                : 0;
        if (dynamics.omega > 0) {
            fieldChanges[EDGE_PREVALENCE] = changes.ix / dynamics.meanDegree;
        }
    }
}
