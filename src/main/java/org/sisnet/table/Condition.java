package org.sisnet.table;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;

/**
 * A test of one column, such as {@code method=rna} or {@code lambda<0.3}.
 *
 * @param relation one of =, !=, &lt;, &lt;=, &gt; and &gt;=
 * @param value a number, a text, or null for an empty cell
 */
public record Condition(
        String column, String relation, @Nullable Object value) {
    private static final Pattern FORM = Pattern.compile("\\s*([^=<>!]+?)\\s*(!=|<=|>=|=|<|>)\\s*(.*?)\\s*");

    /**
     * Numbers that are not whole count as equal within this relative difference, so that 0.3 matches the
     * 0.30000000000000004 of another program's grid.
     */
    private static final double ROUNDING = 1e-12;

    /**
     * Reads a condition on one of the given columns. {@code cells} turns a column's name and a text into a cell, so
     * that the value is read in the same way as the table was.
     */
    public static Condition parse(
            String argument, String text, List<String> columns, BiFunction<String, String, @Nullable Object> cells) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new InputException(
                    argument + " takes NAME=VALUE, 'NAME<VALUE' or 'NAME>VALUE', with the quotes, not '" + text + "'");
        }
        String column = ColumnFinder.column(argument, parts.group(1), columns);
        Object value = cells.apply(column, parts.group(3));
        String relation = parts.group(2);
        if (!(value instanceof Number) && !relation.equals("=") && !relation.equals("!=")) {
            throw new InputException(argument + ": " + relation + " compares numbers, not '" + parts.group(3) + "'");
        }
        return new Condition(column, relation, value);
    }

    public boolean holds(Table table, int row) {
        Object cell = table.cell(row, column);
        if (cell instanceof Number number && value instanceof Number bound) {
            int order = compare(number.doubleValue(), bound.doubleValue());
            return order == 0
                    ? relation.contains("=") && !relation.equals("!=")
                    : relation.equals("!=") || relation.startsWith(order < 0 ? "<" : ">");
        }
        return relation.equals(Numbers.cell(cell).equals(Numbers.cell(value)) ? "=" : "!=");
    }

    private static int compare(double a, double b) {
        boolean whole = a == Math.rint(a) && b == Math.rint(b);
        boolean same = a == b || (!whole && Math.abs(a - b) <= ROUNDING * Math.min(Math.abs(a), Math.abs(b)));
        return same ? 0 : Double.compare(a, b);
    }
}
