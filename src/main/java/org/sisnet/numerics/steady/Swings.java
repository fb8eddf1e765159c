package org.sisnet.numerics.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Watches a few values over successive stretches of time, and tells whether they swing without dying down. */
final class Swings {
    /** A lasting oscillation turns this often in a stretch, and keeps this share of its size from the stretch before. */
    private static final int TURNS = 24;

    private static final double LASTING = 0.99;

    /** A value has turned once it has gone back by this share of its range. Anything less may be an error of a step. */
    private static final double LEAST_TURN = 0.1;

    /** Of many values, only this many are watched, evenly spread. */
    private static final int MAX_WATCHED = 32;

    private final List<double[]> stretch = new ArrayList<>();
    private double[] earlierRanges = new double[0];

    void add(double[] values) {
        int count = Math.min(values.length, MAX_WATCHED);
        stretch.add(IntStream.range(0, count)
                .mapToDouble(i -> values[(int) ((long) i * values.length / count)])
                .toArray());
    }

    /** Ends a stretch. Returns whether its widest swing lasts, and is larger than a given share of the value. */
    boolean endsInLastingSwing(double leastShare) {
        double[] ranges = new double[stretch.get(0).length];
        int widest = 0;
        for (int i = 0; i < ranges.length; i++) {
            int value = i;
            var extremes = stretch.stream().mapToDouble(values -> values[value]).summaryStatistics();
            double range = extremes.getMax() - extremes.getMin();
            ranges[i] = range > leastShare * Math.abs(extremes.getMax()) ? range : 0;
            widest = ranges[i] > ranges[widest] ? i : widest;
        }
        boolean lasts = earlierRanges.length > 0
                && ranges[widest] > LASTING * earlierRanges[widest]
                && LASTING * ranges[widest] < earlierRanges[widest]
                && turns(widest, LEAST_TURN * ranges[widest]) >= TURNS;
        earlierRanges = ranges;
        stretch.clear();
        return lasts;
    }

    private int turns(int value, double least) {
        int turns = 0;
        double direction = 1;
        double extreme = stretch.get(0)[value];
        for (double[] values : stretch) {
            double onward = direction * (values[value] - extreme);
            if (onward < -least) {
                turns++;
                direction = -direction;
            }
            if (onward > 0 || onward < -least) {
                extreme = values[value];
            }
        }
        return turns;
    }
}
