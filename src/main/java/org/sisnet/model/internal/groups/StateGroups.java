package org.sisnet.model.internal.groups;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sisnet.InputException;
import org.sisnet.model.ModelText;

/**
 * The groups of nodes whose fractions are reported: first each state of a model by itself, and then each sum of states.
 *
 * @param names the name of each group
 * @param members the states in each group, by their places in the model
 * @param states the number of the model's states
 */
public record StateGroups(List<String> names, List<List<Integer>> members, int states) {
    public static StateGroups of(ModelText model) {
        List<String> states = model.states();
        Map<String, List<Integer>> sums = model.sums();
        return new StateGroups(
                Stream.concat(states.stream(), sums.keySet().stream()).toList(),
                Stream.concat(IntStream.range(0, states.size()).mapToObj(List::of), sums.values().stream())
                        .toList(),
                states.size());
    }

    public int size() {
        return names.size();
    }

    /**
     * Returns the index of the group whose fraction is {@code rho}: the state or sum called I, or else the second
     * state.
     */
    public int infected() {
        return names.contains("I") ? names.indexOf("I") : 1;
    }

    /** The states that count as infected. */
    public List<Integer> infectedStates() {
        return members.get(infected());
    }

    /** The state that a seed of infection is put in. */
    public int seed() {
        return infectedStates().get(0);
    }

    /** A group's fraction of the nodes, from the fraction in each state. Rounding never lifts it above 1. */
    public double fraction(int group, IntToDoubleFunction ofState) {
        double sum = 0;
        for (int state : members.get(group)) {
            sum += ofState.applyAsDouble(state);
        }
        return Math.min(sum, 1);
    }

    /**
     * The place of the group that a user has named.
     *
     * @param where the option or the line that names it, for the message of a refusal
     */
    public int named(String name, String where) {
        if (!names.contains(name)) {
            throw new InputException(
                    where + ": the model has no state '" + name + "'; its states are " + String.join(", ", names));
        }
        return names.indexOf(name);
    }

    /** The state that a node is put in under a name. A sum stands for its first state. */
    public int stateNamed(String name, String where) {
        return members.get(named(name, where)).get(0);
    }
}
