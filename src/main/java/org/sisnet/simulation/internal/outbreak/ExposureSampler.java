package org.sisnet.simulation.internal.outbreak;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sisnet.model.internal.course.InfectionCourse;

/** Draws the exposure of an infected node, as {@link InfectionCourse} defines it, by following the node's states. */
final class ExposureSampler {
    /** Stands for every state from which a node never transmits. */
    private static final int DONE = -1;

    /** A random choice among states, with the summed chance of each and those before it. */
    private static final class Choice {
        final int[] states;
        final double[] bounds;

        Choice(IntToDoubleFunction weight, int count, int[] live) {
            int[] targets = IntStream.range(0, count)
                    .filter(state -> weight.applyAsDouble(state) > 0)
                    .toArray();
            bounds = Arrays.stream(targets).mapToDouble(weight).toArray();
            Arrays.parallelPrefix(bounds, Double::sum);
            states = targets.length == 0
                    ? new int[] {DONE}
                    : Arrays.stream(targets)
                            .map(state -> Arrays.stream(live).anyMatch(other -> other == state) ? state : DONE)
                            .toArray();
        }

        int draw(UniformRandomProvider random) {
            if (states.length == 1) {
                return states[0];
            }
            double place = random.nextDouble() * bounds[bounds.length - 1];
            int at = 0;
            while (at < states.length - 1 && place >= bounds[at]) {
                at++;
            }
            return states[at];
        }
    }

    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential waits;

    /** The mean exposure that a stay in each state adds. It is infinite in an infectious state with no way out. */
    private final double[] means;

    private final Choice[] next;
    private final Choice ofSource;
    private final Choice ofOthers;

    ExposureSampler(InfectionCourse course, UniformRandomProvider random) {
        this.random = random;
        waits = ZigguratSampler.Exponential.of(random);
        int count = course.states();
        int[] live = course.order();
        means = new double[count];
        Arrays.setAll(means, state -> course.hazard(state) > 0 ? course.hazard(state) / course.leaving(state) : 0);
        next = new Choice[count];
        Arrays.setAll(next, from -> new Choice(to -> course.rate(from, to), count, live));
        ofSource = new Choice(state -> state == course.source() ? 1 : 0, count, live);
        ofOthers = new Choice(course::entry, count, live);
    }

    double draw(boolean isSource) {
        double exposure = 0;
        for (int state = (isSource ? ofSource : ofOthers).draw(random);
                state != DONE;
                state = next[state].draw(random)) {
            if (means[state] > 0) {
                // The least wait is above 0, so that an infinite mean gives an infinite exposure.
                exposure += means[state] * (waits.sample() + Double.MIN_NORMAL);
            }
        }
        return exposure;
    }
}
