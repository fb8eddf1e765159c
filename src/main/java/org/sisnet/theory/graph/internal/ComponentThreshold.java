package org.sisnet.theory.graph.internal;

import org.sisnet.numerics.Sum;

/**
 * The epidemic threshold of one component.
 *
 * @param lambda the infection rate λ_c above which the component sustains an epidemic
 * @param vector the eigenvector there, of unit length and in the component's numbering. Just above λ_c, each ρ_i is
 *     proportional to its entry. It is empty if λ_c is infinite
 */
record ComponentThreshold(double lambda, double[] vector) {
    static final ComponentThreshold INFINITE = new ComponentThreshold(Double.POSITIVE_INFINITY, new double[0]);

    /** The inverse participation ratio Σv_i⁴. It is about 1/m if the vector is spread over m nodes. */
    double ipr() {
        Sum ipr = new Sum();
        for (double v : vector) {
            ipr.add(v * v * v * v);
        }
        return ipr.value();
    }
}
