package org.sisnet.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.table.Column;
import org.sisnet.table.MainResult;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.StateColumns;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/**
 * Which columns the user wants drawn, and whether the axes are logarithmic. Whatever is null or empty was not given,
 * and is chosen from the table by the rules in {@code docs/reference/plots.md}.
 */
public record PlotChoice(
        @Nullable String x,
        List<String> y,
        @Nullable Boolean logX,
        @Nullable Boolean logY) {
    /** Refuses a name after {@code --x} or {@code --y} that is not one of these columns. */
    public void check(List<Column> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        for (String name : y) {
            require("--y", name, names);
        }
        if (x != null) {
            require("--x", x, names);
        }
    }

    private static void require(String flag, String name, List<String> names) {
        if (!names.contains(name)) {
            throw new InputException(
                    flag + ": the table has no column '" + name + "'; choose from " + String.join(", ", names));
        }
    }

    /** The chart of a table. If some points cannot be drawn, a message is added to {@code notes}. */
    public Chart chart(Table table, List<String> notes) {
        return chart(table, FineCurves.NONE, notes);
    }

    /** The same, with smooth curves for the theories that stand beside a simulation. */
    public Chart chart(Table table, FineCurves fineCurves, List<String> notes) {
        Chart chart = new DiagramChoice(this, table, fineCurves)
                .chart()
                .or(() -> agreementOfNodes(table))
                .orElseGet(() -> curvesOrList(table, fineCurves));
        long lost = chart.panels().stream()
                .mapToLong(PlotChoice::pointsWithoutPlace)
                .sum();
        if (lost > 0) {
            notes.add(
                    "the plot leaves out " + lost + " of the points: they are infinite, or not above 0 on a log axis");
        }
        return chart;
    }

    /** A comparison of nodes is drawn as one method against another, unless the user names other columns. */
    private Optional<Chart> agreementOfNodes(Table table) {
        String reference = referenceOfNodes(table).orElse(null);
        if (reference == null
                || (x != null && !x.equals(reference))
                || !y.stream().allMatch(table.glossary()::isMethod)) {
            return Optional.empty();
        }
        Rows rows = Rows.of(table);
        List<String> others = new ArrayList<>(y.isEmpty() ? mainResults(table, rows) : y);
        others.remove(reference);
        if (others.isEmpty()) {
            return Optional.empty();
        }
        boolean log = spans(rows, reference, 1000);
        return Optional.of(
                new AgreementChart(table, reference, others, logX != null ? logX : log, logY != null ? logY : log)
                        .chart());
    }

    private Chart curvesOrList(Table table, FineCurves fineCurves) {
        Rows rows = Rows.of(table);
        Optional<String> swept = swept(table, rows);
        // The column "kind" marks a table of bifurcations, whose result is the value of λ at which each occurs.
        boolean bifurcations = table.has("kind");
        List<String> ys =
                !y.isEmpty() ? y : bifurcations && swept.isPresent() ? List.of("lambda") : mainResults(table, rows);
        String across = x != null ? x : swept.orElse(bifurcations ? "lambda" : null);
        for (String name : across == null ? ys : List.of(across, ys.get(0))) {
            if (rows.list().stream()
                    .anyMatch(row -> row.cell(name) instanceof String || row.cell(name) instanceof Boolean)) {
                throw new InputException(
                        "--plot: the column " + name + " holds words; choose numbers with --x and --y");
            }
        }
        if (across == null) {
            return MethodListChart.of(table, ys, Boolean.TRUE.equals(logX) || Boolean.TRUE.equals(logY));
        }
        String up = ys.get(0);
        // A threshold falls as a power of the network's size, which is a straight line on logarithmic axes.
        boolean powerLaw =
                across.equals("nodes") && up.equals("lambda_c") && spans(rows, across, 1) && spans(rows, up, 1);
        var axes = new CurveChart.Axes(
                across,
                swept.orElse(across),
                ys,
                logX != null ? logX : powerLaw || suitsLogX(table, rows, across),
                logY != null ? logY : powerLaw || suitsLogY(table, rows, up));
        return CurveChart.of(table, axes, fineCurves);
    }

    private static boolean suitsLogX(Table table, Rows rows, String column) {
        boolean wideDegrees = column.equals("k") && !table.has("k_given") && spans(rows, column, 100);
        return wideDegrees || table.columns().contains(new Column(column, Column.Role.LOG_KEY));
    }

    private static boolean suitsLogY(Table table, Rows rows, String column) {
        boolean wideValues = spans(rows, column, column.matches("lifetime|time|p_k|probability|size") ? 50 : 1000)
                && !table.has("t")
                && StateColumns.beside(table, column).isEmpty();
        return wideValues || table.columns().contains(new Column(column, Column.Role.LOG_KEY));
    }

    /** Counts the points that have both coordinates, but no place on the panel's axes. */
    private static long pointsWithoutPlace(Panel panel) {
        long count = 0;
        for (Series series : panel.series()) {
            for (int i = 0; i < series.x().length; i++) {
                double across = series.x()[i];
                double up = series.y()[i];
                boolean given = !Double.isNaN(across) && !Double.isNaN(up);
                if (given && Double.isNaN(Scale.position(panel.x(), across) + Scale.position(panel.y(), up))) {
                    count++;
                }
            }
        }
        return count;
    }

    /** Whether a table has a row for each node as the source of outbreaks. */
    private static boolean isOfSources(Table table) {
        return table.has("node") && table.columns().contains(Quantity.MEAN_SIZE.result());
    }

    /** The reference of a comparison of nodes, which is the one method that has no column of errors. */
    private static Optional<String> referenceOfNodes(Table table) {
        return table.names().stream()
                .filter(name -> table.has("node") && table.glossary().isMethod(name))
                .filter(name -> !table.has(name + "_error") && !table.has(name + "_difference"))
                .findFirst();
    }

    /**
     * The key along which curves run by default. It is the time if that varies, the degree in a table of nodes, and
     * otherwise the numeric key with the most values. A tie goes to the later column, whose value changes from row to
     * row.
     */
    private static Optional<String> swept(Table table, Rows rows) {
        if (rows.groups(List.of("t")).size() > 1) {
            return Optional.of("t");
        }
        String best = table.has("rho_node")
                        || isOfSources(table)
                        || referenceOfNodes(table).isPresent()
                ? "k"
                : table.has("i_kl") ? "l" : null;
        long most = best == null ? 2 : Long.MAX_VALUE;
        for (Column column : table.columns()) {
            // The largest degree is not a parameter if it changes only because the file or the immunised hubs do.
            boolean follows = column.name().equals("kmax")
                    && rows.groups(List.of("immunise_top", "graph")).size() > 1;
            long count = !column.isKey() || follows
                    ? 0
                    : Arrays.stream(rows.numbers(column.name()))
                            .filter(value -> !Double.isNaN(value))
                            .distinct()
                            .count();
            // The largest degree loses a tie, since it may merely follow from the other key.
            if (count > most
                    || (count == most && (best == null || !column.name().equals("kmax")))) {
                best = column.name();
                most = count;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The columns that are drawn by default: every method of a comparison, every state of a model, or the main result. */
    private static List<String> mainResults(Table table, Rows rows) {
        List<String> methods = new ArrayList<>(table.names());
        methods.removeIf(name -> !table.glossary().isMethod(name));
        if (!methods.isEmpty()) {
            return methods;
        }
        if (isOfSources(table)) {
            return List.of(Quantity.MEAN_SIZE.column());
        }
        List<List<String>> held = MainResult.candidates(MainResult.Use.PLOT).stream()
                .map(MainResult::columns)
                .filter(names -> table.columns().contains(Column.result(names.get(0))))
                .map(names -> names.stream().filter(table::has).toList())
                .toList();
        List<String> states = StateColumns.in(
                table, held.isEmpty() ? Quantity.RHO.column() : held.get(0).get(0));
        if (!states.isEmpty()) {
            return states;
        }
        return held.stream()
                .filter(names -> Arrays.stream(rows.numbers(names.get(0))).anyMatch(value -> !Double.isNaN(value)))
                .findFirst()
                .orElse(held.isEmpty() ? List.of(table.names().get(table.names().size() - 1)) : held.get(0));
    }

    /** Whether a column's values are all positive, and the largest is at least {@code factor} times the smallest. */
    static boolean spans(Rows rows, String column, double factor) {
        DoubleSummaryStatistics range =
                Arrays.stream(rows.numbers(column)).filter(Double::isFinite).summaryStatistics();
        return range.getCount() > 0 && range.getMin() > 0 && range.getMax() >= factor * range.getMin();
    }
}
