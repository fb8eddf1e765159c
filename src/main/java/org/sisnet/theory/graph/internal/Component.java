package org.sisnet.theory.graph.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.numerics.LinearOperator;
import org.sisnet.numerics.Sum;

/**
 * A connected component of a graph, without its loops. Its nodes are numbered afresh, in breadth-first order. Each edge
 * is stored as two arcs, one from each end. A is its adjacency matrix, with the weights if there are any.
 *
 * @param nodes each node's number in the whole graph
 * @param first the arcs of node i are those from {@code first[i]} up to, but not including, {@code first[i + 1]}
 * @param heads the node that each arc leads to
 * @param weights each arc's weight; empty if the graph has none
 */
record Component(int[] nodes, int[] first, int[] heads, double[] weights) {
    static final double[] UNWEIGHTED = {};

    /** An iteration gives up after visiting about this many nodes and arcs. */
    private static final double MAX_VISITS = 2e10;

    /** The components that have two nodes or more, in the order of their lowest nodes. */
    static List<Component> of(Graph graph) {
        List<Component> components = new ArrayList<>();
        int[] place = new int[graph.nodes()];
        Arrays.fill(place, -1);
        int[] queue = new int[graph.nodes()];
        for (int root = 0; root < graph.nodes(); root++) {
            if (place[root] >= 0) {
                continue;
            }
            place[root] = 0;
            queue[0] = root;
            int size = 1;
            int arcs = 0;
            for (int i = 0; i < size; i++) {
                for (int arc = graph.firstArc(queue[i]); arc < graph.firstArc(queue[i] + 1); arc++) {
                    int head = graph.head(arc);
                    arcs += head == queue[i] ? 0 : 1;
                    if (place[head] < 0) {
                        place[head] = size;
                        queue[size++] = head;
                    }
                }
            }
            if (size > 1) {
                components.add(copy(graph, Arrays.copyOf(queue, size), arcs, place));
            }
        }
        return components;
    }

    private static Component copy(Graph graph, int[] nodes, int arcs, int[] place) {
        int[] first = new int[nodes.length + 1];
        int[] heads = new int[arcs];
        double[] weights = graph.isWeighted() ? new double[arcs] : UNWEIGHTED;
        int kept = 0;
        for (int i = 0; i < nodes.length; i++) {
            for (int arc = graph.firstArc(nodes[i]); arc < graph.firstArc(nodes[i] + 1); arc++) {
                if (graph.head(arc) != nodes[i]) {
                    if (graph.isWeighted()) {
                        weights[kept] = graph.weight(arc);
                    }
                    heads[kept++] = place[graph.head(arc)];
                }
            }
            first[i + 1] = kept;
        }
        return new Component(nodes, first, heads, weights);
    }

    /** Refuses a λ that is negative, or that makes any edge of these components transmit faster than {@code most}. */
    static void checkRate(Graph graph, List<Component> components, double lambda, double most) {
        double heaviest = components.stream()
                .filter(Component::isWeighted)
                .mapToDouble(Component::heaviest)
                .max()
                .orElse(1);
        if (!(lambda >= 0 && lambda * heaviest <= most)) {
            throw new InputException((graph.isWeighted() ? "lambda times the largest weight" : "lambda")
                    + " must lie between 0 and 1e" + Math.round(StrictMath.log10(most)) + " recovery rates, not "
                    + lambda * heaviest);
        }
    }

    int size() {
        return nodes.length;
    }

    int degree(int node) {
        return first[node + 1] - first[node];
    }

    boolean isWeighted() {
        return weights.length > 0;
    }

    double weight(int arc) {
        return isWeighted() ? weights[arc] : 1;
    }

    double heaviest() {
        return Arrays.stream(weights).max().orElse(1);
    }

    double lightest() {
        return Arrays.stream(weights).min().orElse(1);
    }

    /** The sum of the weights at a node. */
    double strength(int node) {
        return isWeighted()
                ? Arrays.stream(weights, first[node], first[node + 1]).sum()
                : degree(node);
    }

    double meanStrength() {
        return (isWeighted() ? Arrays.stream(weights).sum() : heads.length) / size();
    }

    /**
     * Whether this is two nodes and one edge. Nothing infects such a pair from outside, so in a pair theory it dies
     * out.
     */
    boolean isLoneEdge() {
        return heads.length == 2;
    }

    /** An upper bound on the eigenvalues of A: the square root of the largest row sum of A². */
    double spectralBound() {
        double unit = heaviest();
        double[] strengths = new double[size()];
        Arrays.setAll(strengths, i -> strength(i) / unit);
        double largest = 0;
        for (int i = 0; i < size(); i++) {
            double walks = 0;
            for (int arc = first[i]; arc < first[i + 1]; arc++) {
                walks += weight(arc) / unit * strengths[heads[arc]];
            }
            largest = Math.max(largest, walks);
        }
        return unit * Math.sqrt(largest);
    }

    /** The number of passes over this component after which an iteration gives up. */
    int maxSteps() {
        return (int) Math.max(2000, Math.min(1000 + 20.0 * size(), MAX_VISITS / (size() + heads.length)));
    }

    /**
     * The matrix A − cK, where K is the diagonal matrix of the degrees. A is divided by the heaviest weight, so that no
     * square overflows.
     */
    LinearOperator adjacencyLess(double c) {
        double perUnit = 1 / heaviest();
        return (vector, product) -> {
            for (int i = 0; i < vector.length; i++) {
                Sum sum = new Sum();
                for (int arc = first[i]; arc < first[i + 1]; arc++) {
                    sum.add(weight(arc) * vector[heads[arc]]);
                }
                product[i] = perUnit * sum.value() - c * degree(i) * vector[i];
            }
        };
    }

    /** The Rayleigh quotient v·Av / v·v. */
    double adjacencyQuotient(double[] v) {
        double[] product = new double[size()];
        adjacencyLess(0).apply(v, product);
        return heaviest() * LinearOperator.dot(v, product) / LinearOperator.dot(v, v);
    }

    /**
     * The Rayleigh quotient of the Laplacian K − A, with every weight taken as 1. It is summed as squares of
     * differences, so that no digits cancel.
     */
    double laplacianQuotient(double[] v) {
        Sum sum = new Sum();
        for (int i = 0; i < size(); i++) {
            for (int arc = first[i]; arc < first[i + 1]; arc++) {
                double difference = v[i] - v[heads[arc]];
                sum.add(difference * difference);
            }
        }
        return sum.value() / (2 * LinearOperator.dot(v, v));
    }
}
