package org.sisnet.theory.adaptive;

/**
 * The five averages over the network through which the {@link MasterEquations} feel each other. They are called fields.
 *
 * @param rho the prevalence ρ
 * @param omegaSOverRho Ω^S/ρ, which stays finite as the epidemic dies out
 * @param omegaI Ω^I
 * @param gain ωg, the rate at which a susceptible node gains links
 * @param growth the rate of change of ln ρ
 * @param sums the sums that the fields were computed from
 */
record MasterFields(double rho, double omegaSOverRho, double omegaI, double gain, double growth, MasterSums sums) {
    static MasterFields of(double[] y, double lambda, double omega, int cap) {
        double rho = StrictMath.exp(y[y.length - 2]);
        MasterSums sums = MasterSums.of(y, cap, 1, rho);
        return new MasterFields(
                rho,
                lambda * mean(sums.ssi(), sums.ss(), cap / rho),
                lambda * mean(sums.lSquared(), sums.si(), cap),
                omega * mean(rho * sums.si(), sums.belowCap(), cap),
                lambda * sums.si() / sums.infected() - 1,
                sums);
    }

    /**
     * A mean number of infected neighbours, as a ratio of two sums. The bounds matter only where the sums are so small
     * that rounding dominates them.
     */
    private static double mean(double above, double below, double bound) {
        return below > 0 ? Math.max(0, Math.min(above / below, bound)) : 0;
    }

    /** The change in such a mean, to first order in the changes of its sums. */
    static double meanChange(double above, double below, double bound, double aboveChange, double belowChange) {
        double mean = above / below;
        return below > 0 && mean >= 0 && mean <= bound ? (aboveChange - mean * belowChange) / below : 0;
    }
}
