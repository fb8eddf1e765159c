package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import org.sisnet.numerics.Sum;

/**
 * Whether a vanishing seed grows in a background that lacks it. The seed is a set of messages that are 0 in the
 * background. They move a little probability into states that are empty there, and those states send the next
 * generation of messages. The factor by which a generation exceeds the one before tends to the <em>reproduction
 * number</em> R, and the linearised equations grow exactly if R > 1 (Diekmann, Heesterbeek and Metz 1990). For any
 * positive seed, R lies between the least and the greatest factor of a single message, and that verifies the result.
 *
 * <p>In PQMF a message to a state that is itself empty is a ratio of two vanishing probabilities, as for a spreader of a
 * rumour who sees another. Such a <em>finite</em> message does not vanish with the seed, and is solved for along with R.
 */
final class SeedGrowth {
    /** R must exceed 1 by more than this to count as growth, since rounding cannot be told from less. */
    private static final double MARGIN = 1e-12;

    /** Every state gets a way out at this share of the slowest rate, so that one without any has a finite lifetime. */
    private static final double LEAK = 1e-30;

    /** R is tried again with the leak multiplied by this, to see whether it depends on the leak. */
    private static final double SMALLER_LEAK = 1e-100;

    /** Stands for an infinite R, and is the factor by which a smaller leak must raise R to show that it is one. */
    private static final double UNBOUNDED = 1e30;

    private final CoupledChains chains;
    private final FrozenChains frozen;
    private final double[] background;
    private final double[] allowed;
    private final double[] resident;
    private final double[] denominators;
    private double leak;
    private final double[] seed;
    private final double[] messages;
    private final double[] seedDenominators;
    private final double[] fields;
    private final double[] seedFields;
    private final double[] occupancy;
    private boolean prepared;
    private boolean hasFinite;
    private double number;
    private double least;
    private double greatest;

    /** @param allowed is positive for each message that may belong to the seed */
    SeedGrowth(CoupledChains chains, double[] background, double[] allowed) {
        this.chains = chains;
        this.background = background;
        this.allowed = allowed;
        frozen = new FrozenChains(chains);
        resident = chains.newMessages();
        denominators = chains.newMessages();
        Arrays.fill(denominators, 1);
        chains.messages(background, resident, denominators);
        leak = LEAK * chains.rates.scales().slowest();
        seed = chains.newMessages();
        Arrays.setAll(seed, at -> isUnknown(at) ? 1 : 0);
        messages = chains.newMessages();
        seedDenominators = chains.newMessages();
        fields = chains.newFields();
        seedFields = chains.newFields();
        occupancy = new double[chains.size()];
    }

    /** Whether any state that a background lacks can invade it. */
    static boolean byAnyState(CoupledChains chains, double[] background) {
        double[] all = chains.newMessages();
        Arrays.fill(all, 1);
        return new SeedGrowth(chains, background, all).grows();
    }

    /** The shape of the seed so far. */
    double[] seed() {
        return seed;
    }

    /** Begins from the seed that was found in a similar invasion, if that has the same messages. */
    SeedGrowth beginningFrom(double[] other) {
        for (int at = 0; at < seed.length && other.length == seed.length; at++) {
            seed[at] = seed[at] > 0 && other[at] > 0 ? other[at] : seed[at];
        }
        return this;
    }

    /**
     * R if an infection that comes a time t after its cause counts only exp(−gt). It is infinite where the carriers
     * outlast that discount. Only one g may be asked of an instance.
     *
     * @param carriers the set of the states that count as infected
     */
    double discountedNumber(double g, int carriers, double accuracy) {
        double found = outlasts(g, carriers) ? UNBOUNDED : reproductionNumber(accuracy);
        return found >= UNBOUNDED ? Double.POSITIVE_INFINITY : found;
    }

    /** Whether the carriers decay more slowly than exp(gt). The discount by g then stays in force. */
    boolean outlasts(double g, int carriers) {
        frozen.discount(g, carriers);
        chains.fields(resident, fields);
        frozen.prepare(fields, leak, background);
        // A seed with finite messages changes the fields, and its chains are prepared again in any case.
        prepared = true;
        return g < 0 && !frozen.decays();
    }

    /** Whether R > 1. The iteration stops as soon as the bounds decide that. */
    boolean grows() {
        return solve(true, MARGIN) > 1 + MARGIN;
    }

    /** R to a relative accuracy, or as closely as rounding allows. */
    double reproductionNumber(double accuracy) {
        return solve(false, accuracy);
    }

    private double solve(boolean signOnly, double accuracy) {
        if (Arrays.stream(seed).allMatch(value -> value == 0)) {
            return 0;
        }
        PositiveFixedPoint.solveUntil(
                this::nextGeneration,
                PositiveFixedPoint.Kind.ALTERNATING,
                seed,
                () -> !hasFinite
                        && (greatest <= least * (1 + accuracy)
                                || (signOnly && (greatest <= 1 + MARGIN || least > 1 + MARGIN))));
        // Newton's method last applied the map to a disturbed seed, so R is taken from one more generation.
        double[] next = new double[seed.length];
        nextGeneration(seed, next);
        double found = number;
        return isUnbounded(found, next) ? UNBOUNDED : found;
    }

    /** Whether only the leak keeps R finite, as when some nodes never recover and keep reinfecting their neighbours. */
    private boolean isUnbounded(double found, double[] scratch) {
        double usual = leak;
        leak *= SMALLER_LEAK;
        prepared = false;
        nextGeneration(seed, scratch);
        leak = usual;
        prepared = false;
        return number > UNBOUNDED * found;
    }

    private boolean isUnknown(int at) {
        return resident[at] == 0 && (allowed[at] > 0 || isFinite(at));
    }

    private boolean isFinite(int at) {
        return denominators[at] == 0;
    }

    /** Writes the next generation, scaled to the mean 1, and notes the factors by which it grew. */
    private void nextGeneration(double[] present, double[] next) {
        boolean hadFinite = hasFinite;
        hasFinite = false;
        for (int at = 0; at < messages.length; at++) {
            messages[at] = resident[at] + (isFinite(at) ? present[at] : 0);
            hasFinite |= isFinite(at) && present[at] > 0;
        }
        if (!prepared || hasFinite || hadFinite) {
            chains.fields(messages, fields);
            frozen.prepare(fields, leak, background);
            prepared = true;
        }
        for (int at = 0; at < messages.length; at++) {
            messages[at] = isFinite(at) ? 0 : present[at];
        }
        chains.fields(messages, seedFields);
        chains.change(background, seedFields, 0, occupancy);
        frozen.solve(occupancy);
        chains.messageParts(occupancy, next, seedDenominators);
        Sum before = new Sum();
        Sum after = new Sum();
        least = Double.POSITIVE_INFINITY;
        greatest = 0;
        for (int at = 0; at < next.length; at++) {
            double denominator = isFinite(at) ? seedDenominators[at] : denominators[at];
            next[at] = isUnknown(at) ? CoupledChains.quotient(next[at], denominator) : 0;
            if (!isFinite(at) && (present[at] > 0 || next[at] > 0)) {
                before.add(present[at]);
                after.add(next[at]);
                double factor = next[at] / present[at];
                least = factor < least ? factor : least;
                greatest = factor > greatest ? factor : greatest;
            }
        }
        number = after.value() > 0 ? after.value() / before.value() : 0;
        double scale = after.value() > 0 ? next.length / after.value() : 0;
        for (int at = 0; at < next.length; at++) {
            next[at] *= isFinite(at) ? 1 : scale;
        }
    }
}
