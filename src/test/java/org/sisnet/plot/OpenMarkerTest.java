package org.sisnet.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.study.registry.Registry;
import org.sisnet.table.Column;
import org.sisnet.table.Look;
import org.sisnet.table.Table;
import org.sisnet.table.Tex;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/** A marker is open if its simulation was not settled or not endemic, and for no other reason. */
class OpenMarkerTest {
    /** The first two columns are keys. */
    private static Table table(String... names) {
        List<Column> columns = new ArrayList<>();
        for (String name : names) {
            columns.add(columns.size() < 2 ? Column.key(name) : Column.result(name));
        }
        return new Table(columns, Registry.STANDARD.glossary());
    }

    private static Chart chart(Table table) {
        return new PlotChoice(null, List.of(), null, null).chart(table, new ArrayList<>());
    }

    private static double[] openValues(Table table) {
        return chart(table).panels().get(0).series().stream()
                .filter(series -> series.look().open())
                .map(Series::y)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static List<String> legend(Panel panel) {
        return panel.legend().stream().map(entry -> Tex.symbol(entry.label())).toList();
    }

    @Test
    void markersOfATableWithoutFlagsAreFilled() {
        Table table = table("method", "t", "rho").add("sim", 0.0, 0.1).add("sim", 1.0, 0.2);
        assertThat(openValues(table)).isEmpty();
        assertThat(new String(PlotFormat.TEX.render(chart(table)), UTF_8)).doesNotContain("fill=white");
    }

    @Test
    void measurementsAndTheoriesBesideAnUnsettledSimulationAreFilled() {
        Table compared = table("omega", "lambda", "data", "sim", "settled")
                .add(0.0, 1.0, 0.1, 0.2, false)
                .add(0.0, 2.0, 0.3, 0.4, true);
        assertThat(openValues(compared)).containsExactly(0.2);
        Table nodes = table("node", "k", "qmf", "pqmf", "pqmf_error", "sim", "sim_error", "settled")
                .add("a", 1, 0.1, 0.2, 1.0, 0.3, 2.0, false);
        assertThat(openValues(nodes)).containsExactly(0.3);
    }

    @Test
    void theLegendExplainsOpenMarkersOnlyWhereOneCanBeSeen() {
        Table table = table("method", "lambda", "rho", "endemic")
                .add("sim", 1.0, 0.01, false)
                .add("sim", 2.0, 0.4, true);
        Panel panel = chart(table).panels().get(0);
        assertThat(legend(panel)).containsExactly("sim", "not endemic");
        assertThat(legend(panel.with(panel.x().between(1.5, 3), panel.y()))).containsExactly("sim");
        assertThat(new String(PlotFormat.TEX.render(chart(table)), UTF_8))
                .containsPattern("fill=white.*\n\\(1,0.01\\)\n}");
    }

    @Test
    void aSimulationOfSeveralStatesIsNamedInTheLegend() {
        Table table = table("method", "lambda", "rho", "rho_S", "rho_I", "settled");
        for (double lambda : new double[] {1, 2}) {
            table.add("hmf", lambda, 0.1, 0.9, 0.1, null).add("sim", lambda, 0.2, 0.8, 0.2, true);
        }
        assertThat(legend(chart(table).panels().get(0))).contains("HMF", "sim");
    }

    /** SVG, PDF and PNG are all drawn by this one routine. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOpenMarkerIsWhiteInside(boolean settled) {
        Table table = table("method", "lambda", "rho", "settled").add("sim", 1.0, 0.5, settled);
        Chart chart = new PlotChoice("lambda", List.of(), null, null).chart(table, new ArrayList<>());
        var image = new BufferedImage(21, 21, BufferedImage.TYPE_INT_RGB);
        var graphics = image.createGraphics();
        graphics.setBackground(Color.RED);
        graphics.clearRect(0, 0, 21, 21);
        DataArea.of(chart.panels().get(0)).draw(graphics, new Rectangle(21, 21));
        assertThat(image.getRGB(10, 10) & 0xFFFFFF).isEqualTo(settled ? Look.BLACK : 0xFFFFFF);
    }
}
