package org.sisnet.theory.degree.internal.stationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sisnet.numerics.steady.Continuation;
import org.sisnet.theory.internal.LinkedClasses;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Wanted;

/**
 * The stationary states of RNA or of the master equations, as a function of the excess E = λ/λ_c − 1. Each is a root of
 * the {@link Closure}. The {@link Continuation} keeps the roots at a fixed ladder of values of E, called anchors, and
 * numbers them by their rung.
 *
 * <p>Rounding leaves a root with a relative error of about 1e-15/E, which is large close to the threshold. There the
 * state is extrapolated from anchors at larger E, if that promises a smaller error than solving for it directly.
 */
final class ClosureBranch implements StationaryBranch {
    /** If a direct solution is expected to have a smaller error than this, no extrapolation is tried. */
    private static final double ACCEPTED_DIRECT_ERROR = 1e-10;

    /** If an anchor's error is above this, rounding leaves no digits in the roots nearer to the threshold. */
    private static final double ERROR_LOST_IN_ROUNDING = 0.01;

    /** The prevalence counts as proportional to E where d log ρ / d log E is this close to 1. */
    private static final double LINEARITY_TOLERANCE = 0.05;

    /** The number of anchors in an extrapolation. */
    private static final int ANCHORS = 4;

    /**
     * The first root is sought at twice the threshold. Its guess for the edge prevalence Θ is λ_c, but no more than
     * this.
     */
    private static final double GREATEST_FIRST_THETA = 0.3;

    /** An extrapolation is good enough once its error is within this factor of the error of its lowest anchor. */
    private static final double ERROR_GROWTH = 6;

    private final Closure closure;
    private final double threshold;
    private final double thresholdError;
    private final Continuation<Solution> continuation;

    ClosureBranch(Closure closure, double threshold, double thresholdError) {
        this.closure = closure;
        this.threshold = threshold;
        this.thresholdError = thresholdError;
        double edgePrevalence = Math.min(GREATEST_FIRST_THETA, threshold);
        double aS = (2 * threshold + closure.omega()) * edgePrevalence;
        this.continuation = new Continuation<>(
                this::solve, new double[] {StrictMath.log(aS), 0, StrictMath.log(edgePrevalence / aS)});
    }

    @Override
    public double threshold() {
        return threshold;
    }

    @Override
    public double thresholdError() {
        return thresholdError;
    }

    @Override
    public Observables above(double excess, Wanted wanted) {
        return scaledState(excess, wanted.degrees()).observe(closure, threshold * (1 + excess), wanted);
    }

    private ScaledState scaledState(double excess, int[] degrees) {
        // The anchors are chosen by the error of the two largest degrees, which extrapolate worst. The choice ignores
        // the degrees that were asked for, so that ρ does not depend on them.
        int[] all = closure.classes().degrees();
        int[] top = Arrays.copyOfRange(all, Math.max(0, all.length - 2), all.length);
        // The lowest rung of the best extrapolation so far. The rungs tried are negative, so 0 means that there is
        // none.
        int best = 0;
        double bestError = Double.POSITIVE_INFINITY;
        for (int rung = -1; Continuation.parameter(rung) > excess; rung--) {
            Solution anchor = continuation.anchor(rung);
            double error = anchor.error();
            double directError = error * anchor.excess() / excess;
            if (directError < ACCEPTED_DIRECT_ERROR) {
                break;
            }
            double extrapolationError =
                    isLinear(anchor) ? extrapolate(rung, excess, top).error() : Double.POSITIVE_INFINITY;
            if (extrapolationError < Math.min(bestError, directError)) {
                best = rung;
                bestError = extrapolationError;
            }
            if (best < 0 && bestError < ERROR_GROWTH * error) {
                break;
            }
            if (!(error < ERROR_LOST_IN_ROUNDING)) {
                return best < 0
                        ? extrapolate(best, excess, degrees)
                        : read(anchor, degrees).scaledTo(excess);
            }
        }
        return best < 0 ? extrapolate(best, excess, degrees) : read(continuation.at(excess), degrees);
    }

    private ScaledState extrapolate(int rung, double excess, int[] degrees) {
        List<ScaledState> anchors = new ArrayList<>();
        for (int i = 0; i < ANCHORS; i++) {
            anchors.add(read(continuation.anchor(rung + i), degrees));
        }
        return ScaledState.extrapolate(anchors, excess);
    }

    private ScaledState read(Solution solution, int[] degrees) {
        return ScaledState.of(closure, solution.point(), solution.excess(), degrees);
    }

    private Solution solve(double excess, double[] guess) {
        double lambda = threshold * (1 + excess);
        ClosurePoint point = ClosureSolver.solve(closure, lambda, guess);
        double logLambdaPerLogExcess = excess / (1 + excess);
        double[] tangent = point.tangent();
        for (int i = 0; i < tangent.length; i++) {
            tangent[i] *= logLambdaPerLogExcess;
        }
        double error = point.error(ScaledState.logRho(point.counts(), point.rates()));
        return new Solution(excess, point, tangent, error);
    }

    /**
     * Whether the prevalence is proportional to E at an anchor, both in the whole network and at the largest degree.
     * That degree saturates first, and may be too rare for its saturation to show in ρ.
     */
    private boolean isLinear(Solution anchor) {
        ClosurePoint point = anchor.point();
        LinkedClasses top = LinkedClasses.single(closure.classes().kmax());
        double logLambdaPerLogExcess = anchor.excess() / (1 + anchor.excess());
        return logLambdaPerLogExcess < LINEARITY_TOLERANCE
                && Stream.of(point.counts(), closure.response().respond(top, point.rates()))
                        .mapToDouble(counts ->
                                logLambdaPerLogExcess * point.slope(ScaledState.logRho(counts, point.rates())))
                        .allMatch(exponent -> Math.abs(exponent - 1) < LINEARITY_TOLERANCE);
    }

    /** A root, with the relative error of its ρ. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Solution(double excess, ClosurePoint point, double[] tangent, double error)
            implements Continuation.Point {
        @Override
        public double[] position() {
            return point.unknowns();
        }
    }
}
