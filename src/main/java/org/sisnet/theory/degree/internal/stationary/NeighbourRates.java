package org.sisnet.theory.degree.internal.stationary;

import org.hipparchus.analysis.differentiation.Gradient;

/**
 * The rates through which the rest of the network acts on a node. Each carries its derivatives with respect to the
 * unknowns of the {@link Closure}.
 *
 * <p>Ω^S and Ω^I are the mean rates at which a susceptible neighbour of a susceptible node and of an infected node is
 * infected. Rewiring replaces a neighbour at the rate ω, and the new one is infected with the probability Θ.
 *
 * @param logAS log a_S, where a_S = Ω^S + ωΘ is the rate at which a susceptible node's neighbour turns infected
 * @param aI a_I = Ω^I + ωΘ, the same for an infected node
 * @param d d = 1 + ω(1 − Θ), the rate at which a neighbour turns susceptible
 * @param lambda the infection rate
 */
record NeighbourRates(Gradient logAS, Gradient aI, Gradient d, Gradient lambda) {}
