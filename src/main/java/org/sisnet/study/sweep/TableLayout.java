package org.sisnet.study.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.Grid;
import org.sisnet.study.request.Immunisation;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Question;
import org.sisnet.study.request.Request;
import org.sisnet.study.request.Variation;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** The columns of a sweep's table: the method, the parameters, then what the methods give. */
final class TableLayout {
    /** Parameters that are shown even at their defaults. */
    private static final Set<Option> ALWAYS_SHOWN = Set.of(Option.OMEGA, Option.RHO0);

    private final List<Column> columns = new ArrayList<>();
    private final Map<Option, String> parameters = new LinkedHashMap<>();
    private final Map<String, Column> results = new LinkedHashMap<>();
    /** The cells that say how the epidemic starts, which are the same in every row. */
    private final Map<String, Object> start = new LinkedHashMap<>();

    /** The results that give way to a parameter of the model, and the names that they take. */
    private final Map<String, String> renamed = new HashMap<>();

    /** Lays out the answers of some solvers over the grids of the given options. */
    TableLayout(Request request, Collection<Solver> solvers, List<Option> axes) {
        start.putAll(ModelChoice.startColumns(request));
        ModelChoice.invader(request)
                .ifPresent(state -> start.put(ModelChoice.newColumn(request, Option.INVADER.column()), state));
        List<Column> all = new ArrayList<>();
        for (Solver solver : solvers) {
            all.addAll(solver.columns(request));
        }
        // Bifurcations have a parameter of the model as their result.
        String sought = request.question() == Question.BIFURCATIONS
                ? Variation.of(request).column()
                : "";
        for (Column column : all) {
            String name = column.name().equals(sought) ? sought : freeName(request, column.name());
            if (!name.equals(column.name())) {
                renamed.put(column.name(), name);
            }
            results.putIfAbsent(name, new Column(name, column.role()));
        }
        if (!request.question().standardMethods().isEmpty()) {
            columns.add(Quantity.METHOD.key());
        }
        for (Option option : Option.values()) {
            boolean clashes = results.containsKey(option.column());
            String name = clashes ? option.column() + "_given" : freeName(request, option.column());
            if (option == Option.SET) {
                ModelChoice.settings(request).forEach((set, grid) -> columns.add(key(ModelChoice.column(set), grid)));
            } else if (option == Option.START) {
                start.keySet().forEach(state -> columns.add(Column.key(state)));
            } else if (axes.contains(option) && (request.has(option) || ALWAYS_SHOWN.contains(option))) {
                parameters.put(option, name);
                columns.add(key(name, request.grid(option)));
            } else if (option == Option.KMAX && !clashes && NetworkKind.of(request) != NetworkKind.NONE) {
                parameters.put(option, name);
                columns.add(Column.key(name));
            }
        }
        for (Column column : results.values()) {
            // A standard error is placed after its value, even if different methods added the two columns.
            int value = columns.indexOf(Column.result(column.name().replaceFirst("_se$", "")));
            columns.add(value < 0 ? columns.size() : value + 1, column);
        }
    }

    /** A column's name, changed if a parameter of the model has it. A standard error follows the name of its value. */
    private static String freeName(Request request, String name) {
        String value = name.endsWith(Quantity.ERROR_SUFFIX)
                ? name.substring(0, name.length() - Quantity.ERROR_SUFFIX.length())
                : name;
        return ModelChoice.column(value).equals(value)
                ? ModelChoice.newColumn(request, value) + name.substring(value.length())
                : name;
    }

    private static Column key(String name, Grid grid) {
        return new Column(name, grid.logarithmic() ? Column.Role.LOG_KEY : Column.Role.KEY);
    }

    List<Column> columns() {
        return columns;
    }

    /** Appends one point's rows, and puts their results in the user's units. */
    void append(Table table, String method, Point point, Table answer) {
        Table rows = Immunisation.isAsked(point.request())
                ? ImmunisedRows.restored(answer, Immunisation.of(point), ModelChoice.states(point.request()))
                : answer;
        Table.Row row = table.row().with(Quantity.METHOD, method);
        for (Map.Entry<Option, String> parameter : parameters.entrySet()) {
            Option option = parameter.getKey();
            double value =
                    point.has(option) ? point.given(option) : point.network().kmax(point);
            row.with(parameter.getValue(), option.cell(value));
        }
        point.parameters().forEach((name, value) -> row.with(ModelChoice.column(name), value));
        start.forEach(row::with);
        double mu = point.rateUnit();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.columns().size(); j++) {
                Column column = rows.columns().get(j);
                Object cell = rows.cell(i, j);
                if (mu != 1 && !column.isKey() && cell instanceof Double value) {
                    cell = Quantity.unitOf(column.name()).toUser(value, mu);
                }
                row.with(renamed.getOrDefault(column.name(), column.name()), cell);
            }
            row.add();
        }
    }
}
