package org.sisnet.theory.degree.internal;

import static org.sisnet.theory.internal.core.Observable.ACTIVATION;
import static org.sisnet.theory.internal.core.Observable.ACTIVATION_RATIO;
import static org.sisnet.theory.internal.core.Observable.KAPPA_TILDE;
import static org.sisnet.theory.internal.core.Observable.LAMBDA_ACTIVATION;
import static org.sisnet.theory.internal.core.Observable.LAMBDA_C;
import static org.sisnet.theory.internal.core.Observable.UPPER_BOUND;

import java.util.Arrays;
import org.sisnet.theory.degree.internal.dynamics.InitialValueProblem;
import org.sisnet.theory.degree.internal.dynamics.RnaDynamics;
import org.sisnet.theory.degree.internal.stationary.Branches;
import org.sisnet.theory.degree.internal.stationary.RnaThresholdEquation;
import org.sisnet.theory.degree.internal.stationary.StationaryBranch;
import org.sisnet.theory.internal.DegreeQuadrature;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/** The rewired network approach (RNA) of St-Onge et al. (2018), which follows the states of edges by degree. */
public final class SisRna extends SisByDegree {
    /**
     * The epidemic is said to start at the hubs if the self-activating degree κ̃ is below this multiple of k_max, and
     * collectively otherwise. The number is a convention.
     */
    private static final double HUB_RATIO = 2;

    public SisRna() {
        super("rna");
    }

    /** The threshold, with the self-activating degree there and the bound that the largest hub sets (Eqs. 21, 11 and 17). */
    @Override
    public Observables threshold(Setting setting, Wanted wanted) {
        double omega = setting.omega();
        double lambda = criticalRate(setting.network(), omega);
        int kmax = setting.network().degrees().kmax();
        // Where λ_c is within rounding of its bound, the formula could put κ̃ just below k_max.
        double kappaTilde = Double.isInfinite(lambda)
                ? Double.NaN
                : Math.max(kmax, RnaThresholdEquation.selfActivatingDegree(lambda, omega));
        double ratio = kappaTilde / kmax;
        Observables seen = new Observables()
                .put(LAMBDA_C, lambda)
                .put(KAPPA_TILDE, kappaTilde)
                .put(UPPER_BOUND, RnaThresholdEquation.selfActivatingRate(kmax, omega))
                .put(ACTIVATION_RATIO, ratio);
        return Double.isInfinite(lambda) ? seen : seen.label(ACTIVATION, ratio < HUB_RATIO ? "hub" : "collective");
    }

    @Override
    Observables completed(Observables state, Setting setting, Wanted wanted) {
        double[] rates = new double[wanted.degrees().length];
        Arrays.setAll(
                rates, place -> RnaThresholdEquation.selfActivatingRate(wanted.degrees()[place], setting.omega()));
        return super.completed(state, setting, wanted).put(LAMBDA_ACTIVATION, rates);
    }

    @Override
    int unknowns(int k) {
        return 4;
    }

    @Override
    Flow newDynamics(InitialValueProblem problem) {
        return new RnaDynamics(problem);
    }

    @Override
    StationaryBranch newBranch(DegreeQuadrature quadrature, double omega) {
        return Branches.rna(quadrature, omega);
    }
}
