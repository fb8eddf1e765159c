package org.sisnet.study.method.simulated;

import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.internal.RunWatcher;

/**
 * Watches runs that may end early, stops them if they would pass a {@link WorkLimit}, and reports their progress.
 *
 * <p>A run is observed in windows of time, each as long as all the earlier ones together. It is called steady once its
 * mean prevalence has stopped falling from one window to the next, and no dip has come near extinction. A steady run is
 * expected to last until its horizon, the latest time that was asked for, and its events are extrapolated to that time.
 * This is safe because the time to extinction grows about exponentially with the depth of the dip that it needs. A run
 * that is not steady is given {@link #EVENTS_BEFORE_JUDGING_UNSTEADY} events in which to end.
 */
public final class WorkGuard extends RunWatcher {
    /** What can end a run, besides its horizon. */
    public enum Ending {
        /** The epidemic may die out. */
        EXTINCTION,
        /** The epidemic may die out, or the run may be extended past its horizon until it settles. */
        SETTLING,
        /** An outbreak dies out. Outbreaks report their own progress. */
        OUTBREAK_EXTINCTION,
        /** An outbreak may also reach enough nodes, which a steady prevalence does not rule out. */
        OUTBREAK_COVERAGE
    }

    /** The prevalence has stopped falling if it keeps at least this fraction of its value while the time doubles. */
    static final double LEAST_STEADY_RATIO = 0.95;

    /** No run is judged before this many events, which is about a second of work. */
    private static final double EVENTS_BEFORE_JUDGING = 2e7;

    /** A run that is not steady is judged only after this many events, which is some minutes of work. */
    private static final double EVENTS_BEFORE_JUDGING_UNSTEADY = 1e10;

    // A dip is near extinction if it leaves no more than this share of the mean, or this many nodes.
    private static final double DEEP_SHARE = 1.0 / 3;
    private static final int FEW_NODES = 3;

    private static final double EVENTS_PER_REPORT = 4096;

    /** A run that may be extended shows this much progress when it reaches its horizon. */
    private static final double SHARE_AT_HORIZON = 0.8;

    private final WorkLimit limit;
    private final Ending ending;
    private long endedRuns = -1;
    private double endedEvents;
    private double time;
    private double events;
    private double nextReport;

    private double windowStart;
    private double eventsBeforeWindow;
    private double infectedTime;
    private int fewest;
    private double lastMean;

    WorkGuard(WorkLimit limit, Ending ending) {
        this.limit = limit;
        this.ending = ending;
    }

    @Override
    public void begin() {
        endedRuns++;
        endedEvents += events;
        if (endedEvents >= EVENTS_BEFORE_JUDGING) {
            limit.check(endedEvents / (double) endedRuns, Double.POSITIVE_INFINITY);
        }
        time = 0;
        events = 0;
        nextReport = EVENTS_PER_REPORT;
        openWindow(Double.POSITIVE_INFINITY);
    }

    @Override
    public void see(double time, int infected, double events) {
        infectedTime += infected * (time - this.time);
        fewest = Math.min(fewest, infected);
        this.time = time;
        this.events = events;
        if (events >= nextReport) {
            nextReport = events + EVENTS_PER_REPORT;
            report(time / limit.horizon());
        }
        if (time >= Math.max(1, 2 * windowStart)) {
            closeWindow();
        }
    }

    private void report(double share) {
        if (ending == Ending.EXTINCTION) {
            WorkMeter.current().report(share);
        } else if (ending == Ending.SETTLING) {
            WorkMeter.current().report(share <= 1 ? SHARE_AT_HORIZON * share : 1 - (1 - SHARE_AT_HORIZON) / share);
        }
    }

    private void closeWindow() {
        double mean = infectedTime / (time - windowStart);
        boolean steady = ending != Ending.OUTBREAK_COVERAGE
                && mean >= LEAST_STEADY_RATIO * lastMean
                && fewest > Math.max(FEW_NODES, DEEP_SHARE * mean);
        if (events >= (steady ? EVENTS_BEFORE_JUDGING : EVENTS_BEFORE_JUDGING_UNSTEADY)
                && Double.isFinite(limit.horizon())) {
            double rate = (events - eventsBeforeWindow) / (time - windowStart);
            limit.check(events + rate * Math.max(0, limit.horizon() - time), rate);
        }
        openWindow(mean);
    }

    private void openWindow(double meanBefore) {
        lastMean = meanBefore;
        windowStart = time;
        eventsBeforeWindow = events;
        infectedTime = 0;
        fewest = Integer.MAX_VALUE;
    }
}
