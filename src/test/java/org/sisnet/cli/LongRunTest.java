package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.study.sweep.Runner;
import org.sisnet.study.sweep.Study;

/** Simulations show their progress, and endless ones are refused. */
class LongRunTest {
    private static final String NETWORK = " --degrees regular --k 4 --nodes 500";

    @ParameterizedTest
    @CsvSource({
        "stationary --lambda 1 --duration 1e12, lower --duration",
        "stationary --lambda 1 --burn-in 1e12, lower --burn-in",
        "stationary --lambda 1 --duration 1e4 --runs 1e8, --runs",
        "stationary --lambda 0.01 --duration 1e12 --runs 100, lower --duration",
        "stationary --lambda 1 --omega 1e12, lower --omega",
        "threshold --duration 1e12, lower --duration",
        "evolve --lambda 1 --t 1e12, lower --t",
        "evolve --lambda 1 --t 100 --omega 1e12, lower --omega",
        "evolve --lambda 1 --t 1e4 --runs 1e8, --runs",
        "lifespan --lambda 1 --endemic-coverage none --duration 1e12, lower --duration",
        "adaptive stationary --lambda 1 --omega 0.1 --duration 1e12, lower --duration"
    })
    void anEndlessRunIsRefusedAndLeavesNoFile(String command, String cure, @TempDir Path folder) {
        Cli run = Cli.run(command + NETWORK + " --method sim --threads 1 --output " + folder.resolve("out.csv"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("the limit is 1e+14", cure);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "evolve --lambda 0.1 --omega 1 --t 1e15 --runs 4" + NETWORK,
                "evolve --graph star --k 100 --lambda 0.45 --rho0 1 --t 1e15 --runs 4",
                "adaptive evolve --lambda 0.1 --omega 1 --t 1e15 --runs 4" + NETWORK,
                "adaptive stationary --lambda 0.1 --omega 1 --burn-in 0 --duration 1e12" + NETWORK
            })
    void anEpidemicThatDiesOutMayBeFollowedForEver(String command) {
        Cli run = Cli.run(command + " --method sim");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Double.parseDouble(Cli.parse(run.out()).get(0).get("rho"))).isLessThan(1e-12);
    }

    @Test
    void aLongSubcriticalRunIsNotChargedForEveryNode() {
        assertThat(study("stationary --method sim --lambda 0.1 --duration 1e12" + NETWORK)
                        .size())
                .isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "evolve --lambda 1 --t 200",
                "threshold --burn-in 20 --duration 200",
                "lifespan --lambda 1 --infect 0 --endemic-coverage none --duration 500 --seed 2",
                "hitting-time --lambda 0.1 --duration 1e6",
                "adaptive evolve --lambda 1 --omega 0.1 --t 200",
                "adaptive stationary --lambda 1 --omega 0.1"
            })
    void aSinglePieceReportsItsProgressInSteps(String command) {
        Study study = study(command + NETWORK + " --method sim --runs 1");
        List<Double> steps = new ArrayList<>();
        Runner.run(study, 1, steps::add);
        assertThat(study.size()).isOne();
        assertThat(steps).hasSizeGreaterThan(5).allMatch(step -> step >= 0);
        assertThat(steps.stream().mapToDouble(step -> step).sum()).isBetween(1 - 1e-9, 1 + 1e-9);
    }

    @Test
    void aTerminalShowsTheBarOfOneRunAndChangesNoResult() {
        String line = "evolve --method sim --lambda 1 --t 200 --runs 1 --format csv" + NETWORK;
        Cli watched = Cli.run(List.of(line.split(" ")), "", true);
        assertThat(watched.err()).contains("100%", "1/1");
        assertThat(watched.out()).isEqualTo(Cli.run(line).out());
    }

    private static Study study(String line) {
        return Cli.study(List.of(line.split(" ")));
    }
}
