package org.sisnet.plot;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.sisnet.table.Look;

/** A look as options of TikZ, the drawing language that pgfplots is built on. */
final class PgfStyle {
    /** TikZ's names for the shapes of {@link DrawingStyle#marker}, in the same order. */
    private static final List<String> MARKERS =
            List.of("*", "square*", "triangle*", "diamond*", "triangle*", "pentagon*");

    /** The factor on each shape's size that makes it look as large as the circle. */
    private static final double[] RADII = {1, 0.88, 1.35, 1.35, 1.35, 1.15};

    private static final int UPSIDE_DOWN_TRIANGLE = 4;

    private PgfStyle() {}

    /** The picture that stands for a look in a legend. */
    static String sample(Look look) {
        String path = switch (look.mark()) {
            case BAND -> "\\fill[color=" + colour(look) + "] (0,-3bp) rectangle (18bp,3bp);";
            case LINE, ARROW -> "\\draw[" + line(look, DataArea.LINE_WIDTH) + "] (0,0) -- (18bp,0);";
            case POINTS ->
                "\\path (-4bp,0) (4bp,0); \\draw[" + marker(look, DataArea.MARKER_RADIUS)
                        + "] plot coordinates {(0,0)};";
        };
        return "\\tikz[baseline=-0.6ex]{" + path + "}";
    }

    static String line(Look look, double width) {
        float[] dashes = DrawingStyle.stroke(look, 1).getDashArray();
        StringJoiner pattern = new StringJoiner(" ", ", dash pattern=", "").setEmptyValue("");
        for (int i = 0; dashes != null && i < dashes.length; i++) {
            pattern.add((i % 2 == 0 ? "on " : "off ") + dashes[i] + "bp");
        }
        return "color=" + colour(look) + ", line join=round, line width=" + (float) width + "bp" + pattern;
    }

    static String arrow(Look look, double width) {
        return line(look, width) + ", solid, -latex";
    }

    static String marker(Look look, double radius) {
        int shape = look.pattern() % MARKERS.size();
        return "color=" + colour(look) + ", only marks, line width=0.6bp, mark=" + MARKERS.get(shape) + ", mark size="
                + PgfAxis.number(RADII[shape] * radius) + "bp, mark options={fill=" + markerFill(look)
                + (shape == UPSIDE_DOWN_TRIANGLE ? ", rotate=180}" : "}");
    }

    static String markerFill(Look look) {
        return look.open() ? "white" : colour(look);
    }

    static String colour(Look look) {
        Color colour = DrawingStyle.colour(look);
        return "{rgb,255:red," + colour.getRed() + ";green," + colour.getGreen() + ";blue," + colour.getBlue() + "}";
    }

    /** A length in points of 1/72 inch, which TeX calls {@code bp}. */
    static String length(double points) {
        return String.format(Locale.ROOT, "%.2fbp", points);
    }
}
