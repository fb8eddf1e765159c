package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The notes on outbreaks and peaks whose numbers would mislead. */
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

    /** The epidemic peaks near t = 4. */
    @Test
    void aSimulatedPeakThatIsCutShortIsNamed() {
        String command = "evolve" + DRAWN + "--model sir --lambda 0.5 --peak --method sim --runs 40 --t ";
        assertThat(Cli.run(command + 2).err()).contains("may still be rising");
        assertThat(Cli.run(command + 9).err()).doesNotContain("rising");
    }
}
