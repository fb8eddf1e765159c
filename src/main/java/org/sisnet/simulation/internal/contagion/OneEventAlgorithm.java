package org.sisnet.simulation.internal.contagion;

import org.sisnet.simulation.internal.engine.StubMatching;

/** Gillespie's direct method: one draw at a time, after an exponential wait at the present total rate. */
abstract sealed class OneEventAlgorithm implements ContagionAlgorithm permits CountingAlgorithm, AttemptAlgorithm {
    final RunState run;

    /**
     * The time of the next draw, or NaN if it is not yet chosen. It is kept when the run pauses, so that pausing
     * changes no event.
     */
    private double next = Double.NaN;

    OneEventAlgorithm(RunState run) {
        this.run = run;
    }

    /** A uniform random number between 0 and 1. */
    abstract double nextUniform();

    /** Carries out the draw that is selected by a uniform random number between 0 and {@link #rate}. */
    abstract void fire(double choice);

    /** Exchanges the mates of two stubs. */
    abstract void swap(StubMatching wiring, int one, int other);

    @Override
    public final boolean advance(double until, long lastDraw) {
        StubMatching wiring = run.wiring;
        while (run.draws < lastDraw) {
            double total = rate() + run.swapRate;
            if (Double.isNaN(next) && total > 0) {
                next = run.time + run.waits.sample() / total;
            }
            if (!(next <= until)) {
                run.time = until;
                return true;
            }
            run.time = next;
            next = Double.NaN;
            run.draws++;
            double choice = nextUniform() * total - run.swapRate;
            if (wiring != null && choice < 0) {
                run.swaps++;
                int one = wiring.randomStub(run.random);
                swap(wiring, one, wiring.randomStubBeside(one, run.random));
            } else {
                fire(choice);
            }
        }
        return false;
    }

    /** Forgets the time of the next draw, which belongs to a run that has ended. */
    final void forgetNextDraw() {
        next = Double.NaN;
    }
}
