package org.sisnet.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.sisnet.table.Look;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.ColourBar;
import org.sisnet.table.chart.HeatMap;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/** The inside of a panel's frame, with its two scales. JFreeChart draws the curves, markers, error bars and bands. */
record DataArea(Panel panel, Scale x, Scale y) {
    // These four sizes are in points, and hold for every format.
    static final float LINE_WIDTH = 1.1f;
    static final float RULE_WIDTH = 0.7f;
    static final double MARKER_RADIUS = 2;
    static final double CAP_LENGTH = 2.4;

    /** A series with more markers than this gets smaller ones, and no caps on its error bars. */
    private static final int MAX_LARGE_MARKERS = 60;

    /** The frame is cut into this many steps each way. Points in one square are drawn once, which keeps files small. */
    private static final int GRID_STEPS = 1500;

    /** Nothing is drawn further outside the frame than this many times its size. */
    private static final double MARGIN = 100;

    /** Cells of a heat map overlap by this many points, so that no seam shows between them. */
    private static final double OVERLAP = 0.3;

    static DataArea of(Panel panel) {
        return new DataArea(panel, Scale.of(panel.x(), values(panel, true)), Scale.of(panel.y(), values(panel, false)));
    }

    /** The values that an axis must cover: the points that can be seen, their error bars, and the panel's rules. */
    private static DoubleStream values(Panel panel, boolean horizontal) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (Series series : panel.series()) {
            boolean errorsAcross = !panel.y().categories().isEmpty();
            for (int i = 0; i < series.x().length; i++) {
                if (shows(panel.x(), series.x()[i]) && shows(panel.y(), series.y()[i])) {
                    values.add(horizontal ? series.x()[i] : series.y()[i]);
                    if (horizontal == errorsAcross) {
                        values.add(series.low()[i]).add(series.high()[i]);
                    }
                }
            }
        }
        panel.rules().stream().filter(rule -> rule.vertical() == horizontal).forEach(rule -> values.add(rule.at()));
        return values.build();
    }

    private static boolean shows(Axis axis, double value) {
        return !Double.isNaN(Scale.position(axis, value)) && !(value < axis.min()) && !(value > axis.max());
    }

    static double markerRadius(int count) {
        return count > MAX_LARGE_MARKERS ? 0.6 * MARKER_RADIUS : MARKER_RADIUS;
    }

    /** Bands lie lowest, then lines, and markers lie on top. */
    List<Series> seriesInDrawingOrder() {
        return Stream.of(Look.Mark.BAND, Look.Mark.LINE, Look.Mark.ARROW, Look.Mark.POINTS)
                .flatMap(mark ->
                        panel.series().stream().filter(series -> series.look().mark() == mark))
                .toList();
    }

    void draw(Graphics2D g, Rectangle2D area) {
        drawHeat(g, area);
        XYPlot plot = new XYPlot(null, unitAxis(), unitAxis(), null);
        // Where names run down the side, the values and their errors run across.
        plot.setOrientation(y.listsNames() ? PlotOrientation.HORIZONTAL : PlotOrientation.VERTICAL);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        for (Panel.Rule rule : panel.rules()) {
            YIntervalSeries line = new YIntervalSeries("", false, true);
            double at = place(rule.vertical() ? x : y, rule.at());
            for (int end = 0; end <= 1 && !Double.isNaN(at); end++) {
                line.add(rule.vertical() ? at : end, rule.vertical() ? end : at, 0, 0);
            }
            add(plot, line, rule.look(), RULE_WIDTH);
        }
        for (Series series : seriesInDrawingOrder()) {
            add(plot, points(series), series.look(), LINE_WIDTH);
        }
        // JFreeChart rounds its area to whole units, which would shift the data against the ticks.
        var whole = new Rectangle2D.Double(0, 0, Math.rint(area.getWidth()), Math.rint(area.getHeight()));
        AffineTransform page = g.getTransform();
        g.translate(area.getX(), area.getY());
        g.scale(area.getWidth() / whole.width, area.getHeight() / whole.height);
        plot.draw(g, whole, null, null, null);
        g.setTransform(page);
        panel.series().stream()
                .filter(series -> series.look().mark() == Look.Mark.ARROW)
                .forEach(series -> arrow(g, area, series));
    }

    private void drawHeat(Graphics2D g, Rectangle2D area) {
        ColourBar bar = panel.bar();
        if (bar == null) {
            return;
        }
        for (HeatMap.Cell cell : panel.heat().cells()) {
            Point2D from = point(area, cell.left(), cell.top());
            Point2D to = point(area, cell.right(), cell.bottom());
            Rectangle2D box = area.createIntersection(new Rectangle2D.Double(
                    from.getX(),
                    from.getY() - OVERLAP,
                    to.getX() - from.getX() + OVERLAP,
                    to.getY() - from.getY() + OVERLAP));
            if (!box.isEmpty()) {
                g.setPaint(new Color(bar.rgb(cell.value())));
                g.fill(box);
            }
        }
    }

    private Point2D point(Rectangle2D area, double across, double up) {
        return new Point2D.Double(
                area.getX() + area.getWidth() * place(x, across), area.getMaxY() - area.getHeight() * place(y, up));
    }

    /** How many markers, error bars and pieces of line a box would touch. */
    long covered(Rectangle2D box, Rectangle2D area) {
        var near = new Rectangle2D.Double(
                box.getX() - MARKER_RADIUS,
                box.getY() - MARKER_RADIUS,
                box.getWidth() + 2 * MARKER_RADIUS,
                box.getHeight() + 2 * MARKER_RADIUS);
        long count = 0;
        for (Series series : panel.series()) {
            for (int i = 0; i < series.x().length; i++) {
                int before = series.look().mark() == Look.Mark.POINTS ? i : Math.max(0, i - 1);
                double at = series.x()[i];
                if (touches(near, point(area, series.x()[before], series.y()[before]), point(area, at, series.y()[i]))
                        || touches(near, point(area, at, series.low()[i]), point(area, at, series.high()[i]))) {
                    count++;
                }
            }
        }
        return count;
    }

    private static boolean touches(Rectangle2D box, Point2D from, Point2D to) {
        return !Double.isNaN(from.distanceSq(to)) && box.intersectsLine(new Line2D.Double(from, to));
    }

    /** JFreeChart is given fractions of the frame, on hidden axes from 0 to 1. {@link Page} draws the real axes. */
    private static NumberAxis unitAxis() {
        NumberAxis axis = new NumberAxis();
        axis.setRange(0, 1);
        axis.setVisible(false);
        return axis;
    }

    /** A value's place along a scale, from 0 to 1 where it is in range. */
    private static double place(Scale scale, double value) {
        return Math.max(-MARGIN, Math.min(1 + MARGIN, scale.place(value)));
    }

    private YIntervalSeries points(Series series) {
        Look.Mark mark = series.look().mark();
        boolean line = mark == Look.Mark.LINE || mark == Look.Mark.ARROW;
        List<PlacedPoint> placed = PlacedPoint.of(series, x, y);
        if (mark != Look.Mark.POINTS) {
            placed = PlacedPoint.clip(placed, MARGIN);
        }
        YIntervalSeries points = new YIntervalSeries("", false, true);
        points.setNotify(false);
        Set<Long> taken = new HashSet<>();
        for (int i = 0; i < placed.size(); i++) {
            PlacedPoint point = placed.get(i).clamped(MARGIN);
            if (point.isGap()) {
                if (line && !taken.isEmpty()) {
                    points.add(0, Double.NaN, Double.NaN, Double.NaN);
                    taken.clear();
                }
                continue;
            }
            long square = Math.round(point.x() * GRID_STEPS) * 1_000_000 + Math.round(point.y() * GRID_STEPS);
            // A line keeps its first two points, because a single one would be drawn as a marker.
            if (taken.contains(square) && (i > 1 || !line)) {
                continue;
            }
            if (line) {
                taken.clear();
            }
            taken.add(square);
            if (y.listsNames()) {
                points.add(point.y(), point.x(), point.low(), point.high());
            } else {
                points.add(point.x(), point.y(), point.low(), point.high());
            }
        }
        return points;
    }

    private static void add(XYPlot plot, YIntervalSeries points, Look look, float width) {
        XYLineAndShapeRenderer renderer = switch (look.mark()) {
            case BAND -> {
                DeviationRenderer band = new DeviationRenderer(false, false);
                band.setAlpha(1);
                band.setSeriesFillPaint(0, DrawingStyle.colour(look));
                yield band;
            }
            case POINTS -> {
                XYErrorRenderer markers = new XYErrorRenderer();
                markers.setDrawXError(false);
                markers.setDrawYError(IntStream.range(0, points.getItemCount())
                        .anyMatch(i -> points.getYHighValue(i) > points.getYValue(i)));
                markers.setCapLength(points.getItemCount() > MAX_LARGE_MARKERS ? 0 : CAP_LENGTH);
                markers.setErrorStroke(DrawingStyle.THIN);
                markers.setUseFillPaint(true);
                markers.setSeriesFillPaint(0, look.open() ? Color.WHITE : DrawingStyle.colour(look));
                markers.setSeriesOutlineStroke(0, DrawingStyle.THIN);
                yield markers;
            }
            case LINE, ARROW -> new Line(points);
        };
        renderer.setSeriesPaint(0, DrawingStyle.colour(look));
        renderer.setSeriesStroke(0, DrawingStyle.stroke(look, width));
        renderer.setSeriesShape(0, DrawingStyle.marker(look, markerRadius(points.getItemCount())));
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(points);
        int index = plot.getDataset() == null ? 0 : plot.getDatasetCount();
        plot.setDataset(index, data);
        plot.setRenderer(index, renderer);
    }

    /** An arrowhead a third of the way along what is seen of a curve. */
    private void arrow(Graphics2D g, Rectangle2D area, Series series) {
        double[] px = Arrays.stream(series.x())
                .map(value -> area.getX() + area.getWidth() * place(x, value))
                .toArray();
        double[] py = Arrays.stream(series.y())
                .map(value -> area.getMaxY() - area.getHeight() * place(y, value))
                .toArray();
        double[] lengths = new double[px.length];
        for (int i = 1; i < px.length; i++) {
            lengths[i] = lengths[i - 1]
                    + (area.contains(px[i], py[i]) ? Math.hypot(px[i] - px[i - 1], py[i] - py[i - 1]) : 0);
        }
        for (int i = 1; i < px.length; i++) {
            if (lengths[i] > lengths[px.length - 1] / 3) {
                AffineTransform head = AffineTransform.getTranslateInstance(px[i], py[i]);
                head.rotate(px[i] - px[i - 1], py[i] - py[i - 1]);
                head.scale(1, 0.7);
                g.setPaint(DrawingStyle.colour(series.look()));
                g.fill(head.createTransformedShape(DrawingStyle.arrowhead()));
                return;
            }
        }
    }

    /** A line that shows a value with no neighbour as a marker. */
    @SuppressWarnings("serial")
    private static final class Line extends XYLineAndShapeRenderer {
        private final YIntervalSeries points;

        Line(YIntervalSeries points) {
            this.points = points;
            setDrawSeriesLineAsPath(true);
            setDrawOutlines(false);
        }

        @Override
        public boolean getItemShapeVisible(int series, int item) {
            return isGap(item - 1) && isGap(item + 1);
        }

        private boolean isGap(int item) {
            return item < 0 || item >= points.getItemCount() || Double.isNaN(points.getYValue(item));
        }
    }
}
