package org.sisnet.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sisnet.table.chart.Series;

/**
 * A point of a series, as fractions of its panel's frame: each coordinate is 0 at one end of its axis and 1 at the
 * other. A point that the axes have no place for has a NaN coordinate, and makes a gap in a curve.
 *
 * @param low the lower end of the point's error bar or band, or the value itself if it has neither
 * @param high the upper end, in the same way
 */
record PlacedPoint(double x, double y, double low, double high) {
    PlacedPoint(double x, double y) {
        this(x, y, y, y);
    }

    /** The points of a series. Where names run down the side, {@code low} and {@code high} lie along the x axis. */
    static List<PlacedPoint> of(Series series, Scale x, Scale y) {
        boolean horizontalErrors = y.listsNames();
        Scale errors = horizontalErrors ? x : y;
        List<PlacedPoint> points = new ArrayList<>();
        for (int i = 0; i < series.x().length; i++) {
            double across = x.place(series.x()[i]);
            double up = y.place(series.y()[i]);
            double value = horizontalErrors ? across : up;
            // A logarithmic axis has no place for zero, so a bar that reaches zero runs off the end of the axis.
            double low =
                    errors.axis().log() && series.low()[i] <= 0 ? Math.min(-1, value) : errors.place(series.low()[i]);
            double high = errors.place(series.high()[i]);
            points.add(new PlacedPoint(across, up, Double.isNaN(low) ? value : low, Double.isNaN(high) ? value : high));
        }
        return points;
    }

    boolean isGap() {
        return Double.isNaN(x + y);
    }

    boolean isInFrame() {
        return Math.abs(x - 0.5) <= 0.5 + 1e-9 && Math.abs(y - 0.5) <= 0.5 + 1e-9;
    }

    /** The nearest point that lies no further than {@code margin} outside the frame. */
    PlacedPoint clamped(double margin) {
        return new PlacedPoint(clamp(x, margin), clamp(y, margin), clamp(low, margin), clamp(high, margin));
    }

    private static double clamp(double place, double margin) {
        return Math.max(-margin, Math.min(1 + margin, place));
    }

    /**
     * A curve or band that looks the same within the frame, but goes no further than {@code margin} outside it. In a
     * zoomed figure a point can lie millions of frames away, which no format can hold. Moving such a point closer would
     * change the slope of the line to it, so the line first gets a corner where it crosses the margin.
     */
    static List<PlacedPoint> clip(List<PlacedPoint> curve, double margin) {
        List<PlacedPoint> points = curve;
        for (int coordinate = 0; coordinate < 4; coordinate++) {
            points = withCorners(withCorners(points, coordinate, -margin), coordinate, 1 + margin);
        }
        return points.stream().map(point -> point.clamped(margin)).toList();
    }

    /** Adds a point wherever one of the four coordinates, counted from 0, crosses an edge. */
    private static List<PlacedPoint> withCorners(List<PlacedPoint> curve, int coordinate, double edge) {
        ToDoubleFunction<PlacedPoint> beyond = point -> point.coordinates()[coordinate] - edge;
        List<PlacedPoint> points = new ArrayList<>();
        for (int i = 0; i < curve.size(); i++) {
            PlacedPoint from = curve.get(Math.max(0, i - 1));
            PlacedPoint to = curve.get(i);
            double before = beyond.applyAsDouble(from);
            double after = beyond.applyAsDouble(to);
            if (!from.isGap() && !to.isGap() && Math.signum(before) * Math.signum(after) < 0) {
                // Measured from the nearer end, the crossing keeps its digits however far away the other end is.
                double[] corner = Math.abs(before) < Math.abs(after)
                        ? from.towards(to, before / (before - after)).coordinates()
                        : to.towards(from, after / (after - before)).coordinates();
                corner[coordinate] = edge;
                points.add(new PlacedPoint(corner[0], corner[1], corner[2], corner[3]));
            }
            points.add(to);
        }
        return points;
    }

    private double[] coordinates() {
        return new double[] {x, y, low, high};
    }

    /** The point at a given part of the way from this one to another. */
    PlacedPoint towards(PlacedPoint other, double part) {
        return new PlacedPoint(
                x + part * (other.x - x),
                y + part * (other.y - y),
                low + part * (other.low - low),
                high + part * (other.high - high));
    }
}
