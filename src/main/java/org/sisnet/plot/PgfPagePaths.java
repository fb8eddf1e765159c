package org.sisnet.plot;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.sisnet.table.Look;
import org.sisnet.table.chart.ColourBar;
import org.sisnet.table.chart.HeatMap;

/**
 * Writes marks and coloured cells at their places on the page, with the lowest commands of the package PGF. TeX then
 * does no arithmetic on the data, and needs a small part of the memory and time that {@code \addplot} would take.
 * Lengths are in points of 1/72 inch, from the lower left corner of a panel's frame.
 */
final class PgfPagePaths {
    /** The commands that the paths use: move to a place, add a line or an arc to it, add a rectangle, and paint the path. */
    static final String MACROS = """
            \\def\\sisnetmove#1#2{\\csname pgfsys@moveto\\endcsname{#1bp}{#2bp}}%
            \\def\\sisnetline#1#2{\\csname pgfsys@lineto\\endcsname{#1bp}{#2bp}}%
            \\def\\sisnetarc#1#2#3#4#5#6{\\csname pgfsys@curveto\\endcsname{#1bp}{#2bp}{#3bp}{#4bp}{#5bp}{#6bp}}%
            \\def\\sisnetcell#1#2#3#4{\\csname pgfsys@rect\\endcsname{#1bp}{#2bp}{#3bp}{#4bp}}%
            \\def\\sisnetpaint#1{\\csname pgfsys@#1\\endcsname}%
            \\def\\sisnetcolour#1{\\definecolor{sisnet}{HTML}{#1}\\pgfsetcolor{sisnet}}%
            """;

    private final StringBuilder tex;
    private final PgfLimits limits;
    private final double width;
    private final double height;

    /** Appends to {@code tex}, for frames of the given size, and counts what it writes against the limits. */
    PgfPagePaths(StringBuilder tex, PgfLimits limits, double width, double height) {
        this.tex = tex;
        this.limits = limits;
        this.width = width;
        this.height = height;
    }

    /** Writes the part of a heat map that lies within the frame. */
    void heatMap(DataArea area, ColourBar bar) {
        Map<Integer, List<Rectangle2D>> byColour = new TreeMap<>();
        for (HeatMap.Cell cell : area.panel().heat().cells()) {
            var box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(
                    width * within(area.x(), cell.left()),
                    height * within(area.y(), cell.bottom()),
                    width * within(area.x(), cell.right()),
                    height * within(area.y(), cell.top()));
            if (!box.isEmpty()) {
                limits.countCell();
                byColour.computeIfAbsent(bar.rgb(cell.value()), rgb -> new ArrayList<>())
                        .add(box);
            }
        }
        cells(byColour);
    }

    private static double within(Scale scale, double edge) {
        double place = scale.place(edge);
        return place > 0 ? Math.min(1, place) : 0;
    }

    /** Fills rectangles with the colours that they are listed under. Their outlines are drawn too, so no seams show. */
    void cells(Map<Integer, List<Rectangle2D>> byColour) {
        tex.append("\\begin{pgfscope}\\pgfsetlinewidth{0.2bp}\n");
        byColour.forEach((rgb, boxes) -> {
            tex.append(String.format(Locale.ROOT, "\\sisnetcolour{%06X}\n", rgb));
            boxes.forEach(box -> command("cell", box.getX(), box.getY(), box.getWidth(), box.getHeight()));
            paint("fillstroke");
        });
        tex.append("\\end{pgfscope}\n");
    }

    /** Writes a panel's marks. Error bars run along the x axis if {@code horizontalErrors}. */
    void marks(List<PgfMark> marks, boolean horizontalErrors) {
        Thinning thinning = new Thinning(width, height);
        for (PgfMark mark : marks) {
            limits.countSeries();
            Look look = mark.look();
            switch (look.mark()) {
                case LINE -> path(PgfStyle.line(look, mark.size()), thinning.line(mark.points()), "stroke");
                case BAND -> path("color=" + PgfStyle.colour(look), thinning.line(mark.points()), "fill");
                case ARROW ->
                    tex.append("\\draw[" + PgfStyle.arrow(look, mark.size()) + "] "
                            + place(mark.points().get(0)) + " -- "
                            + place(mark.points().get(1)) + ";\n");
                case POINTS -> {
                    List<PlacedPoint> points = thinning.markers(mark.points());
                    limits.countMarkers(points.size());
                    errorBars(mark, points, horizontalErrors);
                    markers(mark, points);
                }
            }
        }
    }

    private void path(String style, List<PlacedPoint> corners, String painting) {
        limits.countCorners(corners.size());
        beginClipped(style);
        for (int i = 0; i < corners.size(); i++) {
            command(
                    i == 0 ? "move" : "line",
                    width * corners.get(i).x(),
                    height * corners.get(i).y());
        }
        paint(painting);
        tex.append("\\end{scope}\n");
    }

    private void errorBars(PgfMark mark, List<PlacedPoint> points, boolean horizontal) {
        List<PlacedPoint> barred =
                points.stream().filter(point -> point.high() > point.low()).toList();
        if (barred.isEmpty()) {
            return;
        }
        beginClipped("line width=0.6bp, color=" + PgfStyle.colour(mark.look()));
        for (PlacedPoint point : barred) {
            double at = horizontal ? height * point.y() : width * point.x();
            double low = (horizontal ? width : height) * point.low();
            double high = (horizontal ? width : height) * point.high();
            segment(at, low, at, high, horizontal);
            if (!mark.isCrowded()) {
                double half = DataArea.CAP_LENGTH / 2;
                limits.countCorners(4);
                segment(at - half, low, at + half, low, horizontal);
                segment(at - half, high, at + half, high, horizontal);
            }
        }
        paint("stroke");
        tex.append("\\end{scope}\n");
    }

    /** Adds a straight line to the path, with x and y exchanged if {@code transposed}. */
    private void segment(double x0, double y0, double x1, double y1, boolean transposed) {
        command("move", transposed ? y0 : x0, transposed ? x0 : y0);
        command("line", transposed ? y1 : x1, transposed ? x1 : y1);
    }

    private void markers(PgfMark mark, List<PlacedPoint> points) {
        Look look = mark.look();
        List<Point2D> corners = DrawingStyle.corners(look, mark.size());
        tex.append("\\begin{scope}[line width=0.6bp, draw=" + PgfStyle.colour(look) + ", fill="
                + PgfStyle.markerFill(look) + "]\n");
        for (PlacedPoint point : points) {
            if (corners.isEmpty()) {
                circle(width * point.x(), height * point.y(), mark.size());
            }
            for (int i = 0; i < corners.size(); i++) {
                // The corners are given for a page whose y runs downwards, and TeX's runs upwards.
                command(
                        i == 0 ? "move" : "line",
                        width * point.x() + corners.get(i).getX(),
                        height * point.y() - corners.get(i).getY());
            }
            paint("closepath");
            // Each marker is painted by itself, so that an open one covers the outlines of those beneath it.
            paint("fillstroke");
        }
        tex.append("\\end{scope}\n");
    }

    /** Two Bézier arcs follow a circle to 2% of its radius, and take half the memory of the usual four. */
    private void circle(double x, double y, double radius) {
        double bulge = 4 * radius / 3;
        command("move", x - radius, y);
        command("arc", x - radius, y + bulge, x + radius, y + bulge, x + radius, y);
        command("arc", x + radius, y - bulge, x - radius, y - bulge, x - radius, y);
    }

    private void beginClipped(String style) {
        tex.append("\\begin{scope}[" + style + "]\\clip (0,0) rectangle " + place(new PlacedPoint(1, 1)) + ";\n");
    }

    private String place(PlacedPoint point) {
        return "(" + PgfStyle.length(width * point.x()) + "," + PgfStyle.length(height * point.y()) + ")";
    }

    /** The percent sign ends the line without a space, which TeX would keep in its memory. */
    private void command(String name, double... lengths) {
        tex.append("\\sisnet").append(name);
        for (double length : lengths) {
            tex.append(String.format(Locale.ROOT, "{%.2f}", length));
        }
        tex.append("%\n");
    }

    private void paint(String operation) {
        tex.append("\\sisnetpaint{").append(operation).append("}%\n");
    }
}
