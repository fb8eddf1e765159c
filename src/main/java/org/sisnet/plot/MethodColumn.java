package org.sisnet.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sisnet.table.Glossary;
import org.sisnet.table.Look;
import org.sisnet.table.Rows;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;

/**
 * The values that one method gives for one column of a table, with the label and look that they have by default.
 *
 * @param method the entry of its rows in the column {@code method}. It is empty if the table has no such column, as in
 *     a comparison, where each method has a column of its own
 */
record MethodColumn(String method, String column, Symbol label, Look look) {
    /** One for each method of a table and each of the given columns. */
    static List<MethodColumn> of(Table table, List<String> columns) {
        Glossary glossary = table.glossary();
        List<MethodColumn> all = new ArrayList<>();
        List<Rows> methods = Rows.of(table).groups(List.of("method"));
        for (Rows rows : methods) {
            String method = Objects.toString(rows.first().cell("method"), "");
            Symbol name = method.isEmpty() ? Symbol.EMPTY : Symbol.words(glossary.label(method));
            Look look = glossary.look(method);
            for (String column : columns) {
                String stem = column.replaceFirst("_(error|difference)$", "");
                int n = columns.indexOf(column);
                Symbol symbol = glossary.symbol(column);
                if (glossary.isMethod(stem)) {
                    all.add(new MethodColumn(method, column, Symbol.words(glossary.label(stem)), glossary.look(stem)));
                } else if (columns.size() == 1) {
                    all.add(new MethodColumn(method, column, name, look));
                } else if (methods.size() > 1) {
                    all.add(new MethodColumn(method, column, ChartLabels.join(name, symbol), look.pattern(n)));
                } else {
                    all.add(new MethodColumn(method, column, symbol, look.nth(n).pattern(n)));
                }
            }
        }
        return all;
    }

    /** The same values, to be drawn with another label and look. */
    MethodColumn shownAs(Symbol otherLabel, Look otherLook) {
        return new MethodColumn(method, column, otherLabel, otherLook);
    }

    /** Those of the given rows that belong to this method. */
    Rows ownRows(Rows rows) {
        return method.isEmpty() ? rows : rows.where("method", method);
    }

    /**
     * Whether the table's columns {@code settled} and {@code endemic}, and its band, describe these values. They
     * describe the measurements in the column {@code data} only if no simulation stands beside them.
     */
    boolean isSimulated(Table table) {
        String data = Glossary.DATA.name();
        return look.mark() == Look.Mark.POINTS
                && (!column.equals(data)
                        || table.names().stream()
                                .noneMatch(name -> !name.equals(data)
                                        && table.glossary().look(name).mark() == Look.Mark.POINTS));
    }

    /** Whether these are a theory's own values. Its errors are not, since they exist only where the reference does. */
    boolean isTheory(Table table) {
        return !isSimulated(table) && (!method.isEmpty() || table.glossary().isMethod(column));
    }
}
