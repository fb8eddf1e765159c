package org.sisnet.simulation.internal;

import java.util.function.Supplier;

/**
 * Observes the epidemics that one thread runs, one after another. A subclass can stop a run that will be too long by
 * throwing an exception. That cannot be decided beforehand, because an epidemic may die out early. This base class does
 * nothing.
 */
public class RunWatcher {
    /** A simulator that counts single events calls {@link #see} once in this many. */
    public static final int EVENTS_PER_LOOK = 64;

    private static final ThreadLocal<RunWatcher> CURRENT = ThreadLocal.withInitial(RunWatcher::new);

    /** The calling thread's watcher. */
    public static RunWatcher current() {
        return CURRENT.get();
    }

    /** Does some work on the calling thread, with this as the watcher of every epidemic that the work starts. */
    public final <T> T watch(Supplier<T> work) {
        RunWatcher outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Called when a run begins. Any earlier run has then ended. */
    public void begin() {}

    /**
     * Called now and then with the present run's time, its number of infected nodes, and its number of events so far.
     */
    public void see(double time, int infected, double events) {}
}
