package org.sisnet.study.request;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.sisnet.InputException;

/**
 * The distinct values of a numeric option, in the order given: numbers, {@code lin:FROM:TO:COUNT} and {@code
 * log:FROM:TO:COUNT}, joined by commas.
 */
public record Grid(double[] values, boolean logarithmic) {
    public static final int MAX_SIZE = 1_000_000;
    private static final MathContext SHORT = new MathContext(15);

    public static Grid parse(String text, String flag, Range range) {
        Set<Double> values = new LinkedHashSet<>();
        boolean logarithmic = false;
        for (String item : text.split(",", -1)) {
            String[] fields = item.strip().toLowerCase(Locale.ROOT).split(":", -1);
            if (fields.length == 1) {
                values.add(range.parse(fields[0], flag));
            } else if (fields.length == 4 && (fields[0].equals("lin") || fields[0].equals("log"))) {
                logarithmic |= fields[0].equals("log");
                addSpaced(fields, flag, range, values);
            } else {
                throw new InputException(flag + ": write '" + item + "' as lin:FROM:TO:COUNT or log:FROM:TO:COUNT"
                        + " (MATLAB and NumPy read a bare a:b:c differently)");
            }
        }
        double[] array = new double[values.size()];
        int next = 0;
        for (double value : values) {
            array[next++] = value;
        }
        return new Grid(array, logarithmic);
    }

    private static void addSpaced(String[] fields, String flag, Range range, Set<Double> values) {
        double from = range.parse(fields[1], flag);
        double to = range.parse(fields[2], flag);
        int count = (int) Range.whole(1, MAX_SIZE).parse(fields[3], flag + "'s COUNT");
        boolean logarithmic = fields[0].equals("log");
        if (Double.isInfinite(from) || Double.isInfinite(to)) {
            throw new InputException(flag + ": a grid needs finite ends; add ',inf' after it");
        }
        if (logarithmic && (from <= 0 || to <= 0)) {
            throw new InputException(flag + ": a log: grid needs ends above 0; put '0,' before it to include 0");
        }
        if (count == 1 && from != to) {
            throw new InputException(flag + ": a grid includes both ends, so its COUNT is at least 2");
        }
        values.add(from);
        for (int i = 1; i < count - 1; i++) {
            double value = logarithmic ? geometric(from, to, i, count - 1) : linear(from, to, i, count - 1);
            values.add(range.whole() ? (double) Math.round(value) : value);
        }
        values.add(to);
    }

    /**
     * Computes a linearly spaced value in decimal arithmetic, so that lin:0:1:11 holds the same 0.3 that a user would
     * type.
     */
    private static double linear(double from, double to, int step, int steps) {
        return BigDecimal.valueOf(from)
                .multiply(BigDecimal.valueOf(steps - step))
                .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(step)))
                .divide(BigDecimal.valueOf(steps), SHORT)
                .doubleValue();
    }

    /** Computes a logarithmically spaced value. It is rounded to 15 digits, so that powers of ten come out exact. */
    private static double geometric(double from, double to, int step, int steps) {
        double exponent = (StrictMath.log10(from) * (steps - step) + StrictMath.log10(to) * step) / steps;
        return new BigDecimal(StrictMath.pow(10, exponent)).round(SHORT).doubleValue();
    }

    /** Reads a list of words as a grid of their indices in {@code known}. */
    static Grid ofWords(String text, String flag, List<String> known) {
        String[] words = text.split(",", -1);
        double[] places = new double[words.length];
        for (int i = 0; i < words.length; i++) {
            places[i] = known.indexOf(words[i].strip());
            if (places[i] < 0) {
                throw new InputException(
                        flag + " must be among " + String.join(", ", known) + ", not '" + words[i] + "'");
            }
        }
        return new Grid(Arrays.stream(places).distinct().toArray(), false);
    }
}
