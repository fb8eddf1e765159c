package org.sisnet.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sisnet.InputException;
import org.sisnet.table.Look;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Panel.Entry;

/** Lays out and draws a legend, either in rows above the axes or in one column inside them. Lengths are in points. */
record Legend(List<Entry> entries, Typeface type) {
    private static final double FONT_SIZE = 8.5;
    private static final double ROW_HEIGHT = 12;
    private static final double COLUMN_GAP = 8;
    private static final double INSET = 6;
    private static final double PADDING = 2;

    static Legend of(List<Panel> panels, Typeface type) {
        return new Legend(
                panels.stream()
                        .flatMap(panel -> panel.legend().stream())
                        .distinct()
                        .toList(),
                type);
    }

    double height(double width) {
        return ROW_HEIGHT * rows(width).size();
    }

    /** Shares the entries evenly among the fewest rows that fit into a width. */
    private List<List<Entry>> rows(double width) {
        for (int count = 1; count <= entries.size(); count++) {
            int length = (entries.size() + count - 1) / count;
            List<List<Entry>> rows = new ArrayList<>();
            for (int from = 0; from < entries.size(); from += length) {
                rows.add(entries.subList(from, Math.min(entries.size(), from + length)));
            }
            if (length == 1 || offsets(rows)[length] - COLUMN_GAP <= width) {
                return rows;
            }
        }
        return List.of();
    }

    /** Where each column starts, and where the last ends. */
    private double[] offsets(List<List<Entry>> rows) {
        double[] offsets = new double[rows.get(0).size() + 1];
        for (int column = 0; column + 1 < offsets.length; column++) {
            for (List<Entry> row : rows) {
                if (column < row.size()) {
                    Entry entry = row.get(column);
                    offsets[column + 1] = Math.max(
                            offsets[column + 1],
                            offsets[column]
                                    + sampleWidth(entry)
                                    + 3
                                    + type.width(entry.label(), FONT_SIZE)
                                    + COLUMN_GAP);
                }
            }
        }
        return offsets;
    }

    private double sampleWidth(Entry entry) {
        boolean allPoints = entries.stream().allMatch(other -> other.look().mark() == Look.Mark.POINTS);
        return allPoints || (entry.look().mark() == Look.Mark.POINTS && entries.size() < 4) ? 7 : 18;
    }

    /** Draws the legend centred on {@code middle}, or as nearly so as the space that starts at {@code left} allows. */
    void draw(Graphics2D g, double left, double width, double middle, double top) {
        List<List<Entry>> rows = rows(width);
        for (int row = 0; row < rows.size(); row++) {
            double[] offsets = offsets(rows);
            double used = offsets[offsets.length - 1] - COLUMN_GAP;
            double start = Math.max(left, Math.min(middle - used / 2, left + width - used));
            for (int column = 0; column < rows.get(row).size(); column++) {
                draw(g, rows.get(row).get(column), start + offsets[column], top + ROW_HEIGHT * (row + 0.45));
            }
        }
    }

    /** Draws the legend in one column, at the place in the frame where it covers the least data. */
    void drawInside(Graphics2D g, DataArea area, Rectangle2D frame) {
        if (entries.isEmpty()) {
            return;
        }
        double width = offsets(rows(0))[1] - COLUMN_GAP + 2 * PADDING;
        double height = height(0);
        double spareWidth = frame.getWidth() - 2 * INSET - width;
        double spareHeight = frame.getHeight() - 2 * INSET - height;
        if (spareWidth < 0 || spareHeight < 0) {
            throw new InputException("--legend inside: the legend is larger than the axes; use top, or a larger plot");
        }
        List<Rectangle2D> places = new ArrayList<>();
        for (double down : new double[] {0, 1, 0.5}) {
            for (double across : new double[] {1, 0, 0.5}) {
                places.add(new Rectangle2D.Double(
                        frame.getX() + INSET + across * spareWidth,
                        frame.getY() + INSET + down * spareHeight,
                        width,
                        height));
            }
        }
        Rectangle2D box = places.stream()
                .min(Comparator.comparingLong(place -> area.covered(place, frame)))
                .orElseThrow();
        g.setPaint(Color.WHITE);
        g.fill(box);
        draw(g, box.getX() + PADDING, 0, box.getX(), box.getY());
    }

    private void draw(Graphics2D g, Entry entry, double x, double y) {
        Look look = entry.look();
        double length = sampleWidth(entry);
        g.setPaint(DrawingStyle.colour(look));
        g.setStroke(
                look.mark() == Look.Mark.POINTS ? DrawingStyle.THIN : DrawingStyle.stroke(look, DataArea.LINE_WIDTH));
        switch (look.mark()) {
            case BAND -> g.fill(new Rectangle2D.Double(x, y - 3, length, 6));
            case POINTS -> {
                Shape marker = AffineTransform.getTranslateInstance(x + length / 2, y)
                        .createTransformedShape(DrawingStyle.marker(look, DataArea.MARKER_RADIUS));
                if (!look.open()) {
                    g.fill(marker);
                }
                g.draw(marker);
            }
            case LINE, ARROW -> g.draw(new Line2D.Double(x, y, x + length, y));
        }
        type.draw(g, entry.label(), x + length + 3, y + 0.3 * FONT_SIZE, FONT_SIZE, 0);
    }
}
