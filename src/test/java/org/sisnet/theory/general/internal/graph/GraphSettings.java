package org.sisnet.theory.general.internal.graph;

import java.util.Map;
import java.util.stream.IntStream;
import org.sisnet.model.ModelText;
import org.sisnet.network.Graph;
import org.sisnet.theory.internal.core.GivenNetwork;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Rates;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Start;
import org.sisnet.theory.internal.core.Wanted;

/** Builds the settings of these tests. A model is written with semicolons between its lines. */
final class GraphSettings {
    static final Wanted NODES = new Wanted(new int[0], false, true, 1e-7);
    static final String SIS = "S -> I : lambda * I; I -> S : 1";
    static final String SIR = "S -> I : lambda * I; I -> R : 1";

    private GraphSettings() {}

    static Setting setting(Graph graph, String model, double lambda, Start start) {
        ModelText text = ModelText.parse(model.replace(';', '\n'));
        return new Setting(
                new GivenNetwork(graph),
                rate -> text.with(text.parameters().isEmpty() ? Map.of() : Map.of("lambda", rate)),
                new Rates(lambda, 0),
                start);
    }

    static Setting setting(Graph graph, String model, double lambda, double... fractions) {
        return setting(graph, model, lambda, Start.random(fractions));
    }

    /** A ring in which each node is linked to those at the given distances. */
    static Graph circulant(int nodes, int... distances) {
        return Graph.of(
                nodes,
                IntStream.range(0, nodes)
                        .flatMap(i -> IntStream.of(distances).flatMap(d -> IntStream.of(i, (i + d) % nodes)))
                        .toArray());
    }

    static Graph binaryTree(int nodes) {
        return Graph.of(
                nodes,
                IntStream.range(1, nodes)
                        .flatMap(i -> IntStream.of(i, (i - 1) / 2))
                        .toArray());
    }

    static double rho(Observables seen, int state) {
        return seen.ofState(Observable.RHO, state)[0];
    }

    /** Every node's probabilities, at {@code node * states + state}. */
    static double[] byNode(Observables seen, int states) {
        return IntStream.range(0, states * seen.ofState(Observable.RHO_NODE, 0).length)
                .mapToDouble(at -> seen.ofState(Observable.RHO_NODE, at % states)[at / states])
                .toArray();
    }
}
