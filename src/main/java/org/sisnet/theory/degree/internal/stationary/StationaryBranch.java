package org.sisnet.theory.degree.internal.stationary;

import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Wanted;

/**
 * A branch is the curve of one theory's endemic stationary states against λ, from the threshold up, at one rewiring
 * rate.
 */
public interface StationaryBranch {
    /** The spacing of doubles at 1. */
    double EPSILON = 0x1p-52;

    /** The relative error of a threshold that is a ratio of positive sums. */
    double THRESHOLD_ROUNDING = 4 * EPSILON;

    /** The threshold λ_c. */
    double threshold();

    /** An estimate of the relative error of λ_c. */
    double thresholdError();

    /** The state at λ = λ_c (1 + excess), for a positive excess and a finite λ_c. */
    Observables above(double excess, Wanted wanted);
}
