package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** Outbreaks and peaks whose numbers could mislead. */
class OutbreakWarningsTest {
    private static final String DRAWN = " --degrees regular --k 6 --nodes 500 ";

    /** The threshold is 1/4, where the mean size of a branching process is infinite. */
    @Test
    void theSpikeAtAGraphTheorysThresholdIsNamed() {
        assertThat(Cli.run("outbreak" + DRAWN + "--method pqmf --lambda 0.245").err())
                .contains("many times too high");
        assertThat(Cli.run("outbreak" + DRAWN + "--method pqmf --lambda 0.1,1").err())
                .doesNotContain("too high");
    }

    @Test
    void theCyclesOfARealNetworkAreNamedAndATreeHasNone() {
        assertThat(Cli.run("outbreak --graph docs/examples/les-miserables.txt --method pqmf --lambda 1")
                        .err())
                .contains("short cycles");
        assertThat(Cli.run("outbreak --graph star --k 9 --method pqmf --lambda 1")
                        .err())
                .doesNotContain("cycle");
    }

    /** Every edge transmits in the end, so R0 is the excess degree. The search passes a long stretch of no growth. */
    @Test
    void aSeedThatDiedDoesNotSpoilTheSearchForR0() {
        Cli run = Cli.run("outbreak --degrees regular --k 3,4,6 --model threshold --set phi=0.05");
        for (int row = 0; row < 3; row++) {
            assertThat(run.number(row, "r0")).isCloseTo(run.number(row, "k") - 1, within(1e-7));
        }
    }

    /** Only degrees up to 5 adopt from one neighbour, so R0 is 3 times the chance that a Poisson number is at most 3. */
    @Test
    void roundingDoesNotEndTheSearchForR0() {
        Cli run = Cli.run("outbreak --degrees poisson --mean 3 --kmax 20 --model threshold --set phi=0.18");
        assertThat(run.number(0, "r0")).isCloseTo(39 * Math.exp(-3), within(1e-7));
    }

    @Test
    void tooFewRunsForALongTailAreNamed() {
        assertThat(Cli.run("outbreak" + DRAWN + "--method sim --lambda 0.05 --runs 100")
                        .err())
                .contains("rare long");
    }

    /** The epidemic peaks near t = 4. */
    @Test
    void aSimulatedPeakThatIsCutShortIsNamed() {
        String command = "evolve" + DRAWN + "--model sir --lambda 0.5 --peak --method sim --runs 40 --t ";
        assertThat(Cli.run(command + 2).err()).contains("may still be rising");
        assertThat(Cli.run(command + 9).err()).doesNotContain("rising");
    }
}
