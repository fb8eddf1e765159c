package org.sisnet.theory.internal.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.theory.internal.core.ChebyshevWindow.Top;
import org.sisnet.theory.internal.core.CurveScan.Hill;

/**
 * Finds the highest point of any trajectory, from its verified values alone. A {@link CurveScan} finds the hills. The
 * top of each is then read from polynomials over several nested windows, which must agree.
 *
 * <p>A top is flat, so an error in the values moves its time far more than its height. The highest hill is therefore
 * solved again at ever tighter tolerances, until two in a row give the same time.
 */
public final class PeakSearch {
    /** A prevalence against time. */
    @FunctionalInterface
    public interface Curve {
        /**
         * The values at some times, to a relative tolerance.
         *
         * @throws ConvergenceException if any of them missed it
         */
        double[] at(double[] times, double tolerance);
    }

    /** Why a peak's time is the one that is given. */
    public enum Kind {
        /** The curve has a single highest point, at the start or before the last time. */
        SINGLE,
        /** The curve is highest at the last time, where it is still rising or has become level. */
        AT_LAST_TIME,
        /** The curve is as high at other times, within the tolerance. The first is given. */
        FIRST_OF_EQUALS,
        /** The top is too flat for its time to be found to the tolerance. The time is NaN. */
        TOO_FLAT
    }

    /** The highest value of a curve, and its time. */
    public record Found(double height, double time, Kind kind) {}

    /** Hills are told apart from noise only if the curve is at least this accurate. */
    private static final double LOOSEST_TOLERANCE = 1e-6;

    /** This differs from the factor between an integration's own passes, so that no two solutions share a pass. */
    private static final double TIGHTENING = 20;

    /** Each window around a top is half as wide as the last. */
    private static final int WINDOWS = 6;

    /** The next widest window is this many times the best one. It is no power of two, so that all its times are new. */
    private static final double WIDENING = 3.3;

    /** Two times must agree to this share of the tolerance. */
    private static final double SHARE_OF_TOLERANCE = 0.25;

    /** Each solution is shown as this share of the work that is left. */
    private static final double SHARE_OF_SOLUTION = 0.3;

    /**
     * The top of a hill, from the two neighbouring windows that agree best.
     *
     * @param hill where to look next
     * @param timeError their relative difference in time; infinite if fewer than two windows hold the top
     * @param heightError the same for the height
     */
    private record Fit(Top top, Hill hill, double timeError, double heightError) {}

    private final Curve curve;
    private final double last;
    private final double tolerance;
    private int solutions;

    private PeakSearch(Curve curve, double last, double tolerance) {
        this.curve = curve;
        this.last = last;
        this.tolerance = tolerance;
    }

    /**
     * The highest point from t = 0 to the last time, with its height and its time to a relative tolerance.
     *
     * @throws ConvergenceException if the height missed the tolerance
     */
    public static Found find(Curve curve, double last, double tolerance) {
        if (last == 0) {
            return new Found(curve.at(new double[1], tolerance)[0], 0, Kind.SINGLE);
        }
        return new PeakSearch(curve, last, tolerance).find();
    }

    private double[] solve(double[] times, double accuracy) {
        return WorkMeter.current().attempt(solutions++, SHARE_OF_SOLUTION).measure(() -> curve.at(times, accuracy));
    }

    private Found find() {
        double accuracy = Math.min(tolerance, LOOSEST_TOLERANCE);
        CurveScan scan = new CurveScan(times -> solve(times, accuracy), last, accuracy);
        if (scan.isLevel()) {
            return new Found(scan.first().height(), 0, Kind.FIRST_OF_EQUALS);
        }
        // The first fit leaves room for a tighter one.
        double firstAccuracy = Math.max(accuracy, TIGHTENING * Integration.LEAST_TOLERANCE);
        List<Fit> fits = fit(scan.hills(), firstAccuracy);
        double highest =
                fits.stream().mapToDouble(one -> one.top().height()).max().orElse(0);
        boolean endIsAsHigh = scan.last().height() >= highest * (1 - accuracy);
        if (fits.isEmpty() || (scan.endsLevel() && endIsAsHigh)) {
            return new Found(scan.last().height(), last, Kind.AT_LAST_TIME);
        }
        List<Fit> equals = fits.stream()
                .filter(one -> one.top().height() >= highest * (1 - accuracy))
                .toList();
        Found found = refine(equals.getFirst(), firstAccuracy);
        if (found.kind() == Kind.TOO_FLAT && scan.first().height() >= highest * (1 - accuracy)) {
            return new Found(found.height(), 0, Kind.FIRST_OF_EQUALS);
        }
        boolean hasEquals = equals.stream()
                .anyMatch(one -> one.top().time()
                        > found.time() + equals.getFirst().hill().halfWidth());
        return hasEquals ? new Found(found.height(), found.time(), Kind.FIRST_OF_EQUALS) : found;
    }

    /** Fits one hill at tighter and tighter tolerances, until its time stands still. */
    private Found refine(Fit first, double firstAccuracy) {
        Fit present = first;
        double accuracy = firstAccuracy;
        double height = accuracy <= tolerance && first.heightError() <= tolerance
                ? first.top().height()
                : Double.NaN;
        boolean located = !Double.isNaN(height)
                && first.timeError() == 0
                && isEnd(first.top().time());
        while (!located && accuracy > Integration.LEAST_TOLERANCE) {
            accuracy = Math.max(accuracy / TIGHTENING, Integration.LEAST_TOLERANCE);
            Fit earlier = present;
            try {
                present = fit(List.of(earlier.hill()), accuracy).getFirst();
            } catch (ConvergenceException tooTight) {
                if (Double.isNaN(height)) {
                    throw tooTight;
                }
                break;
            }
            if (present.heightError() <= tolerance) {
                height = present.top().height();
                located = agreeInTime(earlier, present);
            }
        }
        if (Double.isNaN(height)) {
            throw new ConvergenceException(
                    "the height of the peak near t = " + present.top().time() + " missed the tolerance " + tolerance);
        }
        if (!located) {
            return new Found(height, Double.NaN, Kind.TOO_FLAT);
        }
        return new Found(height, present.top().time(), present.top().time() == last ? Kind.AT_LAST_TIME : Kind.SINGLE);
    }

    /** Noisy fits may agree by chance. Each must therefore also show, by its own windows, that its noise is small. */
    private boolean agreeInTime(Fit loose, Fit tight) {
        double allowed = SHARE_OF_TOLERANCE * tolerance;
        return difference(loose.top().time(), tight.top().time()) <= allowed
                && tight.timeError() <= allowed
                && loose.timeError() <= tolerance;
    }

    private boolean isEnd(double time) {
        return time == 0 || time == last;
    }

    private static double difference(double one, double other) {
        return one == other ? 0 : Math.abs(one - other) / Math.max(one, other);
    }

    /** Fits some hills, all from one solution. */
    private List<Fit> fit(List<Hill> hills, double accuracy) {
        if (hills.isEmpty()) {
            return List.of();
        }
        List<ChebyshevWindow> windows = new ArrayList<>();
        for (Hill hill : hills) {
            for (int halvings = 0; halvings < WINDOWS; halvings++) {
                double half = Math.scalb(hill.halfWidth(), -halvings);
                windows.add(new ChebyshevWindow(Math.max(0, hill.time() - half), Math.min(last, hill.time() + half)));
            }
        }
        double[] values = solve(
                windows.stream()
                        .flatMapToDouble(one -> Arrays.stream(one.times()))
                        .toArray(),
                accuracy);
        int points = ChebyshevWindow.POINTS;
        List<Top> tops = IntStream.range(0, windows.size())
                .mapToObj(i -> windows.get(i).top(Arrays.copyOfRange(values, i * points, (i + 1) * points)))
                .toList();
        return IntStream.range(0, hills.size())
                .mapToObj(h -> best(
                        hills.get(h),
                        windows.subList(h * WINDOWS, (h + 1) * WINDOWS),
                        tops.subList(h * WINDOWS, (h + 1) * WINDOWS)))
                .toList();
    }

    /** A wide window errs because the curve is no polynomial, and a narrow one because of noise. Those between agree. */
    private Fit best(Hill hill, List<ChebyshevWindow> windows, List<Top> tops) {
        Top widest = tops.getFirst();
        Fit best = new Fit(
                widest, new Hill(widest.time(), hill.halfWidth()), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int i = 1; i < WINDOWS; i++) {
            Top wide = tops.get(i - 1);
            Top narrow = tops.get(i);
            double timeError = difference(wide.time(), narrow.time());
            double heightError = difference(wide.height(), narrow.height());
            if (holds(windows.get(i - 1), wide)
                    && holds(windows.get(i), narrow)
                    && timeError + heightError < best.timeError() + best.heightError()) {
                Hill next = new Hill(narrow.time(), WIDENING * Math.scalb(hill.halfWidth(), -i));
                best = new Fit(narrow, next, timeError, heightError);
            }
        }
        return best;
    }

    /** Whether a window holds the top of its hill. If the highest point is on its edge, the hill goes on beyond. */
    private boolean holds(ChebyshevWindow window, Top top) {
        return isEnd(top.time()) || (top.time() > window.from() && top.time() < window.to());
    }
}
