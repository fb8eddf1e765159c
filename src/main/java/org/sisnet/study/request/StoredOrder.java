package org.sisnet.study.request;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * The order in which options are written wherever the text is stored and compared later: in a sweep's plan, and in the
 * command of a Slurm folder. It does not follow the constants of {@link Option}, which are therefore free to move.
 */
public final class StoredOrder {
    /** The options of release 1.1.0, in the order that it wrote them. This list must never change. */
    private static final List<String> RELEASED = List.of("""
            method degrees graph columns input_format member weights ignore_ids largest_component side dimension k gamma
            mean z cutoff kmin nodes kmax distance simple degree_sampling immunise rank_by immunise_top seed runs burn_in
            duration algorithm infect survivors band source_degree endemic_coverage lifetime distance_scale
            distance_exponent stages model set start mu tolerance rho0 omega lambda above t by_degree by_state by_node
            against state summary data errors""".split("\\s+"));

    private static final Comparator<Option> ORDER =
            Comparator.comparingInt(StoredOrder::place).thenComparing(Option::column);

    private StoredOrder() {}

    /** Sorts options: those of release 1.1.0 come first, and later ones follow by name. */
    public static List<Option> of(Collection<Option> options) {
        return options.stream().sorted(ORDER).toList();
    }

    private static int place(Option option) {
        int place = RELEASED.indexOf(option.column());
        return place < 0 ? RELEASED.size() : place;
    }
}
