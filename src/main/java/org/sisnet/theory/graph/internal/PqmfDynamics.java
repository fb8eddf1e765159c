package org.sisnet.theory.graph.internal;

import java.util.Arrays;
import org.sisnet.network.Graph;

/**
 * The equations of {@link PqmfTheory} in time. After the nodes, a state holds three unknowns for each edge: φ_ij, φ_ji,
 * and the probability ψ that both ends are infected. ψ equals ρ_j − φ_ij, but that difference would lose its digits.
 */
final class PqmfDynamics implements GraphDynamics {
    // All that an edge needs of one node lies side by side in memory, so that it is fetched at once. These are the
    // places of Σ_j A_ij φ_ij, of s_i = 1 − ρ_i, of 1/s_i and of the strength Σ_j A_ij, among the values of the node i.
    private static final int EXPOSURE = 0;
    private static final int SUSCEPTIBLE = 1;
    private static final int PER_SUSCEPTIBLE = 2;
    private static final int STRENGTH = 3;
    private static final int VALUES_PER_NODE = 4;

    /** The values of this many nodes fit in the processor's cache together. */
    private static final int NODES_PER_GROUP = 8192;

    private final double lambda;
    private final int n;
    private final double[] byNode;

    /**
     * The two nodes of each edge in turn, the lower first. Loops are left out. Jumping among all the nodes of a large
     * graph would miss the cache at every edge. So the edges are sorted by the group of nodes that holds their higher
     * end, and then by their lower end.
     */
    private final int[] ends;

    /** The weight of each edge; empty if the graph has none. */
    private final double[] weights;

    /** A bound on the eigenvalues of the matrix A: the root of the largest row sum of A². */
    private final double largestEigenvalue;

    PqmfDynamics(Graph graph, double lambda) {
        this.lambda = lambda;
        this.n = graph.nodes();
        this.byNode = new double[VALUES_PER_NODE * n];
        int[] next = firstEdgeOfEachGroup(graph);
        int edges = next[next.length - 1];
        this.ends = new int[2 * edges];
        this.weights = new double[graph.isWeighted() ? edges : 0];
        for (int i = 0; i < n; i++) {
            byNode[VALUES_PER_NODE * i + STRENGTH] = graph.strength(i);
            for (int arc = graph.firstArc(i); arc < graph.firstArc(i + 1); arc++) {
                if (i < graph.head(arc)) {
                    int edge = next[graph.head(arc) / NODES_PER_GROUP]++;
                    ends[2 * edge] = i;
                    ends[2 * edge + 1] = graph.head(arc);
                    if (graph.isWeighted()) {
                        weights[edge] = graph.weight(arc);
                    }
                }
            }
        }
        double[] rowSums = new double[n];
        for (int e = 0; e < ends.length; e += 2) {
            rowSums[ends[e]] += weight(e / 2) * byNode[VALUES_PER_NODE * ends[e + 1] + STRENGTH];
            rowSums[ends[e + 1]] += weight(e / 2) * byNode[VALUES_PER_NODE * ends[e] + STRENGTH];
        }
        this.largestEigenvalue = Math.sqrt(Arrays.stream(rowSums).max().orElse(0));
    }

    /** The number of the first edge of each group. One more entry at the end holds the number of all edges. */
    private static int[] firstEdgeOfEachGroup(Graph graph) {
        int[] first = new int[graph.nodes() / NODES_PER_GROUP + 2];
        for (int i = 0; i < graph.nodes(); i++) {
            for (int arc = graph.firstArc(i); arc < graph.firstArc(i + 1); arc++) {
                if (i < graph.head(arc)) {
                    first[graph.head(arc) / NODES_PER_GROUP + 1]++;
                }
            }
        }
        for (int group = 1; group < first.length; group++) {
            first[group] += first[group - 1];
        }
        return first;
    }

    @Override
    public int size() {
        return 2 * n + ends.length / 2 * 3;
    }

    @Override
    public void startPairs(double[] state) {
        for (int e = 0, at = 2 * n; e < ends.length; e += 2, at += 3) {
            state[at] = state[n + ends[e]] * state[ends[e + 1]];
            state[at + 1] = state[n + ends[e + 1]] * state[ends[e]];
            state[at + 2] = state[ends[e]] * state[ends[e + 1]];
        }
    }

    @Override
    public void rates(double[] state, double[] rates) {
        gatherNodes(state);
        for (int i = 0; i < n; i++) {
            rates[i] = -state[i] + lambda * byNode[VALUES_PER_NODE * i + EXPOSURE];
            rates[n + i] = -rates[i];
        }
        edgeRates(state, rates);
    }

    /**
     * A pair decays as fast as its two nodes recover and are infected. That depends on the neighbours that are infected
     * now, which at a hub are far fewer than all. Infection along the edges adds at most λ times an eigenvalue of A.
     */
    @Override
    public double fastestDecayNearby() {
        double most = 0;
        for (int node = 0; node < byNode.length; node += VALUES_PER_NODE) {
            most = Math.max(most, otherInfected(node, 0));
        }
        return 2 + lambda * (2 * most + largestEigenvalue);
    }

    private void gatherNodes(double[] state) {
        for (int i = 0; i < n; i++) {
            double susceptible = state[n + i];
            byNode[VALUES_PER_NODE * i + EXPOSURE] = 0;
            byNode[VALUES_PER_NODE * i + SUSCEPTIBLE] = susceptible;
            // At a node that is surely infected a_ij is 0/0. It multiplies 0 there, so any finite value will do.
            byNode[VALUES_PER_NODE * i + PER_SUSCEPTIBLE] = susceptible > NodeStates.SMALLEST ? 1 / susceptible : 0;
        }
        for (int e = 0, at = 2 * n; e < ends.length; e += 2, at += 3) {
            byNode[VALUES_PER_NODE * ends[e] + EXPOSURE] += weight(e / 2) * state[at];
            byNode[VALUES_PER_NODE * ends[e + 1] + EXPOSURE] += weight(e / 2) * state[at + 1];
        }
    }

    private void edgeRates(double[] state, double[] rates) {
        for (int e = 0, at = 2 * n; e < ends.length; e += 2, at += 3) {
            int i = VALUES_PER_NODE * ends[e];
            int j = VALUES_PER_NODE * ends[e + 1];
            double phiIj = state[at];
            double phiJi = state[at + 1];
            double psi = state[at + 2];
            double weight = weight(e / 2);
            double aIj = otherInfected(i, weight * phiIj);
            double aJi = otherInfected(j, weight * phiJi);
            rates[at] = psi - phiIj + lambda * ((byNode[j + SUSCEPTIBLE] - phiJi) * aJi - phiIj * (weight + aIj));
            rates[at + 1] = psi - phiJi + lambda * ((byNode[i + SUSCEPTIBLE] - phiIj) * aIj - phiJi * (weight + aJi));
            rates[at + 2] = -2 * psi + lambda * (phiIj * (weight + aIj) + phiJi * (weight + aJi));
        }
    }

    private double weight(int edge) {
        return weights.length == 0 ? 1 : weights[edge];
    }

    /**
     * The a_ij of the node whose values begin at {@code node}, for the edge whose own term is {@code own}. It cannot
     * exceed the node's strength, and is cut there in case the integrator tries a state with too small an s_i.
     */
    private double otherInfected(int node, double own) {
        double others = (byNode[node + EXPOSURE] - own) * byNode[node + PER_SUSCEPTIBLE];
        return others > byNode[node + STRENGTH] ? byNode[node + STRENGTH] : others;
    }

    @Override
    public void sumPairs(double[] state, double[] exposed, double[] paired) {
        for (int e = 0, at = 2 * n; e < ends.length; e += 2, at += 3) {
            exposed[ends[e]] += state[at];
            exposed[ends[e + 1]] += state[at + 1];
            paired[ends[e]] += state[at + 2];
            paired[ends[e + 1]] += state[at + 2];
        }
    }
}
