package org.sisnet.theory.general.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sisnet.network.Graph;
import org.sisnet.network.internal.ComponentLabels;
import org.sisnet.theory.internal.core.Start;

/**
 * Some nodes of a graph, numbered from 0, with all their edges apart from loops. Edge e has the two <em>ends</em> 2e
 * and 2e + 1. An end belongs to one node, and has the weight with which the node at the other end acts on that one. No
 * equation assumes that the two weights of an edge are equal.
 */
final class GraphPart {
    /** Components of up to this many nodes are compared, so that equal ones are solved only once. */
    private static final int LARGEST_COMPARED = 8;

    final Graph graph;

    /** The number that each node has in the whole graph. */
    final int[] nodes;

    /** The ends of node i are {@code ends[first[i]]} to {@code ends[first[i + 1] - 1]}. */
    final int[] first;

    final int[] ends;

    /** The node that each end belongs to. */
    final int[] owner;

    final double[] weight;

    /** A component, and the nodes of all components that have the same equations and start, including its own. */
    record Copies(GraphPart part, List<int[]> nodes) {}

    /** @param place gives, for each of the nodes, its place in {@code nodes} */
    private GraphPart(Graph graph, int[] nodes, int[] place) {
        this.graph = graph;
        this.nodes = nodes;
        first = new int[nodes.length + 1];
        for (int i = 0; i < nodes.length; i++) {
            first[i + 1] = first[i];
            for (int arc = graph.firstArc(nodes[i]); arc < graph.firstArc(nodes[i] + 1); arc++) {
                first[i + 1] += graph.head(arc) == nodes[i] ? 0 : 1;
            }
        }
        ends = new int[first[nodes.length]];
        owner = new int[ends.length];
        weight = new double[ends.length];
        int[] next = first.clone();
        int end = 0;
        for (int i = 0; i < nodes.length; i++) {
            for (int arc = graph.firstArc(nodes[i]); arc < graph.firstArc(nodes[i] + 1); arc++) {
                for (int side = 0; side < 2 && graph.head(arc) > nodes[i]; side++, end++) {
                    owner[end] = side == 0 ? i : place[graph.head(arc)];
                    weight[end] = graph.weight(arc);
                    ends[next[owner[end]]++] = end;
                }
            }
        }
    }

    static GraphPart whole(Graph graph) {
        int[] all = IntStream.range(0, graph.nodes()).toArray();
        return new GraphPart(graph, all, all);
    }

    /** The connected components, with the largest first. Nothing passes between them, so each is solved alone. */
    static List<Copies> components(Graph graph, Start start) {
        int[] labels = ComponentLabels.of(graph);
        int[] sizes = new int[labels.length];
        int[] place = new int[labels.length];
        for (int node = 0; node < labels.length; node++) {
            place[node] = sizes[labels[node]]++;
        }
        int[][] members = new int[labels.length][];
        for (int node = 0; node < labels.length; node++) {
            if (labels[node] == node) {
                members[node] = new int[sizes[node]];
            }
            members[labels[node]][place[node]] = node;
        }
        Map<Object, Copies> distinct = new LinkedHashMap<>();
        for (int[] own : members) {
            if (own != null) {
                distinct.computeIfAbsent(
                                own.length > LARGEST_COMPARED ? own[0] : description(graph, own, place, start),
                                key -> new Copies(new GraphPart(graph, own, place), new ArrayList<>()))
                        .nodes()
                        .add(own);
            }
        }
        return distinct.values().stream()
                .sorted(Comparator.comparingInt(copies -> -copies.part().ends.length))
                .toList();
    }

    /** A list that is equal for two components if they have the same arcs, weights and start. */
    private static List<Number> description(Graph graph, int[] nodes, int[] place, Start start) {
        List<Number> all = new ArrayList<>();
        for (int node : nodes) {
            all.add(start.isRandom() ? Start.DRAWN : start.placed()[node]);
            all.add(graph.degree(node));
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                all.add(place[graph.head(arc)]);
                all.add(graph.weight(arc));
            }
        }
        return all;
    }

    int size() {
        return nodes.length;
    }

    /** The node at the other end of the edge. */
    int neighbour(int end) {
        return owner[end ^ 1];
    }

    /** The summed weight of a node's neighbours. It is the node's strength, less the weight of its loops. */
    double neighbourWeight(int node) {
        return graph.degree(nodes[node]) == first[node + 1] - first[node]
                ? graph.strength(nodes[node])
                : Arrays.stream(ends, first[node], first[node + 1])
                        .mapToDouble(end -> weight[end])
                        .sum();
    }

    /** The probability that each node starts in each state, at {@code node * states + state}. */
    double[] chances(Start start) {
        int states = start.fractions().length;
        double[] chances = new double[size() * states];
        Arrays.setAll(chances, at -> start.chance(nodes[at / states], at % states));
        return chances;
    }
}
