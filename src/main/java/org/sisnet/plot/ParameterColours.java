package org.sisnet.plot;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sisnet.table.Column;
import org.sisnet.table.Look;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.ColourBar;
import org.sisnet.table.chart.Panel;

/** Colours curves by the value of one parameter, with a colour bar, where they are too many for a legend. */
record ParameterColours(String parameter, ColourBar bar) {
    private static final int MOST_IN_A_LEGEND = 8;

    /**
     * Returns null if the curves are few enough for a legend, or if anything but one finite number tells them apart.
     */
    static @Nullable ParameterColours of(Table table, List<String> parameters) {
        if (parameters.size() != 1) {
            return null;
        }
        String parameter = parameters.get(0);
        double[] values = Arrays.stream(Rows.of(table).numbers(parameter))
                .distinct()
                .sorted()
                .toArray();
        if (values.length <= MOST_IN_A_LEGEND || !Arrays.stream(values).allMatch(Double::isFinite)) {
            return null;
        }
        Axis axis = Axis.of(table.glossary().symbol(parameter))
                .log(isLogarithmic(table, parameter, values))
                .between(values[0], values[values.length - 1]);
        return new ParameterColours(parameter, new ColourBar(axis));
    }

    /**
     * Whether a column suits a logarithmic scale. It does if it was given as a {@code log:} grid, or if its values span
     * a factor of ten and their median is nearer to the geometric mean of the ends than to the arithmetic mean.
     */
    static boolean isLogarithmic(Table table, String column, double[] sorted) {
        if (sorted.length == 0 || sorted[0] <= 0) {
            return false;
        }
        double first = sorted[0];
        double last = sorted[sorted.length - 1];
        double median = (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
        return table.columns().contains(new Column(column, Column.Role.LOG_KEY))
                || (last >= 10 * first && median - Math.sqrt(first * last) < (first + last) / 2 - median);
    }

    Look look(Look look, Rows curve) {
        return new Look(look.mark(), bar.rgb(curve.first().number(parameter)), look.pattern());
    }

    Panel withBar(Panel panel) {
        return new Panel(panel.title(), panel.x(), panel.y(), panel.series(), panel.rules(), panel.heat(), bar);
    }
}
