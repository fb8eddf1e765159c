package org.sisnet.simulation.internal.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.network.Graph;

/**
 * Draws the next events of {@link PhantomEngine} in advance, on a static graph. On a large graph most time goes into
 * waiting for memory, and knowing many events lets those waits overlap.
 *
 * <p>Which nodes will be infected is not known in advance, so an event names a position, or <em>place</em>, in a degree
 * group's list of infected nodes. Each list is given some spare places beyond its present length. Every place has
 * events at the rate 1 + λs, where s is the group's number of stubs per node, and an event on an empty place does
 * nothing.
 *
 * <p>The draws therefore do not depend on the state. The process stays exact as long as the remaining events are
 * dropped whenever a list grows beyond its places.
 */
final class Lookahead {
    /**
     * Looking ahead starts at this many infected nodes. With fewer, the events wasted on spare places cost more than
     * the overlap saves.
     */
    static final int FEWEST_INFECTED = 128;

    private static final int MOST_EVENTS = 256;

    /**
     * A batch has one event for this many infected nodes. In so short a batch few places get a new node, so the early
     * reads stay useful, and a list of n nodes seldom outgrows its √n spare places.
     */
    private static final int INFECTED_PER_EVENT = 8;

    private final Graph graph;
    private final double perLambda;
    private final int[] start;
    private final int[] members;
    private final int[] places;
    private final double[] placeRates;
    private final double[] perPlaceRates;

    /** Entry g is the total rate of the groups before group g. The last entry is the total of all. */
    private final double[] ratesBefore;

    private final int[] groups = new int[MOST_EVENTS];
    private final int[] indices = new int[MOST_EVENTS];
    private final int[] offsets = new int[MOST_EVENTS];

    /**
     * The values that {@link #readEarly} loaded. They are stored only so that the compiler does not remove the reads.
     */
    private final int[] found = new int[MOST_EVENTS];

    private int left;

    /** Group g lists its nodes in {@code members} from {@code start[g]} on, and gives each {@code stubs[g]} stubs. */
    Lookahead(Graph graph, double lambda, int[] start, int[] stubs, int[] members) {
        this.graph = graph;
        this.perLambda = 1 / lambda;
        this.start = start;
        this.members = members;
        places = new int[stubs.length];
        placeRates = new double[stubs.length];
        perPlaceRates = new double[stubs.length];
        ratesBefore = new double[stubs.length + 1];
        for (int group = 0; group < stubs.length; group++) {
            placeRates[group] = 1 + lambda * stubs[group];
            perPlaceRates[group] = 1 / placeRates[group];
        }
    }

    /** Draws a batch of events, given that group g now has {@code count[g]} infected nodes. */
    void draw(int[] count, int infected, UniformRandomProvider random) {
        for (int group = 0; group < places.length; group++) {
            places[group] = Math.min(count[group] + (int) Math.sqrt(count[group]), start[group + 1] - start[group]);
            ratesBefore[group + 1] = ratesBefore[group] + places[group] * placeRates[group];
        }
        double rate = rate();
        left = Math.min(MOST_EVENTS, infected / INFECTED_PER_EVENT);
        for (int i = 0; i < left; i++) {
            double draw = random.nextDouble() * rate;
            int group = 0;
            for (int later = 1; later < places.length; later++) {
                // Adding sign bits counts the groups that lie below the draw, without a branch that could be
                // mispredicted.
                group += (int) (~Double.doubleToRawLongBits(draw - ratesBefore[later]) >>> 63);
            }
            double place = (draw - ratesBefore[group]) * perPlaceRates[group];
            groups[i] = group;
            indices[i] = (int) place;
            offsets[i] = (int) Math.floor(((place - (int) place) * placeRates[group] - 1) * perLambda);
        }
        readEarly();
    }

    /**
     * Loads into the processor's cache what the events would read in the present state. There are three loops so that
     * no read depends on another in the same loop, which lets them overlap.
     */
    private void readEarly() {
        int lastPlace = members.length - 1;
        int lastArc = 2 * graph.edges() - 1;
        for (int i = 0; i < left; i++) {
            found[i] = graph.firstArc(members[Math.min(start[groups[i]] + indices[i], lastPlace)]);
        }
        for (int i = 0; i < left; i++) {
            // A recovery needs no arc, so it reads arc 0, which is always in the cache.
            int arc = found[i] + offsets[i];
            found[i] = graph.head(Math.min(arc & ~((offsets[i] | arc) >> 31), lastArc));
        }
        for (int i = 0; i < left; i++) {
            found[i] = graph.degree(found[i]);
        }
    }

    boolean hasEvents() {
        return left > 0;
    }

    /** The total rate of the batch's events, including those on empty places. */
    double rate() {
        return ratesBefore[places.length];
    }

    /** Moves on to the next event. */
    void next() {
        left--;
    }

    int group() {
        return groups[left];
    }

    /** The event's place in its group's list. */
    int index() {
        return indices[left];
    }

    /**
     * The index, among the node's stubs, of the one that tries to transmit. It is negative if the event is a recovery.
     */
    int offset() {
        return offsets[left];
    }

    /** Drops the batch if a group's list has outgrown its places. */
    void dropIfOutgrown(int group, int count) {
        if (count > places[group]) {
            drop();
        }
    }

    void drop() {
        left = 0;
    }
}
