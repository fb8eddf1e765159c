package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** On a regular graph of degree 6, HMF has ρ = 1 − 1/(6λ), and the true threshold lies above the pair theory's 1/5. */
class FalseEpidemicsTest {
    private static final String HMF = "compare --degrees regular --k 6 --method hmf ";
    private static final String COLUMN = "false_epidemics";

    @Test
    void countsAndNamesThePointsBetweenTheTwoThresholds() {
        String line = HMF + "--nodes 500 --against sim --lambda 0.1,0.18,0.5 --duration 200 --runs 2";
        Cli summary = Cli.run(line + " --summary");
        assertThat(summary.column(COLUMN)).containsExactly("1");
        assertThat(summary.err()).contains("hmf has a false epidemic", "endemic: lambda=0.18");
        assertThat(Cli.run(line).err()).contains("hmf has a false epidemic");
    }

    @Test
    void needsTenInfectedNodes() {
        // At λ = 0.18 HMF has ρ = 0.074, which is 7 of 100 nodes and 74 of 1000.
        for (String nodes : new String[] {"100", "1000"}) {
            String file = "nodes,lambda,rho,endemic\n" + nodes + ",0.18,0.002,false\n";
            assertThat(Cli.run(HMF + "--against - --summary", file).column(COLUMN))
                    .containsExactly(nodes.equals("100") ? "0" : "1");
        }
    }

    @Test
    void countsAPointOnceHoweverManyNodesItHas() {
        // QMF's threshold on a lattice of degree 4 is 1/4, and the true one is 0.41.
        assertThat(Cli.run("compare --graph lattice --side 5,20 --dimension 2 --method qmf --against sim --by-node"
                                + " --lambda 0.3 --duration 200 --runs 2 --summary")
                        .column(COLUMN))
                .as("ρ = 1/6 is 4 of 25 nodes, and 67 of 400")
                .containsExactly("1");
    }

    @Test
    void isEmptyWithoutASimulationOrASize() {
        assertThat(Cli.run(HMF + "--against rna --lambda 0.18 --summary").column(COLUMN))
                .containsExactly("");
        assertThat(Cli.run(HMF + "--against - --summary", "lambda,rho,endemic\n0.18,0.002,false\n")
                        .column(COLUMN))
                .containsExactly("");
    }
}
