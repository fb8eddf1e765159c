package org.sisnet.study.method.simulated;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hipparchus.distribution.continuous.TDistribution;
import org.sisnet.numerics.Seeds;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.Algorithm;
import org.sisnet.simulation.internal.engine.WeightedEvents;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;

/** Independent runs of a simulation at one point, as a job whose parts are blocks of runs. */
public final class Runs {
    /** The flag of a run that has not settled. */
    public static final String UNSETTLED = "unsettled";

    /**
     * The most blocks at one point. Blocks depend only on the number of runs, so sums are taken in the same order
     * however the work is shared.
     */
    static final int MAX_BLOCKS = 64;

    /** With at least this many runs, the mean ± 2 standard errors contains the true value at least 90% of the time. */
    private static final int ENOUGH_RUNS = 8;

    private Runs() {}

    /** The job that pools the runs' estimates, and hands them to {@code tabulate}. */
    public static Job job(
            int runs,
            long rows,
            long bytes,
            IntFunction<Estimates> run,
            Supplier<FormatOneOrder> formatOne,
            Function<Estimates, Answer> tabulate) {
        return jobOfBlocks(runs, rows, bytes, (from, to) -> pool(from, to, run), formatOne, tabulate);
    }

    /** The mean of the runs from one number up to another. */
    interface Block {
        Estimates mean(int from, int to);
    }

    /** Like {@link #job}, for a caller that computes the mean of a whole block at once. */
    static Job jobOfBlocks(
            int runs,
            long rows,
            long bytes,
            Block ofBlock,
            Supplier<FormatOneOrder> formatOne,
            Function<Estimates, Answer> tabulate) {
        int blocks = Math.min(runs, MAX_BLOCKS);
        return new Job(
                rows,
                bytes,
                blocks,
                block -> StoredEstimates.store(
                        ofBlock.mean((int) ((long) runs * block / blocks), (int) (runs * (block + 1L) / blocks))),
                parts -> {
                    FormatOneOrder order = formatOne.get();
                    Estimates all =
                            Estimates.pool(0, blocks, block -> StoredEstimates.restore(parts.get(block), order));
                    Answer answer = tabulate.apply(all);
                    List<String> notes = new ArrayList<>(all.notes());
                    notes.addAll(answer.notes());
                    return new Answer(answer.table(), notes, answer.failures());
                });
    }

    /** Returns the network's notes, and a warning if the errors are estimated from the scatter of only a few runs. */
    static List<String> notes(GraphSource source, int scatteredRuns) {
        List<String> notes = new ArrayList<>(source.notes());
        if (scatteredRuns > 1 && scatteredRuns < ENOUGH_RUNS) {
            double covered = new TDistribution(scatteredRuns - 1).probability(-2, 2);
            notes.add("with " + scatteredRuns + " runs, two errors may cover the true value only "
                    + Math.round(100 * covered) + "% of the time; raise --runs to " + ENOUGH_RUNS);
        }
        return notes;
    }

    /** The number of combinations of the options' grids in a point's sweep, without those of a model's parameters. */
    static double points(Point point) {
        double points = 1;
        for (Option axis : point.values().keySet()) {
            points *= point.request().grid(axis).values().length;
        }
        return points;
    }

    public static int count(Point point, int standard) {
        return point.has(Option.RUNS) ? point.whole(Option.RUNS) : standard;
    }

    /**
     * Returns the seed of a run's events. It depends on the point's rates, so points that share a graph still have
     * independent events.
     */
    public static long seed(Point point, int run) {
        long seed = Seeds.derive((long) point.given(Option.SEED), 1, run);
        seed = Seeds.derive(
                seed,
                point.has(Option.LAMBDA) ? Double.doubleToLongBits(point.rates().lambda()) : 0);
        seed = Seeds.derive(
                seed,
                point.has(Option.OMEGA) ? Double.doubleToLongBits(point.rates().omega()) : 0);
        for (double setting : point.parameters().values()) {
            seed = Seeds.derive(seed, Double.doubleToLongBits(setting));
        }
        return seed;
    }

    /**
     * Returns the algorithm for a point that is simulated alone. With {@code coupled}, that happens where the coupled
     * run cannot serve the point.
     */
    static Algorithm algorithm(Request request) {
        String name = request.choice(Option.ALGORITHM, "auto", "phantom", "active-edges", "uniform", Coupling.NAME);
        return name.equals(Coupling.NAME)
                ? Algorithm.AUTO
                : Algorithm.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Averages the runs of a block, and reports each as an equal part of the progress. */
    static Estimates pool(int from, int to, IntFunction<Estimates> run) {
        WorkMeter meter = WorkMeter.current();
        double count = to - from;
        return Estimates.pool(
                from,
                to,
                index -> meter.stage((index - from) / count, (index + 1 - from) / count, () -> run.apply(index)));
    }

    /** The memory that a graph's weights add to one run. */
    public static long weightBytes(Point point) {
        if (!point.request().has(Option.WEIGHTS)) {
            return 0;
        }
        GraphSource source = GraphSource.of(point);
        return WeightedEvents.bytes(source.nodes(), source.edges());
    }
}
