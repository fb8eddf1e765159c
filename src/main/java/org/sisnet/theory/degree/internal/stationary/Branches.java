package org.sisnet.theory.degree.internal.stationary;

import org.sisnet.ConvergenceException;
import org.sisnet.numerics.steady.Newton;
import org.sisnet.theory.internal.DegreeQuadrature;
import org.sisnet.theory.internal.LinkedClasses;

/** Builds each theory's {@link StationaryBranch} for one network and one rewiring rate ω. */
public final class Branches {
    /** The relative error that is allowed in a threshold of the master equations. */
    private static final double AME_THRESHOLD_TOLERANCE = 1e-9;

    private Branches() {}

    /** The branch of PHMF. At infinite ω it is that of HMF, and of every other theory. */
    public static StationaryBranch phmf(DegreeQuadrature quadrature, double omega) {
        return new PhmfBranch(quadrature.smooth(), omega);
    }

    /** The branch of RNA, at a finite ω and on a network with a degree above 1. */
    public static StationaryBranch rna(DegreeQuadrature quadrature, double omega) {
        LinkedClasses classes = quadrature.classes();
        Closure closure = new Closure(classes, omega, new QuadratureResponse(quadrature, new RnaResponse()));
        return new ClosureBranch(
                closure, RnaThresholdEquation.solve(classes, omega), StationaryBranch.THRESHOLD_ROUNDING);
    }

    /**
     * The branch of the master equations, at a finite ω and on a network with a degree above 1. Their threshold has no
     * formula. It is the λ at which the {@link Closure} holds as the infection vanishes, and the search starts at RNA's.
     */
    public static StationaryBranch ame(DegreeQuadrature quadrature, double omega) {
        LinkedClasses classes = quadrature.classes();
        Closure closure = new Closure(classes, omega, new QuadratureResponse(quadrature, new AmeResponse()));
        double start = RnaThresholdEquation.solve(classes, omega);
        double[] guess = {0, -StrictMath.log1p(omega), -StrictMath.log1p(omega)};
        try {
            ClosurePoint root = Newton.relax(y -> closure.atThreshold(start, y), guess, 0);
            double error = root.error(root.rates().lambda().log());
            if (!(error <= AME_THRESHOLD_TOLERANCE)) {
                throw new ConvergenceException("rounding leaves a relative error of " + error);
            }
            return new ClosureBranch(closure, root.rates().lambda().getValue(), error);
        } catch (ConvergenceException e) {
            throw new ConvergenceException("no ame threshold found at omega = " + omega + ": " + e.getMessage(), e);
        }
    }
}
