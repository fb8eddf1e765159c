package org.sisnet.plot;

import java.util.ArrayList;
import java.util.List;
import org.sisnet.table.Look;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.StateColumns;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Series;

/**
 * Turns the rows of one theory's curve into series. The rows are first split into branches, such as the lower and
 * upper equilibria of a bistable model. Each branch is then cut wherever its stability changes, and the
 * unstable stretches are dashed. A curve that has neither branches nor stability becomes a single series.
 */
record TheorySeries(Table table) {
    /** The series of column y against column x. The rows are in the order in which the line passes through them. */
    List<Series> of(Rows curve, String x, MethodColumn y) {
        Look look = hasSeparatePoints(curve) ? y.look().as(Look.Mark.POINTS) : y.look();
        Symbol unstableLabel =
                y.label().isEmpty() ? Symbol.EMPTY : ChartLabels.join(y.label(), Symbol.words("unstable"));
        List<Series> series = new ArrayList<>();
        for (Rows branch : curve.groups(branchKeys())) {
            for (Stretch stretch : stretches(joinedAtFold(branch, curve))) {
                series.add(
                        stretch.unstable()
                                ? Series.of(stretch.rows(), x, y.column(), unstableLabel, look.pattern(Look.DASHED))
                                : Series.of(stretch.rows(), x, y.column(), y.label(), look));
            }
        }
        return series;
    }

    /**
     * The keys that tell the branches of one curve apart: the name of the branch, and the initial prevalence from which
     * it is reached. Along a trajectory, for a general model and in a comparison, each start has a curve of its own.
     */
    List<String> branchKeys() {
        boolean curvePerStart = table.has("t")
                || !StateColumns.in(table, Quantity.RHO.column()).isEmpty()
                || table.names().stream().anyMatch(table.glossary()::isMethod);
        return curvePerStart ? List.of() : List.of("branch", "rho0");
    }

    /** Single nodes, a degree distribution and a lone bifurcation are shown as markers, since no line joins them. */
    private boolean hasSeparatePoints(Rows curve) {
        return table.has("node")
                || table.has("p_k")
                || (table.has("kind") && curve.list().size() == 1);
    }

    /** Consecutive rows of a branch that have the same stability. */
    record Stretch(Rows rows, boolean unstable) {}

    /** Each stretch runs on to the first row of the next, so that the curve has no gap. */
    static List<Stretch> stretches(List<Rows.Row> branch) {
        List<Stretch> stretches = new ArrayList<>();
        for (int from = 0, to = 1; from < branch.size(); from = to++) {
            boolean unstable = isUnstable(branch, from);
            while (to < branch.size() && isUnstable(branch, to) == unstable) {
                to++;
            }
            stretches.add(new Stretch(new Rows(branch.subList(from, Math.min(to + 1, branch.size()))), unstable));
        }
        return stretches;
    }

    /** A marginal equilibrium has an empty cell for its stability, and is drawn like the one after it. */
    private static boolean isUnstable(List<Rows.Row> branch, int index) {
        Object stable = branch.get(index).cell("stable");
        return Boolean.FALSE.equals(
                stable != null
                        ? stable
                        : branch.get(Math.min(index + 1, branch.size() - 1)).cell("stable"));
    }

    /**
     * The lower and upper branches meet at a fold, which falls between two values of λ in the table. To close the gap,
     * the lower branch is made to start at the first point of the upper one.
     */
    private static List<Rows.Row> joinedAtFold(Rows branch, Rows curve) {
        List<Rows.Row> rows = new ArrayList<>(branch.list());
        double start = branch.first().number("lambda");
        Rows upper = curve.where("branch", "upper").where("lambda", start);
        if ("lower".equals(branch.first().cell("branch"))
                && start > curve.first().number("lambda")
                && !upper.list().isEmpty()) {
            rows.add(
                    0, column -> column.equals("stable") ? false : upper.first().cell(column));
        }
        return rows;
    }
}
