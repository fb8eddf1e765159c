package org.sisnet.simulation;

import java.util.List;

/**
 * The long-time state of an epidemic with adaptive rewiring. An epidemic that dies out is not restarted, so the state
 * depends on how the epidemic began.
 *
 * @param measurement the averages over time
 * @param extinct whether no node is infected at the end
 * @param oscillates whether the prevalence rises and falls with a steady period
 * @param notes why the averages cannot be trusted; empty if they can
 */
public record AdaptiveState(AdaptiveMeasurement measurement, boolean extinct, boolean oscillates, List<String> notes) {
    private static final double BURN_IN = 100;
    private static final double DURATION = 200;

    /**
     * If the user gave no times and the averages have not settled, sampling starts again for twice as long. That is
     * repeated at most this many times, and only while the run has had fewer than {@link #MAX_EVENTS} events.
     */
    private static final int MAX_DOUBLINGS = 5;

    private static final long MAX_EVENTS = 100_000_000;

    /** Copies the notes. */
    public AdaptiveState {
        notes = List.copyOf(notes);
    }

    /**
     * Advances an epidemic through the burn-in, and averages it over the duration. If the schedule gives neither time,
     * the duration is doubled until the averages settle or a limit is reached. The limit counts events and not seconds,
     * so the result is the same on every machine.
     */
    public static AdaptiveState sample(AdaptiveEpidemic epidemic, Schedule schedule) {
        epidemic.advanceTo(epidemic.time() + schedule.burnIn().orElse(BURN_IN));
        double duration = schedule.duration().orElse(DURATION);
        AdaptiveState state = new AdaptiveRecording(epidemic, duration).state();
        if (schedule.equals(Schedule.AUTO)) {
            for (int i = 0; i < MAX_DOUBLINGS && !state.settled() && epidemic.events() < MAX_EVENTS; i++) {
                duration *= 2;
                state = new AdaptiveRecording(epidemic, duration).state();
            }
        }
        return state;
    }

    /**
     * Whether the averages show no drift, and come from enough independent samples for their errors to be estimated.
     */
    public boolean settled() {
        return notes.isEmpty();
    }
}
