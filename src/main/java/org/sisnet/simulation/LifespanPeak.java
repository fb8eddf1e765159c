package org.sisnet.simulation;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.internal.engine.EventBudget;
import org.sisnet.simulation.internal.engine.OutbreakRunner;
import org.sisnet.simulation.internal.peak.PeakFinder;
import org.sisnet.simulation.internal.peak.PeakFinder.Evaluation;
import org.sisnet.simulation.internal.peak.PeakFinder.Stage;
import org.sisnet.simulation.internal.peak.WeightScale;
import org.sisnet.simulation.internal.statistics.Average;

/**
 * Finds the epidemic threshold by the lifespan method (Boguñá, Castellano and Pastor-Satorras 2013, supplement, Secs.
 * VI and VII). Below the threshold outbreaks die quickly, and above it they either die quickly or become endemic. The
 * mean lifetime of those that die therefore peaks at the threshold. {@link Lifespan} defines endemic and censored runs.
 */
public final class LifespanPeak {
    private static final double LAST_LAMBDA = 50;
    private static final long RUN_EVENTS = 20_000_000;
    private static final double BRACKET_STEP = 1.1;

    /**
     * A λ is clearly above the peak if at least this many runs became endemic, and the longest run that died out lasted
     * less than half the time that the quickest took to become endemic.
     */
    private static final int LEAST_ENDEMIC = 6;

    /** At least this many runs must die out for the error of their mean lifetime to be trusted. */
    private static final int LEAST_EXTINCT = 20;

    /**
     * The scan starts where λ times the largest strength equals this. An infected node then infects at most this many
     * others on average, so the start is well below any threshold.
     */
    private static final double FIRST_GROWTH = 0.1;

    /** The scan expects no new peak at higher λ once more than this fraction of the runs is endemic. */
    private static final double MOSTLY_ENDEMIC = 0.5;

    // The limits on the number of runs and of events at one λ of the final fit. The stages before the fit get the
    // fraction SEARCH_SHARE of each.
    private static final int MOST_RUNS = 40_000;
    private static final double BASE_EVENTS = 6e6;
    private static final double EVENTS_PER_NODE = 400;
    private static final double SEARCH_SHARE = 0.25;

    /** The limit on the events is this many times higher while too few runs have died out. */
    private static final int FEW_EXTINCT_FACTOR = 8;

    /** The fraction of the progress report that the search takes. The last measurements take the rest. */
    private static final double SEARCH_PROGRESS = 0.95;

    private static final Estimate UNKNOWN = Estimate.of(Double.NaN, Double.NaN);

    /**
     * The peak of the lifetime. If runs near it were too long to sample, the peak is only bracketed and not fitted.
     *
     * @param lambda the position of the peak. If it is bracketed, the value is the middle of the bracket and the error
     *     is half its width
     * @param lifetime the mean lifetime at the peak; NaN if the peak is bracketed
     * @param coverage the mean fraction of nodes ever infected at the peak, in the runs that are not endemic; NaN if
     *     the peak is bracketed
     * @param notes what the user should be told, one line each
     */
    public record Result(Estimate lambda, Estimate lifetime, Estimate coverage, List<String> notes) {
        /** Copies the notes. */
        public Result {
            notes = List.copyOf(notes);
        }
    }

    /**
     * The runs at one λ. They are {@code usable} if none was censored and enough died out. {@code below} and
     * {@code above} say whether they show this λ to be clearly on that side of the peak.
     */
    private record Sample(Lifespan runs, boolean usable, boolean below, boolean above) {}

    private final Origin origin;
    private final int endemicNodes;
    private final double lastLambda;
    private final double duration;
    private final OutbreakRunner outbreak;
    private double tooLongAt = Double.NaN;

    private LifespanPeak(Origin origin, double endemicCoverage, double duration, long seed) {
        this.origin = origin;
        this.endemicNodes = Lifespan.endemicNodes(origin, endemicCoverage);
        this.lastLambda = LAST_LAMBDA / WeightScale.lightWeight(origin.graph());
        this.duration = duration;
        this.outbreak = new OutbreakRunner(origin.graph(), origin.node(), false, seed);
    }

    /**
     * Finds the peak. The range of λ to search is chosen from the graph alone, without any theory.
     *
     * @param duration the time at which a run is given up. If it is infinite, a run is given up after a limited number
     *     of events
     * @throws ConvergenceException if the lifetime has no significant peak
     */
    public static Result find(Origin origin, double endemicCoverage, double duration, long seed) {
        return new LifespanPeak(origin, endemicCoverage, duration, seed).search();
    }

    private Result search() {
        int component = origin.component().length;
        if (component < endemicNodes) {
            throw new ConvergenceException("the lifetime has no peak: the source's component holds " + component
                    + " of " + origin.graph().nodes() + " nodes, so no run is endemic; lower the endemic coverage");
        }
        if (endemicNodes <= 2) {
            throw new ConvergenceException("the lifetime has no peak: a run is endemic by its first infection; raise"
                    + " the endemic coverage, or take a larger graph");
        }
        // A node transmits at a rate of at most λ times the largest strength, which without weights is the largest
        // degree.
        double from = FIRST_GROWTH / WeightScale.largestStrength(origin.graph());
        try {
            // The seed that PeakFinder offers is not needed. All runs continue one random stream, so they are
            // independent already.
            PeakFinder.Maxima peaks = WorkMeter.current()
                    .stage(
                            0,
                            SEARCH_PROGRESS,
                            () -> PeakFinder.find(
                                    "the lifetime",
                                    (lambda, stage, seed) -> evaluate(lambda, stage),
                                    from,
                                    lastLambda,
                                    0));
            Peak peak = Peak.from(peaks.taken());
            if (Double.isNaN(tooLongAt)) {
                Estimate coverage = afterSearch(() -> measure(peak.lambda().value(), Stage.FIT))
                        .coverage();
                if (Double.isNaN(tooLongAt)) {
                    return new Result(
                            peak.lambda(),
                            peak.height(),
                            Estimate.of(coverage.value(), coverage.error()),
                            peaks.notes());
                }
            }
        } catch (ConvergenceException e) {
            if (Double.isNaN(tooLongAt)) {
                throw e;
            }
        }
        return afterSearch(() -> bracket(from));
    }

    private static <T> T afterSearch(Supplier<T> work) {
        return WorkMeter.current().stage(SEARCH_PROGRESS, 1, work);
    }

    /**
     * Measures the lifetime for the peak finder. Once the runs at some λ have been too long to sample, no fit can be
     * trusted, so all later calls return no value at once.
     */
    private Evaluation evaluate(double lambda, Stage stage) {
        if (Double.isNaN(tooLongAt)) {
            Lifespan runs = measure(lambda, stage);
            if (Double.isNaN(tooLongAt)) {
                return new Evaluation(
                        runs.extinctTime().toAverage(), true, runs.endemic().value() > MOSTLY_ENDEMIC);
            }
        }
        return new Evaluation(Average.NONE, false, false);
    }

    private Lifespan measure(double lambda, Stage stage) {
        Sample sample = sample(lambda, stage);
        if (!sample.usable()) {
            tooLongAt = lambda;
        }
        return sample.runs();
    }

    /**
     * Simulates runs at one λ until a fixed number of runs or events is reached. Stopping when the error is small would
     * bias the mean, because a sample that happens to lack the rare long runs also has a small error.
     */
    private Sample sample(double lambda, Stage stage) {
        double effort = stage == Stage.FIT ? 1 : SEARCH_SHARE;
        double work = effort * (BASE_EVENTS + EVENTS_PER_NODE * origin.graph().nodes());
        EventBudget budget = new EventBudget(duration, RUN_EVENTS, RUN_EVENTS);
        Lifespan.RunTotals totals = new Lifespan.RunTotals(origin.graph().nodes(), true);
        WorkMeter meter = WorkMeter.current();
        long spent = 0;
        int extinct = 0;
        int endemic = 0;
        double longestExtinct = 0;
        double shortestEndemic = Double.POSITIVE_INFINITY;
        for (int run = 0;
                run < effort * MOST_RUNS && spent < (extinct < 2 * LEAST_EXTINCT ? FEW_EXTINCT_FACTOR : 1) * work;
                run++) {
            double done = Math.max(run / (effort * MOST_RUNS), (double) spent / work);
            meter.report(done);
            OutbreakRunner.End end = outbreak.run(lambda, endemicNodes, budget, share -> meter.report(done));
            totals.add(end, outbreak);
            spent += outbreak.events();
            if (end == OutbreakRunner.End.CENSORED) {
                return new Sample(totals.result(), false, false, false);
            } else if (end == OutbreakRunner.End.EXTINCT) {
                extinct++;
                longestExtinct = Math.max(longestExtinct, outbreak.time());
            } else {
                endemic++;
                shortestEndemic = Math.min(shortestEndemic, outbreak.time());
            }
        }
        boolean usable = extinct >= LEAST_EXTINCT;
        boolean above = endemic >= LEAST_ENDEMIC && longestExtinct < shortestEndemic / 2;
        return new Sample(totals.result(), usable, usable && endemic == 0, above);
    }

    /**
     * Brackets the peak when it cannot be fitted. From the λ at which runs were too long, it steps down until every run
     * dies out, and up until every long run becomes endemic.
     */
    private Result bracket(double from) {
        double low = first(Sample::below, 1 / BRACKET_STEP, from);
        double high = first(Sample::above, BRACKET_STEP, from);
        String note = String.format(
                Locale.ROOT,
                "runs near the peak of the lifetime were censored or too long to sample, so it is bracketed and not"
                        + " fitted: the threshold +- its error spans lambda/mu in %.4g..%.4g; a lower endemic coverage"
                        + " shortens the runs",
                low,
                high);
        return new Result(Estimate.of((low + high) / 2, (high - low) / 2), UNKNOWN, UNKNOWN, List.of(note));
    }

    private double first(Predicate<Sample> side, double step, double from) {
        for (double lambda = tooLongAt * step; lambda >= from && lambda <= lastLambda; lambda *= step) {
            if (side.test(sample(lambda, Stage.SCAN))) {
                return lambda;
            }
        }
        throw new ConvergenceException("censored runs hide the peak of the lifetime; give a longer duration");
    }
}
