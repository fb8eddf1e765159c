package org.sisnet.theory.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.steady.Roots;

/**
 * The equilibria of the pair model, and their bifurcations. Let u = ρ/(1 − ρ) be the odds of being infected, k̄ the
 * mean degree, and a = (1 + ω)/z. The condition for an endemic equilibrium, Eq. 10 of Juher et al. (2013), is then a
 * quadratic in u:
 *
 * <pre>λ (k̄ + (k̄ − 1) u) = z u² + 2u + a</pre>
 *
 * <p>So the equilibria have a closed form, and so does the fold, which is the point where the two roots meet.
 */
final class Equilibria {
    /** A relative difference below this may be rounding alone. */
    private static final double ROUNDING = 2e-15;
    /** The scan for Hopf points multiplies its distance in u from the fold by this at each step. */
    private static final double SCAN_STEP = 1.05;

    /** The scan ends where u is this multiple of the fold's 1 + u. */
    private static final double SCAN_END = 1e6;

    /** The scan's first distance from the fold, as a share of the fold's u. */
    private static final double FIRST_GAP = 1e-9;

    /** This is added to the fold's u for that purpose, because u is taken as 0 where there is no fold. */
    private static final double LEAST_ODDS = 1e-3;

    private final PairModel model;
    private final double meanDegree;
    private final double z;
    private final double a;

    Equilibria(PairModel model) {
        this.model = model;
        this.meanDegree = model.mean();
        this.z = model.z();
        this.a = (1 + model.omega()) / z;
    }

    List<Equilibrium> at(double lambda) {
        List<Equilibrium> all = new ArrayList<>(List.of(equilibrium(Equilibrium.Branch.DISEASE_FREE, lambda, 0)));
        double b = Math.fma(lambda, 1 - meanDegree, 2);
        double c = Math.fma(-lambda, meanDegree, a);
        // A λ within rounding of the threshold is the threshold.
        c = Math.abs(c) <= ROUNDING * a ? 0 : c;
        double discriminant = b * b - 4 * z * c;
        if (discriminant >= 0) {
            // The usual formula gives the root of larger size without losing digits. The other root follows from the
            // product of the two.
            double large = -(b + Math.copySign(Math.sqrt(discriminant), b)) / (2 * z);
            double lower = Math.min(large, c / (z * large));
            double upper = Math.max(large, c / (z * large));
            if (lower > 0 && lower < upper) {
                all.add(equilibrium(Equilibrium.Branch.LOWER, lambda, lower));
            }
            if (upper > 0) {
                all.add(equilibrium(Equilibrium.Branch.UPPER, lambda, upper));
            }
        }
        return all;
    }

    private Equilibrium equilibrium(Equilibrium.Branch branch, double lambda, double u) {
        DMatrixRMaj jacobian = new DMatrixRMaj(jacobian(lambda, u));
        double rounding = 10 * ROUNDING * CommonOps_DDRM.elementMaxAbs(jacobian);
        var eigen = DecompositionFactory_DDRM.eig(3, false, false);
        if (!eigen.decompose(jacobian)) {
            throw new ConvergenceException("no eigenvalues were found at lambda = " + lambda);
        }
        Complex_F64 leading = eigen.getEigenvalue(0);
        for (int i = 1; i < 3; i++) {
            leading = eigen.getEigenvalue(i).real > leading.real ? eigen.getEigenvalue(i) : leading;
        }
        return new Equilibrium(
                branch,
                u / (1 + u),
                u == 0 ? Double.NaN : 1 + (1 + z * u) / lambda,
                Math.abs(leading.real) <= rounding ? 0 : leading.real,
                Math.abs(leading.imaginary));
    }

    private double[][] jacobian(double lambda, double u) {
        double s = 1 / (1 + u);
        double i = u * s;
        double[] state = u == 0
                ? new double[] {1, 0, meanDegree / 2, 0, 0}
                : new double[] {s, i, a * s / (2 * lambda), i / lambda, (1 + z * u / lambda) * i / 2};
        return PairJacobian.reduced(new PairDynamics(model, lambda, 0), state);
    }

    List<Bifurcation> bifurcations() {
        List<Bifurcation> all = new ArrayList<>();
        all.add(new Bifurcation(Bifurcation.Kind.TRANSCRITICAL, model.threshold(), 0, Double.NaN));
        double excess = a * (meanDegree - 1) - 2 * meanDegree;
        double fold = excess > ROUNDING * 2 * meanDegree
                ? excess / (z * meanDegree + Math.sqrt(z * (z * meanDegree * meanDegree + (meanDegree - 1) * excess)))
                : 0;
        if (fold > 0) {
            all.add(new Bifurcation(Bifurcation.Kind.FOLD, lambda(fold), fold / (1 + fold), Double.NaN));
        }
        // Hopf points are sought along the upper branch. The steps are finest beside the fold, because a Hopf point
        // first appears there as ω grows.
        double end = meanDegree < 1 ? meanDegree / (1 - meanDegree) : SCAN_END * (1 + fold);
        double from = fold;
        for (double gap = FIRST_GAP * (fold + LEAST_ODDS); fold + gap < end; gap *= SCAN_STEP) {
            if ((hurwitz(from) > 0) != (hurwitz(fold + gap) > 0)) {
                double u = Roots.between(this::hurwitz, from, fold + gap);
                double squared = minors(jacobian(lambda(u), u));
                if (squared > 0) {
                    all.add(new Bifurcation(Bifurcation.Kind.HOPF, lambda(u), u / (1 + u), Math.sqrt(squared)));
                }
            }
            from = fold + gap;
        }
        return all;
    }

    private double lambda(double u) {
        return ((z * u + 2) * u + a) / (meanDegree + (meanDegree - 1) * u);
    }

    /**
     * The Routh–Hurwitz function of the equilibrium with the odds u. It is 0 where two eigenvalues of the Jacobian sum
     * to 0, as a pair on the imaginary axis does.
     */
    private double hurwitz(double u) {
        double[][] j = jacobian(lambda(u), u);
        DMatrixRMaj matrix = new DMatrixRMaj(j);
        return CommonOps_DDRM.det(matrix) - CommonOps_DDRM.trace(matrix) * minors(j);
    }

    /** The sum of the principal 2×2 minors. At a Hopf point it is the square of the angular frequency. */
    private static double minors(double[][] j) {
        double sum = 0;
        for (int row = 0; row < 3; row++) {
            int next = (row + 1) % 3;
            sum += j[row][row] * j[next][next] - j[row][next] * j[next][row];
        }
        return sum;
    }
}
