package org.sisnet.theory.degree.internal.stationary;

/**
 * RNA's stationary state of one degree, Eqs. 2 and 6 of St-Onge et al. (2018), given the {@link RnaParameters}:
 *
 * <pre>
 * (6)  θ_k = (k − κ + root) / (2α(k − 1)),   root = √((κ − k)² + 4αβ(k − 1))
 *          = 2β / (κ − k + root)
 * (2)  ρ_k = λkθ_k / (1 + λkθ_k)</pre>
 *
 * <p>The first form of Eq. 6 is the paper's. For k &lt; κ it subtracts nearly equal numbers, and at k = 1 it is 0/0, so
 * the second form is used there.
 *
 * <p>Each call of {@link #solve} overwrites the results, so that a million degrees need no new memory. Only one thread
 * may use an instance.
 */
final class RnaStationaryClass {
    /**
     * If log a_S is below this, dividing by a_S could make the sums over degrees overflow. The factor 1/a_S is then
     * kept as a logarithm.
     */
    private static final double LEAST_LOG_DIVISOR = -100;

    private final double lambda;
    private final double aS;
    private final double alphaExcess;
    private final double alpha;
    private final double betaOverAS;
    private final double beta;
    private final double g;
    private final double kappaMinusOne;

    // The factor 1/a_S, which the degrees above κ need, is split as activeFactor × exp(activeLogFactor).
    private final double activeFactor;
    private final double activeLogFactor;

    /** The square root in Eq. 6. */
    double root;

    /** θ_k. */
    double theta;

    /** 1 − θ_k. */
    double notTheta;

    /** θ_k/a_S, divided by exp({@link #logFactor}). */
    double scaledTheta;

    /** β/θ_k, which stays finite where both vanish. */
    double betaOverTheta;

    /** ρ_k. */
    double rho;

    /** 1 − ρ_k. */
    double notRho;

    RnaStationaryClass(NeighbourRates rates, RnaParameters parameters) {
        double logAS = rates.logAS().getValue();
        lambda = rates.lambda().getValue();
        aS = StrictMath.exp(logAS);
        alphaExcess = parameters.alphaExcess().getValue();
        alpha = 1 + alphaExcess;
        betaOverAS = parameters.betaOverAS().getValue();
        beta = betaOverAS * aS;
        g = parameters.g().getValue();
        // If β underflows, a degree that equals κ would give 0/0. So a κ that is a whole number is raised by its last
        // bit.
        kappaMinusOne = beta + g == Math.rint(beta + g) ? Math.nextUp(beta + g) : beta + g;
        activeFactor = logAS < LEAST_LOG_DIVISOR ? 1 : 1 / aS;
        activeLogFactor = logAS < LEAST_LOG_DIVISOR ? -logAS : 0;
    }

    /** Sets the results to those of degree k. */
    void solve(int k) {
        double n = k - 1;
        double kappaMinusK = kappaMinusOne - n;
        root = Math.sqrt(kappaMinusK * kappaMinusK + 4 * alpha * beta * n);
        if (kappaMinusK > 0) {
            // Eq. 6, second form.
            betaOverTheta = (kappaMinusK + root) / 2;
            scaledTheta = betaOverAS / betaOverTheta;
            theta = scaledTheta * aS;
        } else {
            // Eq. 6, first form.
            theta = (root - kappaMinusK) / (2 * alpha * n);
            scaledTheta = theta * activeFactor;
            betaOverTheta = beta / theta;
        }
        // Near θ = 1 the subtraction would lose digits, so 1 − θ is then found as the root of its own quadratic
        // equation.
        notTheta = theta < 0.5
                ? 1 - theta
                : 2 * (alphaExcess * n + g) / ((alpha + alphaExcess) * n + kappaMinusOne + root);
        // Eq. 2.
        notRho = 1 / (1 + lambda * k * theta);
        rho = lambda * k * theta * notRho;
    }

    /** Whether k is above κ, where a node keeps its neighbours infected and θ_k does not vanish with a_S. */
    boolean isActive(int k) {
        return k - 1 > kappaMinusOne;
    }

    /** The logarithm of the factor that turns {@link #scaledTheta} into θ_k/a_S. */
    double logFactor(int k) {
        return isActive(k) ? activeLogFactor : 0;
    }
}
