package org.sisnet.io.table;

import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;

/**
 * How a table is presented.
 *
 * @param digits significant digits from 1 to 17, or null for the format's default
 * @param caption shown by the formats that have a place for it, or null
 * @param captionIsTex whether the caption is the user's own LaTeX, and not plain text
 */
public record TableStyle(
        @Nullable Integer digits, @Nullable String caption, boolean captionIsTex, Uncertainty uncertainty) {
    /** The format's own digits, and no caption. */
    public static final TableStyle DEFAULT = new TableStyle(null, null);

    /** Enough digits to tell any two doubles apart. */
    static final int MAX_DIGITS = 17;

    public TableStyle {
        if (digits != null && (digits < 1 || digits > MAX_DIGITS)) {
            throw new InputException("--digits must lie in 1.." + MAX_DIGITS + ", not " + digits);
        }
        if (captionIsTex && caption != null) {
            requireClosed(caption);
        }
    }

    /** A style whose caption is plain text, and whose errors have columns of their own. */
    public TableStyle(@Nullable Integer digits, @Nullable String caption) {
        this(digits, caption, false, Uncertainty.COLUMNS);
    }

    /**
     * Refuses a caption with a comment sign or an unclosed brace or formula, since LaTeX would read the rest of the
     * table as part of it.
     */
    private static void requireClosed(String tex) {
        String bare = tex.replaceAll("(?s)\\\\.", "");
        if (bare.contains("%")) {
            throw new InputException("--tex-caption has a %, which starts a comment in LaTeX: write \\%");
        }
        int depth = 0;
        for (int i = 0; i < bare.length() && depth >= 0; i++) {
            depth += bare.charAt(i) == '{' ? 1 : bare.charAt(i) == '}' ? -1 : 0;
        }
        if (depth != 0
                || bare.endsWith("\\")
                || bare.chars().filter(c -> c == '$').count() % 2 != 0) {
            throw new InputException("--tex-caption has an unmatched brace, $ or backslash");
        }
    }
}
