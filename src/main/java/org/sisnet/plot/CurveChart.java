package org.sisnet.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sisnet.table.Glossary;
import org.sisnet.table.Jumps;
import org.sisnet.table.Look;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.StateColumns;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/**
 * The usual chart of a table: some columns against another. This class decides each curve's panel, colour and label,
 * and {@link TheorySeries} and {@link SimulationSeries} turn its rows into series.
 *
 * <p>If several methods or columns are drawn, they keep their own looks, and each value of a further parameter gets a
 * panel. If only one is drawn, or the panels would be too many, the parameter is shown by colour in a single panel.
 */
final class CurveChart {
    /** Where the curves are more than this, the legend names only every n-th value of the parameter. */
    static final int MAX_LABELS = 12;

    /** A comparison does not name its model, so a jump is believed only on a curve of at least this many rows. */
    private static final int LEAST_COMPARED_ROWS = 12;

    /**
     * What is drawn against what.
     *
     * @param swept the key that orders the rows of a curve if x is a result, and not itself a key
     */
    record Axes(String x, String swept, List<String> ys, boolean logX, boolean logY) {}

    private final Table table;
    private final Axes axes;
    private final ChartLabels labels;
    private final SimulationSeries simulation;

    /** The key in whose order a curve passes through its rows. */
    private final String along;

    private final List<MethodColumn> drawn;
    private final List<String> parameters;
    private final List<Rows> groups;
    private final boolean panelPerGroup;
    private final boolean colourPerState;
    private final @Nullable ParameterColours colours;

    private CurveChart(Table table, Axes axes) {
        this.table = table;
        this.axes = axes;
        labels = new ChartLabels(table);
        simulation = new SimulationSeries(table);
        boolean xIsKey = table.columns().stream()
                .anyMatch(column -> column.isKey() && column.name().equals(axes.x()));
        along = xIsKey ? axes.x() : axes.swept();
        drawn = MethodColumn.of(table, axes.ys());
        CurveGroups curves = CurveGroups.of(table, along);
        parameters = curves.parameters();
        groups = curves.groups();
        panelPerGroup = drawn.size() > 1 && groups.size() <= Chart.MAX_PANELS;
        colourPerState = panelPerGroup && labels.areStates(axes.ys());
        colours = panelPerGroup ? null : ParameterColours.of(table, parameters);
    }

    static Chart of(Table table, Axes axes, FineCurves fineCurves) {
        return new CurveChart(table, axes).chart(fineCurves);
    }

    private Chart chart(FineCurves fineCurves) {
        boolean simulated = drawn.stream().anyMatch(y -> y.isSimulated(table));
        boolean needsFineCurves = simulated
                && drawn.stream().anyMatch(y -> y.isTheory(table))
                && axes.x().equals(along)
                && !table.has("node");
        Rows fineRows = (needsFineCurves ? fineCurves : FineCurves.NONE).along(axes.x(), axes.logX());
        Rows atJumps = fineRows.list().isEmpty() && mayJump() && table.has(Quantity.STABLE.column())
                ? fineCurves.details(axes.x(), axes.logX())
                : new Rows(List.of());
        List<Panel> panels = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            if (panelPerGroup || group == 0) {
                panels.add(emptyPanel(groups.get(group)));
            }
            for (MethodColumn y : drawn) {
                addCurve(panels.get(panels.size() - 1), groups.get(group), styled(y, group), fineRows, atJumps);
            }
        }
        if (colours != null) {
            panels.replaceAll(colours::withBar);
        }
        if (colourPerState) {
            panels.forEach(this::explainStates);
        }
        if (simulated) {
            panels.forEach(SimulationSeries::outlineBands);
            panels.forEach(simulation::explainOpenMarkers);
        }
        return Chart.grid(panels);
    }

    private Panel emptyPanel(Rows group) {
        Symbol title = panelPerGroup
                ? labels.values(group.first(), parameters)
                : drawn.size() == 1 && groups.size() > 1 ? drawn.get(0).label() : Symbol.EMPTY;
        Axis x = Axis.of(table.glossary().symbol(axes.x())).log(axes.logX());
        Axis y = Axis.of(labels.axis(axes.ys())).log(axes.logY());
        return new Panel(title, x, y, new ArrayList<>(), List.of());
    }

    private void addCurve(Panel panel, Rows group, MethodColumn y, Rows fineRows, Rows atJumps) {
        Rows rows = y.ownRows(group).sortedBy(along);
        if (y.isSimulated(table)) {
            panel.series().addAll(SimulationSeries.markers(SizeBins.of(rows, axes.x(), y.column()), axes.x(), y));
            simulation.addBand(panel, rows, axes.x(), y);
        } else {
            Rows fine = matching(fineRows, group.first(), y).sortedBy(along);
            Rows curve = fine.list().isEmpty()
                    ? rows.then(matching(atJumps, group.first(), y)).sortedBy(along)
                    : fine;
            for (Rows part : cutAtJumps(curve, y)) {
                panel.series().addAll(new TheorySeries(table).of(part, axes.x(), y));
            }
        }
    }

    /** Whether the curves are stationary states against a parameter. Those of the built-in SIS model never jump. */
    private boolean mayJump() {
        boolean compared = axes.ys().stream().allMatch(table.glossary()::isMethod);
        return axes.x().equals(along)
                && Stream.of("t", "node", "branch", "rho_k").noneMatch(table::has)
                && (compared
                        || (Jumps.fractions(table).size() > 1
                                && Jumps.fractions(table).containsAll(axes.ys())));
    }

    /** A line across a jump would look like a third branch, so the curve is cut there. */
    private List<Rows> cutAtJumps(Rows curve, MethodColumn y) {
        boolean compared = y.method().isEmpty();
        if (!mayJump() || (compared && curve.list().size() < LEAST_COMPARED_ROWS)) {
            return List.of(curve);
        }
        List<Rows> parts = new ArrayList<>();
        int from = 0;
        for (int step :
                Jumps.certain(curve, along, axes.logX(), compared ? List.of(y.column()) : Jumps.fractions(table))) {
            parts.add(new Rows(curve.list().subList(from, step + 1)));
            from = step + 1;
        }
        parts.add(new Rows(curve.list().subList(from, curve.list().size())));
        return parts;
    }

    /** Those of the fine rows that have the same parameters as a given row, with their values in y's column. */
    private Rows matching(Rows fineRows, Rows.Row sample, MethodColumn y) {
        Rows alike = fineRows.where(
                row -> parameters.stream().allMatch(key -> Objects.equals(row.cell(key), sample.cell(key))));
        return y.method().isEmpty()
                ? alike.where("method", y.column()).scaled(y.column(), labels.comparedColumn(), 1)
                : y.ownRows(alike);
    }

    /** Gives a curve the label and look that it has in one of the groups. */
    private MethodColumn styled(MethodColumn y, int group) {
        if (colours != null) {
            Symbol label = group == 0 && drawn.size() > 1 ? y.label() : Symbol.EMPTY;
            return y.shownAs(label, colours.look(y.look(), groups.get(group)));
        }
        if (colourPerState) {
            Look method = table.glossary().look(y.method());
            boolean onlyMethod = drawn.size() == axes.ys().size();
            int pattern = onlyMethod && !y.isSimulated(table) ? Look.SOLID : method.pattern();
            return y.shownAs(Symbol.EMPTY, method.nth(stateNumber(y.column())).pattern(pattern));
        }
        if (panelPerGroup || groups.size() == 1) {
            return y;
        }
        Symbol values = labels.values(groups.get(group).first(), parameters);
        boolean named = group % ((groups.size() * drawn.size() - 1) / MAX_LABELS + 1) == 0;
        Symbol label = !named ? Symbol.EMPTY : drawn.size() > 1 ? ChartLabels.join(y.label(), values) : values;
        return y.shownAs(label, y.look().nth(group, groups.size()));
    }

    /** A state's place among all the states of its model, so that its colour does not depend on which are drawn. */
    private int stateNumber(String column) {
        return StateColumns.beside(table, column).indexOf(column);
    }

    /** Makes the legend give each state's colour once, and each method's dash or marker once. */
    private void explainStates(Panel panel) {
        Glossary glossary = table.glossary();
        List<String> methods =
                drawn.stream().map(MethodColumn::method).distinct().toList();
        Look sample = methods.size() > 1 ? Look.PLAIN : glossary.look(methods.get(0));
        int pattern = sample.mark() == Look.Mark.POINTS ? sample.pattern() : Look.SOLID;
        for (String column : axes.ys()) {
            Look look = sample.nth(stateNumber(column)).pattern(pattern);
            panel.series().add(Series.legendEntry(glossary.symbol(column), look));
        }
        for (String method : methods.size() > 1 ? methods : List.<String>of()) {
            Look own = glossary.look(method);
            Look black = new Look(own.mark(), Look.BLACK, own.pattern());
            panel.series().add(Series.legendEntry(Symbol.words(glossary.label(method)), black));
        }
    }
}
