package org.sisnet.theory.degree.internal;

import org.sisnet.theory.degree.internal.dynamics.HmfDynamics;
import org.sisnet.theory.degree.internal.dynamics.InitialValueProblem;
import org.sisnet.theory.degree.internal.stationary.Branches;
import org.sisnet.theory.degree.internal.stationary.StationaryBranch;
import org.sisnet.theory.internal.DegreeQuadrature;
import org.sisnet.theory.internal.core.Flow;

/** Heterogeneous mean-field theory (HMF). It is the limit of infinitely fast rewiring, so it ignores ω. */
public final class SisHmf extends SisByDegree {
    public SisHmf() {
        super("hmf");
    }

    @Override
    boolean isAnnealed(double omega) {
        return true;
    }

    @Override
    int unknowns(int k) {
        return 2;
    }

    @Override
    Flow newDynamics(InitialValueProblem problem) {
        return new HmfDynamics(problem);
    }

    @Override
    StationaryBranch newBranch(DegreeQuadrature quadrature, double omega) {
        return Branches.phmf(quadrature, Double.POSITIVE_INFINITY);
    }
}
