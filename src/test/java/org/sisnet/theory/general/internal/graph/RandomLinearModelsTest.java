package org.sisnet.theory.general.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sisnet.theory.general.internal.graph.GraphSettings.NODES;
import static org.sisnet.theory.general.internal.graph.GraphSettings.byNode;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sisnet.model.ModelText;
import org.sisnet.network.Graph;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Start;

/** Holds the solvers to long, tight integration of the plain equations, on random small models and graphs. */
class RandomLinearModelsTest {
    /** Each # becomes a random rate. The second state is the invader. */
    private static final List<String> EPIDEMICS = List.of(
            "S -> I : lambda * I; I -> R : #; R -> S : #",
            "S -> I : lambda * I; I -> R : # / (1 + k); I -> S : #",
            "S -> I : lambda * (I + # * J); I -> J : #; J -> R : # * (1 + k); I -> R : #",
            "S -> I : lambda * I / (1 + k); I -> R : #",
            "S -> I : lambda * I; I -> R : #; R -> I : 0.3 * lambda * I; R -> S : #",
            "S -> I : lambda * I; I -> S : #; S -> V : #; V -> S : #",
            "S -> I : lambda * I; I -> R : # + # * (I + R); R -> S : #",
            "S -> I : lambda * I; I -> S : # + # * S",
            "S -> I : lambda * I; I -> S : #; S -> B : # * B; B -> S : #");

    /** A longer search takes {@code -Dlinear.seeds=1000}. */
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("linear.seeds", 18));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyLinearModelFollowsItsEquations(int seed) {
        var random = new SplittableRandom(seed);
        String model = withRates(seed % 2 == 0 ? anyModel(random) : EPIDEMICS.get(seed / 2 % EPIDEMICS.size()), random);
        Graph graph = graph(random);
        int states = ModelText.parse(model.replace(';', '\n')).states().size();
        Setting setting = GraphSettings.setting(graph, model, random.nextDouble(0.2, 3), start(graph, states, random));
        for (LinearModelTheory theory : LinearModelTheory.values()) {
            String what = theory + " of " + model;
            var plain = new PlainEquations(setting, theory);
            var course = theory.trajectory(setting, NODES, new double[] {0.5, 6});
            assertClose(what, byNode(course.apply(0), states), plain.at(0.5), 2e-7);
            assertClose(what, byNode(course.apply(1), states), plain.at(6), 2e-7);
            double[] late = plain.at(150);
            double[] later = plain.at(300);
            if (IntStream.range(0, late.length).allMatch(at -> Math.abs(late[at] - later[at]) < 1e-9)) {
                assertClose(what, byNode(theory.stationary(setting, NODES), states), later, 2e-8);
            }
        }
    }

    /** A tiny seed, added to the residents' start, shrinks a little below the threshold and grows a little above. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aSeedGrowsOnlyAboveTheThreshold(int seed) {
        var random = new SplittableRandom(seed);
        String model = withRates(EPIDEMICS.get(seed % EPIDEMICS.size()), random);
        Graph graph = graph(random);
        double[] fractions =
                new double[ModelText.parse(model.replace(';', '\n')).states().size()];
        fractions[0] = model.contains("B") ? 0.5 : 1;
        fractions[fractions.length - 1] += 1 - fractions[0];
        Setting residents = GraphSettings.setting(graph, model, Double.NaN, fractions);
        fractions[1] = 1e-60;
        for (LinearModelTheory theory : LinearModelTheory.values()) {
            double critical = theory.threshold(residents, NODES).value(Observable.LAMBDA_C);
            double[] tried =
                    Double.isFinite(critical) ? new double[] {0.98 * critical, 1.02 * critical} : new double[] {5};
            for (double lambda : tried) {
                var plain = new PlainEquations(residents.withLambda(lambda).withStart(Start.random(fractions)), theory);
                double step = 0.1 / (3 + lambda);
                double before = largestInfected(plain.roughlyAt(40, step), fractions.length);
                double after = largestInfected(plain.roughlyAt(50, step), fractions.length);
                assertThat(after > before)
                        .as("%s of %s at %s", theory, model, lambda)
                        .isEqualTo(lambda > critical);
            }
        }
    }

    private static double largestInfected(double[] byNode, int states) {
        return IntStream.range(0, byNode.length / states)
                .mapToDouble(node -> byNode[node * states + 1])
                .max()
                .orElseThrow();
    }

    private static void assertClose(String what, double[] found, double[] expected, double tolerance) {
        for (int at = 0; at < expected.length; at++) {
            assertThat(found[at]).as(what).isCloseTo(expected[at], within(tolerance * expected[at] + 1e-10));
        }
    }

    private static String anyModel(SplittableRandom random) {
        int states = random.nextInt(2, 5);
        var lines = new StringJoiner(";").add("A -> B : lambda * " + (char) ('A' + random.nextInt(2)));
        for (int line = 1; line < states + 1; line++) {
            int to = line < states - 1 ? line + 1 : random.nextInt(states);
            int from = line < states - 1 ? random.nextInt(to) : (to + random.nextInt(1, states)) % states;
            char cause = (char) ('A' + random.nextInt(states));
            String rate = List.of("#", "#", "# * X", "# * X", "# * (k - X)", "# * X / (1 + k)")
                    .get(random.nextInt(6));
            lines.add((char) ('A' + from) + " -> " + (char) ('A' + to) + " : " + rate.replace('X', cause));
        }
        return lines.toString();
    }

    private static String withRates(String model, SplittableRandom random) {
        String filled = model;
        while (filled.contains("#")) {
            filled = filled.replaceFirst("#", String.format(Locale.ROOT, "%.2f", random.nextDouble(0.3, 2)));
        }
        return filled;
    }

    /** It may have loops, repeated edges, weights, isolated nodes and several components. */
    private static Graph graph(SplittableRandom random) {
        int nodes = random.nextInt(4, 9);
        int edges = random.nextInt(3, 12);
        int[] ends = random.ints(2L * edges, 0, nodes).toArray();
        return random.nextBoolean()
                ? Graph.of(nodes, ends)
                : Graph.weighted(nodes, ends, random.doubles(edges, 0.3, 2).toArray());
    }

    private static Start start(Graph graph, int states, SplittableRandom random) {
        double[] fractions = new double[states];
        Arrays.setAll(fractions, state -> state > 0 && random.nextInt(3) > 0 ? random.nextDouble(0.3) : 0);
        fractions[0] = 1 - Arrays.stream(fractions).sum();
        Start start = Start.random(fractions);
        for (int placed = random.nextInt(3); placed > 0; placed--) {
            start = start.placing(new int[] {random.nextInt(graph.nodes())}, random.nextInt(1, states), graph.nodes());
        }
        return start;
    }
}
