package org.sisnet.model.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sisnet.InputException;

/**
 * A line such as {@code I = I1 + I2}, which names a sum of states.
 *
 * @param number the number of its line in the file
 * @param terms the names on its right side: states, or sums from earlier lines
 */
public record SumLine(int number, String name, List<String> terms) {
    /** The most sums that a model may have. */
    static final int MAX_SUMS = 16;

    /**
     * Returns the indices in {@code states} of each sum's members. The sums keep the order in which they were written.
     */
    public static Map<String, List<Integer>> resolve(List<SumLine> lines, List<String> states) {
        Map<String, List<Integer>> sums = new LinkedHashMap<>();
        for (SumLine line : lines) {
            line.checkName(states, sums.keySet());
            List<Integer> members = new ArrayList<>();
            for (String term : line.terms) {
                if (!states.contains(term) && !sums.containsKey(term)) {
                    throw line.refusal("'" + term + "' is no state; "
                            + Suggestion.nearest(term, states)
                                    .map(near -> "did you mean " + near + "?")
                                    .orElse("a sum adds up states, and those are " + String.join(", ", states)));
                }
                members.addAll(sums.getOrDefault(term, List.of(states.indexOf(term))));
            }
            if (Set.copyOf(members).size() < members.size()) {
                throw line.refusal("the sum " + line.name + " counts a state twice; give each state once");
            }
            sums.put(line.name, List.copyOf(members));
        }
        return Collections.unmodifiableMap(sums);
    }

    private void checkName(List<String> states, Set<String> earlier) {
        if (earlier.size() == MAX_SUMS) {
            throw refusal("a model may have " + MAX_SUMS + " sums at most");
        }
        Stream.concat(states.stream(), earlier.stream())
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .ifPresent(taken -> {
                    throw refusal("the model already has a " + (earlier.contains(taken) ? "sum" : "state") + " called "
                            + taken + "; give this sum another name");
                });
    }

    private InputException refusal(String reason) {
        return new InputException("line " + number + ": " + reason);
    }
}
