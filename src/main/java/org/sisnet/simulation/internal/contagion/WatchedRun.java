package org.sisnet.simulation.internal.contagion;

import org.sisnet.simulation.internal.RunWatcher;

/** Advances a run in short steps, and reports to the thread's {@link RunWatcher} after each. */
public final class WatchedRun {
    /**
     * The end time that the watcher must be told to expect. A general model has no fixed unit of time, so the run's
     * times are rescaled to make it end at this value.
     */
    public static final double HORIZON = 0x1p200;

    private static final int DRAWS_PER_LOOK = 4096;

    /**
     * An outbreak that will burn out can look steady for a while. Until the nodes have changed state this many times
     * each, on average, the watcher is told that none is active, so that it does not take the run for a lasting one.
     */
    private static final int CHANGES_PER_NODE_TO_LAST = 20;

    private final RunWatcher watcher = RunWatcher.current();
    private final ContagionEngine engine;
    private final int nodes;
    private final double horizon;

    /** Begins to watch a run that will end by the time {@code horizon}, which is infinite if the end is not known. */
    public WatchedRun(ContagionEngine engine, int nodes, double horizon) {
        this.engine = engine;
        this.nodes = nodes;
        this.horizon = horizon;
        watcher.begin();
    }

    public ContagionEngine engine() {
        return engine;
    }

    public void advanceTo(double time) {
        advanceTo(time, Double.POSITIVE_INFINITY);
    }

    /**
     * Advances to a time and returns true, or stops early and returns false once the run has had this many events in
     * all.
     */
    boolean advanceTo(double time, double events) {
        while (!engine.advance(time, DRAWS_PER_LOOK)) {
            show();
            if (engine.events() >= events) {
                return false;
            }
        }
        show();
        return true;
    }

    private void show() {
        boolean lasting = engine.changes() >= (long) CHANGES_PER_NODE_TO_LAST * nodes;
        double share = horizon > 0 ? engine.time() / horizon : 1;
        watcher.see(share * HORIZON, lasting ? engine.active() : 0, (double) engine.events());
    }
}
