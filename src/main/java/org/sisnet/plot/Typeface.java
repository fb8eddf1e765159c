package org.sisnet.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Path2D;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sisnet.table.Symbol;
import org.sisnet.table.Symbol.Level;

/**
 * Measures and draws the text of a {@link Symbol}. JFreeChart's own labels are not used, because they cannot put a
 * superscript above a subscript. Angle brackets and tildes are drawn as strokes, because common fonts lack the first
 * and misplace the second.
 */
final class Typeface {
    private static final FontRenderContext FRACTIONAL_METRICS = new FontRenderContext(null, true, true);
    private static final Pattern RUN = Pattern.compile("([A-Za-zα-ω]+)|[⟨⟩\u0303]|[^A-Za-zα-ω⟨⟩\u0303]+");
    private static final double SCRIPT_SCALE = 0.72;

    private final Font font = Stream.of("Liberation Serif", "Times New Roman", "Nimbus Roman", "DejaVu Serif")
            .filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
            .map(name -> new Font(name, Font.PLAIN, 1))
            .findFirst()
            .orElse(new Font(Font.SERIF, Font.PLAIN, 1));

    String family() {
        return font.getFamily(Locale.ROOT);
    }

    double width(Symbol symbol, double size) {
        return set(null, symbol, 0, 0, size);
    }

    /** Draws text with its baseline at y. It starts at x if the alignment is 0, and ends there if it is 1. */
    void draw(Graphics2D g, Symbol symbol, double x, double y, double size, double alignment) {
        g.setPaint(Color.BLACK);
        set(g, symbol, x - alignment * width(symbol, size), y, size);
    }

    /** Returns the width of a text, and draws it unless {@code g} is null. */
    private double set(@Nullable Graphics2D g, Symbol symbol, double left, double baseline, double size) {
        double[] nextX = {left, left, left};
        double end = left;
        for (Symbol.Span span : symbol.spans()) {
            boolean base = span.level() == Level.BASE;
            double y = baseline + (base ? 0 : span.level() == Level.SUBSCRIPT ? 0.24 : -0.4) * size;
            int level = base ? 0 : span.level() == Level.SUBSCRIPT ? 1 : 2;
            double x = base ? end : nextX[level] + 0.04 * size;
            for (Matcher run = RUN.matcher(span.text().replaceAll("[\\p{Cc}\\p{Cs}\uFFFE\uFFFF]", " ")); run.find(); ) {
                x += run(
                        g,
                        run.group(),
                        span.italic() && run.group(1) != null && !run.group().equals("ln"),
                        x,
                        y,
                        base ? size : SCRIPT_SCALE * size);
            }
            nextX = base ? new double[] {x, x, x} : nextX;
            nextX[level] = x;
            end = Math.max(end, x);
        }
        return end - left;
    }

    private double run(@Nullable Graphics2D g, String text, boolean italic, double x, double y, double size) {
        if (text.equals("\u0303")) {
            stroke(g, x, y, size, -0.42, -0.56, -0.36, -0.63, -0.29, -0.63, -0.17, -0.57, -0.1, -0.57, -0.04, -0.64);
            return 0;
        }
        if (text.equals("⟨") || text.equals("⟩")) {
            double tip = text.equals("⟨") ? 0.08 : 0.3;
            stroke(g, x, y, size, 0.38 - tip, -0.72, tip, -0.26, 0.38 - tip, 0.2);
            return 0.38 * size;
        }
        Font face = (font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SERIF, Font.PLAIN, 1))
                .deriveFont(italic ? Font.ITALIC : Font.PLAIN, (float) size);
        if (g != null && !text.isBlank()) {
            g.setFont(face);
            g.drawString(text, (float) x, (float) y);
        }
        return face.getStringBounds(text, FRACTIONAL_METRICS).getWidth();
    }

    private static void stroke(@Nullable Graphics2D g, double x, double y, double size, double... points) {
        if (g != null) {
            Path2D path = new Path2D.Double();
            path.moveTo(x + size * points[0], y + size * points[1]);
            for (int i = 2; i < points.length; i += 2) {
                path.lineTo(x + size * points[i], y + size * points[i + 1]);
            }
            g.setStroke(new BasicStroke((float) (0.05 * size), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(path);
        }
    }
}
