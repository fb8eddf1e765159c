package org.sisnet.theory.graph.internal;

import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.Lanczos;
import org.sisnet.numerics.ode.Integration;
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
 * with weights, each edge has λA_ij in the place of λ. {@link PqmfDynamics} has the equations in time.
 */
public final class PqmfTheory extends QuenchedTheory {
    private static final ArcClosure CLOSURE = new ArcClosure() {
        @Override
        public void stationaryArc(double lambda, double tail, double head, ArcState arcState) {
            PqmfTheory.stationaryArc(lambda, tail, head, arcState);
        }

        // On an edge that transmits faster than a node recovers, θ is a small difference, which loses digits.
        @Override
        public double rounding(Component component, double critical) {
            return EndemicSolver.ROUNDING * (component.isWeighted() ? Math.max(1, critical * component.heaviest()) : 1);
        }
    };

    /**
     * A bound on the threshold is not used if some edge would transmit faster than this at that λ. Rounding depends on
     * the true threshold there, and the bound says too little about it.
     */
    private static final double FAST_EDGE_RATE = 10;

    private static final int MAX_ITERATIONS = 60;

    /** To save work, eigenvectors are found only to this residual while λ still changes by more than this share. */
    static final double ROUGH_RESIDUAL = 1e-5;

    /** The relative change in λ at which the threshold is accepted. */
    static final double SETTLED_CHANGE = 1e-10;

    /** The memory of a trajectory for each node, beside the integrator's. */
    private static final int BYTES_PER_NODE = 96;

    /** The memory of a trajectory for each edge, beside the integrator's. */
    private static final int BYTES_PER_EDGE = 8;

    public PqmfTheory() {
        super("pqmf");
    }

    @Override
    public long ownBytes(Goal goal, long nodes, long edges) {
        return goal == Goal.TRAJECTORY
                ? Integration.bytes(2 * nodes + 3 * edges, false) + BYTES_PER_NODE * nodes + BYTES_PER_EDGE * edges
                : 0;
    }

    /**
     * Finds λ and the eigenvector in turn. Let a vector have the Rayleigh quotient a for the matrix A, and q for the
     * Laplacian K − A. Its quotient for the threshold's matrix is then 0 where qλ² − 2(a − 1)λ + 2 = 0. The smaller
     * root is an upper bound on λ_c. The leading eigenvector at that root gives a better bound, and the bounds converge
     * quadratically.
     */
    @Override
    ComponentThreshold findThreshold(QuenchedGraph graph, Component component) {
        if (component.isLoneEdge()) {
            return ComponentThreshold.INFINITE;
        }
        if (component.isWeighted()) {
            return WeightedPairThreshold.of(component);
        }
        double bound = thresholdBound(component);
        int kmax = IntStream.range(0, component.size())
                .map(component::degree)
                .max()
                .orElseThrow();
        // The star around the largest hub has this threshold by itself, which makes a good first guess.
        double lambda = Math.min(bound, (1 + Math.sqrt(2.0 * kmax - 1)) / (kmax - 1));
        boolean rough = true;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[] v = Lanczos.leading(
                    component.adjacencyLess(lambda / (2 + lambda)),
                    component.size(),
                    rough ? ROUGH_RESIDUAL : EIGENVECTOR_RESIDUAL,
                    component.maxSteps());
            double excess = component.adjacencyQuotient(v) - 1;
            double root = 2 / (excess + Math.sqrt(excess * excess - 2 * component.laplacianQuotient(v)));
            if (!rough && Math.abs(root - lambda) <= SETTLED_CHANGE * lambda) {
                return new ComponentThreshold(root, v);
            }
            bound = root > 0 ? Math.min(root, bound) : bound;
            rough &= Math.abs(bound - lambda) > ROUGH_RESIDUAL * lambda;
            lambda = bound;
        }
        throw new ConvergenceException("the threshold did not settle near " + lambda);
    }

    @Override
    double solve(QuenchedGraph graph, Component component, double lambda, NodeStates states) {
        return component.isLoneEdge() ? 0 : CLOSURE.solve(graph, component, thresholdBound(component), lambda, states);
    }

    @Override
    double solveAbove(QuenchedGraph graph, Component component, double critical, double above, NodeStates states) {
        return CLOSURE.solveAbove(component, critical, above, states);
    }

    /**
     * An upper bound on the threshold, from the vector whose entries are all equal. It is infinite if none is of use.
     */
    private static double thresholdBound(Component component) {
        if (!component.isWeighted()) {
            return 1 / (component.meanStrength() - 1);
        }
        double bound = WeightedPairThreshold.bound(component);
        return bound * component.heaviest() <= FAST_EDGE_RATE ? bound : Double.POSITIVE_INFINITY;
    }

    /**
     * The stationary state of an edge, from the odds ρ/(1 − ρ) of its ends i and j. With s = 1 − ρ, write the
     * probability that both are susceptible as s_i s_j (1 + c). In a stationary state λ Σ_l φ_il = ρ_i, which removes
     * the other neighbours from the equation of the pair. What is left is
     *
     * <pre>p c² + (1 + p − r)c − r = 0,    p = λ s_i s_j,    r = λ(ρ_i + ρ_j)/(1/s_i + 1/s_j).</pre>
     */
    private static void stationaryArc(double lambda, double tail, double head, ArcState arcState) {
        double sI = 1 / (1 + tail);
        double sJ = 1 / (1 + head);
        double rhoI = tail * sI;
        double rhoJ = head * sJ;
        double h = 2 + tail + head;
        double p = lambda * sI * sJ;
        double r = lambda * (rhoI + rhoJ) / h;
        double b = 1 + p - r;
        double root = Math.sqrt(b * b + 4 * p * r);
        // The positive root can be written in two ways. The sign of b decides which of them loses no digits.
        double c = b > 0 ? 2 * r / (b + root) : (root - b) / (2 * p);
        double cByTail = (1 + c) * ((lambda * sI * sI - r) / h + p * sI * c) / root;
        double cByHead = (1 + c) * ((lambda * sJ * sJ - r) / h + p * sJ * c) / root;
        arcState.theta = rhoJ - c * sJ;
        arcState.byTail = -sJ * cByTail;
        arcState.byHead = sJ * (sJ * (1 + c) - cByHead);
        arcState.both = rhoI * rhoJ + c * sI * sJ;
    }

    @Override
    GraphDynamics dynamics(QuenchedGraph graph, double lambda) {
        return new PqmfDynamics(graph.graph(), lambda);
    }
}
