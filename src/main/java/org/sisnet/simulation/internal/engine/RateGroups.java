package org.sisnet.simulation.internal.engine;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws items from a changing set, in proportion to their fixed rates, by composition and rejection (Slepoy, Thompson
 * and Plimpton 2008).
 *
 * <p>Items are grouped so that the rates in a group differ by less than a factor of two. Each item is tried at the
 * largest rate of its group, and accepted with probability rate/largest, so over half of the draws are accepted. The
 * totals of the groups are the leaves of a binary tree of sums. A change recalculates the sums above it from their
 * parts, so rounding errors do not build up.
 */
final class RateGroups {
    private static final int EXPONENTS = Double.MAX_EXPONENT - Double.MIN_EXPONENT + 2;

    private final double[] rates;
    private final short[] groupOf;
    private final int[] members;
    private final int[] position;
    private final int[] start;
    private final int[] count;
    private final double[] largest;

    /**
     * The tree of sums. Entry i is the sum of entries 2i and 2i + 1, and the second half of the array holds the groups'
     * totals.
     */
    private final double[] sums;

    /** An empty set. Item i has the rate {@code rates[i]}, which is finite and not negative. */
    RateGroups(double[] rates) {
        this.rates = rates;
        int lowest = EXPONENTS;
        int highest = 0;
        for (double rate : rates) {
            lowest = Math.min(lowest, exponent(rate));
            highest = Math.max(highest, exponent(rate));
        }
        int groups = highest - lowest + 1;
        groupOf = new short[rates.length];
        members = new int[rates.length];
        position = new int[rates.length];
        start = new int[groups + 1];
        count = new int[groups];
        largest = new double[groups];
        sums = new double[2 * groups];
        for (int item = 0; item < rates.length; item++) {
            int group = exponent(rates[item]) - lowest;
            groupOf[item] = (short) group;
            start[group + 1]++;
            largest[group] = Math.max(largest[group], rates[item]);
        }
        for (int group = 0; group < groups; group++) {
            start[group + 1] += start[group];
        }
        Arrays.fill(position, -1);
    }

    private static int exponent(double rate) {
        return Math.getExponent(rate) - Double.MIN_EXPONENT + 1;
    }

    /** Adds an item that is absent, or removes one that is present. */
    void toggle(int item) {
        int group = groupOf[item];
        int place = position[item];
        if (place < 0) {
            position[item] = start[group] + count[group]++;
            members[position[item]] = item;
        } else {
            int last = members[start[group] + --count[group]];
            members[place] = last;
            position[last] = place;
            position[item] = -1;
        }
        int entry = count.length + group;
        double sum = count[group] * largest[group];
        for (; entry > 1; entry >>= 1) {
            sums[entry] = sum;
            sum += sums[entry ^ 1];
        }
        sums[1] = sum;
    }

    /** The total rate of draws, including those that will be rejected. */
    double total() {
        return sums[1];
    }

    double rate(int item) {
        return rates[item];
    }

    /** Turns a uniform random number below {@link #total} into an item, or into −1 if the draw is rejected. */
    int draw(double draw, UniformRandomProvider random) {
        double rest = draw;
        int entry = 1;
        while (entry < count.length) {
            entry *= 2;
            if (rest >= sums[entry]) {
                rest -= sums[entry++];
            }
        }
        int group = entry - count.length;
        if (count[group] == 0) {
            return -1;
        }
        int item = members[start[group] + random.nextInt(count[group])];
        return random.nextDouble() * largest[group] < rates[item] ? item : -1;
    }
}
