package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The number of runs, the errors, the notes and the bands of the general simulator. */
class ModelErrorsTest {
    private static final int NODES = 20;

    @TempDir
    private Path folder;

    private String clique() throws IOException {
        StringBuilder edges = new StringBuilder();
        for (int node = 0; node < NODES; node++) {
            for (int other = 0; other < node; other++) {
                edges.append(node).append(' ').append(other).append('\n');
            }
        }
        return " --method sim --graph " + Files.writeString(folder.resolve("clique.txt"), edges);
    }

    /** The mean fraction that SIR infects in a clique, from the exact chain of the numbers susceptible and infected. */
    private static double finalSize(double lambda) {
        double[][] reached = new double[NODES][NODES + 2];
        reached[NODES - 1][1] = 1;
        double mean = 0;
        for (int s = NODES - 1; s >= 0; s--) {
            for (int i = NODES; i > 0; i--) {
                double recovery = 1 / (1 + lambda * s);
                reached[s][i - 1] += reached[s][i] * recovery;
                if (s > 0) {
                    reached[s - 1][i + 1] += reached[s][i] * (1 - recovery);
                }
            }
            mean += reached[s][0] * (NODES - s) / NODES;
        }
        return mean;
    }

    /** The rates give mostly small outbreaks, both kinds, and an early end in one run of 200. */
    @ParameterizedTest
    @ValueSource(doubles = {0.04, 0.2, 10})
    void twoErrorsCoverTheExactFinalSize(double lambda) throws IOException {
        int seeds = 40;
        List<Map<String, String>> rows = Cli.run(
                        "stationary --model sir --infect 0 --lambda " + lambda + " --seed lin:1:40:40" + clique())
                .rows();
        int covered = 0;
        for (Map<String, String> row : rows) {
            double value = Double.parseDouble(row.get("rho_R"));
            double error = Double.parseDouble(row.get("rho_R_se"));
            assertThat(row).containsEntry("settled", "true");
            assertThat(error).isLessThan(0.04 * value);
            assertThat(value).isCloseTo(finalSize(lambda), within(4.5 * error));
            covered += Math.abs(value - finalSize(lambda)) <= 2 * error ? 1 : 0;
        }
        // The count is binomial, with the chance 0.95. It may fall short by three standard deviations.
        assertThat((double) covered).isGreaterThanOrEqualTo(0.95 * seeds - 3 * Math.sqrt(0.95 * 0.05 * seeds));
    }

    @Test
    void aMeanOverTwoPeaksPointsToOutbreak() throws IOException {
        String sir = " --model sir --lambda 0.2" + clique();
        assertThat(Cli.run("stationary --infect 0" + sir).err()).contains("small and large", "sisnet outbreak");
        assertThat(Cli.run("evolve --infect 0 --t 20,0" + sir).err()).contains("sisnet outbreak");
        assertThat(Cli.run("stationary --rho0 0.5" + sir).err()).doesNotContain("outbreak");
        assertThat(Cli.run("stationary --infect 0 --runs 8" + sir).err()).contains("may miss one of the two");
    }

    @Test
    void runsThatEndInDifferentPhasesAreNamed() throws IOException {
        // The voter model keeps the mean of its start, so half of the runs end in each state.
        Cli run = Cli.run("stationary --model voter --rho0 0.5" + clique());
        assertThat(run.number(0, "rho")).isCloseTo(0.5, within(4 * run.number(0, "rho_se")));
        assertThat(run.err())
                .contains("different phases", "about 0.00 in", "and 1.00 in")
                .doesNotContain("outbreak");
    }

    @Test
    void tooFewRunsWithinTheLimitOnWorkAreNotSettled() {
        // A rewired graph is set up anew for each run, so its size counts as work.
        Cli run = Cli.run(
                "stationary --graph chain --nodes 3e5 --omega 1e-9 --model sir --lambda 0.01 --infect 0 --method sim");
        assertThat(run.column("settled")).containsExactly("false");
        assertThat(run.err()).contains("limit on work", "--runs");
    }

    @Test
    void everyStateHasItsBand() {
        // After a long time the seed has recovered, and so has its neighbour in half of the runs.
        String pair = " --graph chain --nodes 2 --infect 0 --model sir --lambda 1 --band 0.8 --t 100 --method ";
        assertThat(Cli.run("evolve" + pair + "sim").rows().getFirst())
                .containsAllEntriesOf(Map.of(
                        "rho_low_S",
                        "0",
                        "rho_high_S",
                        "0.5",
                        "rho_high_I",
                        "0",
                        "rho_low_R",
                        "0.5",
                        "rho_high_R",
                        "1"));
        assertThat(Cli.run("compare --state R" + pair + "qmf,sim").rows().getFirst())
                .containsAllEntriesOf(Map.of("rho_low", "0.5", "rho_high", "1"));
    }

    @Test
    void theLargestComponentsOfDrawnGraphsMayDifferInSize() {
        Cli run =
                Cli.run("stationary --graph erdos-renyi --mean 2 --nodes 100 --largest-component --model sir --lambda 1"
                        + " --rho0 1 --runs 200 --method sim");
        assertThat(run.column("rho_R")).containsExactly("1");
    }
}
