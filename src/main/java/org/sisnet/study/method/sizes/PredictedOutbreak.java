package org.sisnet.study.method.sizes;

import static org.sisnet.table.Quantity.FINAL_SIZE;
import static org.sisnet.table.Quantity.GROWTH_RATE;
import static org.sisnet.table.Quantity.MEAN_SIZE;
import static org.sisnet.table.Quantity.PROBABILITY;
import static org.sisnet.table.Quantity.P_LARGE;
import static org.sisnet.table.Quantity.R0;
import static org.sisnet.table.Quantity.SIZE;
import static org.sisnet.table.Quantity.SMALL_SIZE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.sisnet.InputException;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.network.Graph;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.OutbreakChoice;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;
import org.sisnet.theory.general.internal.degree.DegreeOutbreaks;
import org.sisnet.theory.general.internal.outbreak.DegreeBranching;
import org.sisnet.theory.general.internal.outbreak.OutbreakChances;
import org.sisnet.theory.general.internal.outbreak.OutbreakForecast;
import org.sisnet.theory.general.internal.outbreak.OutbreakTheory;
import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Start;

/** Answers {@code outbreak} by a theory. */
record PredictedOutbreak(OutbreakTheory theory, Abilities abilities) implements Solver {
    /** With {@code --by-size}, a theory gives the sizes up to this one unless {@code --large} says otherwise. */
    private static final int STANDARD_SIZES = 100;

    /** A theory's network is infinite, so {@code --large} only says how many sizes to list. */
    @Override
    public Abilities abilities(Request request) {
        return request.has(Option.BY_SIZE) ? abilities : abilities.ignoring(Option.LARGE);
    }

    @Override
    public List<Column> columns(Request request) {
        if (request.has(Option.BY_SIZE)) {
            return List.of(SIZE.key(true), PROBABILITY.result());
        }
        List<Column> columns = new ArrayList<>(SourceRanks.columns(request));
        columns.addAll(Quantity.results(P_LARGE, FINAL_SIZE, SMALL_SIZE, MEAN_SIZE));
        if (!request.has(Option.BY_NODE)) {
            columns.addAll(Quantity.results(GROWTH_RATE, R0));
        }
        return columns;
    }

    @Override
    public Optional<String> tooSlowUnasked(Point point) {
        return Optional.of(cost(point).whySlow()).filter(why -> !why.isEmpty());
    }

    @Override
    public long effort(Point point, Job job) {
        return cost(point).effort();
    }

    private Cost cost(Point point) {
        OutbreakModel model = OutbreakChoice.model(point);
        return theory.cost(model, setting(point, model));
    }

    /** The point's setting without its source, whose state is the one that invades. */
    private static Setting setting(Point point, OutbreakModel model) {
        Setting setting = point.setting();
        return setting.withStart(
                Start.random(setting.start().fractions()).invadedBy(Integer.numberOfTrailingZeros(model.sources())));
    }

    @Override
    public Job job(Point point) {
        OptionalInt source = OutbreakChoice.source(point);
        if (point.request().has(Option.BY_SIZE) && theory instanceof DegreeOutbreaks byDegree) {
            return sizes(point, byDegree);
        }
        long rows = point.request().has(Option.BY_NODE) ? GraphSource.of(point).nodes() : 1;
        return new Job(rows, cost(point).bytes(), () -> solve(point, source));
    }

    private Job sizes(Point point, DegreeOutbreaks byDegree) {
        OutbreakModel model = OutbreakChoice.model(point);
        DegreeBranching process = byDegree.branching(model, setting(point, model))
                .orElseThrow(() -> new InputException("a theory gives --by-size only for a model in which timing does"
                        + " not matter, such as sir or seir; choose --method sim"));
        int count = point.has(Option.LARGE) ? point.whole(Option.LARGE) - 1 : STANDARD_SIZES;
        if (count > DegreeBranching.MAX_SIZES) {
            throw new InputException("--large must be at most " + (DegreeBranching.MAX_SIZES + 1)
                    + " with --by-size, where a theory lists every smaller size");
        }
        return new Job(count, process.bytes(count), () -> {
            Table table = new Table(columns(point.request()));
            double[] chances = process.sizes(count);
            for (int size = 1; size <= count; size++) {
                table.row()
                        .with(SIZE, size)
                        .with(PROBABILITY, chances[size - 1])
                        .add();
            }
            return Answer.of(table);
        });
    }

    private Answer solve(Point point, OptionalInt source) {
        OutbreakModel model = OutbreakChoice.model(point);
        OutbreakForecast forecast = theory.forecast(model, setting(point, model));
        Table table = new Table(columns(point.request()));
        if (point.request().has(Option.BY_NODE)) {
            SourceRanks ranks = new SourceRanks(
                    point.firstGraph(), node -> forecast.byNode().get(node).meanSize());
            for (int node = 0; node < forecast.byNode().size(); node++) {
                add(ranks.row(table, node), forecast.byNode().get(node));
            }
        } else {
            add(
                    table.row()
                            .with(GROWTH_RATE, forecast.growth().rate())
                            .with(R0, forecast.growth().r0()),
                    source.isPresent() ? forecast.byNode().get(source.getAsInt()) : forecast.whole());
        }
        return Answer.of(table)
                .withNotes(abilities.needsGraph() ? GraphSource.of(point).notes() : List.of())
                .withNotes(forecast.notes())
                .withNotes(abilities.needsGraph() ? onCycles(point, table) : List.of());
    }

    /**
     * A branching process takes a path round a cycle for one to new nodes. That matters where cycles are short, as in a real
     * network, and on any graph once small outbreaks are long enough to close them.
     */
    private static List<String> onCycles(Point point, Table table) {
        Graph graph = point.firstGraph();
        if (graph.edges() < graph.nodes()) {
            return List.of();
        }
        // Outbreaks of mean size m reach sizes of about m², and meet themselves from about N^(2/3).
        double longest = StrictMath.cbrt(graph.nodes());
        if (DoubleStream.of(Rows.of(table).numbers(SMALL_SIZE.column())).anyMatch(size -> size > longest)) {
            return List.of(
                    "this near the theory's threshold, small outbreaks would go round the graph's cycles again and again,"
                            + " so small_size and mean_size are too high, and can be many times too high; use --method sim");
        }
        return point.setting().network().size().drawn()
                ? List.of()
                : List.of(
                        "the theory treats a cycle as if it led to new nodes, so on a graph with many short cycles its"
                                + " chances and sizes can be many times too high; check them with --method sim");
    }

    private static void add(Table.Row row, OutbreakChances chances) {
        row.with(P_LARGE, chances.large())
                .with(FINAL_SIZE, chances.finalSize())
                .with(SMALL_SIZE, chances.smallSize())
                .with(MEAN_SIZE, chances.meanSize())
                .add();
    }
}
