package org.sisnet.simulation.internal.survival;

import org.sisnet.simulation.internal.engine.EpidemicRun;
import org.sisnet.simulation.internal.engine.SavedEpidemic;

/** One of the copies of the epidemic in a population. */
interface EpidemicCopy {
    void advanceBy(double stretch);

    int infected();

    long infectedStubs();

    SavedEpidemic save();

    /** Replaces this copy's state with that of another. */
    void takeStateOf(EpidemicCopy other);

    /**
     * A copy on a rewired graph. It has its own engine, because loading its wiring into a shared one at every step
     * would cost more than the step.
     */
    record WithOwnEngine(EpidemicRun run) implements EpidemicCopy {
        @Override
        public void advanceBy(double stretch) {
            run.advanceBy(stretch);
        }

        @Override
        public int infected() {
            return run.infected();
        }

        @Override
        public long infectedStubs() {
            return run.infectedStubs();
        }

        @Override
        public SavedEpidemic save() {
            return run.save();
        }

        @Override
        public void takeStateOf(EpidemicCopy other) {
            run.load(other.save());
        }
    }

    /**
     * A copy on a graph that keeps no changing wiring. It stores only its infected nodes, and loads them into a shared
     * engine for each step. Its memory therefore grows with the number infected, and not with the graph.
     */
    final class WithSharedEngine implements EpidemicCopy {
        private final EpidemicRun shared;
        private SavedEpidemic state;
        private long stubs;

        WithSharedEngine(EpidemicRun shared, SavedEpidemic state, long stubs) {
            this.shared = shared;
            this.state = state;
            this.stubs = stubs;
        }

        @Override
        public void advanceBy(double stretch) {
            shared.load(state);
            shared.advanceBy(stretch);
            state = shared.save();
            stubs = shared.infectedStubs();
        }

        @Override
        public int infected() {
            return state.infected().length;
        }

        @Override
        public long infectedStubs() {
            return stubs;
        }

        @Override
        public SavedEpidemic save() {
            return state;
        }

        @Override
        public void takeStateOf(EpidemicCopy other) {
            state = other.save();
            stubs = other.infectedStubs();
        }
    }
}
