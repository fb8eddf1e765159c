package org.sisnet.table.chart;

import org.sisnet.table.Symbol;

/**
 * The title, size and legend of a whole figure. The width and height are in points of 1/72 inch and include the labels.
 * If one is NaN, it is chosen to suit the number of panels.
 *
 * @param title stands above all panels; an empty one takes no room
 */
public record Layout(Symbol title, double width, double height, LegendPlace legend) {
    /** Where the legend stands. */
    public enum LegendPlace {
        TOP,
        INSIDE,
        NONE
    }

    public static final Layout DEFAULT = new Layout(Symbol.EMPTY, Double.NaN, Double.NaN, LegendPlace.TOP);
}
