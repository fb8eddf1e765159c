package org.sisnet.theory.internal.core;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.numerics.ode.VerifiedSample;

/** Follows any {@link Flow} in time, and verifies the error of what it observes. */
public final class Trajectories {
    /** Each of several flows is shown as this share of the work that is left. */
    private static final double SHARE_OF_LEVEL = 0.5;

    private Trajectories() {}

    /**
     * The observables at each time, by the time's place in {@code times}. Asking for a time that missed the relative
     * tolerance throws a {@link ConvergenceException}, and the other times stand.
     *
     * <p>Where the flow has finer ones, each time is taken from the first that agrees with the one before it.
     */
    public static IntFunction<Observables> follow(Flow first, double[] times, double tolerance) {
        Integration.check(times, tolerance);
        Observer observer = new Observer();
        VerifiedSample[] samples = new VerifiedSample[times.length];
        int[] pending = IntStream.range(0, times.length).toArray();
        Flow flow = first;
        for (int level = 0; ; level++) {
            Flow present = flow;
            double[] asked = Arrays.stream(pending).mapToDouble(i -> times[i]).toArray();
            Optional<Supplier<Flow>> finer = flow.finer();
            List<VerifiedSample> found = WorkMeter.current()
                    .attempt(level, finer.isEmpty() && level == 0 ? 1 : SHARE_OF_LEVEL)
                    .measure(() -> observer.integrate(present, asked, tolerance));
            IntStream.Builder unconfirmed = IntStream.builder();
            for (int j = 0; j < pending.length; j++) {
                VerifiedSample sample = found.get(j);
                if (finer.isPresent()
                        && sample.converged()
                        && (level == 0 || !sample.agreesWith(samples[pending[j]]))) {
                    unconfirmed.add(pending[j]);
                }
                samples[pending[j]] = sample;
            }
            pending = unconfirmed.build().toArray();
            if (pending.length == 0) {
                break;
            }
            try {
                flow = finer.orElseThrow().get();
            } catch (ConvergenceException tooLarge) {
                Arrays.stream(pending).forEach(i -> samples[i].reject(String.valueOf(tooLarge.getMessage())));
                break;
            }
        }
        return index -> observer.read(samples[index]);
    }

    /** Passes a flow's observables to the integration, and reads them back. The first result gives their layout. */
    private static final class Observer {
        private VerifiedGroups groups = new VerifiedGroups(new Observables());
        private boolean hasLayout;
        private final Set<String> notes = new LinkedHashSet<>();

        List<VerifiedSample> integrate(Flow flow, double[] times, double tolerance) {
            return Integration.solveObservations(flow, times, tolerance, state -> {
                Observables seen = flow.observe(state);
                if (!hasLayout) {
                    groups = new VerifiedGroups(seen);
                    hasLayout = true;
                }
                notes.addAll(seen.notes());
                return groups.split(seen);
            });
        }

        Observables read(VerifiedSample sample) {
            Observables verified = groups.join(sample);
            notes.forEach(verified::note);
            return verified;
        }
    }
}
