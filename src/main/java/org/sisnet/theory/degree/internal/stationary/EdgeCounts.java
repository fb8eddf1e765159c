package org.sisnet.theory.degree.internal.stationary;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.Gradient;
import org.sisnet.numerics.Sum;

/**
 * The numbers of edges, and of pairs of edges, at susceptible nodes. Of the nodes of degree k, s_kl is the fraction
 * that is susceptible and has l infected neighbours. Each count is a sum over l, averaged over k, with its derivatives.
 *
 * <p>The first three counts need an infected neighbour, so they vanish at the threshold in proportion to the rate a_S
 * of the {@link NeighbourRates}. They are held divided by a_S exp(logScale), which is what "scaled" means here. They
 * then stay within the range of a double at the threshold, and also where a_S underflows.
 *
 * @param si Σ l s_kl, the edges to an infected neighbour, scaled
 * @param isi Σ l(l − 1) s_kl, the ordered pairs of infected neighbours, scaled
 * @param ssi Σ l(k − l) s_kl, the pairs of a susceptible and an infected neighbour, scaled
 * @param ss Σ (k − l) s_kl, the edges to a susceptible neighbour
 * @param logScale 0, unless the counts divided by a_S alone would overflow
 */
record EdgeCounts(Gradient si, Gradient isi, Gradient ssi, Gradient ss, double logScale) {
    /**
     * A class gives its counts as one array of terms. In it, each count is followed by its derivatives with respect to
     * this many parameters, which are called directions. The next constants are the places of the counts.
     */
    static final int DIRECTIONS = 4;

    static final int SI = 0;
    static final int ISI = SI + 1 + DIRECTIONS;
    static final int SSI = ISI + 1 + DIRECTIONS;
    static final int SS = SSI + 1 + DIRECTIONS;
    static final int TERMS = SS + 1 + DIRECTIONS;

    /**
     * If the logarithm of a term's factor exceeds logScale by more than this, the sums are rescaled so that they cannot
     * overflow.
     */
    private static final double LOG_HEADROOM = 200;

    /** A factor whose logarithm is below this is about to underflow, so its terms are left out. */
    private static final double LOG_UNDERFLOW = -700;

    /** Σ k s_kl, all the edge ends of susceptible nodes. */
    Gradient susceptibleStubs(NeighbourRates rates) {
        return ss.add(si.multiply(rates.logAS().add(logScale).exp()));
    }

    /** The logarithm of Σ l s_kl, unscaled. */
    Gradient logSi(NeighbourRates rates) {
        return si.log().add(rates.logAS().add(logScale));
    }

    /** Adds up the terms of classes, or of blocks of classes. */
    static final class Accumulator {
        private final Sum[] sums = new Sum[TERMS];
        private double logScale;

        Accumulator() {
            Arrays.setAll(sums, i -> new Sum());
        }

        /**
         * Adds an array of terms. Each derivative in it is that of the unscaled count, divided by the same factor as
         * the count itself.
         *
         * @param logFactor the logarithm of the factor by which the first three counts must still be multiplied to be
         *     the counts divided by a_S
         * @param logWeight the logarithm of a weight that multiplies all four counts
         */
        void add(double[] terms, double logFactor, double logWeight) {
            double exponent = logFactor + logWeight;
            if (exponent > logScale + LOG_HEADROOM) {
                for (int i = 0; i < SS; i++) {
                    double rescaled = sums[i].value() * StrictMath.exp(logScale - exponent);
                    sums[i] = new Sum();
                    sums[i].add(rescaled);
                }
                logScale = exponent;
            }
            addRange(terms, 0, SS, exponent - logScale);
            addRange(terms, SS, TERMS, logWeight);
        }

        private void addRange(double[] terms, int from, int to, double exponent) {
            if (exponent < LOG_UNDERFLOW) {
                return;
            }
            double factor = exponent == 0 ? 1 : StrictMath.exp(exponent);
            for (int i = from; i < to; i++) {
                sums[i].add(factor * terms[i]);
            }
        }

        /**
         * The total counts. The directions are the parameters that the terms were differentiated by. Each carries its
         * own gradient, so the chain rule gives the counts' derivatives with respect to the unknowns of the closure.
         */
        EdgeCounts total(NeighbourRates rates, Gradient... directions) {
            // The values are already divided by a_S. This factor, whose value is 1, adds the derivatives of 1/a_S.
            Gradient scaling = rates.logAS().withValue(0).negate().exp();
            return new EdgeCounts(
                    chain(SI, directions).multiply(scaling),
                    chain(ISI, directions).multiply(scaling),
                    chain(SSI, directions).multiply(scaling),
                    chain(SS, directions),
                    logScale);
        }

        private Gradient chain(int count, Gradient[] directions) {
            Gradient total = directions[0].newInstance(sums[count].value());
            for (int j = 0; j < DIRECTIONS; j++) {
                total = total.add(directions[j].withValue(0).multiply(sums[count + 1 + j].value()));
            }
            return total;
        }
    }
}
