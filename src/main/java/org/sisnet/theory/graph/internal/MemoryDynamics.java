package org.sisnet.theory.graph.internal;

import java.util.Arrays;
import org.sisnet.theory.internal.PairChain;

/**
 * The equations of {@link MemoryTheory} in time. After the nodes, a state holds the (K + 1)² probabilities of each
 * edge.
 */
final class MemoryDynamics implements GraphDynamics {
    private final MemoryEdges edges;
    private final PairChain chain;
    private final double lambda;
    private final double gamma;
    private final int n;
    private final int states;
    private final double[] theta;
    private final double[] outside;
    private final double[] tail;
    private final double[] head;

    MemoryDynamics(MemoryEdges edges, double lambda, double gamma) {
        this.edges = edges;
        this.lambda = lambda;
        this.gamma = gamma;
        this.chain = new PairChain(edges.stages(), gamma);
        this.n = edges.nodes();
        this.states = edges.stages() + 1;
        this.theta = new double[edges.ends().length * edges.stages()];
        this.outside = new double[theta.length];
        this.tail = new double[edges.stages()];
        this.head = new double[edges.stages()];
    }

    private int offset(int edge) {
        return 2 * n + edge * states * states;
    }

    @Override
    public int size() {
        return offset(edges.edges());
    }

    /** A node that starts susceptible has not recovered lately, so it is in the last stage. */
    @Override
    public void startPairs(double[] state) {
        Arrays.fill(state, 2 * n, size(), 0);
        int last = states - 1;
        for (int e = 0; e < edges.edges(); e++) {
            int i = edges.ends()[2 * e];
            int j = edges.ends()[2 * e + 1];
            state[offset(e)] = state[i] * state[j];
            state[offset(e) + last] = state[i] * state[n + j];
            state[offset(e) + last * states] = state[n + i] * state[j];
            state[offset(e) + last * states + last] = state[n + i] * state[n + j];
        }
    }

    @Override
    public void rates(double[] state, double[] rates) {
        for (int i = 0; i < n; i++) {
            rates[i] = -state[i];
        }
        for (int e = 0; e < edges.edges(); e++) {
            edges.readTheta(e, state, offset(e), theta);
            for (int end = 2 * e; end < 2 * e + 2; end++) {
                rates[edges.ends()[end]] += edges.rate(e, lambda) * edges.exposed(end, state, offset(e));
            }
        }
        for (int i = 0; i < n; i++) {
            rates[n + i] = -rates[i];
        }
        edges.outside(lambda, theta, outside);
        for (int e = 0; e < edges.edges(); e++) {
            chain.change(
                    edges.rate(e, lambda),
                    edges.ofEnd(2 * e, outside, tail),
                    edges.ofEnd(2 * e + 1, outside, head),
                    state,
                    offset(e),
                    rates);
        }
    }

    /**
     * The stages of one end hand a disturbance on at the rate γ. To an integrator, such a chain acts like modes that
     * decay at rates of up to 2γ, and an edge has two ends.
     */
    @Override
    public double decayBesideInfection() {
        return 4 * gamma;
    }

    @Override
    public void raiseMagnitudes(double[] state, double[] magnitudes) {
        for (int e = 0; e < edges.edges(); e++) {
            double least = chain.rare(state, offset(e));
            for (int i = offset(e); i < offset(e + 1); i++) {
                magnitudes[i] = Math.max(magnitudes[i], least);
            }
        }
    }

    @Override
    public void sumPairs(double[] state, double[] exposed, double[] paired) {
        for (int end = 0; end < edges.ends().length; end++) {
            exposed[edges.ends()[end]] += edges.exposed(end, state, offset(end / 2));
            paired[edges.ends()[end]] += state[offset(end / 2)];
        }
    }
}
