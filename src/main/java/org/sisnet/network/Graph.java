package org.sisnet.network;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;

/**
 * An undirected graph, with nodes numbered from 0. Immutable. It is stored in flat arrays, because a graph made of
 * objects, such as JGraphT's, takes over ten times as much memory.
 *
 * <p>Each edge is stored as two <em>arcs</em>, one in each direction. The arcs that leave a node have the numbers from
 * {@code firstArc(node)} to {@code firstArc(node + 1) - 1}. Loops and repeated edges are allowed, and a loop adds 2 to
 * its node's degree.
 */
public final class Graph {
    private final int[] first;
    private final int[] heads;

    /** Each arc's weight; null if all are 1. */
    private final double @Nullable [] weights;

    private final IntFunction<String> ids;

    /** The hash code once it has been asked for, and 0 before. */
    private int hash;

    private Graph(int[] first, int[] heads, double @Nullable [] weights, IntFunction<String> ids) {
        this.weights = weights;
        this.first = first;
        this.heads = heads;
        this.ids = ids;
    }

    /** The graph whose edge e joins {@code ends[2e]} and {@code ends[2e + 1]}. */
    public static Graph of(int nodes, int... ends) {
        if (nodes < 1 || ends.length % 2 != 0) {
            throw new InputException("a graph needs at least one node, and two ends for each edge");
        }
        int[] first = new int[nodes + 1];
        for (int end : ends) {
            if (end < 0 || end >= nodes) {
                throw new InputException("node " + end + " is not in 0.." + (nodes - 1));
            }
            first[end]++;
        }
        for (int node = 0; node < nodes; node++) {
            first[node + 1] += first[node];
        }
        int[] heads = new int[ends.length];
        for (int i = ends.length - 1; i >= 0; i--) {
            heads[--first[ends[i]]] = ends[i ^ 1];
        }
        return new Graph(first, heads, null, Integer::toString);
    }

    /**
     * The graph that {@link #of} gives, with a weight on each edge. Edge e transmits at the infection rate λ times
     * {@code weights[e]}. Each weight must be finite and above 0.
     */
    public static Graph weighted(int nodes, int[] ends, double[] weights) {
        Graph plain = of(nodes, ends);
        if (weights.length != plain.edges()) {
            throw new InputException(
                    "a graph of " + plain.edges() + " edges needs as many weights, not " + weights.length);
        }
        int[] next = plain.first.clone();
        double[] byArc = new double[ends.length];
        for (int end = 0; end < ends.length; end++) {
            double weight = weights[end / 2];
            if (!(weight > 0 && Double.isFinite(weight))) {
                throw new InputException("a weight must be finite and above 0, not " + weight);
            }
            byArc[next[ends[end]]++] = weight;
        }
        return new Graph(plain.first, plain.heads, byArc, plain.ids);
    }

    /**
     * This graph with ids for its nodes. The function is kept and called whenever an id is needed, so it must give
     * different nodes different ids, and always give a node the same one.
     */
    public Graph withIds(IntFunction<String> ids) {
        return new Graph(first, heads, weights, ids);
    }

    /**
     * This graph without its loops, and with each set of repeated edges merged into one edge. In a weighted graph, the
     * merged edge has the sum of their weights. Each node's neighbours come in ascending order.
     */
    public Graph simplified() {
        int[] newFirst = new int[first.length];
        int[] newHeads = heads.clone();
        int kept = 0;
        for (int node = 0; node < nodes(); node++) {
            Arrays.sort(newHeads, first[node], first[node + 1]);
            int previous = -1;
            for (int arc = first[node]; arc < first[node + 1]; arc++) {
                int head = newHeads[arc];
                if (head != node && head != previous) {
                    newHeads[kept++] = head;
                }
                previous = head;
            }
            newFirst[node + 1] = kept;
        }
        return new Graph(
                newFirst,
                kept == heads.length ? newHeads : Arrays.copyOf(newHeads, kept),
                weights == null ? null : mergedWeights(newFirst, newHeads),
                ids);
    }

    private double[] mergedWeights(int[] newFirst, int[] newHeads) {
        double[] merged = new double[newFirst[nodes()]];
        for (int node = 0; node < nodes(); node++) {
            for (int arc = first[node]; arc < first[node + 1]; arc++) {
                if (heads[arc] != node) {
                    merged[Arrays.binarySearch(newHeads, newFirst[node], newFirst[node + 1], heads[arc])] +=
                            weight(arc);
                }
            }
        }
        return merged;
    }

    /** The number of nodes, N. */
    public int nodes() {
        return first.length - 1;
    }

    /** The number of edges, M. Loops count, and so does each copy of a repeated edge. */
    public int edges() {
        return heads.length / 2;
    }

    /** The number of arcs that leave a node. */
    public int degree(int node) {
        return first[node + 1] - first[node];
    }

    /** The number of the first arc that leaves a node. {@code firstArc(nodes())} is the total number of arcs. */
    public int firstArc(int node) {
        return first[node];
    }

    /** The node that an arc leads to. */
    public int head(int arc) {
        return heads[arc];
    }

    /** Whether its edges were given weights. */
    public boolean isWeighted() {
        return weights != null;
    }

    /**
     * The weight of an arc, which multiplies the infection rate along it. It is the same in both directions, and is 1
     * in a graph without weights.
     */
    public double weight(int arc) {
        return weights == null ? 1 : weights[arc];
    }

    /** The sum of the weights of the arcs that leave a node. */
    public double strength(int node) {
        return weights == null
                ? degree(node)
                : Arrays.stream(weights, first[node], first[node + 1]).sum();
    }

    /** The id that a node had in the file from which the graph was read. Without one, the id is the node's number. */
    public String id(int node) {
        return ids.apply(node);
    }

    /** The degree of each node, in a new array. */
    public int[] degreeSequence() {
        int[] degrees = new int[nodes()];
        Arrays.setAll(degrees, this::degree);
        return degrees;
    }

    /** The fraction of the nodes that has each degree. */
    public DegreeDistribution degreeDistribution() {
        return DegreeDistribution.sequence(degreeSequence());
    }

    /**
     * Whether the other graph has the same ids, and the same arcs and weights in the same order. The order matters
     * because the events of a seeded simulation depend on it. {@link #simplified} sorts the arcs.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Graph that
                        && Arrays.equals(first, that.first)
                        && Arrays.equals(heads, that.heads)
                        && Arrays.equals(weights, that.weights)
                        && IntStream.range(0, nodes()).allMatch(node -> id(node).equals(that.id(node))));
    }

    @Override
    public int hashCode() {
        int known = hash;
        if (known == 0) {
            known = 31 * Arrays.hashCode(first) + Arrays.hashCode(heads);
            hash = known;
        }
        return known;
    }

    /** A summary: the numbers of nodes and edges. */
    @Override
    public String toString() {
        return "Graph[nodes=" + nodes() + ", edges=" + edges() + "]";
    }
}
