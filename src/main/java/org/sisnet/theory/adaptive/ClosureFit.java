package org.sisnet.theory.adaptive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.numerics.steady.Roots;

/**
 * A fit of the pair model's constant z to measured equilibria (Juher et al. 2013, Sec. 4). For each z the model gives
 * the infection rate λ(ρ) at which the prevalence ρ is an equilibrium. The fit brings that curve as near as it can to
 * the measured λ.
 *
 * @param z ⟨k(k − 1)⟩/⟨k⟩² over the susceptible nodes, with which the model estimates the triples of nodes from the
 *     pairs
 * @param mse the mean square error in λ
 */
public record ClosureFit(double z, double mse) {
    /** The scan for minima multiplies z by this at each step. */
    private static final double SCAN_STEP = 1.001;

    /** The scan starts at this z. */
    private static final double LEAST_Z = 1e-3;

    /** The scan ends at this z. */
    private static final double GREATEST_Z = 1e4;

    /** Every local minimum of the error for z from 1e-3 to 1e4, the best first. Each measured ρ must be above 0. */
    public static List<ClosureFit> of(double mean, double omega, double[] lambdas, double[] rhos) {
        int n = lambdas.length;
        if (n == 0 || rhos.length != n) {
            throw new InputException("a fit needs at least one point, with a lambda and a rho above 0");
        }
        // By Eq. 10, the error of a point in λ has the form A z + B + C/z. Each row of terms holds one point's A, B and
        // C.
        double[][] terms = new double[n][];
        for (int j = 0; j < n; j++) {
            double rho = rhos[j];
            if (!(rho > 0 && rho < Math.min(1, mean))) {
                throw new InputException("the pair model has no endemic equilibrium with rho = " + rho);
            }
            double room = mean - rho;
            terms[j] = new double[] {
                rho * rho / (1 - rho) / room, 2 * rho / room - lambdas[j], (1 + omega) * (1 - rho) / room
            };
        }
        double[] sums = new double[4];
        for (double[] t : terms) {
            sums[0] += t[0] * t[0];
            sums[1] += t[0] * t[1];
            sums[2] += t[1] * t[2];
            sums[3] += t[2] * t[2];
        }
        DoubleUnaryOperator slope = z -> sums[0] * z + sums[1] - (sums[2] + sums[3] / z) / (z * z);
        List<ClosureFit> fits = new ArrayList<>();
        for (double low = LEAST_Z; low < GREATEST_Z; low *= SCAN_STEP) {
            if (slope.applyAsDouble(low) < 0 && slope.applyAsDouble(low * SCAN_STEP) >= 0) {
                double z = Roots.between(slope, low, low * SCAN_STEP);
                double squares = 0;
                for (double[] t : terms) {
                    squares += StrictMath.pow(t[0] * z + t[1] + t[2] / z, 2);
                }
                fits.add(new ClosureFit(z, n == 1 && squares < 1e-28 ? 0 : squares / n));
            }
        }
        if (fits.isEmpty()) {
            throw new ConvergenceException("the error has no minimum for z between 0.001 and 10000");
        }
        fits.sort(Comparator.comparingDouble(ClosureFit::mse));
        return fits;
    }
}
