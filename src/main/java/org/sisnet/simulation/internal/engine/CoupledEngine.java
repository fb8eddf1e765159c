package org.sisnet.simulation.internal.engine;

import static org.sisnet.simulation.internal.engine.RandomBatch.BATCH;

import java.util.Arrays;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;

/**
 * Simulates the epidemics at many infection rates from one stream of events, by the graphical construction of Harris
 * (1978). The rates are in ascending order, and the index of a rate is its <em>level</em>.
 *
 * <p>Events are drawn as in {@link UniformEngine}, at an infection rate Λ, the ceiling, that is at least as high as all
 * the rates. Each contact gets a random <em>mark</em> u, uniform on (0, Λ), and takes effect at every rate above u. A
 * node that is infected at one rate is then infected at all higher ones, so one number x describes it: the lowest level
 * at which it is infected.
 *
 * <p>A recovery sets x to "none", which is above every level. A contact between nodes i and j sets x_j = min(x_j,
 * max(x_i, m)), where m is the lowest level whose rate is above u, and sets x_i in the same way.
 *
 * <p>Neither the events nor the marks depend on the list of rates, so the epidemic at one rate does not depend on which
 * others are simulated with it.
 */
public final class CoupledEngine {
    /** A node's level is stored in a byte, and one of its 256 values is needed for "none". */
    public static final int MOST_LEVELS = 255;

    private static final int NONE = MOST_LEVELS;

    /**
     * To find a mark's level quickly, the search starts from a table that is indexed by this many leading bits of the
     * draw.
     */
    private static final int TABLE_BITS = 10;

    private static final int TABLE_SHIFT = Long.SIZE - 1 - TABLE_BITS;

    private final Graph graph;
    private final int levels;
    private final int arcs;
    private final boolean annealed;
    private final boolean rewired;
    private final long seed;
    private final long secondSeed;
    private final PoissonClock clock;
    private final int[] ends;
    private final byte[] states;

    /**
     * An event's kind is decided by a 63-bit random draw. It is a recovery if the draw is below this, a swap if it is
     * above {@link #lastContact}, and a contact in between. For a contact, the draw is also the mark.
     */
    private final long recoveries;

    private final long lastContact;

    /**
     * For each level, the largest draw whose contact takes effect there. A last entry that no draw exceeds ends every
     * search.
     */
    private final long[] lastDraws;

    private final byte[] firstLevels = new byte[1 << TABLE_BITS];

    private final long[] draws = new long[BATCH];

    /**
     * For each event of the batch, the edge end that it picked. For a recovery it is {@code ~node}, which is negative.
     */
    private final long[] picks = new long[BATCH];

    /** For each event, a second random edge end. Only swaps and the contacts of an annealed network use it. */
    private final long[] others = new long[BATCH];

    // Each event's two nodes. A recovery has the same node twice.
    private final int[] firsts = new int[BATCH];
    private final int[] seconds = new int[BATCH];

    /**
     * For each level, the number of infected nodes in the low 32 bits, and the sum of their degrees in the high 32
     * bits.
     */
    private final long[] counts = new long[NONE + 1];

    private boolean counted;
    private long drawn;
    private long done;

    /**
     * The epidemics at t = 0.
     *
     * @param ceiling the process at Λ, on a graph without weights
     * @param lambdas at most {@link #MOST_LEVELS} ascending rates, none above Λ
     */
    public CoupledEngine(SisProcess ceiling, double[] lambdas, SavedEpidemic start, long seed) {
        graph = ceiling.graph();
        levels = lambdas.length;
        arcs = 2 * graph.edges();
        annealed = ceiling.annealed();
        rewired = ceiling.rewired();
        this.seed = Seeds.derive(seed, 0);
        secondSeed = Seeds.derive(seed, 2);
        double rate = rate(ceiling);
        clock = new PoissonClock(rate, 0, Seeds.derive(seed, 1));
        ends = arcs == 0 ? new int[2] : start.endsIn(graph).clone();
        states = new byte[graph.nodes()];
        Arrays.fill(states, (byte) NONE);
        for (int node : start.infected()) {
            states[node] = 0;
        }
        recoveries = (long) (graph.nodes() / rate * 0x1p63);
        lastContact = lastDraw(ceiling.lambda(), rate);
        lastDraws = new long[levels + 1];
        Arrays.setAll(lastDraws, level -> level < levels ? lastDraw(lambdas[level], rate) : Long.MAX_VALUE);
        int level = 0;
        for (int bits = 0; bits < firstLevels.length; bits++) {
            while ((long) bits << TABLE_SHIFT > lastDraws[level]) {
                level++;
            }
            firstLevels[bits] = (byte) level;
        }
    }

    /** The number of events in a unit of time: recoveries, contacts at the ceiling, and swaps. */
    public static double rate(SisProcess ceiling) {
        return ceiling.graph().nodes() + ceiling.lambda() * ceiling.graph().edges() + ceiling.swapRate();
    }

    private long lastDraw(double lambda, double rate) {
        double share = (graph.nodes() + lambda * graph.edges()) / rate;
        return share >= 1 ? Long.MAX_VALUE : (long) (share * 0x1p63) - 1;
    }

    /** Advances to a time. Pausing there changes no later event. */
    public void advance(double until) {
        long due = clock.eventsBy(until);
        while (done < due) {
            if (done == drawn) {
                draw();
            }
            int from = (int) (done + BATCH - drawn);
            int size = (int) (Math.min(due, drawn) - done);
            apply(from, from + size);
            done += size;
            counted = false;
        }
    }

    /**
     * Draws a batch of events and finds their nodes. All the batch's swaps are made at once, ahead of time, which is
     * safe because rewiring does not depend on who is infected.
     */
    private void draw() {
        RandomBatch.fill(draws, seed, drawn);
        RandomBatch.pick(draws, recoveries, graph.nodes(), arcs, picks);
        if (rewired || annealed) {
            RandomBatch.fill(others, secondSeed, drawn);
            RandomBatch.scale(others, rewired ? arcs - 2 : arcs - 1);
        }
        if (rewired) {
            rewire();
        } else {
            lookUp();
        }
        drawn += BATCH;
    }

    private void lookUp() {
        for (int i = 0; i < BATCH; i++) {
            int pick = (int) picks[i];
            int end = pick & ~(pick >> 31);
            int other = (int) others[i];
            setNodes(i, pick, ends[end], ends[annealed ? other + ((end - 1 - other) >>> 31) : end ^ 1]);
        }
    }

    /**
     * Finds the nodes of each event, and carries out the swaps. {@link #apply} later treats a swap as a contact whose
     * mark is above every level, so it changes no state.
     */
    private void rewire() {
        for (int i = 0; i < BATCH; i++) {
            int pick = (int) picks[i];
            int end = pick & ~(pick >> 31);
            int swap = (int) ((lastContact - (draws[i] >>> 1)) >> 63);
            int far = (int) others[i];
            far += ((end & ~1) - 1 - far) >>> 31 << 1;
            int other = (far & swap) | ((end ^ 1) & ~swap);
            int first = ends[end];
            int second = ends[other];
            int exchange = (first ^ second) & swap;
            ends[end] = first ^ exchange;
            ends[other] = second ^ exchange;
            setNodes(i, pick, first, second);
        }
    }

    private void setNodes(int event, int pick, int first, int second) {
        int recovery = pick >> 31;
        firsts[event] = (first & ~recovery) | (~pick & recovery);
        seconds[event] = (second & ~recovery) | (~pick & recovery);
    }

    private void apply(int from, int to) {
        byte[] x = states;
        for (int i = from; i < to; i++) {
            long draw = draws[i] >>> 1;
            int mark = firstLevels[(int) (draw >>> TABLE_SHIFT)] & NONE;
            while (draw > lastDraws[mark]) {
                mark++;
            }
            int recovery = (int) (picks[i] >> 63);
            int a = firsts[i];
            int b = seconds[i];
            int levelA = x[a] & NONE;
            int levelB = x[b] & NONE;
            int reached = Math.max(mark, Math.min(levelA, levelB));
            x[a] = (byte) (Math.min(levelA, reached) | recovery);
            x[b] = (byte) (Math.min(levelB, reached) | recovery);
        }
    }

    /** The number infected at a level. */
    public int infected(int level) {
        count();
        return (int) counts[level];
    }

    /** The sum of the degrees of the nodes that are infected at a level. */
    public long infectedStubs(int level) {
        count();
        return counts[level] >>> Integer.SIZE;
    }

    /** Whether a node is infected at a level. */
    public boolean isInfected(int node, int level) {
        return (states[node] & NONE) <= level;
    }

    private void count() {
        if (counted) {
            return;
        }
        Arrays.fill(counts, 0);
        for (int node = 0; node < states.length; node++) {
            counts[states[node] & NONE] += ((long) graph.degree(node) << Integer.SIZE) + 1;
        }
        for (int level = 1; level < levels; level++) {
            counts[level] += counts[level - 1];
        }
        counted = true;
    }
}
