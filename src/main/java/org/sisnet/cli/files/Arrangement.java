package org.sisnet.cli.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.cli.support.Flags;
import org.sisnet.table.Column;
import org.sisnet.table.ColumnFinder;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The columns and rows that {@code --select}, {@code --sort} and {@code --top} ask for. */
public final class Arrangement {
    private static final String SELECT = "--select";
    private static final String SORT = "--sort";
    private static final String TOP = "--top";

    private final List<String> select;
    private final List<String> sort;
    private final int top;
    private final boolean keepsErrors;

    /** The columns that {@code --x}, {@code --y} and {@code --color} name. */
    private final List<String> plotted = new ArrayList<>();

    public Arrangement(ParseResult parsed) {
        select = names(parsed, SELECT);
        sort = names(parsed, SORT);
        top = Flags.whole(parsed, TOP, 1, Integer.MAX_VALUE).orElse(Integer.MAX_VALUE);
        keepsErrors = !parsed.matchedOptionValue("--uncertainty", "columns").equalsIgnoreCase("columns");
        List.of("--x", "--y", "--color").forEach(flag -> plotted.addAll(names(parsed, flag)));
    }

    public static void declare(CommandSpec spec) {
        spec.addOption(Flags.option(SELECT, "COLUMN,...", "Keeps these columns, in this order."));
        spec.addOption(Flags.option(SORT, "COLUMN,...", "Sorts the rows; --sort=-COLUMN puts the largest first."));
        spec.addOption(Flags.option(TOP, "N", "Keeps the first N rows, after sorting."));
    }

    private static List<String> names(ParseResult parsed, String flag) {
        return parsed.hasMatchedOption(flag)
                ? List.of(parsed.matchedOptionValue(flag, "").strip().split(" *, *", -1))
                : List.of();
    }

    /** Whether none of the three options was given, so that a table stays as it is. */
    public boolean isNone() {
        return select.isEmpty() && sort.isEmpty() && top == Integer.MAX_VALUE;
    }

    /** Refuses a name that is not among the columns. Call it before the computation, to fail early. */
    public void check(List<Column> columns) {
        written(new Table(columns));
    }

    /** Returns the rows and columns to write. */
    public Table written(Table table) {
        return isNone() ? table : cut(table, select.isEmpty() ? table.names() : selected(table, keepsErrors));
    }

    /**
     * Returns the rows and columns to plot. Key columns and standard errors are kept even if they were not selected,
     * because the curves and their error bars need them.
     */
    public Table drawn(Table table) {
        if (isNone()) {
            return table;
        }
        List<String> chosen = select.isEmpty() ? table.names() : selected(table, true);
        return cut(
                table,
                table.columns().stream()
                        .filter(column -> column.isKey()
                                || chosen.contains(column.name())
                                || plotted.contains(column.name().replaceFirst(Quantity.ERROR_SUFFIX + "$", ""))
                                || plotted.contains(column.name())
                                || List.of("settled", "endemic", "stable", "stable_below", "stable_above")
                                        .contains(column.name()))
                        // The selected results go last, because a plot that finds no main result draws the last column.
                        .sorted(Comparator.comparing(column -> !select.isEmpty()
                                && !column.isKey()
                                && chosen.contains(column.name())
                                && !column.name().endsWith(Quantity.ERROR_SUFFIX)))
                        .map(Column::name)
                        .toList());
    }

    private List<String> selected(Table table, boolean withErrors) {
        Set<String> given = new LinkedHashSet<>();
        for (String typed : select) {
            if (!given.add(ColumnFinder.column(SELECT, typed, table.names()))) {
                throw new InputException(SELECT + " names " + typed + " twice");
            }
        }
        List<String> names = new ArrayList<>();
        for (String name : given) {
            names.add(name);
            String error = name + Quantity.ERROR_SUFFIX;
            if (withErrors && table.has(error) && !given.contains(error)) {
                names.add(error);
            }
        }
        return names;
    }

    private Table cut(Table table, List<String> names) {
        int[] places = names.stream().mapToInt(table.names()::indexOf).toArray();
        Table cut =
                new Table(IntStream.of(places).mapToObj(table.columns()::get).toList(), table.glossary());
        IntStream.range(0, table.size()).boxed().sorted(order(table)).limit(top).forEachOrdered(row -> {
            @Nullable Object[] cells = new Object[places.length];
            for (int i = 0; i < places.length; i++) {
                cells[i] = table.cell(row, places[i]);
            }
            cut.add(cells);
        });
        return cut;
    }

    private Comparator<Integer> order(Table table) {
        Comparator<Integer> order = (unusedLeft, unusedRight) -> 0;
        for (String typed : sort) {
            boolean falls = typed.startsWith("-");
            int column =
                    table.names().indexOf(ColumnFinder.column(SORT, typed.substring(falls ? 1 : 0), table.names()));
            order = order.thenComparing((a, b) -> compare(table.cell(a, column), table.cell(b, column), falls));
        }
        return order;
    }

    /** Numbers come before words, and empty cells last, in either direction. */
    private static int compare(@Nullable Object a, @Nullable Object b, boolean falls) {
        if (a == null || b == null) {
            return Boolean.compare(a == null, b == null);
        }
        if (a instanceof Number != b instanceof Number) {
            return a instanceof Number ? -1 : 1;
        }
        int rising = a instanceof Number x && b instanceof Number y
                ? Double.compare(x.doubleValue(), y.doubleValue())
                : a.toString().compareTo(b.toString());
        return falls ? -rising : rising;
    }
}
