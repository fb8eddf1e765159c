package org.sisnet.simulation.internal.contagion;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sisnet.InputException;

/**
 * Draws nodes in proportion to their rates, which change as the run goes on, by composition and rejection (Slepoy,
 * Thompson and Plimpton 2008).
 *
 * <p>Each node has a <em>bound</em>, a power of two that is at least its rate, and nodes with the same bound form a
 * group. A node is tried at the rate of its bound, and accepted with probability rate/bound. The total rate is
 * calculated from the sizes of the groups, so no rounding error builds up.
 *
 * <p>A node moves to a higher group as soon as its rate exceeds its bound. It moves down only when a draw finds its
 * rate far below the bound, which saves most moves.
 *
 * <p>A large group also has some empty places, and a draw of one is rejected. The total then seldom changes when nodes
 * come and go, so the node that a future random number will pick can be predicted, and loaded early.
 */
final class NodeRates {
    /** Rates up to this can be summed over all nodes without overflow. */
    static final double MAX_RATE = 1e290;

    /** A node whose draw is rejected moves to a lower group if its rate is at most this fraction of its bound. */
    private static final double MOVE_DOWN_SHARE = 0.25;

    /** A group gets one empty place for every this many members. */
    private static final int MEMBERS_PER_SPARE = 64;

    private static final int FIRST_CAPACITY = 8;
    private static final int MANTISSA_BITS = 52;

    /** The nodes that share one bound. */
    private static final class Group {
        final double bound;
        final double perBound;
        int[] members = new int[FIRST_CAPACITY];
        int size;

        /** The number of places that can be drawn: one for each member, and the empty ones. */
        int places;

        Group(int level) {
            bound = Double.longBitsToDouble((long) level << MANTISSA_BITS);
            perBound = 1 / bound;
        }
    }

    private final IntToDoubleFunction rates;

    /** The {@link #level} of each node's bound, or 0 for a node that is in no group. */
    private final short[] levels;

    private final int[] places;

    /** The groups by their level, from {@link #lowest} on. They are made when first needed. */
    private Group[] groups = new Group[0];

    private int lowest;

    /** The groups that have members, in the first {@link #occupiedCount} entries. */
    private Group[] occupied = new Group[FIRST_CAPACITY];

    /**
     * Entry i is the total rate of draws in the occupied groups before the i-th. The entry after the last group is the
     * total of all.
     */
    private double[] ratesBefore = new double[FIRST_CAPACITY + 1];

    private int occupiedCount;
    private int members;

    /** No node can be drawn until {@link #raiseBoundTo} has been called with its rate. */
    NodeRates(int nodes, IntToDoubleFunction rates) {
        this.rates = rates;
        levels = new short[nodes];
        places = new int[nodes];
    }

    /**
     * The number of nodes in the groups. It includes any whose rate has fallen to 0 but that have not yet been drawn
     * and removed.
     */
    int members() {
        return members;
    }

    /** The level of each node's bound. The caller must not change the array. */
    short[] levels() {
        return levels;
    }

    /** Takes every node out of its group, at a cost that goes with their number. */
    void clear() {
        for (int entry = 0; entry < occupiedCount; entry++) {
            Group group = occupied[entry];
            for (int place = 0; place < group.size; place++) {
                levels[group.members[place]] = 0;
            }
            group.size = 0;
            group.places = 0;
        }
        occupiedCount = 0;
        members = 0;
    }

    /** Whether any node has a rate above 0. */
    boolean anyActive() {
        return Arrays.stream(occupied, 0, occupiedCount)
                .anyMatch(group ->
                        Arrays.stream(group.members, 0, group.size).anyMatch(node -> rates.applyAsDouble(node) > 0));
    }

    /**
     * Moves a node to a higher group if its rate exceeds its bound. It must be called whenever a node's rate may have
     * risen.
     */
    void raiseBoundTo(int node, double rate) {
        if (level(rate) > levels[node]) {
            regroup(node, rate);
        }
    }

    /**
     * The level of a rate: the exponent field of the double that is the smallest power of two not below the rate. A
     * rate of 0 has level 0.
     */
    static int level(double rate) {
        return (int) ((Double.doubleToRawLongBits(rate) + (1L << MANTISSA_BITS) - 1) >>> MANTISSA_BITS);
    }

    private void regroup(int node, double rate) {
        if (rate > MAX_RATE) {
            throw new InputException("a simulation takes rates of up to " + MAX_RATE + ", not " + rate);
        }
        if (levels[node] > 0) {
            remove(node, groups[levels[node] - lowest]);
        }
        levels[node] = (short) level(rate);
        if (rate > 0) {
            add(node, group(levels[node]));
        }
    }

    private Group group(int level) {
        if (level < lowest || level >= lowest + groups.length) {
            widenTo(level);
        }
        return groups[level - lowest];
    }

    private void widenTo(int level) {
        int from = groups.length == 0 ? level : Math.min(lowest, level);
        int to = Math.max(lowest + groups.length - 1, level);
        Group[] wider = new Group[to - from + 1];
        for (int each = from; each <= to; each++) {
            boolean known = each >= lowest && each < lowest + groups.length;
            wider[each - from] = known ? groups[each - lowest] : new Group(each);
        }
        groups = wider;
        lowest = from;
    }

    private void add(int node, Group group) {
        if (group.size == 0) {
            if (occupiedCount == occupied.length) {
                occupied = Arrays.copyOf(occupied, 2 * occupiedCount);
                ratesBefore = new double[occupied.length + 1];
            }
            occupied[occupiedCount++] = group;
        } else if (group.size == group.members.length) {
            group.members = Arrays.copyOf(group.members, Math.min(places.length, 2 * group.size));
        }
        places[node] = group.size;
        group.members[group.size++] = node;
        members++;
        if (group.size > group.places) {
            fit(group);
        }
    }

    private void remove(int node, Group group) {
        int last = group.members[--group.size];
        group.members[places[node]] = last;
        places[last] = places[node];
        members--;
        if (group.size == 0) {
            int entry = 0;
            while (occupied[entry].size > 0) {
                entry++;
            }
            occupied[entry] = occupied[--occupiedCount];
        }
        if (group.places > group.size + 2 * (group.size / MEMBERS_PER_SPARE)) {
            fit(group);
        }
    }

    private void fit(Group group) {
        group.places = group.size + group.size / MEMBERS_PER_SPARE;
        for (int entry = 0; entry < occupiedCount; entry++) {
            ratesBefore[entry + 1] = ratesBefore[entry] + occupied[entry].places * occupied[entry].bound;
        }
    }

    /** The total rate of draws, including those that will be rejected. */
    double total() {
        return ratesBefore[occupiedCount];
    }

    /**
     * The index of the occupied group that a draw falls in. It adds up sign bits, because the processor would often
     * mispredict a branch.
     */
    private int entry(double draw) {
        int entry = 0;
        for (int next = 1; next < occupiedCount; next++) {
            entry += (int) (~Double.doubleToRawLongBits(draw - ratesBefore[next]) >>> (Long.SIZE - 1));
        }
        return entry;
    }

    /**
     * The node that {@link #draw} would try for this number now, or node 0 if it falls on an empty place. At least one
     * node must be in a group.
     */
    int likelyNode(double draw) {
        int entry = entry(draw);
        Group group = occupied[entry];
        int place = (int) ((draw - ratesBefore[entry]) * group.perBound);
        return place >= 0 && place < group.size ? group.members[place] : 0;
    }

    /**
     * Turns a uniform random number below {@link #total} into a node, or into −1 if the draw is rejected. Each place
     * owns an interval as long as its group's bound. Its node is accepted if the number falls in the first part of that
     * interval, which is as long as the node's rate.
     */
    int draw(double draw) {
        if (!(draw < total())) {
            return -1;
        }
        int entry = entry(draw);
        Group group = occupied[entry];
        double rest = draw - ratesBefore[entry];
        int place = (int) (rest * group.perBound);
        if (place >= group.size) {
            return -1;
        }
        int node = group.members[place];
        double rate = rates.applyAsDouble(node);
        if (rest - place * group.bound < rate) {
            return node;
        }
        if (rate <= MOVE_DOWN_SHARE * group.bound) {
            regroup(node, rate);
        }
        return -1;
    }
}
