package org.sisnet.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.DoubleStream;
import org.sisnet.table.chart.ColourBar;

/** Draws a colour bar, with its ticks and label, to the right of a frame. Lengths are in points. */
record ColourScale(Scale scale, Typeface type) {
    private static final double GAP = 6;
    private static final double THICKNESS = 7;
    private static final double TICK_LENGTH = 2.5;
    private static final int STEPS = 128;

    static ColourScale of(ColourBar bar, Typeface type) {
        return new ColourScale(Scale.of(bar.axis(), DoubleStream.empty()), type);
    }

    /** The width that the bar and its labels add to a panel. */
    double width() {
        return GAP + THICKNESS + 3 + scale.labelWidth(type, Page.TICK_LABEL_SIZE) + Page.LABEL_SIZE + 7;
    }

    void draw(Graphics2D g, Rectangle2D frame) {
        var strip = new Rectangle2D.Double(frame.getMaxX() + GAP, frame.getY(), THICKNESS, frame.getHeight());
        // Each colour is painted up to the top and then partly covered by the next, so that no seam shows.
        for (int i = 0; i < STEPS; i++) {
            g.setPaint(new Color(ColourBar.rgbAt((i + 0.5) / STEPS)));
            g.fill(new Rectangle2D.Double(strip.x, strip.y, strip.width, strip.height * (STEPS - i) / STEPS));
        }
        g.setPaint(Color.BLACK);
        g.setStroke(DrawingStyle.THIN);
        g.draw(strip);
        for (Scale.Tick tick : scale.ticks(strip.height, label -> Page.TICK_LABEL_SIZE)) {
            if (tick.label() != null) {
                double y = strip.getMaxY() - strip.height * scale.fraction(tick.position());
                g.draw(new Line2D.Double(strip.getMaxX() - TICK_LENGTH, y, strip.getMaxX(), y));
                type.draw(
                        g, tick.label(), strip.getMaxX() + 3, y + 0.33 * Page.TICK_LABEL_SIZE, Page.TICK_LABEL_SIZE, 0);
            }
        }
        Page.drawUpwards(g, type, scale.axis().label(), frame.getMaxX() + width() - 6, frame);
    }
}
