package org.sisnet.plot;

import java.util.List;
import java.util.Objects;
import org.sisnet.table.Glossary;
import org.sisnet.table.Markup;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.StateColumns;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;

/** The texts on the axes, above the panels and in the legend of a table's chart. */
record ChartLabels(Table table) {
    /** The label of an axis that shows the given columns. */
    Symbol axis(List<String> columns) {
        Glossary glossary = table.glossary();
        if (columns.stream().allMatch(glossary::isMethod)) {
            return glossary.symbol(comparedColumn());
        }
        if (areStates(columns)) {
            return Symbol.words(table.has("node") ? "probability" : "fraction of nodes");
        }
        if (columns.size() > 1 && columns.stream().allMatch(name -> name.matches(".*_(error|difference)"))) {
            return Markup.parse(columns.get(0).endsWith("_error") ? "relative error of $ρ$" : "$Δρ$");
        }
        return columns.stream().map(glossary::symbol).reduce(Symbol.EMPTY, ChartLabels::join);
    }

    /** Whether there are several columns, and each holds the fraction of nodes in one state of a model. */
    boolean areStates(List<String> columns) {
        return columns.size() > 1 && StateColumns.beside(table, columns.get(0)).containsAll(columns);
    }

    /**
     * The table of a comparison names its columns after the methods. This is the quantity that those columns hold:
     * the prevalence {@code rho}, or the fraction in the one state that was compared.
     */
    String comparedColumn() {
        List<Rows> states = Rows.of(table).groups(List.of(Quantity.STATE.column()));
        return states.size() == 1 && states.get(0).first().cell(Quantity.STATE.column()) instanceof String state
                ? Quantity.RHO.column(state)
                : Quantity.RHO.column();
    }

    /** A row's values of some keys, such as "ω = 1, k = 4". */
    Symbol values(Rows.Row row, List<String> keys) {
        return keys.stream()
                .map(key -> row.cell(key) instanceof Number number
                        ? table.glossary().symbol(key).then(Markup.parse(" = " + Markup.number(number.doubleValue())))
                        : Symbol.words(Objects.toString(row.cell(key), "").replace("hopf", "Hopf")))
                .reduce(Symbol.EMPTY, ChartLabels::join);
    }

    /** Two texts with a comma between them, unless one is empty. */
    static Symbol join(Symbol first, Symbol second) {
        return first.isEmpty()
                ? second
                : second.isEmpty() ? first : first.then(Symbol.words(", ")).then(second);
    }
}
