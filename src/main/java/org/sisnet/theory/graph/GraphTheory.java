package org.sisnet.theory.graph;

import static org.sisnet.theory.internal.core.Observable.EIGENVECTOR;
import static org.sisnet.theory.internal.core.Observable.IPR;
import static org.sisnet.theory.internal.core.Observable.LAMBDA;
import static org.sisnet.theory.internal.core.Observable.LAMBDA_C;

import java.util.function.IntFunction;
import org.sisnet.network.Graph;
import org.sisnet.theory.graph.internal.QuenchedTheory;
import org.sisnet.theory.internal.core.GivenNetwork;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/**
 * A theory that follows every node of one static graph, which is called a quenched theory. Rates are in units of the
 * recovery rate. An edge transmits at λ times its weight. A loop transmits nothing, and each copy of a repeated edge
 * counts as an edge of its own. Threads may share an instance.
 */
public abstract sealed class GraphTheory permits Qmf, Pqmf, PairMemory {
    /** The largest number of edges. */
    public static final int MAX_EDGES = QuenchedTheory.MAX_EDGES;

    /** The largest number of nodes. */
    public static final int MAX_NODES = QuenchedTheory.MAX_NODES;

    private final QuenchedTheory theory;
    private final Network network;

    GraphTheory(QuenchedTheory theory, Graph graph) {
        theory.checkFits(graph);
        this.theory = theory;
        this.network = new GivenNetwork(graph);
    }

    /** Refuses a graph of more than {@link #MAX_NODES} nodes or {@link #MAX_EDGES} edges. */
    public static void checkSize(long nodes, long edges) {
        QuenchedTheory.checkSize(nodes, edges);
    }

    /** The graph that the theory was made for. */
    public final Graph graph() {
        return network.graph();
    }

    /** The lowest threshold of any connected component. */
    public final GraphThreshold threshold() {
        Setting setting = withoutRate();
        Observables seen = theory.threshold(setting, Wanted.AVERAGES);
        return new GraphThreshold(seen.value(LAMBDA_C), seen.value(IPR), theory.leadingComponents(setting));
    }

    /**
     * The eigenvector at the threshold, by node, in a new array. Just above the threshold, each ρ_i is proportional to its
     * entry. It has unit length and no negative entry, and is 0 outside the first component that has the lowest
     * threshold. If the threshold is infinite, every entry is 0.
     */
    public final double[] eigenvector() {
        Observables seen = theory.threshold(withoutRate(), GraphResults.wanted(GraphDetail.BY_NODE));
        return Double.isFinite(seen.value(LAMBDA_C)) ? seen.values(EIGENVECTOR) : new double[graph().nodes()];
    }

    /** The stable stationary state. It is exactly 0 in each component that is at or below its own threshold. */
    public final GraphState stationary(double lambda, GraphDetail detail) {
        Observables seen = theory.stationary(GraphResults.setting(network, lambda, 0), GraphResults.wanted(detail));
        return new GraphState(lambda, GraphResults.prevalence(seen, detail), seen.error());
    }

    /**
     * The stationary state at λ = λ_c (1 + above). Use it very near the threshold, where λ itself cannot hold all the digits
     * of the distance.
     */
    public final GraphState stationaryAbove(double above, GraphDetail detail) {
        Observables seen = theory.stationaryAbove(withoutRate(), GraphResults.wanted(detail), above);
        return new GraphState(seen.value(LAMBDA), GraphResults.prevalence(seen, detail), seen.error());
    }

    /** The trajectory from nodes that are each infected with the probability {@code rho0}, to a relative tolerance. */
    public final GraphTrajectory evolve(
            double lambda, double rho0, double[] times, double tolerance, GraphDetail detail) {
        return follow(GraphResults.setting(network, lambda, rho0), times, tolerance, detail);
    }

    /** The trajectory in which exactly the given nodes start infected, to a relative tolerance. */
    public final GraphTrajectory evolveFrom(
            double lambda, int[] infected, double[] times, double tolerance, GraphDetail detail) {
        return follow(GraphResults.setting(network, lambda, infected), times, tolerance, detail);
    }

    private GraphTrajectory follow(Setting setting, double[] times, double tolerance, GraphDetail detail) {
        IntFunction<Observables> course =
                theory.trajectory(setting, GraphResults.wanted(detail).withTolerance(tolerance), times);
        return index -> GraphResults.prevalence(course.apply(index), detail);
    }

    private Setting withoutRate() {
        return GraphResults.setting(network, Double.NaN, 0);
    }
}
