package org.sisnet.study.method.simulated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.sisnet.model.internal.groups.StateGroups;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.Estimate;
import org.sisnet.simulation.Schedule;
import org.sisnet.simulation.internal.contagion.ContagionEngine;
import org.sisnet.simulation.internal.contagion.LongTimeAverage;
import org.sisnet.simulation.internal.contagion.Occupancy;
import org.sisnet.simulation.internal.contagion.WatchedRun;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Breakdown;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.simulated.scatter.Carriers;
import org.sisnet.study.method.simulated.scatter.RunCount;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;
import org.sisnet.theory.internal.core.Start;

/** The runs of a general model at one point. */
final class ModelRuns {
    // The names under which a run stores its flags.
    private static final String ENDED = "ended";
    private static final String OSCILLATING = "oscillating";

    /** Only a block that chose its own number of runs stores this flag. */
    private static final String COUNT_CHOSEN = "count_chosen";

    /** A rare early end may be missing from the runs, so their variance is raised as if this many more had had one. */
    private static final double UNSEEN_EARLY_ENDS = 2;

    private static final String NO_ERROR_NOTE =
            "a node's share has no standard error where all runs agreed on it; the true"
                    + " value may differ by less than the simulation resolves";

    private final Point point;
    private final GraphSource source;
    private final StateGroups groups;
    private final Start start;
    private final boolean evolving;

    /** Whether each block chooses its number of runs, by a {@link RunCount}. */
    private final boolean choosesCount;

    /** The number of runs. If the blocks choose that, it is the least number, which is one for each block. */
    private final int runs;

    private final ModelRows rows;
    private final Survival survival;

    /** One run's fractions in the cells of its {@link Occupancy}, at one time or in the long run. */
    @SuppressWarnings("ArrayRecordComponent") // A result by node has millions of cells, and is never compared.
    private record Seen(double[] shares, IntToDoubleFunction errors, boolean alive) {}

    /** What a run measured, and the state that it came to in the end. */
    private record Measured(Estimates estimates, Seen last) {}

    /**
     * How the runs are made.
     *
     * @param horizon the time that a run must reach unless it ends; infinite if a budget of events stops it
     * @param timeFlag the option that sets most of that time
     */
    private record Plan(double horizon, String timeFlag, BiFunction<WatchedRun, Occupancy, Measured> measure) {}

    ModelRuns(Point point, boolean evolving) {
        this.point = point;
        this.evolving = evolving;
        ContagionEngine.checkRewiring(point.rates().omega(), false);
        source = GraphSource.of(point);
        groups = ModelChoice.groups(point.request());
        start = point.setting().start();
        choosesCount = !evolving && !point.has(Option.RUNS);
        runs = evolving ? SimulatedTrajectory.runs(point, source) : Runs.count(point, RunCount.BLOCKS);
        rows = new ModelRows(point, source);
        survival = new Survival(point, source, runs, true);
    }

    Job trajectories() {
        double[] times = point.times();
        double last = Arrays.stream(times).max().orElse(0);
        int lastPlace = Arrays.stream(times).boxed().toList().indexOf(last);
        Plan plan = new Plan(last, "--t", (run, occupancy) -> {
            List<Seen> seen = SimulatedTrajectory.visit(times, time -> {
                run.advanceTo(time);
                return new Seen(occupancy.shares(), _ -> Double.NaN, isAlive(run));
            });
            return new Measured(estimates(seen, occupancy), seen.get(lastPlace));
        });
        return job(plan, this::addTimeRows);
    }

    private List<String> addTimeRows(Table table, Estimates estimates) {
        boolean errorUnknown = false;
        for (double time : point.times()) {
            Table.Row row = survival.fill(table.row().with(Quantity.T, time), estimates);
            boolean certain = time == 0 && !start.isRandom() && !point.request().has(Option.START);
            errorUnknown |= rows.addRows(row, estimates, certain, _ -> 0);
        }
        List<String> notes = notes(true, runs, errorUnknown);
        notes.addAll(survival.notes(table));
        notes.addAll(phaseNotes(estimates, carriers()));
        return notes;
    }

    Job finalStates() {
        Schedule schedule = SimulatedState.schedule(point);
        double burnIn = schedule.burnIn().orElse(0);
        double duration = schedule.duration().orElse(0);
        Plan plan = new Plan(
                burnIn + duration > 0 ? burnIn + duration : Double.POSITIVE_INFINITY,
                burnIn > duration ? "--burn-in" : duration > 0 ? "--duration" : "",
                (run, occupancy) -> {
                    LongTimeAverage.Result result =
                            new LongTimeAverage(run, occupancy).sample(schedule.burnIn(), schedule.duration());
                    Seen seen = new Seen(result.shares(), cell -> result.errors()[cell], isAlive(run));
                    Estimates estimates = estimates(List.of(seen), occupancy)
                            .addFlag(Runs.UNSETTLED, !result.settled())
                            .addFlag(ENDED, result.ended())
                            .addFlag(OSCILLATING, result.oscillates());
                    return new Measured(estimates, seen);
                });
        return job(plan, this::addFinalRows);
    }

    private List<String> addFinalRows(Table table, Estimates estimates) {
        Carriers carriers = carriers();
        boolean settled = estimates.next(Runs.UNSETTLED).value() == 0;
        Estimate ended = estimates.next(ENDED);
        // Each run gives its flags the weight 1.
        double made = ended.weight();
        boolean chosen = estimates.next(COUNT_CHOSEN).weight() > 0;
        List<Estimate> shares = rows.firstShares(estimates);
        boolean mayMissPhase = carriers.areFew() && made < RunCount.LEAST_RUNS_FROM_FEW;
        boolean unsure =
                chosen && (mayMissPhase || shares.stream().anyMatch(one -> RunCount.isUnsure(one, source.nodes())));
        Table.Row row = survival.fill(table.row().with(Quantity.SETTLED, settled && !unsure), estimates);
        boolean allowsForEarlyEnd =
                chosen && carriers.areFew() && !point.request().has(Option.SURVIVORS);
        boolean errorUnknown = rows.addRows(
                row,
                estimates,
                false,
                group -> allowsForEarlyEnd
                        ? Math.sqrt(UNSEEN_EARLY_ENDS)
                                * (shares.get(group).value() - carriers.shareAfterEarlyEnd(group))
                                / made
                        : 0);
        List<String> notes = notes(ended.value() > 0, ended.value() > 0 || source.drawn() ? runs : 1, errorUnknown);
        notes.addAll(survival.notes(table));
        notes.addAll(phaseNotes(estimates, carriers));
        if (unsure) {
            notes.add("the runs that fit in the limit on work are too few to trust the errors; give more with --runs");
        } else if (mayMissPhase) {
            notes.add("an epidemic from so few nodes may die out or take off by chance, and fewer than "
                    + RunCount.LEAST_RUNS_FROM_FEW + " runs may miss one of the two; raise --runs, or leave it out");
        }
        if (!settled) {
            notes.add("some runs have neither ended nor settled; raise --burn-in and --duration");
        }
        if (ended.value() > 0 && ended.value() < 1) {
            notes.add("some runs ended and others gave their mean over time, so the result may depend on --burn-in");
        }
        if (estimates.next(OSCILLATING).value() > 1.0 / 2) {
            notes.add("most runs keep oscillating, and the result is their mean over time; evolve shows the cycle");
        }
        return notes;
    }

    private Carriers carriers() {
        return new Carriers(ModelChoice.model(point), groups, start, source);
    }

    private List<String> phaseNotes(Estimates estimates, Carriers carriers) {
        List<String> columns = groups.names().stream().map(Quantity.RHO::column).toList();
        return RunSample.notes(point, estimates, columns, source.nodes(), carriers.makeOneOutbreak());
    }

    private List<String> notes(boolean needsScatter, int scatteredRuns, boolean errorUnknown) {
        List<String> notes = new ArrayList<>(Runs.notes(source, scatteredRuns));
        if (needsScatter && runs == 1) {
            notes.add("one run gives no standard error; raise --runs");
        }
        if (Arrays.stream(start.fractions()).anyMatch(share -> share > 0 && share * source.nodes() < 1)) {
            notes.add("a state starts with less than one node, so some runs have none in it; --infect names nodes");
        }
        if (errorUnknown) {
            notes.add(NO_ERROR_NOTE);
        }
        return notes;
    }

    private boolean isAlive(WatchedRun run) {
        return run.engine().isAlive(groups.infectedStates());
    }

    private Estimates estimates(List<Seen> seen, Occupancy occupancy) {
        return survival.estimates(
                seen,
                Seen::shares,
                Seen::alive,
                (one, estimates) -> rows.add(occupancy, one.shares(), one.errors(), estimates));
    }

    /** Makes the runs from one number up to another, or as many as the block of the first of them chooses. */
    private Estimates block(Plan plan, int from, int to) {
        RunSupply supply = new RunSupply(point, source);
        RunSample sample = new RunSample(groups.size(), source.nodes(), Math.min(runs, Runs.MAX_BLOCKS));
        RunCount count = new RunCount(
                groups.size(), source.nodes(), choosesCount && carriers().areFew());
        boolean aliveOnly = point.request().has(Option.SURVIVORS);
        boolean visitsGraph = source.drawn() || point.rates().omega() > 0 || rows.hasClasses();
        double workOfStart = visitsGraph ? (double) (source.nodes() + source.edges()) : 0;
        IntFunction<Estimates> run = index -> {
            RunSupply.Begun begun = supply.begin(index);
            ContagionEngine engine = begun.engine();
            double placed = engine.nodes() - engine.count(0);
            Measured measured = plan.measure()
                    .apply(new WatchedRun(engine, engine.nodes(), plan.horizon()), rows.follow(engine, begun.graph()));
            count.addRun(workOfStart + placed + engine.work());
            if (measured.last().alive() || !aliveOnly) {
                count.addShares(measured.last().shares());
                sample.add(measured.last().shares());
            }
            return measured.estimates();
        };
        if (!choosesCount) {
            return sample.storeIn(Runs.pool(from, to, run));
        }
        Estimates.Mean mean = new Estimates.Mean();
        for (int made = 0; count.wantsAnother(); made++) {
            int index = from + made * RunCount.BLOCKS;
            // The number of runs is not known, so n of them are shown as the share n/(n + 1) of the work.
            mean.add(WorkMeter.current().stage(made / (made + 1.0), (made + 1.0) / (made + 2), () -> run.apply(index)));
        }
        return sample.storeIn(mean.result()).addFlag(COUNT_CHOSEN, true);
    }

    /**
     * Builds the job of all runs.
     *
     * @param tabulate adds the rows of the pooled runs to a table, and returns their notes
     */
    private Job job(Plan plan, BiFunction<Table, Estimates, List<String>> tabulate) {
        long count = Breakdown.of(point.request()).rows(point) * NodeRows.count(point, source, runs);
        Job job = Runs.jobOfBlocks(
                runs,
                count,
                source.bytes()
                        + ContagionEngine.bytes(source.nodes(), source.edges(), groups.states())
                        + groups.size() * NodeRows.bytes(point, count),
                (from, to) -> block(plan, from, to),
                () -> FormatOneOrder.MODEL,
                estimates -> {
                    Table table = new Table(new SimulatedModel(evolving).columns(point.request()));
                    return new Answer(table, tabulate.apply(table, estimates), List.of());
                });
        boolean timed = evolving || point.has(Option.DURATION);
        double swapRate = ContagionEngine.swapRate(point.rates().omega(), source.edges());
        return WorkLimit.ofModel(runs, plan.horizon(), plan.timeFlag(), swapRate)
                .guard(job, timed ? WorkGuard.Ending.EXTINCTION : WorkGuard.Ending.OUTBREAK_EXTINCTION);
    }
}
