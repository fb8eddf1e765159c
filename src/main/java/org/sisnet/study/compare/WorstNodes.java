package org.sisnet.study.compare;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** Names the nodes at which a method lies furthest from the reference. */
final class WorstNodes {
    private static final int NAMED = 5;

    private WorstNodes() {}

    /**
     * Builds the note. A node that has several rows is judged by its worst. Differences are absolute, because relative
     * ones would pick out rarely infected nodes for their noise.
     */
    static Optional<String> note(Table table, String method, String reference, IntPredicate counts) {
        IntToDoubleFunction difference = row -> table.number(row, method) - table.number(row, reference);
        List<Integer> worstFirst = IntStream.range(0, table.size())
                .filter(row -> Math.abs(difference.applyAsDouble(row)) > 0 && counts.test(row))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(difference.applyAsDouble(row))))
                .toList();
        Set<String> named = new HashSet<>();
        StringBuilder text = new StringBuilder();
        for (int row : worstFirst) {
            String node = String.valueOf(table.cell(row, Quantity.NODE.column()));
            if (named.size() < NAMED && named.add(node)) {
                double by = difference.applyAsDouble(row);
                double se = StrictMath.hypot(
                        Discrepancy.standardError(table, row, method),
                        Discrepancy.standardError(table, row, reference));
                text.append(String.format(
                        Locale.ROOT,
                        "%s%s (k = %.0f, %+.2g%s)",
                        text.isEmpty() ? "" : ", ",
                        node,
                        table.number(row, Quantity.K.column()),
                        by,
                        Math.abs(by) <= 2 * se ? ", within noise" : ""));
            }
        }
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of(method + " differs most from " + reference + " at the nodes " + text);
    }
}
