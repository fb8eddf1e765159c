package org.sisnet.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sisnet.table.Look;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/**
 * The phase diagram: the value at which each bifurcation occurs, against a second parameter. If a panel has one theory, the
 * regions with several stable equilibria and with none are shaded.
 *
 * @param rows the bifurcations. A row without a kind marks a value of x at which there is none
 * @param sought the column of the parameter in which they were sought
 */
record PhaseChart(Table table, CurveChart.Axes axes, Rows rows, String sought) {
    /** A curve that ends is drawn on to another if that is within this share of the height of all curves. */
    private static final double CLOSING_GAP = 0.04;

    /** A region that has a curve on one side only is shaded for this share of that height. */
    private static final double OPEN_REGION = 0.15;

    /** A curve of one kind of bifurcation. */
    private record Curve(BifurcationMark kind, Tracks.Track track) {
        Optional<Rows.Row> at(int place) {
            return place < track.first() || place > track.last()
                    ? Optional.empty()
                    : Optional.of(track.rows().get(place - track.first()));
        }
    }

    Chart chart() {
        List<Panel> panels = new ArrayList<>();
        for (TheoryGroups.Part part : TheoryGroups.of(table, rows, axes.x()).panels()) {
            Panel panel = part.emptyPanel(table, axes);
            boolean alone = part.groups().size() == 1;
            for (TheoryGroups.Group group : part.groups()) {
                panel = withGroup(panel, group, alone);
            }
            for (BifurcationMark kind : alone ? new BifurcationMark[0] : BifurcationMark.values()) {
                if (!kind.among(rows).list().isEmpty()) {
                    panel.series().add(Series.legendEntry(kind.label(), kind.line(Look.BLACK)));
                }
            }
            panels.add(panel);
        }
        return Chart.grid(panels);
    }

    /** A theory that is alone in its panel has a colour for each kind. Otherwise the dash shows the kind. */
    private Panel withGroup(Panel panel, TheoryGroups.Group group, boolean alone) {
        double[] values = Arrays.stream(group.rows().numbers(axes.x()))
                .sorted()
                .distinct()
                .toArray();
        List<Curve> curves = Stream.of(BifurcationMark.values())
                .flatMap(kind -> Tracks.of(kind.among(group.rows()), axes.x(), values, sought).stream()
                        .map(track -> new Curve(kind, track)))
                .toList();
        DoubleSummaryStatistics extent = Arrays.stream(group.rows().numbers(sought))
                .map(this::height)
                .filter(Double::isFinite)
                .summaryStatistics();
        // Values with no bifurcation have nothing to draw, and yet the axis must show them.
        double[] finite = Arrays.stream(values)
                .filter(value -> Double.isFinite(value) && (!axes.logX() || value > 0))
                .toArray();
        boolean bare = finite.length > 1
                && DoubleStream.of(finite[0], finite[finite.length - 1])
                        .anyMatch(
                                end -> group.rows().where(axes.x(), end).first().cell(Quantity.KIND.column()) == null);
        Panel wide = bare ? panel.with(panel.x().between(finite[0], finite[finite.length - 1]), panel.y()) : panel;
        if (!alone) {
            panel.series().add(Series.legendEntry(group.label(), Look.line(group.rgb(), Look.SOLID)));
        }
        for (Curve curve : curves) {
            List<Rows.Row> line = new ArrayList<>(curve.track.rows());
            double gap = CLOSING_GAP * (extent.getMax() - extent.getMin());
            if (curve.track.first() > 0) {
                meeting(curve, curves, curve.track.first(), -1, gap).ifPresent(line::addFirst);
            }
            if (curve.track.last() + 1 < values.length) {
                meeting(curve, curves, curve.track.last(), 1, gap).ifPresent(line::addLast);
            }
            Look look = alone ? curve.kind.ownLine() : curve.kind.line(group.rgb());
            for (String y : axes.ys()) {
                panel.series()
                        .add(Series.of(new Rows(line), axes.x(), y, alone ? curve.kind.label() : Symbol.EMPTY, look));
            }
        }
        return alone && axes.ys().equals(List.of(sought)) ? shaded(wide, curves, values, extent) : wide;
    }

    /**
     * Where a curve that ends meets another. Two curves of one kind that end together meet halfway, as folds do at a cusp. A
     * single one runs into a curve close by, as a fold does into the threshold where a transition becomes continuous.
     *
     * @param outwards 1 at the curve's last place, and −1 at its first
     */
    private Optional<Rows.Row> meeting(Curve curve, List<Curve> curves, int place, int outwards, double gap) {
        Rows.Row end = curve.at(place).orElseThrow();
        Comparator<Curve> byDistance = Comparator.comparingDouble(other -> distance(end, other, place));
        List<Curve> beside = curves.stream()
                .filter(other -> !other.equals(curve) && other.at(place).isPresent())
                .sorted(byDistance)
                .toList();
        return beside.stream()
                .filter(other ->
                        other.kind == curve.kind && other.at(place + outwards).isEmpty())
                .findFirst()
                .map(other -> other.at(place).orElseThrow())
                .<Rows.Row>map(other -> column -> (end.number(column) + other.number(column)) / 2)
                .or(() -> beside.stream()
                        .filter(other -> distance(end, other, place) <= gap)
                        .flatMap(other -> other.at(place + outwards).stream())
                        .findFirst());
    }

    private double distance(Rows.Row row, Curve other, int place) {
        return Math.abs(height(row.number(sought))
                - height(other.at(place).orElseThrow().number(sought)));
    }

    private double height(double value) {
        return axes.logY() ? StrictMath.log(value) : value;
    }

    private double value(double height) {
        return axes.logY() ? StrictMath.exp(height) : height;
    }

    /** A part of a region: the stretch between two curves, of which either may be missing. */
    private record Strip(int below, int above, boolean several) {}

    private Panel shaded(Panel panel, List<Curve> curves, double[] values, DoubleSummaryStatistics extent) {
        double room =
                OPEN_REGION * Math.max(extent.getMax() - extent.getMin(), OPEN_REGION * Math.abs(extent.getMax()));
        double top = value(extent.getMax() + room);
        double bottom = Math.max(value(extent.getMin() - room), extent.getMin() > 0 ? 0 : Double.NEGATIVE_INFINITY);
        Map<Strip, List<double[]>> strips = new LinkedHashMap<>();
        for (int place = 0; place < values.length; place++) {
            int here = place;
            List<Curve> order = curves.stream()
                    .filter(curve -> curve.at(here).isPresent())
                    .sorted(Comparator.comparingDouble(
                            curve -> curve.at(here).orElseThrow().number(sought)))
                    .toList();
            for (int i = 0; i <= order.size() && !order.isEmpty(); i++) {
                Optional<Rows.Row> below =
                        i == 0 ? Optional.empty() : order.get(i - 1).at(place);
                Optional<Rows.Row> above =
                        i == order.size() ? Optional.empty() : order.get(i).at(place);
                double stable = below.map(row -> row.number(Quantity.STABLE_ABOVE.column()))
                        .orElseGet(() -> above.orElseThrow().number(Quantity.STABLE_BELOW.column()));
                if (stable == 0 || stable > 1) {
                    Strip strip = new Strip(
                            i == 0 ? -1 : curves.indexOf(order.get(i - 1)),
                            i == order.size() ? -1 : curves.indexOf(order.get(i)),
                            stable > 1);
                    strips.computeIfAbsent(strip, _ -> new ArrayList<>()).add(new double[] {
                        values[place],
                        below.map(row -> row.number(sought)).orElse(bottom),
                        above.map(row -> row.number(sought)).orElse(top)
                    });
                }
            }
        }
        strips.forEach((strip, edges) -> {
            double[] low = edges.stream().mapToDouble(edge -> edge[1]).toArray();
            panel.series()
                    .add(new Series(
                            Symbol.words(strip.several ? "bistable" : "no stable equilibrium"),
                            new Look(Look.Mark.BAND, strip.several ? Look.ORANGE : Look.GREEN, Look.SOLID),
                            edges.stream().mapToDouble(edge -> edge[0]).toArray(),
                            low,
                            low,
                            edges.stream().mapToDouble(edge -> edge[2]).toArray()));
        });
        return panel.with(
                panel.x(),
                panel.y()
                        .between(
                                strips.keySet().stream().anyMatch(strip -> strip.below < 0) ? bottom : Double.NaN,
                                strips.keySet().stream().anyMatch(strip -> strip.above < 0) ? top : Double.NaN));
    }
}
