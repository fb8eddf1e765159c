package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The notes on a model whose answer would mislead, and the columns of its start. */
class ModelAdviceTest {
    private static final String NETWORK = " --degrees regular --k 4 ";
    private static final String FACTOR = "counts a node's neighbours in that state";
    private static final String NOBODY = "--start infects nobody";
    private static final String ALONE = "alone, but the infectious";
    private static final String EMPTIED = "is empty in the end";
    private static final String STRAINS = "S -> B : 0.5 * B; S -> A : lambda * A; A -> S : mu; B -> S : mu";

    @TempDir
    Path folder;

    /** The option for a model whose lines are parted by semicolons. */
    private String model(String lines) throws IOException {
        return " --model " + Files.writeString(folder.resolve("own.model"), lines.replace(';', '\n'));
    }

    private static String notes(String line) {
        Cli result = Cli.run(line);
        assertThat(result.rows()).isNotEmpty();
        return result.err();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S -> I : lambda * S * I; I -> R : mu",
                "S -> I : I * lambda * S / k; I -> S : mu",
                "S -> I : lambda * S * I / (S + I + R); I -> R : mu",
                "S -> I : lambda * I; I -> R : mu * I"
            })
    void theFlowOfAPopulationIsNoticedOnce(String lines) throws IOException {
        for (String methods : List.of("hmf,rna", "sim --nodes 100 --runs 2")) {
            assertThat(notes("evolve --t 1 --lambda 0,0.3 --method " + methods + NETWORK + model(lines)))
                    .containsOnlyOnce(FACTOR);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sir --lambda 1",
                "sirs --lambda 1 --set alpha=0,1",
                "seir --lambda 1 --set sigma=1",
                "nonlinear --lambda 1 --set nu=0.5,2",
                "voter",
                "threshold --set phi=0.3",
                "glauber --set beta=0.3"
            })
    void builtInModelsGetNoNote(String model) {
        assertThat(notes("evolve --t 1 --method hmf" + NETWORK + "--model " + model))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S -> I : lambda * I; I -> R : I + R",
                "S -> I : lambda * I; I -> R : I; I -> R : R",
                "S -> I : lambda * I; I -> S : 1 + S",
                "S -> E : lambda * I; E -> I : 1; I -> R : mu; S -> V : 0.1 * R",
                "S -> I : lambda * (k - S); I -> S : mu"
            })
    void soundFilesGetNoNote(String lines) throws IOException {
        assertThat(notes("evolve --t 1 --lambda 1 --method hmf" + NETWORK + model(lines)))
                .isEmpty();
    }

    @Test
    void aStartThatInfectsNobodyIsNoticed() throws IOException {
        for (String command : List.of("stationary", "compare --t 1", "evolve --t 1 --method sim --nodes 100")) {
            assertThat(notes(command + NETWORK + "--model sir --lambda 1,2 --start R=0.3"))
                    .containsOnlyOnce(NOBODY)
                    .contains("--rho0");
        }
        for (String sound : List.of(
                "--model sir --lambda 1 --start R=0.3 --rho0 0.01",
                "--model seir --lambda 1 --set sigma=1 --start E=0.01",
                "--model glauber --set beta=0.1 --start D=1",
                "--lambda 1 --start A=0.1" + model(STRAINS))) {
            assertThat(notes("stationary" + NETWORK + sound)).doesNotContain(NOBODY);
        }
    }

    @Test
    void otherInfectiousStatesAreNamed() throws IOException {
        String stages = NETWORK + model("S -> I1 : lambda * (I1 + I2); I1 -> I2 : 2; I2 -> R : 2");
        assertThat(notes("evolve --t 1 --lambda 1" + stages)).contains("I1 " + ALONE + " states are I1, I2");
        assertThat(notes("compare --t 1 --lambda 1 --state R" + stages)).doesNotContain(ALONE);
        assertThat(notes("threshold" + stages)).isEmpty();
        assertThat(notes("threshold" + NETWORK + model(STRAINS))).contains("strain B", "--invader A");
        String vector = model("S -> I : lambda * W; V -> W : I; I -> S : 1; W -> V : 1");
        assertThat(notes("evolve --t 1 --lambda 1 --start I=0.1,V=0.5" + NETWORK + vector))
                .contains("states are I, W");
    }

    @Test
    void aStateThatOnlyRestoresSusceptibilityIsNotInfectious() throws IOException {
        String evolve = "evolve --t 1 --lambda 1 --method hmf" + NETWORK;
        String sir = "S -> I : lambda * I; I -> R : 1; ";
        assertThat(notes(evolve + model(sir + "R -> S : 0.3 * S"))).doesNotContain(ALONE);
        assertThat(notes(evolve + model(sir + "S -> V : 0.1; V -> S : 0.3 * R")))
                .doesNotContain(ALONE);
        assertThat(notes(evolve + model("S -> I : lambda * (I + J); I -> J : 1; J -> R : 1; R -> S : 0.3 * S")))
                .contains(ALONE + " states are I, J.");
    }

    @Test
    void comparingAStateThatEmptiesLeadsToTheFinalSize() {
        String compare = "compare --method hmf,rna" + NETWORK;
        assertThat(notes(compare + "--model sir --lambda 0.6,1")).contains(EMPTIED, "--state R");
        assertThat(notes(compare + "--model seir --set sigma=1 --lambda 1 --state E --summary"))
                .contains(EMPTIED, "--state R");
        for (String sound : List.of(
                "sir --lambda 1 --state R",
                "sir --lambda 1 --state S",
                "sir --lambda 1 --t 1",
                "sirs --set alpha=1 --lambda 0.1")) {
            assertThat(notes(compare + "--model " + sound)).doesNotContain(EMPTIED);
        }
    }

    @Test
    void theStartHasColumnsThatPickTheRowsOfAFile() throws IOException {
        String options = NETWORK + "--model sir --lambda 1 --start R=0.3,I=0.01";
        Cli table = Cli.run("evolve --t 1" + options);
        assertThat(table.header()).contains("start_I,start_R");
        assertThat(table.column("start_R")).containsExactly("0.3");
        Path file = Files.writeString(
                folder.resolve("data.csv"),
                "method,start_R,lambda,rho_S,rho_R\nsim,0.1,1,0.2,0.8\nsim,0.3,1,0.4,0.6\n");
        assertThat(Cli.run("compare --method rna --state R --against " + file + options)
                        .column("data"))
                .containsExactly("0.6");
    }

    @Test
    void parametersKeepTheirColumnsBesideNewerNames() throws IOException {
        Cli table = Cli.run("evolve --t 1 --set start_R=2 --set false_epidemics=3 --set rank=4 --start I=0.1,R=0.3"
                + NETWORK + model("S -> I : start_R * I; I -> R : false_epidemics / rank"));
        assertThat(table.number(0, "start_R")).isEqualTo(2);
        assertThat(table.number(0, "false_epidemics")).isEqualTo(3);
        assertThat(table.number(0, "rank_model")).isEqualTo(4);
        assertThat(table.number(0, "start_R_given")).isEqualTo(0.3);
    }
}
