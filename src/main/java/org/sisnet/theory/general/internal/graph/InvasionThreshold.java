package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.numerics.steady.Bracket;
import org.sisnet.theory.general.internal.equations.StateGraph;
import org.sisnet.theory.general.internal.graph.ChannelRates.Channel;
import org.sisnet.theory.internal.core.Setting;

/** The λ at which the reproduction number of an invader is 1 in one component, among residents that are at rest. */
final class InvasionThreshold {
    /** The search covers this factor on both sides of 1 over the largest strength. */
    private static final double LOG_RANGE = StrictMath.log(1e14);

    private static final double FIRST_STEP = StrictMath.log(2);
    private static final double STEP_GROWTH = 1.25;

    private final Setting setting;
    private final GraphPart part;
    private final boolean pairs;
    private final double accuracy;
    private final double[] start;

    /** 1 if the seed grows above the threshold that is sought, and −1 if it grows below it. */
    private final int direction;

    /** The last shape of the seed, which is the first guess at the next λ. */
    private double[] seed = {};

    /** The last residents, and the rates that led to them. They are kept unless λ changes those rates. */
    private double[] residents = {};

    private double[] residentRates = {};

    /**
     * @param accuracy the relative accuracy to which R is found and λ is bracketed
     * @param falling whether to seek a λ at which R falls through 1, and not one at which it rises
     */
    InvasionThreshold(Setting setting, GraphPart part, boolean pairs, double accuracy, boolean falling) {
        direction = falling ? -1 : 1;
        this.accuracy = accuracy;
        this.setting = setting;
        this.part = part;
        this.pairs = pairs;
        start = withoutInvader(
                part.chances(setting.start()), new ChannelRates(setting.model(), part), setting.invader());
    }

    /**
     * Of this component's threshold and that of the others, the one that leaves the wider range of λ to the seed. That is
     * the lower one if R rises, and the higher one if it falls.
     */
    double widen(double others) {
        double always = direction > 0 ? 0 : Double.POSITIVE_INFINITY;
        if (others == always
                || part.ends.length == 0
                || (others > 0 && Double.isFinite(others) && !invasion(others).grows())) {
            return others;
        }
        double strength = IntStream.range(0, part.size())
                .mapToDouble(part::neighbourWeight)
                .max()
                .orElseThrow();
        double guess = -StrictMath.log(strength);
        DoubleUnaryOperator sign =
                logLambda -> invasion(StrictMath.exp(logLambda)).grows() ? direction : -direction;
        Optional<Bracket> found = Bracket.search(
                sign, guess, new Bracket.Walk(FIRST_STEP, STEP_GROWTH, guess - LOG_RANGE, guess + LOG_RANGE));
        if (found.isEmpty()) {
            return sign.applyAsDouble(guess) == direction ? always : others;
        }
        Bracket ends = found.get();
        double dying = ends.atNear() == direction ? ends.far() : ends.near();
        double growing = ends.atNear() == direction ? ends.near() : ends.far();
        DoubleUnaryOperator excess = logLambda -> StrictMath.log(
                Math.max(invasion(StrictMath.exp(logLambda)).reproductionNumber(accuracy), Double.MIN_NORMAL));
        double atDying = excess.applyAsDouble(dying);
        double root = StrictMath.exp(
                atDying >= 0
                        ? dying
                        : new Bracket(dying, atDying, growing, excess.applyAsDouble(growing)).root(excess, accuracy));
        return direction > 0 ? Math.min(others, root) : Math.max(others, root);
    }

    /** The invasion of this component at one λ. */
    SeedGrowth invasion(double lambda) {
        var rates = new ChannelRates(setting.models().at(lambda), part);
        var chains = new CoupledChains(rates, pairs);
        double[] rest = residents(chains);
        int present = 0;
        for (int at = 0; at < start.length; at++) {
            present |= rest[at] > 0 ? 1 << (at % rates.states) : 0;
        }
        int invader = setting.invader();
        if (StateGraph.has(present, invader)) {
            throw new InputException("the model has no threshold for "
                    + setting.model().states().get(invader) + ", since nodes are in that state without any seed");
        }
        // A state that only the first cases are in never arises again. Then all that it gives rise to may grow.
        int cycle = cycle(rates, invader, present);
        int family = cycle != 0 ? cycle : offspring(rates, invader, present);
        double[] allowed = chains.newMessages();
        Arrays.setAll(
                allowed,
                at -> StateGraph.has(
                                family, rates.sights.get(at % chains.sights).seen())
                        ? 1
                        : 0);
        SeedGrowth invasion = new SeedGrowth(chains, rest, allowed).beginningFrom(seed);
        seed = invasion.seed();
        return invasion;
    }

    private double[] residents(CoupledChains chains) {
        ChannelRates rates = chains.rates;
        int reached = Arrays.stream(rates.reachable(start)).reduce(0, (a, b) -> a | b);
        double[] acting = rates.coefficients.clone();
        for (int at = 0; at < acting.length; at++) {
            Channel one = rates.channels.get(at % rates.channels.size());
            boolean acts = StateGraph.has(reached, one.from())
                    && (one.isSpontaneous() || StateGraph.has(reached, one.cause()));
            acting[at] = acts ? acting[at] : 0;
        }
        if (residents.length != chains.size() || !Arrays.equals(acting, residentRates)) {
            residents = new StationaryChains(chains, start).state();
            residentRates = acting;
        }
        return residents;
    }

    /**
     * The chances at the start, without the states that carry the invader. Their nodes go to the first other state that
     * leads to them, so that an infected adult becomes a susceptible adult.
     */
    private static double[] withoutInvader(double[] chances, ChannelRates rates, int invader) {
        int removed = (cycle(rates, invader, 1) | (1 << invader)) & ~1;
        for (int at = 0; at < chances.length; at++) {
            int node = at / rates.states;
            int state = at % rates.states;
            if (chances[at] > 0 && StateGraph.has(removed, state)) {
                int replacement = IntStream.range(0, rates.states)
                        .filter(other -> !StateGraph.has(removed, other)
                                && StateGraph.has(rates.reach(node, 1 << other, removed), state))
                        .findFirst()
                        .orElse(0);
                chances[at - state + replacement] += chances[at];
                chances[at] = 0;
            }
        }
        return chances;
    }

    /** The states that carry the invader: those that it gives rise to, and that give rise to it in turn. */
    private static int cycle(ChannelRates rates, int invader, int present) {
        int offspring = offspring(rates, invader, present);
        return IntStream.range(0, rates.states)
                .filter(state ->
                        StateGraph.has(offspring, state) && StateGraph.has(offspring(rates, state, present), invader))
                .map(state -> 1 << state)
                .sum();
    }

    /** The absent states that a state gives rise to, by turning into them or by moving its neighbours there. */
    private static int offspring(ChannelRates rates, int state, int present) {
        int found = 0;
        for (int pass = 0; pass < rates.states; pass++) {
            int sources = found | 1 << state;
            for (Channel one : rates.channels) {
                boolean alone = one.isSpontaneous() || StateGraph.has(present, one.cause());
                if (StateGraph.has(sources, alone ? one.from() : one.cause())) {
                    found |= (1 << one.to()) & ~present;
                }
            }
        }
        return found;
    }
}
