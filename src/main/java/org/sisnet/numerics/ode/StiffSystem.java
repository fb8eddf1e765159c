package org.sisnet.numerics.ode;

/** A system with a Jacobian, which lets it take steps far longer than its fastest time scale. */
public interface StiffSystem extends OdeSystem {
    /** A new solver for this system's Jacobian. */
    ShiftedJacobian jacobian();

    /**
     * Whether explicit steps, which need no Jacobian, are still the better choice at this point. Once they are not, the
     * stiff integrator takes over for good.
     */
    default boolean suitsExplicitSteps(double time, double[] state) {
        return fastestRate() <= Integration.STIFF_RATE
                && size() <= Integration.LARGE_SIZE
                && time <= Integration.SCALES_BEFORE_STIFF / fastestRate();
    }

    /**
     * Lets a system drop negligible unknowns, or take them back, before a step of the stiff integrator. The system
     * packs the unknowns that it keeps at the front of the state. All its methods then use that layout until this
     * method or {@link #start} is called again.
     *
     * @param tolerance the local tolerance. The amount dropped must shrink with it, so that comparing two passes also
     *     reveals the effect of dropping.
     * @return the number of unknowns kept
     */
    default int repack(double[] state, double time, double tolerance) {
        return size();
    }

    /**
     * Whether the unknowns kept by {@link #repack} still suffice at the end of a step. If not, the step is shortened.
     */
    default boolean fits(double[] state, double[] magnitudes) {
        return true;
    }
}
