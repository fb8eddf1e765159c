package org.sisnet.theory.degree;

import java.util.List;
import org.sisnet.theory.SteadyState;

/**
 * The state that an epidemic settles in.
 *
 * @param lambda the infection rate
 * @param rho the prevalence ⟨ρ_k⟩
 * @param edgePrevalence Θ = ⟨kρ_k⟩/⟨k⟩, the fraction of edge ends that belong to infected nodes; NaN in a network with
 *     no edges
 * @param classes the values of the degrees that were asked for
 * @param error an estimate of the relative error. It is above 1e-8 only very near a threshold, where rounding allows no
 *     better
 */
public record StationaryState(double lambda, double rho, double edgePrevalence, List<DegreeClass> classes, double error)
        implements SteadyState {
    /** Copies its list. */
    public StationaryState {
        classes = List.copyOf(classes);
    }
}
