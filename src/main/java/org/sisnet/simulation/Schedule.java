package org.sisnet.simulation;

import java.util.OptionalDouble;
import org.sisnet.InputException;
import org.sisnet.simulation.internal.sampling.GivenTimes;

/**
 * How long a stationary state is sampled, in units of the mean time to recover. The run chooses any time that is left
 * empty.
 *
 * @param burnIn the time before the first sample
 * @param duration the time over which samples are taken
 */
public record Schedule(OptionalDouble burnIn, OptionalDouble duration) {
    /** Lets the run choose both times. */
    public static final Schedule AUTO = new Schedule(OptionalDouble.empty(), OptionalDouble.empty());

    private static final double LONGEST = 1e12;

    /** Checks that the burn-in is not negative, that the duration is positive, and that neither exceeds 10¹². */
    public Schedule {
        if (!(burnIn.orElse(0) >= 0 && burnIn.orElse(0) <= LONGEST)) {
            throw new InputException("the burn-in must be from 0 to 1e12");
        }
        if (!(duration.orElse(1) > 0 && duration.orElse(1) <= LONGEST)) {
            throw new InputException("the duration must be above 0, and at most 1e12");
        }
    }

    GivenTimes times() {
        return new GivenTimes(burnIn, duration);
    }
}
