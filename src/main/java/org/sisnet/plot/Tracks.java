package org.sisnet.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sisnet.table.Rows;

/**
 * Joins rows into curves, where a table has several rows at each value of x and does not say which belong together. From one
 * value to the next, rows keep their order in y, and are paired so that the pairs lie as close together as they can.
 */
final class Tracks {
    /** A curve. Its rows stand at consecutive values of x, from the one with the number {@code first}. */
    record Track(int first, List<Rows.Row> rows) {
        int last() {
            return first + rows.size() - 1;
        }
    }

    private Tracks() {}

    /** @param values all values of x, in ascending order. A curve ends at a value that has no row for it */
    static List<Track> of(Rows rows, String x, double[] values, String y) {
        List<Track> all = new ArrayList<>();
        List<Track> open = List.of();
        for (int place = 0; place < values.length; place++) {
            List<Rows.Row> next = rows.where(x, values[place]).sortedBy(y).list();
            int[] partners = partners(
                    open.stream()
                            .mapToDouble(track -> track.rows.getLast().number(y))
                            .toArray(),
                    new Rows(next).numbers(y));
            List<Track> continued = new ArrayList<>();
            for (int i = 0; i < next.size(); i++) {
                Track track = partners[i] < 0 ? new Track(place, new ArrayList<>()) : open.get(partners[i]);
                if (partners[i] < 0) {
                    all.add(track);
                }
                track.rows.add(next.get(i));
                continued.add(track);
            }
            open = continued;
        }
        return all;
    }

    /** For each new value, the place of the old one that it continues, or −1. Every value of the shorter list is paired. */
    private static int[] partners(double[] old, double[] next) {
        // The least summed distance for the values from i and from j on.
        double[][] cost = new double[old.length + 1][next.length + 1];
        for (int i = old.length - 1; i >= 0; i--) {
            for (int j = next.length - 1; j >= 0; j--) {
                cost[i][j] = Math.min(paired(old, next, cost, i, j), skipped(cost, i, j));
            }
        }
        int[] partners = new int[next.length];
        Arrays.fill(partners, -1);
        int i = 0;
        int j = 0;
        while (i < old.length && j < next.length) {
            if (!(paired(old, next, cost, i, j) > skipped(cost, i, j))) {
                partners[j++] = i++;
            } else if (old.length - i > next.length - j) {
                i++;
            } else {
                j++;
            }
        }
        return partners;
    }

    private static double paired(double[] old, double[] next, double[][] cost, int i, int j) {
        return Math.abs(old[i] - next[j]) + cost[i + 1][j + 1];
    }

    /** The cost if the next value of the longer list stays alone. */
    private static double skipped(double[][] cost, int i, int j) {
        int surplus = (cost.length - i) - (cost[0].length - j);
        return surplus > 0 ? cost[i + 1][j] : surplus < 0 ? cost[i][j + 1] : Double.POSITIVE_INFINITY;
    }
}
