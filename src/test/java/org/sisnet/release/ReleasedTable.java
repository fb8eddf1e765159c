package org.sisnet.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sisnet.cli.Cli;

/**
 * A CSV table that a release printed. A later table may have more columns, and rows of more methods.
 *
 * @param source the command or the file that the table comes from, which a failure names
 */
record ReleasedTable(String source, String csv) {
    /**
     * A simulated value may move by this many standard errors of the difference. Several hundred values are compared,
     * so a smaller number would often fail by chance.
     */
    private static final double SIGMAS = 4.5;

    /** A standard error is itself an estimate, and may grow or shrink by this factor. */
    private static final double ERROR_RATIO = 3;

    /**
     * Near extinction, the sampler may run up to 256 copies, each for the duration that release 1.0.0 gave to one run.
     * A standard error may then shrink by this further factor.
     */
    private static final double GAIN_OF_COPIES = Math.sqrt(256);

    /**
     * The edges of a band are quantiles, and have no column of errors. For normal data, the standard error of a quartile
     * is this many times that of the mean. The stored bands lie between the quartiles.
     */
    private static final double QUANTILE_TO_MEAN = 1.36;

    private static final String NUMBER = "-?\\d[\\d.]*([eE][-+]?\\d+)?";

    static ReleasedTable read(Path file) throws IOException {
        return new ReleasedTable(file.toString(), Files.readString(file));
    }

    /** Asserts that the present table has every released value, including the simulated ones. */
    void assertSameIn(String present, Tolerance tolerance) {
        compare(present, tolerance, false);
    }

    /** Asserts the same, but lets simulated values come from other random draws. */
    void assertWithinErrorsIn(String present, Tolerance tolerance) {
        compare(present, tolerance, true);
    }

    private void compare(String present, Tolerance tolerance, boolean redrawn) {
        List<String> columns = header(csv);
        assertThat(header(present)).as(source).containsSubsequence(columns);
        Map<String, Map<String, String>> released = rowsByKey(csv);
        Map<String, Map<String, String>> rows = rowsByKey(present);
        List<String> methods =
                released.values().stream().map(ReleasedTable::method).toList();
        rows.values().removeIf(row -> !methods.contains(method(row)));
        assertThat(rows.keySet()).as(source).containsExactlyElementsOf(released.keySet());
        released.forEach((key, old) -> {
            for (String column : columns) {
                compareCell(source + ": " + key + ", " + column, column, old, rows.get(key), tolerance, redrawn);
            }
        });
    }

    private static void compareCell(
            String where,
            String column,
            Map<String, String> old,
            Map<String, String> now,
            Tolerance tolerance,
            boolean redrawn) {
        if (redrawn && column.equals("settled")) {
            assertThat(now.get(column)).as(where).isIn("true", "false", old.get(column));
        } else if (!old.get(column).matches(NUMBER) || !now.get(column).matches(NUMBER)) {
            assertThat(now.get(column)).as(where).isEqualTo(old.get(column));
        } else if (redrawn && column.endsWith("_se")) {
            double error = number(old, column);
            double gain = isNearExtinction(old, now) ? GAIN_OF_COPIES : 1;
            assertThat(number(now, column)).as(where).isBetween(error / ERROR_RATIO / gain, error * ERROR_RATIO);
        } else {
            double value = number(old, column);
            double noise = redrawn ? Math.hypot(standardError(old, column), standardError(now, column)) : 0;
            assertThat(number(now, column))
                    .as(where)
                    .isCloseTo(value, within(tolerance.around(value, method(old), column) + SIGMAS * noise));
        }
    }

    /**
     * Tells whether a row of the stationary sampler, which is one with a value of {@code chi}, is a threshold or is not
     * endemic. Release 1.0.0 had no column {@code endemic}, so for its rows the present table decides.
     */
    private static boolean isNearExtinction(Map<String, String> old, Map<String, String> now) {
        String endemic = old.getOrDefault("endemic", now.getOrDefault("endemic", ""));
        return old.getOrDefault("chi", "").matches(NUMBER) && (old.containsKey("lambda_c") || endemic.equals("false"));
    }

    /** Returns the standard error of a cell, which is zero for a value that is not simulated. */
    private static double standardError(Map<String, String> row, String column) {
        if (column.endsWith("_error") && row.containsKey("sim_se")) {
            return (1 + number(row, column)) * number(row, "sim_se") / number(row, "sim");
        }
        if (column.equals("rho_low") || column.equals("rho_high")) {
            return QUANTILE_TO_MEAN * standardError(row, "rho");
        }
        return row.getOrDefault(column + "_se", "").matches(NUMBER) ? number(row, column + "_se") : 0;
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static List<String> header(String csv) {
        return List.of(csv.lines().findFirst().orElse("").split(",", -1));
    }

    private static String method(Map<String, String> row) {
        return row.getOrDefault("method", "");
    }

    /** A row's key is its method and its place among that method's rows. Its parameters are compared as cells. */
    private static Map<String, Map<String, String>> rowsByKey(String csv) {
        Map<String, Integer> counts = new HashMap<>();
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        for (Map<String, String> row : Cli.parse(csv)) {
            rows.put(method(row) + " row " + counts.merge(method(row), 1, Integer::sum), row);
        }
        return rows;
    }
}
