package org.sisnet.plot;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Leaves out the points that make no visible difference in a frame of a given width and height, in points. */
record Thinning(double width, double height) {
    /** Places that are closer than this many points, about a tenth of a millimetre, look the same in print. */
    private static final double GRAIN = 0.3;

    /** How many points a simplified line may stray from the true one. A larger value would show corners. */
    private static final double TOLERANCE = 0.05;

    /** A curve is simplified in stretches of this many points, since the worst case takes quadratic time. */
    private static final int STRETCH = 256;

    /** Markers at the same place become one, whose error bar covers all of theirs. */
    List<PlacedPoint> markers(List<PlacedPoint> points) {
        Map<List<Long>, PlacedPoint> kept = new LinkedHashMap<>();
        for (PlacedPoint point : points) {
            kept.merge(
                    List.of(column(point), Math.round(point.y() * height / GRAIN)),
                    point,
                    (first, next) -> new PlacedPoint(
                            first.x(),
                            first.y(),
                            Math.min(first.low(), next.low()),
                            Math.max(first.high(), next.high())));
        }
        return List.copyOf(kept.values());
    }

    /** The corners that a line needs. Every spike is kept. */
    List<PlacedPoint> line(List<PlacedPoint> points) {
        List<PlacedPoint> extremes = extremesOfColumns(points);
        List<PlacedPoint> kept = new ArrayList<>(List.of(extremes.get(0)));
        for (int from = 0; from < extremes.size() - 1; from += STRETCH) {
            simplify(extremes, from, Math.min(from + STRETCH, extremes.size() - 1), kept);
        }
        return kept;
    }

    /** Of consecutive points above one another, keeps the first, the lowest, the highest and the last. */
    private List<PlacedPoint> extremesOfColumns(List<PlacedPoint> points) {
        List<PlacedPoint> kept = new ArrayList<>();
        int first = 0;
        while (first < points.size()) {
            int lowest = first;
            int highest = first;
            int last = first;
            while (last + 1 < points.size() && column(points.get(last + 1)) == column(points.get(first))) {
                last++;
                lowest = points.get(last).y() < points.get(lowest).y() ? last : lowest;
                highest = points.get(last).y() > points.get(highest).y() ? last : highest;
            }
            IntStream.of(first, lowest, highest, last).sorted().distinct().forEach(i -> kept.add(points.get(i)));
            first = last + 1;
        }
        return kept;
    }

    private long column(PlacedPoint point) {
        return Math.round(point.x() * width / GRAIN);
    }

    /** Adds the corners after {@code from}, up to {@code to}, by the method of Douglas and Peucker (1973). */
    private void simplify(List<PlacedPoint> points, int from, int to, List<PlacedPoint> kept) {
        PlacedPoint start = points.get(from);
        PlacedPoint end = points.get(to);
        var chord = new Line2D.Double(start.x() * width, start.y() * height, end.x() * width, end.y() * height);
        int furthest = from;
        double largest = TOLERANCE;
        for (int i = from + 1; i < to; i++) {
            double distance =
                    chord.ptSegDist(points.get(i).x() * width, points.get(i).y() * height);
            if (distance > largest) {
                furthest = i;
                largest = distance;
            }
        }
        if (furthest == from) {
            kept.add(end);
        } else {
            simplify(points, from, furthest, kept);
            simplify(points, furthest, to, kept);
        }
    }
}
