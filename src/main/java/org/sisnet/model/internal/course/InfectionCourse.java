package org.sisnet.model.internal.course;

import static org.sisnet.model.internal.course.OutbreakModel.has;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sisnet.model.Rate;
import org.sisnet.model.Transition;

/**
 * What happens to an infected node, in a model in which timing does not matter, such as SIR and SEIR. Such a model has
 * one susceptible state. No node enters it, and a node leaves it only by transmission. From then on the node moves at
 * constant rates, and never back.
 *
 * <p>While the node is in the state a, it transmits along an edge of weight 1 at the rate h_a, its <em>hazard</em>. Its
 * <em>exposure</em> X is the sum of those rates times the time that it spends in each state. An edge of weight w then
 * transmits with the chance 1 − exp(−wX), and the size of an outbreak depends on nothing else.
 */
public final class InfectionCourse {
    /** Numbers that differ by less than this share are the same, but for rounding. */
    private static final double SAME = 1e-13;

    private final OutbreakModel outbreak;
    private final int states;
    private final int susceptible;
    private final double[] hazards;
    private final double[] entries;
    private final double[][] rates;
    private final double[] leaving;
    private int[] order = {};

    private InfectionCourse(OutbreakModel outbreak, int susceptible) {
        this.outbreak = outbreak;
        this.susceptible = susceptible;
        states = outbreak.states();
        hazards = new double[states];
        entries = new double[states];
        rates = new double[states][states];
        leaving = new double[states];
    }

    /** The course of a model's infection; empty if timing matters, or if a rate depends on the degree. */
    public static Optional<InfectionCourse> of(OutbreakModel outbreak) {
        int infectable = outbreak.where(state -> has(outbreak.occupied(), state) && outbreak.sourceState(state) >= 0);
        if (Integer.bitCount(infectable) != 1 || !outbreak.isOneWay()) {
            return Optional.empty();
        }
        InfectionCourse course = new InfectionCourse(outbreak, Integer.numberOfTrailingZeros(infectable));
        return course.readRates() ? Optional.of(course) : Optional.empty();
    }

    private boolean readRates() {
        int possible = outbreak.possible();
        double[][] infections = new double[states][states];
        for (Transition one : outbreak.active()) {
            if (has(possible, one.from()) && !read(one, infections[one.to()])) {
                return false;
            }
        }
        double total = Arrays.stream(hazards).sum();
        Arrays.setAll(entries, to -> total > 0 ? Arrays.stream(infections[to]).sum() / total : to == source() ? 1 : 0);
        // The state that a node enters must not depend on who infects it, because that is a matter of timing.
        for (int pair = 0; pair < states * states; pair++) {
            double expected = entries[pair / states] * hazards[pair % states];
            if (Math.abs(infections[pair / states][pair % states] - expected) > SAME * expected) {
                return false;
            }
        }
        int infected = outbreak.where(state -> entries[state] > 0 || state == source());
        int visited = infected | outbreak.after(infected);
        order = IntStream.range(0, states)
                .filter(state -> has(visited, state) && isInfectious(1 << state | outbreak.after(1 << state)))
                .boxed()
                .sorted(Comparator.comparingInt(state -> Integer.bitCount(outbreak.after(1 << state))))
                .mapToInt(state -> state)
                .toArray();
        return (infected & ~outbreak.carriers()) == 0 && !isInfectious(outbreak.occupied());
    }

    private boolean isInfectious(int set) {
        return IntStream.range(0, states).anyMatch(state -> has(set, state) && hazards[state] > 0);
    }

    /** Adds a transition's rates, and returns whether such a model can have it. */
    private boolean read(Transition one, double[] byInfector) {
        Rate rate = one.rate();
        if (!rate.isLinear() || rate.readsDegree() || one.to() == susceptible) {
            return false;
        }
        double[] neighbours = new double[states];
        double alone = one.rateAt(1, neighbours);
        if (one.from() != susceptible) {
            rates[one.from()][one.to()] += alone;
            leaving[one.from()] += alone;
            return IntStream.range(0, states).noneMatch(rate::reads);
        }
        for (int state = 0; state < states; state++) {
            neighbours[state] = 1;
            double hazard = one.rateAt(1, neighbours);
            neighbours[state] = 0;
            byInfector[state] += hazard;
            hazards[state] += hazard;
        }
        return alone == 0;
    }

    /** Whether this is another course with all its hazards multiplied by a factor, and no other change. */
    public boolean isScaled(InfectionCourse other, double factor) {
        return Arrays.deepEquals(rates, other.rates)
                && IntStream.range(0, states)
                        .allMatch(state ->
                                Math.abs(hazards[state] - factor * other.hazards[state]) <= SAME * hazards[state]
                                        && (factor == 0 || Math.abs(entries[state] - other.entries[state]) <= SAME));
    }

    /** The number of the model's states. */
    public int states() {
        return states;
    }

    /**
     * The states in which a node transmits or may yet do so. Each comes after all those that it leads to, so a quantity
     * that depends on a node's future can be found for them in this order.
     */
    public int[] order() {
        return order.clone();
    }

    /** The state in which the source starts. */
    public int source() {
        return outbreak.sourceState(susceptible);
    }

    /** The chance that a newly infected node enters a state. */
    public double entry(int state) {
        return entries[state];
    }

    public double hazard(int state) {
        return hazards[state];
    }

    /** The rate at which an infected node moves from one state to another. */
    public double rate(int from, int to) {
        return rates[from][to];
    }

    /** The summed rate of all ways out of a state. */
    public double leaving(int state) {
        return leaving[state];
    }

    /** The chance that a node other than the source starts susceptible. */
    public double susceptibleShare() {
        return outbreak.background(susceptible);
    }

    /** The rate at which the longest-lived infected state empties. No epidemic declines faster. */
    public double slowestDecay() {
        int visited = outbreak.sources() | outbreak.after(outbreak.sources() | 1 << susceptible);
        return IntStream.range(0, states)
                .filter(state -> has(visited & outbreak.carriers(), state))
                .mapToDouble(state -> leaving[state])
                .min()
                .orElseThrow();
    }
}
