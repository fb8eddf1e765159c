package org.sisnet.simulation;

import java.util.List;

/**
 * The simulated values of the quantities that the theories predict.
 *
 * @param rho the prevalence ρ, which is the fraction of nodes that are infected
 * @param edgePrevalence Θ, the fraction of edge ends that belong to infected nodes
 * @param classes the values for each degree that was asked for
 */
public record Measurement(Estimate rho, Estimate edgePrevalence, List<MeasuredClass> classes) {
    /** Copies the classes. */
    public Measurement {
        classes = List.copyOf(classes);
    }
}
