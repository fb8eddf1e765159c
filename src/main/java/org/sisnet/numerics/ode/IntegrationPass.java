package org.sisnet.numerics.ode;

import java.util.function.ObjIntConsumer;

/**
 * One integration from t = 0 at one local tolerance, which delivers the state at each of some ascending times. Those
 * times decide where it stops, but never the length of a step.
 */
final class IntegrationPass {
    /** A step that is shorter than this fraction of the current time would be lost in rounding. */
    static final double LEAST_RELATIVE_STEP = 1e-14;

    /** The least step, which matters near t = 0. */
    static final double LEAST_STEP = 1e-200;

    /** A step scales as this power of its local error, in a method whose error is of order 5. */
    static final double STEP_EXPONENT = 0.2;

    /** Why an integrator returned. */
    enum End {
        FINISHED,
        PAUSED,
        OUT_OF_STEPS,
        STEP_VANISHED
    }

    final double tolerance;
    final StepWatcher watcher;

    /** The time reached, the state there, and the step to try next. */
    double time;

    double[] state;
    double step;

    private final OdeSystem system;
    private final double[] times;
    private final ObjIntConsumer<double[]> sink;
    private int delivered;

    IntegrationPass(
            OdeSystem system, double tolerance, double[] times, ObjIntConsumer<double[]> sink, StepWatcher watcher) {
        this.watcher = watcher;
        this.system = system;
        this.tolerance = tolerance;
        this.times = times;
        this.sink = sink;
        this.state = new double[system.size()];
        // The first step depends on the tolerance. Otherwise two passes could make the same error in it, and agree.
        this.step = StrictMath.pow(tolerance, STEP_EXPONENT) / system.fastestRate();
        system.start(state);
        while (nextTime() == 0) {
            deliver(state);
        }
    }

    /** The next time that needs a state; infinite if there is none. */
    double nextTime() {
        return finished() ? Double.POSITIVE_INFINITY : times[delivered];
    }

    void deliver(double[] stateAtNextTime) {
        sink.accept(stateAtNextTime, delivered++);
    }

    /** Records an accepted step. The states at the times within that step must have been delivered already. */
    void advance(double newTime, double[] newState) {
        time = newTime;
        state = newState;
        if (!watcher.goesOn(time, state) || system.atRest(state)) {
            while (!finished()) {
                deliver(state);
            }
        }
    }

    boolean finished() {
        return delivered == times.length;
    }
}
