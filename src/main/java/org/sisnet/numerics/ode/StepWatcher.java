package org.sisnet.numerics.ode;

/** Sees every step of an integration, and decides when it ends. */
@FunctionalInterface
public interface StepWatcher {
    /** Whether to go on after the step that ended here. The state must be neither changed nor kept. */
    boolean goesOn(double time, double[] state);

    /** The longest step that the stiff integrator may take from a time. */
    default double longestStep(double time) {
        return Double.POSITIVE_INFINITY;
    }
}
