package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.numerics.ode.Observation;
import org.sisnet.theory.general.internal.equations.StateGraph;
import org.sisnet.theory.general.internal.graph.ChannelRates.Channel;

/**
 * Finds the stationary state that the chains of one component reach from a start. A model with a single endemic state
 * is solved for it directly. Any other model is followed in time, until {@link PathEnd} finds where its path ends.
 */
final class StationaryChains {
    static final double ACCURACY = 1e-8;

    /** A state with a larger estimated error is not reported at all. */
    private static final double WORST_ERROR = 1e-2;

    /** What has faded is set to 0, so the end of a path has an absolute error, as a share of each state's peak. */
    private static final double ABSOLUTE_ERROR = 10 * PathEnd.FADED;

    /** A path is followed for this many of the model's slowest time scales, but never beyond the second time. */
    private static final double SLOWEST_SCALES = 1e9;

    private static final double LAST_TIME = 1e100;

    private final CoupledChains chains;
    private final ChannelRates rates;
    private final double[] start;
    private double error;
    private boolean followed;

    /** @param start each node's probabilities at t = 0 */
    StationaryChains(CoupledChains chains, double[] start) {
        this.chains = chains;
        this.start = start;
        rates = chains.rates;
    }

    /** The stationary state of a model on a component, with its stability. */
    static PartAtRest of(ChannelRates rates, boolean pairs, double[] start) {
        PartAtRest rest = FinalSizeByNode.applies(rates)
                ? new FinalSizeByNode(rates, pairs, start).solve()
                : new StationaryChains(new CoupledChains(rates, pairs), start).judged();
        if (!(rest.error() <= WORST_ERROR)) {
            throw new ConvergenceException("this near the threshold, rounding hides the stationary state");
        }
        return rest;
    }

    private PartAtRest judged() {
        double[] state = state();
        boolean stable = !SeedGrowth.byAnyState(chains, state) && (!followed || ChainStability.isStable(chains, state));
        return new PartAtRest(state, stable, error);
    }

    /** The state of every chain at rest. */
    double[] state() {
        double[] messages = chains.possibleMessages(rates.reachable(start));
        double[] initial = chains.independent(start);
        var frozen = new FrozenChains(chains);
        double[] quiet = frozen.limit(initial, chains.newMessages());
        if (Arrays.stream(messages).allMatch(message -> message == 0)) {
            return quiet;
        }
        if (!hasOneEndemicState(rates)) {
            return followed();
        }
        if (!new SeedGrowth(chains, quiet, messages).grows()) {
            return quiet;
        }
        error = PositiveFixedPoint.solve(frozen.longRunMessages(initial), PositiveFixedPoint.Kind.CONVERGING, messages);
        double[] endemic = frozen.limit(initial, messages);
        if (hasDelay() && !ChainStability.isStable(chains, endemic)) {
            throw new ConvergenceException("the endemic state is unstable, so the model keeps oscillating and has no"
                    + " stationary state; follow it with evolve");
        }
        return endemic;
    }

    /**
     * Whether the model is like SIS or SIRS. A node leaves a susceptible state only by infection, and always for the
     * same state. From there it returns by itself, and it is counted only on the way. More infection around a node then
     * makes it more infectious, but less than in proportion, and such a map has at most one positive fixed point
     * (Lajmanovich and Yorke 1976).
     */
    static boolean hasOneEndemicState(ChannelRates rates) {
        List<Channel> induced =
                rates.channels.stream().filter(one -> !one.isSpontaneous()).toList();
        return induced.stream()
                .allMatch(one ->
                        induced.stream().allMatch(other -> other.from() != one.from() || other.to() == one.to())
                                && IntStream.range(0, rates.part.size())
                                        .allMatch(node -> rates.targets(node, 1 << one.from(), 0) == 0
                                                && alwaysLeadsTo(rates, node, one.to(), 1 << one.from())
                                                && !StateGraph.has(rates.viewers(), one.cause())
                                                && alwaysLeadsTo(rates, node, one.cause(), rates.viewers())));
    }

    /** Whether a node that is left alone is sure to get from a state to one of a set. */
    private static boolean alwaysLeadsTo(ChannelRates rates, int node, int state, int set) {
        int ahead = rates.reach(node, 1 << state, 0);
        for (int other = 0; other < rates.states; other++) {
            if (StateGraph.has(ahead, other) && (rates.reach(node, 1 << other, 0) & set) == 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether a node passes through more than one state before it is susceptible again. SIS cannot oscillate. */
    private boolean hasDelay() {
        int viewers = rates.viewers();
        return rates.channels.stream().anyMatch(one -> one.isSpontaneous() && !StateGraph.has(viewers, one.to()));
    }

    private double[] followed() {
        followed = true;
        var end = new PathEnd(chains, start, true, ACCURACY);
        ChainFlow flow = ChainFlow.withCheapSteps(end, ACCURACY);
        double slowest =
                Arrays.stream(rates.coefficients).filter(rate -> rate > 0).reduce(1, Math::min);
        double last = Math.min(SLOWEST_SCALES / slowest, LAST_TIME);
        return endBy(flow, Math.min(flow.horizon(), last))
                .or(() -> endBy(new ChainFlow.Implicit(end), last))
                .orElseThrow(() -> new ConvergenceException(String.format(
                        Locale.ROOT,
                        "the model had not come to rest by t = %.3g, as happens when it slows like a power of the time,"
                                + " for example at a transition; follow it with evolve",
                        last)));
    }

    /** Integrates with ever tighter steps, until two passes agree on the end. It is empty if a pass finds none in time. */
    private Optional<double[]> endBy(ChainFlow flow, double time) {
        try {
            Integration.solveToRest(flow, time, ACCURACY, state -> observeEnd(flow.end, state))
                    .values(0);
            return Optional.ofNullable(flow.end.limit());
        } catch (StillMoving e) {
            return Optional.empty();
        }
    }

    private List<Observation> observeEnd(PathEnd end, double[] state) {
        if (end.isLost(state)) {
            throw new ConvergenceException(PathEnd.TROUGH);
        }
        double[] limit = Optional.ofNullable(end.limit()).orElseThrow(StillMoving::new);
        return IntStream.range(0, rates.states)
                .mapToObj(a -> new Observation(
                        IntStream.range(0, chains.part.size())
                                .mapToDouble(node -> limit[node * rates.states + a])
                                .toArray(),
                        Math.max(ABSOLUTE_ERROR / ACCURACY * end.kinds.peak(a), ProbabilityKinds.UNDERFLOW)))
                .toList();
    }

    /** Stops an integration, whose further passes would be wasted. */
    private static final class StillMoving extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
