package org.sisnet.theory.general.internal.degree;

import java.util.Arrays;
import java.util.Optional;
import org.sisnet.ConvergenceException;
import org.sisnet.theory.general.internal.equations.DegreeSum;
import org.sisnet.theory.general.internal.equations.ModelEquations;
import org.sisnet.theory.general.internal.equations.StateGraph;

/**
 * The rate at which a vanishing seed of one state grows among residents that are at rest.
 *
 * <p>The seed's unknowns u are those whose node or neighbours are in a state that the residents lack. Their equations are
 * homogeneous, but need not be linear, since β and the chances of neighbours are ratios of them. So f(u) = J(u)u, and the
 * growth rate g solves J(u)u = gu with u ≥ 0. Inverse iteration, u ← (σI − J(u))⁻¹u, is then Newton's method for that
 * problem. The result stays positive in every degree class exactly while σ is above the growth rate of every class
 * (Noda 1971). So σ is lowered from above, and the fastest class is found however rare it is.
 *
 * <p>Some states of the seed never lead back to the invader, such as the recovered one. They can still shape the
 * invader's surroundings. They are kept at rest, as they are at a threshold, so that their own slow decay is not taken for g.
 */
final class Invasion {
    /** A growth rate below this share of the typical rate may be rounding. */
    static final double ROUNDING = 1e-14;

    /** The largest unknown of the seed. It is too small to affect the residents or to meet itself. */
    private static final double SEED = 1e-60;

    /** Rarer classes are given this weight, so that no class drops out of the sums by underflow. */
    private static final double LEAST_WEIGHT = 1e-150;

    /** A seed from an earlier search gets this share of a new one, so that no class is missing from it. */
    private static final double RENEWED = 1e-100;

    static final double TOLERANCE = 1e-6;
    private static final int MAX_STEPS = 400;

    /** Rounding has taken over once so many steps have failed to settle g further. */
    private static final int MAX_STALLS = 4;

    /** While one class gains more than the others by this share, it is still taking over, and no step counts as rounding. */
    private static final double ROUGHLY_UNIFORM = 0.01;

    private static final double NO_GROWTH = -Double.MIN_NORMAL;

    /** The factor by which σ − g usually changes in a step. */
    private static final double STRIDE = 10;

    /** Iterative solves leave g uncertain by less than this share of the typical rate. */
    private static final double WORST_ROUNDING = 1e-10;

    /** A rate that is still not resolved at this share of the typical rate is taken as 0. */
    private static final double UNRESOLVED = 1e-35;

    /** The states that never lead back decay at this share of the slowest rate, so that they do not pile up for ever. */
    private static final double LEAK = 1e-13;

    /** A negative fraction that is smaller than this share of its class's seed is rounding. */
    private static final double NEGATIVE = 1e-7;

    private final ModelEquations equations;
    private final double[] residents;
    private final int carriers;

    /** The states of the seed that are followed. The others have no effect on the carriers. */
    private final int followed;

    /** Those of them that spread by themselves. They cannot be kept at rest if they grow. */
    private final int spreading;

    private double[] state;
    private double found;
    private boolean rough;

    /** @param residents a state of the equations in which nothing changes, and from which the invader cannot arise */
    Invasion(ModelEquations equations, double[] residents, int invader) {
        this(equations, residents, invader, false);
    }

    /** @param whole whether every state of the seed is followed, even one that has no effect on its growth */
    private Invasion(ModelEquations equations, double[] residents, int invader, boolean whole) {
        this.equations = equations;
        this.residents = residents;
        StateGraph graph = equations.graph();
        int present = graph.reachedFrom(StateGraph.occupied(equations.largestFractions(residents)));
        int seeded = graph.reachedFrom(present | 1 << invader) & ~present;
        carriers = graph.carriers(invader, present);
        followed = whole || equations.feelsStarsOf(seeded & ~carriers) ? seeded : carriers;
        spreading = followed & graph.where(a -> graph.spreads(a, present));
        double[] fractions = equations.fractions(residents);
        Arrays.setAll(fractions, a -> StateGraph.has(followed, a) ? SEED : fractions[a]);
        state = new double[residents.length];
        equations.mix(fractions, state);
        // Isolated nodes take no part in an invasion.
        int linked = equations.frame().sum().degrees()[0] == 0 ? equations.offset(1) : 0;
        Arrays.setAll(state, i -> isSeed(i) && i >= linked ? state[i] : residents[i]);
    }

    /**
     * The growth rate, found from the seed and the rate of a search at a nearby λ. That saves most of the steps.
     *
     * @param distance how far the two λ lie apart, in their logarithm
     */
    double growthRateAfter(Invasion earlier, double distance) {
        if (earlier.followed != followed || earlier.state.length != state.length) {
            return growthRate();
        }
        Arrays.setAll(state, i -> isSeed(i) ? earlier.state[i] + RENEWED * state[i] : state[i]);
        double scale = equations.typicalRate();
        return growthRate(earlier.found, scale * Math.max(distance, ROUNDING));
    }

    /**
     * The residents with a seed added, in the shape that it takes at a threshold.
     *
     * @param size of the seed's largest unknown
     */
    static double[] seeded(ModelEquations equations, double[] residents, int invader, double size) {
        Invasion invasion = new Invasion(equations, residents, invader, true);
        invasion.growthRate();
        double[] seeded = invasion.state;
        Arrays.setAll(seeded, i -> invasion.isSeed(i) ? seeded[i] / SEED * size : residents[i]);
        return seeded;
    }

    /** The same sum, in which every class has a weight that a double can hold beside the seed's. */
    static DegreeSum withoutUnderflow(DegreeSum sum) {
        return new DegreeSum(
                sum.degrees(),
                Arrays.stream(sum.weights())
                        .map(weight -> Math.max(weight, LEAST_WEIGHT))
                        .toArray(),
                sum.isWhole());
    }

    /** Whether a growth rate is positive beyond rounding. */
    static boolean isGrowth(double rate, ModelEquations equations) {
        return rate > ROUNDING * equations.typicalRate();
    }

    private boolean isSeed(int unknown) {
        return (equations.touched(unknown) & followed) != 0;
    }

    private boolean carries(int unknown) {
        return (equations.touched(unknown) & carriers) != 0;
    }

    /** The growth rate, to six digits or to rounding. A rate that cannot be told from 0 is given as a tiny negative one. */
    double growthRate() {
        return growthRate(0, equations.fastestRate());
    }

    /** Whether the last growth rate settled so slowly that only its sign and its first two digits hold. */
    boolean isRough() {
        return rough;
    }

    private double growthRate(double guess, double firstMargin) {
        found = iterate(guess, firstMargin);
        return found;
    }

    private double iterate(double guess, double firstMargin) {
        double scale = equations.typicalRate();
        double rate = guess;
        double margin = firstMargin;
        double lastChange = Double.POSITIVE_INFINITY;
        int stalls = 0;
        boolean hasEdges = Arrays.stream(equations.frame().sum().degrees()).anyMatch(k -> k > 0);
        for (int step = 0; step < MAX_STEPS && hasEdges && Math.abs(rate) + margin > UNRESOLVED * scale; step++) {
            Optional<Gain> gain = step(rate, margin);
            if (gain.isEmpty()) {
                margin *= STRIDE;
                continue;
            }
            double change = margin * (1 - 1 / gain.get().largest);
            double spread = 1 - gain.get().overall / gain.get().largest;
            rate += change;
            if (spread <= TOLERANCE && margin <= Math.abs(rate) && Math.abs(change) <= TOLERANCE * Math.abs(rate)) {
                return rate;
            }
            boolean stalled = margin + Math.abs(change) <= WORST_ROUNDING * scale
                    && (Math.abs(change) >= Math.abs(lastChange) || change * lastChange < 0);
            stalls = spread > ROUGHLY_UNIFORM ? 0 : stalled ? stalls + 1 : stalls;
            if (stalls == MAX_STALLS) {
                return Math.abs(rate) > MAX_STALLS * (Math.abs(change) + Math.abs(lastChange)) ? rate : NO_GROWTH;
            }
            lastChange = change;
            margin = nextMargin(margin, Math.abs(change));
        }
        if (!hasEdges || Math.abs(rate) + margin <= ROUNDING * scale) {
            return NO_GROWTH;
        }
        // A rate that settles very slowly still serves if its sign is beyond doubt.
        if (margin + Math.abs(lastChange) <= ROUGHLY_UNIFORM * Math.abs(rate)) {
            rough = true;
            return rate;
        }
        throw new ConvergenceException("the growth of a small seed did not settle to one rate");
    }

    /** σ − g falls by a stride in a step: by less while g still moves as much, and by more once it hardly moves. */
    private static double nextMargin(double margin, double change) {
        double usual =
                Math.max(Math.min(margin / STRIDE, change * STRIDE * STRIDE), margin / (STRIDE * STRIDE * STRIDE));
        return Math.max(usual, Math.min(margin, change) / 2);
    }

    /** The factors by which a step multiplied the carriers: in the class and state that gained most, and overall. */
    private record Gain(double largest, double overall) {}

    /** One step with σ = rate + margin; empty, with the seed unchanged, if σ is below the growth rate of a class. */
    private Optional<Gain> step(double rate, double margin) {
        double leak = LEAK * equations.slowestRate();
        double frozen = equations.fastestRate();
        equations
                .jacobian()
                .factor(state, i -> carries(i) ? rate + margin : isSeed(i) ? leak + margin : frozen, false, 0);
        double[] fromCarriers = response(margin, true);
        double[] fromOthers = followed == carriers ? new double[state.length] : response(margin, false);
        Optional<Gain> gain = gain(fromCarriers, fromOthers);
        if (gain.isEmpty()) {
            return gain;
        }
        double[] next = new double[state.length];
        Arrays.setAll(next, i -> fromOthers[i] + fromCarriers[i] / gain.get().largest);
        for (int d = 0; d < equations.frame().sum().degrees().length; d++) {
            if (!isPositive(next, d, carriers) || !isPositive(next, d, spreading)) {
                return Optional.empty();
            }
        }
        double peak = Arrays.stream(next).map(Math::abs).max().orElseThrow();
        Arrays.setAll(next, i -> isSeed(i) ? Math.abs(next[i]) / peak * SEED : residents[i]);
        state = next;
        return gain;
    }

    /** What a step makes of the seed's unknowns that touch a carrier, or of its others. */
    private double[] response(double margin, boolean ofCarriers) {
        double[] response = new double[state.length];
        Arrays.setAll(response, i -> isSeed(i) && carries(i) == ofCarriers ? margin * state[i] : 0);
        equations.jacobian().solve(response);
        Arrays.setAll(response, i -> isSeed(i) ? response[i] : 0);
        return response;
    }

    private Optional<Gain> gain(double[] fromCarriers, double[] fromOthers) {
        double[][] before = equations.classFractions(state);
        double[][] after = equations.classFractions(fromCarriers);
        double[][] given = equations.classFractions(fromOthers);
        double[] weights = equations.frame().sum().weights();
        double largest = 0;
        double totalBefore = 0;
        double totalAfter = 0;
        for (int d = 0; d < after.length; d++) {
            for (int a = 0; a < after[d].length; a++) {
                if (StateGraph.has(carriers, a) && before[d][a] > 0) {
                    largest = Math.max(largest, after[d][a] / (before[d][a] - given[d][a]));
                    totalBefore += weights[d] * (before[d][a] - given[d][a]);
                    totalAfter += weights[d] * after[d][a];
                }
            }
        }
        return largest > 0 && totalBefore > 0
                ? Optional.of(new Gain(largest, totalAfter / totalBefore))
                : Optional.empty();
    }

    /** Whether the unknowns of a class that touch a set of states are positive, but for rounding. */
    private boolean isPositive(double[] seed, int degreeClass, int set) {
        double size = 0;
        double negative = 0;
        for (int i = equations.offset(degreeClass); i < equations.offset(degreeClass + 1); i++) {
            if ((equations.touched(i) & set) != 0) {
                size += Math.abs(seed[i]);
                negative += Math.max(0, -seed[i]);
            }
        }
        return negative <= NEGATIVE * size;
    }
}
