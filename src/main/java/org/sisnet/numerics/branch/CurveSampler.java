package org.sisnet.numerics.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Adds points to the pieces of a diagram until they can be drawn as smooth curves between two values of the parameter. */
record CurveSampler(Corrector corrector, Span span, double from, double to) {
    /** Two neighbouring points differ by at most this share of the drawn values, and this much in the summary. */
    private static final double SPACING = 0.012;

    /** On logarithmic axes they differ by at most this much, relatively. */
    private static final double RELATIVE_SPACING = 0.25;

    /** A step is cut into at most this many parts for the sake of the last bound. */
    private static final int MOST_RELATIVE_PARTS = 3;

    private static final int MOST_PARTS = 2000;

    List<Diagram.CurvePoint> along(Piece piece, int number) {
        List<Diagram.CurvePoint> points = new ArrayList<>();
        double low = span.coordinate(Math.max(from, span.from()));
        double high = span.coordinate(Math.min(to, span.to()));
        for (int i = 0; i + 1 < piece.points().size(); i++) {
            if (piece.q(i + 1) < low || piece.q(i) > high) {
                continue;
            }
            boolean stable = piece.isStableAfter(i);
            Waypoint first = piece.points().get(i);
            Waypoint last = piece.points().get(i + 1);
            points.add(point(number, first, stable));
            int parts = parts(first.spot(), last.spot());
            for (int part = 1; part < parts; part++) {
                corrector
                        .onBranch(first.spot(), last.spot(), (double) part / parts)
                        .ifPresent(
                                found -> points.add(point(number, new Waypoint(found.spot(), stable, null), stable)));
            }
            if (i + 2 == piece.points().size() || piece.q(i + 1) > high) {
                points.add(point(number, last, stable));
            }
        }
        return clipped(points);
    }

    /** The part of a curve between the two values. Its points are so close that a straight line serves at the ends. */
    private List<Diagram.CurvePoint> clipped(List<Diagram.CurvePoint> points) {
        List<Diagram.CurvePoint> kept = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Diagram.CurvePoint point = points.get(i);
            if (point.parameter() >= from && point.parameter() <= to) {
                kept.add(point);
            }
            Diagram.CurvePoint next = points.get(Math.min(i + 1, points.size() - 1));
            for (double end : new double[] {from, to}) {
                if (point.parameter() < end && end < next.parameter()) {
                    double share = (end - point.parameter()) / (next.parameter() - point.parameter());
                    double[] state = point.state().clone();
                    Arrays.setAll(state, j -> state[j] + share * (next.state()[j] - state[j]));
                    kept.add(new Diagram.CurvePoint(point.piece(), end, state, point.stable(), Optional.empty()));
                }
            }
        }
        return kept;
    }

    private int parts(Spot a, Spot b) {
        BranchSystem system = corrector.system(corrector.clamped(Double.NEGATIVE_INFINITY));
        double[] first = system.summary(a.state());
        double[] second = system.summary(b.state());
        double rise = IntStream.range(0, first.length)
                .mapToDouble(i -> Math.abs(second[i] - first[i]))
                .max()
                .orElse(0);
        double run = (span.parameter(b.q()) - span.parameter(a.q())) / (to - from);
        double relative = Math.min(MOST_RELATIVE_PARTS, a.towards(b).length() / RELATIVE_SPACING);
        return rise == 0 ? 1 : (int) Math.min(MOST_PARTS, Math.ceil(Math.max(relative, Math.max(rise, run) / SPACING)));
    }

    private Diagram.CurvePoint point(int number, Waypoint at, boolean stable) {
        return new Diagram.CurvePoint(
                number,
                span.parameter(at.spot().q()),
                at.spot().state(),
                stable,
                Optional.ofNullable(at.junction()).map(junction -> junction.kind));
    }
}
