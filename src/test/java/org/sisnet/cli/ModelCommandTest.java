package org.sisnet.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sisnet.io.store.RecordReader;

class ModelCommandTest {
    private static final String SIS = "S -> I : lambda * I\nI -> S : mu\n";
    private static final String REGULAR = " --degrees regular --k 4 ";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("own.model"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            threshold                                         | lambda_c
            stationary --lambda 2                             | rho
            evolve --lambda 2 --rho0 0.1 --t 0.3,1            | rho
            evolve --lambda 2 --rho0 0.1 --t 1 --by-degree 3,5 | rho_k
            """)
    void sisAsAFileEqualsTheTunedSolversInAnyUnitOfTime(String question, String column) throws IOException {
        String line = question + " --degrees powerlaw --gamma 2.5 --kmin 2 --kmax 6 --method hmf,rna,ame --mu 2.5"
                + " --omega 0.7";
        List<String> tuned = Cli.run(line).column(column);
        List<String> general = Cli.run(line + " --model " + file(SIS)).column(column);
        assertThat(general).hasSameSizeAs(tuned).isNotEmpty();
        for (int i = 0; i < tuned.size(); i++) {
            assertThat(Double.parseDouble(general.get(i)))
                    .isCloseTo(Double.parseDouble(tuned.get(i)), withinPercentage(2e-4));
        }
    }

    @Test
    void sisByNameIsTheTunedSolver() {
        String line = "stationary" + REGULAR + "--lambda 1 --mu 2";
        assertThat(Cli.run(line + " --model sis")).isEqualTo(Cli.run(line));
    }

    @Test
    void parametersAreAxesAndColumns() throws IOException {
        Path model = file("A -> B : gamma\nB -> A : b\n");
        Cli run = Cli.run("evolve" + REGULAR + "--model " + model + " --set gamma=1,2 --set b=3,4 --rho0 0 --t 0.2");
        assertThat(run.header()).isEqualTo("method,k,kmax,gamma_model,b,rho0,omega,t,rho,rho_A,rho_B");
        for (int row = 0; row < 4; row++) {
            double up = row < 2 ? 1 : 2;
            double down = 3 + row % 2;
            assertThat(run.number(row, "gamma_model")).isEqualTo(up);
            assertThat(run.number(row, "b")).isEqualTo(down);
            assertThat(run.number(row, "rho_B"))
                    .isCloseTo(-up / (up + down) * StrictMath.expm1(-0.2 * (up + down)), within(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --start I=0.05,R=0.2      | 0.75 | 0.05 | 0.2
            --start R=0.2 --rho0 0.1  | 0.7  | 0.1  | 0.2
            --start R=0.2             | 0.8  | 0    | 0.2
            --start S=0.3,I=0.7       | 0.3  | 0.7  | 0
            --omega 0                 | 0.99 | 0.01 | 0
            """)
    void theFirstStateTakesTheRest(String start, double s, double i, double r) {
        Cli run = Cli.run("evolve" + REGULAR + "--model sir --lambda 1 --t 0 " + start);
        Map.of("rho_S", s, "rho_I", i, "rho_R", r, "rho", i)
                .forEach((column, share) -> assertThat(run.number(0, column)).isCloseTo(share, within(1e-12)));
    }

    @Test
    void immunisedNodesAreInNoState() {
        Cli run = Cli.run("evolve --graph chain --nodes 10 --immunise-top 2 --model sir --lambda 1 --t 1");
        assertThat(run.number(0, "rho_S") + run.number(0, "rho_I") + run.number(0, "rho_R"))
                .isCloseTo(0.8, within(1e-6));
        assertThat(run.number(0, "rho")).isEqualTo(run.number(0, "rho_I"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            stationary --model sirs --lambda 1                          | 'alpha' has no value
            stationary --model sirs --lambda 1 --set alfa=1             | --set NAME=GRID
            stationary --model sir --lambda 1 --set alpha=1             | --set alpha would be ignored
            stationary --model sir --set lambda=1                       | --lambda
            stationary --model sir                                      | --lambda is needed
            stationary --model sirs --lambda 1 --set alpha=1,-1 --method all | not negative
            stationary --model sirs --lambda 1 --set alpha              | NAME=GRID
            stationary --model sirs --lambda 1 --set alpha=1 --set alpha=2 | twice
            stationary --model voter --lambda 1                         | --lambda would be ignored
            stationary --model voter --mu 2                             | --mu would be ignored
            stationary --lambda 1 --set alpha=1                         | needs a --model
            stationary --lambda 1 --start I=0.1                         | needs a --model
            stationary --lambda 1 --rho0 0.1                            | --rho0 would be ignored
            stationary --model sirr --lambda 1                          | sirs, seir
            stationary --model sir --lambda 1 --start X=0.1             | no state 'X'
            stationary --model sir --lambda 1 --start I=0.6,R=0.6       | more than 1
            stationary --model sir --lambda 1 --start S=0.6,I=0.1       | less than 1
            stationary --model sir --lambda 1 --start I=0.1 --rho0 0.1  | both give I
            stationary --model sir --lambda 1 --method phmf             | only for --model sis
            threshold --model voter                                     | no threshold
            """)
    void refuses(String line, String words) {
        Cli.run(line + REGULAR).assertRefused(words);
    }

    @Test
    void refusesTooManyEquations() {
        Cli.run("evolve --degrees powerlaw --gamma 2.5 --kmin 2 --kmax 1000 --model sirs --set alpha=1"
                        + " --lambda 1 --t 1 --method ame")
                .assertRefused("master equations", "rna would fit");
    }

    @Test
    void allLeavesOutWhatKnowsOnlySis() {
        Cli run = Cli.run("threshold" + REGULAR + "--model sir --method all");
        assertThat(run.err()).contains("phmf", "left out");
        assertThat(run.number(run.column("method").indexOf("rna"), "lambda_c")).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void theRecordHoldsTheModelAndShardsCheckIt() throws IOException {
        Path model = folder.resolve("own.model");
        Files.writeString(model, "S → I : lambda * I\r\nI → S : a\r\n", UTF_16);
        String line = "evolve" + REGULAR + "--model " + model + " --lambda 1 --set a=1,2,3 --t 1";
        Path one = folder.resolve("1.csv");
        Path two = folder.resolve("2.csv");
        assertThat(Cli.run(line + " --shard 1/2 --output " + one).exit()).isZero();
        assertThat(Cli.run(line + " --shard 2/2 --output " + two).exit()).isZero();
        assertThat(RecordReader.read(one).model()).isEqualTo("S → I : lambda * I\nI → S : a\n");
        assertThat(Cli.run("merge " + one + " " + two).rows())
                .isEqualTo(Cli.run(line).rows());
        Path whole = folder.resolve("whole.csv");
        assertThat(Cli.run(line + " --output " + whole).exit()).isZero();
        assertThat(Cli.run("rerun " + whole + ".meta.json").out()).contains("byte for byte");

        file("S -> I : lambda * I\nI -> S : 2 * a\n");
        Cli.run("merge " + one + " " + two).assertRefused("own.model");
        Cli.run("rerun " + whole + ".meta.json").assertRefused("changed", "own.model");
    }
}
