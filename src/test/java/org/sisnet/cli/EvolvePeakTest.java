package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvolvePeakTest {
    private static final String REGULAR = "evolve --peak --degrees regular --k 6 ";
    private static final String PAIR = "evolve --peak --graph chain --nodes 2 --infect 0 ";

    @TempDir
    private Path folder;

    @Test
    void theMeanFieldOfSirPeaksWhereItsClosedFormDoes() {
        // With R = λk, the infected fraction is 1 − s + ln(s/s0)/R, and it peaks at s = 1/R.
        double r = 3;
        double s0 = 0.99;
        DoubleUnaryOperator infected = s -> 1 - s + StrictMath.log(s / s0) / r;
        double time = new IterativeLegendreGaussIntegrator(10, 1e-11, 1e-11)
                .integrate(1_000_000, s -> 1 / (r * s * infected.applyAsDouble(s)), 1 / r, s0);
        Cli run = Cli.run(
                "evolve --peak --graph lattice --side 3 --dimension 3 --model sir --lambda 0.5 --t 1,500 --method hmf,qmf");
        assertThat(run.header()).endsWith("lambda,peak,peak_time");
        for (int row = 0; row < 2; row++) {
            assertThat(run.number(row, "peak")).isCloseTo(infected.applyAsDouble(1 / r), withinPercentage(1e-4));
            assertThat(run.number(row, "peak_time")).isCloseTo(time, withinPercentage(1e-4));
        }
    }

    @Test
    void aRisingSisPeaksAtItsLastTimeInTheUsersUnits() {
        Cli run = Cli.run(REGULAR + "--method hmf --lambda 1 --mu 2 --t 0.5");
        double logistic = (2.0 / 3) / (1 + (2.0 / 3 / 0.01 - 1) * StrictMath.exp(-4 * 0.5));
        assertThat(run.number(0, "peak")).isCloseTo(logistic, withinPercentage(1e-4));
        assertThat(run.number(0, "peak_time")).isEqualTo(0.5);
        assertThat(run.err()).contains("still rising");
    }

    @Test
    void aSimulationAveragesEachRunsOwnPeak() {
        // The seed infects its neighbour before it recovers with the chance λ/(λ + μ), after a mean time 1/(λ + μ).
        for (String model : new String[] {"sis", "sir"}) {
            Cli run = Cli.run(PAIR + "--method sim --runs 20000 --lambda 3 --mu 2 --t 100 --model " + model);
            assertThat(run.number(0, "peak_se")).isCloseTo(Math.sqrt(0.6 * 0.4 / 20_000) / 2, withinPercentage(20));
            assertThat(run.number(0, "peak")).isCloseTo(0.8, within(4 * run.number(0, "peak_se")));
            assertThat(run.number(0, "peak_time")).isCloseTo(0.6 / 5, within(4 * run.number(0, "peak_time_se")));
        }
    }

    @Test
    void aParameterCalledPeakKeepsItsColumn() throws IOException {
        Path model = Files.writeString(folder.resolve("peak.model"), "S -> I : lambda * I\nI -> R : peak\n");
        Path table = folder.resolve("table.csv");
        // Half of the star's nodes are left, and none of them has an edge.
        String command = "evolve --peak --graph star --k 3 --immunise 0,1 --method qmf,sim --rho0 1 --lambda 1 --t 2"
                + " --set peak=1,2 --model " + model;
        Cli run = Cli.run(command);
        assertThat(run.column("peak")).containsExactly("1", "2", "1", "2");
        assertThat(run.column("peak_given")).containsOnly("0.5");
        Files.writeString(table, run.out());
        Cli wide = Cli.run("table " + table + " --wide method");
        assertThat(wide.column("peak")).containsExactly("1", "2");
        assertThat(wide.column("qmf")).containsOnly("0.5");
    }

    @Test
    void aComparisonHasTheHeightsOfThePeaks() {
        Cli run = Cli.run(REGULAR.replace("evolve", "compare") + "--model sir --lambda 0.5 --t 30 --method hmf,rna");
        assertThat(run.number(0, "hmf")).isCloseTo(1 - (1 + StrictMath.log(3 * 0.99)) / 3, withinPercentage(1e-4));
        // The value is that of SciPy's solution of the pair equations.
        assertThat(run.number(0, "rna")).isCloseTo(0.181418497086609, withinPercentage(1e-4));
    }

    @Test
    void thePlotDrawsThePeak() throws IOException {
        Path figure = folder.resolve("peak.tex");
        Cli.run(REGULAR + "--model sir --lambda 0.3,0.6 --t 30 --nodes 200 --runs 10 --method sim --plot " + figure)
                .rows();
        assertThat(Files.readString(figure)).containsPattern("ylabel=.*rho.*peak");
    }

    @Test
    void refusesWhatAPeakCannotUse() {
        String asked = "evolve --peak --graph star --k 4 --lambda 1 --t 3 ";
        Cli.run(asked + "--by-degree").assertRefused("--by-degree", "peak_time");
        Cli.run(asked + "--method sim --by-node").assertRefused("--by-node", "peak_time");
        Cli.run(asked + "--method sim --band 0.5").assertRefused("--band would be ignored");
        Cli.run(asked + "--method sim --algorithm coupled").assertRefused("--algorithm would be ignored");
        Cli.run(asked + "--method sim --omega inf").assertRefused("--omega must be finite", "hmf");
        Cli.run(asked.replace("evolve", "compare") + "--model sir --state R").assertRefused("--state");
        Cli.run("compare --peak --graph star --k 4 --lambda 1").assertRefused("--peak needs --t");
    }
}
