package org.sisnet.plot;

import java.util.List;
import java.util.Optional;
import org.sisnet.table.Rows;

/**
 * Solves a table's theories again on a fine grid. A table of simulations has few rows, and without this the theories
 * beside them would be drawn as a few straight pieces.
 */
@FunctionalInterface
public interface FineCurves {
    /** Gives no rows, so that the table is drawn as it stands. */
    FineCurves NONE = (key, log) -> new Rows(List.of());

    /**
     * The theories' rows on a fine grid of one parameter, which is spaced logarithmically if {@code log}. The column
     * {@code method} names each row's theory. A theory that could not be solved has no rows.
     */
    Rows along(String key, boolean log);

    /** The column of the parameter that branches were followed in, if the table is about branches. */
    default Optional<String> varied() {
        return Optional.empty();
    }

    /**
     * Rows that show what happens between the table's own, along one parameter. Along the varied one they trace every branch.
     * Along another they close in on a jump, or on the end of a curve of bifurcations.
     */
    default Rows details(String key, boolean log) {
        return new Rows(List.of());
    }
}
