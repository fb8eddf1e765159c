package org.sisnet.theory.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.Sum;

/**
 * The degree classes whose nodes have edges, in ascending order of degree. A class is the set of nodes of one degree.
 * Nodes of degree 0 take no part in the spreading, so they need no equations.
 *
 * @param degrees the degree k of each class
 * @param weights P(k) divided by exp(logScale); 0 where that underflows
 * @param logWeights the logarithms of the weights, which are finite even where a weight underflows
 * @param logScale 0, unless nearly every node is isolated. It then keeps the weights within the range of a double
 * @param stubs the sum of k times its weight, which is the mean degree if logScale is 0
 */
@SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never changed or compared.
public record LinkedClasses(int[] degrees, double[] weights, double[] logWeights, double logScale, double stubs) {
    /** The weights are scaled up if log P(k) is below this for every positive degree. */
    private static final double LEAST_UNSCALED_LOG = -30;

    /** A class is rare if its weight is below this, because products with that weight could underflow. */
    private static final double RARE = 1e-100;

    public static LinkedClasses of(DegreeDistribution distribution) {
        int[] indices = IntStream.range(distribution.kmin() == 0 ? 1 : 0, distribution.classes())
                .toArray();
        double largest = Arrays.stream(indices)
                .mapToDouble(distribution::logProbability)
                .max()
                .orElse(0);
        double logScale = largest < LEAST_UNSCALED_LOG ? largest : 0;
        int[] degrees = new int[indices.length];
        double[] weights = new double[indices.length];
        double[] logWeights = new double[indices.length];
        Sum stubs = new Sum();
        for (int c = 0; c < indices.length; c++) {
            double probability = distribution.probability(indices[c]);
            degrees[c] = distribution.degree(indices[c]);
            logWeights[c] = distribution.logProbability(indices[c]) - logScale;
            weights[c] = probability >= Double.MIN_NORMAL
                    ? probability / StrictMath.exp(logScale)
                    : StrictMath.exp(logWeights[c]);
            stubs.add(degrees[c] * weights[c]);
        }
        return new LinkedClasses(degrees, weights, logWeights, logScale, stubs.value());
    }

    /** One class by itself, with weight 1. */
    public static LinkedClasses single(int k) {
        return new LinkedClasses(new int[] {k}, new double[] {1}, new double[] {0}, 0, k);
    }

    public int size() {
        return degrees.length;
    }

    public int kmax() {
        return degrees[degrees.length - 1];
    }

    /** Whether a class is so rare that products with its weight must be formed from logarithms. */
    public boolean isRare(int c) {
        return weights[c] < RARE;
    }
}
