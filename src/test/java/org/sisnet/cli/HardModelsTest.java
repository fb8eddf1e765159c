package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models at the edge of what the general solvers do: reinfection, extreme rates, tiny seeds and slow rewiring. */
class HardModelsTest {
    private static final String REGULAR = " --degrees regular --k 4 ";
    private static final String SIS = "S -> I : lambda * I\nI -> S : mu\n";
    private static final String REINFECTION = "S -> I : lambda * I\nI -> R : mu\nR -> I : r * lambda * I\n";
    private static final String CLIQUE = "0 1\n0 2\n0 3\n0 4\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n";

    @TempDir
    Path folder;

    private String with(String flag, String text) throws IOException {
        return " " + flag + " " + Files.writeString(Files.createTempFile(folder, "input", ".txt"), text) + " ";
    }

    private static void assertNear(double actual, double expected, double relative) {
        assertThat(actual).isCloseTo(expected, withinPercentage(100 * relative));
    }

    /** With r = 1 the model is SIS. The bounds at r = 10 are from seeds that scripts/reference/models.py followed. */
    @Test
    void aSeedThatCanReinfectIsFollowedInTime() throws IOException {
        Cli cli = Cli.run("threshold" + REGULAR + with("--model", REINFECTION) + "--set r=1,10");
        assertNear(cli.number(0, "lambda_c"), 1.0 / 3, 1e-5);
        assertThat(cli.number(1, "lambda_c")).isBetween(0.09, 0.1);
        assertThat(cli.err()).contains("relative accuracy of 1e-05");
    }

    /** On a regular graph PQMF has the equations of RNA, which another solver takes. */
    @Test
    void pqmfTakesPartialImmunityAndFailsWhereReinfectionIsFaster() throws IOException {
        String line = "threshold" + with("--graph", CLIQUE) + with("--model", REINFECTION);
        Cli partial = Cli.run(line + "--set r=0.5 --method pqmf,rna");
        assertNear(partial.number(0, "lambda_c"), partial.number(1, "lambda_c"), 1e-5);
        Cli faster = Cli.run(line + "--set r=2,3 --method pqmf");
        assertThat(faster.exit()).isEqualTo(1);
        assertThat(Cli.parse(faster.out())).allSatisfy(row -> assertThat(row).containsEntry("lambda_c", ""));
        assertThat(faster.err()).contains("infected faster").doesNotContain("bracket");
    }

    @Test
    void aRareStateClimbsOutOfItsTrough() throws IOException {
        String line = "evolve" + REGULAR + "--lambda 1 --rho0 1e-28 --method rna,ame --t 10";
        Cli tuned = Cli.run(line);
        Cli general = Cli.run(line + with("--model", SIS));
        assertNear(general.number(0, "rho"), tuned.number(0, "rho"), 2e-6);
        assertNear(general.number(1, "rho"), tuned.number(1, "rho"), 2e-6);
    }

    @Test
    void verySlowRewiringEndsAsAStaticNetworkDoes() {
        Cli cli = Cli.run("stationary" + REGULAR + "--model sir --lambda 1 --omega 0,1e-9");
        assertNear(cli.number(1, "rho_R"), cli.number(0, "rho_R"), 1e-8);
    }

    /** Among adults alone the model is SIS at the rate 2λ. */
    @Test
    void aSumIsSeededInATypeThatIsThere() throws IOException {
        String ages = "Sc -> Ic : lambda * I\nSa -> Ia : 2 * lambda * I\nIc -> Sc : mu\nIa -> Sa : mu\nI = Ic + Ia\n";
        Cli cli = Cli.run("threshold" + REGULAR + with("--model", ages) + "--start Sa=1 --method hmf,rna");
        assertNear(cli.number(0, "lambda_c"), 1.0 / 8, 1e-9);
        assertNear(cli.number(1, "lambda_c"), 1.0 / 6, 1e-9);
    }

    @Test
    void aThresholdScalesWithRatesOfAnySize() {
        Cli cli = Cli.run("threshold" + REGULAR + "--model sir --mu 1e-12,1e12 --method rna");
        assertNear(cli.number(0, "lambda_c"), 0.5e-12, 1e-9);
        assertNear(cli.number(1, "lambda_c"), 0.5e12, 1e-9);
    }

    @Test
    void pqmfKeepsItsDigitsJustAboveTheThresholdOfATree() throws IOException {
        String tree = "0 1\n0 2\n1 3\n1 4\n1 5\n2 6\n4 7\n4 8\n6 9\n7 10\n7 11\n";
        String line = "stationary" + with("--graph", tree) + "--method pqmf --above 1e-6";
        assertNear(
                Cli.run(line + with("--model", SIS)).number(0, "rho"),
                Cli.run(line).number(0, "rho"),
                2e-8);
    }

    /** On a regular graph QMF has the equations of HMF, and PQMF those of RNA. */
    @Test
    void leakyVaccinationIsSolvedOnAGraphJustAboveItsThreshold() throws IOException {
        Cli cli = Cli.run("stationary --above 1e-6 --method qmf,hmf,pqmf,rna" + with("--graph", CLIQUE)
                + with("--model", SIS + "S -> V : 0.1\nV -> S : 0.2\nV -> I : 0.2 * lambda * I\n"));
        assertNear(cli.number(0, "rho"), cli.number(1, "rho"), 1e-8);
        assertNear(cli.number(2, "rho"), cli.number(3, "rho"), 1e-8);
    }

    /** A leaf that never recovers reinfects its neighbour for ever. */
    @Test
    void aNodeThatNeverRecoversLeavesNoThreshold() throws IOException {
        Cli cli = Cli.run("threshold --method qmf" + with("--graph", CLIQUE + "0 5\n1 6\n")
                + with("--model", "S -> I : lambda * I\nI -> S : if(k == 1, 0, mu)\n"));
        assertThat(cli.number(0, "lambda_c")).isZero();
        assertThat(cli.err()).contains("every lambda that was tried");
    }
}
