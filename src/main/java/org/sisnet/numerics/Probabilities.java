package org.sisnet.numerics;

import org.sisnet.InputException;

/** Checks arguments that are probabilities. */
public final class Probabilities {
    private Probabilities() {}

    /**
     * Refuses a value outside 0 to 1, or one so small that a solver's products of it would underflow.
     *
     * @param name the argument's name, for the message
     * @param least the least positive value allowed; 0 allows any
     */
    public static void check(String name, double value, double least) {
        if (!(value == 0 || (value >= least && value <= 1))) {
            String range = least == 0
                    ? "lie between 0"
                    : "be 0 or lie between "
                            + Double.toString(least).replace(".0E", "E").replace('E', 'e');
            throw new InputException(name + " must " + range + " and 1, not " + value);
        }
    }
}
