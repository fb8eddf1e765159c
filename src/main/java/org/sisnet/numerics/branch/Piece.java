package org.sisnet.numerics.branch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A part of a branch along which the parameter only grows. */
record Piece(List<Waypoint> points) {
    /** Coordinates that differ by less than this may be equal but for rounding. */
    private static final double ROUNDING = 1e-12;

    /** A fold that is this close to the end of its branch, in the coordinate, cannot be told from that end. */
    private static final double AT_END = 1e-9;

    /** Cuts a branch where it turns back. */
    static List<Piece> cut(List<Waypoint> branch) {
        List<Waypoint> points = new ArrayList<>(branch);
        if (branch.size() > 2
                && branch.getFirst().seen().equals(branch.getLast().seen())) {
            // A closed branch is made to begin and end at its lowest turn.
            points.removeLast();
            Waypoint lowest = points.stream()
                    .min((a, b) -> Double.compare(a.spot().q(), b.spot().q()))
                    .orElseThrow();
            Collections.rotate(points, -points.indexOf(lowest));
            points.add(lowest);
        }
        List<Piece> pieces = new ArrayList<>();
        List<Waypoint> current = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Junction junction = points.get(i).junction();
            boolean inner = i > 0 && i < points.size() - 1;
            boolean fold = junction != null && junction.kind == BifurcationKind.FOLD;
            boolean turns = junction != null
                    && inner
                    && (fold ? isFold(points, i) : junction.isCrossing() && turning(points, i) > 0);
            if (!fold || turns || !inner) {
                current.add(points.get(i));
            }
            if (turns || i == points.size() - 1) {
                boolean rises = current.getFirst().spot().q()
                        <= current.getLast().spot().q();
                pieces.add(new Piece(List.copyOf(rises ? current : current.reversed())));
                current = new ArrayList<>(List.of(points.get(i)));
            }
        }
        return pieces;
    }

    /**
     * Whether a fold is a real one. On a branch that begins as unstable, the growing mode is at first too slow to be
     * resolved, and the place where it becomes visible looks like a fold.
     */
    private static boolean isFold(List<Waypoint> points, int index) {
        double q = points.get(index).spot().q();
        return turning(points, index) > -ROUNDING
                && List.of(points.subList(0, index), points.subList(index, points.size())).stream()
                        .allMatch(side -> side.stream()
                                .anyMatch(point -> Math.abs(point.spot().q() - q) > AT_END));
    }

    /** How far the nearer neighbour of a point is, in the coordinate. It is negative if they lie on opposite sides. */
    private static double turning(List<Waypoint> points, int index) {
        double q = points.get(index).spot().q();
        double before = points.get(index - 1).spot().q() - q;
        double after = points.get(index + 1).spot().q() - q;
        return Math.copySign(Math.min(Math.abs(before), Math.abs(after)), before * after);
    }

    List<Junction> junctions() {
        return points.stream().map(Waypoint::junction).filter(Objects::nonNull).toList();
    }

    double q(int index) {
        return points.get(index).spot().q();
    }

    /** The index of the point that begins the step which holds a coordinate; −1 if the piece does not reach it. */
    int stepAt(double q) {
        return IntStream.range(0, points.size() - 1)
                .filter(i -> q(i) <= q && q <= q(i + 1) && q(i) < q(i + 1))
                .findFirst()
                .orElse(-1);
    }

    /** Whether the piece is stable on the step that begins at a point. An end that is a bifurcation does not tell. */
    boolean isStableAfter(int index) {
        return points.get(points.get(index).junction() == null ? index : index + 1)
                .stable();
    }

    /** Whether an equilibrium lies on this piece. */
    boolean holds(Spot equilibrium, Corrector corrector) {
        int step = stepAt(equilibrium.q());
        return step >= 0
                && corrector.passes(
                        points.get(step).spot(), points.get(step + 1).spot(), equilibrium);
    }

    boolean isStableAt(double q) {
        return stepAt(q) >= 0 && isStableAfter(stepAt(q));
    }

    /** The mean of a function of the state over the coordinate. */
    double mean(ToDoubleFunction<double[]> height) {
        double sum = 0;
        for (int i = 0; i + 1 < points.size(); i++) {
            sum += (q(i + 1) - q(i))
                    * (height.applyAsDouble(points.get(i).spot().state())
                            + height.applyAsDouble(points.get(i + 1).spot().state()));
        }
        return sum / 2 / (q(points.size() - 1) - q(0));
    }
}
