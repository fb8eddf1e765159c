package org.sisnet.theory.graph;

import org.sisnet.network.Graph;
import org.sisnet.theory.graph.internal.PqmfTheory;
import org.sisnet.theory.graph.internal.QuenchedTheory;
import org.sisnet.theory.internal.core.Goal;

/**
 * Pair quenched mean-field theory (Mata and Ferreira 2013). Beside the probability ρ_i that the node i is infected, it
 * follows the probability φ_ij that i is susceptible and its neighbour j infected. A is the adjacency matrix, and a_ij
 * counts the infected neighbours other than j that a susceptible i has on average:
 *
 * <pre>
 * dρ_i/dt  = −ρ_i + λ Σ_j A_ij φ_ij
 * dφ_ij/dt = ρ_j − (2 + λ)φ_ij + λ (1 − ρ_i − φ_ij) a_ji − λ φ_ij a_ij,    a_ij = Σ_(l∈N(i)∖j) φ_il/(1 − ρ_i)
 * </pre>
 *
 * <p>At the threshold, the largest eigenvalue of λ(2 + λ)/(2λ + 2) A_ij − (1 + λ²k_i/(2λ + 2)) δ_ij is 0. On a graph
 * with weights, each edge has λA_ij in the place of λ.
 */
public final class Pqmf extends GraphTheory {
    private static final QuenchedTheory THEORY = new PqmfTheory();

    /** The theory on a graph within the limits of {@link GraphTheory#checkSize}. */
    public Pqmf(Graph graph) {
        super(THEORY, graph);
    }

    /** An estimate of the bytes that a trajectory needs, beyond those that hold the graph and its components. */
    public static long evolveBytes(long nodes, long edges) {
        return THEORY.ownBytes(Goal.TRAJECTORY, nodes, edges);
    }
}
