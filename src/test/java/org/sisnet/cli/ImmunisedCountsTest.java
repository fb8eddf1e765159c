package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Percentages after --immunise-top. */
class ImmunisedCountsTest {
    private static final String CHAIN = "threshold --method hmf --graph chain --nodes ";
    private static final String COLUMN = "immunise_top";

    @Test
    void aPercentageIsTheNearestCountOfEachNetwork() {
        assertThat(Cli.run(CHAIN + "50,200 --immunise-top 1%,5%,7").column(COLUMN))
                .containsExactly("1", "3", "7", "2", "10", "7");
        assertThat(Cli.run(CHAIN + "200 --immunise-top lin:0%:10%:6").column(COLUMN))
                .containsExactly("0", "4", "8", "12", "16", "20");
        assertThat(Cli.run(CHAIN + "1000 --immunise-top log:0.1%:10%:3").column(COLUMN))
                .containsExactly("1", "10", "100");
    }

    @Test
    void equalCountsShareARow() {
        assertThat(Cli.run(CHAIN + "20 --immunise-top lin:0:10%:6,2").column(COLUMN))
                .containsExactly("0", "1", "2");
    }

    @Test
    void theRowsAreThoseOfTheCount() {
        String line = "stationary --degrees poisson --mean 2 --nodes 200 --method qmf,sim --runs 2 --duration 20"
                + " --lambda 2 --rank-by random --immunise-top ";
        assertThat(Cli.run(line + "10%").rows()).isEqualTo(Cli.run(line + "20").rows());
    }

    @Test
    void theShareIsOfTheLargestComponent() {
        assertThat(Cli.run("threshold --graph - --largest-component --immunise-top 50%", "a b\nb c\nc d\ne f\n")
                        .column(COLUMN))
                .containsExactly("2");
    }

    @Test
    void refusesWhatIsNoShare() {
        for (String bad : new String[] {"100%", "-1%", "99%", "%", "5%%", "lin:1:10%:3", "lin:0:10:3%", "0.05"}) {
            Cli.run(CHAIN + "20 --immunise-top=" + bad).assertRefused("--immunise-top");
        }
    }
}
