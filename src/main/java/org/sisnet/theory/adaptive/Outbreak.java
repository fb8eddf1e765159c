package org.sisnet.theory.adaptive;

/**
 * The start of an epidemic in the pair model (Juher et al. 2013, Sec. 3).
 *
 * @param r0 the basic reproduction number λ(q̄ − 1)/(1 + ω), where q̄ is the mean degree of a neighbour
 * @param r0Star the number of new cases for each recovery, λ[SI]/[I], once the mean numbers of susceptible and infected
 *     neighbours of a case have settled. It is above 1 exactly when r0 is
 * @param infectedDegree the mean degree of infected nodes by then
 * @param scenario what becomes of the first cases
 */
public record Outbreak(double r0, double r0Star, double infectedDegree, Scenario scenario) {
    /** What becomes of the first cases. */
    public enum Scenario {
        /** They multiply. */
        OUTBREAK,
        /** They die out while still in contact with susceptible nodes. */
        TRANSMISSION_DOMINATED,
        /** They lose all their edges to rewiring before they recover. */
        REWIRING_DOMINATED
    }
}
