package org.sisnet.table.chart;

import java.util.Arrays;
import org.sisnet.table.Look;
import org.sisnet.table.Rows;
import org.sisnet.table.Symbol;

/**
 * One curve or set of points. A line breaks at a NaN.
 *
 * @param label its entry in the legend; an empty one has none
 * @param low the lower end of each error bar or of a band, or NaN
 */
public record Series(Symbol label, Look look, double[] x, double[] y, double[] low, double[] high) {
    /** A series without points, which only adds an entry to the legend. */
    public static Series legendEntry(Symbol label, Look look) {
        double[] none = {};
        return new Series(label, look, none, none, none, none);
    }

    /**
     * Column y against column x. If the rows have a standard error for y, the error bars reach one error to either
     * side.
     */
    public static Series of(Rows rows, String x, String y, Symbol label, Look look) {
        double[] values = rows.numbers(y);
        double[] errors = rows.numbers(y + "_se");
        double[] low = new double[values.length];
        double[] high = new double[values.length];
        Arrays.setAll(low, i -> values[i] - errors[i]);
        Arrays.setAll(high, i -> values[i] + errors[i]);
        return new Series(label, look, rows.numbers(x), values, low, high);
    }
}
