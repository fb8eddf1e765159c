package org.sisnet.io.graph;

import java.util.Arrays;
import org.sisnet.io.text.TextInput;
import org.sisnet.network.Graphs;

/** The two nodes of each edge that a file lists, in one array that grows. */
final class EdgeEnds {
    private final TextInput source;
    private int[] ends = new int[1 << 10];
    private int size;

    EdgeEnds(TextInput source) {
        this.source = source;
    }

    int edges() {
        return size / 2;
    }

    /** Adds an edge, and returns its number. */
    int add(int a, int b) {
        if (size == ends.length) {
            if (size / 2 >= Graphs.MAX_EDGES) {
                throw source.error("the edges pass the limit of " + Graphs.MAX_EDGES);
            }
            ends = Arrays.copyOf(ends, (int) Math.min(size / 4 * 6L, 2L * Graphs.MAX_EDGES));
        }
        ends[size++] = a;
        ends[size++] = b;
        return edges() - 1;
    }

    /**
     * Gives the nodes new numbers, where −1 drops a node, and returns how many edges are dropped with them. Such an edge
     * keeps its place, with both ends −1.
     */
    int renumber(int[] newNumbers) {
        int dropped = 0;
        for (int i = 0; i < size; i += 2) {
            int a = newNumbers[ends[i]];
            int b = newNumbers[ends[i + 1]];
            boolean drops = a < 0 || b < 0;
            dropped += drops ? 1 : 0;
            ends[i] = drops ? -1 : a;
            ends[i + 1] = drops ? -1 : b;
        }
        return dropped;
    }

    /** Removes the edges that {@link #renumber} dropped or made into loops, and returns the number of loops. */
    int removeDroppedAndLoops() {
        int kept = 0;
        int loops = 0;
        for (int i = 0; i < size; i += 2) {
            if (ends[i] != ends[i + 1]) {
                ends[kept++] = ends[i];
                ends[kept++] = ends[i + 1];
            } else if (ends[i] >= 0) {
                loops++;
            }
        }
        size = kept;
        return loops;
    }

    /** Hands over the two nodes of each edge in turn, and forgets them, so that their memory can be freed. */
    int[] take() {
        int[] taken = Arrays.copyOf(ends, size);
        ends = new int[0];
        size = 0;
        return taken;
    }
}
