package org.sisnet.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sisnet.InputException;

/**
 * Rearranges a table for {@code --wide}. Each value of one key, such as the method, gets a column that holds one
 * result, and another for that result's standard error.
 */
public final class WideTable {
    private WideTable() {}

    /** The result that fills the new columns by default. It is never {@code by}, the key that names them. */
    public static String mainResult(Table table, String by) {
        List<String> results = table.columns().stream()
                .filter(column -> !column.isKey())
                .map(Column::name)
                .filter(name -> !name.equals(by) && !name.endsWith(Quantity.ERROR_SUFFIX))
                .filter(name -> Rows.of(table).list().stream().anyMatch(row -> row.cell(name) != null))
                .toList();
        if (results.isEmpty()) {
            throw new InputException("the table has no result to put in a column for each " + by);
        }
        return MainResult.candidates(MainResult.Use.WIDE_TABLE).stream()
                .map(MainResult::column)
                .filter(results::contains)
                .findFirst()
                .orElse(results.get(0));
    }

    /**
     * The rearranged table. It has a row for each combination of the other keys, in order of first appearance, and
     * leaves out the other results.
     */
    public static Table of(Table table, String by, String result) {
        if (by.equals(result)) {
            throw new InputException(by + " cannot both name the columns and fill them");
        }
        Rows rows = Rows.of(table);
        List<Rows> parts = rows.groups(List.of(by));
        List<Column> columns = new ArrayList<>(table.columns().stream()
                .filter(column -> column.isKey()
                        && !column.name().equals(by)
                        && !column.name().equals(result))
                .filter(column -> !isOwnSetting(column.name(), parts))
                .toList());
        List<String> keys = columns.stream().map(Column::name).toList();
        String error = result + Quantity.ERROR_SUFFIX;
        Set<String> names = new LinkedHashSet<>(keys);
        for (Rows part : parts) {
            String name = heading(part.first(), by, result);
            boolean hasError = part.list().stream().anyMatch(row -> row.cell(error) != null);
            for (String added : hasError ? List.of(name, name + Quantity.ERROR_SUFFIX) : List.of(name)) {
                if (!names.add(added)) {
                    throw new InputException("a column for each " + by + " gives two named " + added);
                }
                columns.add(Column.result(added));
            }
        }
        Table wide = new Table(columns, table.glossary());
        for (Rows group : rows.groups(keys)) {
            Table.Row cells = wide.row();
            keys.forEach(key -> cells.with(key, group.first().cell(key)));
            Set<String> filled = new HashSet<>();
            for (Rows.Row row : group.list()) {
                String name = heading(row, by, result);
                if (!filled.add(name)) {
                    throw new InputException("several rows with " + by + " = " + Numbers.cell(row.cell(by))
                            + " would share a cell, as they agree in every key ("
                            + String.join(", ", keys) + "); keep one of them");
                }
                cells.with(name, row.cell(result)).with(name + Quantity.ERROR_SUFFIX, row.cell(error));
            }
            cells.add();
        }
        return wide;
    }

    /**
     * Whether a key is a setting of only some of the new columns, as the seed is of a simulation. Such a key is
     * constant for each new column and empty for some. It is dropped, or their values could not share a row.
     */
    private static boolean isOwnSetting(String key, List<Rows> parts) {
        return parts.stream().allMatch(part -> part.groups(List.of(key)).size() == 1)
                && parts.stream().anyMatch(part -> part.first().cell(key) == null);
    }

    /**
     * The name of the new column for a row. If the row's value is a word, that is the name, as in {@code rna}. A number
     * follows the name of the key, as in {@code omega_0.5}.
     */
    private static String heading(Rows.Row row, String by, String result) {
        Object value = row.cell(by);
        return value == null ? result : value instanceof String word ? word : by + "_" + Numbers.cell(value);
    }
}
