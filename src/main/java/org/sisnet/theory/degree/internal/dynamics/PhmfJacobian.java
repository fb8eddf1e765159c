package org.sisnet.theory.degree.internal.dynamics;

/**
 * The Jacobian of {@link PhmfDynamics}. Its unknowns are coupled through three numbers, which {@link
 * org.sisnet.numerics.ode.LowRankJacobian} calls fields: θ, the source of SI and the source of II. The source of SI is
 * its whole rate of change apart from the loss (2 + λ + ω)SI, and that of II is the same apart from the loss (2 + ω)II.
 */
final class PhmfJacobian extends NodeJacobian {
    static final int FIELDS = 3;

    private static final int THETA = 0;
    private static final int SOURCE_OF_SI = 1;
    private static final int SOURCE_OF_II = 2;

    private final PhmfDynamics dynamics;

    // SX, IX and M in the state last factored.
    private double sx;
    private double ix;
    private double m;

    PhmfJacobian(PhmfDynamics dynamics) {
        this.dynamics = dynamics;
    }

    @Override
    public void factorBlocks(double[] state, double shift) {
        this.shift = shift;
        sx = dynamics.susceptibleStubs(state);
        ix = dynamics.infectedStubs(state);
        m = dynamics.stubPairs(state);
        theta = state[dynamics.si] / sx;
    }

    @Override
    public void fieldColumn(double[] state, int field, double[] column) {
        dynamics.nodeFlows(state, field == THETA ? 1 : 0, 0, column);
        column[dynamics.si] = field == SOURCE_OF_SI ? 1 : 0;
        column[dynamics.ii] = field == SOURCE_OF_II ? 1 : 0;
    }

    @Override
    public void solveBlocks(double[] state, double[] vector, double[] fieldChanges) {
        double lambda = dynamics.lambda;
        double omega = dynamics.omega;
        double meanDegree = dynamics.meanDegree;
        solveNodes(dynamics, vector);
        vector[dynamics.si] /= shift + 2 + lambda + omega;
        vector[dynamics.ii] /= shift + 2 + omega;
        double dSi = vector[dynamics.si];
        double dIx = dynamics.infectedStubs(vector);
        double dM = dynamics.stubPairs(vector);
        double dTheta = (dSi + theta * dIx) / sx;
        fieldChanges[THETA] = dTheta;
        fieldChanges[SOURCE_OF_SI] = dIx * (1 + omega * (sx - ix) / meanDegree)
                + lambda * ((1 - 4 * theta) * m * dTheta + (1 - 2 * theta) * theta * dM);
        fieldChanges[SOURCE_OF_II] =
                2 * lambda * (dSi + theta * (2 * m * dTheta + theta * dM)) + 2 * omega * ix / meanDegree * dIx;
    }
}
