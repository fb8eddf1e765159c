package org.sisnet.theory.degree.internal;

import org.sisnet.theory.degree.internal.dynamics.InitialValueProblem;
import org.sisnet.theory.degree.internal.dynamics.PhmfDynamics;
import org.sisnet.theory.degree.internal.stationary.Branches;
import org.sisnet.theory.degree.internal.stationary.StationaryBranch;
import org.sisnet.theory.internal.DegreeQuadrature;
import org.sisnet.theory.internal.core.Flow;

/** Pair heterogeneous mean-field theory (PHMF), which follows the states of edges without regard to their degrees. */
public final class SisPhmf extends SisByDegree {
    public SisPhmf() {
        super("phmf");
    }

    @Override
    int unknowns(int k) {
        return 2;
    }

    @Override
    Flow newDynamics(InitialValueProblem problem) {
        return new PhmfDynamics(problem);
    }

    @Override
    StationaryBranch newBranch(DegreeQuadrature quadrature, double omega) {
        return Branches.phmf(quadrature, omega);
    }
}
