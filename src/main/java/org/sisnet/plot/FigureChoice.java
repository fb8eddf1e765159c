package org.sisnet.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.table.Column;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Layout;
import org.sisnet.table.chart.Panel;

/**
 * The labels, ranges and size that the user has asked for.
 *
 * @param colour the column that a heat map shows in colour, or null if curves are drawn
 */
public record FigureChoice(
        Layout layout, AxisChoice x, AxisChoice y, @Nullable String colour) {
    /** Panels that would be narrower than this many points go on to another row. */
    private static final double NARROWEST_PANEL = 160;

    /**
     * The label and ends of one axis. A label that is null, or an end that is NaN, was not given, and the chart keeps
     * its own. The label is plain text.
     */
    public record AxisChoice(@Nullable String label, double min, double max) {
        private Axis applyTo(Axis axis, String name) {
            String flag = "--" + name + "-range";
            if (!axis.categories().isEmpty() && !(Double.isNaN(min) && Double.isNaN(max))) {
                throw new InputException(flag + ": this axis lists names, so it has no range");
            }
            if (axis.log() && (min <= 0 || max <= 0)) {
                throw new InputException(
                        flag + ": the axis is logarithmic; give ends above 0, or add --linear-" + name);
            }
            Axis ranged = axis.between(Double.isNaN(min) ? axis.min() : min, Double.isNaN(max) ? axis.max() : max);
            if (ranged.min() >= ranged.max()) {
                throw new InputException(flag + " lies outside the values of the table");
            }
            return label == null ? ranged : ranged.labelled(label.isEmpty() ? Symbol.EMPTY : Symbol.words(label));
        }
    }

    /** Refuses a name after {@code --color} that is not one of these columns. */
    public void check(List<Column> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        if (colour != null && !names.contains(colour)) {
            throw new InputException(
                    "--color: the table has no column '" + colour + "'; choose from " + String.join(", ", names));
        }
    }

    /** The finished chart of a table. If something cannot be drawn, a message is added to {@code notes}. */
    public Chart chart(PlotChoice choice, Table table, FineCurves theories, List<String> notes) {
        Chart chart =
                colour == null ? choice.chart(table, theories, notes) : HeatChart.of(table, choice, colour, notes);
        return applyTo(chart, notes);
    }

    /** The chart with these labels, ranges and size. */
    public Chart applyTo(Chart chart, List<String> notes) {
        List<Panel> panels = chart.panels().stream()
                .map(panel -> panel.with(x.applyTo(panel.x(), "x"), y.applyTo(panel.y(), "y")))
                .toList();
        if (panels.stream().allMatch(FigureChoice::isBlank)
                && !chart.panels().stream().allMatch(FigureChoice::isBlank)) {
            notes.add("the plot is empty: no value lies within its ranges");
        }
        int columns = Double.isNaN(layout.width())
                ? chart.columns()
                : Math.max(1, Math.min(chart.columns(), (int) (layout.width() / NARROWEST_PANEL)));
        return new Chart(panels, columns, layout);
    }

    private static boolean isBlank(Panel panel) {
        return panel.series().stream().noneMatch(panel::shows)
                && panel.heat().cells().stream()
                        .noneMatch(cell -> panel.x().reaches(cell.left(), cell.right())
                                && panel.y().reaches(cell.bottom(), cell.top()));
    }
}
