package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Wanted;

/**
 * Turns the probabilities of the nodes into what is reported. For one state, a <em>reading</em> is an array that holds
 * the sum over the nodes, then the sum for each wanted degree, and then each node's own value if that is wanted.
 */
final class NodeAverages {
    private final Graph graph;
    private final Wanted wanted;
    private final int states;
    private final Map<Integer, Integer> places = new HashMap<>();
    private final int[] counts;

    NodeAverages(Graph graph, Wanted wanted, int states) {
        this.graph = graph;
        this.wanted = wanted;
        this.states = states;
        Arrays.stream(wanted.degrees()).forEach(k -> places.putIfAbsent(k, places.size() + 1));
        counts = new int[places.size() + 1];
        IntStream.range(0, graph.nodes()).forEach(node -> counts[place(node)]++);
        places.forEach((k, place) -> {
            if (counts[place] == 0) {
                throw new InputException("degree " + k + " does not occur in this network");
            }
        });
    }

    /** The place of a node's degree in a reading; 0 if the degree is not wanted. */
    private int place(int node) {
        return places.isEmpty() ? 0 : places.getOrDefault(graph.degree(node), 0);
    }

    /** Readings of the whole graph, one for each state, to which those of its components can be added. */
    double[][] empty() {
        return new double[states][counts.length + (wanted.nodes() ? graph.nodes() : 0)];
    }

    /** The reading of one state in a component. */
    double[] read(GraphPart part, double[] probabilities, int state) {
        double[] reading = new double[counts.length + (wanted.nodes() ? part.size() : 0)];
        for (int node = 0; node < part.size(); node++) {
            double value = probabilities[node * states + state];
            int place = place(part.nodes[node]);
            reading[0] += value;
            reading[place] += place == 0 ? 0 : value;
            if (wanted.nodes()) {
                reading[counts.length + node] = value;
            }
        }
        return reading;
    }

    /** Adds a component's reading to that of the whole graph, once for each copy of the component. */
    void add(double[] reading, List<int[]> copies, double[] whole) {
        for (int place = 0; place < counts.length; place++) {
            whole[place] += copies.size() * reading[place];
        }
        for (int[] nodes : wanted.nodes() ? copies : List.<int[]>of()) {
            for (int node = 0; node < nodes.length; node++) {
                whole[counts.length + nodes[node]] = reading[counts.length + node];
            }
        }
    }

    Observables report(double[][] whole) {
        Observables seen = new Observables();
        for (int state = 0; state < states; state++) {
            double[] reading = whole[state];
            double[] byDegree = Arrays.stream(wanted.degrees())
                    .map(k -> places.getOrDefault(k, 0))
                    .mapToDouble(place -> probability(reading[place] / counts[place]))
                    .toArray();
            double[] byNode = Arrays.stream(reading, counts.length, reading.length)
                    .map(NodeAverages::probability)
                    .toArray();
            seen.putState(Observable.RHO, state, probability(reading[0] / graph.nodes()))
                    .putState(Observable.RHO_K, state, byDegree)
                    .putState(Observable.RHO_NODE, state, byNode);
        }
        return seen;
    }

    private static double probability(double value) {
        return value < ProbabilityKinds.UNDERFLOW ? 0 : Math.min(value, 1);
    }
}
