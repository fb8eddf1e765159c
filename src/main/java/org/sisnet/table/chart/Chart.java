package org.sisnet.table.chart;

import java.util.List;

/**
 * A whole figure: its panels, which are laid out in rows from left to right, and its title and size.
 *
 * @param columns how many panels stand in a row
 */
public record Chart(List<Panel> panels, int columns, Layout layout) {
    /** The most panels that are made from a table. More would be too small to read. */
    public static final int MAX_PANELS = 9;

    public Chart(List<Panel> panels, int columns) {
        this(panels, columns, Layout.DEFAULT);
    }

    /** A chart with two panels in a row, or with three if there are more than four. */
    public static Chart grid(List<Panel> panels) {
        return new Chart(panels, panels.size() > 4 ? 3 : 2);
    }
}
