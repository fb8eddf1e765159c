package org.sisnet.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;

/**
 * Joins neighbouring sizes of a simulated distribution for a plot. A rare size is seen once or not at all, so the rows of
 * a tail lie on a floor at one over the number of runs. A bin shows the mean probability of its sizes, including those
 * that no run had, and can be set beside a theory's curve.
 */
final class SizeBins {
    private static final String SIZE = Quantity.SIZE.column();
    private static final String CHANCE = Quantity.PROBABILITY.column();
    private static final String ERROR = Quantity.PROBABILITY.errorColumn();

    /** A bin grows until its relative error is below this, or its end is {@link #WIDEST} times its start. */
    private static final double PRECISION = 0.15;

    private static final double WIDEST = 1.3;

    /** An error this near its value is that of a single run, whose bar reaches 0. */
    private static final double SINGLE = 0.9;

    private SizeBins() {}

    /** The binned rows, if they are a distribution in ascending order of size. Any other rows are returned as they are. */
    static Rows of(Rows rows, String x, String y) {
        if (!x.equals(SIZE) || !y.equals(CHANCE) || rows.list().stream().anyMatch(row -> !(row.number(ERROR) >= 0))) {
            return rows;
        }
        List<Rows.Row> bins = new ArrayList<>();
        double end = 0;
        for (int next = 0; next < rows.list().size(); ) {
            double start = Math.max(end + 1, Math.ceil(rows.list().get(next).number(SIZE) / Math.sqrt(WIDEST)));
            end = Math.floor(start * WIDEST);
            double sum = 0;
            double variance = 0;
            while (next < rows.list().size() && rows.list().get(next).number(SIZE) <= end) {
                Rows.Row row = rows.list().get(next++);
                sum += row.number(CHANCE);
                variance += row.number(ERROR) * row.number(ERROR);
                if (Math.sqrt(variance) <= PRECISION * sum
                        || next == rows.list().size()) {
                    end = row.number(SIZE);
                }
            }
            double error = Math.sqrt(variance) > SINGLE * sum ? sum : Math.sqrt(variance);
            double width = end - start + 1;
            bins.add(Map.of(SIZE, (start + end) / 2, CHANCE, sum / width, ERROR, error / width)::get);
        }
        return new Rows(bins);
    }
}
