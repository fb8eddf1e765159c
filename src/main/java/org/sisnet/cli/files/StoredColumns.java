package org.sisnet.cli.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.table.Column;
import org.sisnet.table.Glossary;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;

/**
 * Restores what a table file does not store: which columns are keys, and which cells are whole numbers or truth values.
 * A key column says which case a row describes, as {@code lambda} does. The others hold results.
 */
final class StoredColumns {
    /** These columns are keys wherever they stand in the table. */
    private static final Set<String> ALWAYS_KEYS =
            Set.of("method", "graph", "node", "branch", "kind", "k", "l", "t", "panel", "series");

    /** These columns are keys if they stand before the first result. After it, they are measurements of the graph. */
    private static final Set<String> KEYS_OR_MEASUREMENTS = Set.of("nodes", "kmin", "kmax", "mean_degree");

    private static final Set<String> RATES = Set.of(Option.OMEGA.column(), Option.LAMBDA.column());

    private static final Set<String> PARAMETERS = new HashSet<>(KEYS_OR_MEASUREMENTS);

    /** A double holds every whole number up to this one exactly. */
    private static final double MAX_EXACT_INTEGER = 0x1p53;

    /** The ratios of a rounded logarithmic grid may differ from their mean r by this fraction of r − 1. */
    private static final double RATIO_TOLERANCE = 0.05;

    static {
        for (Option option : Option.values()) {
            // An option without a value never becomes a column, although a result may have the same name.
            if (!option.label().isEmpty()) {
                PARAMETERS.add(option.column());
            }
        }
    }

    private StoredColumns() {}

    static Table restore(Table read, Glossary glossary) {
        List<String> names = read.names();
        int firstResult = IntStream.range(0, names.size())
                .filter(i -> isResult(read, names.get(i), glossary))
                .findFirst()
                .orElse(-1);
        List<Column> columns = new ArrayList<>();
        boolean[] counts = new boolean[names.size()];
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            double[] values = Arrays.stream(Rows.of(read).numbers(name))
                    .filter(value -> !Double.isNaN(value))
                    .sorted()
                    .distinct()
                    .toArray();
            boolean named =
                    ALWAYS_KEYS.contains(name) || (PARAMETERS.contains(name) && !KEYS_OR_MEASUREMENTS.contains(name));
            boolean leads = firstResult >= 0
                    ? i < firstResult
                    : i < names.size() - 1 && (i == 0 || values.length == 0 || KEYS_OR_MEASUREMENTS.contains(name));
            boolean key = (named || leads) && !isResult(read, name, glossary);
            boolean logarithmic =
                    isGeometric(values) || (name.equals(Quantity.SIZE.column()) && numbersOutbreaks(read, name));
            columns.add(
                    new Column(name, !key ? Column.Role.RESULT : logarithmic ? Column.Role.LOG_KEY : Column.Role.KEY));
            counts[i] = !read.has(name + Quantity.ERROR_SUFFIX)
                    && !name.endsWith(Quantity.ERROR_SUFFIX)
                    && Arrays.stream(values)
                            .allMatch(value -> value == Math.rint(value) && Math.abs(value) < MAX_EXACT_INTEGER);
        }
        Table table = new Table(columns, glossary);
        for (int row = 0; row < read.size(); row++) {
            @Nullable Object[] cells = new Object[names.size()];
            for (int i = 0; i < cells.length; i++) {
                Object cell = read.cell(row, i);
                if (counts[i] && cell instanceof Double whole) {
                    cell = whole.longValue();
                } else if ("true".equals(cell) || "false".equals(cell)) {
                    cell = "true".equals(cell);
                }
                cells[i] = cell;
            }
            table.add(cells);
        }
        return table;
    }

    private static boolean isResult(Table table, String name, Glossary glossary) {
        if (name.endsWith(Quantity.ERROR_SUFFIX)
                || table.has(name + Quantity.ERROR_SUFFIX)
                || (name.equals("lambda") && table.has("kind"))
                || isSought(table, name)) {
            return true;
        }
        if (numbersOutbreaks(table, name)) {
            return false;
        }
        String stem = name.replaceFirst("_given$", "");
        if (Quantity.named(stem) != null && ModelChoice.column(stem).equals(stem)) {
            // A model's parameter may have this name too, and its column then stands before those of the rates.
            List<String> later = table.names()
                    .subList(table.names().indexOf(name), table.names().size());
            return !ALWAYS_KEYS.contains(stem)
                    && !PARAMETERS.contains(stem)
                    && later.stream().noneMatch(RATES::contains);
        }
        return !ALWAYS_KEYS.contains(name)
                && !PARAMETERS.contains(name)
                && (Quantity.named(name) != null || glossary.isMethod(name) || name.startsWith("rho_"));
    }

    /** Whether a column holds the value at which each bifurcation occurs. It follows the column of their kinds. */
    private static boolean isSought(Table table, String name) {
        int kind = table.names().indexOf(Quantity.KIND.column());
        return kind >= 0
                && table.has(Quantity.STABLE_ABOVE.column())
                && !table.has(Quantity.BRANCH.column())
                && table.names().indexOf(name) == kind + 1;
    }

    /** Whether a column is the run in a list of outbreaks, or the size in their distribution. */
    private static boolean numbersOutbreaks(Table table, String name) {
        return name.equals(Quantity.RUN.column())
                || (name.equals(Quantity.SIZE.column()) && table.has(Quantity.PROBABILITY.column()));
    }

    /** Whether three or more ascending values form a logarithmic grid, and clearly not a linear one. */
    private static boolean isGeometric(double[] values) {
        int last = values.length - 1;
        if (last < 2 || values[0] <= 0 || values[last] - values[last - 1] < 1.5 * (values[1] - values[0])) {
            return false;
        }
        double ratio = StrictMath.pow(values[last] / values[0], 1.0 / last);
        return IntStream.range(0, last)
                .allMatch(i -> Math.abs(values[i + 1] / values[i] - ratio) <= RATIO_TOLERANCE * (ratio - 1));
    }
}
