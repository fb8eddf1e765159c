package org.sisnet.theory.degree.internal.stationary;

/**
 * The derivatives of the counts of {@link RnaResponse} with respect to α, log β, g and log λ (see {@link
 * RnaParameters}). With n = k − 1, Eq. 6 of St-Onge et al. (2018) says that θ is the positive root of αnθ² + (β + g −
 * n)θ − β. Let "root" be the square root in that equation. Differentiating the quadratic gives
 *
 * <pre>∂log θ/∂α = −nθ/root,   ∂log θ/∂log β = (1 − θ)(β/θ)/root,   ∂log θ/∂g = −1/root</pre>
 *
 * <p>A count depends on these three parameters only through θ. It depends on λ only through its factor 1 − ρ_k. The
 * derivative of log(1 − ρ_k) is −ρ_k with respect to log λ, and also with respect to log θ.
 */
final class RnaStationaryDerivatives {
    private RnaStationaryDerivatives() {}

    /**
     * Adds the derivatives of one solved class to the terms. The caller gives the class's weighted Σ k s_kl as {@code
     * stubs}, and its weighted count si.
     */
    static void add(RnaStationaryClass solved, double n, double stubs, double si, double[] terms) {
        double theta = solved.theta;
        double notTheta = solved.notTheta;
        double rho = solved.rho;
        double notRho = solved.notRho;
        double byG = -1 / solved.root;
        double byAlpha = n * theta * byG;
        double byBeta = -notTheta * solved.betaOverTheta * byG;

        // Each slope is the derivative of a count with respect to log θ.
        double isi = si * n * theta;
        double siSlope = si * notRho;
        double isiSlope = isi * (1 + notRho);
        double ssiSlope = si * n * (notRho * notTheta - theta);
        double ssSlope = -stubs * (rho * notTheta + theta);

        add(terms, EdgeCounts.SI, siSlope, byAlpha, byBeta, byG, -si * rho);
        add(terms, EdgeCounts.ISI, isiSlope, byAlpha, byBeta, byG, -isi * rho);
        add(terms, EdgeCounts.SSI, ssiSlope, byAlpha, byBeta, byG, -si * n * notTheta * rho);
        add(terms, EdgeCounts.SS, ssSlope, byAlpha, byBeta, byG, -stubs * notTheta * rho);
    }

    private static void add(
            double[] terms, int count, double slope, double byAlpha, double byBeta, double byG, double byLambda) {
        terms[count + 1] += slope * byAlpha;
        terms[count + 2] += slope * byBeta;
        terms[count + 3] += slope * byG;
        terms[count + 4] += byLambda;
    }
}
