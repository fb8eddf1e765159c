package org.sisnet.study.advice;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Rate;
import org.sisnet.model.Transition;
import org.sisnet.model.internal.groups.StateGroups;

/**
 * Finds out what the states of a model do, by trying its rates on a few neighbourhoods. A rate that acts only in some
 * other neighbourhood is missed, so the findings are used only for notes and never for a result.
 */
final class ModelStructure {
    private static final int[] TRIED_DEGREES = {1, 2, 4, 12, 100};

    /** A count of neighbours so small that a smooth rate is linear in it, to within {@link #LINEARITY}. */
    private static final double TRACE = 1e-7;

    private static final double LINEARITY = 1e-4;

    /** A rise in a rate by less than this factor may be rounding. */
    private static final double LEAST_RISE = 1 + 1e-9;

    private final ContagionModel model;
    private final StateGroups groups;
    private final int states;

    /** The transitions that no parameter has switched off. */
    private final List<Transition> transitions;

    ModelStructure(ContagionModel model, StateGroups groups) {
        this.groups = groups;
        this.model = model;
        states = model.states().size();
        transitions = model.transitions().stream()
                .filter(transition -> !transition.rate().equals(Rate.constant(0)))
                .toList();
    }

    StateGroups groups() {
        return groups;
    }

    /** The state that a seed is put in. */
    int infected() {
        return groups.seed();
    }

    String name(int state) {
        return model.states().get(state);
    }

    List<String> names(BitSet some) {
        return some.stream().mapToObj(this::name).toList();
    }

    /**
     * Returns the states that pass an infection on. A state is infectious if a neighbour in it speeds up a transition
     * that meets two conditions. The transition must lead to an infectious state, directly or later, but not
     * through a susceptible one. And it must start from a state that is not influential, which excludes opinions that convert each other
     * and the stiflers of a rumour. A susceptible state is never infectious, even if recovered nodes return to it faster
     * beside it.
     */
    BitSet infectious() {
        BitSet susceptible = susceptible();
        BitSet counted = where(state -> transitions.stream().anyMatch(transition -> speedsUp(state, transition)));
        // A state is influential if it speeds up any transition. A susceptible one must convert another such state.
        BitSet influential = where(state -> transitions.stream()
                .anyMatch(transition ->
                        speedsUp(state, transition) && (!susceptible.get(state) || counted.get(transition.from()))));
        BitSet infectious = where(state -> counted.get(state) && !susceptible.get(state));
        for (int pass = 0; pass < states; pass++) {
            BitSet candidates = infectious;
            infectious = where(state -> candidates.get(state)
                    && transitions.stream()
                            .anyMatch(transition -> !influential.get(transition.from())
                                    && speedsUp(state, transition)
                                    && ahead(transition, susceptible).intersects(candidates)));
        }
        return infectious;
    }

    /** The first state of each type of node, if a neighbour can make a node leave it. No earlier state leads to it. */
    private BitSet susceptible() {
        return where(state -> IntStream.range(0, state)
                        .noneMatch(earlier -> downstream(earlier).get(state))
                && transitions.stream()
                        .anyMatch(exit -> exit.from() == state
                                && IntStream.range(0, states).anyMatch(other -> speedsUp(other, exit))));
    }

    private boolean speedsUp(int state, Transition transition) {
        return IntStream.of(TRIED_DEGREES)
                .anyMatch(k -> IntStream.of(1, k / 2, k)
                        .anyMatch(count -> rate(transition, k, transition.from(), state, count)
                                > LEAST_RISE * rate(transition, k, transition.from(), state, 0)));
    }

    /** The states that a node can reach after a transition, until it is susceptible or back in the state that it left. */
    private BitSet ahead(Transition transition, BitSet susceptible) {
        return closure(
                only(transition.to()), (next, _) -> next.to() != transition.from() && !susceptible.get(next.from()));
    }

    /** The states that can come to be occupied, if at first only the given ones are. */
    BitSet reachedFrom(BitSet occupied) {
        return closure(
                occupied,
                (transition, present) -> present.stream()
                        .anyMatch(one -> present.stream()
                                .anyMatch(other -> IntStream.of(TRIED_DEGREES)
                                        .anyMatch(k -> rate(transition, k, one, other, k / 2) > 0))));
    }

    /** Returns the states in which a node can end up after it has left the given state for good. */
    BitSet endsAfter(int state) {
        return where(end -> downstream(state).get(end)
                && !downstream(end).get(state)
                && downstream(end).stream().allMatch(later -> downstream(later).get(end)));
    }

    private BitSet downstream(int state) {
        return closure(only(state), (transition, _) -> true);
    }

    /**
     * Finds transitions that seem to be written as the flow of a whole population, as in {@code S -> I : lambda * S *
     * I}. Their rate is proportional to the number of neighbours in the node's own state. A rate with no other count,
     * such as {@code mu * I}, is not reported if the state has another way out, since it may then be intended.
     */
    List<Transition> populationFlows() {
        return transitions.stream()
                .filter(this::isProportionalToOwnState)
                .filter(flow -> IntStream.range(0, states)
                                .anyMatch(state ->
                                        state != flow.from() && flow.rate().reads(state))
                        || transitions.stream()
                                .filter(exit -> exit.from() == flow.from())
                                .allMatch(this::isProportionalToOwnState))
                .toList();
    }

    private boolean isProportionalToOwnState(Transition transition) {
        double[] neighbours = IntStream.range(0, states).mapToDouble(state -> 3).toArray();
        double k = 3 * (states - 1);
        neighbours[transition.from()] = TRACE;
        double single = transition.rate().of(k + TRACE, neighbours);
        neighbours[transition.from()] = 2 * TRACE;
        return Math.abs(transition.rate().of(k + 2 * TRACE, neighbours) / single - 2) < LINEARITY;
    }

    /** The rate for a node with {@code count} of its k neighbours in the state {@code other}, and the rest in one state. */
    private double rate(Transition transition, int k, int rest, int other, int count) {
        double[] neighbours = new double[states];
        neighbours[rest] = k - count;
        neighbours[other] += count;
        return transition.rate().of(k, neighbours);
    }

    /**
     * Extends a set of states by following transitions. {@code open} says whether a transition can happen, given the
     * states reached so far.
     */
    private BitSet closure(BitSet first, BiPredicate<Transition, BitSet> open) {
        BitSet reached = (BitSet) first.clone();
        for (int before = 0; before < reached.cardinality(); ) {
            before = reached.cardinality();
            for (Transition transition : transitions) {
                if (reached.get(transition.from()) && !reached.get(transition.to()) && open.test(transition, reached)) {
                    reached.set(transition.to());
                }
            }
        }
        return reached;
    }

    /** The states that pass a test. */
    BitSet where(IntPredicate test) {
        return IntStream.range(0, states).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private BitSet only(int state) {
        return where(other -> other == state);
    }
}
