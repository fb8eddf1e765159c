package org.sisnet.simulation.internal.engine;

import java.util.Arrays;
import org.sisnet.network.Graph;

/**
 * A graph in which an edge can be looked up, and one of its ends moved to another node, in constant time and without
 * allocating memory. Edge e has the stubs 2e and 2e + 1.
 *
 * <p>Each node's stubs form a doubly linked list, and the edges are kept in a hash table with chaining. Both are stored
 * in flat arrays of indices. A library's map would store the ends a second time, and could not hold repeated edges.
 */
public final class AdaptiveWiring {
    public static final int NONE = -1;

    /** 2⁶⁴ over the golden ratio, the usual multiplier for hashing. */
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final int[] owner;
    private final int[] next;
    private final int[] previous;
    private final int[] first;
    private final int[] degree;
    private final int[] buckets;
    private final int[] chain;
    private final boolean[] redundant;

    public AdaptiveWiring(Graph graph) {
        int edges = graph.edges();
        owner = new int[2 * edges];
        next = new int[2 * edges];
        previous = new int[2 * edges];
        first = new int[graph.nodes()];
        degree = new int[graph.nodes()];
        buckets = new int[Math.max(1, edges)];
        chain = new int[edges];
        redundant = new boolean[edges];
        Arrays.fill(first, NONE);
        Arrays.fill(buckets, NONE);
        int edge = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            int loopArcs = 0;
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                int head = graph.head(arc);
                if (head > node || (head == node && ++loopArcs % 2 == 0)) {
                    redundant[edge] = head == node || find(node, head) != NONE;
                    attach(2 * edge, node);
                    attach(2 * edge + 1, head);
                    addToTable(edge++);
                }
            }
        }
    }

    public int degree(int node) {
        return degree[node];
    }

    /** The node that holds a stub. The other end of the edge is {@code stub ^ 1}. */
    public int owner(int stub) {
        return owner[stub];
    }

    /** A node's first stub, or {@link #NONE}. */
    public int first(int node) {
        return first[node];
    }

    /** The next stub of the same node, or {@link #NONE}. */
    public int next(int stub) {
        return next[stub];
    }

    /**
     * Whether an edge gives its ends no new neighbour. That is true of a loop, and of all but one of the edges between
     * the same two nodes.
     */
    public boolean isRedundant(int edge) {
        return redundant[edge];
    }

    /** An edge between two nodes, or {@link #NONE}. */
    public int find(int a, int b) {
        for (int edge = buckets[bucket(a, b)]; edge != NONE; edge = chain[edge]) {
            int u = owner[2 * edge];
            int v = owner[2 * edge + 1];
            if ((u == a && v == b) || (u == b && v == a)) {
                return edge;
            }
        }
        return NONE;
    }

    /**
     * Moves a stub to a new node. That node must not be the other end of the stub's edge, or a neighbour of that end.
     *
     * @return whether the two nodes that the edge used to join are no longer neighbours
     */
    public boolean move(int stub, int node) {
        int edge = stub >> 1;
        removeFromTable(edge);
        int twin = find(owner[stub], owner[stub ^ 1]);
        if (twin != NONE && !redundant[edge]) {
            redundant[twin] = false;
        }
        redundant[edge] = false;
        detach(stub);
        attach(stub, node);
        addToTable(edge);
        return twin == NONE;
    }

    private void attach(int stub, int node) {
        owner[stub] = node;
        previous[stub] = NONE;
        next[stub] = first[node];
        if (first[node] != NONE) {
            previous[first[node]] = stub;
        }
        first[node] = stub;
        degree[node]++;
    }

    private void detach(int stub) {
        if (previous[stub] == NONE) {
            first[owner[stub]] = next[stub];
        } else {
            next[previous[stub]] = next[stub];
        }
        if (next[stub] != NONE) {
            previous[next[stub]] = previous[stub];
        }
        degree[owner[stub]]--;
    }

    private void addToTable(int edge) {
        int bucket = bucket(owner[2 * edge], owner[2 * edge + 1]);
        chain[edge] = buckets[bucket];
        buckets[bucket] = edge;
    }

    private void removeFromTable(int edge) {
        int bucket = bucket(owner[2 * edge], owner[2 * edge + 1]);
        int before = buckets[bucket];
        if (before == edge) {
            buckets[bucket] = chain[edge];
            return;
        }
        while (chain[before] != edge) {
            before = chain[before];
        }
        chain[before] = chain[edge];
    }

    /**
     * The bucket of the edge between two nodes. It applies two rounds of multiplicative hashing, and scales the high
     * bits to the size of the table.
     */
    private int bucket(int a, int b) {
        long hash = (((long) Math.min(a, b) << 32) | Math.max(a, b)) * GOLDEN_RATIO;
        hash = (hash ^ (hash >>> 32)) * GOLDEN_RATIO;
        return (int) (((hash >>> 32) * buckets.length) >>> 32);
    }
}
