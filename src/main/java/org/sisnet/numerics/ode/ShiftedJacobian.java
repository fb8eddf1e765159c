package org.sisnet.numerics.ode;

/**
 * Solves linear systems with the matrix σI − J, as a stiff integrator must. J is a system's exact Jacobian, and σ is
 * the shift.
 */
public interface ShiftedJacobian {
    /** Factors the matrix at a state, which has {@code size} unknowns and stays unchanged until the last solve. */
    void factor(double[] state, int size, double shift);

    /** Replaces b by (σI − J)⁻¹b. A singular matrix gives values that are not finite. */
    void solve(double[] vector);
}
