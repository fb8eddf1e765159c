package org.sisnet.study.scaling;

import static org.sisnet.table.Quantity.AMPLITUDE;
import static org.sisnet.table.Quantity.CHI_SQUARED;
import static org.sisnet.table.Quantity.ERROR_SUFFIX;
import static org.sisnet.table.Quantity.EXPONENT;
import static org.sisnet.table.Quantity.LIMIT;
import static org.sisnet.table.Quantity.POINTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.numerics.fit.PowerFit;
import org.sisnet.numerics.fit.PowerFit.Estimate;
import org.sisnet.numerics.fit.PowerFit.Given;
import org.sisnet.study.method.Answer;
import org.sisnet.table.Column;
import org.sisnet.table.Numbers;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;

/** Fits y = limit + amplitude · x^exponent to each curve of a table. */
public final class Scaling {
    /** Keys that may change along one curve, as the largest degree does with the number of nodes. */
    private static final Set<String> SIZES = Stream.of(
                    Quantity.NODES,
                    Quantity.SIDE,
                    Quantity.EDGES,
                    Quantity.KMAX,
                    Quantity.RUNS,
                    Quantity.BURN_IN,
                    Quantity.DURATION)
            .map(Quantity::column)
            .collect(Collectors.toUnmodifiableSet());

    /** The points of one curve, and their fit. The fit is null if there are too few points. */
    record Curve(String name, Rows points, @Nullable PowerFit fit) {}

    final Table source;
    final String x;
    final String y;
    final List<Curve> curves = new ArrayList<>();

    private final Given given;
    private final Table table;
    private final List<String> notes = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    public Scaling(Table source, String x, String y, Given given) {
        this.source = source;
        this.x = x;
        this.y = y;
        this.given = given;
        Rows rows = Rows.of(source);
        check(rows);
        List<Column> results = Quantity.withErrors(LIMIT, AMPLITUDE, EXPONENT);
        results.addAll(Quantity.results(POINTS, CHI_SQUARED));
        List<String> keys = keys(rows);
        List<Column> columns = new ArrayList<>(source.columns());
        columns.removeIf(column -> !keys.contains(column.name()));
        for (Column result : results) {
            if (keys.contains(result.name())) {
                throw new InputException("the column " + result.name() + " has the name of a result; rename it");
            }
        }
        columns.addAll(results);
        table = new Table(columns, source.glossary());
        List<String> varying = keys.stream().filter(key -> count(rows, key) > 1).toList();
        for (Rows group : rows.groups(keys)) {
            Table.Row row = table.row();
            keys.forEach(key -> row.with(key, group.first().cell(key)));
            String name = varying.stream()
                    .filter(key -> group.first().cell(key) != null)
                    .map(key -> key + " = " + Numbers.cell(group.first().cell(key)))
                    .collect(Collectors.joining(", "));
            curves.add(fit(name, group, row));
            row.add();
        }
    }

    /** Returns a row for each curve. A curve whose points do not determine its parameters is reported as a failure. */
    public Answer answer() {
        return new Answer(table, notes, failures);
    }

    /** Whether the fit is a pure power of positive values, and so a straight line on logarithmic axes. */
    public boolean isPositivePower() {
        return given.limit() != null
                && given.limit() == 0
                && Arrays.stream(Rows.of(source).numbers(y)).noneMatch(value -> value <= 0);
    }

    private void check(Rows rows) {
        if (x.equals(y)) {
            throw new InputException("cannot fit " + y + " against itself");
        }
        for (String column : List.of(x, y)) {
            if (!source.has(column)) {
                throw new InputException(
                        "there is no column '" + column + "'; the table has " + String.join(", ", source.names()));
            }
            if (Arrays.stream(rows.numbers(column)).noneMatch(Double::isFinite)) {
                throw new InputException("the column " + column + " holds no numbers");
            }
        }
        for (double value : rows.numbers(x)) {
            if (value <= 0) {
                throw new InputException(
                        "a power of " + x + " needs positive values, but one is " + Numbers.exact(value));
            }
        }
    }

    /** Finds the key columns that tell the curves apart. A key that only changes along with x is left out. */
    private List<String> keys(Rows rows) {
        List<String> candidates = source.columns().stream()
                .filter(Column::isKey)
                .map(Column::name)
                .filter(name -> !List.of(x, y, y + ERROR_SUFFIX).contains(name))
                .sorted(Comparator.comparing(SIZES::contains))
                .toList();
        List<String> keys = new ArrayList<>();
        for (String key : candidates) {
            List<Rows> groups = rows.groups(keys);
            if (key.equals(Quantity.METHOD.column())
                    || groups.stream().allMatch(group -> count(group, key) == 1)
                    || varies(groups, key, x)
                    || (!SIZES.contains(key) && varies(groups, x, key))) {
                keys.add(key);
            } else if (!SIZES.contains(key)) {
                notes.add(key + " changes with " + x + ", so it does not tell curves apart");
            }
        }
        return keys;
    }

    /** Whether, in some group, a column has several values at one value of another. */
    private static boolean varies(List<Rows> groups, String column, String fixed) {
        return groups.stream()
                .flatMap(group -> group.groups(List.of(fixed)).stream())
                .anyMatch(rows -> count(rows, column) > 1);
    }

    private static int count(Rows rows, String column) {
        return rows.groups(List.of(column)).size();
    }

    private Curve fit(String name, Rows group, Table.Row row) {
        String at = name.isEmpty() ? "" : name + ": ";
        String error = y + ERROR_SUFFIX;
        Rows finite = group.where(point -> Double.isFinite(point.number(x)) && Double.isFinite(point.number(y)));
        boolean weighted = Arrays.stream(finite.numbers(error)).anyMatch(value -> value > 0);
        Rows points =
                finite.where(point -> !weighted || (point.number(error) > 0 && Double.isFinite(point.number(error))));
        int size = points.list().size();
        if (size < group.list().size()) {
            notes.add(at + "left out " + (group.list().size() - size) + " of "
                    + group.list().size() + " rows, which lack a finite " + x + " or " + y
                    + (weighted ? ", or a positive " + error : ""));
        }
        if (points.list().stream().anyMatch(point -> Boolean.FALSE.equals(point.cell(Quantity.SETTLED.column())))) {
            notes.add(at + "the fit includes points that are marked as not settled");
        }
        if (count(points, x) < size) {
            notes.add(at + "rows with the same " + x + " count as independent points of one curve");
        }
        row.with(POINTS, size);
        String cannot = at + "the points cannot fix "
                + List.of("the amplitude", "two parameters", "three parameters").get(given.fitted() - 1) + ": ";
        if (!given.canFit(points.numbers(x), weighted)) {
            failures.add(cannot + "that takes " + given.fitted() + " different " + x
                    + (weighted ? "" : ", and without errors one more point"));
            return new Curve(name, points, null);
        }
        PowerFit fit =
                PowerFit.of(points.numbers(x), points.numbers(y), weighted ? points.numbers(error) : null, given);
        put(row, LIMIT, fit.limit(), given.limit() != null);
        put(row, AMPLITUDE, fit.amplitude(), false);
        put(row, EXPONENT, fit.exponent(), given.exponent() != null);
        row.with(CHI_SQUARED, weighted ? fit.squares() : Double.NaN);
        if (!fit.isDetermined()) {
            failures.add(cannot + cause(fit.exponent()) + "; add points, reduce their errors, or give "
                    + (given.limit() == null ? "the limit or " : "") + "the exponent");
        } else if (fit.misfit()) {
            notes.add(at + "the curve misses the points by more than their errors allow, so the fit's errors come from"
                    + " the scatter; the smallest " + x + " may not follow the law");
        } else if (fit.freedom() == 0) {
            notes.add(at + "there are as many parameters as points, so nothing tests the law");
        }
        return new Curve(name, points, fit);
    }

    private static String cause(Estimate exponent) {
        if (exponent.isBounded()) {
            return "a logarithm, which has no limit, fits them too";
        }
        return exponent.low() < 0 && exponent.high() > 0
                ? "they leave even the exponent's sign open"
                : "the exponent may be as steep as one likes";
    }

    /**
     * Writes a parameter to the row. A given parameter gets no error, and one that the points do not bound is left
     * empty.
     */
    private static void put(Table.Row row, Quantity quantity, Estimate estimate, boolean isGiven) {
        if (isGiven) {
            row.with(quantity, estimate.value());
        } else if (estimate.isBounded()) {
            row.with(quantity, estimate.value(), estimate.error());
        }
    }
}
