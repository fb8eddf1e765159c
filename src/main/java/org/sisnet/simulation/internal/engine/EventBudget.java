package org.sisnet.simulation.internal.engine;

/**
 * Decides when an outbreak is given up: at a time that the user set, or otherwise after a number of events. Counting
 * events gives the same result on every machine, which a clock would not.
 *
 * <p>Successive runs draw their events from a shared reserve, and each run adds a fixed allowance to it. A rare long
 * run can then finish on what the short ones saved. If every run is endless, the reserve empties, and each gets little
 * more than the allowance.
 */
public final class EventBudget {
    /**
     * A run gets this many extra events for each node that it reaches, so that one which is still spreading is not
     * given up.
     */
    private static final long EVENTS_PER_NODE = 25;

    private final double duration;
    private final long allowance;
    private final long ceiling;
    private long reserve;

    /**
     * A budget with a full reserve.
     *
     * @param duration the time at which a run is given up; if it is infinite, events are counted instead
     * @param allowance the events that each run adds to the reserve
     * @param ceiling the most that the reserve holds
     */
    public EventBudget(double duration, long allowance, long ceiling) {
        this.duration = duration;
        this.allowance = allowance;
        this.ceiling = ceiling;
        this.reserve = ceiling;
    }

    public double duration() {
        return duration;
    }

    /** The number of events allowed to a run that has reached this many nodes. */
    public long events(int reached) {
        return Double.isFinite(duration) ? Long.MAX_VALUE : reserve + EVENTS_PER_NODE * reached;
    }

    /** Takes the events of a finished run out of the reserve, and adds the allowance. */
    void spend(long events, int reached) {
        long drawn = Math.min(reserve, Math.max(0, events - EVENTS_PER_NODE * reached));
        reserve = Math.min(ceiling, reserve - drawn + allowance);
    }
}
