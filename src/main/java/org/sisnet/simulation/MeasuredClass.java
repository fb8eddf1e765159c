package org.sisnet.simulation;

import java.util.List;
import org.sisnet.simulation.internal.sampling.DegreeCensus.ClassAverages;

/**
 * What a simulation measures for the nodes of one degree. Every estimate is {@link Estimate#NONE} if the graph has no
 * node of that degree.
 *
 * @param k the degree
 * @param rho ρ_k, the fraction of these nodes that are infected
 * @param theta θ_k, the infected fraction of the neighbours of the susceptible ones
 * @param phi φ_k, the infected fraction of the neighbours of the infected ones
 * @param susceptible s_kl for l = 0..k, the fraction of these nodes that are susceptible and have l infected
 *     neighbours; empty unless asked for
 * @param infected i_kl for l = 0..k, the fraction that are infected and have l infected neighbours; empty unless asked
 *     for
 */
public record MeasuredClass(
        int k, Estimate rho, Estimate theta, Estimate phi, List<Estimate> susceptible, List<Estimate> infected) {
    /** Copies the lists. */
    public MeasuredClass {
        susceptible = List.copyOf(susceptible);
        infected = List.copyOf(infected);
    }

    static List<MeasuredClass> from(List<ClassAverages> classes) {
        return classes.stream()
                .map(one -> new MeasuredClass(
                        one.k(),
                        Estimate.from(one.rho()),
                        Estimate.from(one.theta()),
                        Estimate.from(one.phi()),
                        Estimate.from(one.susceptible()),
                        Estimate.from(one.infected())))
                .toList();
    }
}
