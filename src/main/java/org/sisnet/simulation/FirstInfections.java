package org.sisnet.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.internal.engine.EventBudget;
import org.sisnet.simulation.internal.engine.OutbreakRunner;

/**
 * How long an epidemic takes to reach the nodes of one class, such as those of one degree, from a source that never
 * recovers (Boguñá, Castellano and Pastor-Satorras 2013, supplement, Sec. II). The times within one run are correlated,
 * so the errors come from the scatter between runs.
 *
 * @param time the time of a node's first infection, averaged over the class and the runs; NaN if any run was given up
 *     before it had reached the whole class
 * @param censored the mean fraction of the class that a run had not reached when it was given up
 */
public record FirstInfections(Estimate time, Estimate censored) {
    /**
     * The number of events that is shared out among the runs of one call. No run gets fewer than
     * {@link #LEAST_ALLOWANCE}.
     */
    private static final long EVENTS = 12_000_000;

    private static final long LEAST_ALLOWANCE = 100_000;

    /**
     * Simulates independent runs, and returns one result for each class. A run lasts until it has reached every node of
     * the source's component, or is given up.
     *
     * @param classOf gives the class of a node in the source's component, counted from 0, or a negative number for a
     *     node in no class
     * @param duration the time at which a run is given up. If it is infinite, a run is given up after a limited number
     *     of events
     */
    public static List<FirstInfections> sample(
            Origin origin, IntUnaryOperator classOf, int classes, double lambda, double duration, int runs, long seed) {
        int[] component = origin.component();
        int[] sizes = new int[classes];
        Arrays.stream(component).map(classOf).filter(index -> index >= 0).forEach(index -> sizes[index]++);
        Pool[] times = new Pool[classes];
        Pool[] censored = new Pool[classes];
        Arrays.setAll(times, index -> new Pool());
        Arrays.setAll(censored, index -> new Pool());
        OutbreakRunner outbreak = new OutbreakRunner(origin.graph(), origin.node(), true, seed);
        long allowance = Math.max(LEAST_ALLOWANCE, EVENTS / Math.max(1, runs));
        EventBudget budget = new EventBudget(duration, allowance, Math.max(allowance, EVENTS / 3));
        WorkMeter meter = WorkMeter.current();
        for (int run = 0; run < runs; run++) {
            int ended = run;
            outbreak.run(lambda, component.length, budget, share -> meter.report((ended + share) / runs));
            meter.report((run + 1.0) / runs);
            double[] sums = new double[classes];
            int[] hits = new int[classes];
            for (int place = 0; place < outbreak.reached(); place++) {
                int index = classOf.applyAsInt(outbreak.reachedNode(place));
                if (index >= 0) {
                    sums[index] += outbreak.reachedTime(place);
                    hits[index]++;
                }
            }
            for (int i = 0; i < classes; i++) {
                times[i].add(Estimate.ratio(hits[i] == sizes[i] ? sums[i] : Double.NaN, sizes[i]));
                censored[i].add(Estimate.ratio(sizes[i] - hits[i], sizes[i]));
            }
        }
        List<FirstInfections> results = new ArrayList<>();
        for (int i = 0; i < classes; i++) {
            results.add(new FirstInfections(times[i].estimate(), censored[i].estimate()));
        }
        return results;
    }
}
