package org.sisnet.theory.degree.internal.stationary;

import static org.sisnet.theory.degree.internal.stationary.Closure.UNKNOWNS;
import static org.sisnet.theory.degree.internal.stationary.StationaryBranch.EPSILON;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.Gradient;
import org.sisnet.numerics.steady.Newton;

/**
 * The {@link Closure} evaluated at one value of its unknowns. If that value is a root, the point also tells how any
 * quantity changes along the branch, and how large its error is.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record ClosurePoint(double[] unknowns, NeighbourRates rates, EdgeCounts counts, Gradient[] conditions)
        implements Newton.Linearization {
    /**
     * The rounding error allowed for in a residual's sums. The rounding of the rates is taken to act like a relative
     * change of this size in λ.
     */
    private static final double ROUNDING = 4 * EPSILON;

    @Override
    public double[] residual() {
        return Arrays.stream(conditions).mapToDouble(Gradient::getValue).toArray();
    }

    @Override
    public double[][] jacobian() {
        return Arrays.stream(conditions)
                .map(condition -> Arrays.copyOf(condition.getGradient(), UNKNOWNS))
                .toArray(double[][]::new);
    }

    @Override
    public double[] noise() {
        return Arrays.stream(conditions)
                .mapToDouble(condition -> ROUNDING / 2 + inputRounding(condition) / 2)
                .toArray();
    }

    /** The derivatives of the unknowns with respect to log λ along the branch, by implicit differentiation. */
    double[] tangent() {
        double[] byLambda = Arrays.stream(conditions)
                .mapToDouble(condition -> condition.getPartialDerivative(UNKNOWNS))
                .toArray();
        return Newton.displacement(jacobian(), byLambda);
    }

    /** The derivative of a quantity with respect to log λ along the branch. */
    double slope(Gradient quantity) {
        return quantity.getPartialDerivative(UNKNOWNS) + change(quantity, tangent());
    }

    /**
     * An estimate of a quantity's absolute error. It adds the effects of the residual that is left, of the rounding in
     * that residual, and of the rounding in λ and the unknowns.
     */
    double error(Gradient quantity) {
        double[][] jacobian = jacobian();
        double error = Math.abs(change(quantity, Newton.displacement(jacobian, residual())))
                + ROUNDING * (1 + Math.abs(slope(quantity)))
                + inputRounding(quantity);
        for (int i = 0; i < UNKNOWNS; i++) {
            double[] rounding = new double[UNKNOWNS];
            rounding[i] = ROUNDING + (i == 0 ? 0 : EPSILON * Math.abs(unknowns[i]));
            error += Math.abs(change(quantity, Newton.displacement(jacobian, rounding)));
        }
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    /** How much a quantity changes if the unknowns and λ change in their last bits. */
    private double inputRounding(Gradient quantity) {
        double sum = 2 * Math.abs(quantity.getPartialDerivative(UNKNOWNS));
        for (int i = 0; i < UNKNOWNS; i++) {
            sum += Math.abs(quantity.getPartialDerivative(i)) * (1 + Math.abs(unknowns[i]));
        }
        return EPSILON * sum;
    }

    private static double change(Gradient quantity, double[] displacement) {
        double sum = 0;
        for (int i = 0; i < UNKNOWNS; i++) {
            sum += quantity.getPartialDerivative(i) * displacement[i];
        }
        return sum;
    }
}
