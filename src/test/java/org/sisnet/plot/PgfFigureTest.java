package org.sisnet.plot;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sisnet.InputException;
import org.sisnet.table.Look;
import org.sisnet.table.Symbol;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.ColourBar;
import org.sisnet.table.chart.HeatMap;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

class PgfFigureTest {
    private static final Look MARKERS = Look.points(Look.BLACK, Look.CIRCLE);

    private static String source(Look look, Axis y, double... values) {
        var series = new Series(
                Symbol.words("50% \\bf{x}\u001b"),
                look,
                new double[] {1, 2, 3},
                values,
                new double[] {0.5, 1, 2},
                new double[] {3, 4, 5});
        var panel = new Panel(Symbol.words("a_b"), Axis.of("lambda").between(0, 4), y, List.of(series), List.of());
        return new String(PlotFormat.of("f.tex").render(new Chart(List.of(panel), 1)), StandardCharsets.UTF_8);
    }

    @Test
    void pointsKeepTheirValuesAndErrorsAndTextStaysText() {
        assertThat(source(Look.points(0, 0), Axis.log("rho"), 1, 2, 4))
                .contains("ymode=log", "(1,1) += (0,2) -= (0,0.5)", "(3,4) += (0,1) -= (0,2)")
                .contains("xlabel={$\\lambda$}", "a\\_b", "50\\% \\textbackslash{}bf\\{x\\}")
                .matches("[\\n -~]*");
    }

    @Test
    void aBandRunsAlongBothBounds() {
        assertThat(source(Look.PLAIN.as(Look.Mark.BAND), Axis.of("rho"), 1, 2, 4))
                .contains("(3,5)\n(2,4)\n(1,3)\n(1,0.5)\n(2,1)\n(3,2)");
    }

    @Test
    void aLineBreaksAtAGapAndKeepsItsSlopeWhereItLeavesTheFrame() {
        assertThat(source(Look.PLAIN, Axis.of("rho").between(0, 1), 0.5, Double.NaN, 1e30))
                .contains("{\n(1,0.5)\n}")
                .doesNotContain("(3,");
        assertThat(source(Look.PLAIN, Axis.of("rho").between(0, 1), 0, 100, 100))
                .contains("(1,0)\n(1.011,1.1)\n(3,1.1)");
    }

    @ParameterizedTest
    @EnumSource(Look.Mark.class)
    void noZoomGivesALengthThatTexCannotHold(Look.Mark mark) {
        Random random = new Random(5);
        for (int trial = 0; trial < 60; trial++) {
            double unit = Math.pow(10, trial % 3 == 0 ? 560 * random.nextDouble() - 280 : 0);
            Series series = series(Look.PLAIN.as(mark), 9, i -> unit * (i + 1), i -> unit * (1 + i * i));
            double zoom = Math.pow(10, -7 * random.nextDouble());
            Axis x = Axis.of("t").log(trial % 2 == 0).between(3 * unit / (1 + zoom), 3 * unit * (1 + zoom));
            Axis y = Axis.of("rho").log(trial % 4 < 2).between(5 * unit / (1 + zoom), 5 * unit * (1 + zoom));
            var panel = new Panel(Symbol.EMPTY, x, y, List.of(series), List.of());
            assertThat(PgfMark.of(DataArea.of(panel)))
                    .isNotEmpty()
                    .flatExtracting(PgfMark::points)
                    .allSatisfy(point -> assertThat(List.of(point.x(), point.y(), point.low(), point.high()))
                            .allSatisfy(place -> assertThat(place).isBetween(-0.1, 1.1)));
            assertThat(source(panel)).doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void hugeValuesAndDeepErrorBarsAreNotLeftToTexsArithmetic() {
        assertThat(source(Look.PLAIN, Axis.of("rho"), 1e200, 2e200, 4e200))
                .contains("ymin=0, ymax=1", "10^{200}", "\\sisnetline{");
        // The first bar ends at 0.5, which is lost in the subtraction 1e9 - (1e9 - 0.5).
        assertThat(source(MARKERS, Axis.log("rho"), 1e9, 2, 4)).doesNotContain("+=");
    }

    @Test
    void aLogarithmicAxisIsLeftToTexOnlyIfItsOriginIsWithinReach() {
        // On an axis from 10^3 to 10^3.2, the value 1 lies 16 lengths of the axis away from the upper end.
        var scale = new Scale(Axis.log("t"), 3, 3.2);
        assertThat(new PgfAxis(scale, 200).options("x")).contains("xmode=log", "xmin=1000,");
        assertThat(new PgfAxis(scale, 1400).options("x"))
                .contains("xmin=0, xmax=1")
                .doesNotContain("xmode=log");
    }

    @Test
    void aShortAxisLeavesOutLabelsThatWouldOverlap() {
        var scale = new Scale(Axis.of("t"), 0, 1);
        assertThat(new PgfAxis(scale, 200).options("x")).contains("xtick={0,0.2,0.4,0.6,0.8,1}");
        assertThat(new PgfAxis(scale, 45).options("x")).contains("xtick={0,0.4,0.8}");
    }

    @Test
    void manyMarkersAreWrittenAsPathsAndTooManyAreRefused() {
        // Each marker takes one line for its error bar, and two arcs for its circle.
        String source = source(grid(2_300));
        assertThat(count(source, "\\sisnetline{")).isEqualTo(2_300);
        assertThat(count(source, "\\sisnetarc{")).isEqualTo(2 * 2_300);
        assertThatThrownBy(() -> source(grid(16_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("16,000 markers", "10,000", ".pdf");
    }

    @Test
    void theLimitsHoldForAllPanelsTogether() {
        assertThat(source(grid(600))).contains("+=");
        assertThat(source(grid(600), grid(600))).doesNotContain("+=");
        assertThatThrownBy(() -> source(grid(8_000), grid(8_000))).hasMessageContaining("16,000 markers");
    }

    @ParameterizedTest
    @EnumSource(names = {"LINE", "BAND"})
    void aLongCurveOrBandKeepsFewCorners(Look.Mark mark) {
        Series series = series(Look.PLAIN.as(mark), 50_000, i -> i, i -> Math.sin(i / 5e3));
        assertThat(count(source(panel(series)), "\\sisnetline{")).isBetween(20L, 400L);
    }

    @Test
    void thinningKeepsASpike() {
        List<PlacedPoint> flat = IntStream.range(0, 10_000)
                .mapToObj(i -> new PlacedPoint(i / 1e4, i == 4321 ? 0.9 : 0.2))
                .toList();
        assertThat(new Thinning(200, 150).line(flat))
                .contains(flat.get(0), flat.get(4321), flat.get(9999))
                .hasSizeLessThan(20);
    }

    @Test
    void markersAtOnePlaceKeepTheirLongestErrorBar() {
        assertThat(new Thinning(200, 150)
                        .markers(List.of(new PlacedPoint(0.5, 0.5, 0.4, 0.6), new PlacedPoint(0.5, 0.5, 0.1, 0.9))))
                .containsExactly(new PlacedPoint(0.5, 0.5, 0.1, 0.9));
    }

    @Test
    void aHeatMapCountsTheCellsThatCanBeSeen() {
        var map = new HeatMap(IntStream.range(0, 62_000)
                .mapToObj(i ->
                        new HeatMap.Cell(i % 250, i % 250 + 1, Math.floorDiv(i, 250), Math.floorDiv(i, 250) + 1, 0.5))
                .toList());
        Axis all = Axis.of("t").between(0, 250);
        var panel = new Panel(Symbol.EMPTY, all, all, List.of(), List.of(), map, new ColourBar(all));
        assertThatThrownBy(() -> source(panel)).hasMessageContainingAll("62,000 cells", "60,000");
        // The colour bar adds 64 cells.
        assertThat(count(source(panel.with(all.between(0, 10), all.between(0, 3))), "\\sisnetcell{"))
                .isEqualTo(30 + 64);
    }

    @Test
    void tooManyCurvesOrNamesAndTooLongALabelAreRefused() {
        Series line = series(Look.PLAIN, 2, i -> i, i -> i);
        Axis axis = Axis.of("t");
        assertThatThrownBy(() -> source(new Panel(Symbol.EMPTY, axis, axis, nCopies(4_500, line), List.of())))
                .hasMessageContaining("4,500 separate curves");
        var names = new Axis(Symbol.EMPTY, false, Double.NaN, Double.NaN, nCopies(500, Symbol.words("a")));
        assertThatThrownBy(() -> source(panel(line).with(axis, names))).hasMessageContaining("500 names");
        assertThatThrownBy(() -> source(panel(line).with(Axis.of("w".repeat(251)), axis)))
                .hasMessageContainingAll("251 characters", ".pdf");
    }

    private static Series series(Look look, int count, IntToDoubleFunction x, IntToDoubleFunction y) {
        double[] values = IntStream.range(0, count).mapToDouble(y).toArray();
        return new Series(
                Symbol.EMPTY,
                look,
                IntStream.range(0, count).mapToDouble(x).toArray(),
                values,
                DoubleStream.of(values)
                        .map(value -> value - Math.abs(value) / 10)
                        .toArray(),
                DoubleStream.of(values)
                        .map(value -> value + Math.abs(value) / 10)
                        .toArray());
    }

    /** Markers with error bars, so far apart that none hides another. */
    private static Panel grid(int count) {
        return panel(series(MARKERS, count, i -> i % 150, i -> Math.floorDiv(i, 150) + 1));
    }

    private static Panel panel(Series series) {
        return new Panel(Symbol.EMPTY, Axis.of("t"), Axis.of("rho"), List.of(series), List.of());
    }

    private static String source(Panel... panels) {
        return PgfFigure.source(new Chart(List.of(panels), 2));
    }

    private static long count(String source, String command) {
        return source.lines().filter(line -> line.startsWith(command)).count();
    }
}
