package org.sisnet.network;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.numerics.Sum;

/**
 * A degree distribution P(k), the fraction of nodes that have degree k, up to some largest degree. Immutable.
 *
 * <p>It holds one <em>class</em> for each degree that occurs, in ascending order. A class is kept even if its P(k) is
 * too small for a double, because the threshold of the rewired network approach (RNA) depends on the largest
 * degree, however rare that degree is (St-Onge et al. 2018, Eq. 17).
 */
public final class DegreeDistribution {
    /** The largest degree that a distribution may hold. */
    public static final int MAX_DEGREE = 10_000_000;

    private final int[] degrees;
    private final double[] probabilities;
    private final double[] logProbabilities;
    private final double mean;
    private final double secondMoment;

    private DegreeDistribution(int[] degrees, double[] weights, double[] logWeights) {
        Sum sum = new Sum();
        for (double weight : weights) {
            sum.add(weight);
        }
        double total = sum.value();
        double logTotal = StrictMath.log(total);
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
            logWeights[i] -= logTotal;
        }
        this.degrees = degrees;
        this.probabilities = weights;
        this.logProbabilities = logWeights;
        this.mean = average(k -> k);
        this.secondMoment = average(k -> (double) k * k);
    }

    /** Every node has degree k. */
    public static DegreeDistribution regular(int k) {
        return fromLaw(k, k, degree -> 0);
    }

    /** P(k) ∝ k^-gamma on kmin..kmax. */
    public static DegreeDistribution powerLaw(double gamma, int kmin, int kmax) {
        return powerLaw(gamma, kmin, kmax, Double.POSITIVE_INFINITY);
    }

    /** P(k) ∝ k^-gamma exp(−k/cutoff) on kmin..kmax. */
    public static DegreeDistribution powerLaw(double gamma, int kmin, int kmax, double cutoff) {
        if (!Double.isFinite(gamma) || kmin < 1 || !(cutoff > 0)) {
            throw new InputException("a power law needs a finite gamma, kmin of at least 1 and a positive cutoff");
        }
        return fromLaw(kmin, kmax, k -> -gamma * StrictMath.log((double) k / kmin) - (k - kmin) / cutoff);
    }

    /** The Poisson law of the given mean, cut at kmax and normalised. */
    public static DegreeDistribution poisson(double mean, int kmax) {
        double logMean = StrictMath.log(positiveMean(mean));
        return fromLaw(0, kmax, k -> k * logMean - Gamma.logGamma(k + 1.0));
    }

    /** P(k) ∝ (mean / (1 + mean))^k on 0..kmax. */
    public static DegreeDistribution exponential(double mean, int kmax) {
        double logRatio = -StrictMath.log1p(1 / positiveMean(mean));
        return fromLaw(0, kmax, k -> k * logRatio);
    }

    /**
     * The distribution in which {@code degrees[i]} has the count or probability {@code weights[i]}. The degrees must be
     * distinct, and may come in any order. A degree of weight 0 is left out.
     */
    public static DegreeDistribution histogram(int[] degrees, double[] weights) {
        if (degrees.length != weights.length) {
            throw new InputException("a histogram needs one weight for each degree");
        }
        Map<Integer, Double> sorted = new TreeMap<>();
        for (int i = 0; i < degrees.length; i++) {
            checkDegree(degrees[i]);
            if (!(weights[i] >= 0) || Double.isInfinite(weights[i])) {
                throw new InputException("degree " + degrees[i] + " has weight " + weights[i]);
            }
            if (sorted.put(degrees[i], weights[i]) != null) {
                throw new InputException("degree " + degrees[i] + " is given twice");
            }
        }
        sorted.values().removeIf(weight -> weight == 0);
        if (sorted.isEmpty()) {
            throw new InputException("no degree has a positive weight");
        }
        double[] kept = sorted.values().stream().mapToDouble(w -> w).toArray();
        // Scaling by a power of two is exact, and keeps the total from overflowing.
        int exponent = Math.getExponent(Arrays.stream(kept).max().orElseThrow());
        return new DegreeDistribution(
                sorted.keySet().stream().mapToInt(k -> k).toArray(),
                Arrays.stream(kept).map(w -> Math.scalb(w, -exponent)).toArray(),
                Arrays.stream(kept).map(w -> logScaled(w, -exponent)).toArray());
    }

    /** The distribution of a degree sequence: one degree for each node. */
    public static DegreeDistribution sequence(int[] degrees) {
        int largest = 0;
        for (int k : degrees) {
            largest = Math.max(largest, checkDegree(k));
        }
        int[] counts = new int[largest + 1];
        for (int k : degrees) {
            counts[k]++;
        }
        int[] present =
                IntStream.rangeClosed(0, largest).filter(k -> counts[k] > 0).toArray();
        return histogram(
                present, Arrays.stream(present).mapToDouble(k -> counts[k]).toArray());
    }

    private static double logScaled(double weight, int exponent) {
        double scaled = Math.scalb(weight, exponent);
        return scaled >= Double.MIN_NORMAL
                ? StrictMath.log(scaled)
                : StrictMath.log(weight) + exponent * StrictMath.log(2);
    }

    private static DegreeDistribution fromLaw(int kmin, int kmax, IntToDoubleFunction logWeight) {
        if (checkDegree(kmin) > checkDegree(kmax)) {
            throw new InputException("kmin " + kmin + " is above kmax " + kmax);
        }
        int[] degrees = new int[kmax - kmin + 1];
        double[] logs = new double[degrees.length];
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < degrees.length; i++) {
            degrees[i] = kmin + i;
            logs[i] = logWeight.applyAsDouble(degrees[i]);
            largest = Math.max(largest, logs[i]);
        }
        double[] weights = new double[degrees.length];
        for (int i = 0; i < degrees.length; i++) {
            logs[i] -= largest;
            if (!Double.isFinite(logs[i])) {
                throw new InputException("the law's parameters are too extreme: log P(" + degrees[i] + ") overflows");
            }
            weights[i] = StrictMath.exp(logs[i]);
        }
        return new DegreeDistribution(degrees, weights, logs);
    }

    private static double positiveMean(double mean) {
        if (!(mean > 0) || Double.isInfinite(mean)) {
            throw new InputException("the mean degree must be positive and finite, not " + mean);
        }
        return mean;
    }

    static int checkDegree(int k) {
        if (k < 0 || k > MAX_DEGREE) {
            throw new InputException("a degree must lie in 0.." + MAX_DEGREE + ", not " + k);
        }
        return k;
    }

    /** The number of degrees that occur. */
    public int classes() {
        return degrees.length;
    }

    /** The degree of a class, by its index from 0 to {@code classes() - 1}. */
    public int degree(int index) {
        return degrees[index];
    }

    /**
     * P(k) of the class with this index. It is 0 if P(k) is too small for a double. To look P(k) up by the degree, use
     * {@link #probabilityOfDegree}.
     */
    public double probability(int index) {
        return probabilities[index];
    }

    /**
     * The natural logarithm of P(k) of the class with this index. It is finite even where {@link #probability} is 0.
     */
    public double logProbability(int index) {
        return logProbabilities[index];
    }

    /** P(k) of the degree k. It is 0 if k does not occur, or if P(k) is too small for a double. */
    public double probabilityOfDegree(int k) {
        int index = indexOf(k);
        return index < 0 ? 0 : probabilities[index];
    }

    /** The index of the class of degree k, or a negative number if k does not occur. */
    public int indexOf(int k) {
        return Arrays.binarySearch(degrees, k);
    }

    /** The smallest degree that occurs. */
    public int kmin() {
        return degrees[0];
    }

    /** The largest degree that occurs. */
    public int kmax() {
        return degrees[degrees.length - 1];
    }

    /** The mean degree, ⟨k⟩. */
    public double mean() {
        return mean;
    }

    /** The mean of the squared degree, ⟨k²⟩. */
    public double secondMoment() {
        return secondMoment;
    }

    /** The mean of a function of the degree, Σ P(k) f(k). The sum is compensated for rounding errors. */
    public double average(IntToDoubleFunction f) {
        Sum sum = new Sum();
        for (int i = 0; i < degrees.length; i++) {
            sum.add(probabilities[i] * f.applyAsDouble(degrees[i]));
        }
        return sum.value();
    }

    /**
     * Whether the other distribution has the same degrees, and exactly the same probabilities and logarithms of them.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DegreeDistribution that
                && Arrays.equals(degrees, that.degrees)
                && Arrays.equals(probabilities, that.probabilities)
                && Arrays.equals(logProbabilities, that.logProbabilities);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(degrees) + Arrays.hashCode(probabilities);
    }

    /** A summary: the number of classes, the range of degrees and the first two moments. */
    @Override
    public String toString() {
        return "DegreeDistribution[classes=" + classes() + ", kmin=" + kmin() + ", kmax=" + kmax() + ", mean=" + mean
                + ", secondMoment=" + secondMoment + "]";
    }
}
