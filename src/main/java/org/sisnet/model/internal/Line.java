package org.sisnet.model.internal;

import java.util.List;
import org.sisnet.InputException;

/** A transition as a file gives it, with the number of its line. */
public record Line(int number, String from, String to, Expression rate) {
    /** The name of the degree in a rate. */
    public static final String DEGREE = "k";

    /** What messages call the transition. */
    public String label() {
        return from + " -> " + to + " (line " + number + ")";
    }

    /** The names in the rate, from left to right. */
    public List<String> names() {
        return rate.leaves()
                .filter(Expression.Name.class::isInstance)
                .map(leaf -> ((Expression.Name) leaf).name())
                .distinct()
                .toList();
    }

    /** Builds an error that names this line. */
    public InputException refusal(String reason) {
        return new InputException("line " + number + ": " + reason);
    }
}
