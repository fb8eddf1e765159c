package org.sisnet.numerics.branch;

import java.util.Optional;

/**
 * Steps along a branch by pseudo-arclength: a prediction along the tangent, then a correction across it. The length of a step
 * is the largest relative change that it makes, and is chosen so that the correction stays small.
 */
final class Stepper {
    // The length of the correction that is aimed at, and the longest that is accepted.
    private static final double USUAL_CORRECTION = 0.08;
    private static final double LONGEST_CORRECTION = 0.35;

    /** The tangent may turn by no more than the angle that has this cosine, or the step may have changed branches. */
    private static final double LEAST_COSINE = 0.95;

    private static final double FIRST_LENGTH = 0.05;
    private static final double LONGEST = 3;
    private static final double SHORTEST = 1e-7;

    /** A point of the branch, with its unit tangent and the length of the step that led to it. */
    record Step(Spot spot, Direction tangent, double length) {}

    private final Corrector corrector;
    private final double widest;
    private Step last;
    private double length = FIRST_LENGTH;
    private double growth = 1;

    /** @param widest the most by which the parameter's coordinate changes in a step */
    Stepper(Corrector corrector, Spot start, Direction tangent, double widest) {
        this.corrector = corrector;
        this.widest = widest;
        last = new Step(start, tangent, 0);
    }

    /** Whether the branch leaves the span of the parameter at the last point. */
    boolean isAtEnd() {
        double beyond = last.spot.q() + Math.copySign(1e-12, last.tangent.q());
        return corrector.clamped(beyond) != beyond;
    }

    /** The next point, which counts only once it is accepted; empty if no step succeeds, however short. */
    Optional<Step> propose() {
        length = Math.min(length, Math.min(LONGEST, widest / Math.abs(last.tangent.q())));
        for (; length >= SHORTEST; length /= 2) {
            Optional<Step> step = attempt();
            if (step.isPresent()) {
                return step;
            }
        }
        return Optional.empty();
    }

    private Optional<Step> attempt() {
        double q = last.spot.q() + length * last.tangent.q();
        boolean ends = corrector.clamped(q) != q;
        double taken = ends ? (corrector.clamped(q) - last.spot.q()) / last.tangent.q() : length;
        Spot guess = corrector.ahead(last.spot, last.tangent.times(taken));
        double radius = Math.min(LONGEST_CORRECTION, Math.max(length, FIRST_LENGTH));
        Optional<Corrector.Solution> found =
                ends ? corrector.atSameParameter(guess, radius) : corrector.inPlane(guess, guess, last.tangent, radius);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Spot spot = found.get().spot();
        double correction = guess.towards(spot).length();
        Direction tangent = corrector.tangent(spot, last.tangent);
        double cosine = spot.cosine(tangent, last.tangent);
        if (!(correction <= radius && cosine >= LEAST_COSINE)) {
            return Optional.empty();
        }
        double byAngle = Math.sqrt((1 - LEAST_COSINE) / 2 / Math.max(1 - cosine, Double.MIN_NORMAL));
        growth = Math.min(2, Math.min(byAngle, Math.sqrt(USUAL_CORRECTION / correction)));
        return Optional.of(new Step(spot, tangent, taken));
    }

    /** Goes on from a proposed point, with a next step of at most a given length. */
    void accept(Step step, double longest) {
        last = step;
        length = Math.min(longest, length * growth);
    }

    /** Refuses the proposed point, so that a nearer one is proposed next. */
    void reject() {
        length /= 2;
    }
}
