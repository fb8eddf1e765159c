package org.sisnet.simulation;

import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.internal.engine.EventBudget;
import org.sisnet.simulation.internal.engine.OutbreakRunner;

/**
 * The outcome of many outbreaks that start from one node (Boguñá, Castellano and Pastor-Satorras 2013, supplement, Sec.
 * VI). A run ends in one of three ways. It dies out, or it becomes <em>endemic</em> by having infected a given fraction
 * of the nodes at least once, or it is <em>censored</em>, which means given up before either happens.
 *
 * <p>The weight of each estimate is the number of runs that it averages, so a {@link Pool} can combine the results of
 * several graphs.
 *
 * @param extinctTime the mean lifetime of the runs that died out. It is the true mean lifetime only if no run was
 *     censored
 * @param leastTime a lower bound on the mean lifetime. It averages the runs that died out and, if no run could become
 *     endemic, also the censored runs, each with the time at which it was given up
 * @param censoredTime the mean time at which censored runs were given up
 * @param coverage the mean fraction of nodes ever infected, in the runs that were not endemic
 * @param endemic the fraction of runs that became endemic
 * @param censored the fraction of runs that were censored
 */
public record Lifespan(
        Estimate extinctTime,
        Estimate leastTime,
        Estimate censoredTime,
        Estimate coverage,
        Estimate endemic,
        Estimate censored) {
    // The runs share a reserve of events (see EventBudget). Each run adds ALLOWANCE to it, and it holds at most
    // RESERVE.
    private static final long ALLOWANCE = 40_000;
    private static final long RESERVE = 3_000_000;

    /**
     * Simulates independent runs on one graph.
     *
     * @param endemicCoverage the fraction of nodes that a run must have infected to be endemic; infinite to let every
     *     run go on until it dies out
     * @param duration the time at which a run is given up. If it is infinite, a run is given up after a limited number
     *     of events
     */
    public static Lifespan sample(
            Origin origin, double lambda, double endemicCoverage, double duration, int runs, long seed) {
        OutbreakRunner outbreak = new OutbreakRunner(origin.graph(), origin.node(), false, seed);
        EventBudget budget = new EventBudget(duration, ALLOWANCE, RESERVE);
        int endemicNodes = endemicNodes(origin, endemicCoverage);
        RunTotals totals = new RunTotals(origin.graph().nodes(), origin.component().length >= endemicNodes);
        WorkMeter meter = WorkMeter.current();
        for (int run = 0; run < runs; run++) {
            int ended = run;
            totals.add(
                    outbreak.run(lambda, endemicNodes, budget, share -> meter.report((ended + share) / runs)),
                    outbreak);
            meter.report((run + 1.0) / runs);
        }
        return totals.result();
    }

    /** The number of nodes that a run must have infected to be endemic. */
    static int endemicNodes(Origin origin, double endemicCoverage) {
        // In floating point, 0.07 × 100 is just above 7. The last factor keeps that from being rounded up to 8.
        return (int) Math.ceil(endemicCoverage * origin.graph().nodes() * (1 - 1e-14));
    }

    /** Collects the outcomes of runs, one at a time. */
    static final class RunTotals {
        private final int nodes;
        private final boolean canBeEndemic;
        private final Pool extinctTime = new Pool();
        private final Pool leastTime = new Pool();
        private final Pool censoredTime = new Pool();
        private final Pool coverage = new Pool();
        private final Pool endemic = new Pool();
        private final Pool censored = new Pool();

        RunTotals(int nodes, boolean canBeEndemic) {
            this.nodes = nodes;
            this.canBeEndemic = canBeEndemic;
        }

        void add(OutbreakRunner.End end, OutbreakRunner run) {
            endemic.add(Estimate.ratio(end == OutbreakRunner.End.COVERED ? 1 : 0, 1));
            censored.add(Estimate.ratio(end == OutbreakRunner.End.CENSORED ? 1 : 0, 1));
            if (end != OutbreakRunner.End.COVERED) {
                Estimate time = Estimate.ratio(run.time(), 1);
                coverage.add(Estimate.ratio((double) run.reached() / nodes, 1));
                (end == OutbreakRunner.End.EXTINCT ? extinctTime : censoredTime).add(time);
                // The mean lifetime leaves out endemic runs. A censored run therefore counts only if it could never
                // have become endemic.
                if (end == OutbreakRunner.End.EXTINCT || !canBeEndemic) {
                    leastTime.add(time);
                }
            }
        }

        Lifespan result() {
            return new Lifespan(
                    extinctTime.estimate(),
                    leastTime.estimate(),
                    censoredTime.estimate(),
                    coverage.estimate(),
                    endemic.estimate(),
                    censored.estimate());
        }
    }
}
