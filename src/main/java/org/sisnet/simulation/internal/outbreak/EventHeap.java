package org.sisnet.simulation.internal.outbreak;

import java.util.Arrays;

/** A binary heap of nodes by the time of their next event. It holds no objects, unlike the JDK's PriorityQueue. */
final class EventHeap {
    private double[] times = new double[64];
    private int[] nodes = new int[64];
    private int size;

    void clear() {
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(double time, int node) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            nodes = Arrays.copyOf(nodes, 2 * size);
        }
        int at = size++;
        for (; at > 0 && times[(at - 1) / 2] > time; at = (at - 1) / 2) {
            put(at, times[(at - 1) / 2], nodes[(at - 1) / 2]);
        }
        put(at, time, node);
    }

    double firstTime() {
        return times[0];
    }

    /** Removes the earliest event, and returns its node. */
    int takeFirst() {
        int first = nodes[0];
        size--;
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && times[child + 1] < times[child] ? 1 : 0;
            if (times[child] >= times[size]) {
                break;
            }
            put(at, times[child], nodes[child]);
            at = child;
        }
        put(at, times[size], nodes[size]);
        return first;
    }

    private void put(int at, double time, int node) {
        times[at] = time;
        nodes[at] = node;
    }
}
