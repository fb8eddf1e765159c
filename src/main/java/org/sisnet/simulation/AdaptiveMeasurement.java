package org.sisnet.simulation;

import java.util.List;

/**
 * The quantities that are measured in an epidemic with adaptive rewiring.
 *
 * @param rho the prevalence, which is the fraction of nodes that are infected
 * @param kInfected the mean degree of the infected nodes; {@link Estimate#NONE} if there are none
 * @param z ⟨k(k − 1)⟩/⟨k⟩² over the degrees k of the susceptible nodes, which is 1 for a Poisson distribution;
 *     {@link Estimate#NONE} if those nodes have no edges
 */
public record AdaptiveMeasurement(Estimate rho, Estimate kInfected, Estimate z) {
    /** The estimates {@code rho}, {@code kInfected} and {@code z}, in that order. */
    public List<Estimate> estimates() {
        return List.of(rho, kInfected, z);
    }
}
