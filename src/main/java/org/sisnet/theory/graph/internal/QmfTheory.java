package org.sisnet.theory.graph.internal;

import org.sisnet.network.Graph;
import org.sisnet.numerics.Lanczos;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.theory.internal.core.Goal;

/**
 * Quenched mean-field theory (Van Mieghem, Omic and Kooij 2009), in which neighbours are independent. The node i is
 * infected with the probability ρ_i, A is the adjacency matrix, and Λ_1 is its largest eigenvalue:
 *
 * <pre>dρ_i/dt = −ρ_i + λ(1 − ρ_i) Σ_j A_ij ρ_j,    λ_c = 1/Λ_1(A).</pre>
 */
public final class QmfTheory extends QuenchedTheory {
    private static final ArcClosure CLOSURE = QmfTheory::stationaryArc;

    public QmfTheory() {
        super("qmf");
    }

    @Override
    public long ownBytes(Goal goal, long nodes, long edges) {
        return goal == Goal.TRAJECTORY ? Integration.bytes(2 * nodes, false) + 64 * nodes : 0;
    }

    @Override
    ComponentThreshold findThreshold(QuenchedGraph graph, Component component) {
        double[] v = Lanczos.leading(
                component.adjacencyLess(0), component.size(), EIGENVECTOR_RESIDUAL, component.maxSteps());
        return new ComponentThreshold(1 / component.adjacencyQuotient(v), v);
    }

    @Override
    double solve(QuenchedGraph graph, Component component, double lambda, NodeStates states) {
        return CLOSURE.solve(graph, component, thresholdBound(component), lambda, states);
    }

    @Override
    double solveAbove(QuenchedGraph graph, Component component, double critical, double above, NodeStates states) {
        return CLOSURE.solveAbove(component, critical, above, states);
    }

    /** An upper bound on the threshold. Λ_1 is at least the mean row sum of A. */
    private static double thresholdBound(Component component) {
        return 1 / component.meanStrength();
    }

    /** Neighbours are independent, so θ is the head's own ρ. The arguments are the odds ρ/(1 − ρ) of the two ends. */
    private static void stationaryArc(double lambda, double tail, double head, ArcState arcState) {
        double susceptible = 1 / (1 + head);
        arcState.theta = head / (1 + head);
        arcState.byTail = 0;
        arcState.byHead = susceptible * susceptible;
        arcState.both = arcState.theta * tail / (1 + tail);
    }

    @Override
    GraphDynamics dynamics(QuenchedGraph graph, double lambda) {
        return new Equations(graph.graph(), lambda);
    }

    private record Equations(Graph graph, double lambda) implements GraphDynamics {
        @Override
        public int size() {
            return 2 * graph.nodes();
        }

        @Override
        public void startPairs(double[] state) {
            // Pairs are products of nodes, and have no unknowns.
        }

        @Override
        public void rates(double[] state, double[] rates) {
            int n = graph.nodes();
            for (int i = 0; i < n; i++) {
                rates[i] = -state[i] + lambda * state[n + i] * exposure(state, i);
                rates[n + i] = -rates[i];
            }
        }

        @Override
        public void sumPairs(double[] state, double[] exposed, double[] paired) {
            for (int i = 0; i < graph.nodes(); i++) {
                double neighbours = infectedNeighbours(state, i);
                exposed[i] = state[graph.nodes() + i] * neighbours;
                paired[i] = state[i] * neighbours;
            }
        }

        /** Σ_j A_ij ρ_j, without loops. */
        private double exposure(double[] state, int i) {
            double sum = 0;
            for (int arc = graph.firstArc(i); arc < graph.firstArc(i + 1); arc++) {
                sum += graph.head(arc) == i ? 0 : graph.weight(arc) * state[graph.head(arc)];
            }
            return sum;
        }

        /** The same sum with every weight taken as 1. */
        private double infectedNeighbours(double[] state, int i) {
            double sum = 0;
            for (int arc = graph.firstArc(i); arc < graph.firstArc(i + 1); arc++) {
                sum += graph.head(arc) == i ? 0 : state[graph.head(arc)];
            }
            return sum;
        }
    }
}
