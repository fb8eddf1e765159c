package org.sisnet.numerics.ode;

/** A system whose fast modes decay with little oscillation, so that it can take long steps without a Jacobian. */
public interface DampedSystem extends OdeSystem {
    /**
     * Returns an upper bound on the decay rate of any mode, in any state. If it is too low, the integrator takes
     * shorter steps.
     */
    double fastestDecay();

    /**
     * The same bound for the states near the one whose rates were last computed. A tighter bound makes a step cheaper.
     * By default there is none, and this is infinite.
     */
    default double fastestDecayNearby() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether the fast modes, and not accuracy, would set the steps of an explicit method. */
    boolean isStiff();

    /**
     * The relative error of a step, from the error of each unknown and its {@link #magnitudes magnitude}. By default it is
     * that of the worst unknown. It is NaN if any error is.
     */
    default double stepError(double[] errors, double[] magnitudes) {
        double largest = 0;
        for (int i = 0; i < errors.length; i++) {
            double error = Math.abs(errors[i]) / (magnitudes[i] + LEAST_MAGNITUDE);
            // Math.max is slow, and few unknowns need it.
            if (!(error <= largest)) {
                largest = Math.max(largest, error);
            }
        }
        return largest;
    }
}
