package org.sisnet.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sisnet.table.Look;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/**
 * The bifurcation diagram: branches of equilibria, solid where they are stable and dashed where they are not, with a marker at
 * each bifurcation. A simulation's rows in the same table are drawn as points.
 *
 * @param traced rows that trace the branches closely. If there are none, the table's own rows are joined
 */
record BranchChart(Table table, CurveChart.Axes axes, Rows traced) {
    private static final String BRANCH = Quantity.BRANCH.column();
    private static final String KIND = Quantity.KIND.column();
    private static final String STABLE = Quantity.STABLE.column();

    Chart chart() {
        Rows all = Rows.of(table);
        Rows simulated = all.where(row -> row.cell(Quantity.RHO.errorColumn()) != null);
        Rows theories =
                traced.list().isEmpty() ? all.where(row -> row.cell(BRANCH) != null || row.cell(KIND) != null) : traced;
        SimulationSeries simulation = new SimulationSeries(table);
        List<Panel> panels = new ArrayList<>();
        for (TheoryGroups.Part part : TheoryGroups.of(table, theories, axes.x()).panels()) {
            Panel panel = part.emptyPanel(table, axes);
            List<TheoryGroups.Group> groups = part.groups();
            // Groups that differ in their method share one simulation, which is then black.
            boolean shared = groups.size() > 1
                    && !groups.getLast().alike(groups.getFirst().rows()).list().isEmpty();
            for (TheoryGroups.Group group : groups) {
                panel.series().add(Series.legendEntry(group.label(), Look.line(group.rgb(), Look.SOLID)));
                for (String y : axes.ys()) {
                    addBranches(panel, group, y);
                    Look look = Look.points(shared ? Look.BLACK : group.rgb(), Look.CIRCLE);
                    if (!simulated.list().isEmpty() && (!shared || group.equals(groups.getFirst()))) {
                        panel.series()
                                .addAll(SimulationSeries.markers(
                                        group.alike(simulated), axes.x(), new MethodColumn("", y, Symbol.EMPTY, look)));
                    }
                }
            }
            explain(panel, !simulated.list().isEmpty());
            simulation.explainOpenMarkers(panel);
            panels.add(panel);
        }
        return Chart.grid(panels);
    }

    /** Ends the legend with the meaning of each dash and marker that the panel has. */
    private static void explain(Panel panel, boolean simulated) {
        List<Series> drawn = panel.series().stream().filter(panel::shows).toList();
        List<Panel.Entry> entries = new ArrayList<>(List.of(
                new Panel.Entry(Symbol.words("stable"), Look.line(Look.BLACK, Look.SOLID)),
                new Panel.Entry(Symbol.words("unstable"), Look.line(Look.BLACK, Look.DASHED))));
        Arrays.stream(BifurcationMark.values())
                .forEach(kind -> entries.add(new Panel.Entry(kind.label(), kind.marker(Look.BLACK))));
        if (simulated) {
            entries.add(new Panel.Entry(Symbol.words("simulation"), Look.points(Look.BLACK, Look.CIRCLE)));
        }
        entries.stream()
                .filter(entry -> drawn.stream()
                        .map(Series::look)
                        .anyMatch(look -> look.mark() == entry.look().mark()
                                && look.pattern() == entry.look().pattern()))
                .forEach(entry -> panel.series().add(Series.legendEntry(entry.label(), entry.look())));
    }

    private void addBranches(Panel panel, TheoryGroups.Group group, String y) {
        for (List<Rows.Row> branch : branches(group.rows())) {
            for (TheorySeries.Stretch stretch : TheorySeries.stretches(branch)) {
                Look look = Look.line(group.rgb(), stretch.unstable() ? Look.DASHED : Look.SOLID);
                panel.series().add(Series.of(stretch.rows(), axes.x(), y, Symbol.EMPTY, look));
            }
        }
        for (BifurcationMark kind : BifurcationMark.values()) {
            // A fold is a row of both the pieces that meet there.
            Rows marked = new Rows(kind.among(group.rows()).groups(List.of(axes.x(), y)).stream()
                    .map(Rows::first)
                    .toList());
            if (!marked.list().isEmpty()) {
                panel.series().add(Series.of(marked, axes.x(), y, Symbol.EMPTY, kind.marker(group.rgb())));
            }
        }
    }

    private List<List<Rows.Row>> branches(Rows rows) {
        if (!traced.list().isEmpty()) {
            return rows.groups(List.of(BRANCH)).stream().map(Rows::list).toList();
        }
        // The numbers of the branches hold only along the varied parameter, and x may be another.
        Rows equilibria = rows.where(row -> row.cell(BRANCH) != null);
        double[] values =
                Arrays.stream(equilibria.numbers(axes.x())).sorted().distinct().toArray();
        // An equilibrium that is neither stable nor unstable lies on a bifurcation.
        Rows bifurcations = rows.where(row -> row.cell(KIND) != null || row.cell(STABLE) == null);
        List<Tracks.Track> tracks = Tracks.of(equilibria, axes.x(), values, order());
        List<List<Rows.Row>> branches = new ArrayList<>();
        for (Tracks.Track track : tracks) {
            List<Rows.Row> branch = new ArrayList<>(track.rows());
            for (int i = branch.size() - 2; i >= 0; i--) {
                // The dash changes at the bifurcation between two rows, if the table has it.
                Rows.Row before = branch.get(i);
                Rows.Row after = branch.get(i + 1);
                if (before.cell(STABLE) instanceof Boolean stable && !stable.equals(after.cell(STABLE))) {
                    int place = i + 1;
                    nearest(bifurcations, after, before.number(axes.x())).ifPresent(row -> branch.add(place, row));
                }
            }
            if (track.first() > 0) {
                end(track, tracks, true, bifurcations, values).ifPresent(branch::addFirst);
            }
            if (track.last() + 1 < values.length) {
                end(track, tracks, false, bifurcations, values).ifPresent(branch::addLast);
            }
            branches.add(branch);
        }
        return branches;
    }

    /**
     * The point to which an end of a curve is drawn on. It is the bifurcation in the next interval of x, or else halfway to
     * the curve that ends beside it with the other stability.
     */
    private Optional<Rows.Row> end(
            Tracks.Track track, List<Tracks.Track> tracks, boolean first, Rows bifurcations, double[] values) {
        Rows.Row row = first ? track.rows().getFirst() : track.rows().getLast();
        if (row.cell(STABLE) == null) {
            return Optional.empty();
        }
        return nearest(bifurcations, row, values[first ? track.first() - 1 : track.last() + 1])
                .or(() -> tracks.stream()
                        .filter(other -> first ? other.first() == track.first() : other.last() == track.last())
                        .map(other ->
                                first ? other.rows().getFirst() : other.rows().getLast())
                        .filter(other ->
                                other.cell(STABLE) instanceof Boolean stable && !stable.equals(row.cell(STABLE)))
                        .min(Comparator.comparingDouble(other -> Math.abs(other.number(order()) - row.number(order()))))
                        .map(other -> column -> row.cell(column) instanceof Double value
                                ? (Object) ((value + other.number(column)) / 2)
                                : row.cell(column)));
    }

    /** The bifurcation between a row and another value of x that is nearest to the row, with the row's stability. */
    private Optional<Rows.Row> nearest(Rows bifurcations, Rows.Row row, double beyond) {
        double own = row.number(axes.x());
        return bifurcations.list().stream()
                .filter(one -> !one.equals(row))
                .filter(one -> (one.number(axes.x()) - own) * (one.number(axes.x()) - beyond) <= 0)
                .min(Comparator.comparingDouble(one -> Math.abs(one.number(order()) - row.number(order()))))
                .map(one -> column -> column.equals(STABLE) ? row.cell(column) : one.cell(column));
    }

    /** The column by which the equilibria at one value are told apart. */
    private String order() {
        return table.has(Quantity.RHO.column())
                ? Quantity.RHO.column()
                : axes.ys().getFirst();
    }
}
