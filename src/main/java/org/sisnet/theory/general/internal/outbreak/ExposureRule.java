package org.sisnet.theory.general.internal.outbreak;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.sisnet.ConvergenceException;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.numerics.LinearOperator;

/**
 * A quadrature rule for means over the exposure X. The edges of one node transmit independently only once its X is
 * given, so a mean of a product over them needs the whole law of X.
 *
 * <p>The rule is the trapezoid rule in ln X, with one more point each for X = 0 and X = ∞. It converges exponentially for
 * sums of terms exp(−wX). Its step is shortened until it gives the means of such terms that {@link ExposureLaw} knows.
 */
public final class ExposureRule {
    /** Stands for an infinite exposure, and its inverse for none. */
    private static final double HUGE = 1e100;

    private static final double ACCURACY = 1e-10;
    private static final double FIRST_STEP = 0.34;
    private static final double STEP_FACTOR = 0.85;
    private static final double LEAST_STEP = 0.05;

    /** The points start this far below the least exposure that matters. The error is about the square of it. */
    private static final double DEPTH = 1e-6;

    private static final int TAYLOR_TERMS = 32;

    private final ExposureLaw source;
    private final ExposureLaw others;
    private final int n;

    /** The states as a Markov chain whose time is the exposure. Its last state, n, is the end of the infection. */
    private final double[][] generator;

    /** By state: the chance of each state in which the exposure next grows, or of the end. */
    private final double[][] landing;

    private double[] points = {};
    private double[] ofSource = {};
    private double[] ofOthers = {};

    /** @param strength the largest sum of the weights of one node's edges */
    public ExposureRule(InfectionCourse course, double strength) {
        source = new ExposureLaw(course, true);
        others = new ExposureLaw(course, false);
        n = course.states();
        generator = new double[n + 1][n + 1];
        landing = new double[n][n + 1];
        Arrays.stream(landing).forEach(row -> row[n] = 1);
        double least = 1 / Math.max(strength, 1 / HUGE);
        double most = 0;
        for (int state : course.order()) {
            addState(course, state);
            if (generator[state][state] < 0) {
                least = Math.min(least, -1 / generator[state][state]);
                most = Math.max(most, -1 / generator[state][state]);
            }
        }
        for (double step = FIRST_STEP; ; step *= STEP_FACTOR) {
            place(DEPTH * least, most * (36 + 3 * course.order().length), step);
            if (isAccurate(source, ofSource, strength, most) && isAccurate(others, ofOthers, strength, most)) {
                return;
            }
            if (step < LEAST_STEP) {
                throw new ConvergenceException("no quadrature rule fits the time for which a node is infectious");
            }
        }
    }

    private void addState(InfectionCourse course, int state) {
        double[] flows = new double[n + 1];
        for (int next = 0; next < n; next++) {
            for (int end = 0; end <= n; end++) {
                flows[end] += course.rate(state, next) * landing[next][end];
            }
        }
        if (course.hazard(state) == 0) {
            Arrays.setAll(landing[state], end -> flows[end] / course.leaving(state));
        } else {
            flows[state] = -course.leaving(state);
            Arrays.setAll(generator[state], end -> flows[end] / course.hazard(state));
            Arrays.setAll(landing[state], end -> end == state ? 1 : 0);
        }
    }

    private void place(double lowest, double highest, double step) {
        int count = highest == 0 ? 0 : (int) (StrictMath.log(highest / lowest) / step) + 1;
        points = new double[count + 2];
        ofSource = new double[points.length];
        ofOthers = new double[points.length];
        for (int at = 1; at <= count; at++) {
            points[at] = lowest * StrictMath.exp((at - 1) * step);
            double[][] chances = exponential(points[at]);
            ofSource[at] = step * points[at] * density(source, chances);
            ofOthers[at] = step * points[at] * density(others, chances);
        }
        points[count + 1] = HUGE;
        addEnds(source, ofSource, step);
        addEnds(others, ofOthers, step);
    }

    /** The points below the first would form a geometric series, and their weight goes to X = 0. */
    private static void addEnds(ExposureLaw law, double[] weights, double step) {
        weights[0] = law.at(HUGE).miss() + weights[1] / StrictMath.expm1(step);
        weights[weights.length - 1] = law.at(1 / HUGE).hit();
    }

    private double density(ExposureLaw law, double[][] chances) {
        double density = 0;
        for (int first = 0; first < n; first++) {
            for (int from = 0; from < n && law.start[first] > 0; from++) {
                for (int to = 0; to < n; to++) {
                    density += law.start[first] * landing[first][from] * chances[from][to] * generator[to][n];
                }
            }
        }
        return density;
    }

    /**
     * The exponential of x times the generator, by scaling and squaring. No state is visited twice, so the diagonal is known
     * exactly, and setting it after each squaring keeps the digits of slow states beside fast ones.
     */
    private double[][] exponential(double x) {
        double fastest = IntStream.range(0, n)
                .mapToDouble(state -> -generator[state][state])
                .max()
                .orElseThrow();
        int squarings = Math.max(0, Math.getExponent(fastest * x) + 3);
        double step = Math.scalb(x, -squarings);
        RealMatrix scaled = MatrixUtils.createRealMatrix(generator).scalarMultiply(step);
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(n + 1);
        RealMatrix result = identity;
        for (int term = TAYLOR_TERMS; term > 0; term--) {
            result = identity.add(scaled.multiply(result).scalarMultiply(1.0 / term));
        }
        for (int done = 1; done <= squarings; done++) {
            result = result.multiply(result);
            for (int state = 0; state < n; state++) {
                result.setEntry(state, state, StrictMath.exp(generator[state][state] * Math.scalb(step, done)));
            }
        }
        return result.getData();
    }

    private boolean isAccurate(ExposureLaw law, double[] weights, double strength, double longest) {
        for (double weight = strength; weight > 0; weight = weight * longest > DEPTH ? weight / 1.7 : 0) {
            double exact = law.at(weight).hit();
            if (!(Math.abs(LinearOperator.dot(weights, transmits(weight)) - exact) <= ACCURACY * exact)) {
                return false;
            }
        }
        return true;
    }

    /** The chance that an edge of some weight transmits, at each point of the rule. */
    public double[] transmits(double weight) {
        return Arrays.stream(points).map(x -> -StrictMath.expm1(-weight * x)).toArray();
    }

    /** The weights of the points, for the source or for any other node. */
    public double[] weights(boolean isSource) {
        return (isSource ? ofSource : ofOthers).clone();
    }
}
