package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** In the mean field, ρ is α/(α + μ) times ε/(1 + ε), where ε is the distance above the threshold. */
    @Test
    void vaccinationThatWanesIsSolvedOnAGraphJustAboveItsThreshold() throws IOException {
        Cli cli = Cli.run("stationary --above 1e-6 --method qmf" + with("--graph", CLIQUE)
                + with("--model", "S -> I : lambda * I\nI -> R : mu\nS -> R : 0.1\nR -> S : 0.3\n"));
        assertNear(cli.number(0, "rho"), 0.3 / 1.3 * 1e-6 / (1 + 1e-6), 1e-8);
    }

    @Test
    void rareImportsReachEveryNodeInTheEnd() throws IOException {
        Cli cli = Cli.run("stationary --lambda 0.1 --method qmf,pqmf" + with("--graph", CLIQUE)
                + with("--model", "S -> I : lambda * I + 1e-8\nI -> R : mu\n"));
        assertNear(cli.number(0, "rho_R"), 1, 1e-8);
        assertNear(cli.number(1, "rho_R"), 1, 1e-8);
    }

    /**
     * This is SIS with the infection rate b and the recovery rate λ. It crosses at λ = bk in the mean field, and at
     * b(k − 1) in the pair theory. The two values of b put the crossing on either side of where the search begins.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.01})
    void aSeedThatALargerLambdaHurtsHasACrossing(double b) throws IOException {
        Cli cli = Cli.run("threshold --method qmf,hmf,pqmf,rna" + with("--graph", CLIQUE)
                + with("--model", "S -> I : " + b + " * I\nI -> S : lambda\n"));
        for (int row = 0; row < 4; row++) {
            assertNear(cli.number(row, "lambda_c"), b * (row < 2 ? 4 : 3), 1e-9);
        }
        assertThat(cli.err()).contains("qmf: a larger lambda hurts", "rna: a larger lambda hurts");
    }

    @Test
    void theCrossingOfAHurtSeedIsThatOfTheComponentWhereItLastsLongest() throws IOException {
        Cli cli = Cli.run("threshold --method qmf" + with("--graph", "5 6\n" + CLIQUE + "7 8\n8 9\n9 7\n")
                + with("--model", "S -> I : 0.5 * I\nI -> S : lambda\n"));
        assertNear(cli.number(0, "lambda_c"), 2, 1e-9);
    }

    /** The tuned solver has the threshold 0.073, and the prevalence 10⁻³²¹ at λ = 0.1. */
    @Test
    @Timeout(60)
    void hubsTooRareForADoubleDoNotStallASweep() throws IOException {
        Cli cli = Cli.run("stationary --degrees poisson --mean 3 --kmax 400 --lambda 0.04,0.1 --method rna"
                + with("--model", SIS));
        assertThat(Cli.parse(cli.out())).extracting(row -> row.get("rho")).containsExactly("0", "");
        assertThat(cli.err()).contains("below 1e-280", "--kmax");
    }

    /** The expected values solve the equation for the chance u that an edge transmits (Newman 2002), at degree 4. */
    @Test
    void casesWithoutSymptomsLeaveTheFinalSizeARoot() throws IOException {
        Cli cli = Cli.run("stationary --lambda 1 --start I=0.1 --method pqmf,rna,qmf,hmf" + with("--graph", CLIQUE)
                + with("--model", """
                        S -> I : 0.7 * lambda * (I + 0.5 * A)
                        S -> A : 0.3 * lambda * (I + 0.5 * A)
                        A -> R : mu
                        I -> D : mu
                        """));
        double pair = 1;
        double mean = 1;
        for (int sweep = 0; sweep < 500; sweep++) {
            pair = 0.1 / 2 + 0.9 * (0.7 / 2 + 0.3 / 3) * (1 - Math.pow(1 - pair, 3));
            mean = 0.1 + 0.9 * (0.7 + 0.3 / 2) * (1 - Math.exp(-4 * mean));
        }
        for (int row = 0; row < 4; row++) {
            double infected = 0.9 * (1 - (row < 2 ? Math.pow(1 - pair, 4) : Math.exp(-4 * mean)));
            assertNear(cli.number(row, "rho_R"), 0.3 * infected, 1e-12);
            assertNear(cli.number(row, "rho_D"), 0.1 + 0.7 * infected, 1e-12);
        }
    }

    @Test
    void aRateThatDividesByAnIsolatedNodesDegreeIsExplained() throws IOException {
        Cli cli = Cli.run("stationary --lambda 1 --method qmf --immunise 0" + with("--graph", CLIQUE + "0 5\n")
                + with("--model", "S -> I : lambda * I / k\nI -> S : mu\n"));
        assertThat(cli.exit()).isNotZero();
        assertThat(cli.err()).contains("if(k > 0, ..., 0)", "immunisation has isolated it");
    }
}
