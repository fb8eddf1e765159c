package org.sisnet.numerics.branch;

import java.util.Arrays;
import java.util.List;
import org.sisnet.numerics.ode.OdeSystem;
import org.sisnet.numerics.ode.ShiftedJacobian;
import org.sisnet.numerics.steady.RestProblem;

/** Equations that say nothing of their own about branches. Equilibria are sought from their one start. */
record PlainSystem(OdeSystem system) implements BranchSystem {
    /** A Jacobian from differences has errors of about a tenth of this, as a share of the fastest rate. */
    private static final double RESOLUTION = 1e-9;

    @Override
    public int size() {
        return system.size();
    }

    @Override
    public void start(double[] state) {
        system.start(state);
    }

    @Override
    public void rates(double[] state, double[] rates) {
        system.rates(state, rates);
    }

    @Override
    public double fastestRate() {
        return system.fastestRate();
    }

    /** A branch may pass through 0, so a small unknown is measured against 1. */
    @Override
    public void magnitudes(double[] state, double[] magnitudes) {
        Arrays.setAll(magnitudes, i -> Math.max(1, Math.abs(state[i])));
    }

    @Override
    public ShiftedJacobian jacobian() {
        return RestProblem.of(system).equations().jacobian();
    }

    @Override
    public double resolution() {
        return RESOLUTION * fastestRate();
    }

    @Override
    public List<double[]> starts() {
        double[] start = new double[size()];
        start(start);
        return List.of(start);
    }
}
