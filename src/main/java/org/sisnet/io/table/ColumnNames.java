package org.sisnet.io.table;

import java.util.List;
import java.util.Locale;
import org.sisnet.table.Quantity;
import org.sisnet.table.StateColumns;

/**
 * Turns the headings in a file into column names. They become lower case, except for the states and parameters of a
 * model, which may differ only in their case.
 */
final class ColumnNames {
    private ColumnNames() {}

    /** The names of a table's columns, from its headings. */
    static List<String> names(List<String> headings) {
        boolean ofStates = headings.contains(Quantity.METHOD.column())
                && headings.stream().filter(ColumnNames::isOfState).count() > 1;
        boolean ofComparison = headings.contains(Quantity.OMEGA.column())
                && headings.stream().anyMatch(name -> name.matches("(hmf|rna|ame|sim)_(error|difference)"));
        // These two kinds of table were written by sisnet, so their headings are kept. Otherwise a model's parameter T
        // would be mistaken for the time t.
        return headings.stream()
                .map(name -> ofStates || ofComparison || isOfState(name) ? name : name.toLowerCase(Locale.ROOT))
                .toList();
    }

    /**
     * Whether a heading names the fraction of nodes in one state, or its error. A known column in capitals, such as
     * rho_SE, does not.
     */
    private static boolean isOfState(String heading) {
        String stem = heading.replaceFirst(Quantity.ERROR_SUFFIX + "$", "");
        return StateColumns.parse(stem).isPresent()
                && StateColumns.parse(stem.toLowerCase(Locale.ROOT)).isPresent();
    }
}
