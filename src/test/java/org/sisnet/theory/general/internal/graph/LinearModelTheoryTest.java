package org.sisnet.theory.general.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sisnet.theory.general.internal.graph.GraphSettings.NODES;
import static org.sisnet.theory.general.internal.graph.GraphSettings.SIR;
import static org.sisnet.theory.general.internal.graph.GraphSettings.SIS;
import static org.sisnet.theory.general.internal.graph.GraphSettings.binaryTree;
import static org.sisnet.theory.general.internal.graph.GraphSettings.circulant;
import static org.sisnet.theory.general.internal.graph.GraphSettings.rho;
import static org.sisnet.theory.general.internal.graph.GraphSettings.setting;
import static org.sisnet.theory.general.internal.graph.LinearModelTheory.PQMF;
import static org.sisnet.theory.general.internal.graph.LinearModelTheory.QMF;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.theory.graph.internal.PqmfTheory;
import org.sisnet.theory.graph.internal.QmfTheory;
import org.sisnet.theory.internal.core.GivenNetwork;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Start;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Wanted;

/** Holds QMF and PQMF of general models to values that come from elsewhere. */
class LinearModelTheoryTest {
    private static final Graph FOUR_REGULAR = circulant(9, 1, 2);
    private static final int[] SIX_NODES = {0, 1, 0, 2, 1, 2, 2, 3, 3, 4, 1, 4, 4, 5};
    private static final String STRAINS = "S -> A : lambda * A; S -> B : 0.5 * B; A -> S : 1; B -> S : 1";
    private static final String AGES =
            "Sc -> Ic : 2 * lambda * I; Sa -> Ia : lambda * I; Ic -> Sc : 1; Ia -> Sa : 1; I = Ic + Ia";

    private static String sirs(double waning) {
        return SIR + "; R -> S : " + waning;
    }

    private static double threshold(Theory theory, Graph graph, String model, double... residents) {
        return theory.threshold(setting(graph, model, Double.NaN, residents), NODES)
                .value(Observable.LAMBDA_C);
    }

    private static void assertRelative(double found, double expected, double tolerance) {
        assertThat(found).isCloseTo(expected, within(tolerance * expected));
    }

    /** The graph has loops, repeated edges and several components. */
    @ParameterizedTest
    @CsvSource({"QMF, false", "QMF, true", "PQMF, false", "PQMF, true"})
    void sisAsAGeneralModelEqualsTheTunedSolvers(LinearModelTheory theory, boolean weighted) {
        var random = new SplittableRandom(3);
        int[] ends = random.doubles(160).mapToInt(x -> (int) (60 * x * x)).toArray();
        Graph graph =
                weighted ? Graph.weighted(60, ends, random.doubles(80, 0.1, 3).toArray()) : Graph.of(60, ends);
        Theory tuned = theory == QMF ? new QmfTheory() : new PqmfTheory();
        Setting sis = Setting.sis(new GivenNetwork(graph), 0.6, 0, 0.05);
        var wanted = new Wanted(new int[] {2, 1}, false, true, 1e-7);
        assertRelative(
                threshold(theory, graph, SIS, 1, 0),
                tuned.threshold(sis, wanted).value(Observable.LAMBDA_C),
                1e-10);
        assertSame(theory.stationary(sis, wanted), tuned.stationary(sis, wanted), 1e-9);
        assertSame(theory.stationaryAbove(sis, wanted, 1e-6), tuned.stationaryAbove(sis, wanted, 1e-6), 1e-8);
        double[] times = {3};
        assertSame(
                theory.trajectory(sis, wanted, times).apply(0),
                tuned.trajectory(sis, wanted, times).apply(0),
                2e-7);
    }

    private static void assertSame(Observables general, Observables tuned, double tolerance) {
        for (Observable what : new Observable[] {Observable.RHO, Observable.RHO_K, Observable.RHO_NODE}) {
            double[] expected = tuned.values(what);
            assertThat(general.ofState(what, 1)).hasSameSizeAs(expected);
            IntStream.range(0, expected.length)
                    .forEach(i -> assertRelative(general.ofState(what, 1)[i], expected[i], tolerance));
        }
    }

    /** The values are those of the Markov chain of all 3⁷ states, from SciPy's matrix exponential. */
    @Test
    void pqmfOfSirIsExactOnATree() {
        Setting setting =
                setting(binaryTree(7), SIR, 1.3, Start.random(0.9, 0.1, 0).placing(new int[] {3}, 1, 7));
        double[] early = {
            0.347924444012,
            0.526247592597,
            0.271475603557,
            0.864664716763,
            0.302720167275,
            0.185175631819,
            0.185175631819
        };
        double[] last = {
            0.485984294037, 0.672789361915, 0.389450440885, 1, 0.432273326571, 0.279505336891, 0.279505336891
        };
        var course = PQMF.trajectory(setting, NODES, new double[] {2, 1e6});
        assertThat(course.apply(0).ofState(Observable.RHO_NODE, 2)).containsExactly(early, within(1e-8));
        assertThat(course.apply(1).ofState(Observable.RHO_NODE, 2)).containsExactly(last, within(1e-8));
        assertThat(rho(course.apply(1), 1)).isZero();
        assertThat(PQMF.stationary(setting, NODES).ofState(Observable.RHO_NODE, 2))
                .containsExactly(last, within(1e-11));
    }

    /** The values come from a dense implementation of the same equations in Python. */
    @ParameterizedTest
    @CsvSource({"QMF, 0.256070918537, 0.264456589671", "PQMF, 0.530387376864, 0.154289844195"})
    void seirsWithWeightsFromOneNode(LinearModelTheory theory, double susceptible, double infected) {
        Graph graph = Graph.weighted(6, SIX_NODES, new double[] {1, 0.5, 2, 1.5, 1, 0.7, 1.2});
        Start start = Start.random(1, 0, 0, 0).placing(new int[] {0}, 2, 6);
        Observables seen = theory.trajectory(
                        setting(graph, "S -> E : lambda * I; E -> I : 2; I -> R : 1; R -> S : 0.5", 1.4, start),
                        NODES,
                        new double[] {3})
                .apply(0);
        assertRelative(rho(seen, 0), susceptible, 1e-7);
        assertRelative(rho(seen, 2), infected, 1e-7);
    }

    /** A stage that lasts 10⁻⁹ changes nothing visible, and no explicit method could step through it. */
    @ParameterizedTest
    @EnumSource
    void aVeryShortStageIsSkipped(LinearModelTheory theory) {
        Graph graph = Graph.of(6, SIX_NODES);
        Setting seir = setting(graph, "S -> E : lambda * I; E -> I : 1e9; I -> R : 1", 1.5, 0.9, 0, 0.1, 0);
        double[] sir = new PlainEquations(setting(graph, SIR, 1.5, 0.9, 0.1, 0), theory).at(4);
        double[] infected =
                theory.trajectory(seir, NODES, new double[] {4}).apply(0).ofState(Observable.RHO_NODE, 2);
        IntStream.range(0, 6).forEach(node -> assertRelative(infected[node], sir[3 * node + 1], 1e-7));
    }

    /** On a regular graph QMF is the well-mixed model, whose values come from integrating its logarithms in SciPy. */
    @Test
    void aDeepTroughKeepsItsDigitsOrFails() {
        var course =
                QMF.trajectory(setting(FOUR_REGULAR, sirs(0.001), 1, 0.99, 0.01, 0), NODES, new double[] {400, 1000});
        assertRelative(rho(course.apply(0), 1), 9.53109820148436e-43, 1e-6);
        assertRelative(rho(course.apply(1), 0), 0.245256590794171, 1e-6);
        var deeper = QMF.trajectory(
                setting(circulant(3, 1), sirs(1e-5), 2, 0.99, 0.01, 0), Wanted.AVERAGES, new double[] {1e5});
        assertThatThrownBy(() -> deeper.apply(0))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("grow again");
    }

    /** At rest in QMF, λkS = 1 and I = αR. */
    @ParameterizedTest
    @CsvSource({"0.25000025, 0.001", "0.251, 0.01", "3, 1e-6"})
    void sirsAtRestOnARegularGraph(double lambda, double waning) {
        Observables seen = QMF.stationary(setting(FOUR_REGULAR, sirs(waning), lambda, 0.5, 0.5, 0), NODES);
        assertRelative(rho(seen, 1), (4 * lambda - 1) / (4 * lambda) * waning / (1 + waning), 1e-8);
        assertThat(seen.labels()).containsEntry(Observable.STABLE, true);
    }

    /** The dense Jacobian of the pair equations of a 3-regular graph, at λ = 5, has a Hopf point at α = 0.081304. */
    @Test
    void anEndemicStateThatOscillatesIsRefused() {
        Graph petersen =
                Graph.of(10, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 0, 5, 1, 6, 2, 7, 3, 8, 4, 9, 5, 7, 7, 9, 9, 6, 6, 8, 8, 5);
        Observables calm = PQMF.stationary(setting(petersen, sirs(1.01 * 0.08130399876684306), 5, 0.9, 0.1, 0), NODES);
        assertRelative(rho(calm, 1), 0.04422008069770424, 1e-8);
        assertThatThrownBy(() -> PQMF.stationary(setting(petersen, sirs(0.0805), 5, 0.9, 0.1, 0), NODES))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("oscillating");
    }

    /** On a 3-regular graph u = s[1 − (1 − Tρ0 − Tu)²], which is quadratic. */
    @ParameterizedTest
    @CsvSource({"2, 0.01", "1.000002, 1e-20", "0.5, 1e-30"})
    void theFinalSizeOnARegularGraph(double lambda, double rho0) {
        double t = lambda / (1 + lambda);
        double a = t * (1 - rho0);
        double b = (1 - lambda) / (1 + lambda) + 2 * t * rho0;
        double root = Math.sqrt(b * b + 4 * a * t * rho0);
        double hit = b > 0 ? 2 * t * rho0 / (b + root) : (root - b) / (2 * a);
        Graph complete = Graph.of(4, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3);
        Observables seen = PQMF.stationary(setting(complete, SIR, lambda, 1 - rho0, rho0, 0), NODES);
        assertRelative(rho(seen, 2), rho0 - (1 - rho0) * Math.expm1(3 * Math.log1p(-hit)), 1e-8);
    }

    /** Node 0 is the seed, and the immune node 1 shields a clique that an epidemic could invade. */
    @ParameterizedTest
    @EnumSource
    void whatNoSeedReachesIsSparedAndUnstable(LinearModelTheory theory) {
        Graph graph = Graph.of(6, 0, 1, 1, 2, 2, 3, 2, 4, 2, 5, 3, 4, 3, 5, 4, 5);
        Start start = Start.random(1, 0, 0).placing(new int[] {0}, 1, 6).placing(new int[] {1}, 2, 6);
        for (String model : new String[] {SIR, SIS + "; R -> I : 0", SIR + "; I -> S : 0.1"}) {
            Observables seen = theory.stationary(setting(graph, model, 5, start), NODES);
            assertThat(seen.ofState(Observable.RHO_NODE, 0)).endsWith(1, 1, 1, 1);
            assertThat(seen.labels()).containsEntry(Observable.STABLE, false);
            assertThat(theory.stationary(setting(graph, model, 0.1, start), NODES)
                            .labels())
                    .containsEntry(Observable.STABLE, true);
        }
    }

    /** In QMF the stronger strain excludes the other, however slowly, and then rests at 1 − 1/(λk). */
    @ParameterizedTest
    @CsvSource({"0.5001, 1, 0.5001", "0.4999, 2, 0.5"})
    void theStrongerStrainWins(double lambda, int winner, double rate) {
        Observables seen = QMF.stationary(setting(circulant(5, 1, 2), STRAINS, lambda, 0.8, 0.1, 0.1), NODES);
        assertRelative(rho(seen, winner), 1 - 1 / (4 * rate), 1e-8);
        assertThat(rho(seen, 3 - winner)).isZero();
    }

    /** The equations are symmetric in the three states, and the noise of long explicit steps must not hide their end. */
    @Test
    void aCycleOfThreeStatesSettlesAtEqualShares() {
        String cycle = "A -> B : lambda * B; B -> C : C; C -> A : A";
        Graph star = Graph.of(6, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 1, 2);
        assertRelative(rho(QMF.stationary(setting(star, cycle, 1, 0.7, 0.2, 0.1), NODES), 0), 1.0 / 3, 1e-8);
    }

    @Test
    void aThresholdNamesATypeThatTheStartLacks() {
        assertThat(PQMF.threshold(setting(FOUR_REGULAR, AGES, Double.NaN, 1, 0, 0, 0), NODES)
                        .notes())
                .singleElement()
                .asString()
                .contains("--start Sa");
    }

    /** The SIRS threshold of PQMF is (1 + α)/(k − 2 + α(k − 1)) (Joo and Lebowitz 2004), and that of SIR its limit. */
    @Test
    void thresholdsOnRegularGraphs() {
        assertRelative(threshold(PQMF, FOUR_REGULAR, sirs(0.1), 1, 0, 0), 1.1 / 2.3, 1e-10);
        assertRelative(threshold(QMF, FOUR_REGULAR, sirs(0.1), 1, 0, 0), 0.25, 1e-10);
        Graph six = circulant(9, 1, 2, 3);
        assertRelative(threshold(PQMF, six, SIR, 0.6, 0, 0.4), 0.5, 1e-10);
        assertRelative(threshold(QMF, six, AGES, 0.3, 0, 0.7, 0), 1 / (6 * 1.3), 1e-10);
        assertRelative(threshold(QMF, six, STRAINS, 0.9, 0, 0.1), 0.5, 1e-9);
        assertRelative(threshold(QMF, six, STRAINS, 1, 0, 0), 1.0 / 6, 1e-10);
    }

    /** NumPy's largest eigenvalue of the non-backtracking matrix gives the value. */
    @Test
    void theThresholdOfSirByPqmf() {
        assertRelative(threshold(PQMF, Graph.of(6, SIX_NODES), SIR, 1, 0, 0), 2.358189002936268, 1e-10);
    }

    @Test
    void thresholdsThatAreZeroOrInfinite() {
        String si = "S -> I : lambda * I";
        assertThat(threshold(PQMF, binaryTree(255), SIR, 1, 0, 0)).isInfinite();
        assertThat(threshold(PQMF, circulant(50, 1), SIR, 1, 0, 0)).isInfinite();
        assertThat(threshold(PQMF, Graph.of(7, 0, 1, 1, 2, 2, 0, 0, 3, 3, 4, 3, 5, 5, 6), SIR, 1, 0, 0))
                .isInfinite();
        assertThat(threshold(PQMF, binaryTree(15), si, 1, 0)).isInfinite();
        assertThat(threshold(QMF, Graph.of(2, 0, 0), SIR, 1, 0, 0)).isInfinite();
        assertThat(threshold(PQMF, FOUR_REGULAR, si, 1, 0)).isZero();
        assertThat(threshold(QMF, binaryTree(15), si, 1, 0)).isZero();
        assertThatThrownBy(() -> threshold(QMF, FOUR_REGULAR, SIS + "; S -> I : 0.01", 1, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no threshold");
    }

    /** An immune node joins a clique of four to one of five, and the larger one alone sets the threshold. */
    @Test
    void placedImmuneNodesSplitAComponent() {
        Graph graph = Graph.of(
                10, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3, 3, 4, 4, 5, 5, 6, 5, 7, 5, 8, 5, 9, 6, 7, 6, 8, 6, 9, 7, 8, 7,
                9, 8, 9);
        Setting setting = setting(graph, SIR, Double.NaN, Start.random(1, 0, 0).placing(new int[] {4}, 2, 10));
        assertRelative(QMF.threshold(setting, NODES).value(Observable.LAMBDA_C), 0.25, 1e-10);
        assertRelative(PQMF.threshold(setting, NODES).value(Observable.LAMBDA_C), 0.5, 1e-10);
    }

    @Test
    void aDistanceAboveTheThresholdKeepsTheTypesOfTheSeeds() {
        Observables seen = QMF.stationaryAbove(setting(FOUR_REGULAR, AGES, Double.NaN, 0.2, 0.1, 0.4, 0.3), NODES, 0.5);
        assertRelative(seen.value(Observable.LAMBDA), 1.5 / (4 * 1.3), 1e-10);
        assertRelative(rho(seen, 2) + rho(seen, 3), 0.7, 1e-12);
    }
}
