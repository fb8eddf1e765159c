package org.sisnet.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sisnet.table.Symbol.Level;
import org.sisnet.table.Symbol.Span;

/**
 * Reads the program's own labels, which are written in a small part of TeX's notation, as in {@code "peak of $χ$ at
 * $k_{max} = 10^4$"}.
 */
public final class Markup {
    private static final Pattern PIECE = Pattern.compile("([_^])(?:\\{([^}]*)}|(.))|[^_^]+");

    private Markup() {}

    /**
     * Reads a label. Letters between dollar signs are italic. A subscript or superscript of three or more letters is
     * taken to be a word, and stays upright.
     */
    public static Symbol parse(String text) {
        List<Span> spans = new ArrayList<>();
        String[] parts = text.split("\\$", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 0 && !parts[i].isEmpty()) {
                spans.add(new Span(parts[i], Level.BASE, false));
            }
            for (Matcher piece = PIECE.matcher(parts[i]); i % 2 == 1 && piece.find(); ) {
                if (piece.group(1) == null) {
                    spans.add(new Span(piece.group(), Level.BASE, true));
                } else {
                    String script = piece.group(piece.group(2) == null ? 3 : 2);
                    spans.add(new Span(
                            script,
                            piece.group(1).equals("_") ? Level.SUBSCRIPT : Level.SUPERSCRIPT,
                            !script.matches("\\p{L}{3,}")));
                }
            }
        }
        return new Symbol(spans);
    }

    /** A number in this notation, rounded to four digits, with a power of ten where that is shorter. */
    public static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "−∞";
        }
        var rounded = new BigDecimal(value)
                .round(new MathContext(value == Math.rint(value) && Math.abs(value) < 1e7 ? 7 : 4))
                .stripTrailingZeros();
        int power = rounded.precision() - rounded.scale() - 1;
        if (power >= -3 && (power < 4 || (power < 7 && rounded.precision() > 2))) {
            return rounded.toPlainString().replace('-', '−');
        }
        String digits = rounded.movePointLeft(power).toPlainString();
        return ("$" + (digits.equals("1") ? "" : digits + "×") + "10^{" + power + "}$").replace('-', '−');
    }
}
