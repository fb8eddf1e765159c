package org.sisnet.numerics.branch;

import java.util.stream.IntStream;

/**
 * The values of a parameter over which branches are followed. The solvers work with a coordinate q in place of the
 * parameter. It is the logarithm if all the values are positive, and otherwise it grows by {@value #LINEAR_LENGTH} from one
 * end to the other.
 */
public record Span(double from, double to) {
    private static final double LINEAR_LENGTH = 10;

    /** The share of an interval at which a value stands that must not be a round one. */
    private static final double IRRATIONAL = 0.381966011250105;

    /** The coordinate of a value. */
    public double coordinate(double parameter) {
        return from > 0 ? StrictMath.log(parameter) : LINEAR_LENGTH * parameter / (to - from);
    }

    /** The value at a coordinate. */
    public double parameter(double q) {
        return from > 0 ? StrictMath.exp(q) : q * (to - from) / LINEAR_LENGTH;
    }

    /** A value inside the span at which no rate is switched off and no power is whole, unless by design. */
    public double typical() {
        return parameter(lowest() + IRRATIONAL * (highest() - lowest()));
    }

    double lowest() {
        return coordinate(from);
    }

    double highest() {
        return coordinate(to);
    }

    /** The coordinates at which equilibria are sought: both ends, and at least one in each decade between them. */
    double[] searched() {
        double length = highest() - lowest();
        int inner = (int) Math.ceil(length / StrictMath.log(10));
        return IntStream.rangeClosed(-1, inner)
                .mapToDouble(i -> Math.clamp(lowest() + length * (i + IRRATIONAL) / inner, lowest(), highest()))
                .toArray();
    }
}
