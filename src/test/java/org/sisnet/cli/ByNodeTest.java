package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ByNodeTest {
    private static final String DECAY = "evolve --graph star --k 2 --method sim --lambda 0 --by-node --runs 4000 ";

    @Test
    void nodesRecoverAtUnitRateAndUnseenOnesClaimNoError() {
        Cli run = Cli.run(DECAY + "--infect 0 --t 0,1");
        double p = Math.exp(-1);
        double se = Math.sqrt(p * (1 - p) / 4000);
        assertThat(run.number(3, "rho_node")).isCloseTo(p, within(4 * se));
        assertThat(run.number(3, "rho_node_se")).isCloseTo(se, within(0.05 * se));
        assertThat(run.number(1, "rho_node_se")).isZero();
        assertThat(run.column("rho_node_se").subList(4, 6)).containsOnly("");
        assertThat(run.err()).contains("never seen infected");
    }

    @Test
    void anIdIsFoundInEitherUnicodeSpelling() {
        for (String id : new String[] {"Jos\u00e9", "Jose\u0301"}) {
            String start = "evolve --graph - --method sim --lambda 1 --t 0 --by-node --infect " + id;
            assertThat(Cli.run(start, "Jose\u0301 Ana\nAna Bo").number(0, "rho_node"))
                    .isEqualTo(1);
        }
    }

    @Test
    void survivorsConditionEachNode() {
        double p = Math.exp(-1);
        Cli run = Cli.run(DECAY + "--infect 0,1 --t 1 --survivors");
        assertThat(run.number(0, "rho_node")).isCloseTo(1 / (2 - p), within(4 * run.number(0, "rho_node_se")));
    }

    @Test
    void refusesWhatHasNoMeaning() {
        Cli.run("stationary --degrees regular --k 3 --nodes 20 --method sim --lambda 1 --by-node --runs 2")
                .assertRefused("another graph");
        Cli.run(DECAY + "--t 1 --by-state").assertRefused("not both");
    }

    /** On a star of 4 at λ = 1, QMF gives the hub 3/5 and a leaf 3/8. */
    @Test
    void comparesNodes() {
        String compare = "compare --graph star --k 4 --method qmf,pqmf --lambda 1 --by-node --against qmf";
        Cli run = Cli.run(compare);
        assertThat(run.number(0, "qmf")).isCloseTo(0.6, within(1e-8));
        assertThat(run.number(1, "qmf")).isCloseTo(0.375, within(1e-8));
        assertThat(run.err()).contains("pqmf differs most from qmf at the nodes 0 (k = 4");
        assertThat(Cli.run(compare + " --summary").column("points")).containsExactly("5");
    }

    @Test
    void nodesAreComparedWithTheSimulationByDefault() {
        assertThat(Cli.run("compare --graph star --k 4 --lambda 1 --t 1 --by-node")
                        .header())
                .contains("node,k,qmf,pqmf,sim,sim_se,qmf_error,pqmf_error");
    }
}
