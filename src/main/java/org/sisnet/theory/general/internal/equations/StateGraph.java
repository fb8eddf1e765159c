package org.sisnet.theory.general.internal.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sisnet.model.Transition;

/**
 * Which states of a model can give rise to which. It is read from the values of the rates at every degree and star of
 * the equations, so it holds for any rate. A set of states is an {@code int}, in which bit a stands for the state a.
 */
public final class StateGraph {
    /** A transition has a positive rate at a star whose neighbours fill exactly this set of states. */
    private record Way(int from, int to, int neighbours) {
        boolean isOpen(int present) {
            return has(present, from) && (neighbours & ~present) == 0;
        }
    }

    private final int states;
    private final List<Way> ways = new ArrayList<>();

    StateGraph(int states) {
        this.states = states;
    }

    public int states() {
        return states;
    }

    void add(Transition transition, int neighbours) {
        for (Way way : ways) {
            if (way.from == transition.from() && way.to == transition.to() && (way.neighbours & ~neighbours) == 0) {
                return;
            }
        }
        ways.add(new Way(transition.from(), transition.to(), neighbours));
    }

    public static boolean has(int set, int state) {
        return (set >> state & 1) != 0;
    }

    /** The set of the states whose fraction is not 0. */
    public static int occupied(double[] fractions) {
        int set = 0;
        for (int a = 0; a < fractions.length; a++) {
            set |= fractions[a] != 0 ? 1 << a : 0;
        }
        return set;
    }

    /** The set of the states that pass a test. */
    public int where(IntPredicate test) {
        return IntStream.range(0, states).filter(test).map(a -> 1 << a).sum();
    }

    /** The states that can come to be occupied, if at first only the given ones are. */
    public int reachedFrom(int occupied) {
        int reached = occupied;
        for (int before = 0; before != reached; ) {
            before = reached;
            for (Way way : ways) {
                reached |= way.isOpen(reached) ? 1 << way.to : 0;
            }
        }
        return reached;
    }

    /** The states that a seed of the invader adds to the residents', and that give rise to the invader again. */
    public int carriers(int invader, int residents) {
        return reachedFrom(residents | 1 << invader)
                & ~residents
                & where(a -> has(reachedFrom(residents | 1 << a), invader));
    }

    /** Whether any node can change its state, if only the given states are occupied. */
    public boolean allowsChange(int occupied) {
        return ways.stream().anyMatch(way -> way.isOpen(occupied));
    }

    /** Whether a node in one of some states can go straight to one of some others, if the given states are occupied. */
    public boolean leads(int from, int to, int occupied) {
        return ways.stream().anyMatch(way -> has(from, way.from) && has(to, way.to) && way.isOpen(occupied));
    }

    /** Whether a node can go where a transition leads, if only the given states are occupied. */
    public boolean canAct(Transition transition, int occupied) {
        return ways.stream()
                .anyMatch(way -> way.from == transition.from() && way.to == transition.to() && way.isOpen(occupied));
    }

    /**
     * Whether a state that is absent among some residents would spread among them: its presence makes them change in a
     * way that they otherwise cannot, and that leads to more of it.
     */
    public boolean spreads(int state, int residents) {
        int present = reachedFrom(residents | 1 << state);
        return ways.stream()
                .filter(way -> has(residents, way.from) && !has(residents, way.to) && way.isOpen(present))
                .anyMatch(way -> has(way.neighbours, state) && has(reachedFrom(residents | 1 << way.to), state));
    }

    /** The type of each state, named by its first state. States have one type if transitions join them, in any direction. */
    public int[] types() {
        int[] types = IntStream.range(0, states).toArray();
        for (int pass = 0; pass < states; pass++) {
            for (Way way : ways) {
                types[way.from] = Math.min(types[way.from], types[way.to]);
                types[way.to] = types[way.from];
            }
        }
        return types;
    }
}
