package org.sisnet.theory.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.sisnet.numerics.Sum;

/**
 * A panel is a range of degree classes, with a rule that sums a smooth function over the range from its values at a few
 * degrees. Those degrees are the nodes of the rule, and their number is its order.
 *
 * <p>The nodes are the degrees nearest to the Chebyshev–Lobatto points in log k. Their weights are chosen so that the
 * sum of P(k) times any polynomial in log k below that order is exact. The quadratures in libraries do not serve,
 * because they integrate over a continuous variable and their nodes are not whole numbers.
 *
 * @param from the first class of the range
 * @param to the class just after its last
 * @param nodes the classes at which the function is evaluated
 * @param shares the weights of the nodes, divided by the weight of the commonest class
 * @param commonest the class of the range that has the largest P(k)
 * @param tail two rows that estimate the error. Multiplied by a function's values at the nodes, they give its two
 *     highest Chebyshev coefficients, times the sum of the shares. An exact panel has no rows
 */
public record DegreePanel(int from, int to, int[] nodes, double[] shares, int commonest, double[][] tail) {
    /** The exact panel of a single class. */
    public static DegreePanel single(int c) {
        return new DegreePanel(c, c + 1, new int[] {c}, new double[] {1}, c, new double[0][]);
    }

    /**
     * The panel of a range. It is empty if two nodes would coincide or a weight would not be positive, as can happen on
     * an irregular histogram.
     */
    public static Optional<DegreePanel> of(LinkedClasses classes, int from, int to, int order) {
        int[] degrees = classes.degrees();
        double low = StrictMath.log(degrees[from]);
        double width = StrictMath.log(degrees[to - 1]) - low;
        int[] nodes = IntStream.range(0, order)
                .map(j -> nearest(
                        degrees,
                        from,
                        to,
                        StrictMath.exp(low + width * (1 - StrictMath.cos(Math.PI * j / (order - 1))) / 2)))
                .distinct()
                .toArray();
        if (nodes.length < order) {
            return Optional.empty();
        }
        int commonest = from;
        for (int c = from; c < to; c++) {
            commonest = classes.logWeights()[c] > classes.logWeights()[commonest] ? c : commonest;
        }
        Sum[] moments = new Sum[order];
        Arrays.setAll(moments, n -> new Sum());
        double[] terms = new double[order];
        for (int c = from; c < to; c++) {
            double share = classes.isRare(c)
                    ? StrictMath.exp(classes.logWeights()[c] - classes.logWeights()[commonest])
                    : classes.weights()[c] / classes.weights()[commonest];
            chebyshev(degrees[c], degrees[from], width, terms);
            for (int n = 0; n < order; n++) {
                moments[n].add(share * terms[n]);
            }
        }
        RealMatrix values = MatrixUtils.createRealMatrix(order, order);
        for (int j = 0; j < order; j++) {
            values.setRow(j, chebyshev(degrees[nodes[j]], degrees[from], width, terms));
        }
        RealMatrix coefficients = new QRDecomposition(values).getSolver().getInverse();
        double[] shares = coefficients.preMultiply(
                Arrays.stream(moments).mapToDouble(Sum::value).toArray());
        if (!Arrays.stream(shares).allMatch(share -> share > 0)) {
            return Optional.empty();
        }
        double[][] tail = coefficients
                .getSubMatrix(order - 2, order - 1, 0, order - 1)
                .scalarMultiply(moments[0].value())
                .getData();
        return Optional.of(new DegreePanel(from, to, nodes, shares, commonest, tail));
    }

    /**
     * The Chebyshev polynomials at the degree k, on a range that begins at the degree {@code least} and has the given
     * width in log k.
     */
    private static double[] chebyshev(int k, int least, double width, double[] terms) {
        double x = 2 * StrictMath.log1p((double) (k - least) / least) / width - 1;
        terms[0] = 1;
        terms[1] = x;
        for (int n = 2; n < terms.length; n++) {
            terms[n] = 2 * x * terms[n - 1] - terms[n - 2];
        }
        return terms;
    }

    /** The class of the range whose degree is nearest to k. */
    public static int nearest(int[] degrees, int from, int to, double k) {
        int found = Arrays.binarySearch(degrees, from, to, (int) Math.round(k));
        if (found >= 0) {
            return found;
        }
        int above = Math.min(-found - 1, to - 1);
        return above > from && k - degrees[above - 1] < degrees[above] - k ? above - 1 : above;
    }

    public boolean isExact() {
        return tail.length == 0;
    }

    /** The weight of one of the rule's nodes. It is 0 where it underflows. */
    public double weight(LinkedClasses classes, int node) {
        return shares[node] * classes.weights()[commonest];
    }

    public double logWeight(LinkedClasses classes, int node) {
        return StrictMath.log(shares[node]) + classes.logWeights()[commonest];
    }
}
