package org.sisnet.study.request;

import org.hipparchus.special.Gamma;
import org.sisnet.network.DegreeDistribution;

/**
 * Finds the natural largest degree of a network: the least degree above which fewer than one of its nodes is expected.
 */
final class Cutoffs {
    private Cutoffs() {}

    static double poisson(double mean, double nodes) {
        if (mean > DegreeDistribution.MAX_DEGREE) {
            return mean;
        }
        int low = -1;
        int high = DegreeDistribution.MAX_DEGREE + 1;
        while (high - low > 1) {
            int k = (low + high) / 2;
            // P(K > k) is the regularised lower incomplete gamma function, which keeps its digits in the tail.
            if (nodes * Gamma.regularizedGammaP(k + 1.0, mean) < 1) {
                high = k;
            } else {
                low = k;
            }
        }
        return high;
    }

    /** Solves N · P(K > k) < 1 for k, where P(K > k) = (mean / (1 + mean))^(k + 1). */
    static double exponential(double mean, double nodes) {
        return Math.floor(StrictMath.log(nodes) / StrictMath.log1p(1 / mean));
    }
}
