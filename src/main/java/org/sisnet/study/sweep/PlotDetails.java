package org.sisnet.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.sisnet.ConvergenceException;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Solver;
import org.sisnet.study.method.theory.BranchSolver;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Question;
import org.sisnet.study.request.Request;
import org.sisnet.study.request.Variation;
import org.sisnet.table.Column;
import org.sisnet.table.Jumps;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;
import org.sisnet.theory.internal.core.SearchRange;

/**
 * Plans the rows that a plot along one parameter needs beside a sweep's own. They trace whole branches of equilibria, show
 * where a curve of a phase diagram ends, and tell a jump from a steep rise.
 *
 * @param key the column of that parameter
 * @param log whether its axis is logarithmic
 */
record PlotDetails(TableLayout layout, Selection selection, String key, boolean log) {
    /** An interval is halved this often to find a jump, or the end of a curve of bifurcations. */
    private static final int HALVINGS = 6;

    /** A phase diagram is drawn from at least this many intervals, unless its points take more than these bytes. */
    private static final int PHASE_INTERVALS = 32;

    private static final long CHEAP_BYTES = 2_000_000;

    /** The parts of the work, which each give some rows. */
    List<Supplier<Table>> parts(List<Task> tasks, Table computed) {
        Request request = tasks.getFirst().point().request();
        List<Supplier<Table>> parts = new ArrayList<>();
        double[] values = tasks.stream()
                .mapToDouble(task -> value(task.point()))
                .filter(value -> Double.isFinite(value) && (!log || value > 0))
                .sorted()
                .distinct()
                .toArray();
        List<Task> curves = firstOfEachCurve(tasks);
        if (request.question().followsBranches()
                && Variation.of(request).column().equals(key)) {
            return branches(curves, values);
        }
        for (Task first : curves) {
            if (request.question() == Question.BIFURCATIONS) {
                addPhases(first, values, parts);
            } else if (request.question() == Question.STATIONARY
                    && ModelChoice.isGeneral(request)
                    && request.given().stream()
                            .noneMatch(option -> option == Option.BY_DEGREE || option == Option.BY_NODE)
                    && !first.simulated()
                    && values.length > 1) {
                addJumps(first, computed, parts);
            }
        }
        return parts;
    }

    /** All curves are traced over the same values, which are those that any of them needs. */
    private List<Supplier<Table>> branches(List<Task> curves, double[] values) {
        List<SearchRange> ranges = curves.stream()
                .map(curve -> ((BranchSolver) solver(curve)).drawnRange(curve.point(), values))
                .toList();
        SearchRange drawn = new SearchRange(
                ranges.stream().mapToDouble(SearchRange::from).min().orElseThrow(),
                ranges.stream().mapToDouble(SearchRange::to).max().orElseThrow());
        return curves.stream()
                .<Supplier<Table>>map(curve ->
                        () -> laidOut(curve, ((BranchSolver) solver(curve)).curves(curve.point(), drawn)))
                .toList();
    }

    /** One of each group of tasks that differ only along the plot's axis. */
    private List<Task> firstOfEachCurve(List<Task> tasks) {
        Map<List<Object>, Task> curves = new LinkedHashMap<>();
        for (Task task : tasks) {
            Point point = at(task.point(), 0);
            curves.putIfAbsent(List.of(task.method(), point.values(), point.parameters()), task);
        }
        return List.copyOf(curves.values());
    }

    private void addPhases(Task curve, double[] values, List<Supplier<Table>> parts) {
        int cuts =
                curve.job().bytes() <= CHEAP_BYTES ? Math.ceilDiv(PHASE_INTERVALS, Math.max(1, values.length - 1)) : 1;
        for (int i = 0; i + 1 < values.length; i++) {
            for (int cut = 0; cut < cuts; cut++) {
                double from = between(values[i], values[i + 1], (double) cut / cuts);
                double to = between(values[i], values[i + 1], (cut + 1.0) / cuts);
                boolean last = i + 2 == values.length && cut + 1 == cuts;
                parts.add(() -> {
                    Table table = emptyTable();
                    List<String> atFrom = kinds(curve, from, table);
                    List<String> atTo = kinds(curve, to, last ? table : emptyTable());
                    halvePhases(curve, new Interval<>(from, atFrom, to, atTo), HALVINGS, table);
                    return table;
                });
            }
        }
    }

    /** Two values of the parameter, and what was found at each. */
    private record Interval<T>(double from, T atFrom, double to, T atTo) {}

    private void halvePhases(Task curve, Interval<List<String>> interval, int halvings, Table table) {
        if (halvings > 0 && !interval.atFrom.equals(interval.atTo)) {
            double middle = between(interval.from, interval.to, 0.5);
            List<String> kinds = kinds(curve, middle, table);
            halvePhases(curve, new Interval<>(interval.from, interval.atFrom, middle, kinds), halvings - 1, table);
            halvePhases(curve, new Interval<>(middle, kinds, interval.to, interval.atTo), halvings - 1, table);
        }
    }

    /** Adds the bifurcations at a value to a table, or an empty row if there are none, and lists their kinds in order. */
    private List<String> kinds(Task curve, double value, Table table) {
        Table found = solved(curve, value);
        List<String> kinds = Rows.of(found).list().stream()
                .map(row -> String.valueOf(row.cell(Quantity.KIND.column())))
                .toList();
        layout.append(
                table,
                curve.method(),
                at(curve.point(), value),
                kinds.isEmpty() ? found.row().add() : found);
        return kinds;
    }

    private void addJumps(Task curve, Table computed, List<Supplier<Table>> parts) {
        Rows.Row sample =
                Rows.of(laidOut(curve, new Table(List.of()).row().add())).first();
        List<String> others = layout.columns().stream()
                .filter(column -> column.isKey() && !column.name().equals(key))
                .map(Column::name)
                .toList();
        Rows own = Rows.of(computed)
                .where(row -> others.stream().allMatch(name -> Objects.equals(row.cell(name), sample.cell(name))))
                .where(row -> !log || row.number(key) > 0)
                .sortedBy(key);
        for (int step : Jumps.suspected(own, key, log, Jumps.fractions(computed))) {
            Rows.Row from = own.list().get(step);
            Rows.Row to = own.list().get(step + 1);
            parts.add(() -> halvedSteepest(curve, new Interval<>(from.number(key), from, to.number(key), to)));
        }
    }

    /** Halves an interval again and again, each time keeping the half in which the state changes more. */
    private Table halvedSteepest(Task curve, Interval<Rows.Row> whole) {
        Table table = emptyTable();
        Interval<Rows.Row> left = whole;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = between(left.from, left.to, 0.5);
            try {
                layout.append(table, curve.method(), at(curve.point(), middle), solved(curve, middle));
            } catch (ConvergenceException _) {
                // A state exactly at a transition never comes to rest.
                break;
            }
            Rows.Row row = Rows.of(table).list().getLast();
            List<String> fractions = Jumps.fractions(table);
            left = Jumps.rise(left.atFrom, row, fractions) > Jumps.rise(row, left.atTo, fractions)
                    ? new Interval<>(left.from, left.atFrom, middle, row)
                    : new Interval<>(middle, row, left.to, left.atTo);
        }
        return table;
    }

    private Table solved(Task curve, double value) {
        Answer answer = solver(curve).job(at(curve.point(), value)).work().apply(0);
        if (!answer.failures().isEmpty()) {
            throw new ConvergenceException(answer.failures().getFirst());
        }
        return answer.table();
    }

    private double between(double from, double to, double share) {
        return share == 1 ? to : log ? from * StrictMath.pow(to / from, share) : from + share * (to - from);
    }

    private Solver solver(Task task) {
        return Objects.requireNonNull(selection.solvers().get(task.method()));
    }

    private Table laidOut(Task task, Table rows) {
        Table table = emptyTable();
        layout.append(table, task.method(), task.point(), rows);
        return table;
    }

    private Table emptyTable() {
        List<Column> columns = new ArrayList<>(layout.columns());
        BranchSolver.curveColumns().stream()
                .filter(column ->
                        columns.stream().noneMatch(other -> other.name().equals(column.name())))
                .forEach(columns::add);
        return new Table(columns);
    }

    /** The option along the axis. One that changes the network is left out, because its values cannot be halved. */
    private Optional<Option> option(Point point) {
        return FineGrid.AXES.stream()
                .filter(option -> option.column().equals(key) && point.has(option))
                .findFirst();
    }

    private Optional<String> parameter(Point point) {
        return point.parameters().keySet().stream()
                .filter(name -> ModelChoice.column(name).equals(key))
                .findFirst();
    }

    /** The point's value along the axis; NaN if it has none that can be changed. */
    private double value(Point point) {
        return option(point)
                .map(point::given)
                .or(() -> parameter(point).map(point.parameters()::get))
                .orElse(Double.NaN);
    }

    private Point at(Point point, double value) {
        return option(point)
                .map(option -> point.with(option, value))
                .or(() -> parameter(point).map(name -> point.withParameter(name, value)))
                .orElse(point);
    }
}
