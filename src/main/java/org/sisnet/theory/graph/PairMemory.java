package org.sisnet.theory.graph;

import org.sisnet.network.Graph;
import org.sisnet.theory.graph.internal.MemoryTheory;
import org.sisnet.theory.internal.core.Goal;

/**
 * Pair chains with memory (Cantwell and Moore 2025). A node is infected (I) or in one of K susceptible stages. It
 * recovers into the first stage and moves on to the next at the rate γ, so its stage tells roughly how long ago it
 * recovered. Each edge is a Markov chain, and P_ij(a, b) is the probability that i is in the state a and j in b. The
 * end i in stage a is infected by j, and by its other neighbours at the rate h:
 *
 * <pre>
 * h_i∖j(a) = λ Σ_(l∈N(i)∖j) A_il P_il(a, I) / P_il(a, any),      γ = λ q √(K − 1)
 * </pre>
 *
 * <p>The paper gives γ for regular graphs. On others, q is the mean excess degree Σ s_i(k_i − 1)/Σ k_i, where s_i is
 * the sum of the weights at i. With one stage this is {@link Pqmf}. More stages are not more exact: the manual's page
 * on the quenched theories says why, under "Why eight stages".
 */
public final class PairMemory extends GraphTheory {
    /** The theory with 1 to 32 stages, on a graph within the limits of {@link GraphTheory#checkSize}. */
    public PairMemory(Graph graph, int stages) {
        super(new MemoryTheory(stages), graph);
    }

    /** An estimate of the bytes that a threshold or a stationary state needs, beyond those that hold the graph. */
    public static long bytes(long nodes, long edges, int stages) {
        return MemoryTheory.bytes(Goal.STATIONARY, nodes, edges, stages);
    }

    /** An estimate of the bytes that a trajectory needs, beyond those that hold the graph. */
    public static long evolveBytes(long nodes, long edges, int stages) {
        return MemoryTheory.bytes(Goal.TRAJECTORY, nodes, edges, stages);
    }
}
