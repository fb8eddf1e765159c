package org.sisnet.study.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sisnet.study.request.MeasuredCurve;
import org.sisnet.table.Column;
import org.sisnet.table.Glossary;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * The table of a comparison: a column for each method, and each method's error against the reference.
 *
 * @param withErrors the sources that have standard errors
 * @param against the name of the reference
 * @param curve the reference, if it is a file
 * @param compared the column of the sweep that is compared
 * @param state the state of the model that was asked for by name
 * @param relative whether errors are relative to the reference, and not plain differences
 */
record SideBySide(
        List<String> methods,
        Set<String> withErrors,
        String against,
        @Nullable MeasuredCurve curve,
        String compared,
        @Nullable String state,
        boolean relative) {
    private static final String DATA = Glossary.DATA.name();
    private static final String SE = Quantity.ERROR_SUFFIX;

    /** Further columns of a simulation that are copied into the comparison under their own names. */
    private static final List<String> CARRIED = List.of(
            Quantity.SURVIVING.column(),
            Quantity.SURVIVING.errorColumn(),
            Quantity.RHO_LOW.column(),
            Quantity.RHO_HIGH.column());

    /**
     * Rearranges the sweep's table so that each method has a column. The sweep's "tidy" table has one block of rows for
     * each method, and the blocks have the same keys.
     */
    Table of(Table tidy) {
        List<Column> keys =
                tidy.columns().stream().skip(1).filter(Column::isKey).toList();
        List<Column> columns = new ArrayList<>(keys);
        if (state != null) {
            columns.add(0, Quantity.STATE.key());
        }
        List<String> sources = new ArrayList<>(methods);
        if (curve != null) {
            sources.add(DATA);
        }
        for (String source : sources) {
            columns.add(Column.result(source));
            if (withErrors.contains(source)) {
                columns.add(Column.result(source + SE));
            }
        }
        methods.stream()
                .filter(method -> !method.equals(against))
                .forEach(method -> columns.add(Column.result(errorColumn(method))));
        MeasuredCurve.FLAGS.stream()
                .filter(flag -> tidy.has(flag.column()) || (curve != null && curve.has(flag)))
                .forEach(flag -> columns.add(flag.result()));
        CARRIED.stream().filter(tidy::has).forEach(name -> columns.add(Column.result(name)));
        Table table = new Table(columns, tidy.glossary());
        int block = tidy.size() / methods.size();
        for (int i = 0; i < block; i++) {
            Table.Row row = table.row().with(Quantity.STATE, state);
            for (Column key : keys) {
                row.with(key.name(), tidy.cell(i, key.name()));
            }
            double reference;
            if (curve == null) {
                reference = tidy.number(methods.indexOf(against) * block + i, compared);
            } else {
                MeasuredCurve.Value measured = curve.at(tidy, i);
                reference = measured.rho();
                row.with(DATA, reference).with(DATA + SE, measured.se());
            }
            for (int m = 0; m < methods.size(); m++) {
                double rho = tidy.number(m * block + i, compared);
                row.with(methods.get(m), rho).with(errorColumn(methods.get(m)), error(rho, reference));
                row.with(methods.get(m) + SE, tidy.number(m * block + i, compared + SE));
                for (String name : CARRIED) {
                    Object cell = tidy.cell(m * block + i, sourceOf(name));
                    if (cell != null) {
                        row.with(name, cell);
                    }
                }
            }
            for (Quantity flag : MeasuredCurve.FLAGS) {
                row.with(flag, verdict(tidy, i, flag, sources));
            }
            row.add();
        }
        return table;
    }

    /** The column of the sweep that a carried column is copied from. The band is that of the state which is compared. */
    private String sourceOf(String carried) {
        Quantity quantity = Quantity.named(carried);
        return state != null && (quantity == Quantity.RHO_LOW || quantity == Quantity.RHO_HIGH)
                ? quantity.column(state)
                : carried;
    }

    private String errorColumn(String method) {
        return method + (relative ? "_error" : "_difference");
    }

    /** Returns the absolute or relative error. Relative to a reference of 0 it is NaN, unless the value is 0 too. */
    private double error(double value, double reference) {
        if (!relative || value == reference) {
            return value - reference;
        }
        return reference == 0 ? Double.NaN : (value - reference) / reference;
    }

    /** Accepts the rows at which neither the method nor the reference is marked as not settled or not endemic. */
    IntPredicate trusted(Table tidy, String method) {
        return point -> MeasuredCurve.FLAGS.stream()
                .noneMatch(flag -> Boolean.FALSE.equals(verdict(tidy, point, flag, List.of(method, against))));
    }

    /**
     * Combines a flag over several sources at a point. It is false if any says false, and null if none has the flag.
     */
    private @Nullable Boolean verdict(Table tidy, int point, Quantity flag, List<String> sources) {
        int block = tidy.size() / methods.size();
        Boolean verdict = null;
        for (String source : sources) {
            Object said = curve != null && source.equals(DATA)
                    ? curve.at(tidy, point).flags().get(flag)
                    : tidy.cell(methods.indexOf(source) * block + point, flag.column());
            if (said instanceof Boolean yes && !Boolean.FALSE.equals(verdict)) {
                verdict = yes;
            }
        }
        return verdict;
    }
}
