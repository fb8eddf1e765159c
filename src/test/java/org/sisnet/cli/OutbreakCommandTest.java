package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated outbreaks as a user asks for them: their rows, errors, notes and refusals. */
class OutbreakCommandTest {
    private static final String SIM = "outbreak --method sim --degrees regular --k 6 ";

    @TempDir
    Path folder;

    private String file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace(';', '\n') + "\n")
                .toString();
    }

    private String five() throws IOException {
        return "outbreak --method sim --lambda 1.5 --graph " + file("five.txt", "0 1;0 2;0 3;1 2;3 4");
    }

    private static double inErrors(Cli run, int row, String column, double expected) {
        return Math.abs(run.number(row, column) - expected) / run.number(row, column + "_se");
    }

    /** The values are those of the infinite network, from the equations of Kenah and Robins (2007). */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "coupled"})
    void aLargeGraphAgreesWithTheBranchingProcess(String algorithm) {
        Cli run = Cli.run(SIM + "--nodes 5000 --lambda 0.1,0.5 --runs 2000 --algorithm " + algorithm);

        assertThat(inErrors(run, 0, "small_size", 2)).isLessThan(4);
        assertThat(inErrors(run, 1, "p_large", 0.59925178135523)).isLessThan(4);
        assertThat(inErrors(run, 1, "final_size", 0.834094132577955)).isLessThan(4);
        assertThat(run.number(0, "p_large")).isZero();
        assertThat(run.number(0, "p_large_se")).isPositive();
        assertThat(run.err()).isEmpty();
    }

    /** The exact chain gives the sizes 1 to 5 the chances 2/11, 9/110, 0.230727, 0.225818 and 0.279818. */
    @Test
    void twoErrorsCoverTheExactValuesNineteenTimesInTwenty() throws IOException {
        Cli run = Cli.run(five() + " --infect 0 --large 4 --runs 400 --seed lin:1:300:300");
        double large = 0.225818181818182 + 0.279818181818182;
        List<Map<String, String>> rows = run.rows();
        Map.of("p_large", large, "mean_size", 3.34, "final_size", (4 * large + 0.279818181818182) / large / 5)
                .forEach((column, exact) -> assertThat(rows.stream()
                                .filter(row -> Math.abs(Double.parseDouble(row.get(column)) - exact)
                                        < 2 * Double.parseDouble(row.get(column + "_se")))
                                .count())
                        .as(column)
                        .isBetween(272L, 298L));
        assertThat(run.err()).contains("not well separated", "--large 4");
    }

    /** Graphs with independent degrees differ far more than the runs on one of them do. */
    @Test
    void errorsIncludeTheScatterBetweenDrawnGraphs() {
        Cli run = Cli.run(
                "outbreak --method sim --degrees powerlaw --gamma 2.2 --kmin 1 --kmax 30 --nodes 60 --degree-sampling independent --lambda 1 --runs 3200 --seed lin:1:40:40");
        double[] means = run.column("mean_size").stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
        double mean = Arrays.stream(means).average().orElseThrow();
        double scatter = Math.sqrt(
                Arrays.stream(means).map(one -> (one - mean) * (one - mean)).sum() / (means.length - 1));
        double error = run.column("mean_size_se").stream()
                .mapToDouble(Double::parseDouble)
                .average()
                .orElseThrow();

        assertThat(error / scatter).isBetween(0.7, 1.6);
    }

    @Test
    void theThreeTablesDescribeTheSameRuns() {
        String command = SIM + "--nodes 100 --lambda 0.4 --runs 333";
        List<Integer> sizes = Cli.run(command + " --by-run").column("size").stream()
                .map(Integer::valueOf)
                .toList();

        assertThat(sizes).hasSize(333);
        assertThat(Cli.run(command).number(0, "mean_size"))
                .isCloseTo(sizes.stream().mapToInt(size -> size).average().orElseThrow(), within(1e-12));
        assertThat(Cli.run(command).number(0, "p_large"))
                .isEqualTo(sizes.stream().filter(size -> size >= 22).count() / 333.0);
        for (Map<String, String> row : Cli.run(command + " --by-size").rows()) {
            assertThat(Double.valueOf(row.get("probability")))
                    .isEqualTo(Collections.frequency(sizes, Integer.valueOf(row.get("size"))) / 333.0);
        }
    }

    /** Without node 1 the graph is the path 2–0–3–4, along which an edge transmits with the chance 0.6. */
    @Test
    void nodesAreRankedAndImmunisedOnesStartNothing() throws IOException {
        Cli run = Cli.run(five() + " --by-node --immunise 1 --large 4");

        assertThat(run.column("node")).containsExactly("0", "1", "2", "3", "4");
        assertThat(inErrors(run, 0, "mean_size", 1 + 2 * 0.6 + 0.36)).isLessThan(4);
        assertThat(inErrors(run, 4, "p_large", 0.216)).isLessThan(4);
        assertThat(run.number(4, "final_size")).isCloseTo(0.8, within(1e-12));
        assertThat(run.rows().get(1))
                .containsEntry("mean_size", "0")
                .containsEntry("rank", "")
                .containsEntry("final_size", "");
        assertThat(Cli.run(five().replace("sim", "pqmf") + " --by-node --immunise 1")
                        .column("rank"))
                .containsExactly("1", "", "3", "1", "3");
    }

    @Test
    void aCoupledRowDependsOnlyOnItsOwnRate() {
        String command = SIM + "--nodes 300 --runs 100 --algorithm coupled --lambda ";

        assertThat(Cli.run(command + "0.9,0.4,0.1").rows().get(1))
                .isEqualTo(Cli.run(command + "0.4").rows().getFirst());
    }

    @Test
    void aParameterKeepsItsColumn() throws IOException {
        String model = file("named.model", "S -> I : large * I;I -> R : p_large");
        Cli run = Cli.run(SIM + "--nodes 50 --runs 50 --large 9 --set large=0.5 --set p_large=2 --model " + model);

        assertThat(run.rows().getFirst())
                .containsEntry("large", "0.5")
                .containsEntry("p_large", "2")
                .containsEntry("large_given", "9")
                .containsKeys("p_large_given", "p_large_given_se");
    }

    @Test
    void aStoredTableKeepsItsKeys() throws IOException {
        String sizes = folder.resolve("sizes.csv").toString();
        Cli.run("outbreak --degrees regular --k 3 --lambda 1 --method hmf,rna --by-size --large 3 --output " + sizes);
        String model = file("named.model", "S -> I : lambda * I;I -> R : probability");
        String means = folder.resolve("means.csv").toString();
        Cli.run("outbreak --degrees regular --k 3 --lambda 1 --method hmf,rna --set probability=1,2 --model " + model
                + " --output " + means);

        // The source infects nobody if it recovers before any of its three edges transmits.
        assertThat(Cli.run("table " + sizes + " --wide method").number(0, "rna"))
                .isCloseTo(0.25, within(1e-15));
        assertThat(Cli.run("table " + means + " --wide method").number(1, "hmf"))
                .isCloseTo(1.0 / 3, within(1e-12));
    }

    /** The threshold is μ/(k − 2), and the peak of a graph of N nodes lies within about N^(−1/3) of it. */
    @Test
    void theVariabilityPeaksAtTheThresholdInAnyUnitOfTime() {
        Cli run = Cli.run("threshold --method sim --model sir --degrees regular --k 6 --nodes 3000 --mu 1000");

        assertThat(run.number(0, "lambda_c")).isCloseTo(250, withinPercentage(100 / StrictMath.cbrt(3000)));
        assertThat(run.number(0, "lambda_c_se")).isBetween(0.0, 5.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method sim --model sis                            | needs a model that ends
            --method sim --by-size --by-run                     | only one of --by-size and --by-run
            --method sim --by-size --large 5                    | --large would be ignored
            --method rna --large 5                              | --large would be ignored
            --method sim --large 51                             | more than the 50 nodes
            --method sim --by-node --infect 1                   | leave out --infect
            --method sim --infect 1,2                           | give one id
            --method sim --by-node --runs 1e9                   | lower --runs
            --method sim --omega 1e12                           | lower --omega
            --method sim --algorithm coupled --omega 1          | needs a static network
            --method sim --algorithm coupled --model nonlinear --set nu=2 | needs a model that ends
            --method sim --algorithm uniform                    | auto, coupled
            --method sim --start I=0.1                          | get to I without it
            --method sim --start R=1                            | no node can be the source
            --method rna --by-run                               | choose --method from sim
            --method rna --by-node                              | choose --method from qmf, pqmf, sim
            --method rna --by-size --large 5000                 | at most 1001
            --method rna --by-size --model sis                  | timing does not matter
            """)
    void refusalsNameTheCause(String options, String words) {
        Cli.run("outbreak --graph erdos-renyi --mean 4 --nodes 50 --lambda 0.5 " + options)
                .assertRefused(words);
    }

    @Test
    void couplingIsRefusedWhereLambdaIsNotAFactorOfTransmissionAlone() throws IOException {
        for (String lines : List.of("S -> I : lambda ^ 2 * I;I -> R : 1", "S -> I : lambda * I;I -> R : 1 + lambda")) {
            Cli.run(SIM + "--nodes 50 --lambda 0.5 --algorithm coupled --model " + file("odd.model", lines))
                    .assertRefused("lambda multiplies only");
        }
    }
}
