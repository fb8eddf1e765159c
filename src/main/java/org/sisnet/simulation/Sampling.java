package org.sisnet.simulation;

import java.util.List;

/**
 * The result of one quasi-stationary run.
 *
 * @param measurement the averages over time
 * @param chi the susceptibility χ = (⟨n²⟩ − ⟨n⟩²)/⟨n⟩, where n is the number of infected nodes (St-Onge et al. 2018,
 *     Eq. 24)
 * @param burnIn the time before the first sample
 * @param duration the time over which samples were taken
 * @param extinctions how many times one epidemic dies out during that duration, on average
 * @param settled false if the values or their errors cannot be trusted
 * @param notes warnings for the user, each with what to change
 */
public record Sampling(
        Measurement measurement,
        Estimate chi,
        double burnIn,
        double duration,
        long extinctions,
        boolean settled,
        List<String> notes) {
    /** Copies the notes. */
    public Sampling {
        notes = List.copyOf(notes);
    }
}
