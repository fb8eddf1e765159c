package org.sisnet.numerics.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;
import org.sisnet.numerics.steady.Roots;

/**
 * The least-squares fit of y = limit + amplitude · x^exponent, with 95% profile intervals (Bates and Watts 1988,
 * section 6.1).
 *
 * <p>At a given exponent the fit is a linear regression, so only the exponent is searched. A parameter's interval holds
 * every value at which the other parameters can keep the sum of squares S below a ceiling, S_min + (t s)². Here s is
 * the points' scatter and t is Student's quantile. Hipparchus's least squares give only the linearised errors, which
 * are too small where the points barely fix the exponent.
 *
 * @param squares S_min, which is χ² if the points have errors
 * @param freedom the number of points less the number of parameters
 * @param misfit whether the points lie further from the curve than their errors allow, at the 5% level
 */
public record PowerFit(
        Estimate limit, Estimate amplitude, Estimate exponent, double squares, int freedom, boolean misfit) {
    private static final double LEVEL = 0.95;
    private static final double NORMAL_QUANTILE = 1.959963984540054;

    /** The search covers the exponents for which ln(x^exponent) changes by at most this much over the range of x. */
    private static final double STEEPEST = 60;

    private static final int GRID = 600;
    private static final int PROFILE_STEPS = 200;
    private static final int MAX_EVALUATIONS = 1000;

    /** Every y is assumed to have at least this relative rounding error. */
    private static final double ROUNDING = 1e-13;

    /** A parameter and its 95% interval. An end of the interval is infinite if the points do not bound it. */
    public record Estimate(double value, double low, double high) {
        /** Returns the least standard error for which a symmetric, normal 95% interval would contain this interval. */
        public double error() {
            return isBounded() ? Math.max(high - value, value - low) / NORMAL_QUANTILE : Double.POSITIVE_INFINITY;
        }

        public boolean isBounded() {
            return Double.isFinite(low) && Double.isFinite(high);
        }

        private static Estimate exactly(double value) {
            return new Estimate(value, value, value);
        }

        private Estimate including(double centre, double radius) {
            return new Estimate(value, Math.min(low, centre - radius), Math.max(high, centre + radius));
        }

        private Estimate unbounded() {
            return new Estimate(value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    /** Whether the points bound every parameter. */
    public boolean isDetermined() {
        return limit.isBounded() && amplitude.isBounded() && exponent.isBounded();
    }

    public double at(double x) {
        return limit.value + amplitude.value * StrictMath.pow(x, exponent.value);
    }

    /** The parameters that are given. A null one is fitted. */
    public record Given(@Nullable Double limit, @Nullable Double exponent) {
        public int fitted() {
            return 1 + (limit == null ? 1 : 0) + (exponent == null ? 1 : 0);
        }

        /**
         * Whether there are as many different x as fitted parameters. Points without errors must also outnumber the
         * parameters, so that their scatter can be estimated.
         */
        public boolean canFit(double[] x, boolean hasErrors) {
            return Arrays.stream(x).distinct().count() >= fitted() && (hasErrors || x.length > fitted());
        }
    }

    /**
     * Fits points whose x are positive.
     *
     * @param errors the positive standard errors of y, or null if all are alike and unknown
     */
    public static PowerFit of(double[] x, double[] y, double @Nullable [] errors, Given given) {
        if (!given.canFit(x, errors != null)) {
            throw new IllegalArgumentException("too few different x for the fit");
        }
        double[] weights = new double[x.length];
        Arrays.setAll(weights, i -> errors == null ? 1 : 1 / (errors[i] * errors[i]));
        Points points = new Points(Arrays.stream(x).map(StrictMath::log).toArray(), y, weights, given.limit);
        double[] grid = given.exponent == null ? points.exponents() : new double[0];
        double[] sums = Arrays.stream(grid).map(points::squares).toArray();
        double exponent = given.exponent != null ? given.exponent : minimum(points::squares, grid, sums);
        Line best = points.line(exponent);

        int freedom = x.length - given.fitted();
        double variance = freedom == 0 ? 1 : best.squares / freedom;
        boolean misfit = errors != null
                && freedom > 0
                && new ChiSquaredDistribution(freedom).cumulativeProbability(best.squares) > LEVEL;
        // If the given errors explain the scatter they are used, and are enlarged if χ² exceeds its degrees of freedom.
        // Otherwise the errors are estimated from the scatter alone.
        double rise = errors == null || misfit
                ? square(new TDistribution(freedom).inverseCumulativeProbability((1 + LEVEL) / 2)) * variance
                : square(NORMAL_QUANTILE) * Math.max(1, variance);
        double ceiling = best.squares + Math.max(rise, points.rounding());

        DoubleUnaryOperator excess = p -> points.squares(p) - ceiling;
        double low = given.exponent != null ? exponent : edge(excess, exponent, grid, sums, ceiling, 1);
        double high = given.exponent != null ? exponent : edge(excess, exponent, grid, sums, ceiling, -1);
        double from = Double.isFinite(low) ? low : grid[0];
        double to = Double.isFinite(high) ? high : grid[GRID - 1];
        Estimate limit = Estimate.exactly(best.limit);
        Estimate amplitude = Estimate.exactly(best.amplitude);
        for (int step = -1; step <= PROFILE_STEPS; step++) {
            // The exponents are sampled most densely at the interval's ends, where S nears the ceiling fastest.
            double part = (1 - StrictMath.cos(Math.PI * step / PROFILE_STEPS)) / 2;
            Line line = step < 0 ? best : points.line(from + (to - from) * part);
            double room = ceiling - line.squares;
            if (room >= 0) {
                limit = limit.including(line.limit, Math.sqrt(room) * line.limitError);
                amplitude = amplitude.including(line.amplitude, Math.sqrt(room) * line.amplitudeError);
            }
        }
        if (Double.isInfinite(low) || Double.isInfinite(high)) {
            // An infinitely steep power fits too. It is a step at one end of the range, and has no definite amplitude.
            amplitude = amplitude.unbounded();
        }
        if (given.limit == null && low <= 0 && high >= 0) {
            // The exponent may be 0, where the curve becomes a logarithm and the limit and the amplitude diverge.
            limit = limit.unbounded();
            amplitude = amplitude.unbounded();
        }
        return new PowerFit(limit, amplitude, new Estimate(exponent, low, high), best.squares, freedom, misfit);
    }

    private static double minimum(DoubleUnaryOperator squares, double[] grid, double[] sums) {
        int least = 0;
        for (int i = 1; i < GRID; i++) {
            least = sums[i] < sums[least] ? i : least;
        }
        return new BrentOptimizer(1e-15, 1e-16)
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(squares::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(
                                grid[Math.max(0, least - 1)], grid[Math.min(GRID - 1, least + 1)], grid[least]))
                .getPoint();
    }

    /**
     * Finds one end of the exponent's interval, which is the outermost exponent whose sum of squares is under the
     * ceiling. The search starts at the grid's low end if {@code inward} is 1, and at its high end if that is −1.
     */
    private static double edge(
            DoubleUnaryOperator excess, double best, double[] grid, double[] sums, double ceiling, int inward) {
        int end = inward > 0 ? 0 : GRID - 1;
        int i = end;
        while (sums[i] > ceiling && inward * (best - grid[i]) > 0) {
            i += inward;
        }
        if (i == end) {
            return inward * Double.NEGATIVE_INFINITY;
        }
        double inside = inward * (best - grid[i]) > 0 ? grid[i] : best;
        double outside = grid[i - inward];
        return Roots.between(excess, Math.min(inside, outside), Math.max(inside, outside));
    }

    private static double square(double value) {
        return value * value;
    }

    /** The best fit at one exponent. Its errors are those for a scatter of 1, and the caller scales them. */
    private record Line(double limit, double limitError, double amplitude, double amplitudeError, double squares) {}

    private static final class Points {
        private final double[] logX;
        private final double[] y;
        private final double[] weights;
        private final @Nullable Double givenLimit;
        private final double first;
        private final double last;

        Points(double[] logX, double[] y, double[] weights, @Nullable Double givenLimit) {
            this.logX = logX;
            this.y = y;
            this.weights = weights;
            this.givenLimit = givenLimit;
            first = Arrays.stream(logX).min().orElseThrow();
            last = Arrays.stream(logX).max().orElseThrow();
        }

        double[] exponents() {
            double[] grid = new double[GRID];
            Arrays.setAll(grid, i -> STEEPEST * (2.0 * i / (GRID - 1) - 1) / (last - first));
            return grid;
        }

        /** The sum of squares that rounding alone could give. */
        double rounding() {
            double sum = Double.MIN_NORMAL;
            for (int i = 0; i < y.length; i++) {
                sum += weights[i] * square(ROUNDING * y[i]);
            }
            return sum;
        }

        double squares(double exponent) {
            return line(exponent).squares;
        }

        /** Regresses y on u = (x / x0)^exponent, where x0 is the end that keeps u at most 1. */
        Line line(double exponent) {
            double p = exponent == 0 ? ROUNDING : exponent;
            double origin = p < 0 ? first : last;
            boolean free = givenLimit == null;
            // If the limit is fitted, u − 1 is used in place of u, because it keeps its digits at a small exponent.
            double[] u = new double[y.length];
            Arrays.setAll(
                    u, i -> free ? StrictMath.expm1(p * (logX[i] - origin)) : StrictMath.exp(p * (logX[i] - origin)));
            double total = Arrays.stream(weights).sum();
            double centreU = free ? weightedSum(u) / total : 0;
            double centreY = givenLimit == null ? weightedSum(y) / total : givenLimit;
            double uu = 0;
            double uy = 0;
            for (int i = 0; i < y.length; i++) {
                uu += weights[i] * square(u[i] - centreU);
                uy += weights[i] * (u[i] - centreU) * (y[i] - centreY);
            }
            double slope = uy / uu;
            double squares = 0;
            for (int i = 0; i < y.length; i++) {
                squares += weights[i] * square(y[i] - centreY - slope * (u[i] - centreU));
            }
            double unit = StrictMath.exp(-p * origin);
            return new Line(
                    free ? centreY - slope * (centreU + 1) : centreY,
                    free ? Math.sqrt(1 / total + square(centreU + 1) / uu) : 0,
                    slope * unit,
                    unit / Math.sqrt(uu),
                    squares);
        }

        private double weightedSum(double[] values) {
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += weights[i] * values[i];
            }
            return sum;
        }
    }
}
