package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.ConvergenceException;

/**
 * Watches a path in time, and tells when it has reached its end. Slow movement is no proof of that. The path has ended
 * once Newton's method finds a stationary state next to it, in which the states that have faded away cannot return.
 */
final class PathEnd {
    /** For a stationary state, a probability has faded once it is below this share of the peak of its kind. */
    static final double FADED = 1e-13;

    /** Newton's method is tried only if one plain iteration changes the messages by less than this many closenesses. */
    private static final double PROMISING = 100;

    // A path never gets closer to its end than the errors of its steps allow. So the closeness starts at a multiple of
    // the tolerance and shrinks from pass to pass, as those errors do. Comparing the passes then verifies it too.
    private static final double FIRST_CLOSENESS = 10;
    private static final double TIGHTENING = 30;
    private static final double GREATEST_CLOSENESS = 1e-4;

    /** The end is first looked for after this many steps. A trajectory is in no hurry, since most end by their time. */
    private static final int FIRST_LOOK = 8;

    private static final int FIRST_LOOK_OF_TRAJECTORY = 400;

    /** A search for a stationary state gives up after this many implicit steps. */
    private static final int MOST_IMPLICIT_STEPS = 20_000;

    private static final int STEPS_BETWEEN_RETURN_CHECKS = 4;

    static final String TROUGH = "a state falls below 1e-280 and can then grow again, which cannot be followed";

    final CoupledChains chains;
    final double[] initial;
    final ProbabilityKinds kinds;

    private final boolean stationary;
    private final double tolerance;
    private final double[] possible;

    /** The relative distance at which the path has reached a stationary state. */
    private double closeness;

    private int steps;
    private int implicitSteps;
    private int nextLook;
    private boolean lost;
    private double @Nullable [] limit;

    /**
     * @param start each node's probabilities at t = 0
     * @param stationary whether only the end is wanted. For a trajectory, only what underflows has faded
     * @param tolerance the relative tolerance of the integration
     */
    PathEnd(CoupledChains chains, double[] start, boolean stationary, double tolerance) {
        this.chains = chains;
        this.stationary = stationary;
        this.tolerance = tolerance;
        initial = chains.independent(start);
        kinds = new ProbabilityKinds(chains, initial);
        possible = chains.possibleMessages(chains.rates.reachable(start));
    }

    /** Begins a pass of the integration, after so many others. */
    void restart(int pass) {
        closeness = Math.min(FIRST_CLOSENESS * tolerance, GREATEST_CLOSENESS) / StrictMath.pow(TIGHTENING, pass);
        kinds.forgetPeaks();
        kinds.notePeaks(kinds.largest(initial));
        steps = 0;
        implicitSteps = 0;
        nextLook = stationary ? FIRST_LOOK : FIRST_LOOK_OF_TRAJECTORY;
        lost = false;
        limit = null;
    }

    /** The stationary state that this pass has reached, if it has. */
    double @Nullable [] limit() {
        return limit;
    }

    /** What stands for a state of this pass: the limit once that is reached, and until then the state itself. */
    double[] orLimit(double[] state) {
        return limit == null ? state : limit;
    }

    /** An implicit step is long and costly, so a search for a stationary state looks for the end after each. */
    void countImplicitStep(double time) {
        nextLook = stationary ? 0 : nextLook;
        if (stationary && ++implicitSteps > MOST_IMPLICIT_STEPS) {
            throw new ConvergenceException(String.format(
                    Locale.ROOT,
                    "the model is still moving at t = %.3g, as happens if it oscillates or is very near a threshold; follow it with evolve",
                    time));
        }
    }

    /** Counts a step, and says whether the path ends here: at its {@link #limit}, or because it {@link #isLost}. */
    boolean isReached(double[] state) {
        kinds.notePeaks(kinds.largest(state));
        if (++steps % STEPS_BETWEEN_RETURN_CHECKS == 0 && isLost(state)) {
            return true;
        }
        if (steps >= nextLook) {
            nextLook = steps + Math.max(FIRST_LOOK, steps / 8);
            limit = findLimit(state);
        }
        return limit != null;
    }

    /** Whether a state of the model has underflowed and could then grow again, so that the path is no longer known. */
    boolean isLost(double[] state) {
        if (!lost && limit == null) {
            double[] largest = kinds.largest(state);
            lost = IntStream.range(0, chains.rates.states)
                            .anyMatch(kind -> largest[kind] < ProbabilityKinds.UNDERFLOW && kinds.peak(kind) > 0)
                    && canReturn(withoutFaded(state, 0));
        }
        return lost;
    }

    private double[] withoutFaded(double[] state, double shareOfPeak) {
        double[] kept = new double[state.length];
        Arrays.setAll(
                kept,
                at -> state[at] < Math.max(ProbabilityKinds.UNDERFLOW, shareOfPeak * kinds.peak(kinds.of(at)))
                        ? 0
                        : state[at]);
        return kept;
    }

    private boolean canReturn(double[] state) {
        return new SeedGrowth(chains, state, possible).grows();
    }

    private double @Nullable [] findLimit(double[] state) {
        double[] kept = withoutFaded(state, stationary ? FADED : 0);
        restoreTotals(kept);
        double[] present = chains.newMessages();
        chains.messages(kept, present, chains.newMessages());
        var frozen = new FrozenChains(chains);
        PositiveFixedPoint.Iteration map = frozen.longRunMessages(kept);
        double[] messages = chains.newMessages();
        map.apply(present, messages);
        if (!areClose(present, messages, PROMISING * closeness)) {
            return null;
        }
        messages = present.clone();
        try {
            PositiveFixedPoint.solve(map, PositiveFixedPoint.Kind.NEARBY, messages);
        } catch (ConvergenceException notYet) {
            return null;
        }
        double[] end = frozen.limit(kept, messages);
        double[] slack = kinds.floors(state);
        Arrays.setAll(slack, kind -> stationary ? 2 * FADED * kinds.peak(kind) : closeness * slack[kind]);
        boolean arrived = IntStream.range(0, end.length)
                .allMatch(at -> Math.abs(end[at] - kept[at]) <= closeness * kept[at] + slack[kinds.of(at)]);
        // Where nobody can become susceptible again, what is left of the path is a drift that the limit already holds.
        boolean drifting = !arrived
                && stationary
                && areClose(present, messages, closeness)
                && !renewsViewers(kept)
                && !canReturn(kept);
        if (!(arrived || drifting) || canReturn(end)) {
            return null;
        }
        if (!stationary && !ChainStability.isStable(chains, end)) {
            nextLook = 2 * steps;
            return null;
        }
        return end;
    }

    /**
     * Makes each chain's probabilities add up to their first total again, unless the chain drops some of its states. The steps let a
     * total drift by rounding, and near a threshold the stationary state magnifies that drift.
     */
    private void restoreTotals(double[] state) {
        for (int chain = 0; chain < chains.count; chain++) {
            int from = chains.offset(chain);
            int to = chains.offset(chain + 1);
            if (chains.shape(chain).keepsTotal) {
                double factor = Arrays.stream(initial, from, to).sum()
                        / Arrays.stream(state, from, to).sum();
                for (int at = from; at < to && Double.isFinite(factor); at++) {
                    state[at] *= factor;
                }
            }
        }
    }

    private boolean areClose(double[] present, double[] other, double tolerance) {
        double[] largest = new double[chains.sights];
        for (int at = 0; at < present.length; at++) {
            largest[at % largest.length] = Math.max(largest[at % largest.length], present[at]);
        }
        return IntStream.range(0, present.length)
                .allMatch(at -> Math.abs(present[at] - other[at]) <= tolerance * largest[at % largest.length]);
    }

    /** Whether the states that have not faded can still lead a node into a state that counts its neighbours. */
    private boolean renewsViewers(double[] kept) {
        double[] largest = kinds.largest(kept);
        ChannelRates rates = chains.rates;
        int present = IntStream.range(0, rates.states)
                .map(a -> largest[a] == 0 ? 0 : 1 << a)
                .sum();
        int viewers = rates.viewers();
        return IntStream.range(0, chains.part.size())
                .anyMatch(node -> (rates.reach(node, rates.targets(node, present, present), present) & viewers) != 0);
    }
}
