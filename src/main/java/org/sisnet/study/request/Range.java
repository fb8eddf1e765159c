package org.sisnet.study.request;

import java.math.BigDecimal;
import org.sisnet.InputException;
import org.sisnet.table.Numbers;

/** The numbers that an option accepts, ends included, with the words that tell a user so. */
public record Range(double min, double max, boolean whole, String words) {
    static final Range FINITE = new Range(-Double.MAX_VALUE, Double.MAX_VALUE, false, "a finite number");
    static final Range POSITIVE = new Range(Double.MIN_NORMAL, Double.MAX_VALUE, false, "a finite number above 0");
    public static final Range NOT_NEGATIVE = new Range(0, Double.MAX_VALUE, false, "a finite number, 0 or more");

    private static final String NONE = ", or none";

    static Range between(double min, double max) {
        return new Range(min, max, false, "a number from " + Numbers.exact(min) + " to " + Numbers.exact(max));
    }

    public static Range whole(long min, long max) {
        return new Range((double) min, (double) max, true, "a whole number from " + min + " to " + max);
    }

    Range orInfinite() {
        return new Range(min, Double.POSITIVE_INFINITY, whole, words + ", or inf");
    }

    /** Returns this range with the word "none" allowed too, which is read as infinity. */
    Range orNone() {
        return new Range(min, max, whole, words + NONE);
    }

    /** Reads the text that follows a flag as one number of this range. */
    public double parse(String text, String flag) {
        if (words.endsWith(NONE) && text.matches("(?i)none|inf")) {
            return Double.POSITIVE_INFINITY;
        }
        double value;
        try {
            // BigDecimal, unlike Double, takes neither NaN, hexadecimal nor a trailing f or d.
            value = text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity")
                    ? Double.POSITIVE_INFINITY
                    : new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (!(value >= min && value <= max) || (whole && value != Math.rint(value))) {
            throw new InputException(flag + " must be " + words + ", not '" + text + "'");
        }
        return value + 0.0;
    }
}
