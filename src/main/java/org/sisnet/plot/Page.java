package org.sisnet.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.sisnet.InputException;
import org.sisnet.table.Symbol;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Layout;
import org.sisnet.table.chart.Layout.LegendPlace;
import org.sisnet.table.chart.Panel;

/**
 * Lays out a chart and draws it, for SVG, PDF and PNG. A panel consists of a frame, which is the box of its axes, and
 * the labels around it. Lengths are in points of 1/72 inch. By default one panel fills a journal's column of 3.4
 * inches, and two fill the width of its page.
 */
final class Page {
    private static final double PANEL_WIDTH = 246;
    private static final double FRAME_HEIGHT = 150;
    static final double LABEL_SIZE = 10;
    static final double TICK_LABEL_SIZE = 8.5;
    private static final double BOTTOM_MARGIN = 33;
    private static final double RIGHT_MARGIN = 12;
    private static final double PAGE_MARGIN = 4;
    private static final double TITLE_SIZE = 10.5;
    private static final double SMALLEST_FRAME = 25;

    private final Chart chart;
    private final Typeface type = new Typeface();
    private final List<DataArea> areas;
    private final Legend sharedLegend;
    private final double left;
    private final double right;
    private final double panelWidth;
    private final double frameHeight;

    Page(Chart chart) {
        this.chart = chart;
        this.areas = chart.panels().stream().map(DataArea::of).toList();
        Legend all = Legend.of(chart.panels(), type);
        this.sharedLegend = chart.layout().legend() == LegendPlace.TOP
                        && chart.panels().stream()
                                .anyMatch(panel -> Legend.of(List.of(panel), type)
                                        .entries()
                                        .containsAll(all.entries()))
                ? all
                : Legend.of(List.of(), type);
        this.left = 22 + areas.stream().mapToDouble(this::tickWidth).max().orElse(0);
        this.right = chart.panels().stream()
                .mapToDouble(panel -> panel.bar() == null
                        ? RIGHT_MARGIN
                        : ColourScale.of(panel.bar(), type).width())
                .max()
                .orElse(RIGHT_MARGIN);
        Layout layout = chart.layout();
        this.panelWidth =
                Double.isNaN(layout.width()) ? PANEL_WIDTH : layout.width() / Math.min(chart.columns(), areas.size());
        this.frameHeight = Double.isNaN(layout.height())
                ? FRAME_HEIGHT * panelWidth / PANEL_WIDTH
                : (layout.height() - marginsAbove(rows())) / rows();
        if (frameHeight < SMALLEST_FRAME || panelWidth - left - right < SMALLEST_FRAME) {
            throw new InputException("the plot's labels leave no room for its axes; give a larger "
                    + (frameHeight < SMALLEST_FRAME ? "--height" : "--width"));
        }
    }

    private double tickWidth(DataArea area) {
        return area.y().labelWidth(type, TICK_LABEL_SIZE);
    }

    String family() {
        return type.family();
    }

    double width() {
        return panelWidth * Math.min(chart.columns(), areas.size());
    }

    double height() {
        return marginsAbove(rows()) + rows() * frameHeight;
    }

    private int rows() {
        return (areas.size() + chart.columns() - 1) / chart.columns();
    }

    /** Where a row of panels starts. */
    private double top(int row) {
        return marginsAbove(row) + row * frameHeight;
    }

    /** The height of everything above a row of panels, except for the frames of the earlier rows. */
    private double marginsAbove(int row) {
        return row == 0
                ? heading() + sharedLegend.height(width() - 2 * PAGE_MARGIN)
                : marginsAbove(row - 1) + above(row - 1) + BOTTOM_MARGIN;
    }

    /** Where the figure's title ends. */
    private double heading() {
        return PAGE_MARGIN + (chart.layout().title().isEmpty() ? 0 : TITLE_SIZE + 4);
    }

    /** The height of the titles and legends above a row's frames. */
    private double above(int row) {
        return 3
                + chart.panels().stream()
                        .skip((long) row * chart.columns())
                        .limit(chart.columns())
                        .mapToDouble(panel -> titleHeight(panel) + legend(panel).height(panelWidth - 2 * PAGE_MARGIN))
                        .max()
                        .orElse(0);
    }

    private static double titleHeight(Panel panel) {
        return panel.title().isEmpty() ? 0 : 13;
    }

    private Legend legend(Panel panel) {
        boolean own = chart.layout().legend() == LegendPlace.TOP
                && sharedLegend.entries().isEmpty();
        return Legend.of(own ? List.of(panel) : List.of(), type);
    }

    void draw(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setPaint(Color.WHITE);
        g.fill(new Rectangle2D.Double(0, 0, Math.ceil(width()), Math.ceil(height())));
        double middle = (width() + left - right) / 2;
        drawCentred(g, chart.layout().title(), TITLE_SIZE, middle, PAGE_MARGIN + TITLE_SIZE - 1, 0, width());
        sharedLegend.draw(g, PAGE_MARGIN, width() - 2 * PAGE_MARGIN, middle, heading());
        for (int i = 0; i < areas.size(); i++) {
            int row = i / chart.columns();
            double x = panelWidth * (i % chart.columns());
            Panel panel = chart.panels().get(i);
            var frame = new Rectangle2D.Double(x + left, top(row) + above(row), panelWidth - left - right, frameHeight);
            type.draw(
                    g,
                    panel.title(),
                    frame.x,
                    top(row) + 10,
                    fitted(panel.title(), 9.5, frame.width + RIGHT_MARGIN),
                    0);
            legend(panel)
                    .draw(
                            g,
                            x + PAGE_MARGIN,
                            panelWidth - 2 * PAGE_MARGIN,
                            frame.getCenterX(),
                            top(row) + titleHeight(panel) + 1);
            areas.get(i).draw(g, frame);
            drawAxes(g, areas.get(i), frame);
            if (panel.bar() != null) {
                ColourScale.of(panel.bar(), type).draw(g, frame);
            }
            if (chart.layout().legend() == LegendPlace.INSIDE && isFirstWithItsLegend(i)) {
                Legend.of(List.of(panel), type).drawInside(g, areas.get(i), frame);
            }
        }
    }

    private boolean isFirstWithItsLegend(int index) {
        List<Panel.Entry> entries = chart.panels().get(index).legend();
        return chart.panels().stream()
                .limit(index)
                .noneMatch(panel -> panel.legend().containsAll(entries));
    }

    /** Draws text as near to being centred on {@code middle} as its room allows, and smaller if it must be. */
    private void drawCentred(
            Graphics2D g, Symbol text, double size, double middle, double y, double from, double room) {
        double fit = fitted(text, size, room - 2 * PAGE_MARGIN);
        double half = type.width(text, fit) / 2 + PAGE_MARGIN;
        type.draw(g, text, Math.max(from + half, Math.min(middle, from + room - half)), y, fit, 0.5);
    }

    /** Draws a label that reads upwards beside a frame, with its baseline at x. */
    static void drawUpwards(Graphics2D g, Typeface type, Symbol label, double x, Rectangle2D frame) {
        AffineTransform upright = g.getTransform();
        g.translate(x, frame.getCenterY());
        g.rotate(-Math.PI / 2);
        double size = LABEL_SIZE * Math.min(1, (frame.getHeight() + 10) / Math.max(1, type.width(label, LABEL_SIZE)));
        type.draw(g, label, 0, 0, size, 0.5);
        g.setTransform(upright);
    }

    /** The font size, up to {@code size}, at which a text fits into the given room. */
    private double fitted(Symbol text, double size, double room) {
        return Math.min(size, size * room / Math.max(1, type.width(text, size)));
    }

    /** Draws the frame, its ticks, which point inwards from all four sides, and the labels of both axes. */
    private void drawAxes(Graphics2D g, DataArea area, Rectangle2D frame) {
        Path2D lines = new Path2D.Double(frame);
        for (Scale.Tick tick : area.x().ticks(frame.getWidth(), label -> type.width(label, TICK_LABEL_SIZE))) {
            double x = frame.getX() + frame.getWidth() * area.x().fraction(tick.position());
            double length = tick.label() == null ? 1.8 : 3.6;
            line(lines, x, frame.getMaxY(), 0, -length);
            line(lines, x, frame.getY(), 0, length);
            if (tick.label() != null) {
                double half = type.width(tick.label(), TICK_LABEL_SIZE) / 2;
                type.draw(
                        g,
                        tick.label(),
                        Math.min(x, frame.getMaxX() + RIGHT_MARGIN - half - 1),
                        frame.getMaxY() + 11.5,
                        TICK_LABEL_SIZE,
                        0.5);
            }
        }
        for (Scale.Tick tick : area.y().ticks(frame.getHeight(), label -> TICK_LABEL_SIZE)) {
            double y = frame.getMaxY() - frame.getHeight() * area.y().fraction(tick.position());
            double length = tick.label() == null ? 1.8 : 3.6;
            line(lines, frame.getX(), y, length, 0);
            line(lines, frame.getMaxX(), y, -length, 0);
            if (tick.label() != null) {
                type.draw(g, tick.label(), frame.getX() - 3, y + 0.33 * TICK_LABEL_SIZE, TICK_LABEL_SIZE, 1);
            }
        }
        g.setPaint(Color.BLACK);
        g.setStroke(DrawingStyle.THIN);
        g.draw(lines);
        drawCentred(
                g,
                area.x().axis().label(),
                LABEL_SIZE,
                frame.getCenterX(),
                frame.getMaxY() + 25,
                frame.getX() - left,
                panelWidth);
        drawUpwards(g, type, area.y().axis().label(), frame.getX() - tickWidth(area) - 10, frame);
    }

    private static void line(Path2D path, double x, double y, double dx, double dy) {
        path.moveTo(x, y);
        path.lineTo(x + dx, y + dy);
    }
}
