package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code equilibria} and {@code bifurcations} against closed forms. The packed checks have the values of dense matrices. */
class BranchCommandsTest {
    private static final String REGULAR = " --degrees regular --k 6 ";
    private static final String NONLINEAR = REGULAR + "--model nonlinear --set nu=2 ";

    @TempDir
    Path folder;

    private String model(String... lines) throws IOException {
        return " --model " + Files.writeString(folder.resolve("own.model"), String.join("\n", lines)) + " ";
    }

    private static Cli succeeded(String line) {
        Cli run = Cli.run(line);
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private static void assertValue(Cli run, int row, String column, double expected) {
        assertThat(run.number(row, column)).isCloseTo(expected, withinPercentage(1e-6));
    }

    /** In HMF, dρ/dt = −ρ + 6λρ(1 − ρ)(1 + 5ρ). */
    @Test
    void theMeanFieldHasItsFoldAndItsThreshold() {
        Cli run = succeeded("bifurcations" + NONLINEAR + "--method hmf");
        assertThat(run.column("kind")).containsExactly("fold", "transcritical");
        assertValue(run, 0, "lambda", 5.0 / 54);
        assertValue(run, 0, "rho", 0.4);
        assertValue(run, 1, "lambda", 1.0 / 6);
        assertThat(run.column("stable_below")).containsExactly("1", "2");
        assertThat(run.column("stable_above")).containsExactly("2", "1");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0926, 0.12, 0.166666})
    void theMeanFieldHasThreeEquilibriaBetweenThem(double lambda) {
        Cli run = succeeded("equilibria" + NONLINEAR + "--method hmf --lambda " + lambda);
        assertThat(run.column("stable")).containsExactly("true", "false", "true");
        for (int row = 1; row <= 2; row++) {
            double rho = 0.4 + (2 * row - 3) * Math.sqrt(0.36 - 1 / (30 * lambda));
            assertValue(run, row, "rho", rho);
            assertThat(run.number(row, "growth_rate"))
                    .isCloseTo(6 * lambda * rho * (4 - 10 * rho), withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rna", "ame"})
    void spinsOrderAsOnTheBetheLattice(String method) {
        Cli run = succeeded("bifurcations" + REGULAR + "--model glauber --between 0.05,1 --method " + method);
        assertThat(run.column("kind")).containsExactly("pitchfork");
        assertValue(run, 0, "beta", Math.log(1.5) / 2);
    }

    /**
     * Rock, paper and scissors. In HMF the flow from a to its successor b is ab(1 + sb), and all mutate at the rate m. With the
     * derivatives u = 1/3 + s/9 by a and v = 1/3 + 2s/9 by b, the centre has the eigenvalues 3(v − u)/2 − 3m ± i√3(u + v)/2.
     */
    @Test
    void aCycleOfThreeStatesHasItsHopfPoint() throws IOException {
        String cycle = model(
                "A -> B : m + B / k * (1 + s * (B - 1) / (k - 1))",
                "B -> C : m + C / k * (1 + s * (C - 1) / (k - 1))",
                "C -> A : m + A / k * (1 + s * (A - 1) / (k - 1))",
                "B -> A : m",
                "C -> B : m",
                "A -> C : m");
        Cli run = succeeded("bifurcations" + REGULAR + cycle + "--set s=1 --vary m --between 0.005,1 --method hmf");
        assertThat(run.column("kind")).containsExactly("hopf");
        assertValue(run, 0, "m", 1.0 / 18);
        assertValue(run, 0, "frequency", Math.sqrt(3) / 2);
    }

    /** Alone, B has ρ = 1/2, and A invades it at 3λ + 1/4 = 1. B dies out at 2S − (1 − S)/2 = 1, where S = 1/(6λ). */
    @Test
    void aStrainInvadesAnother() throws IOException {
        String strains = model("S -> A : lambda * A", "A -> S : 1", "S -> B : B / 3", "B -> S : 1", "B -> A : A / 12");
        Cli run = succeeded("bifurcations" + REGULAR + strains + "--method hmf");
        assertThat(run.column("kind")).containsOnly("transcritical").hasSize(3);
        assertValue(run, 0, "lambda", 1.0 / 6);
        assertValue(run, 1, "lambda", 0.25);
        assertValue(run, 1, "rho_B", 0.5);
        assertValue(run, 2, "lambda", 5.0 / 18);
    }

    @Test
    void typesOfNodeKeepTheirShares() throws IOException {
        String ages = model(
                "Sc -> Ic : 2 * lambda * I", "Sa -> Ia : lambda * I", "Ic -> Sc : 1", "Ia -> Sa : 1", "I = Ic + Ia");
        assertValue(succeeded("bifurcations" + REGULAR + ages + "--start Sa=0.7 --method hmf"), 0, "lambda", 1 / 7.8);
        for (String method : List.of("rna", "ame")) {
            String setting = " --degrees regular --k 3" + ages + "--start Sa=0.7 --lambda 0.6 --method " + method;
            Cli run = succeeded("equilibria" + setting);
            assertThat(run.number(1, "rho_Sa") + run.number(1, "rho_Ia")).isCloseTo(0.7, within(1e-12));
            assertValue(
                    run, 1, "rho", succeeded("stationary --rho0 0.1" + setting).number(0, "rho"));
        }
        assertThat(succeeded("equilibria" + REGULAR + ages + "--lambda 0.3").err())
                .contains("--start Sa=0.5");
    }

    @Test
    void sisIsSolvedInTheUsersUnitsAndOutsideTheDefaultRange() {
        Cli run = succeeded("equilibria" + REGULAR + "--method hmf --mu 3 --lambda 0,0.5,1,500");
        assertThat(run.column("stable")).containsExactly("true", "", "false", "true", "false", "true");
        assertValue(run, 0, "growth_rate", -3);
        assertThat(run.number(1, "growth_rate")).isZero();
        assertValue(run, 3, "rho", 0.5);
        assertValue(run, 3, "growth_rate", -3);
        assertValue(run, 5, "rho", 0.999);
        assertValue(succeeded("bifurcations" + REGULAR + "--lambda 2 --vary mu"), 0, "mu", 10);
    }

    /** The pair threshold on a regular network is (2 + ω)/(2(k − 1) + kω). */
    @Test
    void theRewiringRateCanBeVaried() {
        assertValue(succeeded("bifurcations" + REGULAR + "--lambda 0.1875 --vary omega --between 0,10"), 0, "omega", 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 7, 5000, 1e5})
    void fastRewiringLeavesSisItsOneThreshold(double omega) {
        Cli run = succeeded("bifurcations" + REGULAR + "--omega " + omega);
        assertThat(run.column("kind")).containsExactly("transcritical");
        assertValue(run, 0, "lambda", (2 + omega) / (10 + 6 * omega));
        String grid = REGULAR + "--lambda lin:0.2:1:9 --omega " + omega;
        Cli all = succeeded("equilibria" + grid);
        Cli tuned = succeeded("stationary" + grid);
        assertThat(all.rows()).hasSize(18);
        for (int row = 0; row < 9; row++) {
            assertValue(all, 2 * row + 1, "rho", tuned.number(row, "rho"));
        }
    }

    @Test
    void aSmallFieldTurnsThePitchforkIntoOneFold() throws IOException {
        String spins = model(
                "D -> U : 1 / (1 + exp(-2 * beta * (U - D) - 2 * h))",
                "U -> D : 1 / (1 + exp(2 * beta * (U - D) + 2 * h))");
        Cli run = succeeded("bifurcations --degrees regular --k 4" + spins
                + "--set h=1e-7,1e-5,1e-4,2e-4 --between 0.1,1 --method hmf,rna");
        assertThat(run.column("kind")).hasSize(8).containsOnly("fold");
        assertThat(run.column("stable_above")).containsOnly("2");
    }

    /** At p = 0.2 this is the nonlinear model at λ = 0.1, whose two branches close into a loop within a factor of 2. */
    @Test
    void aSmallClosedBranchIsFoundAtTheValueAskedFor() throws IOException {
        String loop = model("S -> I : 0.1 * exp(-log(p / 0.2)^2) * I^2", "I -> S : 1");
        Cli run = succeeded("equilibria" + REGULAR + loop + "--set p=0.2 --method hmf");
        assertThat(run.rows()).hasSize(3);
        assertValue(run, 1, "rho", 0.4 - Math.sqrt(0.36 - 1.0 / 3));
    }

    @Test
    void aRangeFromZeroReachesSmallValues() {
        assertValue(
                succeeded("bifurcations" + REGULAR + "--method hmf --mu 1e-4 --between 0,100"), 0, "lambda", 1e-4 / 6);
    }

    @Test
    void aStateThatExistsOnlyWhereARateIsZeroIsListed() throws IOException {
        String fed = model("S -> I : I / 3 + eps", "I -> S : 1");
        Cli run = succeeded("equilibria" + REGULAR + fed + "--set eps=0 --method hmf --sort rho");
        assertThat(run.column("stable")).containsExactly("false", "true");
        assertValue(run, 1, "rho", 0.5);
    }

    @Test
    void theDefaultRangeEndsWhereARateWouldBeNegative() throws IOException {
        String protectedNodes = model("S -> I : (1 - e) * I", "I -> S : 1");
        assertValue(succeeded("bifurcations" + REGULAR + protectedNodes + "--method hmf"), 0, "e", 5.0 / 6);
        Cli.run("bifurcations" + REGULAR + protectedNodes + "--between 0.1,2").assertRefused("--between", "e = 2");
    }

    @Test
    void sumsOverFewDegreesGiveTheThreshold() {
        String law = " --degrees powerlaw --gamma 2.5 --kmin 3 --kmax 2000 --method hmf";
        Cli network = succeeded("network" + law.replace(" --method hmf", ""));
        assertValue(
                succeeded("bifurcations" + law + " --between 0.005,0.1"),
                0,
                "lambda",
                network.number(0, "mean_degree") / network.number(0, "second_moment"));
    }

    @Test
    void aLostBranchFailsAndKeepsTheOtherRows() throws IOException {
        String jumping = model("S -> I : lambda * I * if(lambda < 0.5, 1, 3)", "I -> S : 1");
        Cli run = Cli.run("bifurcations" + REGULAR + jumping + "--method hmf --between 0.1,1");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("a branch was lost at lambda = 0.5");
        assertThat(Double.parseDouble(Cli.parse(run.out()).getFirst().get("lambda")))
                .isCloseTo(1.0 / 6, within(1e-9));
    }

    @Test
    void aRangeWithoutBifurcationsSaysSo() {
        Cli run = succeeded("bifurcations" + REGULAR + "--between 1,2");
        assertThat(run.rows()).isEmpty();
        assertThat(run.err()).contains("no bifurcation between lambda = 1 and 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            equilibria --model sir --lambda 1 | stationary
            equilibria --model seir --set sigma=1 --lambda 1 | not isolated
            bifurcations --model voter | stationary
            bifurcations --model threshold | stationary
            equilibria --model sirs --set alpha=0,1 --lambda 1 --vary alpha | at alpha = 0
            equilibria --model sirs --set alpha=0,1 --lambda 1 | at alpha = 0
            bifurcations --omega 1e9 | omega inf
            bifurcations --lambda 1 | --between
            bifurcations --model sirs --set alpha=1 --vary alpha --lambda 1 | --set alpha would be ignored
            bifurcations --vary beta | lambda, mu, omega
            bifurcations --between 1 | two ends
            bifurcations --between 2,1 | smaller value to a larger
            bifurcations --between 1,1e12 | 1e9
            equilibria --model sirs --set alpha=1 --lambda 1 --start R=0.5 | one type
            equilibria --lambda 1 --vary omega --omega inf | 1e9
            """)
    void refusesWithAWayForward(String command, String words) {
        Cli.run(command + REGULAR).assertRefused(words);
    }

    @Test
    void refusesTooManyUnknownsAtOnce() {
        Cli.run("bifurcations --degrees powerlaw --gamma 2.5 --kmin 3 --kmax 500 --method ame")
                .assertRefused("largest degree to 156", "--method rna");
    }
}
