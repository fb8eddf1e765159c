package org.sisnet.study.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.study.request.Range;
import org.sisnet.table.Numbers;
import org.sisnet.table.Table;

/**
 * A stored check: the value that one cell of a command's table must have.
 *
 * @param where pairs {@code column=value}, separated by spaces, that pick one row
 * @param quantity the cell's column
 * @param source where the expected value comes from
 * @param allowance the difference that is allowed in addition to the statistical error
 * @param se the standard error of the expected value
 */
record Check(
        String command, String where, String quantity, String source, Object expected, double allowance, double se) {
    /** A simulated value may differ by this many standard errors. A correct one then fails once in 16,000 draws. */
    private static final int STANDARD_ERRORS = 4;

    private static final List<String> REQUIRED = List.of("command", "column", "expected", "source");

    /** The outcome of a check. The fault says why it failed, and is empty if it passed. */
    record Outcome(@Nullable Object actual, double tolerance, String fault) {}

    /** The checks of one file. */
    static List<Check> all(String file, Table table) {
        List<Check> checks = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            String place = file + ", check " + (row + 1) + ": ";
            for (String column : REQUIRED) {
                if (table.cell(row, column) == null) {
                    throw new InputException(place + "'" + column + "' is missing; a check needs " + REQUIRED);
                }
            }
            String where = Numbers.cell(table.cell(row, "where"));
            if (!where.matches("([^ =]+=[^ =]+ *)*")) {
                throw new InputException(place + "write 'where' as column=value pairs, not '" + where + "'");
            }
            double number = table.number(row, "expected");
            double size = Double.isFinite(number) ? Math.abs(number) : 0;
            checks.add(new Check(
                    Numbers.cell(table.cell(row, "command")),
                    where,
                    Numbers.cell(table.cell(row, "column")),
                    Numbers.cell(table.cell(row, "source")),
                    Double.isNaN(number) ? Numbers.cell(table.cell(row, "expected")) : (Object) number,
                    margin(table, row, "atol", place) + margin(table, row, "rtol", place) * size,
                    margin(table, row, "se", place)));
        }
        return checks;
    }

    private static double margin(Table table, int row, String column, String place) {
        Object cell = table.cell(row, column);
        return cell == null ? 0 : Range.NOT_NEGATIVE.parse(Numbers.cell(cell), place + column);
    }

    /** Compares the command's table with the expected value. */
    Outcome judge(Table table) {
        int[] rows = IntStream.range(0, table.size())
                .filter(row -> picks(table, row))
                .toArray();
        if (rows.length != 1) {
            return new Outcome(null, Double.NaN, rows.length + " rows match");
        }
        Object actual = table.cell(rows[0], quantity);
        String mismatch = quantity + " is " + (actual == null ? "missing" : Numbers.cell(actual)) + ", not "
                + Numbers.cell(expected);
        // A node's id is text, even where it looks like a number.
        if (actual instanceof String || !(expected instanceof Double target)) {
            return new Outcome(actual, Double.NaN, Numbers.cell(actual).equals(Numbers.cell(expected)) ? "" : mismatch);
        }
        double value = table.number(rows[0], quantity);
        double liveSe = table.number(rows[0], quantity + "_se");
        double tolerance = allowance + STANDARD_ERRORS * StrictMath.hypot(se, Double.isFinite(liveSe) ? liveSe : 0);
        boolean passes = value == target || Math.abs(value - target) <= tolerance;
        return new Outcome(actual, tolerance, passes ? "" : mismatch);
    }

    private boolean picks(Table table, int row) {
        for (String pair : where.split(" +", -1)) {
            int cut = pair.indexOf('=');
            if (cut >= 0 && !isSame(table.cell(row, pair.substring(0, cut)), pair.substring(cut + 1))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSame(@Nullable Object cell, String wanted) {
        try {
            return Numbers.cell(cell).equals(wanted)
                    || (cell instanceof Number number && number.doubleValue() == Double.parseDouble(wanted));
        } catch (NumberFormatException notANumber) {
            return false;
        }
    }
}
