package org.sisnet.simulation.internal.outbreak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.ModelText;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.network.Graph;
import org.sisnet.network.Graphs;
import org.sisnet.simulation.OutbreakSampler;

class OutbreakEngineTest {
    /** A triangle with a tail, a repeated edge and a loop. */
    private static final int[] ENDS = {0, 1, 1, 2, 2, 0, 2, 3, 0, 1, 3, 3};

    private static final double[] WEIGHTS = {0.3, 2.2, 0.7, 1.4, 0.2, 0.9};
    private static final int NODES = 4;
    private static final int SOURCE = 1;
    private static final int RUNS = 40_000;
    private static final String SIR = "S -> I : 0.9 * I; I -> R : 1";
    private static final String STAGES =
            "S -> E : 0.7 * (I + 2 * A); S -> A : 0.3 * (I + 2 * A); E -> I : 1; E -> R : 0.4;"
                    + " I -> A : 0.8; I -> R : 1; A -> R : 2.5";

    private static ContagionModel model(String lines) {
        return ModelText.parse(lines.replace(';', '\n')).with(Map.of());
    }

    /** Reads the chances of states, written as in {@code S=0.7 R=0.3}. */
    private static double[] chances(ContagionModel model, String text) {
        double[] chances = new double[model.states().size()];
        for (String item : text.split(" ", -1)) {
            chances[model.state(item.substring(0, item.indexOf('=')))] =
                    Double.parseDouble(item.substring(item.indexOf('=') + 1));
        }
        return chances;
    }

    private static double[] weights(boolean weighted) {
        return weighted ? WEIGHTS : new double[] {1, 1, 1, 1, 1, 1};
    }

    private static Graph graph(boolean weighted) {
        return weighted ? Graph.weighted(NODES, ENDS, WEIGHTS) : Graph.of(NODES, ENDS);
    }

    private static void assertFollows(IntSupplier sizes, double[] exact) {
        double[] found = new double[exact.length];
        for (int run = 0; run < RUNS; run++) {
            found[sizes.getAsInt()]++;
        }
        for (int size = 0; size < exact.length; size++) {
            double error = Math.sqrt(exact[size] * Math.abs(1 - exact[size]) / RUNS);
            assertThat(found[size] / RUNS).as("size %d", size).isCloseTo(exact[size], within(4.5 * error + 1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ContactSearch | " + SIR + " | I | S=1 | I=1 | false | 0",
                "ContactSearch | " + SIR + " | I | S=0.7 R=0.3 | I=1 | true | 0",
                "ContactSearch | " + SIR + " | I | S=1 | I=1 | false | Infinity",
                "ContactSearch | " + STAGES + " | E I A | S=1 | I=1 | true | 0",
                "ContactSearch | S -> I : 0.5 * I + 0.1 * C; I -> R : 1; I -> C : 0.3 | I C | S=1 | I=1 | false | 0",
                "LocalOutbreak | " + SIR + "; S -> V : 0.6 | I | S=1 | I=1 | false | 0",
                "LocalOutbreak | " + SIR + "; S -> V : 0.6; V -> S : 1 | I | S=0.8 V=0.2 | I=1 | true | 0",
                "LocalOutbreak | S -> I : 1.2 * I; I -> R : I + R | I | S=1 | I=1 | true | 0",
                "LocalOutbreak | S -> I : 2 * I ^ 2 / k; I -> R : 0.2 + 0.5 * S | I | S=1 | I=1 | false | 0",
                "LocalOutbreak | S -> I : I; I -> R : 0.2 + 0.5 * S + R | I | S=0.7 R=0.3 | I=1 | true | 0",
                "LocalOutbreak | S -> I : I; I -> L : 2; L -> I : 1; L -> R : 1 | I L | S=1 | I=1 | false | 0",
                "LocalOutbreak | S -> I : 2 * (I + J); A -> J : 0.5 * (I + J); I -> R : 1; J -> Q : 2 | I J | S=0.4 A=0.6 | I=0.4 J=0.6 | false | 0",
                "WholeGraphOutbreak | " + SIR + "; S -> V : 0.2 + 0.8 * V | I | S=1 | I=1 | true | 0",
                "WholeGraphOutbreak | " + SIR + " | I | S=1 | I=1 | false | 1.5"
            })
    void sizesFollowTheExactChain(ArgumentsAccessor row) {
        ContagionModel model = model(row.getString(1));
        double[] ofOthers = chances(model, row.getString(3));
        double[] ofSource = chances(model, row.getString(4));
        List<Integer> infected = IntStream.range(0, ofSource.length)
                .filter(state -> ofSource[state] > 0)
                .boxed()
                .toList();
        boolean weighted = row.getBoolean(5);
        double omega = row.getDouble(6);
        var engine = OutbreakEngine.of(new OutbreakModel(model, infected, ofOthers), graph(weighted), omega, 7);

        assertThat(engine.getClass().getSimpleName()).isEqualTo(row.getString(0));
        assertFollows(
                () -> engine.size(SOURCE),
                new ExactSizes(model, row.getString(2), weights(weighted), omega)
                        .from(NODES, ENDS, SOURCE, ofSource, ofOthers));
    }

    private static OutbreakModel staged(double lambda, String background) {
        ContagionModel model = model(STAGES.replace("(I", lambda + " * (I"));
        return new OutbreakModel(model, List.of(model.infected()), chances(model, background));
    }

    @ParameterizedTest
    @CsvSource({"false, S=1", "true, S=0.8 R=0.2"})
    void coupledSizesFollowTheExactChainAtEachRate(boolean weighted, String background) {
        double[] lambdas = {0, 0.3, 0.8, 2};
        var search =
                new CoupledSearch(InfectionCourse.of(staged(1, background)).orElseThrow(), graph(weighted), lambdas, 3);
        int[] sizes = new int[lambdas.length];
        for (int level = 0; level < lambdas.length; level++) {
            int own = level;
            ContagionModel model = staged(lambdas[level], background).model();
            assertFollows(
                    () -> {
                        search.sizes(SOURCE, sizes);
                        return sizes[own];
                    },
                    new ExactSizes(model, "E I A", weights(weighted), 0)
                            .from(NODES, ENDS, SOURCE, chances(model, "I=1"), chances(model, background)));
        }
    }

    @Test
    void aCoupledSizeDoesNotDependOnTheOtherRates() {
        var random = new SplittableRandom(5);
        InfectionCourse course = InfectionCourse.of(staged(1, "S=0.9 R=0.1")).orElseThrow();
        for (int trial = 0; trial < 30; trial++) {
            Graph graph = Graphs.erdosRenyi(200, random.nextDouble(1, 8), trial);
            double[] lambdas =
                    random.doubles(random.nextInt(1, 40), 0, 2).sorted().toArray();
            int level = random.nextInt(lambdas.length);
            var all = new CoupledSearch(course, graph, lambdas, trial);
            var one = new CoupledSearch(course, graph, new double[] {lambdas[level]}, trial);
            int[] sizes = new int[lambdas.length];
            int[] alone = new int[1];
            for (int source = 0; source < 20; source++) {
                all.sizes(source, sizes);
                one.sizes(source, alone);
                assertThat(sizes).isSorted();
                assertThat(sizes[level]).isEqualTo(alone[0]);
            }
        }
    }

    @Test
    void theLibrarySamplesFromAnyNodeAndRefusesAModelThatGoesOn() {
        ContagionModel sir = model(SIR);
        var exact = new ExactSizes(sir, "I", weights(false), 0);
        double[] mixed = new double[NODES + 1];
        for (int source = 0; source < NODES; source++) {
            double[] own = exact.from(NODES, ENDS, source, chances(sir, "I=1"), chances(sir, "S=1"));
            Arrays.setAll(mixed, size -> mixed[size] + own[size] / NODES);
        }
        var sampler = new OutbreakSampler(sir, graph(false), 1);

        assertFollows(sampler::nextSize, mixed);
        assertThatThrownBy(() -> sampler.nextSize(NODES)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> new OutbreakSampler(model(SIR + "; R -> S : 1"), graph(false), 1))
                .hasMessageContaining("a model that ends");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "8, 4", "9, 5", "1000, 100", "1001, 101", "1000000, 10000", "999999, 10000"})
    void theUsualCutIsTheLeastWholeNumberFromTheTwoThirdsPowerOn(int nodes, int cut) {
        assertThat(SizeSums.usualCut(nodes)).isEqualTo(cut);
    }
}
