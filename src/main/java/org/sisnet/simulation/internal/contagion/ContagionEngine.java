package org.sisnet.simulation.internal.contagion;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.engine.StubMatching;

/**
 * Simulates any contagion model by Gillespie's direct method. Each step is a <em>draw</em>, which swaps two edges,
 * changes one node's state, or is rejected by {@link NodeRates}. After a change, only the rates of that node and of its
 * neighbours need to be updated.
 */
public final class ContagionEngine {
    /** Is told of each change of a node's state. */
    public interface Listener {
        void changed(int node, int from, int to, double time);
    }

    /** Random numbers are drawn in batches of this size, so that the memory reads for several events can overlap. */
    private static final int BATCH = 32;

    /**
     * Reading ahead is skipped if fewer nodes than this can be drawn, since their data then stays in the cache anyway.
     */
    private static final int FEWEST_TO_READ_AHEAD = 4096;

    private final double[] uniforms = new double[BATCH];

    /**
     * The values that {@link #readAhead} loaded. They are stored only so that the compiler does not remove the reads.
     */
    private final int[] found = new int[BATCH];

    private int used = BATCH;

    private final Graph graph;
    private final double swapRate;
    private final @Nullable StubMatching wiring;
    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential waits;

    private final ExitRates exits;
    private final byte[] states;
    private final int[] counts;
    private final Neighbourhoods neighbourhoods;
    private final NodeRates rates;
    private final PossibleTransitions possible;
    private @Nullable Listener listener;
    private double time;

    /**
     * The time of the next draw, or NaN if it is not yet chosen. It is kept when the run pauses, so that pausing
     * changes no event.
     */
    private double next = Double.NaN;

    private long changes;
    private long swaps;

    /** How many swaps have been made, since the last change of state, at moments when no node could be drawn. */
    private long idleSwaps;

    // hasEnded() is costly, so its answer is kept in ended, and the number of changes at that moment in endAskedAt.
    private long endAskedAt = -1;
    private boolean ended;

    /** A run at t = 0, with each node in a given state. */
    public ContagionEngine(ContagionModel model, Graph graph, double omega, int[] start, long seed) {
        checkRewiring(omega, graph.isWeighted());
        if (start.length != graph.nodes()) {
            throw new InputException(
                    "a graph of " + graph.nodes() + " nodes needs as many states, not " + start.length);
        }

        this.graph = graph;
        swapRate = swapRate(omega, graph.edges());
        wiring = swapRate > 0 ? new StubMatching(graph, StubMatching.endsOf(graph)) : null;
        random = Seeds.generator(seed);
        waits = ZigguratSampler.Exponential.of(random);
        counts = new int[model.states().size()];
        states = new byte[start.length];
        neighbourhoods = new Neighbourhoods(model, graph);
        exits = new ExitRates(model, graph, neighbourhoods);
        rates = new NodeRates(start.length, node -> exits.total(node, states[node]));
        possible = new PossibleTransitions(model, graph, neighbourhoods, states);
        place(start);
    }

    /** Refuses a rate of rewiring that cannot be simulated. */
    public static void checkRewiring(double omega, boolean weighted) {
        if (!(omega >= 0 && omega < Double.POSITIVE_INFINITY)) {
            throw new InputException("the simulator of general models makes every swap, so omega must be finite and"
                    + " not negative; at infinite omega, hmf describes a large network");
        }
        if (weighted && omega > 0) {
            throw new InputException("a weighted graph cannot be rewired, so omega must be 0");
        }
    }

    /** The number of swaps in a unit of time, ωM/2. A swap needs two edges, so it is 0 with fewer. */
    public static double swapRate(double omega, long edges) {
        return edges < 2 ? 0 : omega * (double) edges / 2;
    }

    /** An estimate of the most memory, in bytes, that a run needs beyond its graph. */
    public static long bytes(long nodes, long edges, int states) {
        return (70 + 16L * states) * nodes + 24 * edges;
    }

    private void place(int[] start) {
        for (int node = 0; node < start.length; node++) {
            if (start[node] < 0 || start[node] >= counts.length) {
                throw new InputException("state " + start[node] + " is not in 0.." + (counts.length - 1));
            }
            states[node] = (byte) start[node];
            counts[start[node]]++;
            neighbourhoods.countAtNeighbours(node, start[node], 1, wiring);
        }
        for (int node = 0; node < start.length; node++) {
            renew(node);
        }
    }

    /**
     * Advances to a time and returns true. If that takes more than the given number of draws, it stops at the last of
     * them and returns false.
     */
    public boolean advance(double until, long draws) {
        for (long draw = 0; draw < draws; draw++) {
            // With rewiring, hasEnded() costs about as much as one swap per node. It is therefore called only after
            // that many swaps have been made while no node could be drawn.
            if (rates.members() == 0 && (wiring == null || idleSwaps >= states.length) && hasEnded()) {
                time = until;
                return true;
            }
            double total = rates.total() + swapRate;
            if (Double.isNaN(next)) {
                next = time + waits.sample() / total;
            }
            if (next > until) {
                time = until;
                return true;
            }
            time = next;
            next = Double.NaN;
            double choice = nextUniform() * total - swapRate;
            if (wiring != null && choice < 0) {
                swap(wiring);
            } else {
                int node = rates.draw(choice);
                if (node >= 0) {
                    change(node, exits.destination(node, states[node], random));
                }
            }
        }
        return false;
    }

    private double nextUniform() {
        if (used == BATCH) {
            used = 0;
            for (int i = 0; i < BATCH; i++) {
                uniforms[i] = random.nextDouble();
            }
            if (rates.members() >= FEWEST_TO_READ_AHEAD && graph.edges() > 0) {
                readAhead();
            }
        }
        return uniforms[used++];
    }

    /**
     * Loads the nodes that the next batch will probably draw, and their edges, into the processor's cache. It changes
     * no event.
     */
    private void readAhead() {
        double total = rates.total() + swapRate;
        int lastArc = 2 * graph.edges() - 1;
        for (int i = 0; i < BATCH; i++) {
            found[i] = rates.likelyNode(uniforms[i] * total - swapRate);
        }
        for (int i = 0; i < BATCH; i++) {
            int node = found[i];
            found[i] = head(Math.min(graph.firstArc(node), lastArc))
                    + head(Math.max(graph.firstArc(node + 1) - 1, 0))
                    + states[node]
                    + (graph.isWeighted() ? 0 : neighbourhoods.number(node, 0));
        }
    }

    private void change(int node, int to) {
        int from = states[node];
        states[node] = (byte) to;
        counts[from]--;
        counts[to]++;
        changes++;
        idleSwaps = 0;
        int moved = 1 << from | 1 << to;
        if (graph.isWeighted()) {
            neighbourhoods.countAtNeighbours(node, from, -1, wiring);
            neighbourhoods.countAtNeighbours(node, to, 1, wiring);
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                renewIfReading(graph.head(arc), moved);
            }
        } else {
            for (int left = exits.updateNeighbours(node, from, to, states, rates.levels(), wiring); left > 0; left--) {
                renewIfReading(exits.flagged(left - 1), moved);
            }
        }
        renew(node);
        if (listener != null) {
            listener.changed(node, from, to, time);
        }
    }

    /** The edges a–b and c–d become a–d and c–b. */
    private void swap(StubMatching matching) {
        swaps++;
        idleSwaps += rates.members() == 0 ? 1 : 0;
        int one = matching.randomStub(random);
        int other = matching.randomStubBeside(one, random);
        int a = matching.head(matching.mate(one));
        int b = matching.head(one);
        int c = matching.head(matching.mate(other));
        int d = matching.head(other);
        matching.swap(one, other);
        link(a, b, -1);
        link(c, d, -1);
        link(a, d, 1);
        link(c, b, 1);
        int ofBAndD = 1 << states[b] | 1 << states[d];
        int ofAAndC = 1 << states[a] | 1 << states[c];
        renewIfReading(a, ofBAndD);
        renewIfReading(c, ofBAndD);
        renewIfReading(b, ofAAndC);
        renewIfReading(d, ofAAndC);
    }

    private void link(int node, int other, int sign) {
        if (node != other) {
            neighbourhoods.add(node, states[other], sign);
            neighbourhoods.add(other, states[node], sign);
        }
    }

    private int head(int arc) {
        return wiring == null ? graph.head(arc) : wiring.head(arc);
    }

    private void renewIfReading(int node, int moved) {
        if (exits.needsRenewal(states[node], moved)) {
            renew(node);
        }
    }

    private void renew(int node) {
        rates.raiseBoundTo(node, exits.total(node, states[node]));
    }

    /** Whether it is certain that no node will change its state again. */
    public boolean hasEnded() {
        if (endAskedAt != changes) {
            endAskedAt = changes;
            ended = !rates.anyActive() && (wiring == null || !possible.rewiringMayAllowChange());
        }
        return ended;
    }

    /** Whether some node is in one of the infected states, or the model still has a way to put one there. */
    public boolean isAlive(List<Integer> infected) {
        return infected.stream().anyMatch(state -> counts[state] > 0)
                || (!hasEnded() && infected.stream().anyMatch(state -> possible.mayEnter(state, counts)));
    }

    /**
     * A typical time between the events of one node: the inverse of the mean rate at which nodes are drawn. If no node
     * can be drawn, it is the mean time between the swaps of one edge.
     */
    public double timeScale() {
        return rates.members() > 0 ? rates.members() / rates.total() : graph.edges() / (2 * swapRate);
    }

    /** Sets the listener, in place of any earlier one. */
    public void listen(Listener heard) {
        listener = heard;
    }

    public double time() {
        return time;
    }

    public int state(int node) {
        return states[node];
    }

    public int count(int state) {
        return counts[state];
    }

    /**
     * The number of nodes that can be drawn. It includes all whose rate is above 0, and some whose rate has since
     * fallen to 0.
     */
    public int active() {
        return rates.members();
    }

    /** The number of changes of state so far. */
    public long changes() {
        return changes;
    }

    /** The number of changes of state and of swaps so far. */
    public long events() {
        return changes + swaps;
    }
}
