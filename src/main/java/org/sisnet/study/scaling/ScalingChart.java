package org.sisnet.study.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sisnet.numerics.fit.PowerFit;
import org.sisnet.table.Look;
import org.sisnet.table.Rows;
import org.sisnet.table.Symbol;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/**
 * Draws scaling fits: the points of each curve, the fitted line if they determine it, and the limit that it approaches.
 */
public final class ScalingChart {
    private static final int STEPS = 120;

    private ScalingChart() {}

    public static Chart of(Scaling scaling, boolean logX, boolean logY) {
        List<Series> series = new ArrayList<>();
        int count = scaling.curves.size();
        for (int n = 0; n < count; n++) {
            Scaling.Curve curve = scaling.curves.get(n);
            if (curve.points().list().isEmpty()) {
                continue;
            }
            Look look = Look.points(Look.BLUE, Look.CIRCLE).nth(n, count);
            series.add(Series.of(
                    curve.points(), scaling.x, scaling.y, Symbol.words(count == 1 ? "data" : curve.name()), look));
            PowerFit fit = curve.fit();
            if (fit == null || !fit.isDetermined()) {
                continue;
            }
            Rows grid = Rows.of("x", grid(curve.points().numbers(scaling.x)));
            series.add(Series.of(
                    grid.with("y", row -> fit.at(row.number("x"))),
                    "x",
                    "y",
                    Symbol.words(count == 1 ? "fit" : ""),
                    Look.line(look.rgb(), Look.SOLID)));
            if (fit.exponent().value() < 0 && (!logY || fit.limit().value() > 0)) {
                series.add(Series.of(
                        grid.with("y", row -> fit.limit().value()),
                        "x",
                        "y",
                        Symbol.words(count == 1 ? "limit" : ""),
                        Look.line(look.rgb(), Look.DASHED)));
            }
        }
        Axis x = Axis.of(scaling.source.glossary().symbol(scaling.x)).log(logX);
        Axis y = Axis.of(scaling.source.glossary().symbol(scaling.y)).log(logY);
        return new Chart(List.of(new Panel(Symbol.words(""), x, y, series, List.of())), 1);
    }

    private static double[] grid(double[] x) {
        double from = Arrays.stream(x).min().orElseThrow();
        double to = Arrays.stream(x).max().orElseThrow();
        double[] grid = new double[STEPS + 1];
        Arrays.setAll(grid, i -> from * StrictMath.pow(to / from, (double) i / STEPS));
        return grid;
    }
}
