package org.sisnet.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Chart;

/** Chooses the axes for a table of {@code equilibria} or {@code bifurcations}, and whether it is drawn as branches or phases. */
record DiagramChoice(PlotChoice choice, Table table, FineCurves fine) {
    private static final String BRANCH = Quantity.BRANCH.column();

    /** An axis is logarithmic by default if its values span this factor. */
    private static final double WIDE = 300;

    /** The chart; empty if the table is of another kind. The adaptive pair model names its branches by words. */
    Optional<Chart> chart() {
        Rows rows = Rows.of(table);
        boolean equilibria = rows.list().stream().anyMatch(row -> row.cell(BRANCH) instanceof Number)
                && table.has(Quantity.STABLE.column());
        if (equilibria) {
            return Optional.ofNullable(choice.x())
                    .or(fine::varied)
                    .or(() -> mostValues(rows.where(row -> row.cell(BRANCH) != null), true))
                    .map(this::branches);
        }
        if (!table.has(Quantity.KIND.column()) || !table.has(Quantity.STABLE_ABOVE.column())) {
            return Optional.empty();
        }
        String sought = fine.varied()
                .orElseGet(() -> table.columns().stream()
                        .filter(column -> !column.isKey())
                        .findFirst()
                        .orElseThrow()
                        .name());
        String x = Optional.ofNullable(choice.x())
                .or(() -> mostValues(rows, false))
                .orElse(sought);
        return Optional.of(x.equals(sought) ? branches(x) : phases(x, sought));
    }

    private Chart branches(String x) {
        List<String> ys = choice.y().isEmpty() ? List.of(prevalence()) : choice.y();
        Rows traced = fine.details(x, false);
        if (!traced.list().isEmpty() && ys.stream().anyMatch(y -> traced.first().cell(y) == null)) {
            return new BranchChart(table, axes(x, ys, Rows.of(table)), new Rows(List.of())).chart();
        }
        return new BranchChart(table, axes(x, ys, traced.list().isEmpty() ? Rows.of(table) : traced), traced).chart();
    }

    private Chart phases(String x, String sought) {
        List<String> ys = choice.y().isEmpty() ? List.of(sought) : choice.y();
        Rows own = Rows.of(table);
        CurveChart.Axes axes = axes(x, ys, own);
        Rows more = fine.details(x, axes.logX());
        // The details repeat the table's rows, but for those at an infinite value.
        Rows all = new Rows(
                more.then(own).groups(table.names()).stream().map(Rows::first).toList());
        return new PhaseChart(table, axes, all, sought).chart();
    }

    private CurveChart.Axes axes(String x, List<String> ys, Rows rows) {
        boolean logX = choice.logX() != null
                ? choice.logX()
                : table.columns().contains(new Column(x, Column.Role.LOG_KEY)) || PlotChoice.spans(rows, x, WIDE);
        boolean logY = choice.logY() != null
                ? choice.logY()
                : !ys.getFirst().startsWith(Quantity.RHO.column()) && PlotChoice.spans(rows, ys.getFirst(), WIDE / 10);
        return new CurveChart.Axes(x, x, ys, logX, logY);
    }

    private String prevalence() {
        return table.has(Quantity.RHO.column())
                ? Quantity.RHO.column()
                : table.names().getLast();
    }

    /** The parameter with the most values, if any has several. In stored tables that are joined, λ may count as a result. */
    private Optional<String> mostValues(Rows rows, boolean orLambda) {
        return table.columns().reversed().stream()
                .filter(column -> column.isKey() || (orLambda && column.name().equals(Quantity.LAMBDA.column())))
                .map(Column::name)
                .filter(name -> !name.equals(BRANCH) && count(rows, name) > 1)
                .max(Comparator.<String>comparingLong(name -> count(rows, name))
                        .thenComparing(name -> !name.equals(Quantity.KMAX.column())));
    }

    private static long count(Rows rows, String column) {
        return Arrays.stream(rows.numbers(column))
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .count();
    }
}
