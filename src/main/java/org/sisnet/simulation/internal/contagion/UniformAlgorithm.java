package org.sisnet.simulation.internal.contagion;

import static org.sisnet.simulation.internal.contagion.EventTable.CHANGE_BIT;
import static org.sisnet.simulation.internal.contagion.EventTable.SECOND_BIT;
import static org.sisnet.simulation.internal.contagion.EventTable.STATE_BITS;
import static org.sisnet.simulation.internal.contagion.EventTable.STATE_MASK;
import static org.sisnet.simulation.internal.engine.RandomBatch.BATCH;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.engine.RandomBatch;

/**
 * Simulates any {@link TransitionTable} on a static graph by uniformisation. Events come at every node and on every edge
 * at constant rates, whatever the states, and an {@link EventTable} says what each does.
 *
 * <p>No draw depends on the states, so events are handled in batches. One loop draws them, one looks up their nodes
 * with memory reads that overlap, one applies them, and one reports those that changed a state. The processor could not
 * predict what an event does, so no loop branches on that. Each selects with a bit mask instead.
 */
final class UniformAlgorithm implements ContagionAlgorithm {
    private final RunState run;
    private final TransitionTable table;
    private final short[] effects;
    private final double rate;
    private final long seed;

    /** The two nodes of each edge that is not a loop, in the high and the low 32 bits. */
    private final long[] edges;

    private final int edgeCount;

    /** An event's 63-bit random draw decides its channel, which is the number of these limits that it reaches. */
    private final long[] limits;

    /** An event happens at a node if its draw is below this, and otherwise on an edge. */
    private final long nodeLimit;

    // For each event of the batch: its draw, its channel, its two nodes and its time. A node's event has that node
    // twice.
    private final long[] draws = new long[BATCH];
    private final long[] channels = new long[BATCH];
    private final long[] pairs = new long[BATCH];
    private final double[] times = new double[BATCH];

    /** For each event that changed a state, its index in the batch and its effect, in the high and the low 16 bits. */
    private final int[] changed = new int[BATCH];

    private long batches;

    /** How many events of the batch have been applied. */
    private int done = BATCH;

    UniformAlgorithm(TransitionTable table, EventTable events, RunState run) {
        this.run = run;
        this.table = table;
        Graph graph = run.graph;
        edges = new long[graph.edges() + 1];
        int count = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                edges[count] = (long) node << Integer.SIZE | graph.head(arc);
                count += (node - graph.head(arc)) >>> (Integer.SIZE - 1);
            }
        }
        edgeCount = count;
        effects = events.effects();
        double ofNodes = graph.nodes() * events.nodeRate();
        rate = ofNodes + edgeCount * events.edgeRate();
        nodeLimit = limit(ofNodes);
        limits = new long[events.channels() - 1];
        int nodeChannels = events.nodeMarks.length;
        Arrays.setAll(
                limits,
                channel -> limit(
                        channel < nodeChannels
                                ? graph.nodes() * events.nodeMarks[channel]
                                : ofNodes + edgeCount * events.edgeMarks[channel - nodeChannels]));
        seed = run.random.nextLong();
        times[BATCH - 1] = run.time;
    }

    private long limit(double partOfRate) {
        return (long) (partOfRate / rate * 0x1p63);
    }

    @Override
    public boolean advance(double until, long lastDraw) {
        while (run.draws < lastDraw) {
            if (done == BATCH) {
                drawBatch();
            }
            int allowed = done + (int) Math.min(BATCH - done, lastDraw - run.draws);
            int end = times[allowed - 1] <= until ? allowed : firstAfter(until);
            report(apply(done, end));
            run.draws += end - done;
            done = end;
            if (end < allowed) {
                run.time = until;
                return true;
            }
            run.time = times[end - 1];
        }
        return false;
    }

    private int firstAfter(double time) {
        int index = done;
        while (times[index] <= time) {
            index++;
        }
        return index;
    }

    private void drawBatch() {
        RandomBatch.fill(draws, seed, batches++ * BATCH);
        RandomBatch.pick(draws, nodeLimit, run.states.length, edgeCount, pairs);
        Arrays.fill(channels, limits.length);
        for (long limit : limits) {
            lowerChannels(limit);
        }
        lookUpNodes();
        drawTimes();
        done = 0;
    }

    private void lowerChannels(long limit) {
        for (int i = 0; i < BATCH; i++) {
            channels[i] -= ((draws[i] >>> 1) - limit) >>> (Long.SIZE - 1);
        }
    }

    /** Replaces each pick, which is the number of an edge or {@code ~node}, by the event's two nodes. */
    private void lookUpNodes() {
        for (int i = 0; i < BATCH; i++) {
            long pick = pairs[i];
            long atNode = pick >> (Long.SIZE - 1);
            long ends = edges[(int) (pick & ~atNode)];
            pairs[i] = ends ^ ((ends ^ (~pick << Integer.SIZE | ~pick)) & atNode);
        }
    }

    /** The waits are summed from 0, and not from the present time, so that none is lost in rounding late in a run. */
    private void drawTimes() {
        double start = times[BATCH - 1];
        double meanWait = 1 / rate;
        double sum = 0;
        for (int i = 0; i < BATCH; i++) {
            sum += run.waits.sample();
            times[i] = start + sum * meanWait;
        }
    }

    /** Applies some events of the batch to the nodes' states, and returns how many it lists in {@link #changed}. */
    private int apply(int from, int to) {
        byte[] states = run.states;
        int count = 0;
        for (int i = from; i < to; i++) {
            long pair = pairs[i];
            int first = (int) (pair >>> Integer.SIZE);
            int second = (int) pair;
            int effect = effects[((int) channels[i] << STATE_BITS | states[first]) << STATE_BITS | states[second]];
            // Both nodes are written, because the processor must know early where a write goes.
            int isSecond = -(effect >> SECOND_BIT & 1);
            int flip = (effect ^ effect >> STATE_BITS) & STATE_MASK;
            states[second] ^= (byte) (flip & isSecond);
            states[first] ^= (byte) (flip & ~isSecond);
            changed[count] = i << Short.SIZE | effect;
            count += effect >> CHANGE_BIT;
        }
        return count;
    }

    private void report(int count) {
        for (int c = 0; c < count; c++) {
            int effect = changed[c];
            int i = effect >>> Short.SIZE;
            int node = (int) (pairs[i] >>> ((~effect >> SECOND_BIT & 1) * Integer.SIZE));
            run.report(node, effect >> STATE_BITS & STATE_MASK, effect & STATE_MASK, times[i]);
        }
    }

    @Override
    public boolean canChange() {
        return table.anySpontaneous(run.counts)
                || IntStream.range(0, run.states.length)
                        .anyMatch(node -> table.isActive(run.states[node]) && table.actsOnNeighbour(run, node));
    }

    @Override
    public int active() {
        int active = 0;
        for (int state = 0; state < run.counts.length; state++) {
            active += table.isActive(state) ? run.counts[state] : 0;
        }
        return active;
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public double degree(int node) {
        return run.graph.degree(node);
    }
}
