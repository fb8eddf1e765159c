package org.sisnet.plot;

import java.util.List;
import java.util.stream.Collectors;
import org.sisnet.table.Look.Mark;
import org.sisnet.table.chart.Panel;

/**
 * Writes a panel's marks as {@code \addplot} commands in the data's own coordinates, which an author can read and
 * edit. This suits only small figures of ordinary numbers; {@link PgfPagePaths} writes the others.
 */
record PgfDataPlots(PgfAxis x, PgfAxis y) {
    /** The most points of curves that a figure writes in this way. Each takes about 260 words of TeX's memory. */
    private static final int MAX_POINTS = 6_000;

    // The other parts of a figure, each as the number of points of a curve that take as much memory.
    private static final double POINTS_PER_MARKER = 7;
    private static final double POINTS_PER_PLOT = 20;
    private static final double POINTS_PER_NAME = 20;
    private static final double POINTS_PER_CELL = 0.25;

    /**
     * pgfplots finds the lower end of an error bar by a subtraction with five digits. On a logarithmic axis it would
     * misplace an end that is below this fraction of the value.
     */
    private static final double LOWEST_BAR_END = 0.01;

    /** Whether a figure with these panels and marks is small enough. */
    static boolean isSmall(List<Panel> panels, List<List<PgfMark>> marks) {
        double points = 0;
        for (Panel panel : panels) {
            points += POINTS_PER_CELL * panel.heat().cells().size()
                    + POINTS_PER_NAME
                            * (panel.legend().size() + panel.y().categories().size());
        }
        for (PgfMark mark : marks.stream().flatMap(List::stream).toList()) {
            points += POINTS_PER_PLOT
                    + mark.points().size() * (mark.look().mark() == Mark.POINTS ? POINTS_PER_MARKER : 1);
        }
        return points <= MAX_POINTS;
    }

    /** Whether TeX's arithmetic is fine enough to put these marks in their places. */
    boolean canPlace(List<PgfMark> marks) {
        PgfAxis errors = errorAxis();
        return x.usesDataCoordinates()
                && y.usesDataCoordinates()
                && (!errors.scale().axis().log()
                        || marks.stream()
                                .flatMap(mark -> mark.points().stream())
                                .allMatch(point -> errors.coordinate(point.low())
                                        >= LOWEST_BAR_END * errors.coordinate(value(point))));
    }

    String write(List<PgfMark> marks) {
        return marks.stream().map(this::plot).collect(Collectors.joining());
    }

    private String plot(PgfMark mark) {
        String style = switch (mark.look().mark()) {
            case BAND -> "draw=none, fill=" + PgfStyle.colour(mark.look());
            case LINE -> PgfStyle.line(mark.look(), mark.size());
            case ARROW -> PgfStyle.arrow(mark.look(), mark.size());
            case POINTS -> PgfStyle.marker(mark.look(), mark.size()) + ", " + errorBarStyle(mark);
        };
        boolean markers = mark.look().mark() == Mark.POINTS;
        return mark.points().stream()
                .map(point -> "(" + x.at(point.x()) + "," + y.at(point.y()) + ")" + (markers ? errorBar(point) : ""))
                .collect(Collectors.joining("\n", "\\addplot[" + style + "] coordinates {\n", "\n};\n"));
    }

    private String errorBarStyle(PgfMark mark) {
        String axis = y.scale().listsNames() ? "x" : "y";
        return "error bars/.cd, " + axis + " dir=both, " + axis
                + " explicit, error bar style={line width=0.6bp}, error mark options={rotate=90, mark size="
                + (mark.isCrowded() ? "0" : DataArea.CAP_LENGTH / 2) + "bp, line width=0.6bp}";
    }

    private String errorBar(PlacedPoint point) {
        PgfAxis axis = errorAxis();
        double middle = axis.coordinate(value(point));
        double above = axis.coordinate(point.high()) - middle;
        double below = middle - axis.coordinate(point.low());
        return above > 0 || below > 0 ? " += " + offset(above) + " -= " + offset(below) : "";
    }

    private String offset(double size) {
        return y.scale().listsNames() ? "(" + PgfAxis.number(size) + ",0)" : "(0," + PgfAxis.number(size) + ")";
    }

    private PgfAxis errorAxis() {
        return y.scale().listsNames() ? x : y;
    }

    private double value(PlacedPoint point) {
        return y.scale().listsNames() ? point.x() : point.y();
    }
}
