package org.sisnet.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sisnet.table.Look;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/**
 * The chart of a comparison of nodes. Each node is a marker, with its value by the reference method along x and its
 * value by another method along y. Where the two agree, it lies on the diagonal.
 */
record AgreementChart(Table table, String reference, List<String> methods, boolean logX, boolean logY) {
    Chart chart() {
        CurveGroups curves = CurveGroups.of(table, "k");
        if (curves.groups().size() > Chart.MAX_PANELS) {
            return Chart.grid(List.of(panel(Symbol.EMPTY, Rows.of(table))));
        }
        ChartLabels labels = new ChartLabels(table);
        return Chart.grid(curves.groups().stream()
                .map(group -> panel(labels.values(group.first(), curves.parameters()), group))
                .toList());
    }

    private Panel panel(Symbol title, Rows rows) {
        List<Series> series = new ArrayList<>();
        boolean simulatedReference = table.glossary().look(reference).mark() == Look.Mark.POINTS;
        for (MethodColumn y : MethodColumn.of(table, methods)) {
            Look look = y.look().as(Look.Mark.POINTS).pattern(methods.indexOf(y.column()));
            // A marker can be open only if one of its two coordinates was simulated.
            if (simulatedReference || y.isSimulated(table)) {
                series.addAll(SimulationSeries.markers(rows, reference, y.shownAs(y.label(), look)));
            } else {
                series.add(Series.of(rows, reference, y.column(), y.label(), look));
            }
        }
        series.add(diagonal(rows));
        Symbol yLabel = methods.size() > 1 ? Quantity.RHO_NODE.symbol() : label(methods.get(0));
        var panel = new Panel(
                title, Axis.of(label(reference)).log(logX), Axis.of(yLabel).log(logY), series, List.of());
        new SimulationSeries(table).explainOpenMarkers(panel);
        return panel;
    }

    private Symbol label(String method) {
        return ChartLabels.join(
                Quantity.RHO_NODE.symbol(), Symbol.words(table.glossary().label(method)));
    }

    /** The line y = x. Its two ends are enough, unless just one axis is logarithmic, which bends it into a curve. */
    private Series diagonal(Rows rows) {
        double[] values = Stream.concat(Stream.of(reference), methods.stream())
                .flatMapToDouble(column -> Arrays.stream(rows.numbers(column)))
                .filter(value -> value > 0 || (value == 0 && !logX && !logY))
                .sorted()
                .toArray();
        Rows points = logX == logY && values.length > 0
                ? Rows.of("x", values[0], values[values.length - 1])
                : Rows.of("x", values);
        return Series.of(points, "x", "x", Symbol.words("equal"), Look.GUIDE);
    }
}
