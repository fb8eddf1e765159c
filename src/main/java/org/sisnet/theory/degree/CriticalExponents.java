package org.sisnet.theory.degree;

import org.sisnet.InputException;

/**
 * The critical exponents on a power law P(k) ∝ k^−γ with no largest degree (St-Onge et al. 2018, Sec. V). Just above
 * the threshold the prevalence grows as ρ ~ (λ − λ_c)^δ, and the probability that a neighbour of a susceptible node of
 * degree k is infected grows as θ_k ~ (λ − λ_c)^η. The paper bounds these exponents, and its bounds hold at any finite
 * rewiring rate. For γ ≥ 3 it has no upper bounds, so those are NaN.
 *
 * @param deltaMin the lower bound on δ (Eqs. 39 and 43)
 * @param deltaMax the upper bound on δ (Eq. 37)
 * @param etaKminMin the lower bound on η at the smallest degree (Eq. 45)
 * @param etaKminMax the upper bound on η at the smallest degree (Eq. 48)
 * @param etaKmax η at the largest degree (Eq. 47)
 * @param deltaHmf δ in heterogeneous mean-field theory (Eq. 28). It is infinite at γ = 3, where ρ vanishes faster than
 *     any power
 * @param etaHmf η in that theory (Eq. 29), which is also infinite at γ = 3
 */
public record CriticalExponents(
        double deltaMin,
        double deltaMax,
        double etaKminMin,
        double etaKminMax,
        double etaKmax,
        double deltaHmf,
        double etaHmf) {

    /** The exponents for P(k) ∝ k^−γ. The value of γ must be above 2. */
    public static CriticalExponents of(double gamma) {
        if (!(gamma > 2)) {
            throw new InputException("gamma must be above 2, where the mean degree is finite, not " + gamma);
        }
        if (gamma >= 3) {
            double annealed = Math.max(1, 1 / (gamma - 3));
            return new CriticalExponents(2, Double.NaN, 2 * gamma - 4, Double.NaN, 1, annealed, annealed);
        }
        double delta = 1 / (3 - gamma);
        double eta = (gamma - 2) / (3 - gamma);
        return new CriticalExponents(
                Math.min(2, delta), delta, Math.min(2 * gamma - 4, eta), eta, Math.min(1, eta), delta, eta);
    }
}
