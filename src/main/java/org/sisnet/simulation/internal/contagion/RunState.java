package org.sisnet.simulation.internal.contagion;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.engine.StubMatching;

/**
 * What one run has reached: the time, the nodes' states and the wiring. Every {@link ContagionAlgorithm} works on this
 * same object, so one can take over from another.
 */
final class RunState {
    /** The {@link #trail} has room for one change per this many nodes. A longer run can afford to reset every node. */
    private static final int NODES_PER_TRAIL_ENTRY = 4;

    private static final int LEAST_TRAIL = 256;

    final Graph graph;
    final double swapRate;
    final byte[] states;

    /** The number of nodes in each state. */
    final int[] counts;

    /** The present wiring, or null if the graph is not rewired. */
    @Nullable
    StubMatching wiring;

    UniformRandomProvider random;
    ZigguratSampler.Exponential waits;
    ContagionEngine.@Nullable Listener listener;
    double time;
    long draws;
    long changes;
    long swaps;

    /** The sum of the degrees of the nodes that {@link #change} has moved. */
    long changedStubs;

    /** The nodes that were placed or have changed. If it is not full, all other nodes are in the first state. */
    private final int[] trail;

    private int trailLength;

    RunState(Graph graph, int stateCount, double swapRate, long seed) {
        this.graph = graph;
        this.swapRate = swapRate;
        states = new byte[graph.nodes()];
        counts = new int[stateCount];
        trail = new int[LEAST_TRAIL + graph.nodes() / NODES_PER_TRAIL_ENTRY];
        random = Seeds.generator(seed);
        waits = ZigguratSampler.Exponential.of(random);
        begin(seed);
    }

    /** Returns to t = 0, with the graph's own wiring and every node in the first state. */
    void begin(long seed) {
        if (hasWholeTrail()) {
            for (int i = 0; i < trailLength; i++) {
                states[trail[i]] = 0;
            }
        } else {
            Arrays.fill(states, (byte) 0);
        }
        trailLength = 0;
        Arrays.fill(counts, 0);
        counts[0] = states.length;
        wiring = swapRate > 0 ? new StubMatching(graph, StubMatching.endsOf(graph)) : null;
        random = Seeds.generator(seed);
        waits = ZigguratSampler.Exponential.of(random);
        listener = null;
        time = 0;
        draws = 0;
        changes = 0;
        swaps = 0;
    }

    /** Gives a node its state at t = 0. */
    void place(int node, int state) {
        if (state < 0 || state >= counts.length) {
            throw new InputException("state " + state + " is not in 0.." + (counts.length - 1));
        }
        if (state != states[node]) {
            counts[states[node]]--;
            counts[state]++;
            states[node] = (byte) state;
            extendTrail(node);
        }
    }

    /** Moves a node to another state at the present time. */
    void change(int node, int from, int to) {
        states[node] = (byte) to;
        changedStubs += graph.degree(node);
        report(node, from, to, time);
    }

    /** Counts a change that has been written to {@link #states} already, and tells the listener of it. */
    void report(int node, int from, int to, double when) {
        counts[from]--;
        counts[to]++;
        changes++;
        extendTrail(node);
        if (listener != null) {
            listener.changed(node, from, to, when);
        }
    }

    private void extendTrail(int node) {
        if (hasWholeTrail()) {
            trail[trailLength++] = node;
        }
    }

    /** Whether {@link #trail()} holds every node that is outside the first state. */
    boolean hasWholeTrail() {
        return trailLength < trail.length;
    }

    /** The nodes that were placed or have changed, some of them more than once. */
    int[] trail() {
        return Arrays.copyOf(trail, trailLength);
    }

    /** The node at the far end of an arc, in the present wiring. */
    int head(int arc) {
        return wiring == null ? graph.head(arc) : wiring.head(arc);
    }
}
