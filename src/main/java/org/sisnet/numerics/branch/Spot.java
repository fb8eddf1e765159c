package org.sisnet.numerics.branch;

import java.util.OptionalDouble;

/**
 * A state at one coordinate q of the parameter. Nobody changes the arrays.
 *
 * @param magnitudes the size against which a change of each unknown is measured there
 */
record Spot(double[] state, double q, double[] magnitudes) {
    /** The change from this spot to another. It is measured against the mean of their magnitudes. */
    Direction towards(Spot other) {
        double[] change = new double[state.length];
        for (int i = 0; i < change.length; i++) {
            change[i] = 2 * (other.state[i] - state[i]) / (magnitudes[i] + other.magnitudes[i]);
        }
        return new Direction(change, other.q - q);
    }

    /**
     * The scalar product of two directions. All the unknowns together weigh as much as the parameter, however many they are.
     * Those that are far below their magnitudes hardly move, and are not counted.
     */
    double product(Direction a, Direction b) {
        double sum = 0;
        double counted = 0;
        for (int i = 0; i < state.length; i++) {
            double share = state[i] / magnitudes[i];
            sum += a.state()[i] * b.state()[i];
            counted += share * share;
        }
        return sum / Math.max(1, counted) + a.q() * b.q();
    }

    /** The share of the way from one spot to another at which this one lies; empty if it is not roughly on that way. */
    OptionalDouble shareBetween(Spot a, Spot b) {
        Direction chord = a.towards(b);
        Direction fromA = a.towards(this);
        Direction toB = towards(b);
        double done = product(chord, fromA);
        double left = product(chord, toB);
        return done >= 0
                        && left >= 0
                        && done + left > 0
                        && Math.max(fromA.length(), toB.length()) <= 1.5 * chord.length()
                ? OptionalDouble.of(done / (done + left))
                : OptionalDouble.empty();
    }

    /** The cosine of the angle between two directions. */
    double cosine(Direction a, Direction b) {
        return product(a, b) / Math.sqrt(product(a, a) * product(b, b));
    }
}
