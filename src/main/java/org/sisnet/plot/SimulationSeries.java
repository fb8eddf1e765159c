package org.sisnet.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.sisnet.table.Look;
import org.sisnet.table.Markup;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.StateColumns;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/**
 * Turns a simulation's rows into markers and bands. A row is unreliable if its column {@code endemic} or
 * {@code settled} is false, and such rows alone get open markers.
 */
final class SimulationSeries {
    private static final List<String> FLAGS = List.of(Quantity.ENDEMIC.column(), Quantity.SETTLED.column());

    private final Table table;

    /** What the legend says of open markers, such as "not endemic". It is empty if the table needs none. */
    private final String meaningOfOpen;

    SimulationSeries(Table table) {
        this.table = table;
        Rows rows = Rows.of(table);
        meaningOfOpen = FLAGS.stream()
                .filter(flag -> rows.list().stream().anyMatch(row -> Boolean.FALSE.equals(row.cell(flag))))
                .map(flag -> "not " + flag)
                .collect(Collectors.joining(" or "));
    }

    static boolean isUnreliable(Rows.Row row) {
        return FLAGS.stream().anyMatch(flag -> Boolean.FALSE.equals(row.cell(flag)));
    }

    /** A series of filled markers, and a nameless one of open markers if any row is unreliable. */
    static List<Series> markers(Rows rows, String x, MethodColumn y) {
        Series filled = Series.of(rows.where(row -> !isUnreliable(row)), x, y.column(), y.label(), y.look());
        Rows unreliable = rows.where(SimulationSeries::isUnreliable);
        return unreliable.list().isEmpty()
                ? List.of(filled)
                : List.of(
                        filled,
                        Series.of(
                                unreliable,
                                x,
                                y.column(),
                                Symbol.EMPTY,
                                y.look().opened()));
    }

    /** Ends a panel's legend with what open markers mean. */
    void explainOpenMarkers(Panel panel) {
        if (!meaningOfOpen.isEmpty()) {
            Look open = Look.points(Look.BLACK, Look.CIRCLE).opened();
            panel.series().add(Series.legendEntry(Symbol.words(meaningOfOpen), open));
        }
    }

    /**
     * Adds the band in which most single runs lie, if the rows have one and y is the prevalence that it belongs to. The
     * legend names only a panel's first band.
     */
    void addBand(Panel panel, Rows rows, String x, MethodColumn y) {
        // Each state of a model has a band of its own, unless the table is older than those.
        String state = StateColumns.parse(y.column())
                .filter(name -> name.fraction() == Quantity.RHO && table.has(Quantity.RHO_LOW.column(name.state())))
                .map(StateColumns.Name::state)
                .orElse("");
        String low = state.isEmpty() ? Quantity.RHO_LOW.column() : Quantity.RHO_LOW.column(state);
        String high = state.isEmpty() ? Quantity.RHO_HIGH.column() : Quantity.RHO_HIGH.column(state);
        Rows banded = rows.where(row -> row.cell(low) != null);
        if (banded.list().isEmpty()
                || (state.isEmpty()
                        && !table.glossary().isMethod(y.column())
                        && !StateColumns.repeats(table, y.column(), Quantity.RHO.column()))) {
            return;
        }
        String percent = Markup.number(100 * banded.first().number(Quantity.BAND.column()));
        int rgb = y.look().rgb() == Look.BLACK ? Look.GREY : y.look().rgb();
        panel.series()
                .add(new Series(
                        bands(panel).isEmpty() ? Symbol.words(percent + "% of runs") : Symbol.EMPTY,
                        new Look(Look.Mark.BAND, rgb, Look.SOLID),
                        banded.numbers(x),
                        banded.numbers(y.column()),
                        banded.numbers(low),
                        banded.numbers(high)));
    }

    /** Bands are opaque and may hide each other, so where a panel has several, their edges are drawn over them all. */
    static void outlineBands(Panel panel) {
        List<Series> bands = bands(panel);
        if (bands.size() < 2) {
            return;
        }
        for (Series band : bands) {
            double[] none = new double[band.x().length];
            Arrays.fill(none, Double.NaN);
            Look dotted = Look.line(band.look().rgb(), Look.DOTTED);
            for (double[] edge : List.of(band.low(), band.high())) {
                panel.series().add(new Series(Symbol.EMPTY, dotted, band.x(), edge, none, none));
            }
        }
    }

    private static List<Series> bands(Panel panel) {
        return panel.series().stream()
                .filter(series -> series.look().mark() == Look.Mark.BAND)
                .toList();
    }
}
