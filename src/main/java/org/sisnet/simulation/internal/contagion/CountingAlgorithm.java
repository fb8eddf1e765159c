package org.sisnet.simulation.internal.contagion;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.model.ContagionModel;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.engine.StubMatching;

/**
 * Simulates any model. Each node keeps count of its neighbours' states, and {@link NodeRates} draws nodes by their
 * rates. After a change, only the rates of that node and of its neighbours need to be updated.
 */
final class CountingAlgorithm extends OneEventAlgorithm {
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
    private final byte[] states;
    private final ExitRates exits;
    private final Neighbourhoods neighbourhoods;
    private final NodeRates rates;

    /** Whether nothing can happen while every node is in the first state. It is null until it is first needed. */
    private @Nullable Boolean firstStateRests;

    CountingAlgorithm(ContagionModel model, RunState run) {
        super(run);
        graph = run.graph;
        states = run.states;
        neighbourhoods = new Neighbourhoods(model, graph);
        exits = new ExitRates(model, graph, neighbourhoods);
        rates = new NodeRates(states.length, node -> exits.total(node, states[node]));
        for (int node = 0; node < states.length; node++) {
            neighbourhoods.countAtNeighbours(node, states[node], 1, run.wiring);
        }
        for (int node = 0; node < states.length; node++) {
            renew(node);
        }
    }

    @Override
    double nextUniform() {
        if (used == BATCH) {
            used = 0;
            for (int i = 0; i < BATCH; i++) {
                uniforms[i] = run.random.nextDouble();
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
        double total = rates.total() + run.swapRate;
        int lastArc = 2 * graph.edges() - 1;
        for (int i = 0; i < BATCH; i++) {
            found[i] = rates.likelyNode(uniforms[i] * total - run.swapRate);
        }
        for (int i = 0; i < BATCH; i++) {
            int node = found[i];
            found[i] = run.head(Math.min(graph.firstArc(node), lastArc))
                    + run.head(Math.max(graph.firstArc(node + 1) - 1, 0))
                    + states[node]
                    + (graph.isWeighted() ? 0 : neighbourhoods.number(node, 0));
        }
    }

    @Override
    void fire(double choice) {
        int node = rates.draw(choice);
        if (node < 0) {
            return;
        }
        int from = states[node];
        int to = exits.destination(node, from, run.random);
        run.change(node, from, to);
        int moved = 1 << from | 1 << to;
        if (graph.isWeighted()) {
            recount(node, from, to);
            renewNeighbours(node, moved);
        } else {
            int flagged = exits.updateNeighbours(node, from, to, states, rates.levels(), run.wiring);
            for (int left = flagged; left > 0; left--) {
                renewIfReading(exits.flagged(left - 1), moved);
            }
        }
        renew(node);
    }

    private void recount(int node, int from, int to) {
        neighbourhoods.countAtNeighbours(node, from, -1, run.wiring);
        neighbourhoods.countAtNeighbours(node, to, 1, run.wiring);
    }

    private void renewNeighbours(int node, int moved) {
        for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
            renewIfReading(graph.head(arc), moved);
        }
    }

    /** The edges a–b and c–d become a–d and c–b. */
    @Override
    void swap(StubMatching wiring, int one, int other) {
        int a = wiring.head(wiring.mate(one));
        int b = wiring.head(one);
        int c = wiring.head(wiring.mate(other));
        int d = wiring.head(other);
        wiring.swap(one, other);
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

    private void renewIfReading(int node, int moved) {
        if (exits.needsRenewal(states[node], moved)) {
            renew(node);
        }
    }

    private void renew(int node) {
        rates.raiseBoundTo(node, exits.total(node, states[node]));
    }

    @Override
    public boolean canChange() {
        return rates.anyActive();
    }

    @Override
    public int active() {
        return rates.members();
    }

    @Override
    public double rate() {
        return rates.total();
    }

    @Override
    public double degree(int node) {
        return neighbourhoods.degree(node);
    }

    @Override
    public boolean clear() {
        for (int node : run.trail()) {
            if (states[node] != 0) {
                recount(node, states[node], 0);
                states[node] = 0;
            }
        }
        if (firstStateRests == null) {
            firstStateRests = IntStream.range(0, states.length).allMatch(node -> exits.isZero(node, 0));
        }
        rates.clear();
        used = BATCH;
        forgetNextDraw();
        return firstStateRests;
    }

    @Override
    public void enter(int[] placed) {
        // Every count is complete before a rate is evaluated, since a formula may be invalid for other neighbourhoods.
        for (int node : placed) {
            recount(node, 0, states[node]);
        }
        for (int node : placed) {
            renew(node);
            renewNeighbours(node, 1 | 1 << states[node]);
        }
    }
}
