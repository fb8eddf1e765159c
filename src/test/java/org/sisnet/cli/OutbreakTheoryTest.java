package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.ModelText;
import org.sisnet.simulation.internal.outbreak.ExactSizes;

/** The theories of {@code outbreak}, against closed forms, exact chains and an independent solution in SciPy. */
class OutbreakTheoryTest {
    private static final String SIX = "--degrees regular --k 6";
    private static final String ERLANG =
            "S -> I1 : lambda * I; I1 -> I2 : 3; I2 -> I3 : 3; I3 -> R : 3; I = I1 + I2 + I3";

    @TempDir
    Path folder;

    private String file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace(';', '\n') + "\n")
                .toString();
    }

    /** A complete graph, in which every node has six neighbours. */
    private String complete() throws IOException {
        return "--graph "
                + file(
                        "complete.txt",
                        IntStream.range(0, 49)
                                .filter(pair -> pair / 7 < pair % 7)
                                .mapToObj(pair -> pair / 7 + " " + pair % 7)
                                .collect(Collectors.joining(";")));
    }

    private static void assertAll(Cli run, String column, double expected, double relative) {
        for (int row = 0; row < run.rows().size(); row++) {
            assertThat(run.number(row, column))
                    .as("%s in row %d", column, row)
                    .isCloseTo(expected, within(relative * Math.abs(expected)));
        }
    }

    /** SciPy integrates over the infectious period, and iterates the equations of Kenah and Robins (2007). */
    @ParameterizedTest
    @CsvSource({
        "false, false, 0.2790904305029881, 0.3519817641986427",
        "true, false, 0.3540777974530036, 0.38418315851684337",
        "false, true, 0.41275291302495154, 0.5620631693899859",
        "true, true, 0.5340593183648745, 0.5910443960706964"
    })
    void chanceAndSizeAgreeWithSciPy(boolean staged, boolean onGraph, double chance, double size) throws IOException {
        Cli run = Cli.run("outbreak --lambda 0.3 "
                + (onGraph
                        ? "--graph docs/examples/les-miserables.txt --method pqmf"
                        : "--degrees powerlaw --gamma 2.5 --kmin 2 --kmax 2000 --method rna,ame")
                + (staged ? " --model " + file("erlang.model", ERLANG) : ""));

        assertAll(run, "p_large", chance, 1e-9);
        assertAll(run, "final_size", size, 1e-9);
    }

    @Test
    void theMeanFieldIsABirthAndDeathProcess() throws IOException {
        for (String options : List.of(SIX + " --method hmf", SIX + " --omega inf", complete() + " --method qmf")) {
            Cli run = Cli.run("outbreak --lambda 1 --mu 2 " + options);
            double size = run.number(0, "final_size");

            assertAll(run, "r0", 3, 1e-11);
            assertAll(run, "growth_rate", 4, 1e-11);
            assertAll(run, "p_large", 2.0 / 3, 1e-11);
            assertAll(run, "small_size", 1.5, 1e-11);
            assertThat(size).isGreaterThan(0.5).isCloseTo(-StrictMath.expm1(-3 * size), within(1e-11));
        }
    }

    /** A birth and death process has n cases with the chance Catalan(n − 1) R0^(n−1) / (1 + R0)^(2n−1). */
    @Test
    void theMeanFieldHasCatalansSizes() {
        Cli run = Cli.run("outbreak " + SIX + " --lambda 0.25 --method hmf --by-size --large 41");
        double chance = 1 / 2.5;

        assertThat(run.rows()).hasSize(40);
        for (int n = 1; n <= 40; n++) {
            assertThat(run.number(n - 1, "probability")).isCloseTo(chance, withinPercentage(1e-9));
            chance *= 2.0 * (2 * n - 1) / (n + 1) * 1.5 / 2.5 / 2.5;
        }
    }

    @Test
    void theListedSizesAddUpToTheSmallOutbreaks() throws IOException {
        var random = new SplittableRandom(2);
        String model = file("erlang.model", ERLANG);
        for (String omega : List.of("0", "0.7", "inf")) {
            for (double lambda : new double[] {random.nextDouble(0.02, 0.06), random.nextDouble(1, 2)}) {
                String command = "outbreak --degrees poisson --mean 5 --kmax 6 --start R=0.1 --model " + model
                        + " --omega " + omega + " --lambda " + lambda;
                Cli means = Cli.run(command);
                double[] chances = Cli.run(command + " --by-size").column("probability").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                double small = Arrays.stream(chances).sum();
                double sizes = IntStream.range(0, chances.length)
                        .mapToDouble(at -> (at + 1) * chances[at])
                        .sum();

                assertThat(small + means.number(0, "p_large")).isCloseTo(1, within(1e-9));
                assertAll(means, "small_size", sizes / small, 1e-7);
            }
        }
    }

    /** In SEIR on a regular network, (g + σ)(g + λ + μ) = (k − 1) σ λ. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.9})
    void pairsGrowAtTheRootOfAQuadratic(double lambda) throws IOException {
        double sum = 2 + lambda + 1;
        double rate = (Math.sqrt(sum * sum - 4 * 2 * (lambda + 1 - 5 * lambda)) - sum) / 2;
        Cli run = Cli.run(
                "outbreak " + complete() + " --method rna,ame,pqmf --model seir --set sigma=2 --lambda " + lambda);

        assertAll(run, "growth_rate", rate, 1e-10);
        assertAll(run, "r0", 5 * lambda / (1 + lambda), 1e-10);
    }

    /** The pairs of SIS obey [SI]′ = (λ(k − 2) − μ)[SI] + μ[II] and [II]′ = 2λ[SI] − 2μ[II]. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1})
    void sisHasAGrowthRateAndR0InTheUsersUnit(double lambda) throws IOException {
        double own = 4 * lambda - 2;
        double rate = (own - 4 + Math.sqrt((own + 4) * (own + 4) + 16 * lambda)) / 2;
        Cli pairs = Cli.run("outbreak " + complete() + " --model sis --mu 2 --method rna,pqmf --lambda " + lambda);
        Cli nodes = Cli.run("outbreak " + complete() + " --model sis --mu 2 --method hmf,qmf --lambda " + lambda);

        assertAll(pairs, "growth_rate", rate, 1e-6);
        assertAll(pairs, "r0", 5 * lambda / 2, 1e-8);
        assertAll(nodes, "growth_rate", 6 * lambda - 2, 1e-6);
        assertAll(nodes, "r0", 3 * lambda, 1e-8);
        assertThat(pairs.column("p_large")).containsOnly("");
        assertThat(pairs.err()).contains("only growth_rate and r0");
    }

    /** The pair threshold of SIRS is μ(μ + α) / [(k − 2)μ + (k − 1)α], which is 2/9 here. */
    @Test
    void r0OfSirsIsOneAtTheThresholdAndThatOfSirWithoutWaning() throws IOException {
        String command = "outbreak " + complete() + " --model sirs --method rna,pqmf";

        assertAll(Cli.run(command + " --set alpha=1 --lambda " + 2.0 / 9), "r0", 1, 1e-8);
        assertAll(Cli.run(command + " --set alpha=1e-7 --lambda 0.5"), "r0", 5.0 / 3, 1e-6);
    }

    /** An edge transmits before it is rewired or cut with the chance λ/(λ + μ + ω), and a stub is rewired ω/μ times. */
    @Test
    void rewiringHasItsClosedR0AndJoinsItsTwoLimits() {
        assertAll(Cli.run("outbreak " + SIX + " --lambda 0.3 --omega 2"), "r0", 0.3 / 3.3 * (5 + 6 * 2), 1e-12);
        for (String omegas : List.of("0,1e-7", "inf,1e7")) {
            Cli run = Cli.run("outbreak " + SIX + " --lambda 0.5 --omega " + omegas);
            for (String column : List.of("p_large", "final_size", "small_size", "growth_rate")) {
                assertAll(run, column, run.number(0, column), 1e-6);
            }
        }
    }

    /** A rate that names the degree takes the general equations, although this one is SIR's on a regular network. */
    @Test
    void theGeneralEquationsEndWhereTheBranchingProcessDoes() throws IOException {
        Cli run = Cli.run("outbreak " + complete() + " --method rna,pqmf --lambda 3 --model "
                + file("shared.model", "S -> I : lambda * I / k; I -> R : mu"));

        assertAll(run, "final_size", 0.834094132577955, 1e-7);
        assertAll(run, "growth_rate", 1, 1e-6);
        assertAll(run, "r0", 5.0 / 3, 1e-8);
        assertThat(run.column("p_large")).containsOnly("");
    }

    @Test
    void messagePassingIsExactOnAWeightedTree() throws IOException {
        String lines =
                "S -> E : 0.7 * (I + 2 * A); S -> A : 0.3 * (I + 2 * A); E -> I : 1; E -> R : 0.4; I -> A : 0.8; I -> R : 1; A -> R : 2500";
        ContagionModel model = ModelText.parse(lines.replace(';', '\n')).with(Map.of());
        var exact = new ExactSizes(model, "E I A", new double[] {0.3, 2, 40}, 0);
        Cli run = Cli.run("outbreak --method pqmf --by-node --weights w --start R=0.25 --model "
                + file("stages.model", lines) + " --graph " + file("tree.csv", "source,target,w;0,1,0.3;1,2,2;1,3,40"));
        double[] infected = new double[model.states().size()];
        infected[model.infected()] = 1;
        double[] others = new double[infected.length];
        others[0] = 0.75;
        others[model.state("R")] = 0.25;

        for (int node = 0; node < 4; node++) {
            double[] chances = exact.from(4, new int[] {0, 1, 1, 2, 1, 3}, node, infected, others);
            double mean = IntStream.rangeClosed(1, 4)
                    .mapToDouble(size -> size * chances[size])
                    .sum();
            assertThat(run.number(node, "mean_size")).isCloseTo(mean, within(1e-8));
        }
    }

    @Test
    void anOutbreakStaysInItsComponent() throws IOException {
        String one = Files.readString(Path.of(complete().substring("--graph ".length())));
        String two = file("two.txt", one + one.replaceAll("(\\d)", "1$1") + "20 21;21 22");
        Cli run = Cli.run("outbreak --method pqmf --lambda 0.5 --graph " + two);

        assertAll(run, "p_large", 0.59925178135523 * 14 / 17, 1e-9);
        assertAll(run, "final_size", 0.834094132577955 * 7 / 17, 1e-9);
        assertAll(run, "growth_rate", 1, 1e-10);
    }

    @Test
    void theLimitsOfNoSpreadingAndOfNoRecoveryAreExact() throws IOException {
        Cli none = Cli.run("outbreak " + complete() + " --lambda 0 --mu 2 --method hmf,rna,qmf,pqmf");
        Cli all = Cli.run("outbreak " + complete() + " --lambda 1 --method rna,pqmf --model "
                + file("si.model", "S -> I : lambda * I"));

        assertAll(none, "growth_rate", -2, 1e-11);
        assertAll(none, "mean_size", 1, 1e-11);
        assertAll(all, "p_large", 1, 1e-11);
        assertAll(all, "r0", 5, 1e-11);
        assertAll(all, "growth_rate", 4, 1e-11);
        assertThat(all.column("small_size")).containsOnly("");
    }
}
