package org.sisnet.numerics.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;

/** Follows a branch in one direction until it leaves the span, closes, ends on another branch, or is lost. */
final class BranchFollower {
    /** The most by which the parameter's coordinate changes in a step. */
    private static final double WIDEST_STEP = 0.3;

    private static final int MAX_STEPS = 3000;

    /** A population may be dying out once all its parts are below this size. */
    private static final double DYING = 1e-7;

    /** It has died out once the coordinate changes by less than this while the population shrinks by the factor e. */
    private static final double SETTLED = 1e-9;

    /** A population that shrinks below this size would soon be too small for a double. */
    private static final double TOO_SMALL = 1e-200;

    /** A branch is not begun where a mode is slower than this many resolutions. */
    static final double SLOW = 1e4;

    /** It is given up once such a mode has become slower than this many. */
    private static final double TOO_SLOW = 300;

    private final Corrector corrector;
    private final UnaryOperator<Junction> register;
    private final List<Waypoint> path = new ArrayList<>();
    private Optional<Diagram.Loss> loss = Optional.empty();
    private boolean closed;

    /** @param register takes each bifurcation that is seen, and returns the one object that stands for it */
    BranchFollower(Corrector corrector, UnaryOperator<Junction> register) {
        this.corrector = corrector;
        this.register = register;
    }

    /** The points after the start. */
    List<Waypoint> path() {
        return path;
    }

    /** Where and why the branch was lost, if it was. The place is a coordinate. */
    Optional<Diagram.Loss> loss() {
        return loss;
    }

    /** Whether the branch has come back to its start. */
    boolean isClosed() {
        return closed;
    }

    BranchFollower follow(Station start) {
        Stepper stepper = new Stepper(corrector, start.spot(), start.tangent(), WIDEST_STEP);
        Station last = start;
        String trouble = "";
        for (int count = 0; !stepper.isAtEnd(); count++) {
            Optional<Stepper.Step> step = count < MAX_STEPS ? stepper.propose() : Optional.empty();
            if (step.isEmpty()) {
                String reason = count == MAX_STEPS
                        ? "it had not ended after " + MAX_STEPS + " steps"
                        : trouble.isEmpty() ? "no step succeeded, as happens where a rate jumps" : trouble;
                loss = Optional.of(new Diagram.Loss(last.spot().q(), reason, false, last.rises() ? 1 : -1));
                break;
            }
            Spot spot = step.get().spot();
            try {
                boolean closes = path.size() > 2 && corrector.passes(last.spot(), spot, start.spot());
                Station next = closes
                        ? start
                        : Station.at(
                                corrector.system(spot.q()), spot, step.get().tangent());
                if (last.hasModeBelow(SLOW) && next.hasModeBelow(TOO_SLOW)) {
                    loss = Optional.of(new Diagram.Loss(
                            last.spot().q(),
                            "a mode becomes too slow to be told from rest",
                            true,
                            last.rises() ? 1 : -1));
                    break;
                }
                for (Junction junction : new JunctionLocator(corrector, last, next).junctions()) {
                    path.add(Waypoint.of(register.apply(junction)));
                }
                path.add(Waypoint.of(next));
                closed = closes;
                if (closed || ends(last, next)) {
                    break;
                }
                stepper.accept(step.get(), next.carefulStep(last, step.get().length()));
                last = next;
                trouble = "";
            } catch (ConvergenceException e) {
                trouble = String.valueOf(e.getMessage());
                stepper.reject();
            }
        }
        return this;
    }

    /** Whether a population dies out, so that the branch ends on one without it, or becomes too small to be followed. */
    private boolean ends(Station last, Station next) {
        BranchSystem system = corrector.system(next.spot().q());
        if (!system.isPositive()) {
            return false;
        }
        double[] before = system.summary(last.spot().state());
        double[] now = system.summary(next.spot().state());
        Optional<double[]> left = system.withoutRare(next.spot().state(), DYING, true);
        double[] remaining = left.map(system::summary).orElse(now);
        double shrinking = IntStream.range(0, now.length)
                .filter(i -> remaining[i] == 0 && now[i] > 0)
                .mapToDouble(i -> StrictMath.log(before[i] / now[i]))
                .max()
                .orElse(0);
        if (shrinking > 0 && Math.abs(next.spot().q() - last.spot().q()) < SETTLED * shrinking) {
            Spot guess = corrector.spot(left.orElseThrow(), next.spot().q());
            Spot end = corrector
                    .atSameParameter(guess, 1)
                    .map(Corrector.Solution::spot)
                    .orElse(guess);
            Junction junction = new Junction(BifurcationKind.TRANSCRITICAL, end, next.tangent());
            junction.seeded = Optional.of(next.spot().state());
            junction.reachedByDying = true;
            junction.exact = false;
            path.add(Waypoint.of(register.apply(junction)));
            return true;
        }
        if (IntStream.range(0, now.length).anyMatch(i -> now[i] < before[i] && now[i] < TOO_SMALL)) {
            loss = Optional.of(
                    new Diagram.Loss(next.spot().q(), "a fraction falls below 1e-200", true, next.rises() ? 1 : -1));
        }
        return loss.isPresent();
    }
}
