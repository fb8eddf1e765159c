package org.sisnet.theory.graph.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.BiCgStab;
import org.sisnet.numerics.Sum;

/**
 * The stationary state of QMF or PQMF on a component that is above its threshold. The unknowns are the odds x_i =
 * ρ_i/(1 − ρ_i), and θ_ij is the chance that j is infected if i is susceptible. Both theories then read
 *
 * <pre>x_i = λ Σ_j A_ij θ_ij(x_i, x_j).</pre>
 *
 * <p>The state without any infection solves this too. Newton's method avoids it by starting above the endemic solution.
 */
final class EndemicSolver {
    /** At λ = λ_c (1 + δ), rounding gives a state a relative error of about this divided by δ. */
    static final double ROUNDING = 5e-16;

    /** Newton's method ends once no odds change by more than this share. */
    private static final double FINAL_STEP = 1e-10;

    /** It also ends once its steps are below this and have stopped shrinking. */
    private static final double STALLED_STEP = 1e-8;

    private static final int MAX_ITERATIONS = 200;

    /**
     * A node is <em>faint</em> if its odds are below this share of the largest. A linear solve has an absolute error
     * that swamps such odds, so {@link #settleFaintNodes} finds them afterwards.
     */
    private static final double FAINT = 1e-9;

    /**
     * The linear systems are solved to the loose residual while Newton's steps are large, and then to the tight one.
     */
    private static final double LOOSE_RESIDUAL = 1e-4;

    private static final double TIGHT_RESIDUAL = 1e-9;
    private static final double SMALL_STEP = 1e-3;

    /** A state very near the threshold is extrapolated from the states at δ = 1, 2 and 3 times this. */
    private static final double SPACING = 1e-6;

    /** A Newton step divides a node's odds by at most this, which keeps them positive. */
    private static final double GREATEST_FALL = 100;

    /** The relative step at which the odds of a faint node have settled. */
    private static final double FAINT_TOLERANCE = 1e-13;

    private final ArcClosure closure;
    private final Component component;
    private final ArcState arcState = new ArcState();

    /**
     * The entries of the Jacobian off its diagonal, by arc. Each is negated, and divided by the diagonal of its row.
     */
    private final double[] couplings;

    /** The odds of each node, and an estimate of their relative error. */
    record Solution(double[] odds, double error) {}

    EndemicSolver(ArcClosure closure, Component component) {
        this.closure = closure;
        this.component = component;
        this.couplings = new double[component.heads().length];
    }

    /** The state at a rate λ ≥ λ_c (1 + above). The distance serves only to estimate the error of rounding. */
    Solution solve(double lambda, double above) {
        double[] odds = new double[component.size()];
        Arrays.setAll(odds, i -> lambda * component.strength(i));
        return descend(lambda, above, odds);
    }

    /**
     * The state at λ = λ_c (1 + δ), where δ is {@code above}. At a tiny δ rounding would spoil a direct solution. The
     * ratio x/δ is smooth there, so it is extrapolated by a parabola, unless that promises to be less accurate still.
     */
    Solution solveAbove(double threshold, double above) {
        if (above >= SPACING / 10) {
            return solve(threshold * (1 + above), above);
        }
        double[] far = solve(threshold * (1 + 3 * SPACING), 3 * SPACING).odds();
        double[] middle =
                descend(threshold * (1 + 2 * SPACING), 2 * SPACING, far.clone()).odds();
        Solution nearest = descend(threshold * (1 + SPACING), SPACING, middle.clone());
        double[] near = nearest.odds();
        double[] odds = new double[near.length];
        double u = above / SPACING;
        double error = 3 * nearest.error();
        for (int i = 0; i < odds.length; i++) {
            double line = near[i] + (u - 1) * (middle[i] / 2 - near[i]);
            double bend = (u - 1) * (u - 2) / 2 * (far[i] / 3 - middle[i] + near[i]);
            odds[i] = u * Math.max(0, line + bend);
            if (odds[i] > NodeStates.SMALLEST || line < -NodeStates.SMALLEST) {
                error = Math.max(error, Math.abs(bend / line));
            }
        }
        return error <= Math.max(STALLED_STEP, closure.rounding(component, threshold) / above)
                ? new Solution(odds, error)
                : descend(threshold * (1 + above), above, near);
    }

    /** Newton's method, from odds that lie above the solution. It changes them in place. */
    private Solution descend(double lambda, double above, double[] odds) {
        double noise = closure.rounding(component, lambda / (1 + above)) / above;
        double[] residual = new double[odds.length];
        double change = 1;
        for (int iteration = 0; iteration < MAX_ITERATIONS && noise < SMALL_STEP; iteration++) {
            Arrays.setAll(residual, i -> linearise(lambda, odds, i));
            boolean tight = change < SMALL_STEP;
            double[] step = BiCgStab.solve(
                    this::multiply, residual, tight ? TIGHT_RESIDUAL : LOOSE_RESIDUAL, component.maxSteps());
            double floor = FAINT * Arrays.stream(odds).max().orElseThrow();
            double before = change;
            change = 0;
            for (int i = 0; i < odds.length; i++) {
                change = Math.max(change, Math.abs(step[i]) / Math.max(odds[i], floor));
                odds[i] = Math.max(odds[i] - step[i], odds[i] / GREATEST_FALL);
            }
            boolean stalled = change > before / 2 && change <= STALLED_STEP;
            if (tight && (change <= Math.max(FINAL_STEP, noise) || stalled)) {
                settleFaintNodes(lambda, odds, floor);
                return new Solution(odds, Math.max(change, noise));
            }
        }
        throw new ConvergenceException(
                noise < SMALL_STEP
                        ? String.format(Locale.ROOT, "the stationary state still changes by %.1e a step", change)
                        : "lambda is too near a threshold for the digits of a double");
    }

    /**
     * Finds the odds of the faint nodes by Gauss–Seidel sweeps over those nodes alone, starting from 0. Where the
     * epidemic sits on a few hubs, this gives even the farthest node a small relative error.
     */
    private void settleFaintNodes(double lambda, double[] odds, double floor) {
        int[] faint =
                IntStream.range(0, odds.length).filter(i -> odds[i] < floor).toArray();
        for (int i : faint) {
            odds[i] = 0;
        }
        for (int sweep = 0; sweep < 10 * component.maxSteps(); sweep++) {
            boolean settled = true;
            for (int n = 0; n < faint.length; n++) {
                int i = faint[sweep % 2 == 0 ? n : faint.length - 1 - n];
                double step = linearise(lambda, odds, i);
                odds[i] = Math.max(0, odds[i] - step);
                settled &= Math.abs(step) <= FAINT_TOLERANCE * Math.max(odds[i], NodeStates.SMALLEST);
            }
            if (settled) {
                return;
            }
        }
        throw new ConvergenceException("the least infected nodes of the stationary state did not settle");
    }

    /**
     * Writes a node's row of the Jacobian and returns the residual of its equation. Both are divided by the diagonal.
     */
    private double linearise(double lambda, double[] odds, int i) {
        Sum theta = new Sum();
        double diagonal = 1;
        int end = component.first()[i + 1];
        for (int arc = component.first()[i]; arc < end; arc++) {
            double weight = component.weight(arc);
            closure.stationaryArc(lambda * weight, odds[i], odds[component.heads()[arc]], arcState);
            theta.add(weight * arcState.theta);
            diagonal -= lambda * weight * arcState.byTail;
            couplings[arc] = lambda * weight * arcState.byHead;
        }
        for (int arc = component.first()[i]; arc < end; arc++) {
            couplings[arc] /= diagonal;
        }
        return Math.fma(-lambda, theta.value(), odds[i]) / diagonal;
    }

    private void multiply(double[] vector, double[] product) {
        int[] first = component.first();
        int[] heads = component.heads();
        for (int i = 0; i < vector.length; i++) {
            double sum = 0;
            for (int arc = first[i]; arc < first[i + 1]; arc++) {
                sum += couplings[arc] * vector[heads[arc]];
            }
            product[i] = vector[i] - sum;
        }
    }
}
