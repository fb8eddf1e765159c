package org.sisnet.theory.graph.internal;

import java.util.Arrays;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.Lanczos;
import org.sisnet.numerics.LinearOperator;
import org.sisnet.numerics.Sum;

/**
 * The threshold of {@link PqmfTheory} on a component with weights. An edge transmits at the rate w = λA_ij. At the
 * threshold the largest eigenvalue of B − D is 0, where D is diagonal:
 *
 * <pre>
 * B_ij = w(2 + w)/(2w + 2),      D_ii = 1 + Σ_j w²/(2w + 2)
 * v·(B − D)v = Σ_edges [2 v_i v_j − w (v_i − v_j)²/2] w/(1 + w) − v·v
 * </pre>
 *
 * <p>For any positive vector v, the second line is a concave function of λ, and its first root is an upper bound on
 * λ_c. The leading eigenvector at that root gives a better bound, and the bounds converge quadratically.
 */
final class WeightedPairThreshold {
    private static final int MAX_ITERATIONS = 200;

    /**
     * The search starts below the threshold, and a step multiplies λ by at most this. Far above the threshold the
     * largest eigenvalues lie close together, and the eigenvector is slow to find.
     */
    private static final double GREATEST_RISE = 4;

    /** The relative step at which a root is accepted. */
    private static final double ROOT_STEP = 1e-14;

    private WeightedPairThreshold() {}

    /** The component must be more than a lone edge, which has no threshold. */
    static ComponentThreshold of(Component component) {
        double bound = bound(component);
        double lambda = 1 / component.spectralBound();
        boolean rough = true;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[] v =
                    leading(component, lambda, rough ? PqmfTheory.ROUGH_RESIDUAL : QuenchedTheory.EIGENVECTOR_RESIDUAL);
            double root = firstRoot(component, v);
            if (!rough && Math.abs(root - lambda) <= PqmfTheory.SETTLED_CHANGE * lambda) {
                return new ComponentThreshold(root, v);
            }
            bound = Math.min(bound, root);
            rough &= Math.abs(bound - lambda) > PqmfTheory.ROUGH_RESIDUAL * lambda;
            lambda = Math.min(bound, GREATEST_RISE * lambda);
        }
        throw new ConvergenceException("the threshold did not settle near " + lambda);
    }

    /** An upper bound on the threshold, from the vector whose entries are all equal. */
    static double bound(Component component) {
        double[] uniform = new double[component.size()];
        Arrays.fill(uniform, 1);
        return firstRoot(component, uniform);
    }

    /**
     * The unit vector v that solves Bv = ΛDv with the largest Λ. It is found from the matrix D^(−1/2) B D^(−1/2), whose
     * entries are of order 1 however heavy an edge is.
     */
    private static double[] leading(Component component, double lambda, double residual) {
        int[] first = component.first();
        int[] heads = component.heads();
        double[] coupling = new double[heads.length];
        double[] scale = new double[component.size()];
        for (int i = 0; i < scale.length; i++) {
            double diagonal = 1;
            for (int arc = first[i]; arc < first[i + 1]; arc++) {
                double w = lambda * component.weight(arc);
                double half = w / (2 * w + 2);
                coupling[arc] = (2 + w) * half;
                diagonal += w * half;
            }
            scale[i] = 1 / Math.sqrt(diagonal);
        }
        LinearOperator matrix = (vector, product) -> {
            for (int i = 0; i < vector.length; i++) {
                Sum sum = new Sum();
                for (int arc = first[i]; arc < first[i + 1]; arc++) {
                    sum.add(coupling[arc] * scale[heads[arc]] * vector[heads[arc]]);
                }
                product[i] = scale[i] * sum.value();
            }
        };
        double[] v = Lanczos.leading(matrix, scale.length, residual, component.maxSteps());
        Arrays.setAll(v, i -> Math.abs(scale[i] * v[i]));
        double length = Math.sqrt(LinearOperator.dot(v, v));
        Arrays.setAll(v, i -> v[i] / length);
        return v;
    }

    /**
     * The least λ at which v·(B − D)v is 0; infinite if there is none. The function is concave and negative at λ = 0,
     * so Newton's method rises from there to the root without passing it.
     */
    private static double firstRoot(Component component, double[] v) {
        double lambda = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            Sum form = new Sum();
            double slope = 0;
            for (int i = 0; i < v.length; i++) {
                form.add(-v[i] * v[i]);
                for (int arc = component.first()[i]; arc < component.first()[i + 1]; arc++) {
                    double other = v[component.heads()[arc]];
                    double w = lambda * component.weight(arc);
                    double product = v[i] * other;
                    double spread = (v[i] - other) * (v[i] - other) / 4;
                    form.add((product - w * spread) * w / (1 + w));
                    slope += component.weight(arc) * (product - w * (2 + w) * spread) / ((1 + w) * (1 + w));
                }
            }
            if (!(slope > 0)) {
                break;
            }
            double step = -form.value() / slope;
            lambda += step;
            if (step <= ROOT_STEP * lambda) {
                return lambda;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
