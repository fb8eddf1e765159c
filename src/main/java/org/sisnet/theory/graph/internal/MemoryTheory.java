package org.sisnet.theory.graph.internal;

import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.theory.internal.PairChain;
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
 * <p>The paper gives γ for regular graphs. Taking {@link QuenchedGraph#meanExcessDegree} for q extends it to others.
 * With one stage this is {@link PqmfTheory}. More stages are not more exact: the manual's page on the quenched theories
 * says why, under "Why eight stages".
 */
public final class MemoryTheory extends QuenchedTheory {
    /** On more edges than this a point takes minutes, so {@code --method all} leaves the theory out. */
    private static final long MOST_QUICK_EDGES = 20_000;

    private final int stages;

    public MemoryTheory(int stages) {
        super("memory with " + stages + " stages");
        PairChain.checkStages(stages);
        this.stages = stages;
    }

    /** An estimate of the memory that the theory needs beyond what every quenched theory does. */
    public static long bytes(Goal goal, long nodes, long edges, int stages) {
        long iteration = MemoryIteration.bytes(nodes, edges, stages);
        return goal == Goal.TRAJECTORY
                ? iteration + Integration.bytes(2 * nodes + edges * (stages + 1) * (stages + 1), false)
                : iteration;
    }

    @Override
    public long ownBytes(Goal goal, long nodes, long edges) {
        return bytes(goal, nodes, edges, stages);
    }

    @Override
    String whySlow(long edges) {
        return edges > MOST_QUICK_EDGES
                ? "on over " + MOST_QUICK_EDGES + " edges it is slow; name it in --method to run it"
                : "";
    }

    /** One array must hold a value for each end of an edge and each stage. */
    @Override
    public void checkFits(Graph graph) {
        super.checkFits(graph);
        if (2L * stages * Math.max(graph.edges(), graph.nodes()) > Integer.MAX_VALUE) {
            throw new InputException("this graph is too large for " + stages + " stages");
        }
    }

    @Override
    ComponentThreshold findThreshold(QuenchedGraph graph, Component component) {
        return component.isLoneEdge()
                ? ComponentThreshold.INFINITE
                : MemoryThreshold.of(component, iteration(graph, component));
    }

    @Override
    double solve(QuenchedGraph graph, Component component, double lambda, NodeStates states) {
        return component.isLoneEdge()
                ? 0
                : new MemoryStationary(iteration(graph, component), lambda).write(component, states);
    }

    /** The threshold's own error shifts the distance above it, and so adds to the error of the state. */
    @Override
    double solveAbove(QuenchedGraph graph, Component component, double critical, double above, NodeStates states) {
        return solve(graph, component, critical * (1 + above), states) + MemoryThreshold.RELATIVE_ERROR / above;
    }

    @Override
    GraphDynamics dynamics(QuenchedGraph graph, double lambda) {
        int nodes = graph.graph().nodes();
        if (graph.graph().edges() * (stages + 1.0) * (stages + 1) + 2.0 * nodes > Integer.MAX_VALUE) {
            throw new InputException("this graph is too large for a trajectory with " + stages + " stages");
        }
        return new MemoryDynamics(
                MemoryEdges.of(graph.components(), nodes, stages),
                lambda,
                PairChain.stageRate(stages, lambda, graph.meanExcessDegree()));
    }

    private MemoryIteration iteration(QuenchedGraph graph, Component component) {
        return new MemoryIteration(component, stages, graph.meanExcessDegree());
    }
}
