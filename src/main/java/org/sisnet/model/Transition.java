package org.sisnet.model;

import java.util.Arrays;
import org.sisnet.InputException;

/**
 * A change of one node's state.
 *
 * @param from the index of the state that it leaves
 * @param to the index of the state that it enters
 * @param rate the rate at which a node makes this change
 * @param label what messages call it, such as {@code S -> I (line 2)}
 */
public record Transition(int from, int to, Rate rate, String label) {
    private static final String WITHOUT_NEIGHBOURS = ". This node has no neighbours, either in the network itself or"
            + " because immunisation has isolated it. If the rate divides by k, write it as if(k > 0, ..., 0)";

    /**
     * The rate for a node.
     *
     * @throws InputException if it is negative or not finite
     */
    public double rateAt(double k, double[] neighbours) {
        double value = rate.of(k, neighbours);
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new InputException(
                    "the rate of " + label + " is " + value + " at degree " + k + " with the neighbours "
                            + Arrays.toString(neighbours) + "; a rate must be finite and not negative"
                            + (k == 0 && !Double.isFinite(value) ? WITHOUT_NEIGHBOURS : ""));
        }
        return value;
    }
}
