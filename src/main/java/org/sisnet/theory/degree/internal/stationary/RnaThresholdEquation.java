package org.sisnet.theory.degree.internal.stationary;

import org.sisnet.numerics.Sum;
import org.sisnet.numerics.steady.Roots;
import org.sisnet.theory.internal.LinkedClasses;

/**
 * RNA's threshold, Eq. 21 of St-Onge et al. (2018), and the self-activation of hubs that bounds it. A node is
 * self-activating if it keeps the infection alive among its own neighbours, with no help from the rest of the network.
 */
public final class RnaThresholdEquation {
    /**
     * If the logarithm of the gap (see {@link #solve}) is below this, the term of k_max is computed from logarithms.
     */
    private static final double LEAST_LOG_GAP = -100;

    /** The logarithm of the term of k_max is capped at this value, where that term already outweighs all the others. */
    private static final double GREATEST_LOG_TERM = 300;

    private RnaThresholdEquation() {}

    /** κ̃, the least degree that is self-activating (Eq. 11). */
    public static double selfActivatingDegree(double lambda, double omega) {
        return lambda == 0 ? Double.POSITIVE_INFINITY : 1 + (1 + omega) / lambda * (2 + (2 + omega) / lambda);
    }

    /** The infection rate at which a degree becomes self-activating (Eq. 17). It is infinite for a degree up to 1. */
    public static double selfActivatingRate(double degree, double omega) {
        if (degree <= 1) {
            return Double.POSITIVE_INFINITY;
        }
        // The factor (1 + ω)² is taken out of the paper's square root, where it could overflow.
        return (1 + omega) * ((1 + Math.sqrt(degree + (degree - 1) / (1 + omega))) / (degree - 1));
    }

    /**
     * The threshold, for a network with a degree above 1. The sums in Eq. 21 have the factors f_k = 1/(κ̃ − k), and so
     * a pole where κ̃ = k_max. The root may lie within rounding of that pole. The unknown is therefore the logarithm of
     * the gap (κ̃ − k_max)/k_max.
     */
    static double solve(LinkedClasses classes, double omega) {
        int kmax = classes.kmax();
        double logGap = Roots.ofIncreasing(
                at -> -StrictMath.log(Double.MIN_NORMAL + rateAtGap(kmax, at, omega) * branching(classes, at, omega)),
                0,
                1,
                StationaryBranch.EPSILON);
        // At the root, both sides of Eq. 21 equal λ_c. The side that is less sensitive to the gap gives it more
        // accurately.
        double lambda = logGap < 0 ? rateAtGap(kmax, logGap, omega) : 1 / branching(classes, logGap, omega);
        return Math.min(lambda, selfActivatingRate(kmax, omega));
    }

    private static double rateAtGap(int kmax, double logGap, double omega) {
        return selfActivatingRate(kmax + kmax * StrictMath.exp(logGap), omega);
    }

    /**
     * One over the right side of Eq. 21. It is written as ⟨k(k − 1)f_k⟩/⟨k f_k⟩ + ω/(2 + ω), which needs no
     * subtraction.
     */
    private static double branching(LinkedClasses classes, double logGap, double omega) {
        int kmax = classes.kmax();
        int top = classes.size() - 1;
        double gap = kmax * StrictMath.exp(logGap);
        Sum stubs = new Sum();
        Sum pairs = new Sum();
        for (int c = 0; c <= top; c++) {
            int k = classes.degrees()[c];
            // Both P(k_max) and the gap may underflow, although their ratio does not.
            double term = c == top && (classes.isRare(c) || logGap < LEAST_LOG_GAP)
                    ? StrictMath.exp(Math.min(GREATEST_LOG_TERM, classes.logWeights()[c] - logGap))
                    : classes.weights()[c] * k / (gap + (kmax - k));
            stubs.add(term);
            pairs.add(term * (k - 1));
        }
        return pairs.value() / stubs.value() + omega / (2 + omega);
    }
}
