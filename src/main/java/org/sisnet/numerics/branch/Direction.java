package org.sisnet.numerics.branch;

/**
 * A change of a {@link Spot}. Nobody changes the array.
 *
 * @param state the change of each unknown, in units of its magnitude
 * @param q the change of the parameter's coordinate
 */
record Direction(double[] state, double q) {
    /** The direction in which only the parameter grows. */
    static Direction ofParameter(int unknowns) {
        return new Direction(new double[unknowns], 1);
    }

    /** The largest change of the parameter or of any unknown. It is NaN if any is. */
    double length() {
        double largest = Math.abs(q);
        for (double change : state) {
            largest = Math.max(largest, Math.abs(change));
        }
        return largest;
    }

    Direction times(double factor) {
        return new Direction(new double[state.length], 0).plus(factor, this);
    }

    /** This direction with the length 1. */
    Direction unit() {
        return times(1 / length());
    }

    Direction plus(double factor, Direction other) {
        double[] sum = new double[state.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = state[i] + factor * other.state[i];
        }
        return new Direction(sum, q + factor * other.q);
    }
}
