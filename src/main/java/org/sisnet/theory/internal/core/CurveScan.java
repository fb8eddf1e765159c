package org.sisnet.theory.internal.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;

/**
 * Samples a prevalence from t = 0 to a last time, densely enough to show every hill that may be its highest. An epidemic
 * grows and decays about exponentially, so the samples beside an interval foretell how high its logarithm may rise
 * within. An interval is divided for as long as it may hide a rise above the highest sample.
 */
final class CurveScan {
    // The first samples are evenly spaced. Others lie ever closer to 0, each earlier than the last by a constant ratio.
    private static final int EVEN_INTERVALS = 256;
    private static final int EARLY_SAMPLES = 160;
    private static final double EARLY_RATIO = 1.2;

    /** An interval is left alone once the logarithm may rise in it by no more than this. */
    private static final double RESOLUTION = 0.01;

    private static final int PARTS = 8;
    private static final int MOST_ROUNDS = 12;
    private static final int MOST_SAMPLES = 200_000;

    /** The sides of a hill are followed until the logarithm has fallen by this much. */
    private static final double FOOT = 0.1;

    /** The curve has become level if this many of the last samples agree. */
    private static final int LEVEL_SAMPLES = 4;

    /**
     * A local maximum of the samples.
     *
     * @param halfWidth about how far it is to the nearer foot of the hill
     */
    record Hill(double time, double halfWidth) {}

    private final NavigableMap<Double, Double> samples = new TreeMap<>();
    private final double tolerance;
    private double[] times = {};
    private double[] logs = {};
    private double highest;

    /** Samples a curve, which gives its values at some times to a relative tolerance. The last time is above 0. */
    CurveScan(UnaryOperator<double[]> curve, double last, double tolerance) {
        this.tolerance = tolerance;
        // Two samples that nearly coincide would give a slope of pure noise, so the two kinds do not overlap.
        int firstEven = (int) Math.ceil(1 / (EARLY_RATIO - 1));
        double[] asked = DoubleStream.concat(
                        IntStream.rangeClosed(firstEven, EVEN_INTERVALS).mapToDouble(i -> last * i / EVEN_INTERVALS),
                        IntStream.rangeClosed(0, EARLY_SAMPLES)
                                .mapToDouble(i -> i == 0
                                        ? 0
                                        : last * firstEven / EVEN_INTERVALS / StrictMath.pow(EARLY_RATIO, i)))
                .toArray();
        for (int round = 0; asked.length > 0; round++) {
            if (round == MOST_ROUNDS || samples.size() + asked.length > MOST_SAMPLES) {
                throw new ConvergenceException("rho has too many or too narrow peaks to find the highest; lower --t");
            }
            add(asked, curve.apply(asked));
            asked = IntStream.range(0, times.length - 1)
                    .filter(i -> ceiling(i) > highest && ceiling(i) > Math.max(logs[i], logs[i + 1]) + RESOLUTION)
                    .boxed()
                    .flatMapToDouble(i -> IntStream.range(1, PARTS)
                            .mapToDouble(part -> times[i] + (times[i + 1] - times[i]) * part / PARTS))
                    .toArray();
        }
    }

    private void add(double[] asked, double[] values) {
        for (int i = 0; i < asked.length; i++) {
            samples.put(asked[i], values[i]);
        }
        times = samples.keySet().stream().mapToDouble(time -> time).toArray();
        logs = samples.values().stream()
                .mapToDouble(value -> StrictMath.log(Math.max(value, Double.MIN_NORMAL)))
                .toArray();
        highest = Arrays.stream(logs).max().orElseThrow();
    }

    /** How high the logarithm may rise between a sample and the next, if it goes on as it does on either side. */
    private double ceiling(int i) {
        double ceiling = Math.max(logs[i], logs[i + 1]);
        double width = times[i + 1] - times[i];
        if (i > 0) {
            ceiling = Math.max(ceiling, logs[i] + (logs[i] - logs[i - 1]) * (width / (times[i] - times[i - 1])));
        }
        if (i + 2 < times.length) {
            ceiling = Math.max(
                    ceiling, logs[i + 1] + (logs[i + 1] - logs[i + 2]) * (width / (times[i + 2] - times[i + 1])));
        }
        return ceiling;
    }

    ChebyshevWindow.Top first() {
        return new ChebyshevWindow.Top(samples.firstKey(), samples.firstEntry().getValue());
    }

    ChebyshevWindow.Top last() {
        return new ChebyshevWindow.Top(samples.lastKey(), samples.lastEntry().getValue());
    }

    /** The number of samples at one end that agree with the end itself. The direction is 1 or −1. */
    private int agreeing(int end, int direction) {
        int count = 1;
        while (count < logs.length && Math.abs(logs[end + direction * count] - logs[end]) <= tolerance) {
            count++;
        }
        return count;
    }

    /** Whether the curve never leaves its first value by more than the tolerance. */
    boolean isLevel() {
        return agreeing(0, 1) == logs.length;
    }

    /** Whether the curve has come to rest by the last time. */
    boolean endsLevel() {
        return agreeing(logs.length - 1, -1) >= LEVEL_SAMPLES;
    }

    /**
     * The hills that may hold the highest point, in the order of time. Noise makes false hills where the curve is level,
     * so the samples that agree with the first count as one, and a level end has none.
     */
    List<Hill> hills() {
        int head = agreeing(0, 1);
        int end = endsLevel() ? logs.length - agreeing(logs.length - 1, -1) : logs.length;
        List<Hill> hills = new ArrayList<>();
        if (head < logs.length && logs[head] < logs[0] && logs[0] + RESOLUTION >= highest) {
            hills.add(new Hill(0, distanceToFoot(0, head, 1)));
        }
        for (int i = head; i < end; i++) {
            boolean isLast = i == logs.length - 1;
            if (logs[i] > logs[i - 1]
                    && (isLast || logs[i] >= logs[i + 1])
                    && Math.max(ceiling(i - 1), isLast ? logs[i] : ceiling(i)) + tolerance >= highest) {
                hills.add(new Hill(times[i], Math.min(distanceToFoot(i, i, -1), distanceToFoot(i, i, 1))));
            }
        }
        return hills;
    }

    /** How far the curve falls from a top, in a direction, until a foot or a valley. If it meets neither, the whole span. */
    private double distanceToFoot(int top, int from, int direction) {
        for (int i = from; i + direction >= 0 && i + direction < logs.length; i += direction) {
            if (logs[i] < logs[top] - FOOT || (i != top && logs[i + direction] > logs[i] + tolerance)) {
                return Math.abs(times[i] - times[top]);
            }
        }
        return times[times.length - 1];
    }
}
