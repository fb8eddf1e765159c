package org.sisnet.model;

import java.util.ArrayList;
import java.util.List;
import org.sisnet.InputException;

/**
 * A model in which a node moves between states at rates that depend on its neighbours. Immutable. Rates and times are in any
 * one unit.
 *
 * <pre>
 * ContagionModel.of("S", "I", "R")
 *         .with("S", "I", Rate.perNeighbour(1, 0.5))
 *         .with("I", "R", (k, neighbours) -&gt; 1);
 * </pre>
 *
 * @param states their names. Everywhere else a state is its place in this list
 * @param transitions the rates of several between the same states add up
 */
public record ContagionModel(List<String> states, List<Transition> transitions) {
    /** The most states that a model may have. */
    public static final int MAX_STATES = 16;

    /** Copies the lists, and checks that the states are distinct and that each transition joins two of them. */
    public ContagionModel {
        states = List.copyOf(states);
        transitions = List.copyOf(transitions);
        if (states.size() < 2
                || states.size() > MAX_STATES
                || states.stream().distinct().count() < states.size()) {
            throw new InputException("a model needs 2 to " + MAX_STATES + " distinct states, not " + states);
        }
        for (Transition transition : transitions) {
            if (transition.from() == transition.to()
                    || Math.min(transition.from(), transition.to()) < 0
                    || Math.max(transition.from(), transition.to()) >= states.size()) {
                throw new InputException(transition.label() + " must lead from one state of the model to another");
            }
        }
    }

    /** A model with no transitions yet. */
    public static ContagionModel of(String... states) {
        return new ContagionModel(List.of(states), List.of());
    }

    /** This model with one more transition. */
    public ContagionModel with(String from, String to, Rate rate) {
        List<Transition> more = new ArrayList<>(transitions);
        more.add(new Transition(state(from), state(to), rate, from + " -> " + to));
        return new ContagionModel(states, more);
    }

    /** Returns the index of a state in {@link #states}. */
    public int state(String name) {
        if (!states.contains(name)) {
            throw new InputException(
                    "the model has no state '" + name + "'; its states are " + String.join(", ", states));
        }
        return states.indexOf(name);
    }

    /** The state that counts as infected: I, or else the second. */
    public int infected() {
        return states.contains("I") ? states.indexOf("I") : 1;
    }
}
