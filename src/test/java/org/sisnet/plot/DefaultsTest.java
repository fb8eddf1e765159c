package org.sisnet.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.cli.Cli;
import org.sisnet.study.sweep.Runner;
import org.sisnet.study.sweep.ShardableStudy;
import org.sisnet.table.Look;
import org.sisnet.table.Rows;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

class DefaultsTest {
    private static ShardableStudy study(String line) {
        return Cli.study(List.of(line.split(" ")));
    }

    private static List<Panel> panels(String line) {
        ShardableStudy study = study(line);
        FineCurves theories = (key, log) -> study.finerTheories(key, log).stream()
                .map(theory -> Rows.of(Runner.run(theory, 1, done -> {}).table()))
                .reduce(new Rows(List.of()), Rows::then);
        return new PlotChoice(null, List.of(), null, null)
                .chart(Runner.run(study, 1, done -> {}).table(), theories, new ArrayList<>())
                .panels();
    }

    @ParameterizedTest
    @ValueSource(strings = {"compare", "stationary"})
    void aTheoryBesideASimulationIsACurve(String command) {
        List<Panel> panels = panels(
                command + " --degrees regular --k 4,6 --nodes 50 --duration 20 --method hmf,sim --lambda 0.1,0.5,1");
        assertThat(panels).hasSize(2);
        for (int i = 0; i < 2; i++) {
            Series hmf = panels.get(i).series().get(0);
            assertThat(hmf.x()).hasSizeGreaterThan(100).isSorted().contains(0.1, 0.5, 1);
            for (int j = 0; j < hmf.x().length; j++) {
                assertThat(hmf.y()[j]).isCloseTo(Math.max(0, 1 - 1 / ((4 + 2 * i) * hmf.x()[j])), within(1e-9));
            }
        }
    }

    @Test
    void theoriesAloneKeepTheirGrid() {
        assertThat(panels("compare --degrees regular --k 4 --method hmf,rna --lambda 0.5,1")
                        .get(0)
                        .series())
                .allSatisfy(series -> assertThat(series.x()).containsExactly(0.5, 1));
    }

    @Test
    void aLargeTheoryIsNotSolvedAgain() {
        assertThat(study("stationary --degrees regular --k 4 --nodes 1e6 --method pqmf,sim --lambda 0.5,1")
                        .finerTheories("lambda", false))
                .isEmpty();
    }

    @Test
    void aTrajectoryIsDrawnAgainstTime() {
        assertThat(panels("evolve --degrees regular --k 4 --lambda 0.4,0.5,0.6 --t 0,9")
                        .get(0)
                        .series())
                .hasSize(3)
                .allSatisfy(series -> assertThat(series.x()).containsExactly(0, 9));
    }

    @Test
    void theThresholdAgainstTheSizeIsLogLog() {
        Panel panel = panels("threshold --degrees powerlaw --gamma 2.5 --kmin 3 --nodes 100,200,400")
                .get(0);
        assertThat(panel.x().log()).isTrue();
        assertThat(panel.y().log()).isTrue();
    }

    @Test
    void overlappingBandsShowTheirEdges() {
        List<Series> series = panels("evolve --degrees regular --k 4 --nodes 50 --method sim --runs 20 --band 0.8"
                        + " --rho0 0.2 --lambda 0.8,0.9 --t 0,1,2")
                .get(0)
                .series();
        List<double[]> lines = series.stream()
                .filter(one -> one.look().mark() == Look.Mark.LINE)
                .map(Series::y)
                .toList();
        assertThat(series)
                .filteredOn(one -> one.look().mark() == Look.Mark.BAND)
                .hasSize(2)
                .allSatisfy(band -> assertThat(lines).contains(band.low(), band.high()));
    }
}
