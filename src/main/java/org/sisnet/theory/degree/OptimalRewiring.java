package org.sisnet.theory.degree;

import org.sisnet.theory.degree.internal.ThresholdPeak;

/**
 * The rewiring rate at which a theory's threshold is highest (St-Onge et al. 2018, Sec. IV E).
 *
 * @param omega that rate. It is 0 if rewiring only lowers the threshold, and infinite if rewiring only raises it
 * @param lambda the threshold at that rate
 * @param error a bound on the relative error of omega. At this relative distance on either side, the threshold is lower
 *     by more than rounding can explain
 */
public record OptimalRewiring(double omega, double lambda, double error) {
    /**
     * Finds the best rate. It scans ω from 1e-8 to 1e9, refines every local maximum, and compares the highest with ω =
     * 0 and ω = ∞.
     */
    public static OptimalRewiring of(DegreeTheory theory) {
        ThresholdPeak peak = ThresholdPeak.of(theory.core, theory.network);
        return new OptimalRewiring(peak.omega(), peak.lambda(), peak.error());
    }
}
