package org.sisnet.model.internal.course;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Rate;
import org.sisnet.model.Transition;

/**
 * A model as an outbreak from one node, the <em>source</em>, sees it. Every other node starts in a state that is drawn
 * from the <em>background</em>, which holds no infection.
 *
 * <p>A <em>carrier</em> is a state that counts as infected. The carriers are the model's infected states, the states
 * that lead to a carrier by themselves, as the exposed state does, and the states that infect their neighbours. The
 * size of an outbreak is the number of nodes that have ever been in one. A set of states is an {@code int}, in which
 * bit a stands for the state a.
 */
public final class OutbreakModel {
    /** Rates are tried at these degrees, to find out what can set a transition off. */
    private static final int[] TRIED_DEGREES = {1, 2, 3, 4, 6, 12, 30, 100, 1000};

    private final ContagionModel model;
    private final List<Integer> infected;
    private final double[] background;
    private final int states;
    private final List<Transition> active;
    private final int occupied;

    /** The states that nodes can come to be in without any infection. */
    private final int resting;

    private final int carriers;

    /**
     * Refuses a model whose infection needs no source, and a background in which nobody can be infected.
     *
     * @param infected the model's infected states. The source starts in the first that it can get to
     * @param background the chance that another node starts in each state
     */
    public OutbreakModel(ContagionModel model, List<Integer> infected, double[] background) {
        this.model = model;
        this.infected = List.copyOf(infected);
        this.background = background.clone();
        states = model.states().size();
        active = model.transitions().stream().filter(this::isActive).toList();
        occupied = where(state -> background[state] > 0);
        resting = closure(occupied, (reached, one) -> firesAmong(one, reached));
        carriers = findCarriers();
        if ((carriers & resting) != 0) {
            int named = resting & where(infected::contains);
            int arising = named != 0 ? named : carriers & resting;
            throw new InputException("an outbreak starts from one node, but here nodes get to " + names(arising)
                    + " without it; use evolve or stationary");
        }
        if (where(state -> has(occupied, state) && sourceState(state) >= 0) == 0) {
            throw new InputException("no node can be the source of an outbreak, since none can get from "
                    + names(occupied) + " to " + names(where(infected::contains)));
        }
    }

    /** An outbreak among nodes that all start in the model's first state. */
    public static OutbreakModel amongFirstState(ContagionModel model) {
        double[] background = new double[model.states().size()];
        background[0] = 1;
        return new OutbreakModel(model, List.of(model.infected()), background);
    }

    public static boolean has(int set, int state) {
        return (set >> state & 1) != 0;
    }

    /** A parameter of 0 can switch a transition off. */
    private boolean isActive(Transition transition) {
        Rate rate = transition.rate();
        double[] ones = new double[states];
        Arrays.fill(ones, 1);
        return !rate.isLinear()
                || rate.readsDegree()
                || rate.of(1, ones) != 0
                || rate.of(1, new double[states]) != 0
                || IntStream.range(0, states).anyMatch(state -> fires(transition, 0, state));
    }

    private int findCarriers() {
        int found = where(infected::contains);
        for (int before = 0; before != found; ) {
            before = found;
            for (Transition one : active) {
                if (has(found, one.to()) && !has(found, one.from())) {
                    found |= firesAmong(one, resting)
                            ? 1 << one.from()
                            : where(state -> one.rate().reads(state)
                                    && IntStream.range(0, states)
                                            .anyMatch(rest -> has(resting, rest) && fires(one, rest, state)));
                }
            }
        }
        return found;
    }

    private boolean firesAmong(Transition transition, int neighbours) {
        for (int pair = 0; pair < states * states; pair++) {
            if (has(neighbours, pair / states)
                    && has(neighbours, pair % states)
                    && fires(transition, pair / states, pair % states)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the rate is above 0 with one, half or all of the neighbours in {@code other}, and the rest in {@code rest}. */
    private boolean fires(Transition transition, int rest, int other) {
        double[] neighbours = new double[states];
        for (int k : TRIED_DEGREES) {
            for (int count : new int[] {1, (k + 1) / 2, k}) {
                neighbours[other] = 0;
                neighbours[rest] = k - count;
                neighbours[other] += count;
                if (transition.rate().of(k, neighbours) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Says whether a transition can happen, given the states that have been reached so far. */
    @FunctionalInterface
    public interface Passage {
        boolean isOpen(int reached, Transition transition);
    }

    /** A set of states, and all that a node can get to from them by open transitions. */
    public int closure(int first, Passage passage) {
        int reached = first;
        for (int before = 0; before != reached; ) {
            before = reached;
            for (Transition one : active) {
                if (has(reached, one.from()) && !has(reached, one.to()) && passage.isOpen(reached, one)) {
                    reached |= 1 << one.to();
                }
            }
        }
        return reached;
    }

    /** The states that a node can get to from a set of states, by one transition or more. */
    public int after(int set) {
        int next = where(to -> active.stream().anyMatch(one -> has(set, one.from()) && one.to() == to));
        return closure(next, (reached, one) -> true);
    }

    /** The states that can occur in an outbreak. */
    public int possible() {
        int first = occupied | sources();
        return first | after(first);
    }

    /** The states in which the source may start. */
    public int sources() {
        return where(to -> IntStream.range(0, states).anyMatch(from -> has(occupied, from) && sourceState(from) == to));
    }

    /** The state in which a node of the background starts if it is the source; −1 if it cannot be infected. */
    public int sourceState(int state) {
        // Transitions that are switched off count here, so that there is a source at λ = 0 too.
        int reached = 1 << state;
        for (int pass = 0; pass < states; pass++) {
            for (Transition one : model.transitions()) {
                reached |= has(reached, one.from()) ? 1 << one.to() : 0;
            }
        }
        int all = reached;
        return infected.stream().filter(to -> has(all, to)).findFirst().orElse(-1);
    }

    /** Whether no node can return to a state that it has left. */
    boolean isOneWay() {
        return (where(state -> has(after(1 << state), state)) & possible()) == 0;
    }

    /**
     * Whether every outbreak ends, on a network of any size, after a few transitions for each node. That is so if no
     * node can return to a state that it has left. It is also so if every carrier has a way out, and no node can go
     * round from infection to recovery and back.
     */
    public boolean ends() {
        int present = possible();
        int recurring = where(state -> !has(carriers, state) && has(after(after(1 << state) & carriers), state));
        int trapped = where(state -> has(carriers, state) && (after(1 << state) & ~carriers) == 0);
        return isOneWay() || ((recurring | trapped) & present) == 0;
    }

    /** Whether some nodes change their state without any infection, as they do under vaccination at a rate. */
    public boolean backgroundMoves() {
        return active.stream().anyMatch(one -> has(occupied, one.from()) && firesAmong(one, occupied));
    }

    /**
     * The states that show that a node has been infected. The set is empty if some state can be reached both with and
     * without an infection, so that the last states do not tell.
     */
    public int marksOfInfection() {
        int marks = carriers | after(carriers);
        int avoiding = where(to -> active.stream()
                .anyMatch(one -> one.to() == to && !has(marks, one.from()) && has(possible(), one.from())));
        return (avoiding & marks & ~carriers) == 0 ? marks : 0;
    }

    /** The set of the states that pass a test. */
    public int where(IntPredicate test) {
        return IntStream.range(0, states).filter(test).map(state -> 1 << state).sum();
    }

    private String names(int set) {
        return IntStream.range(0, states)
                .filter(state -> has(set, state))
                .mapToObj(model.states()::get)
                .collect(Collectors.joining(", "));
    }

    public ContagionModel model() {
        return model;
    }

    public int states() {
        return states;
    }

    /** The transitions that no parameter has switched off. */
    public List<Transition> active() {
        return active;
    }

    /** The chance that a node other than the source starts in a state. */
    public double background(int state) {
        return background[state];
    }

    /** The states in which nodes other than the source may start. */
    public int occupied() {
        return occupied;
    }

    public int carriers() {
        return carriers;
    }
}
