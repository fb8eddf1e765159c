package org.sisnet.table;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells, from the rows of a curve of stationary states, where it jumps. A step is the interval between two neighbouring
 * rows, and its rise is the largest change of a fraction of nodes in it.
 */
public final class Jumps {
    /** A jump is this many times as steep as the steps on both sides. */
    private static final double STEEPER = 6;

    /** A step that is only this many times as steep may hide one. */
    private static final double SUSPICIOUSLY_STEEPER = 1.2;

    /** A jump rises by more than this share of the whole curve's rise. */
    private static final double LEAST_RISE = 0.02;

    /** A smaller rise may be the solver's error. */
    private static final double ROUNDING = 1e-7;

    private Jumps() {}

    /** The columns of a table that hold a fraction of all nodes. */
    public static List<String> fractions(Table table) {
        return table.names().stream()
                .filter(name -> name.equals(Quantity.RHO.column())
                        || StateColumns.parse(name)
                                .filter(parts -> parts.fraction() == Quantity.RHO)
                                .isPresent())
                .toList();
    }

    /** The places of the rows after which a curve jumps. The rows are in ascending order of the column x. */
    public static int[] certain(Rows curve, String x, boolean log, List<String> columns) {
        return steep(curve, x, log, columns, STEEPER);
    }

    /** The same for the steps in which more rows might show a jump. */
    public static int[] suspected(Rows curve, String x, boolean log, List<String> columns) {
        return steep(curve, x, log, columns, SUSPICIOUSLY_STEEPER);
    }

    private static int[] steep(Rows curve, String x, boolean log, List<String> columns, double factor) {
        List<Rows.Row> rows = curve.list();
        int steps = rows.size() - 1;
        double[] rises = IntStream.range(0, steps)
                .mapToDouble(i -> rise(rows.get(i), rows.get(i + 1), columns))
                .toArray();
        double[] slopes = IntStream.range(0, steps)
                .mapToDouble(i -> {
                    double from = rows.get(i).number(x);
                    double to = rows.get(i + 1).number(x);
                    return rises[i] / (log ? StrictMath.log(to / from) : to - from);
                })
                .toArray();
        double whole = rows.stream()
                .mapToDouble(row -> rise(rows.getFirst(), row, columns))
                .max()
                .orElse(0);
        // Two rows alone say nothing, so their step is suspected and never certain.
        return IntStream.range(0, steps)
                .filter(i -> rises[i] > Math.max(ROUNDING, LEAST_RISE * whole) && (steps > 1 || factor < STEEPER))
                .filter(i -> IntStream.of(i - 1, i + 1)
                        .filter(other -> other >= 0 && other < steps)
                        .allMatch(other -> slopes[i] > factor * slopes[other]))
                .toArray();
    }

    /** The largest difference between two rows in some columns. An empty cell counts as no difference. */
    public static double rise(Rows.Row a, Rows.Row b, List<String> columns) {
        return columns.stream()
                .mapToDouble(column -> Math.abs(a.number(column) - b.number(column)))
                .filter(difference -> !Double.isNaN(difference))
                .max()
                .orElse(0);
    }
}
