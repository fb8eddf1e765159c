package org.sisnet.numerics.steady;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Two points between which a function changes sign, with its values there. Keeping the values saves two evaluations of a
 * function that is costly.
 *
 * @param near the end at which the search still saw the sign that it began with
 * @param far the end beyond the change of sign
 */
public record Bracket(double near, double atNear, double far, double atFar) {
    /**
     * How a search walks.
     *
     * @param step the length of its first step
     * @param growth the factor by which each step is longer than the one before
     * @param lowest it gives up once it has passed below this
     * @param highest it gives up once it has passed above this
     */
    public record Walk(double step, double growth, double lowest, double highest) {
        /** Steps that double, with no limit on either side. */
        public static Walk doubling(double step) {
            return new Walk(step, 2, -Double.MAX_VALUE, Double.MAX_VALUE);
        }
    }

    /**
     * Walks from a guess towards the root of a function that is positive above the root and not below it. For a
     * function that falls, pass its negative. The result is empty if the walk passed a limit first.
     */
    public static Optional<Bracket> search(DoubleUnaryOperator f, double guess, Walk walk) {
        double near = guess;
        double atNear = Roots.evaluate(f, near);
        if (atNear == 0) {
            return Optional.of(new Bracket(near, 0, near, 0));
        }
        for (double step = walk.step(); near >= walk.lowest() && near <= walk.highest(); step *= walk.growth()) {
            double far = near + (atNear > 0 ? -step : step);
            double atFar = Roots.evaluate(f, far);
            if (Math.signum(atNear) * atFar <= 0) {
                return Optional.of(new Bracket(near, atNear, far, atFar));
            }
            near = far;
            atNear = atFar;
        }
        return Optional.empty();
    }

    /** The root of the same function within the bracket, to an absolute width. */
    public double root(DoubleUnaryOperator f, double width) {
        if (near == far) {
            return near;
        }
        return Roots.between(
                x -> x == near ? atNear : x == far ? atFar : f.applyAsDouble(x),
                Math.min(near, far),
                Math.max(near, far),
                width);
    }
}
