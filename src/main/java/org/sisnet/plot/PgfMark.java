package org.sisnet.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sisnet.table.Look;
import org.sisnet.table.Look.Mark;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/**
 * One thing for TeX to draw in a panel: an unbroken line, the outline of a band, an arrowhead from its tail to its
 * tip, or a set of markers. Its look says which.
 *
 * @param size the width of a line or the radius of a marker, in points
 */
record PgfMark(Look look, double size, List<PlacedPoint> points) {
    /** How far a mark may reach beyond the frame, as a fraction of it. TeX cannot hold a length above 5.75 metres. */
    static final double MARGIN = 0.1;

    /** The length of the line that carries an arrowhead, as a fraction of the frame. */
    private static final double ARROW_LENGTH = 0.02;

    /** A panel's marks in the order of drawing: rules lie lowest, then bands, lines and markers. */
    static List<PgfMark> of(DataArea area) {
        List<PgfMark> marks = new ArrayList<>();
        for (Panel.Rule rule : area.panel().rules()) {
            double at = (rule.vertical() ? area.x() : area.y()).place(rule.at());
            if (at >= 0 && at <= 1) {
                List<PlacedPoint> ends = rule.vertical()
                        ? List.of(new PlacedPoint(at, 0), new PlacedPoint(at, 1))
                        : List.of(new PlacedPoint(0, at), new PlacedPoint(1, at));
                marks.add(new PgfMark(rule.look().as(Mark.LINE), DataArea.RULE_WIDTH, ends));
            }
        }
        for (Series series : area.seriesInDrawingOrder()) {
            List<PlacedPoint> points = PlacedPoint.of(series, area.x(), area.y());
            Look look = series.look();
            if (look.mark() == Mark.POINTS) {
                marks.add(markers(look, points));
                continue;
            }
            for (List<PlacedPoint> run : unbrokenRuns(points)) {
                marks.add(look.mark() == Mark.BAND ? band(look, run) : line(look, run));
            }
            if (look.mark() == Mark.ARROW) {
                marks.add(new PgfMark(look, DataArea.LINE_WIDTH, arrow(points)));
            }
        }
        marks.removeIf(mark -> mark.points().isEmpty());
        return marks;
    }

    /** Whether these are so many markers that they are drawn smaller, and their error bars without caps. */
    boolean isCrowded() {
        return size < DataArea.MARKER_RADIUS;
    }

    private static List<List<PlacedPoint>> unbrokenRuns(List<PlacedPoint> points) {
        List<List<PlacedPoint>> runs = new ArrayList<>();
        int from = 0;
        for (int to = 0; to <= points.size(); to++) {
            if (to == points.size() || points.get(to).isGap()) {
                if (to > from) {
                    runs.add(points.subList(from, to));
                }
                from = to + 1;
            }
        }
        return runs;
    }

    private static PgfMark markers(Look look, List<PlacedPoint> points) {
        List<PlacedPoint> seen = points.stream()
                .filter(PlacedPoint::isInFrame)
                .map(point -> point.clamped(MARGIN))
                .toList();
        return new PgfMark(look, DataArea.markerRadius(seen.size()), seen);
    }

    /** A value with no neighbour makes no line, so it is shown as a marker. */
    private static PgfMark line(Look look, List<PlacedPoint> run) {
        List<PlacedPoint> bare = withoutErrors(run);
        return run.size() == 1
                ? markers(look.as(Mark.POINTS), bare)
                : new PgfMark(look.as(Mark.LINE), DataArea.LINE_WIDTH, clipped(bare));
    }

    private static List<PlacedPoint> withoutErrors(List<PlacedPoint> points) {
        return points.stream()
                .map(point -> new PlacedPoint(point.x(), point.y()))
                .toList();
    }

    /** The outline runs back along the upper edge, and then forward along the lower one. */
    private static PgfMark band(Look look, List<PlacedPoint> run) {
        List<PlacedPoint> outline = new ArrayList<>();
        run.forEach(point -> outline.add(new PlacedPoint(point.x(), point.high())));
        Collections.reverse(outline);
        run.forEach(point -> outline.add(new PlacedPoint(point.x(), point.low())));
        return new PgfMark(look, 0, clipped(outline));
    }

    /** Clipping leaves the hidden points along the margin, where only the first and last of each side are needed. */
    private static List<PlacedPoint> clipped(List<PlacedPoint> curve) {
        List<PlacedPoint> kept = new ArrayList<>();
        for (PlacedPoint point : PlacedPoint.clip(curve, MARGIN)) {
            int last = kept.size() - 1;
            if (last > 0 && (sides(kept.get(last - 1)) & sides(kept.get(last)) & sides(point)) != 0) {
                kept.remove(last);
            }
            kept.add(point);
        }
        return kept;
    }

    /** A bit for each of the four sides of the margin on which a point lies. */
    private static int sides(PlacedPoint point) {
        return (point.x() == -MARGIN ? 1 : 0)
                | (point.x() == 1 + MARGIN ? 2 : 0)
                | (point.y() == -MARGIN ? 4 : 0)
                | (point.y() == 1 + MARGIN ? 8 : 0);
    }

    /** The tail and tip of an arrowhead a third of the way along the visible part of a curve, if any is visible. */
    private static List<PlacedPoint> arrow(List<PlacedPoint> curve) {
        double[] lengths = new double[curve.size()];
        for (int i = 1; i < lengths.length; i++) {
            double step = distance(curve.get(i - 1), curve.get(i));
            lengths[i] = lengths[i - 1] + (step > 0 && curve.get(i).isInFrame() ? step : 0);
        }
        for (int i = 1; i < lengths.length; i++) {
            if (lengths[i] > lengths[lengths.length - 1] / 3) {
                PlacedPoint tip = curve.get(i);
                PlacedPoint before = curve.get(i - 1);
                return withoutErrors(List.of(tip.towards(before, ARROW_LENGTH / distance(before, tip)), tip));
            }
        }
        return List.of();
    }

    private static double distance(PlacedPoint from, PlacedPoint to) {
        return StrictMath.hypot(to.x() - from.x(), to.y() - from.y());
    }
}
