package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums of states, and the options that place nodes at the start. */
class StartAndSumsTest {
    private static final String STAGES =
            "S -> E : lambda * I\nE -> I1 : 1\nI1 -> I2 : 2\nI2 -> R : 2\nI = I1 + I2\nAll = E + I\n";
    private static final String AGES =
            "Sc -> Ic : 2 * lambda * I\nSa -> Ia : lambda * I\nIc -> Sc : mu\nIa -> Sa : mu\nI = Ic + Ia\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private String path() throws IOException {
        return " --graph " + file("path.txt", "a b\nb c\nc d\n") + " ";
    }

    /** With no infection, the seeds pass two stages of rate 2, so the share still in them is (1 + 2t) exp(−2t). */
    @ParameterizedTest
    @ValueSource(strings = {"rna", "sim --nodes 2000 --runs 50"})
    void rhoIsTheSumAndSeedsGoToItsFirstState(String method) throws IOException {
        Cli cli = Cli.run("evolve --degrees regular --k 4 --lambda 0 --rho0 0.5 --t 0,1 --model "
                + file("stages.model", STAGES) + " --method " + method);
        assertThat(cli.number(0, "rho_I1")).isCloseTo(0.5, within(1e-12));
        double allowed = method.equals("rna") ? 1e-6 : 4 * cli.number(1, "rho_se");
        assertThat(cli.number(1, "rho")).isCloseTo(0.5 * 3 * Math.exp(-2), within(allowed));
        assertThat(cli.column("rho_I")).isEqualTo(cli.column("rho")).isEqualTo(cli.column("rho_All"));
        assertThat(cli.err()).doesNotContain("alone");
    }

    /** Each of n seeds is still infected with the chance p, so a run's count has the variance np(1 − p). */
    @Test
    void aSimulatedSumHasItsOwnError() throws IOException {
        Cli cli = Cli.run(
                "evolve --degrees regular --k 4 --nodes 100 --runs 2000 --lambda 0 --rho0 1 --t 0.25 --method sim --model "
                        + file("stages.model", STAGES));
        double p = 1.5 * Math.exp(-0.5);
        double expected = Math.sqrt(p * (1 - p) / 100 / 2000);
        assertThat(cli.number(0, "rho_I_se")).isCloseTo(expected, within(4 * expected / Math.sqrt(2 * 2000)));
    }

    @Test
    void aSumCanBeCompared() throws IOException {
        Cli cli = Cli.run("compare --degrees regular --k 4 --lambda 0 --start E=0.5 --t 0 --state All --model "
                + file("stages.model", STAGES));
        assertThat(cli.number(0, "rna")).isCloseTo(0.5, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "X = S + J, is no state",
        "X = S + S, counts a state twice",
        "S = I + R, already has a state",
        "X = 2 * I, names a sum of states",
        "alpha = 0.5, from --set",
        "k = S + I, own meaning"
    })
    void aBadSumIsRefusedWithItsLine(String line, String reason) throws IOException {
        Path model = file("bad.model", "S -> I : lambda * I\nI -> R : mu\n" + line);
        Cli.run("evolve --degrees regular --k 4 --lambda 1 --t 1 --model " + model)
                .assertRefused("line 3", reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,I\nc,R\n",
                "node,state\r\na,I\r\nc,R\r\n",
                "Wave 1\n\nState;Age;Node\nI;3;a\nR;4;c\n;;\n",
                ",state\na,I\nc,R\nb,S\n",
                "# seeds\na I\nc  R\n"
            })
    void aStartFilePlacesNodes(String text) throws IOException {
        Cli cli =
                Cli.run("evolve" + path() + "--model sir --lambda 1 --t 0 --method sim --runs 2 --by-node --start-file "
                        + file("start.csv", text));
        assertThat(cli.column("rho_node_I")).containsExactly("1", "0", "0", "0");
        assertThat(cli.column("rho_node_R")).containsExactly("0", "0", "1", "0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pqmf", "sim"})
    void forSisAStartFileIsAListOfSeeds(String method) throws IOException {
        String line = "evolve" + path() + "--lambda 1 --t 1 --method " + method;
        assertThat(Cli.run(line + " --start-file " + file("start.csv", "b,I\nc,S\n"))
                        .rows())
                .isEqualTo(Cli.run(line + " --infect b").rows());
    }

    @Test
    void anInfectedNodeKeepsItsType() throws IOException {
        Cli cli = Cli.run("evolve" + path() + "--lambda 1 --t 0 --method sim --runs 2 --by-node --infect a,b --model "
                + file("ages.model", AGES) + " --start-file " + file("types.csv", "b,Sa\nc,Sa\n"));
        assertThat(cli.column("rho_node_Ic")).containsExactly("1", "0", "0", "0");
        assertThat(cli.column("rho_node_Ia")).containsExactly("0", "1", "0", "0");
    }

    @Test
    void theNodesThatAreNotNamedAreDrawn() {
        Cli cli = Cli.run(
                "evolve --degrees regular --k 4 --nodes 102 --model sir --lambda 1 --t 0 --method sim --runs 2 --infect 0,1 --start R=0.3");
        assertThat(102 * cli.number(0, "rho_I")).isCloseTo(2, within(1e-9));
        assertThat(102 * cli.number(0, "rho_R")).isCloseTo(30, within(1e-9));
    }

    @Test
    void aStartFileMayListImmunisedNodesButNotInfectThem() throws IOException {
        String line = "evolve" + path() + "--model sir --lambda 1 --t 0 --method sim --runs 2 --start-file "
                + file("start.csv", "a,I\nc,R\n");
        assertThat(Cli.run(line + " --immunise c").number(0, "rho_R")).isZero();
        Cli.run(line + " --immunise a").assertRefused("'a'", "immunised");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,I\\nz,R | no node 'z'",
                "a,X | no state 'X'",
                "a,I\\na,R | line 2",
                "a,I\\nb | line 2",
                "node,state | places no node"
            })
    void aBadStartFileIsRefused(String text, String reason) throws IOException {
        Cli.run("evolve" + path() + "--model sir --lambda 1 --t 0 --method sim --start-file "
                        + file("start.csv", text.replace("\\n", "\n")))
                .assertRefused("start.csv", reason);
    }

    @Test
    void optionsThatWouldBeIgnoredAreRefused() throws IOException {
        String line = "evolve" + path() + "--model sir --lambda 1 --t 0 --start-file " + file("start.csv", "a,I\n");
        Cli.run(line).assertRefused("--start-file", "--method rna", "sim");
        Cli.run(line + " --method sim --rho0 0.1").assertRefused("either --rho0 or --start-file");
        Cli.run("threshold --degrees regular --k 4 --invader I").assertRefused("--invader needs a --model");
        Cli.run("threshold --degrees regular --k 4 --model sir --invader X").assertRefused("--invader", "S, I, R");
        Cli.run("threshold --degrees regular --k 4 --model sir --invader S").assertRefused("--invader", "first state");
    }

    @Test
    void aThresholdNamesItsInvaderAndAParameterKeepsThatName() throws IOException {
        assertThat(Cli.run("threshold --degrees regular --k 4 --model sir --method hmf")
                        .column("invader"))
                .containsExactly("I");
        Cli named = Cli.run("threshold --degrees regular --k 4 --method hmf --set invader=2 --model "
                + file("named.model", "S -> I : lambda * I\nI -> R : invader\n"));
        assertThat(named.rows().get(0)).containsEntry("invader", "2").containsEntry("invader_given", "I");
    }

    @Test
    void aStartThatCannotBeMeantIsNamed() throws IOException {
        String line = "evolve" + path() + "--model sir --lambda 1 --t 1 --method sim --runs 2 --start-file "
                + file("start.csv", "a,S\nb,S\nc,R\nd,S\n");
        assertThat(Cli.run(line).err()).contains("--start-file infects nobody");
        assertThat(Cli.run(line + " --infect a").err()).doesNotContain("infects nobody");
        Cli.run(line + " --infect c").assertRefused("'c'", "cannot be infected");
        Cli.run(line + " --start I=0.5").assertRefused("--start would be ignored");
    }
}
