package org.sisnet.io.graph;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.sisnet.io.text.Text;

/** Tests of what one cell of an edge list holds. */
public final class Cells {
    /** How programs write a missing value. */
    public static final Set<String> MISSING = Set.of("NA", "N/A", "#N/A", "<NA>", "nan", "NaN", "NULL", "null", "None");

    /** How people write a missing value by hand. */
    private static final Set<String> NOBODY =
            Set.of("n/a", "n.a.", "none", "nobody", "missing", "unknown", "\\n", "?", "-", "--", ".");

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern TUPLE_FIRST = Pattern.compile("\\s*+\\([^\",]*+,[^\"]*+");

    private Cells() {}

    public static boolean meansNobody(String cell) {
        return MISSING.contains(cell) || NOBODY.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isNumber(String cell) {
        if (cell.isEmpty() || cell.charAt(0) > '9') {
            return false;
        }
        return Text.shortDecimal(cell) >= 0 || NUMBER.matcher(cell).matches();
    }

    public static boolean isWhole(String cell) {
        return !cell.startsWith("-") && value(cell) % 1 == 0;
    }

    /** The number in a cell, or NaN. */
    public static double value(String cell) {
        long whole = Text.whole(cell);
        if (whole >= 0) {
            return (double) whole;
        }
        return isNumber(cell) ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
    }

    /**
     * Whether a cell is 0, 0.0 or the like. This is asked of every line, so most cells are ruled out without parsing.
     */
    public static boolean isZero(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > '0' && cell.charAt(i) <= '9') {
                return false;
            }
        }
        return cell.indexOf('0') >= 0 && isNumber(cell);
    }

    /** Whether a cell cannot be a node, because it is a dictionary or a number that is not whole. */
    public static boolean isAttribute(String cell) {
        return cell.startsWith("{") || (isNumber(cell) && !isWhole(cell));
    }

    /** Whether a line starts with a tuple such as (0, 1), which is how NetworkX names the nodes of a grid. */
    public static boolean startsWithTuple(String line) {
        return TUPLE_FIRST.matcher(line).matches();
    }

    /** The line with double quotes around each tuple, so that it stays one field. */
    public static String quoteTuples(String line) {
        StringBuilder quoted = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '{' && depth == 0) {
                return quoted.append(line, i, line.length()).toString();
            }
            if (c == '(' && depth++ == 0) {
                quoted.append('"');
            }
            quoted.append(c);
            if (c == ')' && depth > 0 && --depth == 0) {
                quoted.append('"');
            }
        }
        return quoted.toString();
    }
}
