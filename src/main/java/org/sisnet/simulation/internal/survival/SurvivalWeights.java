package org.sisnet.simulation.internal.survival;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Weights that correct the bias of keeping a population at a fixed size of R copies, as in diffusion Monte Carlo
 * (Hetherington 1984).
 *
 * <p>If dead copies were not replaced, a population would shrink at each step by the fraction that survives. Replacing
 * them gives a population that has done badly as much say as one that has done well, which biases the averages by an
 * amount of order 1/R. Each population is therefore weighted by the product of its surviving fractions over a recent
 * <em>window</em> of time. That multiplies the bias by exp(−window/τ), where τ is the time that the epidemic takes to
 * relax.
 *
 * <p>Only the ratios between weights matter. To keep them near 1, each is divided by the geometric mean of the other
 * populations' weights, which are independent of it.
 */
public final class SurvivalWeights {
    /**
     * The variance allowed to the logarithm of a weight. A longer window removes more bias, but makes the weights
     * noisier. A window in which each of R copies dies out m times gives a variance of about m/R, so m is limited to
     * this constant times R.
     */
    private static final double LOG_VARIANCE = 0.25;

    /** One step of time. For each population, its loss is −ln(fraction of the copies that survived the step). */
    private record Step(double time, double[] losses) {}

    private final Deque<Step> window = new ArrayDeque<>();
    private final double[] losses;
    private double total;

    SurvivalWeights(int populations) {
        losses = new double[populations];
    }

    /**
     * The length of the window at a given time, for populations of this many copies that each die out at this rate. It
     * is at most half the run.
     */
    public static double window(double time, int copies, double extinctionRate) {
        return Math.min(time / 2, LOG_VARIANCE * copies / extinctionRate);
    }

    /**
     * Adds one step, and drops the steps that have left the window. It keeps the array of losses, which the caller must
     * not change.
     */
    void add(double time, double[] stepLosses, int copies) {
        if (Arrays.stream(stepLosses).anyMatch(loss -> loss > 0)) {
            window.addLast(new Step(time, stepLosses));
            count(stepLosses, 1);
        }
        while (!window.isEmpty()
                && (window.getFirst().time() < time / 2 || total > LOG_VARIANCE * copies * losses.length)) {
            count(window.removeFirst().losses(), -1);
        }
    }

    private void count(double[] stepLosses, int sign) {
        for (int population = 0; population < losses.length; population++) {
            losses[population] += sign * stepLosses[population];
            total += sign * stepLosses[population];
        }
    }

    double of(int population) {
        return StrictMath.exp((total - losses[population]) / (losses.length - 1) - losses[population]);
    }
}
