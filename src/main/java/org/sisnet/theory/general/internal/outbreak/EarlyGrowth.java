package org.sisnet.theory.general.internal.outbreak;

import java.util.function.DoubleUnaryOperator;
import org.sisnet.numerics.steady.Bracket;

/**
 * The growth of an epidemic while it has reached a vanishing part of the network. A value that the theory cannot give
 * is NaN.
 *
 * @param rate the rate g at which the number of infected nodes grows as exp(gt); negative below the threshold
 * @param r0 the factor by which each generation of infections exceeds the one before
 */
public record EarlyGrowth(double rate, double r0) {
    /** The rate is found to this share of its size, or of the model's rates if it is smaller than they are. */
    private static final double WIDTH = 1e-13;

    /**
     * Solves the equation of Euler and Lotka, R(g) = 1. R(g) is the factor between two generations if an infection that
     * comes a time t after its cause counts only exp(−gt).
     *
     * @param discounted R(g), which falls with g, and is infinite where g is too low for it to exist
     * @param floor the result if R is at most 1 there
     * @param scale a typical rate of the model
     */
    public static double rateOf(DoubleUnaryOperator discounted, double floor, double scale) {
        double low = floor;
        double atLow = discounted.applyAsDouble(low);
        if (atLow <= 1) {
            return floor;
        }
        double high = Math.max(0, floor) + scale;
        double atHigh = discounted.applyAsDouble(high);
        for (; atHigh > 1; atHigh = discounted.applyAsDouble(high)) {
            low = high;
            atLow = atHigh;
            high *= 4;
        }
        while (Double.isInfinite(atLow)) {
            if (high - low <= WIDTH * Math.max(Math.abs(low), WIDTH * scale)) {
                return low;
            }
            double middle = (low + high) / 2;
            double atMiddle = discounted.applyAsDouble(middle);
            if (atMiddle > 1) {
                low = middle;
                atLow = atMiddle;
            } else {
                high = middle;
                atHigh = atMiddle;
            }
        }
        // 1/R is nearly linear in g, which suits the search.
        DoubleUnaryOperator excess = r -> 1 / Math.max(r, WIDTH) - 1;
        return new Bracket(low, excess.applyAsDouble(atLow), high, excess.applyAsDouble(atHigh))
                .root(g -> excess.applyAsDouble(discounted.applyAsDouble(g)), WIDTH * Math.min(scale, high - low));
    }
}
