package org.sisnet.theory.degree.internal;

import org.sisnet.theory.degree.internal.dynamics.AmeDynamics;
import org.sisnet.theory.degree.internal.dynamics.InitialValueProblem;
import org.sisnet.theory.degree.internal.stationary.Branches;
import org.sisnet.theory.degree.internal.stationary.StationaryBranch;
import org.sisnet.theory.internal.DegreeQuadrature;
import org.sisnet.theory.internal.core.Flow;

/** The approximate master equations (AME), which follow the number of infected neighbours of each node. */
public final class SisAme extends SisByDegree {
    /** The largest degree in a trajectory. */
    public static final int MAX_EVOLVING_DEGREE = 100_000;

    /** A threshold comes from Newton's method here, so it has more rounding than those of the other theories. */
    private static final double THRESHOLD_NOISE = 1e-13;

    public SisAme() {
        super("ame");
    }

    @Override
    public int maxEvolvingDegree() {
        return MAX_EVOLVING_DEGREE;
    }

    @Override
    boolean countsNeighbours() {
        return true;
    }

    @Override
    double thresholdNoise() {
        return THRESHOLD_NOISE;
    }

    @Override
    int unknowns(int k) {
        return 2 * (k + 1);
    }

    @Override
    Flow newDynamics(InitialValueProblem problem) {
        return new AmeDynamics(problem);
    }

    @Override
    StationaryBranch newBranch(DegreeQuadrature quadrature, double omega) {
        return Branches.ame(quadrature, omega);
    }
}
