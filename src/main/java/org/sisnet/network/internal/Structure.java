package org.sisnet.network.internal;

import java.util.Arrays;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Sum;

/**
 * Measures of how a graph is wired. They ignore its loops and repeated edges. JGraphT has some of them, but only for
 * graphs made of objects, which take too much memory at the sizes needed here.
 */
public final class Structure {
    private final Graph graph;

    public Structure(Graph graph) {
        this.graph = graph.simplified();
    }

    /** The number of wedges, which are paths of two edges: Σ k(k − 1)/2 over the nodes. */
    public double wedges() {
        double wedges = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            wedges += graph.degree(node) * (graph.degree(node) - 1.0) / 2;
        }
        return wedges;
    }

    /**
     * The fraction of wedges that are closed by a third edge, 3·triangles/wedges, also called the transitivity. It is
     * NaN if there is no wedge.
     */
    public double clustering() {
        return clustering(Long.MAX_VALUE);
    }

    /**
     * The transitivity. If an exact count would take more than {@code maxSteps} steps, it is estimated from an evenly
     * spaced sample of the edges.
     *
     * <p>Each edge is followed only towards its end of higher degree, so the long list of a hub's neighbours is never
     * searched (Chiba and Nishizeki 1985).
     */
    public double clustering(long maxSteps) {
        int[] first = new int[graph.nodes() + 1];
        int[] higher = new int[graph.edges()];
        int edges = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                int head = graph.head(arc);
                int excess = graph.degree(head) - graph.degree(node);
                if (excess > 0 || (excess == 0 && head > node)) {
                    higher[edges++] = head;
                }
            }
            first[node + 1] = edges;
        }
        long steps = Arrays.stream(higher)
                .mapToLong(head -> first[head + 1] - first[head])
                .sum();
        long stride = 1 + steps / maxSteps;
        int[] markedBy = new int[graph.nodes()];
        Arrays.fill(markedBy, -1);
        long triangles = 0;
        long edge = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            for (int i = first[node]; i < first[node + 1]; i++) {
                markedBy[higher[i]] = node;
            }
            for (; edge < first[node + 1]; edge += stride) {
                int head = higher[(int) edge];
                for (int i = first[head]; i < first[head + 1]; i++) {
                    triangles += markedBy[higher[i]] == node ? 1 : 0;
                }
            }
        }
        return 3.0 * stride * triangles / wedges();
    }

    /**
     * The correlation between the degrees at the two ends of an edge (Newman 2002, Eq. 4). It is NaN if all edge ends
     * have the same degree.
     */
    public double assortativity() {
        double mean = 1 + wedges() / graph.edges();
        Sum covariance = new Sum();
        Sum variance = new Sum();
        for (int node = 0; node < graph.nodes(); node++) {
            double own = graph.degree(node) - mean;
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                covariance.add(own * (graph.degree(graph.head(arc)) - mean));
                variance.add(own * own);
            }
        }
        return covariance.value() / variance.value();
    }

    /**
     * A lower bound on the largest eigenvalue of the adjacency matrix, from the given number of steps of the power
     * method.
     */
    public double largestEigenvalue(int steps) {
        double[] vector = new double[graph.nodes()];
        Arrays.setAll(vector, graph::degree);
        double[] product = new double[vector.length];
        double norm = Math.sqrt(Arrays.stream(vector).map(v -> v * v).sum());
        for (int step = 0; step < steps && norm > 0; step++) {
            double squares = 0;
            for (int node = 0; node < vector.length; node++) {
                double sum = 0;
                for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                    sum += vector[graph.head(arc)];
                }
                product[node] = sum / norm;
                squares += product[node] * product[node];
            }
            System.arraycopy(product, 0, vector, 0, vector.length);
            norm = Math.sqrt(squares);
        }
        return norm;
    }
}
