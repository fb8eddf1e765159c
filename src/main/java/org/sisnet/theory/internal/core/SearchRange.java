package org.sisnet.theory.internal.core;

import java.util.function.DoublePredicate;
import org.sisnet.InputException;
import org.sisnet.numerics.branch.Span;

/** The values of a parameter between which equilibria or bifurcations are asked for. */
public record SearchRange(double from, double to) {
    /** The default for a rate. */
    public static final SearchRange OF_RATE = new SearchRange(1e-4, 1e2);

    /** The default for any other parameter, such as a power. */
    public static final SearchRange OF_OTHER = new SearchRange(1e-2, 10);

    /** No end may be larger than this, and none that is not 0 may be smaller than its inverse. */
    private static final double LARGEST = 1e9;

    /** A range that begins at 0 is followed from this share of its other end, or from this value if that is less. */
    private static final double NEAR_ZERO = 1e-6;

    /** The equilibria at 0 are found from those at this value. */
    private static final double BESIDE_ZERO = 1e-8;

    // Branches are followed this share beyond each end. Where the model is not valid there, they stop short by the
    // second share.
    private static final double MARGIN = 1e-3;
    private static final double INSET = 1e-6;

    /** Checks the ends. */
    public SearchRange {
        if (!(from < to)) {
            throw new InputException(
                    "a range must go from a smaller value to a larger one, not from " + from + " to " + to);
        }
        check(from);
        check(to);
        if (to - from < INSET * 100 * Math.max(Math.abs(from), Math.abs(to))) {
            throw new InputException("the ends of a range must differ by at least 1e-4 of their size");
        }
    }

    private static void check(double value) {
        if (value != 0 && !(Math.abs(value) <= LARGEST && Math.abs(value) >= 1 / LARGEST)) {
            throw new InputException("branches are followed only at sizes from 1e-9 to 1e9, and at 0, not at " + value
                    + "; rescale the rates");
        }
    }

    /** This range, widened to the next power of ten beyond a value that lies outside it. */
    public SearchRange including(double value) {
        check(value);
        if (value == 0) {
            return from < 0
                    ? new SearchRange(from, Math.max(to, 0))
                    : new SearchRange(Math.min(BESIDE_ZERO, to / 10), to);
        }
        double decade = Math.floor(StrictMath.log10(Math.abs(value)));
        double inner = Math.copySign(Math.max(1 / LARGEST, Double.parseDouble("1e" + (int) decade)), value);
        double outer = Math.clamp(10 * inner, -LARGEST, LARGEST);
        return new SearchRange(
                value < first() ? Math.min(value, Math.min(inner, outer)) : from,
                value > to ? Math.max(inner, outer) : to);
    }

    /**
     * The part of this range around a value in which the model is valid. A probability, for example, cannot exceed 1.
     *
     * @param inside a value at which the model is valid
     */
    public SearchRange validAround(double inside, DoublePredicate valid) {
        double clamped = Math.clamp(inside, from, to);
        return new SearchRange(lastValid(clamped, from, valid), lastValid(clamped, to, valid));
    }

    private static double lastValid(double inside, double end, DoublePredicate valid) {
        if (valid.test(end)) {
            return end;
        }
        double good = inside;
        double bad = end;
        for (int halving = 0; halving < 80; halving++) {
            double middle = (good + bad) / 2;
            if (valid.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return Math.abs(good) < 1 / LARGEST ? 0 : good;
    }

    /** A value inside the range at which no rate is switched off by chance. */
    public double typical() {
        return new Span(first(), to).typical();
    }

    /** The values over which the branches are followed. */
    public Span span(DoublePredicate valid) {
        double lowUnit = from >= 0 ? first() : to - from;
        double highUnit = from >= 0 ? to : to - from;
        return new Span(
                first() - (valid.test(first() - MARGIN * lowUnit) ? MARGIN : -INSET) * lowUnit,
                to + (valid.test(to + MARGIN * highUnit) ? MARGIN : -INSET) * highUnit);
    }

    /** The lowest value at which branches are sought. */
    public double first() {
        return from == 0 ? NEAR_ZERO * Math.min(1, to) : from;
    }
}
