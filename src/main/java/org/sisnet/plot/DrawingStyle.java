package org.sisnet.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import org.sisnet.table.Look;

/** Turns a {@link Look} into Java's strokes, marker shapes and colours. Lengths are in points. */
final class DrawingStyle {
    static final BasicStroke THIN = new BasicStroke(0.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);

    /** The lengths of the dashes and gaps of each line pattern of {@link Look}. The first pattern is solid. */
    private static final float[][] DASHES = {
        null,
        {4, 2.2f},
        {1.1f, 1.5f},
        {5, 1.6f, 1.1f, 1.6f},
        {8, 2},
        {5, 1.4f, 1.1f, 1.4f, 1.1f, 1.4f},
        {2.4f, 2.4f},
        {8, 1.8f, 3, 1.8f}
    };

    private DrawingStyle() {}

    static Color colour(Look look) {
        Color colour = new Color(look.rgb());
        // A band gets a pale tint of its colour. It is not transparent, because some journals refuse transparency.
        return look.mark() != Look.Mark.BAND
                ? colour
                : new Color(191 + colour.getRed() / 4, 191 + colour.getGreen() / 4, 191 + colour.getBlue() / 4);
    }

    static BasicStroke stroke(Look look, float width) {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[look.pattern() % DASHES.length], 0);
    }

    /** The outline of a look's marker, around the origin. */
    static Shape marker(Look look, double radius) {
        List<Point2D> corners = corners(look, radius);
        return corners.isEmpty() ? new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius) : polygon(corners);
    }

    /** The corners of a marker: none for the circle, and then those of a square, two triangles, a diamond or a pentagon. */
    static List<Point2D> corners(Look look, double radius) {
        return switch (look.pattern() % 6) {
            case 0 -> List.of();
            case 1 -> regular(4, Math.PI / 4, 1.25 * radius);
            case 2 -> regular(3, -Math.PI / 2, 1.35 * radius);
            case 3 -> regular(4, 0, 1.25 * radius);
            case 4 -> regular(3, Math.PI / 2, 1.35 * radius);
            default -> regular(5, -Math.PI / 2, 1.15 * radius);
        };
    }

    /** A triangle around the origin that points along the x axis. */
    static Shape arrowhead() {
        return polygon(regular(3, 0, 3.6));
    }

    /** The corners of a regular polygon, of which the first lies at the given angle. */
    private static List<Point2D> regular(int count, double angle, double radius) {
        return IntStream.range(0, count)
                .mapToDouble(i -> angle + 2 * Math.PI * i / count)
                .<Point2D>mapToObj(turn -> new Point2D.Double(radius * Math.cos(turn), radius * Math.sin(turn)))
                .toList();
    }

    private static Shape polygon(List<Point2D> corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners.get(0).getX(), corners.get(0).getY());
        corners.stream().skip(1).forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
        path.closePath();
        return path;
    }
}
