package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The largest component, and the notes that lead to a better theory. */
class AdviceTest {
    private static final String FAR = "assume random wiring";
    private static final String SMALL = "small components";

    /** Complete graphs of these sizes, side by side. */
    private static String cliques(int... sizes) {
        StringBuilder edges = new StringBuilder();
        int first = 0;
        for (int size : sizes) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    edges.append("n" + (first + j) + " n" + (first + i) + "\n");
                }
            }
            first += size;
        }
        return edges.toString();
    }

    @Test
    void everyKindOfMethodSeesTheLargestComponentAlone() {
        String options = " --graph - --largest-component --lambda 1";
        Cli theories = Cli.run("stationary --method hmf,qmf" + options, cliques(3, 5, 2));
        assertThat(theories.number(0, "rho")).isCloseTo(0.75, within(1e-8));
        assertThat(theories.number(1, "rho")).isCloseTo(0.75, within(1e-8));
        assertThat(Cli.run("stationary --method qmf --by-node" + options, cliques(3, 5, 2))
                        .column("node"))
                .containsExactly("n3", "n4", "n5", "n6", "n7");
        assertThat(Cli.run("evolve --method sim --infect n4 --t 0" + options, cliques(3, 5, 2))
                        .number(0, "rho"))
                .isCloseTo(0.2, within(1e-12));
    }

    @Test
    void aDrawnGraphIsCutToItsGiantComponent() {
        for (String drawn : new String[] {"--graph erdos-renyi", "--degrees poisson"}) {
            String network = drawn + " --mean 2 --nodes 5000 --largest-component";
            Cli summary = Cli.run("network " + network);
            // S = 1 − exp(−2S).
            assertThat(summary.number(0, "nodes") / 5000).isCloseTo(0.7968, within(0.02));
            assertThat(summary.column("components")).containsExactly("1");
            assertThat(Cli.run("threshold --method hmf " + network).number(0, "lambda_c"))
                    .isCloseTo(summary.number(0, "mean_degree") / summary.number(0, "second_moment"), within(1e-10));
            assertThat(Cli.run("evolve --method sim --runs 5 --rho0 1 --band 0.5 --lambda 1 --t 0 " + network)
                            .rows()
                            .get(0))
                    .extractingByKeys("rho", "rho_low", "rho_high")
                    .allMatch(cell -> Double.parseDouble(cell) == 1);
            Cli.run("evolve --method sim --infect 1 --lambda 1 --t 1 " + network)
                    .assertRefused("--infect", "--save");
        }
        Cli.run("threshold --degrees regular --k 3 --largest-component").assertRefused("--nodes");
    }

    @Test
    void oneNoteServesAWholeSweepOnAGraphFarFromRandom() {
        String graph = cliques(12, 5, 5, 5, 4, 4, 4, 4, 3, 3, 3, 3, 3, 3);
        Cli sweep = Cli.run("compare --graph - --lambda 0.3,0.5", graph);
        assertThat(sweep.err())
                .containsOnlyOnce(FAR)
                .contains("eigenvalue is about 11.0", "clustering is 1.00", "80% of its nodes")
                .contains("pqmf", "covariance", "--against sim");
        assertThat(Cli.run("stationary --graph - --model sir --lambda 1", graph).err())
                .containsOnlyOnce(FAR)
                .doesNotContain("pqmf");
        assertThat(Cli.run("evolve --graph - --model sir --lambda 1 --t 1 --method sim", graph)
                        .err())
                .doesNotContain(FAR);
        assertThat(Cli.run("threshold --graph - --method pqmf", graph).err()).doesNotContain(FAR);
        assertThat(Cli.run("threshold --graph - --omega 1", graph).err()).doesNotContain(FAR);
    }

    @Test
    void savedRandomGraphsGetNoNote(@TempDir Path folder) {
        String[] laws = {
            "regular --k 3",
            "poisson --mean 1.2",
            "poisson --mean 2",
            "poisson --mean 10",
            "exponential --mean 3",
            "powerlaw --gamma 2.1 --kmin 2",
            "powerlaw --gamma 2.5 --kmin 1",
            "powerlaw --gamma 3.5 --kmin 3"
        };
        Path file = folder.resolve("graph.txt");
        for (String law : laws) {
            for (int nodes : new int[] {50, 500, 10_000}) {
                Cli.run("network --degrees " + law + " --nodes " + nodes + " --save " + file)
                        .rows();
                Cli result = Cli.run("threshold --method hmf --graph " + file);
                assertThat(result.rows()).hasSize(1);
                assertThat(result.err()).as(law + ", " + nodes).doesNotContain(FAR);
            }
        }
    }

    @Test
    void smallComponentsAreNamedOnlyWhereTheyAreInfectedAndShortLived() {
        String line = "stationary --graph - --method qmf --lambda ";
        assertThat(Cli.run(line + "0.8,1", cliques(20, 3, 3)).err())
                .containsOnlyOnce(SMALL)
                .contains("--largest-component");
        assertThat(Cli.run(line + "0.4", cliques(20, 3, 3)).err()).doesNotContain(SMALL);
        assertThat(Cli.run(line + "1", cliques(20, 19)).err()).doesNotContain(SMALL);
    }
}
