package org.sisnet.network;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * Draws the edges of a simple graph. Edge e joins {@code ends[2e]} and {@code ends[2e + 1]}. If the graph has over half
 * of all possible edges, the missing edges are drawn instead, since they are fewer and collide less often.
 */
final class SimpleWiring {
    /** Repairing and mixing each get this many attempted swaps per edge. No mixing time is known for every sequence. */
    private static final int SWAPS_PER_EDGE = 10;

    // Mixing takes most of the time on a large graph. Above this many edges it is skipped if faults were rare, since
    // the repaired graph then differs from a uniform pairing in very few edges.
    private static final int ALWAYS_MIXED_EDGES = 100_000;
    private static final int EDGES_PER_NEGLIGIBLE_FAULT = 1000;
    private static final int LEAST_ATTEMPTS = 1000;

    /** 2⁶⁴ over the golden ratio, the usual multiplier for hashing. */
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final int[] ends;

    /**
     * A hash table of the edges, with linear probing. A slot holds e + 1 for edge e, or 0 if it is empty. That takes
     * half the memory of storing both ends as a long.
     */
    private final int[] table;

    /** The edges below this number form a simple graph and are in the table. */
    private int size;

    private SimpleWiring(int[] ends) {
        this.ends = ends;
        this.table = new int[ends.length + 2];
    }

    /** The ends of a graph that is chosen uniformly among the simple graphs with this many nodes and edges. */
    static int[] withEdges(int nodes, int edges, UniformRandomProvider random) {
        long missing = pairs(nodes) - edges;
        SimpleWiring wiring = new SimpleWiring(new int[2 * (int) Math.min(edges, missing)]);
        while (2 * wiring.size < wiring.ends.length) {
            wiring.add(random.nextInt(nodes), random.nextInt(nodes));
        }
        return missing < edges ? wiring.complement(nodes) : wiring.ends;
    }

    /** The ends of a random simple graph with these degrees. They must have passed {@link Sequences#checkGraphical}. */
    static int[] withDegrees(int[] degrees, UniformRandomProvider random) {
        int nodes = degrees.length;
        if (Sequences.total(degrees) > pairs(nodes)) {
            return draw(Arrays.stream(degrees).map(k -> nodes - 1 - k).toArray(), random)
                    .complement(nodes);
        }
        return draw(degrees, random).ends;
    }

    private static SimpleWiring draw(int[] degrees, UniformRandomProvider random) {
        SimpleWiring wiring = new SimpleWiring(ArraySampler.shuffle(random, Sequences.stubs(degrees)));
        int edges = wiring.ends.length / 2;
        int faults = wiring.index();
        boolean repaired = wiring.repair(random);
        if (!repaired) {
            System.arraycopy(Sequences.havelHakimi(degrees), 0, wiring.ends, 0, 2 * edges);
            wiring.index();
        }
        if (!repaired || edges <= ALWAYS_MIXED_EDGES || faults >= edges / EDGES_PER_NEGLIGIBLE_FAULT) {
            wiring.mix(random);
        }
        return wiring;
    }

    /**
     * Enters the edges in the table, moves the loops and repeated edges to the end of the list, and returns how many of
     * those there are.
     */
    private int index() {
        Arrays.fill(table, 0);
        size = 0;
        for (int i = 0; i < ends.length; i += 2) {
            int a = ends[i];
            int b = ends[i + 1];
            ends[i] = ends[2 * size];
            ends[i + 1] = ends[2 * size + 1];
            ends[2 * size] = a;
            ends[2 * size + 1] = b;
            add(a, b);
        }
        return ends.length / 2 - size;
    }

    /**
     * Removes each loop or repeated edge a–b by picking a random edge c–d of the simple part, and replacing the two
     * with a–c and b–d. Returns false if that takes too many attempts.
     */
    private boolean repair(UniformRandomProvider random) {
        for (long left = attempts(); 2 * size < ends.length; left--) {
            if (left == 0 || size == 0) {
                return false;
            }
            int a = ends[2 * size];
            int b = ends[2 * size + 1];
            int end = random.nextInt(2 * size);
            int c = ends[end];
            int d = ends[end ^ 1];
            if (!add(a, b) && isFree(a, c) && isFree(b, d)) {
                replace(end / 2, a, c);
                add(b, d);
            }
        }
        return true;
    }

    /**
     * Shuffles the graph by swapping the ends of random pairs of edges. A swap that would make a loop or a repeated
     * edge is refused but still counts as an attempt. Only then do all simple graphs become equally likely (Fosdick et
     * al. 2018).
     */
    private void mix(UniformRandomProvider random) {
        for (long left = size < 2 ? 0 : attempts(); left > 0; left--) {
            int one = random.nextInt(2 * size);
            int other = random.nextInt(2 * size);
            int a = ends[one];
            int b = ends[one ^ 1];
            int c = ends[other];
            int d = ends[other ^ 1];
            if (isFree(a, c) && isFree(b, d)) {
                replace(one / 2, a, c);
                replace(other / 2, b, d);
            }
        }
    }

    private long attempts() {
        return Math.max(LEAST_ATTEMPTS, (long) SWAPS_PER_EDGE * (ends.length / 2));
    }

    private int[] complement(int nodes) {
        int[] others = new int[2 * (int) (pairs(nodes) - size)];
        int filled = 0;
        for (int a = 0; a < nodes; a++) {
            for (int b = a + 1; b < nodes; b++) {
                if (isFree(a, b)) {
                    others[filled++] = a;
                    others[filled++] = b;
                }
            }
        }
        return others;
    }

    private static long pairs(int nodes) {
        return (long) nodes * (nodes - 1) / 2;
    }

    private boolean isFree(int a, int b) {
        return a != b && table[slot(a, b)] == 0;
    }

    private boolean add(int a, int b) {
        boolean free = isFree(a, b);
        if (free) {
            put(size++, a, b);
        }
        return free;
    }

    private void put(int edge, int a, int b) {
        table[slot(a, b)] = edge + 1;
        ends[2 * edge] = a;
        ends[2 * edge + 1] = b;
    }

    private void replace(int edge, int a, int b) {
        int emptied = slot(ends[2 * edge], ends[2 * edge + 1]);
        table[emptied] = 0;
        // A lookup stops at an empty slot, so it could now miss the entries that follow. They are entered again.
        for (int i = next(emptied); table[i] != 0; i = next(i)) {
            int entry = table[i];
            table[i] = 0;
            table[slot(ends[2 * entry - 2], ends[2 * entry - 1])] = entry;
        }
        put(edge, a, b);
    }

    /** The slot that holds an edge, or the empty one where it belongs. */
    private int slot(int a, int b) {
        long key = key(a, b);
        long hash = key * GOLDEN_RATIO;
        hash = (hash ^ (hash >>> 32)) * GOLDEN_RATIO;
        int i = (int) (((hash >>> 32) * table.length) >>> 32);
        while (table[i] != 0 && key(ends[2 * table[i] - 2], ends[2 * table[i] - 1]) != key) {
            i = next(i);
        }
        return i;
    }

    private int next(int slot) {
        return slot + 1 == table.length ? 0 : slot + 1;
    }

    private static long key(int a, int b) {
        return ((long) Math.min(a, b) << 32) | Math.max(a, b);
    }
}
