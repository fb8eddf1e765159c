package org.sisnet.io.text;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Checks and escapes for text that comes from users. */
public final class Text {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** A double holds every whole number of so many digits exactly. */
    private static final int EXACT_DIGITS = 15;

    private Text() {}

    /**
     * The value of a field that is only digits, or −1 for any other field. At most 18 digits are read, which always fit
     * a long.
     */
    public static long whole(String field) {
        long value = 0;
        for (int i = 0; i < field.length(); i++) {
            int digit = field.charAt(i) - '0';
            if (digit < 0 || digit > 9 || i == 18) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return field.isEmpty() ? -1 : value;
    }

    /**
     * The value of a short number made of digits and at most one point, or −1 for any other text. It is much faster
     * than {@link Double#parseDouble}, and gives the same double: it divides two exact numbers, so it rounds only once.
     */
    public static double shortDecimal(String text) {
        if (text.length() > EXACT_DIGITS || text.isEmpty() || text.equals(".")) {
            return -1;
        }
        long digits = 0;
        long divisor = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                divisor *= 10;
            } else if (c == '.' && divisor == 0) {
                divisor = 1;
            } else {
                return -1;
            }
        }
        return (double) digits / (double) Math.max(1, divisor);
    }

    /** Whether the text is a plain decimal number, with or without an exponent. */
    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Whether a character would control a terminal, break a line or reverse the direction of writing. */
    static boolean isControl(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }

    /** The text with its control characters spelled out. */
    public static String visible(String text) {
        return visible(text, "");
    }

    /** The text with its control characters spelled out, other than those to keep. */
    public static String visible(String text, String keep) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isControl(c) || keep.indexOf(c) >= 0) {
                shown.append(c);
            } else {
                shown.append(
                        switch (c) {
                            case '\n' -> "\\n";
                            case '\r' -> "\\r";
                            case '\t' -> "\\t";
                            default -> "\\u" + HexFormat.of().toHexDigits(c);
                        });
            }
        }
        return shown.toString();
    }
}
