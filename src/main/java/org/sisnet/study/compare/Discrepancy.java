package org.sisnet.study.compare;

import static org.sisnet.table.Quantity.FALSE_EPIDEMICS;
import static org.sisnet.table.Quantity.LARGEST_ERROR;
import static org.sisnet.table.Quantity.MEDIAN_ERROR;
import static org.sisnet.table.Quantity.METHOD;
import static org.sisnet.table.Quantity.POINTS;
import static org.sisnet.table.Quantity.RANK;
import static org.sisnet.table.Quantity.RMS_DIFFERENCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sisnet.table.Column;
import org.sisnet.table.Glossary;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * A summary of how far one method lies from the reference. Errors are relative and unsigned, and are NaN if no row
 * counts.
 *
 * @param points the number of rows that count, which are those where the reference is above 0 and both values are
 *     trusted
 * @param leftOut the number of other rows that have both values
 * @param withErrors how many of the rows that count have a standard error
 * @param withinNoise in how many of those the difference is at most two standard errors
 */
record Discrepancy(
        String method,
        int points,
        int leftOut,
        double medianError,
        double largestError,
        double rmsDifference,
        double largestDifference,
        int withErrors,
        int withinNoise) {
    /** NaN sorts last. */
    private static final Comparator<Discrepancy> BEST_FIRST =
            Comparator.comparingDouble(Discrepancy::medianError).thenComparingDouble(Discrepancy::largestError);

    /** Compares two columns of a table, over the rows that are trusted. */
    static Discrepancy of(Table table, String method, String reference, IntPredicate trusted) {
        int[] both = IntStream.range(0, table.size())
                .filter(row -> !Double.isNaN(table.number(row, method) - table.number(row, reference)))
                .toArray();
        int[] rows = Arrays.stream(both)
                .filter(row -> table.number(row, reference) > 0 && trusted.test(row))
                .toArray();
        int count = rows.length;
        if (count == 0) {
            return new Discrepancy(method, 0, both.length, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0, 0);
        }
        boolean noisy = table.has(method + Quantity.ERROR_SUFFIX) || table.has(reference + Quantity.ERROR_SUFFIX);
        double[] errors = new double[count];
        double squares = 0;
        double largest = 0;
        int withErrors = 0;
        int withinNoise = 0;
        for (int i = 0; i < count; i++) {
            int row = rows[i];
            double difference = Math.abs(table.number(row, method) - table.number(row, reference));
            errors[i] = difference / table.number(row, reference);
            squares += difference * difference;
            largest = Math.max(largest, difference);
            double se = StrictMath.hypot(standardError(table, row, method), standardError(table, row, reference));
            if (noisy && Double.isFinite(se)) {
                withErrors++;
                withinNoise += difference <= 2 * se ? 1 : 0;
            }
        }
        Arrays.sort(errors);
        return new Discrepancy(
                method,
                count,
                both.length - count,
                (errors[(count - 1) / 2] + errors[count / 2]) / 2,
                errors[count - 1],
                Math.sqrt(squares / count),
                largest,
                withErrors,
                withinNoise);
    }

    static double standardError(Table table, int row, String source) {
        String column = source + Quantity.ERROR_SUFFIX;
        return table.has(column) ? table.number(row, column) : 0;
    }

    /**
     * A row for each method, best first. Equal methods share a rank, and one without points has none.
     *
     * @param falseEpidemics the number of {@link FalseEpidemics} of each method that a simulation can judge
     */
    static Table ranking(List<Discrepancy> methods, Map<String, Integer> falseEpidemics, Glossary glossary) {
        List<Column> columns = new ArrayList<>(List.of(METHOD.key()));
        columns.addAll(Quantity.results(RANK, POINTS, MEDIAN_ERROR, LARGEST_ERROR, RMS_DIFFERENCE, FALSE_EPIDEMICS));
        Table table = new Table(columns, glossary);
        for (Discrepancy one : methods.stream().sorted(BEST_FIRST).toList()) {
            long better = methods.stream()
                    .filter(other -> BEST_FIRST.compare(other, one) < 0)
                    .count();
            table.row()
                    .with(METHOD, one.method)
                    .with(RANK, one.points == 0 ? null : Long.valueOf(better + 1))
                    .with(POINTS, one.points)
                    .with(MEDIAN_ERROR, one.medianError)
                    .with(LARGEST_ERROR, one.largestError)
                    .with(RMS_DIFFERENCE, one.rmsDifference)
                    .with(FALSE_EPIDEMICS, falseEpidemics.get(one.method))
                    .add();
        }
        return table;
    }

    /** Describes the discrepancy in a sentence. */
    String note(String reference, String quantity) {
        String pair = method + " against " + reference + ": ";
        if (points == 0) {
            return pair + (leftOut == 0 ? "no row has both" : "no row counts");
        }
        return pair
                + String.format(
                        Locale.ROOT,
                        "%s differs by %.2g rms and %.2g at most; median relative error %.2f%%, largest relative"
                                + " error %.2f%%",
                        quantity,
                        rmsDifference,
                        largestDifference,
                        100 * medianError,
                        100 * largestError)
                + (withErrors == 0
                        ? ""
                        : "; within 2 standard errors in " + withinNoise + " of " + withErrors + " rows");
    }
}
