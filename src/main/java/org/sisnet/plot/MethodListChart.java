package org.sisnet.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.sisnet.table.Look;
import org.sisnet.table.Rows;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/** The chart of a table in which no parameter varies. The methods are listed down the side, each with one marker. */
final class MethodListChart {
    private MethodListChart() {}

    static Chart of(Table table, List<String> columns, boolean log) {
        ChartLabels labels = new ChartLabels(table);
        // The axis counts upwards, so both lists are reversed to put the table's first row at the top.
        List<MethodColumn> drawn = new ArrayList<>(MethodColumn.of(table, columns));
        Collections.reverse(drawn);
        List<Rows> graphs = new ArrayList<>(Rows.of(table).groups(List.of("graph")));
        Collections.reverse(graphs);
        List<Symbol> names = new ArrayList<>();
        List<Series> series = new ArrayList<>();
        for (Rows graph : graphs) {
            Symbol graphName = labels.values(graph.first(), table.has("graph") ? List.of("graph") : List.of());
            for (MethodColumn values : drawn) {
                series.add(marker(table, values, values.ownRows(graph), names.size()));
                names.add(ChartLabels.join(graphName, values.label()));
            }
        }
        Axis side = new Axis(Symbol.EMPTY, false, Double.NaN, Double.NaN, names);
        Panel panel = new Panel(Symbol.EMPTY, Axis.of(labels.axis(columns)).log(log), side, series, List.of());
        new SimulationSeries(table).explainOpenMarkers(panel);
        return new Chart(List.of(panel), 1);
    }

    private static Series marker(Table table, MethodColumn values, Rows rows, int place) {
        Look circle = values.look().as(Look.Mark.POINTS).pattern(Look.CIRCLE);
        boolean open = values.isSimulated(table) && rows.list().stream().anyMatch(SimulationSeries::isUnreliable);
        Series withErrors = Series.of(rows, values.column(), values.column(), Symbol.EMPTY, circle);
        double[] places = new double[rows.list().size()];
        Arrays.fill(places, place);
        return new Series(
                Symbol.EMPTY,
                open ? circle.opened() : circle,
                withErrors.y(),
                places,
                withErrors.low(),
                withErrors.high());
    }
}
