package org.sisnet.theory.graph;

import org.sisnet.network.Graph;
import org.sisnet.theory.graph.internal.QmfTheory;
import org.sisnet.theory.graph.internal.QuenchedTheory;
import org.sisnet.theory.internal.core.Goal;

/**
 * Quenched mean-field theory (Van Mieghem, Omic and Kooij 2009), in which neighbours are independent. The node i is
 * infected with the probability ρ_i, A is the adjacency matrix, and Λ_1 is its largest eigenvalue:
 *
 * <pre>dρ_i/dt = −ρ_i + λ(1 − ρ_i) Σ_j A_ij ρ_j,    λ_c = 1/Λ_1(A).</pre>
 */
public final class Qmf extends GraphTheory {
    private static final QuenchedTheory THEORY = new QmfTheory();

    /** The theory on a graph within the limits of {@link GraphTheory#checkSize}. */
    public Qmf(Graph graph) {
        super(THEORY, graph);
    }

    /** An estimate of the bytes that a trajectory needs, beyond those that hold the graph and its components. */
    public static long evolveBytes(long nodes) {
        return THEORY.ownBytes(Goal.TRAJECTORY, nodes, 0);
    }
}
