package org.sisnet.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.sisnet.study.registry.Registry;
import org.sisnet.table.Column;
import org.sisnet.table.Glossary;
import org.sisnet.table.Look;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Series;

class ChartTest {
    private static final Glossary GLOSSARY = Registry.STANDARD.glossary();

    private static Chart chart(Table table) {
        return new PlotChoice(null, List.of(), null, null).chart(table, new ArrayList<>());
    }

    @Test
    void doubtfulPointsAreOpenAndExplained() {
        Table table = new Table(
                List.of(Column.key("lambda"), Column.result("hmf"), Column.result("sim"), Column.result("endemic")),
                GLOSSARY);
        table.add(1.0, 0.0, 0.01, false).add(2.0, 0.5, 0.4, true);
        List<Series> series = chart(table).panels().get(0).series();
        assertThat(series).extracting(one -> one.look().open()).containsExactly(false, false, true, true);
        assertThat(series.get(0).y()).containsExactly(0, 0.5);
        assertThat(series.get(1).y()).containsExactly(0.4);
        assertThat(series.get(2).y()).containsExactly(0.01);
        assertThat(series.get(3).label()).isEqualTo(Symbol.words("not endemic"));
    }

    @Test
    void aBandLiesBehindTheSimulationAlone() {
        List<Column> columns = new ArrayList<>(List.of(Column.key("band"), Column.key("t")));
        List.of("hmf", "sim", "rho_low", "rho_high").forEach(name -> columns.add(Column.result(name)));
        Table table =
                new Table(columns, GLOSSARY).add(0.8, 1.0, 0.3, 0.2, 0.1, 0.4).add(0.8, 2.0, 0.6, 0.5, 0.0, 0.7);
        assertThat(chart(table).panels().get(0).series())
                .filteredOn(series -> series.look().mark() == Look.Mark.BAND)
                .singleElement()
                .satisfies(band -> {
                    assertThat(band.label()).isEqualTo(Symbol.words("80% of runs"));
                    assertThat(band.low()).containsExactly(0.1, 0);
                    assertThat(band.high()).containsExactly(0.4, 0.7);
                });
    }

    @Test
    void methodsKeepTheirLooksAndSimulationsTheirErrors() {
        Table table = new Table(
                List.of(
                        Column.key("method"),
                        Column.key("omega"),
                        Column.key("lambda"),
                        Column.result("rho"),
                        Column.result("rho_se")),
                GLOSSARY);
        for (double omega : new double[] {0, 1}) {
            for (double lambda : new double[] {3, 1, 2}) {
                table.add("ame", omega, lambda, lambda / 4, null).add("sim", omega, lambda, 0.5, 0.25);
            }
        }
        assertThat(chart(table).panels()).hasSize(2).allSatisfy(panel -> {
            assertThat(panel.series())
                    .extracting(Series::look)
                    .containsExactly(GLOSSARY.look("ame"), GLOSSARY.look("sim"));
            assertThat(panel.series().get(0).y()).containsExactly(0.25, 0.5, 0.75);
            assertThat(panel.series().get(1).high()).containsOnly(0.75);
        });
    }

    @Test
    void aBranchIsDashedWhereItIsUnstable() {
        Table table = new Table(
                List.of(Column.key("lambda"), Column.key("branch"), Column.result("rho"), Column.result("stable")));
        for (int i = 0; i < 5; i++) {
            table.add((double) i, "disease-free", 0.0, i == 2 ? null : i < 2);
        }
        List<Series> series = chart(table).panels().get(0).series();
        assertThat(series).extracting(one -> one.look().pattern()).containsExactly(Look.SOLID, Look.DASHED);
        assertThat(series.get(0).x()).containsExactly(0, 1, 2);
        assertThat(series.get(1).x()).containsExactly(2, 3, 4);
    }

    @Test
    void anyRangeGetsAFewDistinctLabels() {
        Random random = new Random(4);
        for (int trial = 0; trial < 3000; trial++) {
            double low = Math.pow(10, 200 * random.nextDouble() - 100);
            double high = low
                    * (1 + Math.pow(10, trial % 3 == 0 ? 100 * random.nextDouble() : 16 * random.nextDouble() - 14));
            Scale scale = Scale.of(
                    Axis.of("t").log(trial % 2 == 0), DoubleStream.of(low, high, Double.NaN, Double.POSITIVE_INFINITY));
            assertThat(scale.ticks().stream()
                            .map(Scale.Tick::label)
                            .filter(label -> label != null)
                            .toList())
                    .as("%s to %s", low, high)
                    .hasSizeBetween(2, 8)
                    .doesNotHaveDuplicates();
        }
    }
}
