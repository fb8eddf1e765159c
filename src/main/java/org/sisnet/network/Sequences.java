package org.sisnet.network;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.sisnet.InputException;
import org.sisnet.numerics.Sum;

/**
 * Draws degree sequences, makes their sums even, tests whether a simple graph can have them, and builds one that does.
 */
final class Sequences {
    private Sequences() {}

    /**
     * Systematic sampling (Madow 1949). The degrees are the quantiles of P(k) at N evenly spaced points, which share
     * one random offset.
     */
    static int[] systematic(DegreeDistribution distribution, int nodes, UniformRandomProvider random) {
        int[] degrees = new int[nodes];
        double offset = random.nextDouble();
        Sum below = new Sum();
        int filled = 0;
        for (int i = 0; i < distribution.classes(); i++) {
            below.add(distribution.probability(i));
            int end = i == distribution.classes() - 1 ? nodes : (int) Math.min(nodes, nodes * below.value() + offset);
            while (filled < end) {
                degrees[filled++] = distribution.degree(i);
            }
        }
        return degrees;
    }

    /** N independent draws from P(k), in ascending order. */
    static int[] independent(DegreeDistribution distribution, int nodes, UniformRandomProvider random) {
        double[] probabilities = new double[distribution.classes()];
        Arrays.setAll(probabilities, distribution::probability);
        DiscreteSampler sampler = GuideTableDiscreteSampler.of(random, probabilities);
        int[] degrees = new int[nodes];
        Arrays.setAll(degrees, node -> distribution.degree(sampler.sample()));
        Arrays.sort(degrees);
        return degrees;
    }

    /** The sum of the degrees, which is the number of stubs. It refuses a degree that is out of range. */
    static long total(int[] degrees) {
        long total = 0;
        for (int k : degrees) {
            total += DegreeDistribution.checkDegree(k);
        }
        return total;
    }

    /**
     * Changes one random node's degree by one, in place. If some node can move to a degree that occurs in {@code law},
     * such a node is chosen. Otherwise the node gains a stub, or loses one if it has the largest degree.
     */
    static int[] mended(int[] degrees, DegreeDistribution law, UniformRandomProvider random) {
        IntPredicate occurs = k -> law.indexOf(k) >= 0;
        IntPredicate movable = k -> occurs.test(k - 1) || occurs.test(k + 1);
        boolean anyMovable = Arrays.stream(degrees).anyMatch(movable);
        int node;
        do {
            node = random.nextInt(degrees.length);
        } while (anyMovable && !movable.test(degrees[node]));
        int k = degrees[node];
        boolean up = anyMovable ? occurs.test(k + 1) && (!occurs.test(k - 1) || random.nextBoolean()) : k < law.kmax();
        degrees[node] += up ? 1 : -1;
        return degrees;
    }

    /** The owner of each stub: a list in which each node appears as many times as its degree. */
    static int[] stubs(int[] degrees) {
        int[] stubs = new int[(int) total(degrees)];
        int filled = 0;
        for (int node = 0; node < degrees.length; node++) {
            Arrays.fill(stubs, filled, filled + degrees[node], node);
            filled += degrees[node];
        }
        return stubs;
    }

    /**
     * Refuses degrees that no simple graph has, by the test of Erdős and Gallai (1960). For every r, the r largest
     * degrees must add up to at most r(r − 1) + Σ min(k, r), where the sum is over the other nodes.
     */
    static void checkGraphical(int[] degrees) {
        int[] sorted = degrees.clone();
        Arrays.sort(sorted);
        int nodes = sorted.length;
        long largest = 0;
        long smallTotal = 0;
        int small = 0;
        // Once the r-th largest degree is below r, the inequalities follow from the earlier ones.
        for (int r = 1; r <= nodes && sorted[nodes - r] >= r; r++) {
            largest += sorted[nodes - r];
            while (sorted[small] < r) {
                smallTotal += sorted[small++];
            }
            long room = (long) r * (nodes - small - 1) + smallTotal;
            if (largest > room) {
                throw new InputException("no simple graph has these degrees: the largest " + r + " need " + largest
                        + " edge ends and have room for " + room
                        + " (Erdos-Gallai); lower kmax, add nodes, or allow loops and repeated edges");
            }
        }
    }

    /**
     * The edge ends of one simple graph with these degrees (Havel 1955, Hakimi 1962). The node with the most free stubs
     * is joined to the nodes with the next most, and this is repeated until no stub is free.
     */
    static int[] havelHakimi(int[] degrees) {
        // Each key holds a node's number of free stubs in its high 32 bits, and the node in its low 32 bits. The keys
        // stay sorted by free stubs throughout.
        long stub = 1L << 32;
        long[] keys = new long[degrees.length];
        Arrays.setAll(keys, node -> degrees[node] * stub + node);
        Arrays.sort(keys);
        int[] ends = new int[(int) total(degrees)];
        int filled = 0;
        for (int top = keys.length - 1; keys[top] >= stub; top--) {
            int lowest = top - (int) (keys[top] / stub);
            // Several nodes may have as few free stubs as the last partner. Taking the first of those as partners keeps
            // the keys sorted after each has lost a stub.
            long tied = keys[lowest] / stub * stub;
            int tieStart = firstAtLeast(keys, top, tied);
            int tieEnd = firstAtLeast(keys, top, tied + stub);
            for (int i = lowest; i < top; i++) {
                int partner = i < tieEnd ? i - lowest + tieStart : i;
                keys[partner] -= stub;
                ends[filled++] = (int) keys[top];
                ends[filled++] = (int) keys[partner];
            }
        }
        return ends;
    }

    private static int firstAtLeast(long[] keys, int length, long bound) {
        int low = 0;
        int high = length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (keys[middle] < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
