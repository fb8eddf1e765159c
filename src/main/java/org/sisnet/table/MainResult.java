package org.sisnet.table;

import java.util.List;

/**
 * A result that a table can be about. A plot draws it, and {@code --wide} spreads it over columns, unless the user
 * names another.
 *
 * @param columns the result's column, followed by any that a plot draws together with it
 */
public record MainResult(Use use, List<String> columns) {
    /** Where a result is the default. Plots and {@code --wide} differ in a few, and released defaults must stay. */
    public enum Use {
        BOTH,
        PLOT,
        WIDE_TABLE
    }

    /** In order of preference: a table is about the first of these that it holds. */
    private static final List<MainResult> ALL = List.of(
            of(Use.BOTH, "median_error"),
            of(Use.BOTH, "i_kl"),
            of(Use.BOTH, "rho_node"),
            of(Use.WIDE_TABLE, "eigenvector"),
            of(Use.WIDE_TABLE, "lambda_activation"),
            of(Use.BOTH, "rho_k"),
            of(Use.BOTH, "p_k"),
            of(Use.BOTH, "omega_opt"),
            of(Use.BOTH, "delta_local"),
            of(Use.PLOT, "delta_min", "delta_max", "delta_hmf"),
            of(Use.BOTH, "probability"),
            of(Use.BOTH, "size"),
            of(Use.BOTH, "p_large", "final_size"),
            of(Use.BOTH, "r0", "r0_star"),
            of(Use.BOTH, "lambda_c"),
            of(Use.BOTH, "rho"),
            of(Use.BOTH, "peak_given"),
            of(Use.BOTH, "peak"),
            of(Use.PLOT, "k_infected"),
            of(Use.BOTH, "lifetime"),
            of(Use.PLOT, "log10_lifetime"),
            of(Use.BOTH, "time"),
            of(Use.PLOT, "z"),
            of(Use.PLOT, "kmax"));

    private static MainResult of(Use use, String... columns) {
        return new MainResult(use, List.of(columns));
    }

    /** The results that serve a given use, in order of preference. */
    public static List<MainResult> candidates(Use use) {
        return ALL.stream()
                .filter(result -> result.use == use || result.use == Use.BOTH)
                .toList();
    }

    public String column() {
        return columns.get(0);
    }
}
