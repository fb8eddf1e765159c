package org.sisnet.simulation.internal.peak;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the significant maxima among the points of a noisy curve, which come in ascending order of λ. A <em>hill</em>
 * is the list of points around one maximum, from the valley on its left to the valley on its right. The hill's
 * <em>window</em> is the part near its top, to which a polynomial will be fitted.
 */
public final class NoisyCurve {
    /**
     * One point is significantly higher than another only if their error bars do not overlap when drawn this many
     * standard errors long.
     */
    private static final double SIGMAS = 2.5;

    /**
     * It must also be higher by this much in the logarithm, however small the errors, so that a shallow dip does not
     * split a peak in two.
     */
    private static final double LEAST_DIP = 0.05;

    /**
     * With little noise, the window ends where the logarithm has fallen this far below the top. A deeper window would
     * bias the fit.
     */
    public static final double DROP = 0.3;

    /**
     * With more noise the window is this many standard errors deep, up to {@link #DEEPEST_DROP}. Otherwise it could
     * shrink around one point that is high by chance.
     */
    private static final double DROP_IN_ERRORS = 6;

    private static final double DEEPEST_DROP = 1.3;

    /** The window reaches at most this fraction of the way down from the top to the higher of the two valleys. */
    private static final double DEEPEST_SHARE_OF_HILL = 0.8;

    private NoisyCurve() {}

    /**
     * One evaluation of the curve.
     *
     * @param x the logarithm of λ
     * @param y the logarithm of the value
     * @param error the standard error of y
     * @param settled whether the run that gave the value can be trusted
     * @param pastAllPeakStarts whether λ is so high that no new peak can begin above it
     */
    public record Point(double x, double y, double error, boolean settled, boolean pastAllPeakStarts) {
        public boolean usable() {
            return Double.isFinite(y) && Double.isFinite(error);
        }

        double low() {
            return y - SIGMAS * error;
        }

        double high() {
            return y + SIGMAS * error;
        }

        /** Whether this point is significantly higher than another. */
        boolean clears(Point other) {
            return low() > other.high() && y > other.y + LEAST_DIP;
        }
    }

    /**
     * Whether the curve has come down from a peak. That is so if an earlier point is significantly higher than the
     * last, by more than {@link #DROP}, and no point between them is significantly lower than the last.
     */
    public static boolean hasFallen(List<Point> points) {
        Point last = points.get(points.size() - 1);
        for (int i = points.size() - 2; i >= 0 && !last.clears(points.get(i)); i--) {
            if (points.get(i).clears(last) && points.get(i).y > last.y + DROP) {
                return true;
            }
        }
        return false;
    }

    /**
     * The hill around each significant maximum. A maximum is significant if the curve falls significantly on both sides
     * of it.
     */
    public static List<List<Point>> hills(List<Point> points) {
        List<List<Point>> hills = new ArrayList<>();
        List<Integer> tops = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            if (falls(points, i, -1) && falls(points, i, 1)) {
                tops.add(i);
            }
        }
        for (int i = 0; i < tops.size(); i++) {
            int left = valley(points, i == 0 ? -1 : tops.get(i - 1), tops.get(i));
            int right = valley(points, tops.get(i), i + 1 == tops.size() ? points.size() : tops.get(i + 1));
            hills.add(new ArrayList<>(points.subList(left, right + 1)));
        }
        return hills;
    }

    /**
     * Walks away from a point in one direction, and says whether it meets a significantly lower point before any higher
     * one. Heights are compared at the lower ends of the error bars, and in a tie the point at lower λ counts as
     * higher.
     */
    private static boolean falls(List<Point> points, int from, int direction) {
        Point top = points.get(from);
        for (int i = from + direction; i >= 0 && i < points.size(); i += direction) {
            Point point = points.get(i);
            if (direction < 0 ? point.low() >= top.low() : point.low() > top.low()) {
                return false;
            }
            if (top.clears(point)) {
                return true;
            }
        }
        return false;
    }

    private static int valley(List<Point> points, int after, int before) {
        return points.indexOf(
                Collections.min(points.subList(after + 1, before), Comparator.comparingDouble(Point::high)));
    }

    /**
     * The top of a hill: its highest point other than the two ends. One standard error is subtracted from each point
     * first, so that a noisy point does not win by chance.
     */
    public static Point top(List<Point> hill) {
        return Collections.max(hill.subList(1, hill.size() - 1), Comparator.comparingDouble(p -> p.y - p.error));
    }

    /** The logarithm of the value at the ends of the window. */
    private static double windowLevel(List<Point> hill) {
        Point top = top(hill);
        int i = hill.indexOf(top);
        double noise = (hill.get(i - 1).error + top.error + hill.get(i + 1).error) / 3;
        double drop = top.error + Math.min(DEEPEST_DROP, Math.max(DROP, DROP_IN_ERRORS * noise));
        // The window stops short of the valleys, where the curve bends the other way.
        double relief = top.y - Math.max(hill.get(0).y, hill.get(hill.size() - 1).y);
        return top.y - Math.min(drop, Math.max(LEAST_DIP, DEEPEST_SHARE_OF_HILL * relief));
    }

    /**
     * The index of the first point outside the window, going from the top in a direction of −1 or 1. If all are inside,
     * it is the end of the hill.
     */
    public static int windowEnd(List<Point> hill, int direction) {
        double level = windowLevel(hill);
        int i = hill.indexOf(top(hill)) + direction;
        while (i > 0 && i < hill.size() - 1 && hill.get(i).y > level) {
            i += direction;
        }
        return i;
    }

    /**
     * The logarithm of λ at which the window ends in a direction of −1 or 1, by linear interpolation between points.
     */
    public static double windowEdge(List<Point> hill, int direction) {
        int foot = windowEnd(hill, direction);
        Point outer = hill.get(foot);
        Point inner = hill.get(foot - direction);
        double level = windowLevel(hill);
        double share = outer.y >= level ? 1 : inner.y <= level ? 0 : (inner.y - level) / (inner.y - outer.y);
        return inner.x + share * (outer.x - inner.x);
    }
}
