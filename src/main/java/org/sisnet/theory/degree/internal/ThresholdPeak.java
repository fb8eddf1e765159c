package org.sisnet.theory.degree.internal;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;
import org.sisnet.theory.internal.core.Network;

/**
 * Finds the rewiring rate ω at which a theory's threshold is highest (St-Onge et al. 2018, Sec. IV E).
 *
 * @param omega that rate. It is 0 if rewiring only lowers the threshold, and infinite if rewiring only raises it
 * @param lambda the threshold at that rate
 * @param error a bound on the relative error of omega. At this relative distance on either side, the threshold is lower
 *     by more than rounding can explain
 */
public record ThresholdPeak(double omega, double lambda, double error) {
    // The scan for maxima starts at this ω, and multiplies it by the step so many times.
    private static final double LEAST_OMEGA = 1e-8;
    private static final double STEP = Math.sqrt(10);
    private static final int STEPS = 34;

    /** The relative tolerance of Brent's method in ω. */
    private static final double PEAK_TOLERANCE = 1e-12;

    /** The absolute tolerance of Brent's method, as a share of the ω at which it starts. */
    private static final double PEAK_WIDTH = 1e-14;

    /** The bound on the error starts here, and is doubled until it holds. */
    private static final double LEAST_ERROR = 1e-6;

    /** The doubling stops at this bound, which only a peak that is flat to within rounding reaches. */
    private static final double GREATEST_ERROR = 100;

    /** Scans ω from 1e-8 to 1e9, refines every local maximum, and compares the highest with ω = 0 and ω = ∞. */
    public static ThresholdPeak of(SisByDegree theory, Network network) {
        DoubleUnaryOperator threshold = omega -> theory.criticalRate(network, omega);
        ThresholdPeak best = new ThresholdPeak(0, threshold.applyAsDouble(0), 0);
        if (Double.isInfinite(best.lambda)) {
            return best;
        }
        double noise = 1 + theory.thresholdNoise();
        double before = best.lambda;
        double omega = LEAST_OMEGA;
        double here = threshold.applyAsDouble(omega);
        for (int i = 0; i <= STEPS; i++, omega *= STEP) {
            double after = threshold.applyAsDouble(omega * STEP);
            if (here >= before && here >= after && here > noise * Math.min(before, after)) {
                ThresholdPeak peak = refine(threshold, omega, noise);
                best = peak.lambda > noise * best.lambda ? peak : best;
            }
            before = here;
            here = after;
        }
        double annealed = threshold.applyAsDouble(Double.POSITIVE_INFINITY);
        boolean unbounded = best.omega == 0 ? annealed > noise * best.lambda : noise * annealed >= best.lambda;
        return unbounded ? new ThresholdPeak(Double.POSITIVE_INFINITY, annealed, 0) : best;
    }

    private static ThresholdPeak refine(DoubleUnaryOperator threshold, double near, double noise) {
        // The peak can be almost a corner, where the hubs stop setting the threshold and the whole network takes over.
        // So the search uses no derivative.
        UnivariatePointValuePair peak = new BrentOptimizer(PEAK_TOLERANCE, near * PEAK_WIDTH)
                .optimize(
                        new MaxEval(Integer.MAX_VALUE),
                        new UnivariateObjectiveFunction(threshold::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(near / STEP, near * STEP, near));
        double omega = peak.getPoint();
        double error = LEAST_ERROR;
        while (error < GREATEST_ERROR
                && noise
                                * Math.max(
                                        threshold.applyAsDouble(omega * (1 + error)),
                                        threshold.applyAsDouble(omega / (1 + error)))
                        >= peak.getValue()) {
            error *= 2;
        }
        return new ThresholdPeak(omega, peak.getValue(), error);
    }
}
