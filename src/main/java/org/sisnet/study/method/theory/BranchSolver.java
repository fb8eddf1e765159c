package org.sisnet.study.method.theory;

import static org.sisnet.table.Quantity.BRANCH;
import static org.sisnet.table.Quantity.FREQUENCY;
import static org.sisnet.table.Quantity.GROWTH_RATE;
import static org.sisnet.table.Quantity.KIND;
import static org.sisnet.table.Quantity.RHO;
import static org.sisnet.table.Quantity.STABLE;
import static org.sisnet.table.Quantity.STABLE_ABOVE;
import static org.sisnet.table.Quantity.STABLE_BELOW;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Transition;
import org.sisnet.model.internal.groups.StateGroups;
import org.sisnet.numerics.Cache;
import org.sisnet.numerics.branch.BifurcationKind;
import org.sisnet.numerics.branch.Span;
import org.sisnet.numerics.steady.Eigenvalue;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Question;
import org.sisnet.study.request.Request;
import org.sisnet.study.request.Variation;
import org.sisnet.table.Column;
import org.sisnet.table.Numbers;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;
import org.sisnet.theory.internal.core.BranchAnalysis;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.SearchRange;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Wanted;

/** Answers {@code equilibria} and {@code bifurcations} for any theory. Points that differ only in the varied parameter share their branches. */
public record BranchSolver(Abilities abilities, Function<Point, Theory> maker) implements Solver {
    private static final ObservableRows FRACTIONS = new ObservableRows(List.of(Observable.RHO));

    /** The number of rows that is planned for at a point. */
    private static final int USUAL_ROWS = 4;

    /** The branches of this many settings are kept, for as long as there is memory for them. */
    private static final int KEPT_SETTINGS = 256;

    /** A diagram that has no range of its own reaches this factor beyond its bifurcations. */
    private static final double AROUND = 2;

    /** A prevalence below this earns the note {@link #ON_HUBS}. */
    private static final double HUBS_ALONE = 1e-15;

    private static final String ON_HUBS =
            "a row with rho below 1e-15 may rest on degrees so rare that no real network has"
                    + " them. A lower --kmax shows whether it does";

    /** What the points of a request share. */
    private record Shared(Cache<List<Object>, Plan> plans) {}

    /** The branches at one setting, the memory that they take, and the notes on that setting. */
    private record Plan(BranchAnalysis branches, long bytes, List<String> notes) {}

    @Override
    public List<Column> columns(Request request) {
        List<Column> columns = new ArrayList<>();
        if (request.question() == Question.EQUILIBRIA) {
            columns.add(BRANCH.key());
            columns.addAll(FRACTIONS.columns(request));
            columns.addAll(List.of(STABLE.result(), GROWTH_RATE.result(), FREQUENCY.result()));
        } else {
            columns.addAll(
                    List.of(KIND.key(), Column.result(Variation.of(request).column())));
            columns.addAll(FRACTIONS.columns(request));
            columns.addAll(List.of(FREQUENCY.result(), STABLE_BELOW.result(), STABLE_ABOVE.result()));
        }
        return columns;
    }

    @Override
    public Job job(Point point) {
        Variation varied = Variation.of(point.request());
        SearchRange range = varied.range(point);
        Plan plan = plan(point, varied, range);
        if (point.request().question() == Question.BIFURCATIONS) {
            return new Job(USUAL_ROWS, plan.bytes, () -> bifurcations(point, plan, range));
        }
        double value = varied.value(point);
        Span span = varied.span(point, range);
        if (value < span.from() || value > span.to()) {
            // A rate is switched off at this value, so the model may be of another kind there.
            checked(maker.apply(point), point, "");
        }
        return new Job(USUAL_ROWS, plan.bytes, () -> equilibria(point, plan, value));
    }

    private Plan plan(Point point, Variation varied, SearchRange range) {
        Point typical = varied.at(point, range.typical());
        return point.shared(this, Shared.class, () -> new Shared(new Cache<>(KEPT_SETTINGS)))
                .plans
                .get(List.of(typical.values(), typical.parameters(), range), () -> {
                    Theory theory = maker.apply(point);
                    long bytes = theory.bytesOfBranches(typical.setting());
                    List<String> notes = checked(theory, typical, varied.name());
                    checkStart(typical);
                    BranchAnalysis.Varied along = new BranchAnalysis.Varied(
                            varied.name(), value -> varied.at(point, value).setting(), varied.span(point, range));
                    StateGroups groups = ModelChoice.groups(point.request());
                    return new Plan(new BranchAnalysis(theory, along, seen -> prevalence(seen, groups)), bytes, notes);
                });
    }

    /**
     * The theory's notes on a point. A refusal names the point's parameters, since one of them may switch a rate off.
     *
     * @param unnamed a parameter whose value only stands in for its range
     */
    private static List<String> checked(Theory theory, Point point, String unnamed) {
        try {
            return theory.checkBranches(point.setting());
        } catch (InputException e) {
            String values = point.parameters().entrySet().stream()
                    .filter(parameter -> !parameter.getKey().equals(unnamed))
                    .map(parameter -> parameter.getKey() + " = " + Numbers.exact(parameter.getValue()))
                    .collect(Collectors.joining(", "));
            throw values.isEmpty() ? e : new InputException("at " + values + ", " + e.getMessage(), e);
        }
    }

    /** A start gives only the share of each type of node, so it has no effect if transitions join all the states. */
    private static void checkStart(Point point) {
        ContagionModel model = point.setting().model();
        BitSet joined = new BitSet();
        joined.set(0);
        for (int pass = 0; pass < model.states().size(); pass++) {
            for (Transition one : model.transitions()) {
                if (joined.get(one.from()) || joined.get(one.to())) {
                    joined.set(one.from());
                    joined.set(one.to());
                }
            }
        }
        if (point.request().has(Option.START)
                && joined.cardinality() == model.states().size()) {
            throw new InputException(
                    "--start would be ignored, since the model has one type of node, and equilibria do not"
                            + " depend on a start; leave it out, or use stationary");
        }
    }

    private static double prevalence(Observables seen, StateGroups groups) {
        return seen.values(Observable.RHO).length > 0
                ? seen.value(Observable.RHO)
                : groups.fraction(groups.infected(), state -> seen.ofState(Observable.RHO, state)[0]);
    }

    private Answer equilibria(Point point, Plan plan, double value) {
        return answer(
                point,
                plan,
                plan.branches.equilibria(value),
                (row, state) -> row.with(BRANCH, state.piece())
                        .with(STABLE, state.stable().orElse(null))
                        .with(GROWTH_RATE, state.leading().map(Eigenvalue::real).orElse(null))
                        .with(
                                FREQUENCY,
                                state.leading().map(Eigenvalue::imaginary).orElse(null)));
    }

    private Answer bifurcations(Point point, Plan plan, SearchRange range) {
        Variation varied = Variation.of(point.request());
        Answer answer = answer(
                point,
                plan,
                plan.branches.bifurcations(range.from(), range.to()),
                (row, found) -> row.with(KIND, word(found.kind()))
                        .withParameter(varied.column(), found.parameter())
                        .with(FREQUENCY, found.frequency())
                        .with(STABLE_BELOW, found.stableBelow())
                        .with(STABLE_ABOVE, found.stableAbove()));
        return answer.table().size() > 0 || !answer.failures().isEmpty()
                ? answer
                : answer.withNotes(List.of("there is no bifurcation between " + varied.name() + " = "
                        + Numbers.exact(range.first()) + " and " + Numbers.exact(range.to())));
    }

    private <T> Answer answer(Point point, Plan plan, BranchAnalysis.Report<T> report, BiConsumer<Table.Row, T> cells) {
        Table table = tabulate(point, columns(point.request()), report.results(), cells);
        Answer answer = new Answer(table, report.notes(), report.failures()).withNotes(plan.notes);
        boolean amongHubs = point.degrees().classes() > 1
                && DoubleStream.of(Rows.of(table).numbers(RHO.column())).anyMatch(rho -> rho > 0 && rho < HUBS_ALONE);
        return amongHubs ? answer.withNotes(List.of(ON_HUBS)) : answer;
    }

    private static <T> Table tabulate(
            Point point, List<Column> columns, List<BranchAnalysis.Seen<T>> results, BiConsumer<Table.Row, T> cells) {
        Table table = new Table(columns);
        for (BranchAnalysis.Seen<T> seen : results) {
            Table.Row row = table.row();
            cells.accept(row, seen.result());
            FRACTIONS.add(row, seen.observables(), point, Wanted.AVERAGES);
        }
        return table;
    }

    /** The columns that {@link #curves} has beyond the fractions and the varied parameter. */
    public static List<Column> curveColumns() {
        return List.of(BRANCH.key(), KIND.key(), STABLE.result());
    }

    /**
     * The values of the varied parameter that a plot of one point needs. They are those of the table if it has several, or
     * else those of {@code --between}, or else those around the bifurcations.
     *
     * @param values the table's values of that parameter, in ascending order
     */
    public SearchRange drawnRange(Point point, double[] values) {
        Variation varied = Variation.of(point.request());
        SearchRange whole = varied.range(point);
        if (values.length > 1) {
            return new SearchRange(values[0], values[values.length - 1]);
        }
        if (varied.request().has(Option.BETWEEN) || whole.from() <= 0) {
            return whole;
        }
        DoubleSummaryStatistics places = DoubleStream.concat(
                        plan(point, varied, whole).branches.bifurcations(whole.from(), whole.to()).results().stream()
                                .mapToDouble(seen -> seen.result().parameter()),
                        DoubleStream.of(values).filter(value -> value > 0))
                .summaryStatistics();
        return places.getCount() == 0
                ? whole
                : new SearchRange(
                        Math.max(whole.from(), places.getMin() / AROUND),
                        Math.min(whole.to(), places.getMax() * AROUND));
    }

    /** Rows that trace the branches closely enough for a plot. A row that is a bifurcation has a {@code kind}. */
    public Table curves(Point point, SearchRange drawn) {
        Variation varied = Variation.of(point.request());
        SearchRange range = varied.range(varied.at(point, drawn.from()));
        BranchAnalysis branches =
                plan(point, varied, drawn.to() > range.to() ? range.including(drawn.to()) : range).branches;
        List<Column> columns = new ArrayList<>(curveColumns());
        columns.add(Column.key(varied.column()));
        columns.addAll(FRACTIONS.columns(point.request()));
        return tabulate(
                point,
                columns,
                branches.curves(drawn.from(), drawn.to()),
                (row, at) -> row.with(BRANCH, at.piece())
                        .with(KIND, at.kind().map(BranchSolver::word).orElse(null))
                        .with(STABLE, at.stable())
                        .withParameter(varied.column(), at.parameter()));
    }

    private static String word(BifurcationKind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** The abilities of a theory when it follows branches. The start gives only the share of each type of node. */
    static Abilities completed(Abilities declared) {
        Abilities abilities = declared.reading(Option.VARY, Option.BETWEEN);
        return declared.models() == Abilities.Models.SIS ? abilities : abilities.reading(Option.START);
    }
}
