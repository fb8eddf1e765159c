package org.sisnet.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.sisnet.InputException;
import org.sisnet.internal.EditDistance;

/** Finds the column that a user means by a typed name. */
public final class ColumnFinder {
    private static final int MAX_EDITS = 2;

    private ColumnFinder() {}

    /**
     * The column with the typed name, in upper or lower case. An unknown name is refused, with the nearest column as a
     * suggestion. {@code argument} is the option that the message names.
     */
    public static String column(String argument, String typed, Collection<String> columns) {
        if (columns.contains(typed)) {
            return typed;
        }
        String spelt = typed.replaceAll("[ .-]+", "_");
        return columns.stream()
                .filter(spelt::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(argument + ": the table has no column '" + typed + "'; "
                        + nearest(typed, columns)
                                .map(name -> "did you mean " + name + "?")
                                .orElse("choose from " + String.join(", ", columns))));
    }

    private static Optional<String> nearest(String typed, Collection<String> names) {
        return names.stream()
                .filter(name -> EditDistance.of(typed, name) <= Math.min(MAX_EDITS, typed.length() / 2))
                .min(Comparator.comparingInt(name -> EditDistance.of(typed, name)));
    }
}
