package org.sisnet.theory.degree.internal.dynamics;

/** The Jacobian of {@link HmfDynamics}. The degrees are coupled through one average, the edge prevalence Θ. */
final class HmfJacobian extends NodeJacobian {
    static final int FIELDS = 1;

    private final HmfDynamics dynamics;

    HmfJacobian(HmfDynamics dynamics) {
        this.dynamics = dynamics;
    }

    @Override
    public void factorBlocks(double[] state, double shift) {
        this.shift = shift;
        theta = dynamics.infectedStubs(state) / dynamics.meanDegree;
    }

    @Override
    public void fieldColumn(double[] state, int field, double[] column) {
        dynamics.nodeFlows(state, 1, 0, column);
    }

    @Override
    public void solveBlocks(double[] state, double[] vector, double[] fieldChanges) {
        solveNodes(dynamics, vector);
        fieldChanges[0] = dynamics.infectedStubs(vector) / dynamics.meanDegree;
    }
}
