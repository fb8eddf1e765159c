package org.sisnet.study.method.simulated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The order in which format 1, that of release 1.0.0, stored a simulation's estimates, which had no names. It describes
 * files that users hold, so it must never change.
 */
public final class FormatOneOrder {
    public static final FormatOneOrder THRESHOLD = repeating("lambda_c", "chi", "second_peak");
    public static final FormatOneOrder LIFESPAN_THRESHOLD = repeating("lambda_c", "lifetime", "coverage");
    public static final FormatOneOrder LIFESPAN = repeating(
            "extinct_time", "least_time", "censored_time", "coverage", "endemic_fraction", "censored_fraction");
    public static final FormatOneOrder HITTING_TIME = repeating("time", "censored_fraction");
    public static final FormatOneOrder ADAPTIVE_EVOLVE = repeating("rho", "k_infected", "z");
    public static final FormatOneOrder ADAPTIVE_STATIONARY =
            repeating("rho", "k_infected", "z", "unsettled", "extinct", "oscillating");

    /** Format 1 had no general models. */
    static final FormatOneOrder MODEL = repeating("");

    /** The names of one measurement, which repeat for each time or target. */
    private final List<String> period;

    private FormatOneOrder(List<String> period) {
        this.period = period;
    }

    private static FormatOneOrder repeating(String... names) {
        return new FormatOneOrder(List.of(names));
    }

    static FormatOneOrder evolve(SimulatedRows rows) {
        return measurement(List.of(), rows);
    }

    static FormatOneOrder stationary(SimulatedRows rows) {
        return measurement(List.of("unsettled", "chi"), rows);
    }

    private static FormatOneOrder measurement(List<String> before, SimulatedRows rows) {
        List<String> names = new ArrayList<>(before);
        names.addAll(List.of("rho", "edge_prevalence"));
        for (int k : rows.degrees()) {
            if (rows.states()) {
                Collections.nCopies(k + 1, List.of("s_kl", "i_kl")).forEach(names::addAll);
            } else {
                names.addAll(List.of("rho_k", "theta_k", "phi_k", "zeta_k"));
            }
        }
        return new FormatOneOrder(names);
    }

    String nameAt(int row) {
        return period.get(row % period.size());
    }
}
