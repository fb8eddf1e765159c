package org.sisnet.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of rows, which can be filtered, grouped and given derived columns. The rows may come from several
 * tables.
 */
public record Rows(List<Row> list) {
    /** One row, by its columns' names. */
    public interface Row {
        @Nullable
        Object cell(String column);

        /** NaN if the cell holds no number. */
        default double number(String column) {
            return cell(column) instanceof Number number ? number.doubleValue() : Double.NaN;
        }
    }

    public static Rows of(Table table) {
        return new Rows(IntStream.range(0, table.size())
                .<Row>mapToObj(row -> column -> table.cell(row, column))
                .toList());
    }

    /** Rows that have a single column, which holds the given values. */
    public static Rows of(String name, double... values) {
        return new Rows(Arrays.stream(values)
                .<Row>mapToObj(value -> column -> column.equals(name) ? value : null)
                .toList());
    }

    public Rows where(Predicate<Row> test) {
        return new Rows(list.stream().filter(test).toList());
    }

    public Rows where(String column, double value) {
        return where(row -> row.number(column) == value);
    }

    public Rows where(String column, String text) {
        return where(row -> text.equals(String.valueOf(row.cell(column))));
    }

    /** These rows with a column added or replaced, whose values are computed from each row. */
    public Rows with(String name, ToDoubleFunction<Row> value) {
        return new Rows(list.stream()
                .<Row>map(row -> {
                    Double derived = value.applyAsDouble(row);
                    return column -> column.equals(name) ? derived : row.cell(column);
                })
                .toList());
    }

    /** These rows with a new column that is an old one divided by a constant. Its standard error is divided too. */
    public Rows scaled(String name, String column, double divisor) {
        return with(name, row -> row.number(column) / divisor)
                .with(name + "_se", row -> row.number(column + "_se") / divisor);
    }

    public Rows then(Rows more) {
        List<Row> all = new ArrayList<>(list);
        all.addAll(more.list);
        return new Rows(all);
    }

    public Rows sortedBy(String column) {
        return new Rows(list.stream()
                .sorted(Comparator.comparingDouble(row -> row.number(column)))
                .toList());
    }

    /** Splits the rows into groups that agree in the given columns. The groups are in order of first appearance. */
    public List<Rows> groups(List<String> columns) {
        Map<List<@Nullable Object>, List<Row>> groups = new LinkedHashMap<>();
        for (Row row : list) {
            List<@Nullable Object> key = new ArrayList<>();
            columns.forEach(column -> key.add(row.cell(column)));
            groups.computeIfAbsent(key, _ -> new ArrayList<>()).add(row);
        }
        return groups.values().stream().map(Rows::new).toList();
    }

    public double[] numbers(String column) {
        return list.stream().mapToDouble(row -> row.number(column)).toArray();
    }

    public Row first() {
        return list.get(0);
    }
}
