package org.sisnet.theory.degree;

import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.theory.degree.internal.SisByDegree;
import org.sisnet.theory.degree.internal.SisRna;
import org.sisnet.theory.degree.internal.stationary.RnaThresholdEquation;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;

/**
 * The rewired network approach (RNA) of St-Onge et al. (2018), Eqs. 1–5. For each degree k it follows the prevalence
 * ρ_k, and the probabilities θ_k and φ_k that a neighbour of a susceptible node and of an infected node is infected.
 * Without rewiring it is the heterogeneous pair approximation.
 */
public final class Rna extends DegreeTheory {
    /** The theory for a degree distribution, whose largest degree is at most {@link #MAX_DEGREE}. */
    public Rna(DegreeDistribution degrees) {
        super(degrees, new SisRna());
    }

    /** The threshold (Eq. 21), with the self-activating degree at that rate and the upper bound of Eq. 17. */
    @Override
    public RnaThreshold threshold(double omega) {
        Observables seen = observeThreshold(omega);
        return new RnaThreshold(
                seen.value(Observable.LAMBDA_C),
                seen.value(Observable.KAPPA_TILDE),
                seen.value(Observable.UPPER_BOUND));
    }

    /**
     * The self-activating degree (Eq. 11). A node of this degree or more keeps the infection alive among its own
     * neighbours, with no help from the rest of the network.
     */
    public static double selfActivatingDegree(double lambda, double omega) {
        SisByDegree.checkOmega(omega);
        if (!(lambda >= 0) || Double.isInfinite(lambda)) {
            throw new InputException("lambda must be finite and not negative, not " + lambda);
        }
        return RnaThresholdEquation.selfActivatingDegree(lambda, omega);
    }

    /** The infection rate at which a degree becomes self-activating (Eq. 17). It is infinite for a degree up to 1. */
    public static double selfActivatingRate(double degree, double omega) {
        SisByDegree.checkOmega(omega);
        if (!(degree >= 0) || Double.isInfinite(degree)) {
            throw new InputException("a degree must be finite and not negative, not " + degree);
        }
        return RnaThresholdEquation.selfActivatingRate(degree, omega);
    }
}
