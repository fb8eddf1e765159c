package org.sisnet.numerics.steady;

import java.util.Arrays;
import org.sisnet.numerics.ode.OdeSystem;
import org.sisnet.numerics.ode.ShiftedJacobian;

/**
 * A system's Jacobian J at one state, in the form (σI − J)⁻¹ with a shift σ. Everything in this package that handles a
 * large system needs only this form. It leaves every linear conserved quantity unchanged, so a small shift also deals
 * with the zero eigenvalues that those give J.
 *
 * @param solver the system's solver, which is factored anew for each shift
 * @param magnitudes the size against which a change of each unknown is measured
 */
public record Linearised(ShiftedJacobian solver, double[] state, double[] magnitudes) {
    /** Linearises a system at a copy of a state. */
    public static Linearised at(OdeSystem system, ShiftedJacobian solver, double[] state) {
        double[] magnitudes = new double[state.length];
        system.magnitudes(state, magnitudes);
        Arrays.setAll(magnitudes, i -> magnitudes[i] + OdeSystem.LEAST_MAGNITUDE);
        return new Linearised(solver, state.clone(), magnitudes);
    }

    /** Prepares the solver for a shift. */
    public void factor(double shift) {
        solver.factor(state, state.length, shift);
    }

    /** The largest change of any unknown, relative to its magnitude. */
    public double length(double[] change) {
        double largest = 0;
        for (int i = 0; i < change.length; i++) {
            largest = Math.max(largest, Math.abs(change[i]) / magnitudes[i]);
        }
        return largest;
    }
}
