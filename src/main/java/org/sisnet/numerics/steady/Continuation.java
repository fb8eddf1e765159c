package org.sisnet.numerics.steady;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/**
 * A curve of solutions y(p), p &gt; 0, followed along a fixed ladder of anchors p = 4^rung.
 *
 * <p>Rung 0 is solved from a given guess, each other rung from its neighbour towards 0, and any other point from the
 * two rungs around it. So a point's bits depend neither on which points came before it nor on threads. Rungs are solved
 * when first needed, and kept.
 */
public final class Continuation<T extends Continuation.Point> {
    private static final double LOG_RATIO = StrictMath.log(4);

    /** A nearly vertical tangent says little about the next rung, so a prediction moves no further than this. */
    private static final double LONGEST_PREDICTION = 5;

    /** A solution. */
    public interface Point {
        double[] position();

        /** dy / d log p. */
        double[] tangent();
    }

    private final BiFunction<Double, double[], T> corrector;
    private final double[] firstGuess;
    private final Map<Integer, T> anchors = new ConcurrentHashMap<>();

    /** The corrector takes p and a guess to a solution. The first guess is for p = 1. */
    public Continuation(BiFunction<Double, double[], T> corrector, double[] firstGuess) {
        this.corrector = corrector;
        this.firstGuess = firstGuess.clone();
    }

    /** The parameter at a rung. */
    public static double parameter(int rung) {
        return Math.scalb(1.0, 2 * rung);
    }

    /** The solution at a rung. */
    public T anchor(int rung) {
        T known = anchors.get(rung);
        return known != null ? known : climbTo(rung);
    }

    /** The solution at any parameter. */
    public T at(double parameter) {
        int rung = Math.floorDiv(Math.getExponent(parameter), 2);
        double fraction = StrictMath.log(parameter / parameter(rung)) / LOG_RATIO;
        return fraction == 0
                ? anchor(rung)
                : corrector.apply(parameter, interpolate(anchor(rung), anchor(rung + 1), fraction));
    }

    private synchronized T climbTo(int rung) {
        T anchor = anchors.get(rung);
        if (anchor == null) {
            int direction = Integer.signum(rung);
            double[] guess = rung == 0 ? firstGuess : predict(climbTo(rung - direction), direction * LOG_RATIO);
            anchor = corrector.apply(parameter(rung), guess);
            anchors.put(rung, anchor);
        }
        return anchor;
    }

    private static double[] predict(Point from, double distance) {
        double[] guess = from.position().clone();
        double[] tangent = from.tangent();
        double speed = Arrays.stream(tangent).map(Math::abs).max().orElseThrow();
        if (Double.isFinite(speed)) {
            double length = Math.copySign(Math.min(Math.abs(distance), LONGEST_PREDICTION / speed), distance);
            Arrays.setAll(guess, i -> guess[i] + length * tangent[i]);
        }
        return guess;
    }

    /** Hermite's cubic, or the chord for a coordinate whose tangents would make the cubic swing. */
    private static double[] interpolate(Point low, Point high, double t) {
        double[] guess = low.position().clone();
        for (int i = 0; i < guess.length; i++) {
            double chord = high.position()[i] - guess[i];
            double lowBend = LOG_RATIO * low.tangent()[i] - chord;
            double highBend = LOG_RATIO * high.tangent()[i] - chord;
            guess[i] += t * chord;
            if (Math.max(Math.abs(lowBend), Math.abs(highBend)) < 1 + Math.abs(chord)) {
                guess[i] += t * (1 - t) * ((1 - t) * lowBend - t * highBend);
            }
        }
        return guess;
    }
}
