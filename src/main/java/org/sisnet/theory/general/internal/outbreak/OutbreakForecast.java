package org.sisnet.theory.general.internal.outbreak;

import java.util.List;
import java.util.Locale;

/**
 * What a theory says of outbreaks from one node.
 *
 * @param whole the outbreaks from a random node
 * @param byNode the outbreaks from each node of a graph; empty for a theory that sees only the degrees
 * @param notes what the reader must be told
 */
public record OutbreakForecast(
        EarlyGrowth growth, OutbreakChances whole, List<OutbreakChances> byNode, List<String> notes) {
    /** The note on a forecast that has a final size, but no chance of a large outbreak. */
    public static final String ONLY_FINAL_SIZE =
            "timing matters in this model, it has several susceptible states, or a rate depends on the degree, so a"
                    + " theory gives no p_large above the threshold, and no small_size; --method sim does";

    /** The note on values that have lost digits, if their relative error is above 10⁻⁷. */
    public static List<String> onAccuracy(double error) {
        return error > 1e-7
                ? List.of(String.format(
                        Locale.ROOT, "this near the threshold, rounding limits the relative accuracy to %.0e", error))
                : List.of();
    }
}
