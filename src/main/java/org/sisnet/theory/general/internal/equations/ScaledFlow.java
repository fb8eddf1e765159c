package org.sisnet.theory.general.internal.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sisnet.numerics.ode.ShiftedJacobian;
import org.sisnet.numerics.ode.StiffSystem;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Wanted;

/**
 * {@link ModelEquations} as a flow that follows states of any smallness, also below the range of a double.
 *
 * <p>Suppose that a set of states is rarer than all others by many powers of ten, and that the others cannot give rise to
 * it, as the infected nodes are between two waves. Then it has no effect on the others, and multiplying all its unknowns
 * by a constant gives another solution. So the set is held at a fixed distance below the others, and the logarithm of its
 * true scale becomes an unknown. Its steady growth or decay goes into that logarithm, which also allows long steps. A set
 * within the set may be held lower again, as when two strains decay at different rates.
 *
 * <p>The state is that of the equations, followed by the logarithm of the scale of each of the model's states.
 */
public final class ScaledFlow implements Flow, StiffSystem {
    /** The logarithm of the distance at which a rare set is held. */
    private static final double GAP = 25 * StrictMath.log(10);

    /** A step may bring the true distance down to this, where the set still has no effect. */
    private static final double LEAST_GAP = 19 * StrictMath.log(10);

    /**
     * Fractions below this share of the smallest state that did not start empty are verified to an absolute error. For
     * one degree, the share is of that state's fraction at the start.
     */
    private static final double VERIFIED_SHARE = 1e-6;

    private static final double LEAST_VERIFIED = 1e-285;

    /** Explicit steps serve for this many of the fastest time scales, which cost about as much as the stiff ones would. */
    private static final double EXPLICIT_SCALES = 10;

    /**
     * Where the stiff integrator's linear systems are solved iteratively, its steps are dear, and it needs more of them at a
     * tighter tolerance. There the number is this over the cube root of the tolerance.
     */
    private static final double EXPLICIT_SCALES_IF_ITERATIVE = 10;

    /** Iterative solves are this much more accurate than the step that they serve. */
    private static final double SOLVE_SHARE = 1e-3;

    private final ModelEquations equations;
    private final Wanted wanted;
    private final Optional<Supplier<Flow>> finer;
    private final int n;
    private final int unknowns;
    private final double[] start;

    /** The sets that are held, each within the one before. */
    private final List<Integer> held = new ArrayList<>();

    /** The rate at which each state's scale grows during the present step, and the same for each unknown. */
    private final double[] growth;

    private final double[] growthOfUnknown;

    // When the present step began, and the fractions as they were held then.
    private double lastTime;

    private double[] lastFractions;

    private double solveTolerance;

    public ScaledFlow(ModelEquations equations, Wanted wanted, Optional<Supplier<Flow>> finer) {
        this.equations = equations;
        this.wanted = wanted;
        this.finer = finer;
        n = equations.n;
        unknowns = equations.size();
        start = equations.startingFractions();
        growth = new double[n];
        growthOfUnknown = new double[unknowns];
        lastFractions = new double[n];
    }

    @Override
    public int size() {
        return unknowns + n;
    }

    @Override
    public void start(double[] state) {
        Arrays.fill(state, 0);
        equations.start(state);
        held.clear();
        Arrays.fill(growth, 0);
        lastFractions = new double[n];
    }

    @Override
    public void rates(double[] state, double[] rates) {
        equations.rates(state, rates);
        System.arraycopy(growth, 0, rates, unknowns, n);
        for (int i = 0; i < unknowns && !held.isEmpty(); i++) {
            rates[i] -= growthOfUnknown[i] * state[i];
        }
    }

    @Override
    public double fastestRate() {
        return equations.fastestRate();
    }

    @Override
    public void magnitudes(double[] state, double[] magnitudes) {
        double reference = Magnitudes.smallest(equations.fractions(state), StateGraph.occupied(start));
        Magnitudes.write(
                equations,
                state,
                reference,
                wanted.degrees().length > 0 ? Magnitudes.FOR_CLASSES : Magnitudes.FOR_TOTALS,
                magnitudes);
        // The logarithms change at a constant rate, which a step follows exactly.
        Arrays.fill(magnitudes, unknowns, unknowns + n, 1e100);
    }

    @Override
    public boolean suitsExplicitSteps(double time, double[] state) {
        boolean iterative = ModelJacobian.isIterative(equations.blocks[equations.blocks.length - 1]);
        double[] fractions = equations.fractions(state);
        return time * fastestRate()
                        <= (iterative
                                ? EXPLICIT_SCALES_IF_ITERATIVE / StrictMath.cbrt(wanted.tolerance())
                                : EXPLICIT_SCALES)
                && IntStream.range(0, n).allMatch(a -> Math.abs(fractions[a]) >= start[a] * StrictMath.exp(-GAP));
    }

    @Override
    public ShiftedJacobian jacobian() {
        ModelJacobian jacobian = equations.jacobian();
        return new ShiftedJacobian() {
            private double shift;

            @Override
            public void factor(double[] state, int size, double shift) {
                this.shift = shift;
                jacobian.factor(
                        state, held.isEmpty() ? i -> shift : i -> shift + growthOfUnknown[i], true, solveTolerance);
            }

            @Override
            public void solve(double[] vector) {
                jacobian.solve(vector);
                for (int i = unknowns; i < unknowns + n; i++) {
                    vector[i] /= shift;
                }
            }
        };
    }

    /** Chooses the sets to hold during the next step, and moves each to its distance. */
    @Override
    public int repack(double[] state, double time, double tolerance) {
        double[] fractions = equations.fractions(state);
        double[] recent = new double[n];
        for (int a = 0; a < n; a++) {
            boolean known = lastFractions[a] > 0 && fractions[a] > 0;
            recent[a] = known ? growth[a] + StrictMath.log(fractions[a] / lastFractions[a]) / (time - lastTime) : 0;
        }
        double[] scales = Arrays.copyOfRange(state, unknowns, unknowns + n);
        List<Integer> heldBefore = List.copyOf(held);
        double[] newScales =
                chooseSets(logs(fractions, scales), logs(equations.largestFractions(state), scales), recent);
        if (!heldBefore.isEmpty() || !held.isEmpty()) {
            rescale(state, heldBefore, scales, newScales);
            System.arraycopy(newScales, 0, state, unknowns, n);
            fractions = equations.fractions(state);
        }
        lastTime = time;
        solveTolerance = SOLVE_SHARE * tolerance;
        lastFractions = fractions;
        return size();
    }

    /**
     * Fills {@link #held} and {@link #growth}, and returns the new scales.
     *
     * @param totals the logarithm of each state's true fraction
     * @param peaks the same in the class that has most of it
     * @param recent the rate at which each state grew in the last step
     */
    private double[] chooseSets(double[] totals, double[] peaks, double[] recent) {
        int[] order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(a -> -totals[a]))
                .mapToInt(a -> a)
                .toArray();
        double[] scales = new double[n];
        held.clear();
        double scale = 0;
        double rate = 0;
        int lower = (1 << n) - 1;
        for (int a : order) {
            double gap = gap(totals, peaks, lower);
            if (gap > GAP && Double.isFinite(gap) && (equations.graph().reachedFrom(~lower) & lower) == 0) {
                held.add(lower);
                scale -= gap - GAP;
                rate = recent[a];
            }
            scales[a] = scale;
            growth[a] = rate;
            lower &= ~(1 << a);
        }
        return scales;
    }

    /** How far, in a logarithm, the largest class of a set of states lies below the smallest of the other states. */
    private double gap(double[] totals, double[] peaks, int set) {
        double above = Double.POSITIVE_INFINITY;
        double below = Double.NEGATIVE_INFINITY;
        for (int a = 0; a < n; a++) {
            if (StateGraph.has(set, a)) {
                below = Math.max(below, peaks[a]);
            } else {
                above = Math.min(above, totals[a]);
            }
        }
        return above - below;
    }

    private void rescale(double[] state, List<Integer> heldBefore, double[] scales, double[] newScales) {
        Map<Integer, double[]> bySet = new HashMap<>();
        for (int i = 0; i < unknowns; i++) {
            double[] factorAndGrowth = bySet.computeIfAbsent(equations.touched(i), set -> {
                int rarest = deepest(held, set);
                return new double[] {
                    StrictMath.exp(scales[deepest(heldBefore, set)] - newScales[rarest]), growth[rarest]
                };
            });
            state[i] = state[i] == 0 ? 0 : state[i] * factorAndGrowth[0];
            growthOfUnknown[i] = factorAndGrowth[1];
        }
    }

    @Override
    public boolean fits(double[] state, double[] magnitudes) {
        if (held.isEmpty()) {
            return true;
        }
        double[] scales = Arrays.copyOfRange(state, unknowns, unknowns + n);
        double[] totals = logs(equations.fractions(state), scales);
        double[] peaks = logs(equations.largestFractions(state), scales);
        return held.stream().allMatch(set -> gap(totals, peaks, set) > LEAST_GAP);
    }

    private static double[] logs(double[] fractions, double[] scales) {
        return IntStream.range(0, fractions.length)
                .mapToDouble(a -> StrictMath.log(Math.abs(fractions[a])) + scales[a])
                .toArray();
    }

    /** A state of this flow as a state of the equations, in which whatever is too small for a double is 0. */
    public double[] plain(double[] state) {
        double[] plain = Arrays.copyOf(state, unknowns);
        if (!held.isEmpty()) {
            double[] scales = Arrays.copyOfRange(state, unknowns, unknowns + n);
            double[] factors = Arrays.stream(scales).map(StrictMath::exp).toArray();
            Arrays.setAll(plain, i -> plain[i] * factors[deepest(held, equations.touched(i))]);
        }
        return plain;
    }

    /**
     * The state whose scale an unknown has, given the set of states among its node and neighbours. It is the one that
     * lies in most of the held sets. The scales themselves cannot tell, since a step may lift a held set's above 1.
     */
    private static int deepest(List<Integer> held, int set) {
        int part = set;
        for (int lower : held) {
            part = (part & lower) != 0 ? part & lower : part;
        }
        return Integer.numberOfTrailingZeros(part);
    }

    @Override
    public Optional<Supplier<Flow>> finer() {
        return finer;
    }

    @Override
    public Observables observe(double[] state) {
        double[] plain = plain(state);
        double[] fractions = equations.fractions(plain);

        double smallest = IntStream.range(0, n)
                .filter(a -> start[a] > 0)
                .mapToDouble(a -> Math.abs(fractions[a]))
                .min()
                .orElseThrow();
        double floor = Math.max(LEAST_VERIFIED, VERIFIED_SHARE * smallest);
        return StateFractions.of(equations, plain, wanted.degrees(), wanted.tolerance() * floor)
                .floor(Observable.Scope.NETWORK, floor)
                .floor(Observable.Scope.DEGREE, VERIFIED_SHARE * equations.leastAtStart());
    }
}
