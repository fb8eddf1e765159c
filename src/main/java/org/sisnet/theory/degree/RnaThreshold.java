package org.sisnet.theory.degree;

/**
 * The threshold of the rewired network approach (St-Onge et al. 2018).
 *
 * @param lambda λ_c, the root of Eq. 21
 * @param kappaTilde the least degree at which a node keeps the infection alive among its own neighbours, at λ_c (Eq.
 *     11). It is near the largest degree k_max if the hubs start the epidemic, and far above it if the network does so
 *     as a whole. It is infinite if the rewiring rate is, and NaN if λ_c is infinite
 * @param upperBound the rate at which a node of degree k_max keeps the infection alive in that way (Eq. 17). The
 *     threshold cannot be higher
 */
public record RnaThreshold(double lambda, double kappaTilde, double upperBound) implements Threshold {}
