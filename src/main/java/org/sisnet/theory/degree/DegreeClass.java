package org.sisnet.theory.degree;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of one degree. A value that does not apply is NaN.
 *
 * @param k the degree
 * @param rho ρ_k, the probability of being infected
 * @param theta θ_k, the probability that a neighbour of a susceptible node is infected; NaN if there is no such pair
 * @param phi φ_k, the probability that a neighbour of an infected node is infected; NaN if there is no such pair
 * @param zeta ζ_k = ∂ρ_k/∂λ in a stationary state; NaN along a trajectory
 * @param susceptible for l = 0..k, the fraction s_kl of these nodes that are susceptible and have l infected
 *     neighbours. It is empty unless {@link Detail#byState} asked for it
 * @param infected the same fraction i_kl for infected nodes
 */
public record DegreeClass(
        int k, double rho, double theta, double phi, double zeta, double[] susceptible, double[] infected) {

    /** Copies its arrays. */
    public DegreeClass {
        susceptible = susceptible.clone();
        infected = infected.clone();
    }

    /** A new copy of s_kl, by l. */
    @Override
    public double[] susceptible() {
        return susceptible.clone();
    }

    /** A new copy of i_kl, by l. */
    @Override
    public double[] infected() {
        return infected.clone();
    }

    /** Compares by value, arrays included. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DegreeClass that
                && k == that.k
                && Double.compare(rho, that.rho) == 0
                && Double.compare(theta, that.theta) == 0
                && Double.compare(phi, that.phi) == 0
                && Double.compare(zeta, that.zeta) == 0
                && Arrays.equals(susceptible, that.susceptible)
                && Arrays.equals(infected, that.infected);
    }

    /** A hash of the values, arrays included. */
    @Override
    public int hashCode() {
        return Objects.hash(k, rho, theta, phi, zeta, Arrays.hashCode(susceptible), Arrays.hashCode(infected));
    }

    /** The values, arrays included. */
    @Override
    public String toString() {
        return "DegreeClass[k=" + k + ", rho=" + rho + ", theta=" + theta + ", phi=" + phi + ", zeta=" + zeta
                + ", susceptible=" + Arrays.toString(susceptible) + ", infected=" + Arrays.toString(infected) + "]";
    }
}
