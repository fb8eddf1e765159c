package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatedModelTest {
    private static final String REGULAR = " --method sim --degrees regular --k 4 --nodes 200 ";

    @TempDir
    Path folder;

    private String graph(String edges) throws IOException {
        return " --method sim --graph " + Files.writeString(folder.resolve("graph.txt"), edges) + " ";
    }

    private String model(String text) throws IOException {
        return " --model " + Files.writeString(folder.resolve("own.model"), text) + " ";
    }

    private static void assertNear(Cli run, int row, String column, double exact) {
        assertThat(run.number(row, column)).isCloseTo(exact, within(4 * run.number(row, column + "_se")));
    }

    @Test
    void sirOnAWeightedPathEndsWithTheProductOfItsTransmissibilities() throws IOException {
        Cli run = Cli.run("stationary" + graph("a b 2\nb c 0.5\n")
                + "--weights 3 --model sir --lambda 3 --mu 2 --infect a --by-node --runs 4000");
        assertNear(run, 1, "rho_node_R", 6.0 / 8);
        assertNear(run, 2, "rho_node_R", 6.0 / 8 * 1.5 / 3.5);
        assertThat(run.column("settled")).containsOnly("true");
        assertThat(run.number(0, "surviving")).isZero();
    }

    @Test
    void aRunThatNeverEndsGivesItsMeanOverTimeInAnyUnit() throws IOException {
        for (String unit : new String[] {"1e-9", "1e9"}) {
            Cli run = Cli.run("stationary" + graph("a b\nb c\n") + model("A -> B : c * k\nB -> A : 3 * c\n")
                    + "--by-degree --runs 1 --set c=" + unit);
            assertNear(run, 0, "rho_k_B", 1.0 / 4);
            assertNear(run, 1, "rho_k_B", 2.0 / 5);
            assertThat(run.number(0, "rho_se")).isLessThan(0.003);
            assertThat(run.column("settled")).containsOnly("true");
        }
    }

    @Test
    void errorsOfMeansOverTimeCoverTheTruth() throws IOException {
        Cli run = Cli.run("stationary" + REGULAR + model("A -> B : 1\nB -> A : 3\n")
                + "--by-node --runs 1 --burn-in 10 --duration 100");
        long covered = run.rows().stream()
                .filter(row -> Math.abs(Double.parseDouble(row.get("rho_node")) - 0.25)
                        < 2 * Double.parseDouble(row.get("rho_node_se")))
                .count();
        assertThat(covered).isBetween(180L, 199L);
    }

    @Test
    void aWindowInATransientHasNotSettled() throws IOException {
        Cli run = Cli.run("stationary" + REGULAR + model("A -> B : 1\nB -> A : 0.1\n") + "--burn-in 0 --duration 2");
        assertThat(run.column("settled")).containsOnly("false");
    }

    @Test
    void exposedNodesKeepARunAliveAndRecoveredOnesDoNot() {
        String line = "evolve" + REGULAR + "--lambda 1 --t 0 --runs 2 --band 0.5 --model ";
        Cli exposed = Cli.run(line + "seir --set sigma=1 --start E=0.1 --survivors");
        assertThat(exposed.number(0, "surviving")).isEqualTo(1);
        assertThat(exposed.number(0, "rho_high")).isZero();
        assertThat(Cli.run(line + "sirs --set alpha=1 --start R=0.1").number(0, "surviving"))
                .isZero();
    }

    @Test
    void threadsChangeNothing() {
        String line = "evolve" + REGULAR + "--model sir --lambda 1 --omega 1 --t 1,1e12 --runs 20 --threads ";
        assertThat(Cli.run(line + 1).rows())
                .hasSize(2)
                .isEqualTo(Cli.run(line + 3).rows());
    }

    @Test
    void refusesWithTheReason() {
        Cli.run("threshold" + REGULAR + "--model sirs --set alpha=1").assertRefused("only for --model sis");
        Cli.run("evolve" + REGULAR + "--model sir --lambda 1 --t 1 --omega inf").assertRefused("finite");
        Cli.run("evolve" + REGULAR + "--model sir --lambda 1 --t 1 --omega 1e15")
                .assertRefused("events", "--omega");
    }
}
