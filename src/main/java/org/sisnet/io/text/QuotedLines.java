package org.sisnet.io.text;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Joins the lines of a record whose quoted fields hold line breaks (RFC 4180, section 2.6). */
public final class QuotedLines {
    private static final Pattern CLOSES_FIELD = Pattern.compile("\" *+([,;\t]|$)|\" ");

    private QuotedLines() {}

    /** The record that starts with the line last read. */
    public static String complete(String line, boolean spaced, TextInput source) {
        if (line.indexOf('"') < 0) {
            return line;
        }
        long start = source.line();
        String record = complete(line, spaced, source::nextLine);
        if (record == null) {
            throw source.error(start, "a field opens with a double quote, and does not end with one");
        }
        return record;
    }

    /**
     * The record that starts with a line, or null if a quoted field does not end.
     *
     * @param spaced whether a blank alone may separate two fields
     */
    public static @Nullable String complete(String line, boolean spaced, Supplier<@Nullable String> more) {
        if (!isOpen(line, spaced)) {
            return line;
        }
        StringBuilder record = new StringBuilder(line);
        for (String next = more.get(); next != null && record.length() < TextInput.MAX_LINE; next = more.get()) {
            record.append('\n').append(next);
            String resumed = '"' + next;
            int close = Separator.closingQuote(resumed, 0);
            if (close > 0
                    && !CLOSES_FIELD
                            .matcher(resumed)
                            .region(close, resumed.length())
                            .lookingAt()) {
                return null;
            }
            if (!isOpen(resumed, spaced)) {
                return record.toString();
            }
        }
        return null;
    }

    private static boolean isOpen(String line, boolean spaced) {
        for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
            int before = at - 1;
            while (before >= 0 && line.charAt(before) == ' ') {
                before--;
            }
            if (before < 0 || ",;\t".indexOf(line.charAt(before)) >= 0 || (spaced && before < at - 1)) {
                int open = at;
                at = Separator.closingQuote(line, open);
                if (at < 0) {
                    return line.lastIndexOf(" #", open) < 0 || !spaced;
                }
            }
        }
        return false;
    }
}
