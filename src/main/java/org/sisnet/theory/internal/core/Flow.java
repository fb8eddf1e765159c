package org.sisnet.theory.internal.core;

import java.util.Optional;
import java.util.function.Supplier;
import org.sisnet.numerics.ode.OdeSystem;

/**
 * A theory's equations at one setting: a start, the rates of change, and what to observe. One thread uses an instance,
 * so it may keep work space. A flow that also implements {@link org.sisnet.numerics.ode.StiffSystem} adds a Jacobian.
 */
public interface Flow extends OdeSystem {
    /**
     * What is reported of a state. Every call fills the same observables, with arrays of the same lengths. A note on any
     * state of a trajectory is shown once for the whole trajectory.
     */
    Observables observe(double[] state);

    /**
     * What builds the same flow with its sums taken over more degrees; empty if its sums are exact. A flow over many
     * degrees may sum over only a few of them, and its result is accepted once the next finer flow agrees. The builder
     * throws a {@link org.sisnet.ConvergenceException} if the finer flow would be too large.
     */
    default Optional<Supplier<Flow>> finer() {
        return Optional.empty();
    }

    /** By default no rate is much faster than recovery. The value only sets the first step, so it may be rough. */
    @Override
    default double fastestRate() {
        return 1;
    }
}
