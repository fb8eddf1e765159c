package org.sisnet.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.cli.Cli;
import org.sisnet.study.sweep.PartsStudy;
import org.sisnet.study.sweep.Runner;
import org.sisnet.study.sweep.ShardableStudy;
import org.sisnet.table.Look;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/** Plots of the mean field of {@code nonlinear} on a 6-regular network. At ν = 2 its branch is λ = 1/(6(1 − ρ)(1 + 5ρ)). */
class DiagramsTest {
    private static final String MODEL = " --degrees regular --k 6 --method hmf --model nonlinear ";

    /** @param live whether the plot may compute more rows, as it may unless the table is a stored one */
    private static Panel panel(String line, boolean live, String... ys) {
        ShardableStudy study = Cli.study(List.of(line.split(" ")));
        Table table = Runner.run(study, 1, _ -> {}).table();
        FineCurves fine = new FineCurves() {
            @Override
            public Rows along(String key, boolean log) {
                return new Rows(List.of());
            }

            @Override
            public Optional<String> varied() {
                return study.varied();
            }

            @Override
            public Rows details(String key, boolean log) {
                return Rows.of(Runner.run(new PartsStudy(study.plotDetails(key, log, table), 1), 1, _ -> {})
                        .table());
            }
        };
        return new PlotChoice(null, List.of(ys), null, null)
                .chart(table, live ? fine : FineCurves.NONE, new ArrayList<>())
                .panels()
                .getFirst();
    }

    private static List<Series> drawn(Panel panel, Look.Mark mark) {
        return panel.series().stream()
                .filter(series -> series.look().mark() == mark && series.x().length > 0)
                .toList();
    }

    private static List<Series> endemic(Panel panel) {
        return drawn(panel, Look.Mark.LINE).stream()
                .filter(series -> Arrays.stream(series.y()).anyMatch(rho -> rho > 0))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"equilibria --lambda 0.05,0.3", "equilibria --lambda 0.12", "bifurcations"})
    void aBranchIsOneSmoothCurveThroughItsFold(String command) {
        Panel panel = panel(command + MODEL + "--set nu=2", true);
        List<Series> branch = endemic(panel);
        assertThat(branch).extracting(series -> series.look().pattern()).containsExactly(Look.DASHED, Look.SOLID);
        for (Series series : branch) {
            assertThat(series.x()[0]).isCloseTo(5.0 / 54, within(1e-9));
            for (int i = 1; i < series.x().length; i++) {
                double rho = series.y()[i];
                assertThat(series.x()[i]).isCloseTo(1 / (6 * (1 - rho) * (1 + 5 * rho)), within(1e-4));
                assertThat(rho).isCloseTo(series.y()[i - 1], within(0.02));
            }
        }
        assertThat(drawn(panel, Look.Mark.POINTS))
                .hasSize(2)
                .allMatch(series -> !series.look().open());
    }

    @Test
    void storedRowsAreJoinedAtTheFold() {
        List<Series> branch = endemic(panel("equilibria" + MODEL + "--set nu=2 --lambda lin:0.05:0.15:11", false));
        assertThat(branch).extracting(series -> series.look().pattern()).containsExactly(Look.DASHED, Look.SOLID);
        assertThat(branch).allSatisfy(series -> assertThat(series.y()[0]).isCloseTo(0.4, within(1e-9)));
    }

    /** The transition becomes discontinuous where 5·2^ν/2 − 5 exceeds 1. */
    @Test
    void theFoldAndTheThresholdCloseTheBistableRegion() {
        Panel panel = panel("bifurcations" + MODEL + "--set nu=1,2 --between 0.05,0.5", true);
        Series fold = drawn(panel, Look.Mark.LINE).getLast();
        assertThat(fold.x()[0]).isCloseTo(Math.log(2.4) / Math.log(2), within(2e-3));
        assertThat(fold.y()[0]).isCloseTo(1.0 / 6, within(1e-9));
        Series region = drawn(panel, Look.Mark.BAND).getFirst();
        int last = region.x().length - 1;
        assertThat(region.low()[last]).isCloseTo(5.0 / 54, within(1e-9));
        assertThat(region.high()[last]).isCloseTo(1.0 / 6, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aJumpIsNotDrawnAsALine(boolean live) {
        String grid = live ? "0.05,0.2,0.4" : "lin:0.05:0.2:40";
        List<Series> parts = drawn(
                panel("stationary" + MODEL + "--set nu=2 --rho0 0.9 --lambda " + grid, live, "rho"), Look.Mark.LINE);
        assertThat(parts).hasSize(2);
        assertThat(parts.getFirst().y()).containsOnly(0);
        assertThat(parts.getLast().x()[0]).isBetween(5.0 / 54, 0.097);
    }

    @Test
    void aSteepContinuousRiseIsALine() {
        Panel panel = panel("stationary" + MODEL + "--set nu=1 --lambda 0.1,0.15,1,2,3", true, "rho");
        assertThat(drawn(panel, Look.Mark.LINE)).hasSize(1);
    }

    @Test
    void tracksKeepTheirOrderAndEndAtAnEmptyValue() {
        double[][] points = {{0, 5}, {1, 1}, {1, 2}, {1, 5.1}, {3, 5}};
        Rows rows = new Rows(IntStream.range(0, points.length)
                .<Rows.Row>mapToObj(i -> column -> points[i][column.equals("x") ? 0 : 1])
                .toList());
        assertThat(Tracks.of(rows, "x", new double[] {0, 1, 2, 3}, "y"))
                .extracting(track -> Arrays.toString(new Rows(track.rows()).numbers("y")))
                .containsExactly("[5.0, 5.1]", "[1.0]", "[2.0]", "[5.0]");
    }
}
