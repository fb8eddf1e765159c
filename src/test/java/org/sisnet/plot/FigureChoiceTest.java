package org.sisnet.plot;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.sisnet.plot.FigureChoice.AxisChoice;
import org.sisnet.table.Column;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.HeatMap.Cell;
import org.sisnet.table.chart.Layout;
import org.sisnet.table.chart.Panel;

class FigureChoiceTest {
    private static final AxisChoice FREE = new AxisChoice(null, NaN, NaN);
    private static final PlotChoice AXES = new PlotChoice("lambda", List.of("omega"), null, null);

    private static Table table() {
        return new Table(
                List.of(Column.key("lambda"), Column.key("omega"), Column.result("lambda_c"), Column.result("rho")));
    }

    /** Curves of rho = omega + lambda / 10. */
    private static Table grid(int omegas) {
        Table table = table();
        for (int omega = 0; omega < omegas; omega++) {
            table.add(1.0, omega, 2.0 + omega, omega + 0.1).add(3.0, omega, 2.0 + omega, omega + 0.3);
        }
        return table;
    }

    private static Panel panel(Table table, AxisChoice y, @Nullable String colour) {
        PlotChoice choice = colour == null ? new PlotChoice("lambda", List.of("rho"), false, false) : AXES;
        return new FigureChoice(Layout.DEFAULT, FREE, y, colour)
                .chart(choice, table, FineCurves.NONE, new ArrayList<>())
                .panels()
                .get(0);
    }

    @Test
    void cellsMeetHalfwayAndCarryTheThreshold() {
        Panel panel = panel(grid(2), FREE, "rho");
        assertThat(panel.heat().cells())
                .containsExactly(
                        new Cell(0, 2, -0.5, 0.5, 0.1),
                        new Cell(2, 4, -0.5, 0.5, 0.3),
                        new Cell(0, 2, 0.5, 1.5, 1.1),
                        new Cell(2, 4, 0.5, 1.5, 1.3));
        assertThat(panel.series().get(0).x()).containsExactly(2, 3);
        assertThat(panel.series().get(0).y()).containsExactly(0, 1);
        assertThat(Objects.requireNonNull(panel.bar()).rgb(1.3)).isEqualTo(0xFDE725);
    }

    @Test
    void cellsOnALogAxisMeetAtGeometricMeans() {
        Table table = table().add(1.0, 1, NaN, 0.0).add(1.0, 100, NaN, 0.5).add(1.0, 10_000, NaN, 1.0);
        Cell middle = panel(table, FREE, "rho").heat().cells().get(1);
        assertThat(middle.bottom()).isCloseTo(10, within(1e-9));
        assertThat(middle.top()).isCloseTo(1000, within(1e-9));
    }

    @Test
    void theThresholdOfAnotherNetworkIsNotDrawn() {
        List<Column> columns = new ArrayList<>(table().columns());
        columns.add(Column.key("k"));
        Table table = new Table(columns).add(1.0, 0, NaN, 0.1, 4).add(1.0, 1, NaN, 0.2, 4);
        table.add(NaN, 0, 0.8, NaN, 4).add(NaN, 0, 0.6, NaN, 6);
        assertThat(panel(table, FREE, "rho").series().get(0).x()).containsExactly(0.8);
    }

    @Test
    void twoValuesInOneCellAreRefused() {
        assertThatThrownBy(() -> panel(grid(2).add(1.0, 0, 2.0, 0.7), FREE, "rho"))
                .hasMessageContaining("several values");
    }

    @Test
    void theLegendLeavesOutCurvesBeyondTheRange() {
        assertThat(panel(grid(3), FREE, null).legend()).hasSize(3);
        // The second curve crosses the range with no point inside it.
        assertThat(panel(grid(3), new AxisChoice(null, 1.15, 1.25), null).legend())
                .hasSize(1);
    }

    @Test
    void aNinthCurveBringsAColourBar() {
        assertThat(panel(grid(8), FREE, null).bar()).isNull();
        Panel panel = panel(grid(9), FREE, null);
        assertThat(panel.legend()).isEmpty();
        assertThat(panel.series().get(4).look().rgb()).isEqualTo(0x21918C);
    }

    @Test
    void textStaysTextAndTheSizeIsTheOneAsked() {
        Layout layout = new Layout(Symbol.words("$a_b$ <c>"), 200, 180, Layout.LegendPlace.INSIDE);
        Chart chart = new FigureChoice(layout, new AxisChoice("$5_%$", NaN, NaN), FREE, "rho")
                .chart(AXES, grid(2), FineCurves.NONE, new ArrayList<>());
        String svg = new String(PlotFormat.SVG.render(chart), StandardCharsets.UTF_8);
        assertThat(svg).contains("width=\"200.0pt\"", "height=\"180.0pt\"", "$5_%$", "&lt;");
    }
}
