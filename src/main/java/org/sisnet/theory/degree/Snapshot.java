package org.sisnet.theory.degree;

import java.util.List;
import org.sisnet.theory.EpidemicState;

/**
 * An epidemic at one time.
 *
 * @param time the time since the start
 * @param rho the prevalence ⟨ρ_k⟩
 * @param edgePrevalence Θ = ⟨kρ_k⟩/⟨k⟩, the fraction of edge ends that belong to infected nodes; NaN in a network with
 *     no edges
 * @param classes the values of the degrees that were asked for
 */
public record Snapshot(double time, double rho, double edgePrevalence, List<DegreeClass> classes)
        implements EpidemicState {
    /** Copies its list. */
    public Snapshot {
        classes = List.copyOf(classes);
    }
}
