package org.sisnet.numerics.branch;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.sisnet.numerics.ode.OdeSystem;
import org.sisnet.numerics.ode.ShiftedJacobian;

/**
 * Brings a guess onto a branch, by Newton's method for the state and the parameter together (Keller 1977). The extra
 * equation keeps the solution in a given plane across the branch, which makes a fold an ordinary point. With f_q the
 * derivative of the rates f by the coordinate q, n the plane's normal and c the distance from the plane, a step is
 *
 * <pre>a = (σI − J)⁻¹f,    b = (σI − J)⁻¹f_q,    Δq = −(c + n·a) / n·(b, 1),    Δx = a + bΔq</pre>
 *
 * The shift σ is the system's resolution. It keeps the conserved sums as they are. One thread uses an instance.
 */
final class Corrector {
    /** Newton's method ends after a step of this length, which leaves about its square as the error. */
    private static final double SHORT_STEP = 1e-8;

    /** Steps that have stopped shrinking are taken for rounding if they are shorter than this. */
    private static final double WORST_ROUNDING = 1e-5;

    private static final int MAX_STEPS = 16;

    /** The step in q of the difference that gives f_q. Its error slows Newton's method, but does not move the solution. */
    private static final double DIFFERENCE = 1e-6;

    /** The coordinate may pass an end of its span by this much. */
    private static final double SLACK = 1e-7;

    /** A step leaves a positive unknown at least this share of its value. */
    private static final double LEAST_LEFT = 1e-3;

    /** A prediction multiplies the change of a growing unknown as if its logarithm grew by no more than this. */
    private static final double MOST_GROWTH = 3;

    /**
     * A spot on a branch.
     *
     * @param error an estimate of the relative error of the system's summary
     */
    record Solution(Spot spot, double error) {}

    private final DoubleFunction<BranchSystem> systems;
    private final double lowest;
    private final double highest;
    private BranchSystem kept;
    private double keptAt;

    /** @param systems gives the equations at any coordinate from the lowest to the highest */
    Corrector(DoubleFunction<BranchSystem> systems, double lowest, double highest) {
        this.systems = systems;
        this.lowest = lowest;
        this.highest = highest;
        kept = systems.apply(lowest);
        keptAt = lowest;
    }

    /** The corrector of equations that are given by their parameter, and not by its coordinate. */
    static Corrector over(Span span, DoubleFunction<BranchSystem> family) {
        return new Corrector(q -> family.apply(span.parameter(q)), span.lowest(), span.highest());
    }

    /** The nearest coordinate within the span. */
    double clamped(double q) {
        return Math.clamp(q, lowest, highest);
    }

    BranchSystem system(double q) {
        if (q != keptAt) {
            kept = systems.apply(q);
            keptAt = q;
        }
        return kept;
    }

    Spot spot(double[] state, double q) {
        double[] magnitudes = new double[state.length];
        kept.magnitudes(state, magnitudes);
        for (int i = 0; i < state.length; i++) {
            magnitudes[i] += OdeSystem.LEAST_MAGNITUDE;
        }
        return new Spot(state, q, magnitudes);
    }

    /** The equilibrium near a guess, at the guess's own parameter. */
    Optional<Solution> atSameParameter(Spot guess, double radius) {
        return inPlane(guess, guess, Direction.ofParameter(guess.state().length), radius);
    }

    /**
     * The point of the branch near a guess that lies in a plane.
     *
     * @param anchor a point of the plane
     * @param radius the search fails if a step is longer
     */
    Optional<Solution> inPlane(Spot guess, Spot anchor, Direction normal, double radius) {
        boolean fixed = normal.q() != 0 && Arrays.stream(normal.state()).allMatch(part -> part == 0);
        Spot at = guess;
        double before = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MAX_STEPS; count++) {
            Linear linear = new Linear(at);
            Direction step = linear.response(linear.rates, 0);
            if (!fixed) {
                Direction slope = linear.slope();
                double distance = anchor.product(normal, offset(anchor, at));
                double along = distance + anchor.product(normal, rescaled(step, at, anchor));
                step = step.plus(-along / anchor.product(normal, rescaled(slope, at, anchor)), slope);
            }
            double length = step.length();
            double q = at.q() + step.q();
            if (!(length <= radius && Math.abs(q - clamped(q)) <= SLACK)) {
                break;
            }
            Spot next = spot(stepped(at, step), q);
            if (length <= SHORT_STEP || (length <= WORST_ROUNDING && length > before / 2)) {
                double left = length <= SHORT_STEP ? Math.min(1, 10 * length / before) : 1;
                return Optional.of(new Solution(next, left * summaryChange(at, next)));
            }
            at = next;
            before = length;
        }
        return Optional.empty();
    }

    /** The unit tangent of the branch at one of its points, pointing to the same side as another direction. */
    Direction tangent(Spot at, Direction like) {
        Direction tangent = new Linear(at).slope().unit();
        return at.product(tangent, like) < 0 ? tangent.times(-1) : tangent;
    }

    /** The largest relative change of the summary for each unit by which the coordinate changes along a branch. */
    double sensitivity(Spot at) {
        Direction slope = new Linear(at).slope();
        double small = DIFFERENCE / slope.length();
        return summaryChange(at, spot(stepped(at, slope.times(small)), at.q())) / small;
    }

    /**
     * The direction in which a second branch leaves a point of a first. J is singular there, so inverse iteration finds its
     * null vector. The part along the first branch is taken out of that.
     */
    Direction across(Spot at, Direction first) {
        Linear linear = new Linear(at);
        Direction mode = new Direction(
                new SplittableRandom(1).doubles(at.state().length, -1, 1).toArray(), 0);
        for (int round = 0; round < 3; round++) {
            double[] change = mode.state().clone();
            Arrays.setAll(change, i -> change[i] * at.magnitudes()[i]);
            system(at.q()).restriction(at.state()).accept(change);
            mode = linear.response(change, 0).unit();
        }
        return mode.plus(-at.product(mode, first) / at.product(first, first), first)
                .unit();
    }

    /** The spot that lies a change ahead. Positive unknowns move along exponentials. */
    Spot ahead(Spot from, Direction change) {
        double[] state = from.state().clone();
        for (int i = 0; i < state.length; i++) {
            double added = change.state()[i] * from.magnitudes()[i];
            if (!kept.isPositive() || added == 0) {
                state[i] += added;
            } else if (added < 0) {
                state[i] = state[i] > 0 ? state[i] * StrictMath.exp(added / state[i]) : 0;
            } else {
                double growth = Math.clamp(added / state[i], Double.MIN_NORMAL, MOST_GROWTH);
                state[i] += added * (StrictMath.expm1(growth) / growth);
            }
        }
        kept.restore(state);
        return spot(state, clamped(from.q() + change.q()));
    }

    /** The spot at a share of the way from one to another. Positive unknowns are interpolated in their logarithms. */
    Spot between(Spot a, Spot b, double share) {
        double[] state = new double[a.state().length];
        for (int i = 0; i < state.length; i++) {
            double x = a.state()[i];
            double y = b.state()[i];
            state[i] = kept.isPositive() && x > 0 && y > 0 && x != y
                    ? x * StrictMath.exp(share * StrictMath.log(y / x))
                    : x + share * (y - x);
        }
        kept.restore(state);
        return spot(state, a.q() + share * (b.q() - a.q()));
    }

    /** The point of a branch that lies at a share of the way between two of its points that are close together. */
    Optional<Solution> onBranch(Spot a, Spot b, double share) {
        Spot guess = between(a, b, share);
        return inPlane(guess, guess, a.towards(b), 1);
    }

    /** Whether the branch passes through a given equilibrium between two of its points that are close together. */
    boolean passes(Spot a, Spot b, Spot other) {
        if (Math.min(a.towards(other).length(), b.towards(other).length()) <= WORST_ROUNDING) {
            return true;
        }
        OptionalDouble share = other.shareBetween(a, b);
        return share.isPresent()
                && inPlane(between(a, b, share.getAsDouble()), other, a.towards(b), 1)
                        .filter(found -> found.spot.towards(other).length() <= 10 * WORST_ROUNDING)
                        .isPresent();
    }

    private double[] stepped(Spot at, Direction step) {
        double[] state = at.state().clone();
        boolean clipped = false;
        for (int i = 0; i < state.length; i++) {
            double least = LEAST_LEFT * state[i];
            state[i] += step.state()[i] * at.magnitudes()[i];
            if (kept.isPositive() && state[i] < least) {
                state[i] = least;
                clipped = true;
            }
        }
        if (clipped) {
            kept.restore(state);
        }
        return state;
    }

    private double summaryChange(Spot a, Spot b) {
        double[] first = kept.summary(a.state());
        double[] second = kept.summary(b.state());
        double largest = 0;
        for (int i = 0; i < first.length; i++) {
            double size = Math.max(Math.abs(second[i]), kept.isPositive() ? Double.MIN_NORMAL : 1);
            largest = Math.max(largest, Math.abs(second[i] - first[i]) / size);
        }
        return largest;
    }

    /** The change from one spot to another, in the magnitudes of the first. */
    private static Direction offset(Spot from, Spot to) {
        double[] change = new double[from.state().length];
        for (int i = 0; i < change.length; i++) {
            change[i] = (to.state()[i] - from.state()[i]) / from.magnitudes()[i];
        }
        return new Direction(change, to.q() - from.q());
    }

    private static Direction rescaled(Direction direction, Spot from, Spot to) {
        double[] change = new double[from.state().length];
        for (int i = 0; i < change.length; i++) {
            change[i] = direction.state()[i] * (from.magnitudes()[i] / to.magnitudes()[i]);
        }
        return new Direction(change, direction.q());
    }

    /** The equations, linearised at one spot. */
    private final class Linear {
        private final Spot at;
        private final double[] rates;
        private final ShiftedJacobian solver;

        Linear(Spot at) {
            this.at = at;
            BranchSystem system = system(at.q());
            rates = new double[at.state().length];
            system.rates(at.state(), rates);
            solver = system.jacobian();
            solver.factor(at.state(), rates.length, system.resolution());
        }

        /** The direction (b, 1). */
        Direction slope() {
            double q = at.q() + (at.q() < (lowest + highest) / 2 ? DIFFERENCE : -DIFFERENCE);
            double[] change = new double[rates.length];
            systems.apply(q).rates(at.state(), change);
            for (int i = 0; i < change.length; i++) {
                change[i] = (change[i] - rates[i]) / (q - at.q());
            }
            return response(change, 1);
        }

        Direction response(double[] force, double q) {
            double[] change = force.clone();
            solver.solve(change);
            for (int i = 0; i < change.length; i++) {
                change[i] /= at.magnitudes()[i];
            }
            return new Direction(change, q);
        }
    }
}
