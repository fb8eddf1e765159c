package org.sisnet.theory.graph;

import static org.sisnet.theory.internal.core.Observable.CHI;

import java.util.function.IntFunction;
import org.sisnet.network.Graph;
import org.sisnet.theory.EpidemicTrajectory;
import org.sisnet.theory.graph.internal.CovarianceTheory;
import org.sisnet.theory.internal.core.GivenNetwork;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;

/**
 * The covariance closure on one static graph, which is sisnet's own. It follows the probability ρ_i that each node is
 * infected, and the covariance of every pair of nodes, linked or not. Where an equation needs the state of a third
 * node, that is replaced by its best linear prediction from the states of the pair. The theory has no threshold. It
 * fails where the epidemic may die by chance, which is where the susceptibility χ is above about a tenth of the number
 * of infected nodes.
 *
 * <p>Rates are in units of the recovery rate. An edge transmits at λ times its weight. A loop transmits nothing, and
 * each copy of a repeated edge counts as an edge of its own. A call uses all cores, and gives the same bits with any
 * number of them. Threads may share an instance.
 */
public final class Covariance {
    /** The largest number of nodes. */
    public static final int MAX_NODES = CovarianceTheory.MAX_NODES;

    private static final CovarianceTheory THEORY = new CovarianceTheory();

    private final Network network;

    /** The theory on a graph of up to {@link #MAX_NODES} nodes. */
    public Covariance(Graph graph) {
        checkSize(graph.nodes());
        this.network = new GivenNetwork(graph);
    }

    /** Refuses a graph of more than {@link #MAX_NODES} nodes. */
    public static void checkSize(long nodes) {
        CovarianceTheory.checkSize(nodes);
    }

    /** The bytes that a stationary state needs, from the number of nodes in each component and the number of edges. */
    public static long stationaryBytes(int[] componentSizes, long edges) {
        return CovarianceTheory.bytes(Goal.STATIONARY, componentSizes, edges);
    }

    /** The bytes that a trajectory needs. It holds all components at once, where a stationary state holds one. */
    public static long evolveBytes(int[] componentSizes, long edges) {
        return CovarianceTheory.bytes(Goal.TRAJECTORY, componentSizes, edges);
    }

    /** The graph that the theory was made for. */
    public Graph graph() {
        return network.graph();
    }

    /**
     * The stationary state that is reached from all infected, to a relative 1e-6. It is exactly 0 in each component whose
     * expected number of infected nodes falls below 1.
     *
     * @throws org.sisnet.ConvergenceException if it missed that tolerance
     */
    public CovarianceState stationary(double lambda, GraphDetail detail) {
        return state(THEORY.stationary(GraphResults.setting(network, lambda, 1), GraphResults.wanted(detail)), detail);
    }

    /** The trajectory from nodes that are each infected with the probability {@code rho0}, to a relative tolerance. */
    public EpidemicTrajectory<CovarianceState> evolve(
            double lambda, double rho0, double[] times, double tolerance, GraphDetail detail) {
        return follow(GraphResults.setting(network, lambda, rho0), times, tolerance, detail);
    }

    /** The trajectory in which exactly the given nodes start infected, to a relative tolerance. */
    public EpidemicTrajectory<CovarianceState> evolveFrom(
            double lambda, int[] infected, double[] times, double tolerance, GraphDetail detail) {
        return follow(GraphResults.setting(network, lambda, infected), times, tolerance, detail);
    }

    private static EpidemicTrajectory<CovarianceState> follow(
            Setting setting, double[] times, double tolerance, GraphDetail detail) {
        IntFunction<Observables> course =
                THEORY.trajectory(setting, GraphResults.wanted(detail).withTolerance(tolerance), times);
        return index -> state(course.apply(index), detail);
    }

    private static CovarianceState state(Observables seen, GraphDetail detail) {
        return new CovarianceState(GraphResults.prevalence(seen, detail), seen.value(CHI));
    }
}
