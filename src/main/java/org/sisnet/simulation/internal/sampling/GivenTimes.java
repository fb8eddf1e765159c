package org.sisnet.simulation.internal.sampling;

import java.util.OptionalDouble;

/**
 * The times that the user gave for a run, in recovery times. The run chooses whichever is empty.
 *
 * @param burnIn the time that is discarded before the first sample
 * @param duration the time over which samples are taken
 */
public record GivenTimes(OptionalDouble burnIn, OptionalDouble duration) {
    boolean areBothAutomatic() {
        return burnIn.isEmpty() && duration.isEmpty();
    }
}
