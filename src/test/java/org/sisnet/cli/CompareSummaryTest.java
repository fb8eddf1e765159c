package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a 6-regular network HMF gives 1 − 1/(6λ), and RNA (5λ − 1)/(5λ − 1/6). */
class CompareSummaryTest {
    private static final String COMPARE = "compare --degrees regular --k 6 --method hmf,rna ";
    private static final String DATA = """
            lambda,rho,settled,endemic
            0.05,0,true,
            0.1,0.001,True,False
            0.25,0.9,false,true
            0.3,0.375,true,true
            0.5,0.6,true,true
            1,0.8,,
            """;

    @Test
    void ranksOnThePointsThatCount() {
        Cli run = Cli.run(COMPARE + "--against - --summary", DATA);
        assertThat(run.header())
                .isEqualTo("method,rank,points,median_error,largest_error,rms_difference,false_epidemics");
        assertThat(run.column("method")).containsExactly("rna", "hmf");
        assertThat(run.column("rank")).containsExactly("1", "2");
        assertThat(run.column("points")).containsOnly("3");
        assertThat(run.number(1, "median_error")).isCloseTo(1.0 / 9, within(1e-8));
        assertThat(run.number(1, "largest_error")).isCloseTo(5.0 / 27, within(1e-8));
        assertThat(run.number(1, "rms_difference"))
                .isCloseTo(Math.sqrt((25.0 / 5184 + 1.0 / 225 + 1.0 / 900) / 3), within(1e-8));
        assertThat(run.err()).contains("leaves out 3 of 6 rows");
    }

    @Test
    void theNotesCountTheSamePoints() {
        Cli run = Cli.run(COMPARE + "--against -", DATA);
        assertThat(run.column("endemic")).containsExactly("", "false", "true", "true", "true", "");
        assertThat(run.err()).contains("largest relative error 18.52%").doesNotContain("100.00%");
    }

    @Test
    void theFloorIsNotEndemic() {
        String options = "--against sim --nodes 1000 --burn-in 20 --duration 100 --lambda ";
        assertThat(Cli.run(COMPARE + options + "0.1,0.5").column("endemic")).containsExactly("false", "true");
        Cli floor = Cli.run(COMPARE + options + "0.1 --summary");
        assertThat(floor.column("points")).containsOnly("0");
        assertThat(floor.column("rank")).containsOnly("");
    }

    @Test
    void shardsMergeIntoTheSummary(@TempDir Path folder) {
        String command = COMPARE + "--lambda 0.3,0.5 --omega 0,1 --summary";
        String parts = "";
        for (int shard = 1; shard <= 2; shard++) {
            Path part = folder.resolve(shard + ".csv");
            Cli.run(command + " --shard " + shard + "/2 --output " + part);
            parts += " " + part;
        }
        Cli merged = Cli.run("merge" + parts);
        assertThat(merged.column("points")).containsExactly("4");
        assertThat(merged.out()).isEqualTo(Cli.run(command).out());
    }

    @Test
    void refusesWhatItWouldIgnore() {
        Cli.run(COMPARE + "--lambda 1 --summary --errors absolute").assertRefused("--errors", "ignored");
        Cli.run("compare --degrees regular --k 6 --method hmf --lambda 1 --summary")
                .assertRefused("reference");
    }
}
