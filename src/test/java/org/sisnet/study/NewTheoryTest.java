package org.sisnet.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sisnet.theory.internal.core.Observable.RHO;
import static org.sisnet.theory.internal.core.Observable.RHO_K;
import static org.sisnet.theory.internal.core.Observable.RHO_NODE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.cli.Cli;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.network.Graph;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Method;
import org.sisnet.study.method.theory.TheoryMethod;
import org.sisnet.study.registry.Registry;
import org.sisnet.table.Look;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/** A theory is one class and one declaration. On a k-regular network both toys are dρ/dt = −ρ + λk(1 − ρ)ρ/2. */
class NewTheoryTest {
    /** HMF in which half of the contacts fail. */
    record HalfByDegree(Setting setting, Wanted wanted) implements Flow {
        @Override
        public int size() {
            return setting.network().degrees().classes();
        }

        @Override
        public void start(double[] rho) {
            Arrays.fill(rho, setting.rho0());
        }

        @Override
        public void rates(double[] rho, double[] rates) {
            DegreeDistribution degrees = setting.network().degrees();
            double theta = degrees.average(k -> k * rho[degrees.indexOf(k)]) / degrees.mean();
            Arrays.setAll(rates, c -> -rho[c] + setting.lambda() / 2 * degrees.degree(c) * (1 - rho[c]) * theta);
        }

        @Override
        public Observables observe(double[] rho) {
            DegreeDistribution degrees = setting.network().degrees();
            return new Observables()
                    .put(RHO, degrees.average(k -> rho[degrees.indexOf(k)]))
                    .put(
                            RHO_K,
                            Arrays.stream(wanted.degrees())
                                    .mapToDouble(k -> rho[degrees.indexOf(k)])
                                    .toArray());
        }
    }

    /** QMF in which half of the contacts fail. */
    record HalfOnGraph(Setting setting, Wanted wanted) implements Flow {
        @Override
        public int size() {
            return setting.network().graph().nodes();
        }

        @Override
        public void start(double[] rho) {
            Arrays.setAll(rho, node -> setting.start().chance(node, 1));
        }

        @Override
        public void rates(double[] rho, double[] rates) {
            Graph graph = setting.network().graph();
            for (int i = 0; i < rho.length; i++) {
                double around = 0;
                for (int arc = graph.firstArc(i); arc < graph.firstArc(i + 1); arc++) {
                    around += rho[graph.head(arc)];
                }
                rates[i] = -rho[i] + setting.lambda() / 2 * (1 - rho[i]) * around;
            }
        }

        @Override
        public Observables observe(double[] rho) {
            return new Observables()
                    .put(RHO, Arrays.stream(rho).average().orElseThrow())
                    .put(RHO_NODE, rho.clone())
                    .note("half of the contacts fail");
        }
    }

    private static final Workbench WITH_TOYS = new Workbench(Registry.STANDARD
            .with(TheoryMethod.of(
                            Method.named("half", "Half HMF", Look.line(0x123456, Look.DASHED)),
                            Abilities.SIS,
                            HalfByDegree::new)
                    .giving(Goal.STATIONARY, RHO, RHO_K)
                    .giving(Goal.TRAJECTORY, RHO, RHO_K)
                    .followingBranches()
                    .method())
            .with(TheoryMethod.of(
                            Method.named("half-graph", "Half QMF", Look.line(0x654321, Look.DOTTED)),
                            Abilities.SIS.onGraph(),
                            HalfOnGraph::new)
                    .giving(Goal.STATIONARY, RHO, RHO_NODE)
                    .giving(Goal.TRAJECTORY, RHO, RHO_NODE)
                    .method()));

    private static final String REGULAR = " --degrees regular --k 6 ";
    private static final String COMPARISON = "compare --graph star --k 9 --method half,half-graph,hmf --lambda 1,2,4";

    private static Cli run(String line) {
        return Cli.run(line, WITH_TOYS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"half", "half-graph --nodes 20 --simple"})
    void evolvesAlongTheLogisticCurve(String method) {
        Cli cli = run("evolve" + REGULAR + "--lambda 2 --mu 2 --rho0 0.1 --t 0.5 --method " + method);
        double limit = 2.0 / 3;
        assertThat(cli.number(0, "rho")).isCloseTo(limit / (1 + (limit / 0.1 - 1) * Math.exp(-2)), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"half", "half-graph --nodes 20 --simple"})
    void comesToRestOnBothSidesOfTheThreshold(String method) {
        Cli cli = run("stationary" + REGULAR + "--lambda 0.2,0.35,1 --method " + method);
        assertThat(cli.number(0, "rho")).isZero();
        assertThat(cli.number(1, "rho")).isCloseTo(1 - 1 / 1.05, within(1e-9));
        assertThat(cli.number(2, "rho")).isCloseTo(2.0 / 3, within(1e-8));
    }

    @Test
    void hasItsThresholdAsABifurcation() {
        Cli cli = run("bifurcations" + REGULAR + "--between 0.1,1 --method half");
        assertThat(cli.column("kind")).containsExactly("transcritical");
        assertThat(cli.number(0, "lambda")).isCloseTo(1.0 / 3, within(1e-7));
    }

    @Test
    void comesToRestAtTheThresholdAndJustAboveIt() {
        Cli cli = run("stationary --degrees regular --k 4 --lambda 0.5,0.5000005 --method half");
        assertThat(cli.number(0, "rho")).isZero();
        assertThat(cli.number(1, "rho")).isCloseTo(1 - 1 / 1.000001, within(1e-14));
    }

    @Test
    void comesToRestOnAGraphTooLargeForADenseJacobian() {
        Cli cli = run("stationary" + REGULAR + "--lambda 0.2,0.35 --method half-graph --nodes 600 --simple");
        assertThat(cli.number(0, "rho")).isZero();
        assertThat(cli.number(1, "rho")).isCloseTo(1 - 1 / 1.05, within(1e-9));
    }

    @Test
    void isRefusedByNameWhereItDeclaresNoAbility(@TempDir Path folder) throws IOException {
        Path weighted = Files.writeString(folder.resolve("weighted.txt"), "a b 2\nb c 3\nc a 1\n");
        run("stationary --lambda 1 --method half-graph --weights 3 --graph " + weighted)
                .assertRefused("--weights", "--method half-graph", "qmf, pqmf");
        run("stationary" + REGULAR + "--lambda 1 --omega 1 --method half")
                .assertRefused("--method half,", "static", "rna");
        run("stationary" + REGULAR + "--lambda 1 --model sir --method half")
                .assertRefused("--method half ", "sis", "rna");
        run("stationary" + REGULAR + "--lambda 1 --by-node --method half")
                .assertRefused("--method half;", "half-graph");
    }

    @Test
    void itsNotesReachTheUser() {
        for (String question : List.of("stationary", "evolve --t 1,2")) {
            assertThat(run(question + " --graph star --k 4 --lambda 2 --method half-graph")
                            .err())
                    .containsOnlyOnce("half of the contacts fail");
        }
    }

    @Test
    void givesTheRowsThatItObserves() {
        // On a star the leaves and the hub each obey ρ/(1 − ρ) = λ/2 times the sum over their neighbours.
        Cli nodes = run("stationary --graph star --k 4 --lambda 2 --method half-graph --by-node");
        assertThat(nodes.number(0, "rho_node")).isCloseTo(3.0 / 5, within(1e-8));
        assertThat(nodes.number(1, "rho_node")).isCloseTo(3.0 / 8, within(1e-8));
        assertThat(run("evolve" + REGULAR + "--lambda 0 --rho0 0.5 --t 1 --method half --by-degree")
                        .number(0, "rho_k"))
                .isCloseTo(0.5 / Math.E, within(1e-6));
    }

    @Test
    void isComparedListedAndTypeset() {
        Cli cli = run(COMPARISON);
        assertThat(cli.number(1, "half")).isCloseTo(cli.number(0, "hmf"), within(1e-8));
        assertThat(run(COMPARISON + " --format tex").out()).contains("Half\\ HMF", "Half\\ QMF");
        assertThat(run("methods").column("method")).contains("half", "half-graph");
    }

    @Test
    void isPlottedWithItsOwnLook(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("toys.svg");
        assertThat(run(COMPARISON + " --plot " + plot).exit()).isZero();
        assertThat(Files.readString(plot)).contains("rgb(18,52,86)", "rgb(101,67,33)");
    }
}
