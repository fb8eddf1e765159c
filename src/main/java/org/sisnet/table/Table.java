package org.sisnet.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Named columns and rows of cells. A cell is a {@link Double} other than NaN, a {@link Long}, a {@link Boolean}, a
 * {@link String}, or null where no value applies.
 */
public final class Table {
    private final List<Column> columns;
    private final List<String> names;
    private final Glossary glossary;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    public Table(List<Column> columns) {
        this(columns, Glossary.PLAIN);
    }

    public Table(List<Column> columns, Glossary glossary) {
        this.glossary = glossary;
        this.columns = List.copyOf(columns);
        this.names = columns.stream().map(Column::name).toList();
        if (names.stream().distinct().count() < names.size()) {
            throw new IllegalArgumentException("a column's name is repeated in " + names);
        }
    }

    /** An empty table whose columns are all results. */
    public static Table of(List<String> names) {
        return new Table(names.stream().map(Column::result).toList());
    }

    /** Appends a row. The array is not copied, so do not reuse it. NaN becomes an empty cell, and an Integer a Long. */
    public Table add(@Nullable Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells for the columns " + names);
        }
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] instanceof Integer whole) {
                cells[i] = whole.longValue();
            } else if (cells[i] instanceof Double real && real.isNaN()) {
                cells[i] = null;
            }
        }
        rows.add(cells);
        return this;
    }

    /** An empty row, to be filled by name. */
    public Row row() {
        return new Row();
    }

    /** A row being filled. It keeps its cells after {@link #add}, so the next row need set only those that differ. */
    public final class Row {
        private final @Nullable Object[] cells = new Object[columns.size()];

        private Row() {}

        /** Sets a cell, if the table has that column. */
        public Row with(String name, @Nullable Object cell) {
            int column = names.indexOf(name);
            if (column >= 0) {
                cells[column] = cell;
            }
            return this;
        }

        /** Sets a quantity's cell, if the table has its column. */
        public Row with(Quantity quantity, @Nullable Object cell) {
            return with(quantity.column(), cell);
        }

        /** The same, with its standard error. */
        public Row with(Quantity quantity, double value, double error) {
            return with(quantity, value).with(quantity.errorColumn(), error);
        }

        /** Sets the cell of a model's parameter, which is no declared quantity. */
        public Row withParameter(String column, double value) {
            return with(column, value);
        }

        /** Sets a quantity's cell for one state of a general model. */
        public Row withState(Quantity quantity, String state, double value) {
            return with(quantity.column(state), value);
        }

        /** The same, with its standard error. */
        public Row withState(Quantity quantity, String state, double value, double error) {
            return withState(quantity, state, value).with(quantity.column(state) + Quantity.ERROR_SUFFIX, error);
        }

        /** Appends a row for each row of another table. Its cells replace this row's, column by column. */
        public void addEach(Table other) {
            for (int i = 0; i < other.size(); i++) {
                for (int j = 0; j < other.names.size(); j++) {
                    with(other.names.get(j), other.cell(i, j));
                }
                add();
            }
        }

        /** Appends the row as it stands to its table, and returns the table. */
        public Table add() {
            return Table.this.add(cells.clone());
        }
    }

    public List<Column> columns() {
        return columns;
    }

    /** The symbols and labels with which the columns and methods are shown in print. */
    public Glossary glossary() {
        return glossary;
    }

    public List<String> names() {
        return names;
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    /** The number of rows. */
    public int size() {
        return rows.size();
    }

    public @Nullable Object cell(int row, int column) {
        return rows.get(row)[column];
    }

    /** A cell by its column's name; null also if there is no such column. */
    public @Nullable Object cell(int row, String name) {
        int column = names.indexOf(name);
        return column < 0 ? null : cell(row, column);
    }

    /** A cell as a number; NaN if it holds none. */
    public double number(int row, String name) {
        return cell(row, name) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
