package org.sisnet.io.graph.format;

import java.util.concurrent.ThreadLocalRandom;
import org.sisnet.InputException;

/**
 * Finds an edge's number by its two nodes and the number of its key. It is a hash table in one array of ints, because a
 * HashMap would take several times the memory and time for a million edges.
 */
final class EdgeIndex {
    /** A slot holds the two nodes, the key, and the edge's number plus 1, which is 0 in an empty slot. */
    private static final int SLOT = 4;

    /** The multiplier differs from run to run, so that no file can be slow every time. No result depends on it. */
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

    private int[] table = new int[SLOT << 6];
    private int size;

    /** The number of the edge, or −1 if it is not known. */
    int find(int from, int to, int key) {
        return table[slot(from, to, key) + 3] - 1;
    }

    /** Returns the number of the edge if it is known. Otherwise it records the given number, and returns −1. */
    int putIfAbsent(int from, int to, int key, int edge) {
        int at = slot(from, to, key);
        if (table[at + 3] > 0) {
            return table[at + 3] - 1;
        }
        table[at] = from;
        table[at + 1] = to;
        table[at + 2] = key;
        table[at + 3] = edge + 1;
        if (++size > table.length / SLOT / 8 * 5) {
            grow();
        }
        return -1;
    }

    private void grow() {
        int[] old = table;
        if (old.length > Integer.MAX_VALUE / 2) {
            throw new InputException("the edges of a strict or keyed DOT graph pass the limit of " + (size - 1));
        }
        table = new int[2 * old.length];
        for (int at = 0; at < old.length; at += SLOT) {
            if (old[at + 3] > 0) {
                System.arraycopy(old, at, table, slot(old[at], old[at + 1], old[at + 2]), SLOT);
            }
        }
    }

    /** Where the edge is in the table, or where it would go. */
    private int slot(int from, int to, int key) {
        long hash = (((long) from << 32) + to) * multiplier + key;
        hash = (hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L;
        int at = (int) (hash >>> 33) * SLOT & (table.length - 1);
        while (table[at + 3] > 0 && (table[at] != from || table[at + 1] != to || table[at + 2] != key)) {
            at = (at + SLOT) & (table.length - 1);
        }
        return at;
    }
}
