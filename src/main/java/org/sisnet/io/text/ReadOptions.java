package org.sisnet.io.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's options that say how a file is read.
 *
 * @param columns the columns to read, as numbers from 1 or as headings; empty to let the reader choose
 * @param format the name of a format; null to let the reader guess
 * @param member the file to read in an archive; null if it holds only one
 * @param ignoredIds the ids to drop from a graph, with their edges
 * @param weights the column or attribute that holds the edges' weights, or {@code count}; null for no weights
 * @param separator what separates the fields of a line; null to let the reader guess
 */
public record ReadOptions(
        List<String> columns,
        @Nullable String format,
        @Nullable String member,
        List<String> ignoredIds,
        @Nullable String weights,
        @Nullable Separator separator) {
    public static final ReadOptions NONE = new ReadOptions(List.of(), null);

    public ReadOptions(List<String> columns, @Nullable String format) {
        this(columns, format, null);
    }

    public ReadOptions(List<String> columns, @Nullable String format, @Nullable String member) {
        this(columns, format, member, List.of());
    }

    public ReadOptions(
            List<String> columns, @Nullable String format, @Nullable String member, List<String> ignoredIds) {
        this(columns, format, member, ignoredIds, null);
    }

    public ReadOptions(
            List<String> columns,
            @Nullable String format,
            @Nullable String member,
            List<String> ignoredIds,
            @Nullable String weights) {
        this(columns, format, member, ignoredIds, weights, null);
    }

    public ReadOptions withSeparator(@Nullable Separator given) {
        return new ReadOptions(columns, format, member, ignoredIds, weights, given);
    }
}
