package org.sisnet.io.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.sisnet.io.text.Text;

/**
 * Finds the ids that may be no real node, so that a note can name them: words such as NA or Total, a few negative
 * numbers, and a number such as 999 that lies far above the others.
 */
final class MissingValueIds {
    /** If a file has more negative ids than this, they are ordinary ids and not codes for a missing value. */
    private static final int MAX_CODES = 5;

    private MissingValueIds() {}

    static List<String> among(int nodes, IntFunction<String> ids) {
        List<String> words = new ArrayList<>();
        List<String> negative = new ArrayList<>();
        long largest = 0;
        long next = 0;
        for (int node = 0; node < nodes; node++) {
            String id = ids.apply(node);
            long number = Text.whole(id);
            if (number >= 0) {
                next = Math.max(next, Math.min(largest, number));
                largest = Math.max(largest, number);
            } else if (id.startsWith("-") && Text.whole(id.substring(1)) > 0) {
                if (negative.size() <= MAX_CODES) {
                    negative.add(id);
                }
            } else if (Cells.meansNobody(id) || id.equalsIgnoreCase("total")) {
                words.add(id);
            }
        }
        if (negative.size() <= MAX_CODES) {
            words.addAll(negative);
        }
        if (largest > 2 * next && Long.toString(largest).matches("99+")) {
            words.add(Long.toString(largest));
        }
        return words;
    }
}
