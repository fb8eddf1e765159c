package org.sisnet.simulation.internal.peak;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.Seeds;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.internal.peak.NoisyCurve.Point;
import org.sisnet.simulation.internal.statistics.Average;

/**
 * Finds the maxima of a noisy positive function of λ, and their errors. A library's optimiser would assume exact
 * values, and would give no error.
 *
 * <p>It works with the logarithms of λ and of the function, in three stages. The <em>scan</em> steps upward in λ and
 * finds the significant maxima (see {@link NoisyCurve}). The <em>zoom</em> adds points near a maximum until the window
 * around its top is well resolved. The <em>fit</em> measures new points in that window and fits a polynomial to them
 * (see {@link PeakFit}). The earlier points are not reused, because they chose the window and so are biased.
 */
public final class PeakFinder {
    /**
     * The scan's step in ln λ, which raises λ by 16%. It is lengthened if the range would need more than
     * {@link #SCAN_POINTS} points.
     */
    private static final double STEP = 0.15;

    private static final int SCAN_POINTS = 120;

    /** The most points that are measured again to confirm several peaks. */
    private static final int CHECKS = 12;

    /** The most points that the zoom adds to one hill. */
    private static final int ZOOM_POINTS = 30;

    /** The number of points in one fit. */
    private static final int FIT_POINTS = 17;

    /** How many times a fit is tried, each time in a wider window. */
    private static final int FITS = 3;

    /** The most evaluations in one search. */
    static final int MAX_EVALUATIONS = SCAN_POINTS + CHECKS + 2 * (ZOOM_POINTS + FITS * FIT_POINTS);

    /** The last words of every note which says that a peak cannot be trusted. Callers recognise such notes by them. */
    public static final String ADVICE = "lengthen the runs";

    /** The zoom ends once this many points lie inside the window. */
    private static final int WINDOW_POINTS = 5;

    /**
     * The smallest relative error that a value is given, so that an exact value does not get an infinite weight in the
     * fit.
     */
    private static final double LEAST_ERROR = 1e-6;

    /**
     * A good run sometimes fails the tests of settling by chance, so a fit with at most this many unsettled runs gets
     * no note.
     */
    private static final int TOLERATED_UNSETTLED = FIT_POINTS / 10;

    // The number of evaluations is not known in advance. For the progress report, each one therefore counts as a fixed
    // fraction of the progress that remains.
    private static final double SCAN_SHARE = 0.01;
    private static final double ZOOM_SHARE = 0.03;

    /** The stage of the search that asks for a value. The function should spend more work on later stages. */
    public enum Stage {
        SCAN,
        ZOOM,
        FIT
    }

    /**
     * The function's value at one λ.
     *
     * @param value the value with its error. It is ignored unless it is positive and has a finite error
     * @param settled whether the run that gave the value can be trusted
     * @param pastAllPeakStarts whether λ is so high that no new peak can begin above it
     */
    public record Evaluation(Average value, boolean settled, boolean pastAllPeakStarts) {}

    /** The function whose maxima are sought. Evaluations with different seeds must be independent. */
    public interface NoisyFunction {
        Evaluation at(double lambda, Stage stage, long seed);
    }

    /** The position of a maximum in λ, and the function's value there. */
    public record Maximum(Average lambda, Average height) {}

    /** The maximum at the lowest λ, the tallest of the others, and what the user should be told about them. */
    public record Maxima(Maximum taken, Optional<Maximum> other, List<String> notes) {}

    private final String name;
    private final NoisyFunction function;
    private final long seed;
    private final List<String> notes = new ArrayList<>();
    private int evaluations;
    private int fitEvaluations;
    private double progress;

    private PeakFinder(String name, NoisyFunction function, long seed) {
        this.name = name;
        this.function = function;
        this.seed = seed;
    }

    /**
     * Finds the peaks between {@code from} and {@code to}. The scan ends before {@code to} if the function has clearly
     * fallen and says that no new peak can begin.
     *
     * @param name what messages call the function
     * @throws ConvergenceException if there is no significant maximum
     */
    public static Maxima find(String name, NoisyFunction function, double from, double to, long seed) {
        return new PeakFinder(name, function, seed).search(from, to);
    }

    private Maxima search(double from, double to) {
        List<List<Point>> hills = confirmedHills(scan(StrictMath.log(from), StrictMath.log(to)));
        if (hills.isEmpty()) {
            throw new ConvergenceException(
                    format("%s has no peak that stands out from its noise for lambda in %.4g..%.4g", name, from, to));
        }
        Maximum taken = refine(hills.get(0));

        Optional<Maximum> other = hills.stream()
                .skip(1)
                .max(Comparator.comparingDouble(hill -> NoisyCurve.top(hill).y()))
                .map(this::refine);
        other.ifPresent(peak -> notes.add(format(
                "%s has %d peaks: took the lowest in lambda, %.4g; the %s is at %.4g",
                name,
                hills.size(),
                taken.lambda().value(),
                hills.size() == 2 ? "other" : "tallest other",
                peak.lambda().value())));
        return new Maxima(taken, other, notes);
    }

    private List<Point> scan(double from, double to) {
        double step = Math.max(STEP, (to - from) / (SCAN_POINTS - 1));
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < SCAN_POINTS && from + i * step <= to; i++) {
            Point point = evaluate(from + i * step, Stage.SCAN);
            if (point.usable()) {
                points.add(point);
                if (point.pastAllPeakStarts() && NoisyCurve.hasFallen(points)) {
                    break;
                }
            }
        }
        return points;
    }

    /**
     * Finds the hills of a scan. Among many points, noise can create a false peak. If there are several hills, their
     * tops and the valleys between them are therefore measured again, more precisely.
     */
    private List<List<Point>> confirmedHills(List<Point> points) {
        List<List<Point>> hills = NoisyCurve.hills(points);
        List<Point> checked = new ArrayList<>();
        while (hills.size() > 1 && checked.size() < CHECKS) {
            Optional<Point> doubtful = hills.stream()
                    .flatMap(hill -> Stream.of(hill.get(0), NoisyCurve.top(hill)))
                    .skip(1)
                    .filter(point -> !checked.contains(point))
                    .findFirst();
            if (doubtful.isEmpty()) {
                break;
            }
            Point fresh = evaluate(doubtful.get().x(), Stage.FIT);
            Point kept = fresh.usable() ? fresh : doubtful.get();
            points.set(points.indexOf(doubtful.get()), kept);
            checked.add(kept);
            hills = NoisyCurve.hills(points);
        }
        return hills;
    }

    /**
     * Adds a point in the middle of the window's widest gap, again and again, until enough points lie inside the
     * window.
     */
    private void zoom(List<Point> hill) {
        for (int added = 0; added < ZOOM_POINTS; added++) {
            int left = NoisyCurve.windowEnd(hill, -1);
            int right = NoisyCurve.windowEnd(hill, 1);
            if (right - left > WINDOW_POINTS) {
                return;
            }
            int widest = left;
            for (int i = left; i < right; i++) {
                if (hill.get(i + 1).x() - hill.get(i).x()
                        > hill.get(widest + 1).x() - hill.get(widest).x()) {
                    widest = i;
                }
            }
            Point point = evaluate((hill.get(widest).x() + hill.get(widest + 1).x()) / 2, Stage.ZOOM);
            if (point.usable()) {
                hill.add(widest + 1, point);
            }
        }
    }

    private Maximum refine(List<Point> hill) {
        zoom(hill);
        double left = NoisyCurve.windowEdge(hill, -1);
        double right = NoisyCurve.windowEdge(hill, 1);
        for (int attempt = 0; attempt < FITS; attempt++) {
            Optional<Maximum> peak = fit((left + right) / 2, (right - left) / 2);
            if (peak.isPresent()) {
                return peak.get();
            }
            double margin = (right - left) / 3;
            left = Math.max(left - margin, hill.get(0).x());
            right = Math.min(right + margin, hill.get(hill.size() - 1).x());
        }
        Point top = NoisyCurve.top(hill);
        notes.add(format(
                "the peak of %s near lambda %.4g is too noisy or abrupt to fit: this is its highest point, with half"
                        + " its width as the error; " + ADVICE,
                name,
                StrictMath.exp(top.x())));
        return new Maximum(
                exp(top.x(), (NoisyCurve.windowEdge(hill, 1) - NoisyCurve.windowEdge(hill, -1)) / 2),
                exp(top.y(), Math.max(top.error(), NoisyCurve.DROP)));
    }

    private Optional<Maximum> fit(double centre, double halfWidth) {
        double[] values = new double[FIT_POINTS];
        double[] errors = new double[FIT_POINTS];
        int unsettled = 0;
        for (int i = 0; i < FIT_POINTS; i++) {
            Point point = evaluate(centre + halfWidth * PeakFit.abscissa(i, FIT_POINTS), Stage.FIT);
            if (!point.usable()) {
                return Optional.empty();
            }
            values[i] = point.y();
            errors[i] = point.error();
            unsettled += point.settled() ? 0 : 1;
        }
        Optional<Maximum> peak = PeakFit.of(values, errors)
                .map(fit -> new Maximum(
                        exp(
                                centre + halfWidth * fit.position().value(),
                                halfWidth * fit.position().error()),
                        exp(fit.height().value(), fit.height().error())));
        if (peak.isPresent() && unsettled > TOLERATED_UNSETTLED) {
            notes.add(format(
                    "%d of the %d runs at the peak of %s near lambda %.4g had not settled, so it may be off by more"
                            + " than its error; " + ADVICE,
                    unsettled,
                    FIT_POINTS,
                    name,
                    peak.get().lambda().value()));
        }
        return peak;
    }

    private Point evaluate(double x, Stage stage) {
        double before = progress;
        progress += (1 - progress)
                * switch (stage) {
                    case SCAN -> SCAN_SHARE;
                    case ZOOM -> ZOOM_SHARE;
                    case FIT -> 1.0 / (FIT_POINTS + 2 - fitEvaluations++ % FIT_POINTS);
                };
        long stream = Seeds.derive(seed, evaluations++);
        Evaluation evaluation =
                WorkMeter.current().stage(before, progress, () -> function.at(StrictMath.exp(x), stage, stream));
        Average value = evaluation.value();
        return new Point(
                x,
                StrictMath.log(value.value()),
                Math.max(LEAST_ERROR, value.error() / value.value()),
                evaluation.settled(),
                evaluation.pastAllPeakStarts());
    }

    private static Average exp(double logarithm, double error) {
        double value = StrictMath.exp(logarithm);
        return Average.of(value, value * error);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not a dependency.
    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }
}
