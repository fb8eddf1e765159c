package org.sisnet.model.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sisnet.internal.EditDistance;

/** Helps to write the message about a mistyped word. */
public final class Suggestion {
    private static final int MAX_SLIPS = 2;
    private static final Pattern INVISIBLE = Pattern.compile("\\p{C}");

    private Suggestion() {}

    /** The known name that a word most likely stands for, if any is near. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        return known.stream()
                .filter(name -> slips(word, name) <= Math.min(MAX_SLIPS, (name.length() - 1) / 2))
                .min(Comparator.comparingInt(name -> slips(word, name)));
    }

    /** Returns the edit distance between two words, ignoring letter case. */
    static int slips(String word, String name) {
        return EditDistance.of(word.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
    }

    /** A word in quotes, with the codes of the characters that cannot be seen. */
    static String quote(String word) {
        return "'"
                + INVISIBLE
                        .matcher(word)
                        .replaceAll(found -> String.format(
                                Locale.ROOT, "U+%04X", found.group().codePointAt(0)))
                + "'";
    }
}
