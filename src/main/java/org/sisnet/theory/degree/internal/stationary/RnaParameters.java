package org.sisnet.theory.degree.internal.stationary;

import org.hipparchus.analysis.differentiation.Gradient;

/**
 * The parameters α, β and κ of RNA's stationary state, Eq. 7 of St-Onge et al. (2018). In terms of the {@link
 * NeighbourRates}, the paper's 1 + ω + Ω^I is a_I + d, and its 1 + ω + Ω^S is a_S + d. With R = a_I + d + 1,
 *
 * <pre>
 * (7a)  α = (a_I + d) / a_I                  = 1 + d/a_I
 * (7b)  β = a_S R / (λ a_I)
 * (7c)  κ = ((λ + a_S + d)R − λ) / (λ a_I)   = 1 + β + g,   g = d(R + λ) / (λ a_I)</pre>
 *
 * <p>The record holds three parts of them. Each can be computed without a subtraction, and stays finite as a_S vanishes
 * at the threshold.
 *
 * @param alphaExcess α − 1
 * @param betaOverAS β/a_S
 * @param g κ − 1 − β
 */
record RnaParameters(Gradient alphaExcess, Gradient betaOverAS, Gradient g) {
    static RnaParameters of(NeighbourRates rates) {
        Gradient lambda = rates.lambda();
        Gradient aI = rates.aI();
        Gradient d = rates.d();
        Gradient r = aI.add(d).add(1);
        Gradient alphaExcess = d.divide(aI);
        Gradient betaOverAS = r.divide(lambda.multiply(aI));
        Gradient g = d.multiply(r.add(lambda)).divide(lambda.multiply(aI));
        return new RnaParameters(alphaExcess, betaOverAS, g);
    }
}
