package org.sisnet.study.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sisnet.study.request.Option;

/**
 * Chooses the finer grid on which a theory is solved for a plot. The cost of a job is estimated from its memory and not
 * from a clock, so that one command always draws the same picture.
 */
final class FineGrid {
    /**
     * The options along which a grid may be refined. They do not change the network, so the curve is smooth and needs
     * no new graph.
     */
    static final List<Option> AXES =
            List.of(Option.LAMBDA, Option.ABOVE, Option.T, Option.OMEGA, Option.MU, Option.RHO0);

    private static final int MOST_VALUES = 121;

    /** The limit on the summed cost of one theory's added jobs. */
    private static final double BUDGET_BYTES = 64e6;

    /** Every job is counted as costing at least this, which limits the number of jobs. */
    private static final double LEAST_BYTES = 32e3;

    private FineGrid() {}

    /**
     * Returns the given values and more between them, written as a user would write a grid. It is empty if the budget
     * would not double their number.
     *
     * @param jobs the number of the theory's jobs on the given grid
     * @param bytes the cost of the largest job
     */
    static Optional<String> of(Option axis, double[] given, boolean log, int jobs, long bytes) {
        double[] drawn = Arrays.stream(given)
                .filter(value -> Double.isFinite(value) && (!log || value > 0))
                .sorted()
                .toArray();
        double repeats = BUDGET_BYTES / (jobs * Math.max((double) bytes, LEAST_BYTES));
        // More times cost nothing, because one trajectory serves them all.
        int count =
                axis == Option.T && repeats >= 1 ? MOST_VALUES : (int) Math.min(MOST_VALUES, repeats * given.length);
        if (drawn.length < 2 || count <= given.length) {
            return Optional.empty();
        }
        return Optional.of((log ? "log:" : "lin:") + drawn[0] + ":" + drawn[drawn.length - 1] + ":" + count + ","
                + Arrays.stream(drawn).mapToObj(String::valueOf).collect(Collectors.joining(",")));
    }
}
