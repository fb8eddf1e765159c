package org.sisnet.io.graph;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;
import org.sisnet.InputException;
import org.sisnet.io.text.Text;

/**
 * Numbers distinct ids from 0, in the order in which they first occur. Their text lies end to end in one array of
 * bytes, and a hash table finds it there. A HashMap of Strings would take about a hundred bytes for each node.
 */
final class NodeIds {
    /** Whole numbers below this are also looked up in an array, which then takes at most 16 MB. */
    private static final int MAX_DIRECT = 1 << 22;

    /** This byte follows each id's text. It never occurs in UTF-8. */
    private static final byte END = (byte) 0xff;

    /**
     * The hash function's multiplier differs from run to run, so that no file can cause many collisions every time. The
     * numbering does not depend on it.
     */
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

    private byte[] text = new byte[1 << 10];
    private int[] starts = new int[1 << 8];

    /**
     * The hash table. An entry has the start of an id's text in its upper half and the id's number plus 1 in its lower
     * half, or is 0 if it is empty. A look-up thus reads only two places in memory, which is what takes its time.
     */
    private long[] table = new long[1 << 9];

    /** For an id that is a small whole number, its own number plus 1, or 0 if it is not known. */
    private int[] byValue = new int[1 << 8];

    private int size;

    int size() {
        return size;
    }

    /** An id's number, or −1 if the id is not known. */
    int find(String id) {
        byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
        return (int) table[slot(bytes, 0, bytes.length)] - 1;
    }

    /** An id's number. A new id gets the next free number. */
    int number(String id) {
        // Most files number their nodes, and an array finds those several times faster than the hash table does.
        long value = id.startsWith("0") ? -1 : Text.whole(id);
        if (value < 0 || value >= MAX_DIRECT) {
            return numberByText(id);
        }
        int index = (int) value;
        if (index >= byValue.length) {
            byValue = Arrays.copyOf(byValue, Math.min(MAX_DIRECT, 2 * index));
        }
        if (byValue[index] == 0) {
            byValue[index] = numberByText(id) + 1;
        }
        return byValue[index] - 1;
    }

    private int numberByText(String id) {
        byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
        int slot = slot(bytes, 0, bytes.length);
        if (table[slot] > 0) {
            return (int) table[slot] - 1;
        }
        long end = (long) starts[size] + bytes.length + 1;
        if (end > text.length) {
            if (end > Integer.MAX_VALUE - 8) {
                throw new InputException("the nodes' ids pass the limit of 2 GB of text");
            }
            text = Arrays.copyOf(text, (int) Math.min(end + end / 2, Integer.MAX_VALUE - 8));
        }
        if (size + 2 > starts.length) {
            starts = Arrays.copyOf(starts, size + size / 2);
        }
        System.arraycopy(bytes, 0, text, starts[size], bytes.length);
        text[(int) end - 1] = END;
        table[slot] = entry(size);
        starts[++size] = (int) end;
        if (size > table.length / 8 * 5) {
            table = new long[2 * table.length];
            for (int node = 0; node < size; node++) {
                table[slot(text, starts[node], starts[node + 1] - 1)] = entry(node);
            }
        }
        return size - 1;
    }

    /** Where an id is in the table, or where it would go. */
    private int slot(byte[] bytes, int from, int to) {
        long hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash ^ (hash >>> 29) ^ bytes[i]) * multiplier + 1;
        }
        int slot = (int) (((hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L) >>> 33) & (table.length - 1);
        while (table[slot] > 0 && !isAt((int) (table[slot] >>> 32), bytes, from, to)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private long entry(int node) {
        return ((long) starts[node] << 32) | (node + 1);
    }

    /** Whether the id whose text starts here consists of these bytes. */
    private boolean isAt(int start, byte[] bytes, int from, int to) {
        int at = start;
        for (int i = from; i < to; i++) {
            if (text[at++] != bytes[i]) {
                return false;
            }
        }
        return text[at] == END;
    }

    /** A function from numbers to ids. It does not refer to the hash table, whose memory can then be freed. */
    IntFunction<String> names() {
        byte[] all = text;
        int[] from = starts;
        return node -> new String(all, from[node], from[node + 1] - from[node] - 1, StandardCharsets.UTF_8);
    }
}
