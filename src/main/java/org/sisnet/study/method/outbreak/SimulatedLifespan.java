package org.sisnet.study.method.outbreak;

import static org.sisnet.study.request.Option.DURATION;
import static org.sisnet.study.request.Option.ENDEMIC_COVERAGE;
import static org.sisnet.study.request.Option.INFECT;
import static org.sisnet.study.request.Option.RUNS;
import static org.sisnet.study.request.Option.SEED;
import static org.sisnet.study.request.Option.SOURCE_DEGREE;
import static org.sisnet.table.Quantity.CENSORED_FRACTION;
import static org.sisnet.table.Quantity.COVERAGE;
import static org.sisnet.table.Quantity.ENDEMIC_FRACTION;
import static org.sisnet.table.Quantity.LIFETIME_AT_LEAST;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.sisnet.network.Graph;
import org.sisnet.simulation.Estimate;
import org.sisnet.simulation.Lifespan;
import org.sisnet.simulation.Origin;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.method.simulated.Estimates;
import org.sisnet.study.method.simulated.FormatOneOrder;
import org.sisnet.study.method.simulated.Runs;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** Simulates outbreaks that start from one node, and measures how long they live. */
final class SimulatedLifespan implements Solver {
    private static final String EXTINCT_TIME = "extinct_time";
    private static final String LEAST_TIME = "least_time";
    private static final String CENSORED_TIME = "censored_time";

    /** Above this many nodes, graphs are slow to draw and endemic runs are long, so there are fewer of both. */
    private static final int LARGE_GRAPH_NODES = 100_000;

    @Override
    public Abilities abilities() {
        return Abilities.SIS
                .onGraph()
                .taking(Abilities.NetworkFeature.WEIGHTED)
                .reading(SEED, RUNS, DURATION, INFECT, SOURCE_DEGREE, ENDEMIC_COVERAGE);
    }

    @Override
    public List<Column> columns(Request request) {
        return Quantity.withErrors(Quantity.LIFETIME, COVERAGE, ENDEMIC_FRACTION, CENSORED_FRACTION, LIFETIME_AT_LEAST);
    }

    @Override
    public Job job(Point point) {
        GraphSource graphs = GraphSource.of(point);
        Function<Graph, Origin> origin = Outbreaks.origin(point, graphs);
        double lambda = Outbreaks.lambda(point);
        double duration = Outbreaks.duration(point);
        boolean large = graphs.nodes() > LARGE_GRAPH_NODES;
        int runs = Runs.count(point, large ? 200 : 1000);
        int blocks = Math.min(runs, large && graphs.drawn() ? 4 : Outbreaks.BLOCKS);
        IntFunction<Estimates> work = block -> pack(Lifespan.sample(
                origin.apply(graphs.graph(block)),
                lambda,
                point.given(ENDEMIC_COVERAGE),
                duration,
                Outbreaks.share(runs, blocks, block),
                Runs.seed(point, block)));
        Job job = Runs.job(
                blocks,
                1,
                Outbreaks.bytes(graphs) + Runs.weightBytes(point),
                work,
                () -> FormatOneOrder.LIFESPAN,
                pooled -> tabulate(point, unpack(pooled), graphs.notes()));
        return Outbreaks.guard(job, point, runs, Double.isFinite(point.given(ENDEMIC_COVERAGE)));
    }

    private static Estimates pack(Lifespan runs) {
        return new Estimates()
                .add(EXTINCT_TIME, runs.extinctTime())
                .add(LEAST_TIME, runs.leastTime())
                .add(CENSORED_TIME, runs.censoredTime())
                .add(COVERAGE, runs.coverage())
                .add(ENDEMIC_FRACTION, runs.endemic())
                .add(CENSORED_FRACTION, runs.censored());
    }

    private static Lifespan unpack(Estimates pooled) {
        return new Lifespan(
                pooled.next(EXTINCT_TIME),
                pooled.next(LEAST_TIME),
                pooled.next(CENSORED_TIME),
                pooled.next(COVERAGE),
                pooled.next(ENDEMIC_FRACTION),
                pooled.next(CENSORED_FRACTION));
    }

    private Answer tabulate(Point point, Lifespan runs, List<String> graphNotes) {
        List<String> notes = new ArrayList<>(graphNotes);
        long censored = Math.round(runs.censoredTime().weight());
        long extinct = Math.round(runs.extinctTime().weight());
        long all = Math.round(runs.censored().weight());
        Estimate time = runs.extinctTime();
        if (censored > 0) {
            time = runs.leastTime().weight() > 0 ? runs.leastTime() : runs.censoredTime();
            notes.add(censored + " of " + all + " runs were censored " + Outbreaks.limit(point)
                    + ": lifetime is unknown, and coverage and endemic_fraction count those runs as they stood");
        } else if (extinct == 0) {
            notes.add("every run became endemic, so there is no lifetime; raise --runs or --endemic-coverage");
        } else if (extinct < 20 && extinct < all) {
            notes.add("only " + extinct + " of " + all
                    + " runs died out, so lifetime and its error are rough; raise --runs");
        }
        Table.Row row = new Table(columns(point.request()))
                .row()
                .with(censored > 0 ? LIFETIME_AT_LEAST : Quantity.LIFETIME, time.value(), time.error());
        Table table = pack(runs)
                .fill(row, COVERAGE, ENDEMIC_FRACTION, CENSORED_FRACTION)
                .add();
        return new Answer(table, notes, List.of());
    }
}
