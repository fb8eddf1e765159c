package org.sisnet.study.method.simulated;

import static org.sisnet.study.request.Option.ALGORITHM;
import static org.sisnet.study.request.Option.BURN_IN;
import static org.sisnet.study.request.Option.BY_DEGREE;
import static org.sisnet.study.request.Option.BY_NODE;
import static org.sisnet.study.request.Option.BY_STATE;
import static org.sisnet.study.request.Option.DURATION;
import static org.sisnet.study.request.Option.RUNS;
import static org.sisnet.study.request.Option.SEED;
import static org.sisnet.table.Quantity.CHI;
import static org.sisnet.table.Quantity.ENDEMIC;
import static org.sisnet.table.Quantity.SETTLED;
import static org.sisnet.table.Quantity.ZETA_K;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.Estimate;
import org.sisnet.simulation.MeasuredClass;
import org.sisnet.simulation.Model;
import org.sisnet.simulation.NodeSampling;
import org.sisnet.simulation.PoolableSampling;
import org.sisnet.simulation.QuasiStationary;
import org.sisnet.simulation.Sampling;
import org.sisnet.simulation.Schedule;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Breakdown;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** Simulates the quasi-stationary state, which is the long-time state of the runs that have not died out. */
public final class SimulatedState implements Solver {
    /** The slope ζ_k = ∂ρ_k/∂λ is estimated from two more runs, at λ(1 ± this). */
    private static final double ZETA_STEP = 0.02;

    // The names under which a run stores its drift and bias.
    static final String DRIFT = "drift";
    static final String BIAS = "bias";

    /**
     * The runs count as unsettled if their mean drift exceeds this many of its standard errors. A transient of about
     * that size shifts the mean prevalence by one standard error.
     */
    private static final double DRIFT_IN_ERRORS = 3;

    /** An endemic state has at least this many infected nodes on average. */
    public static final double LEAST_INFECTED = 10;

    /**
     * In an endemic state, χ/(Nρ) is at most this. That ratio is the squared relative spread of the number of infected
     * nodes, so extinction is then three standard deviations away.
     */
    private static final double LARGEST_SPREAD = 0.1;

    @Override
    public Abilities abilities() {
        return Abilities.SIS
                .onGraph()
                .taking(Abilities.NetworkFeature.WEIGHTED, Abilities.NetworkFeature.REWIRED)
                .reading(SEED, RUNS, BURN_IN, DURATION, ALGORITHM, BY_DEGREE, BY_STATE, BY_NODE);
    }

    @Override
    public List<Column> columns(Request request) {
        List<Column> columns = SimulatedRows.columns(request);
        if (Breakdown.of(request) == Breakdown.DEGREE) {
            columns.addAll(Quantity.withErrors(ZETA_K));
        }
        columns.addAll(Quantity.withErrors(CHI));
        columns.addAll(Quantity.results(SETTLED, ENDEMIC));
        return columns;
    }

    @Override
    public Job job(Point point) {
        GraphSource source = GraphSource.of(point);
        int runs = Runs.count(point, 1);
        boolean byNode = point.request().has(BY_NODE);
        long rows = Breakdown.of(point.request()).rows(point) * NodeRows.count(point, source, runs);
        Optional<Coupling> coupling = Coupling.of(point);
        coupling.ifPresent(shared -> shared.check(
                runs, WorkLimit.ofSchedule(point, runs, 0, WorkLimit.LEAST_TIME).horizon()));
        return Runs.job(
                runs,
                rows,
                bytes(point)
                        + coupling.map(Coupling::stationaryBytes).orElse(0L)
                        + NodeRows.bytes(point, rows)
                        + (byNode ? QuasiStationary.bytesByNode(rows) : 0),
                run -> coupling.flatMap(shared -> shared.sample(run))
                        .map(result -> estimates(new NodeSampling(result, List.of()), SimulatedRows.of(point)))
                        .orElseGet(() -> sample(point, source, run)),
                () -> FormatOneOrder.stationary(SimulatedRows.of(point)),
                estimates -> {
                    Table table = new Table(columns(point.request()));
                    boolean eachSettled = estimates.next(Runs.UNSETTLED).value() == 0;
                    Optional<String> unsettledNote =
                            eachSettled && runs > 1 ? whyMeanIsUnsettled(estimates) : Optional.empty();
                    Table.Row row = table.row()
                            .with(SETTLED, eachSettled && unsettledNote.isEmpty())
                            .with(ENDEMIC, isEndemic(estimates, source.nodes()));
                    estimates.fill(row, CHI);
                    List<String> notes = Runs.notes(source, source.drawn() ? runs : 1);
                    if (byNode) {
                        NodeRows nodes = new NodeRows(point, source);
                        nodes.addRows(row, estimates, Double.POSITIVE_INFINITY);
                        notes.addAll(nodes.notes());
                    } else {
                        SimulatedRows.of(point).addRows(row, estimates);
                    }
                    return new Answer(table, notes, List.of())
                            .withNotes(unsettledNote.stream().toList());
                });
    }

    /**
     * Checks the drift and bias of the mean over runs, and returns a note if either is too large. The mean has a
     * smaller error than one run, so it can fail a check that every run passed.
     */
    static Optional<String> whyMeanIsUnsettled(Estimates pooled) {
        Estimate drift = pooled.next(DRIFT);
        if (Math.abs(drift.value()) > DRIFT_IN_ERRORS * drift.error()) {
            return Optional.of("the runs have not settled: their mean still drifts; raise --burn-in");
        }
        if (pooled.next(BIAS).value() > pooled.first(Quantity.RHO).error()) {
            return Optional.of(
                    "the runs have not settled: the bias of their restarts may exceed the error of their mean; take fewer and longer runs");
        }
        return Optional.empty();
    }

    private static boolean isEndemic(Estimates pooled, int nodes) {
        double infected = nodes * pooled.first(Quantity.RHO).value();
        return infected >= LEAST_INFECTED && pooled.first(CHI).value() <= LARGEST_SPREAD * infected;
    }

    /**
     * Returns the memory of one quasi-stationary run at a point, and refuses a point that would pass the limit on
     * events.
     */
    static long bytes(Point point) {
        Runs.algorithm(point.request());
        WorkLimit.checkQuasiStationary(point);
        GraphSource source = GraphSource.of(point);
        return source.bytes()
                + Runs.weightBytes(point)
                + QuasiStationary.bytes(
                        source.nodes(), source.edges(), point.rates().omega());
    }

    public static Schedule schedule(Point point) {
        return new Schedule(optional(point, BURN_IN), optional(point, DURATION));
    }

    private static OptionalDouble optional(Point point, Option option) {
        return point.has(option) ? OptionalDouble.of(point.time(option)) : OptionalDouble.empty();
    }

    private static Estimates sample(Point point, GraphSource source, int run) {
        Graph graph = source.graph(run);
        SimulatedRows rows = SimulatedRows.of(point);
        double lambda = point.rates().lambda();
        long seed = Runs.seed(point, run);
        boolean slopes = rows.breakdown() == Breakdown.DEGREE && lambda > 0;
        WorkMeter meter = WorkMeter.current();
        NodeSampling measured = meter.stage(0, slopes ? 1.0 / 3 : 1, () -> sample(point, graph, lambda, seed));
        boolean settled = measured.run().sampling().settled();
        Estimates estimates = estimates(measured, rows);
        List<String> notes = estimates.notes();
        if (slopes) {
            double step = ZETA_STEP * lambda;
            Sampling below = meter.stage(
                            1.0 / 3, 2.0 / 3, () -> sample(point, graph, lambda - step, Seeds.derive(seed, -1)))
                    .run()
                    .sampling();
            Sampling above = meter.stage(2.0 / 3, 1, () -> sample(point, graph, lambda + step, Seeds.derive(seed, 1)))
                    .run()
                    .sampling();
            for (int i = 0; i < rows.degrees().length; i++) {
                estimates.add(
                        ZETA_K,
                        slope(
                                below.measurement().classes().get(i),
                                above.measurement().classes().get(i),
                                2 * step));
            }
            if (settled && !(below.settled() && above.settled())) {
                notes = List.of("the runs behind zeta_k have not settled; raise --burn-in and --duration");
            }
        }
        return estimates.withNotes(notes);
    }

    private static Estimates estimates(NodeSampling measured, SimulatedRows rows) {
        PoolableSampling result = measured.run();
        Sampling sampling = result.sampling();
        Estimates estimates =
                new Estimates().addFlag(Runs.UNSETTLED, !sampling.settled()).add(CHI, sampling.chi());
        rows.add(sampling.measurement(), estimates);
        measured.nodes().forEach(node -> estimates.add(Quantity.RHO_NODE, node));
        return estimates
                .add(DRIFT, result.drift())
                .add(BIAS, Estimate.of(result.bias(), 0))
                .withNotes(sampling.notes());
    }

    private static NodeSampling sample(Point point, Graph graph, double lambda, long seed) {
        Model model = new Model(graph, lambda, point.rates().omega(), Runs.algorithm(point.request()));
        SimulatedRows rows = SimulatedRows.of(point);
        return point.request().has(BY_NODE)
                ? QuasiStationary.sampleByNode(model, schedule(point), seed)
                : new NodeSampling(
                        QuasiStationary.samplePoolable(model, schedule(point), seed, rows.degrees(), rows.states()),
                        List.of());
    }

    private static Estimate slope(MeasuredClass below, MeasuredClass above, double width) {
        Estimate low = below.rho();
        Estimate high = above.rho();
        return new Estimate(
                (high.value() - low.value()) / width,
                StrictMath.hypot(low.error(), high.error()) / width,
                low.weight());
    }
}
