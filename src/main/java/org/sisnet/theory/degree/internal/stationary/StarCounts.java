package org.sisnet.theory.degree.internal.stationary;

import static org.sisnet.theory.degree.internal.stationary.EdgeCounts.DIRECTIONS;
import static org.sisnet.theory.degree.internal.stationary.EdgeCounts.ISI;
import static org.sisnet.theory.degree.internal.stationary.EdgeCounts.SI;
import static org.sisnet.theory.degree.internal.stationary.EdgeCounts.SS;
import static org.sisnet.theory.degree.internal.stationary.EdgeCounts.SSI;
import static org.sisnet.theory.degree.internal.stationary.EdgeCounts.TERMS;

/**
 * The {@link EdgeCounts} of one degree in the master equations. They are the sums over l in Eq. A2 of St-Onge et al.
 * (2018), taken over the stationary solution of a {@link StarChain}:
 *
 * <pre>si = Σ l s_kl,   isi = Σ l(l − 1)s_kl,   ssi = Σ l(k − l)s_kl,   ss = Σ (k − l)s_kl</pre>
 *
 * <p>The sums are linear in s_kl, so the same code sums the derivatives of s_kl into theirs. Only one thread may use an
 * instance.
 */
final class StarCounts {
    /** A sum followed by its derivatives takes this many places. */
    private static final int WIDTH = 1 + DIRECTIONS;

    /**
     * The place of the mass Σ (s_kl + i_kl), after the four counts. The chain is not normalised, so the counts are
     * divided by its mass in the end.
     */
    private static final int MASS = TERMS;

    /** The levels left out on either side hold less than about exp(−TAIL_EXPONENT) of the mass. */
    private static final double TAIL_EXPONENT = 45;

    /**
     * The bound on a tail assumes a normal distribution. This many more levels are kept on either side, for a binomial
     * one that is far from normal.
     */
    private static final double SPARE_LEVELS = 30;

    private final StarChain chain;
    private final StarChainDerivatives derivatives;

    /** The four counts and the mass, without the state (S, 0), and scaled like the chain's s and i. */
    private final double[] sums = new double[TERMS + WIDTH];

    StarCounts(int kmax, NeighbourRates rates) {
        chain = new StarChain(kmax, rates);
        derivatives = new StarChainDerivatives(chain);
    }

    /**
     * Writes the counts of degree k and their derivatives, times a weight. It returns the {@code logFactor} that {@link
     * EdgeCounts.Accumulator#add} takes with them.
     */
    double count(int k, double weight, double[] terms) {
        // If a node were always susceptible, or always infected, its l would have a binomial distribution. The true l
        // lies between those two, so their tails bound the levels that matter.
        int highest = (int) Math.min(k, Math.ceil(binomialTail(k, Math.max(chain.aS, chain.aI), 1)));
        int lowest = (int) Math.max(0, binomialTail(k, Math.min(chain.aS, chain.aI), -1));
        descend(k, highest, lowest);
        ascend(k, lowest, highest);
        return normalise(k, lowest, weight, terms);
    }

    /**
     * The level at which the upper tail (side 1) or the lower tail (side −1) becomes negligible, if each neighbour
     * turns infected at the given rate and recovers at the rate d.
     */
    private double binomialTail(int k, double rate, int side) {
        double mean = k * rate / (rate + chain.d);
        return mean + side * (Math.sqrt(2 * TAIL_EXPONENT * mean * chain.d / (rate + chain.d)) + SPARE_LEVELS);
    }

    private void descend(int k, int highest, int lowest) {
        chain.startDescent(highest);
        derivatives.startDescent();
        for (int l = highest; l > lowest; l--) {
            chain.descend(k, l);
            derivatives.descend(k, l);
        }
    }

    private void ascend(int k, int lowest, int highest) {
        chain.startAscent(k, lowest);
        derivatives.startAscent(k, lowest);
        startSums(0, k, lowest, chain.s, chain.i);
        for (int j = 0; j < DIRECTIONS; j++) {
            startSums(1 + j, k, lowest, derivatives.s[j], derivatives.i[j]);
        }
        for (int l = lowest + 1; l <= highest; l++) {
            chain.ascend(k, l);
            derivatives.ascend(k, l);
            addLevel(0, k, l, chain.s, chain.m);
            for (int j = 0; j < DIRECTIONS; j++) {
                addLevel(1 + j, k, l, derivatives.s[j], derivatives.m[j]);
            }
            if (chain.rescaleIfLarge()) {
                derivatives.rescale();
                for (int at = 0; at < sums.length; at++) {
                    sums[at] /= StarChain.RESCALE_ABOVE;
                }
            }
        }
    }

    /** The place is 0 for the sums themselves, and 1 + j for their derivatives in direction j. */
    private void startSums(int place, double k, double l, double s, double i) {
        double counted = l > 0 ? s : 0;
        sums[SI + place] = l * counted;
        sums[ISI + place] = l * (l - 1) * counted;
        sums[SSI + place] = l * (k - l) * counted;
        sums[SS + place] = (k - l) * counted;
        sums[MASS + place] = counted + i;
    }

    private void addLevel(int place, double k, double l, double s, double mass) {
        sums[SI + place] += l * s;
        sums[ISI + place] += (l - 1) * (l * s);
        sums[SSI + place] += (k - l) * (l * s);
        sums[SS + place] += (k - l) * s;
        sums[MASS + place] += mass;
    }

    /** Adds the state (S, 0), whose mass is B_0, and divides the counts by the total mass. */
    private double normalise(int k, int lowest, double weight, double[] terms) {
        // To be comparable with B_0, the sums must be multiplied by exp(logUnit). If that factor is large, B_0 is
        // divided by it instead, so that nothing overflows.
        double logPower = chain.exponent * StrictMath.log(2);
        double logUnit = chain.logAS + logPower;
        boolean sumsDominate = lowest > 0 || (chain.exponent > 0 && logUnit > 0);
        double factorOfS0 = lowest > 0 ? 0 : sumsDominate ? StrictMath.exp(-logUnit) : 1;
        double factorOfSums = sumsDominate ? 1 : chain.exponent == 0 ? chain.aS : StrictMath.exp(logUnit);
        for (int place = 0; place < WIDTH; place++) {
            double s0 = place == 0 ? chain.b : derivatives.b[place - 1];
            sums[MASS + place] = factorOfS0 * s0 + factorOfSums * sums[MASS + place];
            sums[SS + place] = factorOfS0 * k * s0 + factorOfSums * sums[SS + place];
        }
        double perMass = 1 / sums[MASS];
        for (int at = 0; at < TERMS; at += WIDTH) {
            double count = sums[at] * perMass;
            terms[at] = weight * count;
            // The quotient rule.
            for (int place = 1; place < WIDTH; place++) {
                terms[at + place] = weight * perMass * (sums[at + place] - count * sums[MASS + place]);
            }
        }
        return sumsDominate ? -chain.logAS : logPower;
    }
}
