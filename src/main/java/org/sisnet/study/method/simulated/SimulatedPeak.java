package org.sisnet.study.method.simulated;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sisnet.InputException;
import org.sisnet.model.internal.groups.StateGroups;
import org.sisnet.simulation.Estimate;
import org.sisnet.simulation.internal.contagion.ContagionEngine;
import org.sisnet.simulation.internal.contagion.HighestCount;
import org.sisnet.simulation.internal.contagion.WatchedRun;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Breakdown;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.simulated.scatter.Carriers;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * Answers {@code evolve --peak} with the mean over runs of each run's own highest prevalence, and of the time at which it
 * first reached that. A peak must see every event, so the built-in SIS model runs on the general simulator too.
 */
final class SimulatedPeak {
    /** The options that a peak cannot use, each with the reason. */
    private static final List<Map.Entry<Option, String>> REFUSED = List.of(
            Map.entry(Option.ALGORITHM, "whose simulator picks its own"),
            Map.entry(Option.BAND, "which has no rho for each time"));

    /** A mean time of the peak beyond this share of the last time suggests that the runs were cut short. */
    private static final double LATE = 0.75;

    private final Point point;
    private final GraphSource source;
    private final StateGroups groups;
    private final int runs;
    private final double last;

    SimulatedPeak(Point point) {
        this.point = point;
        if (Double.isInfinite(point.rates().omega())) {
            throw new InputException("--peak by simulation makes every swap, so --omega must be finite; give a large"
                    + " --omega, or --method hmf for a large annealed network");
        }
        source = GraphSource.of(point);
        groups = ModelChoice.groups(point.request());
        runs = SimulatedTrajectory.runs(point, source);
        last = Arrays.stream(point.times()).max().orElseThrow();
    }

    static List<Column> columns(Request request) {
        for (Map.Entry<Option, String> refused : REFUSED) {
            if (request.has(refused.getKey())) {
                throw new InputException(refused.getKey().flag() + " would be ignored by --peak, " + refused.getValue()
                        + "; leave one of them out");
            }
        }
        Breakdown.checkPeak(request);
        return Quantity.withErrors(Quantity.PEAK, Quantity.PEAK_TIME, Quantity.SURVIVING);
    }

    Job job() {
        Job job = Runs.jobOfBlocks(
                runs,
                1,
                source.bytes() + ContagionEngine.bytes(source.nodes(), source.edges(), groups.states()),
                this::block,
                () -> FormatOneOrder.MODEL,
                this::tabulate);
        double swapRate = ContagionEngine.swapRate(point.rates().omega(), source.edges());
        return WorkLimit.ofModel(runs, last, "--t", swapRate).guard(job, WorkGuard.Ending.EXTINCTION);
    }

    private Estimates block(int from, int to) {
        RunSupply supply = new RunSupply(point, source);
        RunSample sample = new RunSample(1, source.nodes(), Math.min(runs, Runs.MAX_BLOCKS));
        return sample.storeIn(
                Runs.pool(from, to, run -> measure(supply.begin(run).engine(), sample)));
    }

    private Estimates measure(ContagionEngine engine, RunSample sample) {
        HighestCount highest = new HighestCount(engine, groups.infectedStates());
        new WatchedRun(engine, engine.nodes(), last).advanceTo(last);
        boolean alive = engine.isAlive(groups.infectedStates());
        Estimates estimates = new Estimates().add(Quantity.SURVIVING, Estimate.of(alive ? 1 : 0, Double.NaN));
        if (!alive && point.request().has(Option.SURVIVORS)) {
            return estimates.add(Quantity.PEAK, Estimate.NONE).add(Quantity.PEAK_TIME, Estimate.NONE);
        }
        double peak = (double) highest.count() / engine.nodes();
        sample.add(new double[] {peak});
        return estimates
                .add(Quantity.PEAK, Estimate.of(peak, Double.NaN))
                .add(Quantity.PEAK_TIME, Estimate.of(highest.time(), Double.NaN));
    }

    private Answer tabulate(Estimates estimates) {
        Table table = new Table(columns(point.request()));
        boolean noneCounts = estimates.first(Quantity.PEAK).weight() == 0;
        estimates
                .fill(table.row(), Quantity.PEAK, Quantity.PEAK_TIME, Quantity.SURVIVING)
                .add();
        List<String> notes = SimulatedTrajectory.notes(point, source);
        if (noneCounts) {
            notes.add("where every run has died out by the last --t, --survivors leaves the cells empty");
        }
        double alive = table.number(0, Quantity.SURVIVING.column());
        double counted = point.request().has(Option.SURVIVORS) ? 1 : alive;
        if (alive > 0 && table.number(0, Quantity.PEAK_TIME.column()) >= LATE * counted * last) {
            notes.add(
                    "the runs that are still alive peak close to the last --t, so rho may still be rising; raise --t");
        }
        var setting = point.setting();
        boolean oneOutbreak = new Carriers(setting.model(), groups, setting.start(), source).makeOneOutbreak();
        notes.addAll(RunSample.notes(point, estimates, List.of(Quantity.PEAK.column()), source.nodes(), oneOutbreak));
        return new Answer(table, notes, List.of());
    }
}
