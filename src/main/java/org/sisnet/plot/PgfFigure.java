package org.sisnet.plot;

import static org.sisnet.plot.PgfStyle.length;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sisnet.table.Symbol;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.ColourBar;
import org.sisnet.table.chart.Layout.LegendPlace;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/**
 * Writes a chart as pgfplots source, which compiles alone and also by {@code \input} in a paper. This class writes the
 * layout, axes and legends, and {@link PgfDataPlots} or {@link PgfPagePaths} writes the data. Lengths are in points of
 * 1/72 inch.
 */
final class PgfFigure {
    private static final double PANEL_WIDTH = 245;
    private static final double FRAME_HEIGHT = 150;
    private static final double SMALLEST_FRAME = 20;
    private static final double LABEL_WIDTH = 22;
    private static final double BOTTOM_MARGIN = 34;
    private static final double RIGHT_MARGIN = 12;
    private static final double LINE_HEIGHT = 12;
    private static final double LEGEND_SAMPLE_WIDTH = 28;
    private static final double BAR_GAP = 6;
    private static final double BAR_WIDTH = 8;
    private static final int BAR_STEPS = 64;

    /**
     * Starts a document if the file is compiled alone. It can tell, because LaTeX sets the macro {@code \@nodocument}
     * to {@code \relax} once a document has begun.
     */
    private static final String OPENING = """
            % Written by sisnet. Compile this file alone, or \\input it in a figure of a paper that loads pgfplots.
            \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
              \\def\\sisnetbegin{\\noindent}\\def\\sisnetend{}%
            \\else
              \\documentclass{article}
              \\usepackage{pgfplots}
              \\def\\sisnetbegin{\\setbox0=\\hbox\\bgroup}
              \\def\\sisnetend{\\egroup\\hoffset=-1in\\voffset=-1in
                \\ifdefined\\pagewidth\\let\\pdfpagewidth\\pagewidth\\let\\pdfpageheight\\pageheight\\fi
                \\pdfpagewidth=\\wd0\\pdfpageheight=\\dimexpr\\ht0+\\dp0+4pt\\relax\\shipout\\vbox{\\kern2pt\\box0}\\end{document}}
              \\begin{document}
            \\fi
            \\sisnetbegin
            """;

    private static final String STYLE = """
            \\centering\\footnotesize
            \\pgfplotsset{compat=1.12, sisnet/.style={scale only axis, anchor=south west, axis on top, scaled ticks=false,
              clip mode=individual, axis line style={line width=0.6bp}, tick style={black, line width=0.6bp},
              major tick length=3.6bp, minor tick length=1.8bp, label style={font=\\small}}}%
            """;

    private final Chart chart;
    private final StringBuilder tex = new StringBuilder(OPENING);
    private final PgfLimits limits = new PgfLimits();
    private final List<DataArea> areas;
    private final List<Panel.Entry> sharedLegend;
    private final int columns;
    private final double width;
    private final double left;
    private final double frameWidth;
    private final double frameHeight;

    private PgfFigure(Chart chart) {
        this.chart = chart;
        List<Panel> panels = chart.panels();
        areas = panels.stream().map(DataArea::of).toList();
        List<Panel.Entry> all = panels.stream()
                .flatMap(panel -> panel.legend().stream())
                .distinct()
                .toList();
        boolean common = panels.stream().anyMatch(panel -> panel.legend().containsAll(all));
        sharedLegend = common && chart.layout().legend() == LegendPlace.TOP ? all : List.of();
        columns = Math.min(chart.columns(), panels.size());
        width = Double.isNaN(chart.layout().width())
                ? PANEL_WIDTH * columns
                : chart.layout().width();
        left = LABEL_WIDTH
                + areas.stream()
                        .mapToDouble(area -> PgfAxis.tickWidth(area.y()))
                        .max()
                        .orElse(0);
        double right = panels.stream().mapToDouble(PgfFigure::right).max().orElse(RIGHT_MARGIN);
        frameWidth = Math.max(SMALLEST_FRAME, width / columns - left - right);
        int rows = (panels.size() + columns - 1) / columns;
        double above = panels.stream()
                .mapToDouble(panel -> textHeight(panel.title(), ownLegend(panel), width / columns))
                .max()
                .orElse(0);
        double room = chart.layout().height() - textHeight(chart.layout().title(), sharedLegend, width);
        frameHeight = Double.isNaN(room)
                ? FRAME_HEIGHT * width / (PANEL_WIDTH * columns)
                : Math.max(SMALLEST_FRAME, room / rows - above - BOTTOM_MARGIN);
    }

    static String source(Chart chart) {
        return new PgfFigure(chart).write();
    }

    private static double right(Panel panel) {
        ColourBar bar = panel.bar();
        return bar == null ? RIGHT_MARGIN : BAR_GAP + BAR_WIDTH + PgfAxis.tickWidth(scale(bar)) + LABEL_WIDTH;
    }

    private static Scale scale(ColourBar bar) {
        Axis axis = bar.axis();
        return new Scale(axis, Scale.position(axis, axis.min()), Scale.position(axis, axis.max()));
    }

    /** An estimate of the height of a title and a legend, when they are broken into lines of the given width. */
    private static double textHeight(Symbol title, List<Panel.Entry> legend, double room) {
        double length = legend.stream()
                .mapToDouble(entry -> LEGEND_SAMPLE_WIDTH + PgfAxis.width(entry.label()))
                .sum();
        return LINE_HEIGHT * (Math.ceil(PgfAxis.width(title) / room) + Math.ceil(length / room));
    }

    private List<Panel.Entry> ownLegend(Panel panel) {
        return sharedLegend.isEmpty() && chart.layout().legend() == LegendPlace.TOP ? panel.legend() : List.of();
    }

    private String write() {
        tex.append("\\begin{minipage}{" + length(width) + "}\n" + STYLE + PgfPagePaths.MACROS);
        List<List<PgfMark>> marks = areas.stream().map(PgfMark::of).toList();
        boolean small = PgfDataPlots.isSmall(chart.panels(), marks);
        heading(chart.layout().title(), sharedLegend);
        for (int i = 0; i < marks.size(); i++) {
            Panel panel = chart.panels().get(i);
            // A row is an hbox, because makebox would first read the source of its panels into TeX's memory.
            tex.append(i % columns == 0 ? "\\leavevmode\\hbox to\\linewidth{%\n" : "");
            tex.append("\\begin{minipage}[b]{" + length(width / columns) + "}\\centering\n");
            heading(panel.title(), ownLegend(panel));
            panel(areas.get(i), marks.get(i), small);
            tex.append("\\end{minipage}" + ((i + 1) % columns == 0 || i + 1 == marks.size() ? "\\hss}\\par\n" : "%\n"));
        }
        limits.check();
        return tex.append("\\end{minipage}%\n\\sisnetend\n").toString();
    }

    /**
     * Writes a title and a legend. The legend is a paragraph, so that TeX breaks it into rows to suit the paper's font.
     */
    private void heading(Symbol title, List<Panel.Entry> legend) {
        if (!title.isEmpty()) {
            tex.append("{\\small " + PgfLimits.label(title) + "\\par}\n");
        }
        if (!legend.isEmpty()) {
            tex.append(entries(legend, "\\hskip8bp\n") + "\\par\n");
        }
    }

    private String entries(List<Panel.Entry> legend, String separator) {
        limits.countNames(legend.size());
        return legend.stream()
                .map(entry -> "\\mbox{" + PgfStyle.sample(entry.look()) + "~" + PgfLimits.label(entry.label()) + "}")
                .collect(Collectors.joining(separator));
    }

    /** Writes a panel. If the figure is small, the marks are written in the data's own coordinates where TeX allows. */
    private void panel(DataArea area, List<PgfMark> marks, boolean small) {
        Panel panel = area.panel();
        PgfAxis x = new PgfAxis(area.x(), frameWidth);
        PgfAxis y = new PgfAxis(area.y(), frameHeight);
        limits.countNames(panel.y().categories().size());
        tex.append("\\begin{tikzpicture}\n\\useasboundingbox (" + length(-left) + "," + length(4 - BOTTOM_MARGIN)
                + ") rectangle (" + length(width / columns - left - 0.1) + "," + length(frameHeight + 3) + ");\n");
        var paths = new PgfPagePaths(tex, limits, frameWidth, frameHeight);
        ColourBar bar = panel.bar();
        if (bar != null) {
            paths.heatMap(area, bar);
            colourBar(bar, paths);
        }
        var plots = new PgfDataPlots(x, y);
        boolean asData = small && plots.canPlace(marks);
        if (!asData) {
            paths.marks(marks, area.y().listsNames());
        }
        tex.append("\\begin{axis}[sisnet, width=" + length(frameWidth) + ", height=" + length(frameHeight) + ",\n"
                + x.options("x") + y.options("y") + "]\n");
        // pgfplots may discard the ranges of axes that hold no plot, so each gets an invisible one.
        tex.append("\\addplot[draw=none] coordinates {(" + x.at(0) + "," + y.at(0) + ")};\n");
        tex.append((asData ? plots.write(marks) : "") + "\\end{axis}\n");
        if (chart.layout().legend() == LegendPlace.INSIDE && !panel.legend().isEmpty()) {
            legendInside(area);
        }
        tex.append("\\end{tikzpicture}\n");
    }

    private void colourBar(ColourBar bar, PgfPagePaths paths) {
        double from = frameWidth + BAR_GAP;
        double step = frameHeight / BAR_STEPS;
        Map<Integer, List<Rectangle2D>> steps = new LinkedHashMap<>();
        for (int i = 0; i < BAR_STEPS; i++) {
            steps.put(
                    ColourBar.rgbAt((i + 0.5) / BAR_STEPS),
                    List.of(new Rectangle2D.Double(from, i * step, BAR_WIDTH, step)));
        }
        paths.cells(steps);
        PgfAxis axis = new PgfAxis(scale(bar), frameHeight);
        tex.append("\\begin{axis}[sisnet, at={(" + length(from) + ",0bp)}, width=" + length(BAR_WIDTH) + ", height="
                + length(frameHeight) + ",\n  xmin=0, xmax=1, xtick=\\empty, ytick pos=right, yticklabel pos=right,\n"
                + axis.options("y") + "]\n\\addplot[draw=none] coordinates {(0," + axis.at(0) + ")};\n\\end{axis}\n");
    }

    /** Writes the legend in the quarter of the frame that holds the fewest points. */
    private void legendInside(DataArea area) {
        Panel panel = area.panel();
        int[] points = new int[4];
        for (Series series : panel.series()) {
            for (PlacedPoint point : PlacedPoint.of(series, area.x(), area.y())) {
                if (point.isInFrame()) {
                    points[(point.x() < 0.5 ? 1 : 0) + (point.y() < 0.5 ? 2 : 0)]++;
                }
            }
        }
        int corner = 0;
        for (int other = 1; other < points.length; other++) {
            corner = points[other] < points[corner] ? other : corner;
        }
        boolean west = corner % 2 == 1;
        boolean south = corner >= 2;
        tex.append("\\node[fill=white, inner sep=2bp, outer sep=5bp, anchor=" + (south ? "south" : "north")
                + (west ? " west" : " east")
                + "] at (" + length(west ? 0 : frameWidth) + "," + length(south ? 0 : frameHeight)
                + ") {\\begin{tabular}{@{}l@{}}\n" + entries(panel.legend(), "\\\\\n") + "\\end{tabular}};\n");
    }
}
