package org.sisnet.study.method.simulated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.internal.groups.StateGroups;
import org.sisnet.network.Graph;
import org.sisnet.simulation.ContagionRun;
import org.sisnet.simulation.Estimate;
import org.sisnet.simulation.Schedule;
import org.sisnet.simulation.internal.contagion.ContagionEngine;
import org.sisnet.simulation.internal.contagion.LongTimeAverage;
import org.sisnet.simulation.internal.contagion.Occupancy;
import org.sisnet.simulation.internal.contagion.WatchedRun;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Breakdown;
import org.sisnet.study.method.Job;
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

    /** The default number of runs. A run that ends gives only one final state, so an error needs several runs. */
    private static final int STATIONARY_RUNS = 8;

    private static final String NO_ERROR_NOTE =
            "a node's share has no standard error where all runs agreed on it; the true"
                    + " value may differ by less than the simulation resolves";

    private final Point point;
    private final ContagionModel model;
    private final GraphSource source;
    private final int runs;
    private final ModelRows rows;
    private final Survival survival;
    private final Start start;

    private final StateGroups groups;

    private record Seen(double rho, boolean alive, Consumer<Estimates> adder) {}

    ModelRuns(Point point, boolean evolving) {
        this.point = point;
        ContagionEngine.checkRewiring(point.rates().omega(), false);
        model = ModelChoice.model(point);
        source = GraphSource.of(point);
        runs = evolving ? SimulatedTrajectory.runs(point, source) : Runs.count(point, STATIONARY_RUNS);
        rows = new ModelRows(point, source);
        survival = new Survival(point, source, runs, true);
        start = point.setting().start();
        groups = ModelChoice.groups(point.request());
    }

    /** The state of each node at the start of a run. The nodes that are not placed by name are drawn afresh. */
    private int[] startOf(int run) {
        int drawn = start.isRandom()
                ? source.nodes()
                : (int) Arrays.stream(start.placed())
                        .filter(state -> state == Start.DRAWN)
                        .count();
        int[] draws = ContagionRun.randomStart(drawn, start.fractions(), Runs.seed(point, run));
        if (start.isRandom()) {
            return draws;
        }
        int[] states = start.placed().clone();
        for (int node = 0, next = 0; node < states.length; node++) {
            states[node] = states[node] == Start.DRAWN ? draws[next++] : states[node];
        }
        return states;
    }

    Job trajectories() {
        double[] times = point.times();
        return job(
                Arrays.stream(times).max().orElse(0),
                "--t",
                (run, occupancy) -> estimates(SimulatedTrajectory.visit(times, time -> {
                    run.advanceTo(time);
                    double[] shares = occupancy.shares();
                    return new Seen(
                            shares[groups.infected()],
                            run.engine().isAlive(groups.infectedStates()),
                            estimates -> rows.add(occupancy, shares, _ -> Double.NaN, estimates));
                })),
                (table, estimates) -> {
                    boolean errorUnknown = false;
                    for (double time : times) {
                        Table.Row row = survival.fill(table.row().with(Quantity.T, time), estimates);
                        errorUnknown |= rows.addRows(
                                row,
                                estimates,
                                time == 0
                                        && !start.isRandom()
                                        && !point.request().has(Option.START));
                    }
                    List<String> notes = notes(true, runs, errorUnknown);
                    notes.addAll(survival.notes(table));
                    return notes;
                });
    }

    Job finalStates() {
        Schedule schedule = SimulatedState.schedule(point);
        double burnIn = schedule.burnIn().orElse(0);
        double duration = schedule.duration().orElse(0);
        return job(
                burnIn + duration > 0 ? burnIn + duration : Double.POSITIVE_INFINITY,
                burnIn > duration ? "--burn-in" : duration > 0 ? "--duration" : "",
                (run, occupancy) -> {
                    LongTimeAverage.Result result =
                            new LongTimeAverage(run, occupancy).sample(schedule.burnIn(), schedule.duration());
                    Seen seen = new Seen(
                            result.shares()[groups.infected()],
                            run.engine().isAlive(groups.infectedStates()),
                            estimates ->
                                    rows.add(occupancy, result.shares(), cell -> result.errors()[cell], estimates));
                    return estimates(List.of(seen))
                            .addFlag(Runs.UNSETTLED, !result.settled())
                            .addFlag(ENDED, result.ended())
                            .addFlag(OSCILLATING, result.oscillates());
                },
                this::addFinalRows);
    }

    private List<String> addFinalRows(Table table, Estimates estimates) {
        boolean settled = estimates.next(Runs.UNSETTLED).value() == 0;
        double ended = estimates.next(ENDED).value();
        Table.Row row = survival.fill(table.row().with(Quantity.SETTLED, settled), estimates);
        boolean errorUnknown = rows.addRows(row, estimates, false);
        List<String> notes = notes(ended > 0, ended > 0 || source.drawn() ? runs : 1, errorUnknown);
        notes.addAll(survival.notes(table));
        if (!settled) {
            notes.add("some runs have neither ended nor settled; raise --burn-in and --duration");
        }
        if (ended > 0 && ended < 1) {
            notes.add("some runs ended and others gave their mean over time, so the result may depend on --burn-in");
        }
        if (estimates.next(OSCILLATING).value() > 1.0 / 2) {
            notes.add("most runs keep oscillating, and the result is their mean over time; evolve shows the cycle");
        }
        return notes;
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

    private Estimates estimates(List<Seen> seen) {
        return survival.estimates(
                seen,
                one -> Estimate.of(one.rho(), Double.NaN),
                Seen::alive,
                (one, estimates) -> one.adder().accept(estimates));
    }

    /**
     * Builds the job of all runs.
     *
     * @param horizon the time that a run must reach unless it ends; infinite if a budget of events stops it
     * @param tabulate adds the rows of the pooled runs to a table, and returns their notes
     */
    private Job job(
            double horizon,
            String timeFlag,
            BiFunction<WatchedRun, Occupancy, Estimates> measure,
            BiFunction<Table, Estimates, List<String>> tabulate) {
        boolean evolving = point.request().has(Option.T);
        int states = model.states().size();
        long count = Breakdown.of(point.request()).rows(point) * NodeRows.count(point, source, runs);
        Job job = Runs.job(
                runs,
                count,
                source.bytes()
                        + ContagionEngine.bytes(source.nodes(), source.edges(), states)
                        + groups.size() * NodeRows.bytes(point, count),
                run -> {
                    Graph graph = source.graph(run);
                    ContagionEngine engine = new ContagionEngine(
                            model, graph, point.rates().omega(), startOf(run), Runs.seed(point, run));
                    return measure.apply(new WatchedRun(engine, graph.nodes(), horizon), rows.follow(engine, graph));
                },
                () -> FormatOneOrder.MODEL,
                estimates -> {
                    Table table = new Table(new SimulatedModel(evolving).columns(point.request()));
                    return new Answer(table, tabulate.apply(table, estimates), List.of());
                });
        boolean timed = evolving || point.has(Option.DURATION);
        return WorkLimit.ofModel(
                        runs,
                        horizon,
                        timeFlag,
                        ContagionEngine.swapRate(point.rates().omega(), source.edges()))
                .guard(job, timed ? WorkGuard.Ending.EXTINCTION : WorkGuard.Ending.OUTBREAK_EXTINCTION);
    }
}
