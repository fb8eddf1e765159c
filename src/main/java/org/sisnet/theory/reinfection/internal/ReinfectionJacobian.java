package org.sisnet.theory.reinfection.internal;

import java.util.Arrays;
import org.sisnet.numerics.ode.LowRankJacobian;

/**
 * The Jacobian of {@link ReinfectionDynamics}. It is diagonal, apart from the coupling of all degrees through the sum
 * F.
 */
final class ReinfectionJacobian implements LowRankJacobian.Blocks {
    private final ReinfectionDynamics dynamics;
    private double factoredField;
    private double shift;

    ReinfectionJacobian(ReinfectionDynamics dynamics) {
        this.dynamics = dynamics;
    }

    @Override
    public void factorBlocks(double[] rho, double shift) {
        this.factoredField = dynamics.field(rho);
        this.shift = shift;
    }

    @Override
    public void fieldColumn(double[] rho, int field, double[] column) {
        Arrays.setAll(column, c -> dynamics.exposure[c] * (1 - rho[c]));
    }

    @Override
    public void solveBlocks(double[] rho, double[] vector, double[] fieldChanges) {
        for (int c = 0; c < dynamics.size(); c++) {
            vector[c] /= shift + dynamics.recovery[c] + dynamics.exposure[c] * factoredField;
        }
        fieldChanges[0] = dynamics.field(vector);
    }
}
