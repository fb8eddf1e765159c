package org.sisnet.study.method.simulated;

import static org.sisnet.study.request.Option.ALGORITHM;
import static org.sisnet.study.request.Option.BAND;
import static org.sisnet.study.request.Option.BY_DEGREE;
import static org.sisnet.study.request.Option.BY_NODE;
import static org.sisnet.study.request.Option.BY_STATE;
import static org.sisnet.study.request.Option.INFECT;
import static org.sisnet.study.request.Option.RHO0;
import static org.sisnet.study.request.Option.RUNS;
import static org.sisnet.study.request.Option.SEED;
import static org.sisnet.study.request.Option.SURVIVORS;
import static org.sisnet.study.request.Option.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sisnet.simulation.Algorithm;
import org.sisnet.simulation.Measurement;
import org.sisnet.simulation.Model;
import org.sisnet.simulation.Realisation;
import org.sisnet.simulation.Seeding;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.PlacedNodes;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;
import org.sisnet.theory.internal.core.Start;

/** Averages simulated epidemics at each time. Runs that died out are included, unless {@code --survivors} is given. */
public final class SimulatedTrajectory implements Solver {
    @Override
    public Abilities abilities() {
        return Abilities.SIS
                .onGraph()
                .taking(Abilities.NetworkFeature.WEIGHTED, Abilities.NetworkFeature.REWIRED)
                .reading(
                        SEED,
                        RUNS,
                        ALGORITHM,
                        INFECT,
                        Option.START_FILE,
                        SURVIVORS,
                        BAND,
                        Option.PEAK,
                        BY_DEGREE,
                        BY_STATE,
                        BY_NODE);
    }

    @Override
    public List<Column> columns(Request request) {
        if (request.has(Option.PEAK)) {
            return SimulatedPeak.columns(request);
        }
        List<Column> columns = SimulatedRows.columns(request);
        columns.addAll(Survival.columns(request));
        return columns;
    }

    /**
     * Returns the number of runs. The default is smaller on a larger graph, where each run costs more and is less
     * noisy.
     */
    public static int runs(Point point, GraphSource source) {
        return Runs.count(point, source.nodes() <= 1000 ? 1000 : source.nodes() <= 30_000 ? 100 : 16);
    }

    public static Seeding seeding(Point point, GraphSource source) {
        if (!PlacedNodes.isAsked(point.request())) {
            return Seeding.random(point.given(RHO0));
        }
        return point.sharedGraph("seeding", Seeding.class, () -> {
            Start start = point.setting().start();
            return Seeding.of(IntStream.range(0, source.nodes())
                    .filter(node -> start.chance(node, 1) == 1)
                    .toArray());
        });
    }

    public static List<String> notes(Point point, GraphSource source) {
        List<String> notes = Runs.notes(source, runs(point, source));
        if (runs(point, source) == 1) {
            notes.add("one run gives no standard error; raise --runs");
        }
        if (point.has(RHO0) && point.given(RHO0) > 0 && point.given(RHO0) * source.nodes() < 1) {
            notes.add("--rho0 is less than one node, so some runs start with none infected; --infect names nodes");
        }
        return notes;
    }

    @Override
    public Job job(Point point) {
        if (point.request().has(Option.PEAK)) {
            return new SimulatedPeak(point).job();
        }
        GraphSource source = GraphSource.of(point);
        Algorithm algorithm = Runs.algorithm(point.request());
        Seeding seeding = seeding(point, source);
        SimulatedRows rows = SimulatedRows.of(point);
        Survival survival = new Survival(point, source);
        WorkLimit limit = WorkLimit.ofTimes(point, runs(point, source));
        boolean byNode = point.request().has(BY_NODE);
        long count = rows.breakdown().rows(point) * NodeRows.count(point, source, runs(point, source));
        IntFunction<Estimates> alone = run -> {
            Model model = new Model(
                    source.graph(run), point.rates().lambda(), point.rates().omega(), algorithm);
            return follow(
                    new Realisation(model, seeding, Runs.seed(point, run)),
                    point.times(),
                    rows,
                    survival,
                    byNode ? source.nodes() : 0);
        };
        Optional<Coupling> coupling = Coupling.of(point);
        coupling.ifPresent(shared -> shared.check(limit.runs(), Math.min(1, limit.horizon())));
        Job job = Runs.jobOfBlocks(
                runs(point, source),
                count,
                source.bytes()
                        + Runs.weightBytes(point)
                        + Realisation.bytes(source.nodes(), source.edges())
                        + coupling.map(Coupling::trajectoryBytes).orElse(0L)
                        + NodeRows.bytes(point, count),
                (from, to) -> coupling.map(shared -> shared.follow(
                                from, to, seeding, seen -> survival.estimates(seen, Measurement::rho, rows::add)))
                        .orElseGet(() -> Runs.pool(from, to, alone)),
                () -> FormatOneOrder.evolve(rows),
                estimates -> {
                    Table table = new Table(columns(point.request()));
                    NodeRows nodes = byNode ? new NodeRows(point, source) : null;
                    for (double time : point.request().grid(T).values()) {
                        Table.Row row = survival.fill(table.row().with(Quantity.T, time), estimates);
                        if (nodes == null) {
                            rows.addRows(row, estimates);
                        } else {
                            nodes.addRows(row, estimates, time);
                        }
                    }
                    return new Answer(table, notes(point, source), List.of())
                            .withNotes(survival.notes(table))
                            .withNotes(nodes == null ? List.of() : nodes.notes());
                });
        return limit.guard(job, WorkGuard.Ending.EXTINCTION);
    }

    private record Seen(Measurement whole, BitSet infected) {}

    /** Measures one run at the given times. The states of single nodes are recorded too, unless {@code nodes} is 0. */
    private static Estimates follow(
            Realisation realisation, double[] times, SimulatedRows rows, Survival survival, int nodes) {
        List<Seen> seen = visit(times, time -> {
            Measurement whole = realisation.at(time, rows.degrees(), rows.states());
            BitSet infected = new BitSet(nodes);
            if (nodes > 0) {
                Arrays.stream(realisation.infectedNodes()).forEach(infected::set);
            }
            return new Seen(whole, infected);
        });
        return survival.estimates(seen, one -> one.whole().rho(), (one, estimates) -> {
            rows.add(one.whole(), estimates);
            NodeRows.add(one.infected(), nodes, estimates);
        });
    }

    /** Looks at a run at ascending times, and returns what it saw in the order in which the times were given. */
    public static <M> List<M> visit(double[] times, DoubleFunction<M> look) {
        double[] ascending = times.clone();
        Arrays.sort(ascending);
        List<M> seen = new ArrayList<>();
        for (double time : ascending) {
            seen.add(look.apply(time));
        }
        return Arrays.stream(times)
                .mapToObj(time -> seen.get(Arrays.binarySearch(ascending, time)))
                .toList();
    }
}
