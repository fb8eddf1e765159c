package org.sisnet.study.sweep;

import java.util.List;
import java.util.regex.Pattern;
import org.sisnet.study.request.Immunisation;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** Turns a method's rows, which know only the nodes that can be infected, into those of the whole network. */
final class ImmunisedRows {
    /** The column of a peak's height and that of its error. */
    private static final Pattern PEAK = Pattern.compile(Quantity.PEAK.column() + "(_se)?");

    private ImmunisedRows() {}

    /**
     * Rescales the columns that are fractions of all nodes. In a table by node, it also inserts a row for each
     * immunised node.
     */
    static Table restored(Table rows, Immunisation immunisation, List<String> states) {
        Table table = new Table(rows.columns());
        double share = immunisation.share();
        int[] others = immunisation.others();
        int next = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (rows.cell(i, Quantity.NODE.column()) == null) {
                rescaled(table, rows, i, share, states).add();
                continue;
            }
            int node = others[next];
            if (!immunisation.whole().id(node).equals(rows.cell(i, Quantity.NODE.column()))) {
                throw new IllegalStateException("rows by node must follow the graph's order");
            }
            int from = next == 0 ? 0 : others[next - 1] + 1;
            next = (next + 1) % others.length;
            int to = next == 0 ? immunisation.whole().nodes() : node + 1;
            for (int shown = from; shown < to; shown++) {
                Table.Row row = rescaled(table, rows, i, share, states);
                if (shown != node) {
                    row.with(Quantity.NODE, immunisation.whole().id(shown)).with(Quantity.K, 0);
                    rows.names().stream()
                            .filter(name -> Quantity.isOfOneNode(Quantity.withoutState(name, states)))
                            .forEach(name -> row.with(name, 0.0));
                    rows.names().stream().filter(Quantity::needsSource).forEach(name -> row.with(name, null));
                }
                row.add();
            }
        }
        return table;
    }

    private static Table.Row rescaled(Table table, Table rows, int index, double share, List<String> states) {
        Table.Row row = table.row();
        for (Column column : rows.columns()) {
            Object cell = rows.cell(index, column.name());
            if ((Quantity.isFractionOfAllNodes(Quantity.withoutState(column.name(), states))
                            || PEAK.matcher(column.name()).matches())
                    && cell instanceof Double value) {
                cell = value * share;
            }
            row.with(column.name(), cell);
        }
        return row;
    }
}
