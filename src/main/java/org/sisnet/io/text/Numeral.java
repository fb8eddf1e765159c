package org.sisnet.io.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it, with any decimal mark and thousands separator. Java's {@code NumberFormat} would need
 * the locale, which a file does not state.
 *
 * @param plain the number in Java's notation; a percentage is already divided by 100
 * @param mark its decimal point or comma, or a space if it has none
 * @param grouping the character that certainly groups its thousands, as in 1,234,567, or {@link #NO_GROUPING}
 * @param ambiguous whether its decimal mark may as well be a thousands separator, as in 1,234
 * @param percent whether it ends in %
 */
public record Numeral(String plain, char mark, char grouping, boolean ambiguous, boolean percent) {
    public static final char NO_GROUPING = 0;

    private static final Pattern DECIMAL =
            Pattern.compile("([+-]?(?=[.,]?\\d)\\d*+(\\.|,(?=\\d)|)\\d*+)(?:[eEdD]([+-]?\\d{1,9}))?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([ '\u2019.,])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d++)?");

    /** The number in a field, or null if it holds none. */
    public static @Nullable Numeral of(String field) {
        if (isDigits(field)) {
            return new Numeral(field, ' ', NO_GROUPING, false, false);
        }
        String text = field.replace('\u2212', '-')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .strip();
        boolean percent = text.endsWith("%");
        text = percent ? text.substring(0, text.length() - 1).strip() : text;
        boolean ambiguous = !percent && isAmbiguous(text);
        char grouping = NO_GROUPING;
        Matcher number = DECIMAL.matcher(text);
        if (!number.matches()) {
            Matcher grouped = GROUPED.matcher(text);
            if (!grouped.matches()
                    || !number.reset(text.replace(grouped.group(1), "")).matches()) {
                return null;
            }
            grouping = grouped.group(1).charAt(0);
        }
        // Shifting the exponent makes 12.3% the same double as 0.123.
        int exponent = (number.group(3) == null ? 0 : Integer.parseInt(number.group(3))) - (percent ? 2 : 0);
        char mark = (number.group(2) + " ").charAt(0);
        return new Numeral(number.group(1).replace(',', '.') + "e" + exponent, mark, grouping, ambiguous, percent);
    }

    private static boolean isDigits(String field) {
        for (int i = 0; i < field.length(); i++) {
            if (field.charAt(i) < '0' || field.charAt(i) > '9') {
                return false;
            }
        }
        return !field.isEmpty();
    }

    /** Whether a number has two readings, because its one point or comma stands before exactly three digits. */
    public static boolean isAmbiguous(String text) {
        int first = text.startsWith("+") || text.startsWith("-") ? 1 : 0;
        int mark = text.length() - 4;
        if (mark <= first || mark > first + 3 || text.charAt(first) == '0') {
            return false;
        }
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            if (i == mark ? c != '.' && c != ',' : c < '0' || c > '9') {
                return false;
            }
        }
        return true;
    }

    /** The decimal mark that this number proves its file to use, or a space if it proves nothing. */
    public char provenMark() {
        return grouping == '.' ? ',' : grouping == ',' ? '.' : ambiguous ? ' ' : mark;
    }

    /** The message that refuses an ambiguous number, and says how to settle it. */
    public static String ambiguity(String field) {
        return TextInput.quoted(field) + " may have decimals or a thousands separator; write thousands without a"
                + " separator, or add a 0 to the decimals";
    }

    public double value() {
        return Double.parseDouble(plain) + 0.0;
    }

    /** Whether the number is not 0, but its double is. */
    public boolean underflows() {
        return value() == 0 && plain.matches("[0.+-]*+[1-9].*");
    }
}
