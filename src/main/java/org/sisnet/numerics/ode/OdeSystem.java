package org.sisnet.numerics.ode;

/**
 * An initial-value problem y′ = f(y) from t = 0. One thread uses an instance, so it may keep work space. A system that
 * has a Jacobian implements {@link StiffSystem}.
 */
public interface OdeSystem {
    /** Errors are never measured against a magnitude below this, where a double starts to lose digits. */
    double LEAST_MAGNITUDE = 1e-307;

    /** The number of unknowns. */
    int size();

    /** Writes y(0). Every pass of an integration begins with this call. */
    void start(double[] state);

    /** Writes f(y). */
    void rates(double[] state, double[] rates);

    /** A rough, positive bound on the Jacobian's spectral radius. It sets the first step and picks the integrator. */
    double fastestRate();

    /** Writes the size that each unknown's local error is measured against: by default, its own. */
    default void magnitudes(double[] state, double[] magnitudes) {
        for (int i = 0; i < state.length; i++) {
            magnitudes[i] = Math.abs(state[i]);
        }
    }

    /**
     * Whether the state has stopped changing. If so, integration ends and this state is reported for all later times.
     */
    default boolean atRest(double[] state) {
        return false;
    }
}
