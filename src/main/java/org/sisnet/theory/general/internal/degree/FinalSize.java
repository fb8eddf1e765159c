package org.sisnet.theory.general.internal.degree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Transition;
import org.sisnet.model.internal.Branching;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.LinearOperator;
import org.sisnet.numerics.steady.Roots;
import org.sisnet.theory.general.internal.equations.DegreeSum;
import org.sisnet.theory.general.internal.equations.Neighbourhood;
import org.sisnet.theory.general.internal.equations.RateShape;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;

/**
 * The end of an epidemic in which timing does not matter, as the root of one equation (Newman 2002; Miller 2011).
 *
 * <p>Such a model has one susceptible state, which no node enters. A node leaves it only by transmission, at a constant
 * rate for each neighbour, and enters the next states in fixed shares. From there it moves on at constant rates, never
 * back, until it stops. Then only one number counts for each state a. On a static network it is the chance T_a that a node which is now
 * in a will transmit along a given edge. With the starting fractions x, the mean T_e over the states that follow infection, and the chance
 * u that an edge ever transmits to a node which waits for it,
 *
 * <pre>u = Σ_a x_a T_a + x_S T_e Σ_k k P(k) [1 − (1 − u)^(k−1)] / ⟨k⟩,      S_k = x_S (1 − u)^k.</pre>
 *
 * <p>In HMF, T_a is the mean number of transmissions along an edge, and e^(−ku) replaces both powers.
 */
final class FinalSize {
    /** Rates per neighbour that differ between degrees by less than this share are the same, but for rounding. */
    private static final double SAME = 1e-14;

    /** The root is sought by its logarithm, between these. */
    private static final double LEAST_ROOT = 1e-300;

    private static final double WIDTH = 1e-15;

    private final int n;
    private final int susceptible;

    /** The share of infections that enters each state. */
    private final double[] entered;

    private final boolean meanField;
    private final double[] transmissions;

    /** By state, then by state: the chance that a node which is now in the first stops in the second. */
    private final double[][] ends;

    private FinalSize(int n, int susceptible, double[] entered, boolean meanField) {
        this.n = n;
        this.susceptible = susceptible;
        this.entered = entered;
        this.meanField = meanField;
        transmissions = new double[n];
        ends = new double[n][n];
    }

    /** Empty unless the model meets every condition. */
    static Optional<FinalSize> of(ModelProblem problem, Setting setting) {
        ContagionModel model = problem.model();
        int n = model.states().size();
        int[] readers = ModelProblem.readers(model);
        boolean meanField = problem.neighbourhood() == Neighbourhood.NONE;
        List<Transition> transitions = RateShape.activeTransitions(model);
        if (readers.length != 1 || !RateShape.isLinear(model) || !(meanField || setting.omega() == 0)) {
            return Optional.empty();
        }
        List<Transition> infections =
                transitions.stream().filter(one -> one.from() == readers[0]).toList();
        List<Transition> others =
                transitions.stream().filter(one -> one.from() != readers[0]).toList();
        if (others.stream().anyMatch(one -> one.to() == readers[0] || !RateShape.isConstant(one.rate(), n))) {
            return Optional.empty();
        }
        return perNeighbour(infections, n, setting.network().degrees()).flatMap(rates -> {
            double[] total = Branching.byNeighbour(rates);
            return Branching.fixedShares(rates)
                    .map(shares -> new FinalSize(n, readers[0], shares, meanField))
                    .filter(size -> total[readers[0]] == 0 && size.followCourse(others, total));
        });
    }

    /**
     * The rate of infection for one neighbour, by the state that is entered and then by the neighbour's state. It is empty
     * unless it is the same at every degree.
     */
    private static Optional<double[][]> perNeighbour(List<Transition> infections, int n, DegreeDistribution degrees) {
        double[][] rates = new double[n][n];
        int kmax = Math.max(1, degrees.kmax());
        for (Transition infection : infections) {
            boolean plain = RateShape.isPlain(infection.rate(), n);
            double[] largest = RateShape.corners(infection, kmax, n);
            for (int d = 0; d < (plain ? 1 : degrees.classes()); d++) {
                int k = degrees.degree(d);
                double[] corners = RateShape.corners(infection, k, n);
                for (int c = 0; c < n; c++) {
                    if (Math.abs(corners[c] - largest[c] / kmax * k) > SAME * corners[c]) {
                        return Optional.empty();
                    }
                }
            }
            double[] sum = rates[infection.to()];
            Arrays.setAll(sum, c -> sum[c] + largest[c] / kmax);
        }
        return Optional.of(rates);
    }

    /** Finds T and the ends, from the last states backwards. False if a node can move in a circle, or T is infinite. */
    private boolean followCourse(List<Transition> transitions, double[] perNeighbour) {
        boolean[] done = new boolean[n];
        for (int pass = 0; pass < n * n; pass++) {
            int a = pass % n;
            List<Transition> exits =
                    transitions.stream().filter(one -> one.from() == a).toList();
            if (done[a] || exits.stream().anyMatch(one -> !done[one.to()])) {
                continue;
            }
            done[a] = true;
            double leaving = exits.stream().mapToDouble(this::constant).sum();
            double later = exits.stream()
                    .mapToDouble(one -> constant(one) * transmissions[one.to()])
                    .sum();
            double transmits = perNeighbour[a] + later;
            transmissions[a] = transmits == 0 ? 0 : transmits / (leaving + (meanField ? 0 : perNeighbour[a]));
            ends[a][a] = exits.isEmpty() ? 1 : 0;
            for (Transition exit : exits) {
                Arrays.setAll(ends[a], b -> ends[a][b] + constant(exit) / leaving * ends[exit.to()][b]);
            }
        }
        return IntStream.range(0, n).allMatch(a -> done[a] && Double.isFinite(transmissions[a]));
    }

    private double constant(Transition transition) {
        return transition.rateAt(0, new double[n]);
    }

    /** The final state, with ever finer sums over the degrees until two of them agree. */
    Observables solve(ModelProblem problem, double[] start, int[] degrees) {
        Observables coarse = null;
        for (int level = 0; ; level++) {
            DegreeSum sum = problem.sum(level);
            Observables seen = solve(sum, start, degrees);
            if (sum.isWhole()
                    || (coarse != null && StationarySolver.agree(seen, coarse, n, StationarySolver.ACCURACY / 10))) {
                return seen;
            }
            coarse = seen;
        }
    }

    private Observables solve(DegreeSum sum, double[] start, int[] degrees) {
        double seeds = LinearOperator.dot(start, transmissions);
        double meanDegree = Math.max(Double.MIN_NORMAL, average(sum, k -> k));
        double gain = start[susceptible] * LinearOperator.dot(entered, transmissions) / meanDegree;
        int excluded = meanField ? 0 : 1;
        DoubleUnaryOperator excess = logU -> {
            double u = StrictMath.exp(logU);
            return (seeds + gain * average(sum, k -> k * -StrictMath.expm1(logEscape(u, k - excluded)))) / u - 1;
        };
        double most = seeds == 0 ? 0 : Math.min(meanField ? Double.MAX_VALUE : 1, seeds + gain * meanDegree);
        double u = most == 0 || excess.applyAsDouble(StrictMath.log(most)) >= 0
                ? most
                : StrictMath.exp(Roots.between(
                        excess, StrictMath.log(Math.max(LEAST_ROOT, seeds / 2)), StrictMath.log(most), WIDTH));
        Observables seen = new Observables();
        for (int a = 0; a < n; a++) {
            int state = a;
            IntToDoubleFunction ofDegree = k -> finalFraction(start, state, logEscape(u, k));
            seen.putState(Observable.RHO, a, Math.min(1, average(sum, ofDegree)))
                    .putState(
                            Observable.RHO_K,
                            a,
                            Arrays.stream(degrees).mapToDouble(ofDegree).toArray());
        }
        // An outbreak that has run its course cannot start again. Without seeds, one infection must cause less than one
        // more.
        return seen.label(
                Observable.STABLE, seeds > 0 || gain * average(sum, k -> (double) k * (k - excluded)) <= 1 + SAME);
    }

    /** The logarithm of the chance that none of some edges transmits. */
    private double logEscape(double u, int edges) {
        return edges <= 0 ? 0 : edges * (meanField ? -u : StrictMath.log1p(-u));
    }

    private double finalFraction(double[] start, int state, double logEscape) {
        if (state == susceptible) {
            return start[susceptible] * StrictMath.exp(logEscape);
        }
        double infected = start[susceptible] * -StrictMath.expm1(logEscape);
        double fraction = 0;
        for (int a = 0; a < n; a++) {
            fraction += (start[a] + infected * entered[a]) * ends[a][state];
        }
        return fraction;
    }

    private static double average(DegreeSum sum, IntToDoubleFunction ofDegree) {
        return LinearOperator.dot(
                sum.weights(),
                Arrays.stream(sum.degrees()).mapToDouble(ofDegree).toArray());
    }
}
