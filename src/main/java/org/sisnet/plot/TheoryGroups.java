package org.sisnet.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sisnet.table.Column;
import org.sisnet.table.Look;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Panel;

/**
 * Shares the rows of a diagram out among panels and colours. The colour shows the method if there are several, and otherwise
 * the value of a parameter. With several methods, each value of a parameter gets a panel, if they are not too many.
 */
record TheoryGroups(List<Part> panels) {
    private static final String METHOD = Quantity.METHOD.column();

    /** The rows that one colour shows. */
    record Group(Rows rows, Symbol label, int rgb, List<String> parameters) {
        /** Those of some rows that have this group's values of the parameters. */
        Rows alike(Rows others) {
            return others.where(row -> parameters.stream()
                    .allMatch(key -> Objects.equals(row.cell(key), rows.first().cell(key))));
        }
    }

    /** The groups of one panel. */
    record Part(Symbol title, List<Group> groups) {
        Panel emptyPanel(Table table, CurveChart.Axes axes) {
            return new Panel(
                    title,
                    Axis.of(table.glossary().symbol(axes.x())).log(axes.logX()),
                    Axis.of(new ChartLabels(table).axis(axes.ys())).log(axes.logY()),
                    new ArrayList<>(),
                    List.of());
        }
    }

    /** Groups some rows, which have the columns of a table, for a plot along the column x. */
    static TheoryGroups of(Table table, Rows rows, String x) {
        List<String> parameters = new ArrayList<>(table.columns().stream()
                .filter(Column::isKey)
                .map(Column::name)
                .filter(name -> rows.groups(List.of(name)).size() > 1)
                .toList());
        parameters.removeAll(List.of(METHOD, Quantity.BRANCH.column(), Quantity.KIND.column(), x));
        // The largest degree is a parameter only if nothing else is, since it often follows from another.
        if (parameters.size() > 1 || x.equals(Quantity.K.column()) || x.equals(Quantity.NODES.column())) {
            parameters.remove(Quantity.KMAX.column());
        }
        ChartLabels labels = new ChartLabels(table);
        List<Rows> values = rows.groups(parameters);
        boolean severalMethods = rows.groups(List.of(METHOD)).size() > 1;
        List<Part> panels = new ArrayList<>();
        if (severalMethods && values.size() <= Chart.MAX_PANELS) {
            for (Rows value : values) {
                List<Group> groups = value.groups(List.of(METHOD)).stream()
                        .map(own -> new Group(
                                own, method(table, own), look(table, own).rgb(), parameters))
                        .toList();
                panels.add(new Part(labels.values(value.first(), parameters), groups));
            }
            return new TheoryGroups(panels);
        }
        for (Rows ofMethod : rows.groups(List.of(METHOD))) {
            List<Rows> own = ofMethod.groups(parameters);
            List<Group> groups = new ArrayList<>();
            for (int n = 0; n < own.size(); n++) {
                boolean named = n % ((own.size() - 1) / CurveChart.MAX_LABELS + 1) == 0;
                Look look = look(table, ofMethod);
                groups.add(new Group(
                        own.get(n),
                        named ? labels.values(own.get(n).first(), parameters) : Symbol.EMPTY,
                        (own.size() > 1 ? look.nth(n, own.size()) : look).rgb(),
                        parameters));
            }
            panels.add(new Part(method(table, ofMethod), groups));
        }
        return new TheoryGroups(panels);
    }

    private static Symbol method(Table table, Rows rows) {
        return Symbol.words(table.glossary().label(Objects.toString(rows.first().cell(METHOD), "")));
    }

    private static Look look(Table table, Rows rows) {
        return table.glossary().look(Objects.toString(rows.first().cell(METHOD), ""));
    }
}
