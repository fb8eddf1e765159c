package org.sisnet.simulation.internal.engine;

import static org.sisnet.simulation.internal.engine.RandomBatch.BATCH;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;

/**
 * Simulates SIS by uniformisation. Events come at the constant rate N + λM + ωM/2, whatever the state. Each is one of
 * three kinds. A random node recovers, if it is infected. Or a random edge makes a contact, after which both its ends
 * are infected if either was. Or two random edges swap ends.
 *
 * <p>No draw depends on the state, so events can be handled in batches, in three loops. The first draws the events, the
 * second looks up their nodes with memory reads that overlap, and the third applies them to an array of one byte per
 * node. The processor could not predict an event's kind, so no loop branches on it. Each selects with a bit mask of all
 * ones or all zeros instead.
 */
final class UniformEngine implements Engine {
    /** Multiplying eight bytes of 0 or 1 by this gathers them as the eight bits of the top byte. */
    private static final long GATHER_LOW_BITS = 0x0102040810204080L;

    private final int nodes;
    private final int arcs;
    private final boolean annealed;
    private final boolean rewired;
    private final long seed;
    private final long secondSeed;
    private final PoissonClock clock;

    /**
     * An event's kind is decided by a 63-bit random draw. It is a recovery if the draw is below this, a swap if it is
     * at least {@link #swaps}, and a contact in between.
     */
    private final long recoveries;

    private final long swaps;
    private final int[] ends;

    /**
     * 1 for each infected node, and 0 for the others. One extra node, which is never infected, serves as the second
     * node of every recovery, so that all events have two.
     */
    private final byte[] infectedFlags;

    private final LongBuffer eightAtOnce;

    /** The same flags as a {@link NodeSet}, with one bit per node. */
    private final long[] packed;

    /**
     * Entry b is the set of nodes whose degree has bit b set. The degrees of the infected nodes can then be summed by
     * counting bits.
     */
    private final long[][] degreePlanes;

    private final long[] kinds = new long[BATCH];

    /**
     * For each event of the batch, the edge end that it picked. For a recovery it is {@code ~node}, which is negative.
     */
    private final long[] picks = new long[BATCH];

    /** For each event, a second edge end. Swaps and the contacts of an annealed network draw it at random. */
    private final long[] others = new long[BATCH];

    /**
     * Each event's two nodes, in the high and the low 32 bits. A recovery is marked by storing {@code ~node} as its
     * first node.
     */
    private final long[] pairs = new long[BATCH];

    private long drawn;
    private long done;

    /** How many of the clock's events fell in time that {@link #skipTo} passed over. */
    private long skipped;

    private int infected;

    /** Whether {@link #packed} and {@link #stubs} are those of the present state. */
    private boolean counted;

    private long stubs;

    UniformEngine(SisProcess process, long seed, double time) {
        Graph graph = process.graph();
        this.nodes = graph.nodes();
        this.arcs = 2 * graph.edges();
        this.annealed = process.annealed();
        this.rewired = process.swapRate() > 0;
        this.seed = Seeds.derive(seed, 0);
        this.secondSeed = Seeds.derive(seed, 2);
        double rate = rate(process);
        this.clock = new PoissonClock(rate, time, Seeds.derive(seed, 1));
        this.recoveries = (long) (nodes / rate * 0x1p63);
        this.swaps = (long) ((1 - process.swapRate() / rate) * 0x1p63);
        this.ends = arcs == 0 ? new int[2] : StubMatching.endsOf(graph);
        this.packed = NodeSet.empty(nodes);
        this.infectedFlags = new byte[Long.SIZE * packed.length + 1];
        this.eightAtOnce =
                ByteBuffer.wrap(infectedFlags).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
        int anyDegree = 0;
        for (int node = 0; node < nodes; node++) {
            anyDegree |= graph.degree(node);
        }
        this.degreePlanes = new long[Integer.SIZE - Integer.numberOfLeadingZeros(anyDegree)][packed.length];
        for (int node = 0; node < nodes; node++) {
            for (int bits = graph.degree(node); bits != 0; bits &= bits - 1) {
                NodeSet.flip(degreePlanes[Integer.numberOfTrailingZeros(bits)], node);
            }
        }
    }

    /** The number of events in a unit of time. */
    static double rate(SisProcess process) {
        return process.graph().nodes() + process.lambda() * process.graph().edges() + process.swapRate();
    }

    @Override
    public boolean advance(double until) {
        long due = clock.eventsBy(until) - skipped;
        while (done < due && infected > 0) {
            if (done == drawn) {
                draw();
            }
            // An event cures at most one node. Taking no more events than there are infected nodes thus ensures that
            // only the last can end the epidemic.
            int size = (int) Math.min(Math.min(due, drawn) - done, infected);
            int from = (int) (done + BATCH - drawn);
            apply(rewired ? rewire(from, from + size) : annealed ? meet(from, from + size) : lookUp(from, from + size));
            done += size;
            counted = false;
        }
        return infected > 0;
    }

    @Override
    public void skipTo(double time) {
        skipped = clock.eventsBy(time) - done;
    }

    private void draw() {
        RandomBatch.fill(kinds, seed, drawn);
        RandomBatch.pick(kinds, recoveries, nodes, arcs, picks);
        if (rewired || annealed) {
            RandomBatch.fill(others, secondSeed, drawn);
            RandomBatch.scale(others, rewired ? arcs - 2 : arcs - 1);
        }
        if (rewired) {
            chooseSecondEnds();
        }
        drawn += BATCH;
    }

    /**
     * Sets each event's second edge end. For a swap it is a random end of another edge, stored as {@code ~end} to mark
     * the swap. For other events it is the opposite end of the same edge.
     */
    private void chooseSecondEnds() {
        long[] first = picks;
        long[] second = others;
        long[] draws = kinds;
        long limit = swaps;
        for (int i = 0; i < BATCH; i++) {
            second[i] += ((first[i] & ~1L) - 1 - second[i]) >>> 63 << 1;
        }
        for (int i = 0; i < BATCH; i++) {
            long own = (first[i] & ~(first[i] >> 63)) ^ 1;
            second[i] = ~second[i] ^ ((~second[i] ^ own) & RandomBatch.isBelow(draws[i], limit));
        }
    }

    /** Packs an event's two nodes for {@link #pairs}. */
    private long pair(long pick, int first, int second) {
        long contact = ((long) first << 32) | second;
        return contact ^ ((contact ^ ((pick << 32) | nodes)) & (pick >> 63));
    }

    /** The edge end that an event picked, or 0 for a recovery, which picks none. */
    private static int end(long pick) {
        return (int) (pick & ~(pick >> 63));
    }

    /**
     * Writes the nodes of the events in a range to {@link #pairs}, on a static graph, and returns how many pairs it
     * wrote.
     */
    private int lookUp(int from, int to) {
        for (int i = from; i < to; i++) {
            int end = end(picks[i]);
            pairs[i - from] = pair(picks[i], ends[end], ends[end ^ 1]);
        }
        return to - from;
    }

    /**
     * Does the job of {@link #lookUp} on an annealed network, where a contact joins an edge end to any other at random.
     */
    private int meet(int from, int to) {
        for (int i = from; i < to; i++) {
            int end = end(picks[i]);
            int other = (int) others[i];
            pairs[i - from] = pair(picks[i], ends[end], ends[other + ((end - 1 - other) >>> 31)]);
        }
        return to - from;
    }

    /** Does the job of {@link #lookUp} on a rewired graph. A swap is carried out here, and writes no pair. */
    private int rewire(int from, int to) {
        int[] wiring = ends;
        int size = 0;
        for (int i = from; i < to; i++) {
            int swap = (int) others[i] >> 31;
            int end = end(picks[i]);
            int other = (int) others[i] ^ swap;
            int first = wiring[end];
            int second = wiring[other];
            int exchange = (first ^ second) & swap;
            wiring[end] = first ^ exchange;
            wiring[other] = second ^ exchange;
            pairs[size & (BATCH - 1)] = pair(picks[i], first, second);
            size += 1 + swap;
        }
        return size;
    }

    private void apply(int size) {
        byte[] states = infectedFlags;
        int count = infected;
        for (int i = 0; i < size; i++) {
            long pair = pairs[i];
            int recovery = (int) (pair >> 63);
            int a = (int) (pair >> 32) ^ recovery;
            int b = (int) pair;
            int infectedA = states[a];
            int infectedB = states[b];
            int both = (infectedA | infectedB) & ~recovery;
            states[a] = (byte) both;
            states[b] = (byte) both;
            count += 2 * both - infectedA - infectedB;
        }
        infected = count;
    }

    @Override
    public int infected() {
        return infected;
    }

    @Override
    public long infectedStubs() {
        count();
        return stubs;
    }

    private void count() {
        if (counted) {
            return;
        }
        for (int word = 0; word < packed.length; word++) {
            long bits = 0;
            for (int part = 0; part < Long.BYTES; part++) {
                bits |= (eightAtOnce.get(Long.BYTES * word + part) * GATHER_LOW_BITS) >>> 56 << (Byte.SIZE * part);
            }
            packed[word] = bits;
        }
        stubs = 0;
        for (int bit = 0; bit < degreePlanes.length; bit++) {
            long[] plane = degreePlanes[bit];
            int members = 0;
            for (int word = 0; word < packed.length; word++) {
                members += Long.bitCount(packed[word] & plane[word]);
            }
            stubs += (long) members << bit;
        }
        counted = true;
    }

    @Override
    public void load(SavedEpidemic state) {
        Arrays.fill(infectedFlags, (byte) 0);
        for (int node : state.infected()) {
            infectedFlags[node] = 1;
        }
        infected = state.infected().length;
        counted = false;
        if (state.ends() != null) {
            System.arraycopy(state.ends(), 0, ends, 0, arcs);
        }
    }

    @Override
    public SavedEpidemic save() {
        count();
        return new SavedEpidemic(NodeSet.members(packed, infected), rewired ? ends.clone() : null);
    }
}
