package org.sisnet.theory.general.internal.degree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.numerics.steady.Bracket;
import org.sisnet.numerics.steady.RestingState;
import org.sisnet.theory.general.internal.equations.DegreeSum;
import org.sisnet.theory.general.internal.equations.ModelEquations;
import org.sisnet.theory.general.internal.equations.Neighbourhood;
import org.sisnet.theory.general.internal.equations.Stars;
import org.sisnet.theory.general.internal.equations.StateGraph;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;

/**
 * Finds the λ at which a vanishing seed of one state, the invader, begins to grow. The residents are the nodes as they come
 * to rest from the start without the invader. The growth rate at one λ is an {@link Invasion}'s. If there is no such λ, the
 * solver looks for one at which the seed stops growing.
 */
public final class ThresholdSolver {
    /** The note on a threshold at which a seed stops growing. */
    public static final String FALLING_NOTE =
            "a larger lambda hurts the invader here: a seed grows just below this lambda, and dies out just above it";

    private static final double ACCURACY = 1e-9;

    /** The root's width, in log λ. */
    private static final double WIDTH = 1e-14;

    /** The search reaches this far in log λ beyond 1 and the model's other rates, by steps that start at a doubling and lengthen. */
    private static final double RANGE = StrictMath.log(1e9);

    private static final double FIRST_STEP = StrictMath.log(2);
    private static final double STEP_GROWTH = 1.3;

    /** The growth rates of the master equations are costly, so their first step stays {@link #NEARBY}. Later ones catch up. */
    private static final double SHORT_FIRST_STEP = 0.25;

    private static final double SHORT_STEP_GROWTH = 1.6;

    /** A finer sum moves the threshold little, so its search starts with this step, and lengthens it by the second. */
    private static final double FINER_STEP = 1e-5;

    private static final double FINER_STEP_GROWTH = 10;

    /** Each growth rate is shown as this share of the work that is left. */
    private static final double SHARE_OF_RATE = 0.1;

    /** Within this distance in log λ, a search for the growth rate starts from the last seed that grew. */
    private static final double NEARBY = 0.3;

    private record Growth(double logLambda, double rate, boolean isClear) {}

    /** Residents at rest, and what they depend on. */
    private record Residents(List<Object> causes, double[] state) {}

    private final Neighbourhood neighbourhood;
    private final Setting setting;
    private final Stars.Catalogue catalogue = new Stars.Catalogue();
    private final ContagionModel typical;
    private final StateGraph graph;
    private final int invader;
    private final double[] start;
    private final InvaderRoles roles;

    /** Whether growth is measured by a {@link SeedFollower}. */
    private final boolean followsSeed;

    // The ends of the search, in log λ.
    private final double lowest;
    private final double highest;
    private Residents residents = new Residents(List.of(), new double[0]);
    private @Nullable Invasion last;
    private double lastLogLambda;
    private boolean whole;
    private boolean rough;

    /** Whether the seed grows below the last root that was found, and not above it. */
    private boolean falling;

    private boolean variesNewEdges;
    private int evaluations;

    /** Refuses a setting that has no threshold, because the invader arises without a seed. */
    ThresholdSolver(Neighbourhood neighbourhood, Setting setting) {
        this.neighbourhood = neighbourhood;
        this.setting = setting;
        ModelProblem problem = problem(1);
        typical = problem.model();
        invader = setting.invader();
        graph = problem.equations(problem.sum(0), setting.start().fractions()).graph();
        start = withoutInvader(setting.start().fractions());
        roles = new InvaderRoles(graph, typical.states(), start, invader);
        checkFreeOfInvader(graph);
        // In HMF a recovered node meets an infected one only at second order in the seed.
        followsSeed = problem.neighbourhood() != Neighbourhood.NONE && roles.hasReinfection();
        ModelProblem others = problem(StrictMath.exp(-RANGE));
        DoubleSummaryStatistics rates = IntStream.range(0, typical.transitions().size())
                .filter(t -> typical.transitions()
                        .get(t)
                        .equals(others.model().transitions().get(t)))
                .mapToDouble(t -> typical.transitions().get(t).rate().of(1, new double[start.length]))
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .summaryStatistics();
        lowest = StrictMath.log(Math.min(1, rates.getMin())) - RANGE;
        highest = StrictMath.log(Math.max(1, rates.getMax())) + RANGE;
    }

    /** Moves the nodes that carry the invader, such as the exposed and the infected, to the first state of their type. */
    private double[] withoutInvader(double[] fractions) {
        int[] types = graph.types();
        int firsts =
                graph.where(a -> IntStream.range(0, types.length).anyMatch(b -> types[b] == a && fractions[b] > 0));
        double[] without = fractions.clone();
        for (int a = 0; a < types.length; a++) {
            if (!StateGraph.has(graph.reachedFrom(firsts), a)
                    && StateGraph.has(graph.reachedFrom(firsts | 1 << a), invader)
                    && StateGraph.has(graph.reachedFrom(firsts | 1 << invader), a)) {
                without[types[a]] += without[a];
                without[a] = 0;
            }
        }
        return without;
    }

    private ModelProblem problem(double lambda) {
        return new ModelProblem(neighbourhood, setting.withLambda(lambda), new int[0], catalogue);
    }

    private void checkFreeOfInvader(StateGraph atLambda) {
        int occupied = StateGraph.occupied(start);
        if (StateGraph.has(atLambda.reachedFrom(occupied), invader)) {
            throw new InputException("the model has no threshold: a network that starts in " + roles.names(occupied)
                    + " is not free of infection, since " + roles.names(1 << invader) + " arises there without a seed");
        }
    }

    Observables solve() {
        DegreeDistribution degrees = setting.network().degrees();
        // The search starts near the lowest threshold of an SIS epidemic, where no rate is fast.
        double guess = StrictMath.log(degrees.kmax() == 0 ? 1 : degrees.mean() / degrees.secondMoment());
        boolean costly = problem(1).neighbourhood() == Neighbourhood.ALL && !followsSeed;
        double root = root(
                0,
                Double.isFinite(guess) ? guess : 0,
                costly ? SHORT_FIRST_STEP : FIRST_STEP,
                costly ? SHORT_STEP_GROWTH : STEP_GROWTH);
        for (int level = 1; !whole && !followsSeed; level++) {
            double coarse = root;
            root = root(level, withinRange(coarse), FINER_STEP, FINER_STEP_GROWTH);
            if (root == coarse || Math.abs(root - coarse) <= ACCURACY) {
                break;
            }
        }
        Observables seen = new Observables().put(Observable.LAMBDA_C, StrictMath.exp(root));
        if (followsSeed) {
            seen.note(String.format(
                    Locale.ROOT,
                    "recovered nodes can be reinfected, so this threshold comes from following a seed in time, and has a relative accuracy of %.0e",
                    SeedFollower.ACCURACY));
        }
        if (Double.isInfinite(root)) {
            seen.note(String.format(
                    Locale.ROOT,
                    "a seed grows at %s lambda that was tried, from %.1g up to %.1g",
                    root > 0 ? "no" : "every",
                    StrictMath.exp(lowest),
                    StrictMath.exp(highest)));
        } else if (falling) {
            seen.note(FALLING_NOTE);
        }
        notes().forEach(seen::note);
        return seen;
    }

    /** The growth rate of a seed at λ = 1, to six digits. It is NaN where a seed has no single rate, or it is not found. */
    double growthRate() {
        if (followsSeed || setting.network().kmax() == 0) {
            return Double.NaN;
        }
        double rate = Double.NaN;
        for (int level = 0; ; level++) {
            double coarse = rate;
            last = null;
            rate = growth(level, 0).rate;
            if (rough) {
                return Double.NaN;
            }
            if (whole || Math.abs(rate - coarse) <= Invasion.TOLERANCE * Math.abs(rate)) {
                return Math.abs(rate) <= Double.MIN_NORMAL ? 0 : rate;
            }
        }
    }

    /** From now on, λ also multiplies the number of edges that lead on from a newly infected node. Only RNA can do that. */
    ThresholdSolver varyingNewEdges() {
        variesNewEdges = true;
        return this;
    }

    /** The logarithm of the threshold: ∞ if a seed grows at no λ, and −∞ if it grows at every one. */
    private double root(int level, double guess, double firstStep, double stepGrowth) {
        double root = rootOnOneSide(level, guess, firstStep, stepGrowth);
        if (Double.isFinite(root)) {
            return root;
        }
        falling = !falling;
        double other = rootOnOneSide(level, guess, firstStep, stepGrowth);
        if (Double.isFinite(other)) {
            return other;
        }
        falling = false;
        return root;
    }

    /**
     * The same, by a search that expects growth on the side that {@link #falling} says. One end of its bracket must grow by
     * more than rounding could feign.
     */
    private double rootOnOneSide(int level, double guess, double firstStep, double stepGrowth) {
        last = null;
        double towardsGrowth = falling ? -1 : 1;
        Growth growing = growth(level, guess);
        Growth dying = growing;
        for (double step = firstStep; !growing.isClear; step *= stepGrowth) {
            if (isLast(growing, towardsGrowth)) {
                return Double.POSITIVE_INFINITY;
            }
            growing = growth(level, withinRange(growing.logLambda + towardsGrowth * step));
            dying = growing.rate > 0 ? dying : growing;
        }
        for (double step = firstStep; dying.rate > 0; step *= stepGrowth) {
            if (isLast(dying, -towardsGrowth)) {
                return Double.NEGATIVE_INFINITY;
            }
            growing = dying;
            dying = growth(level, withinRange(dying.logLambda - towardsGrowth * step));
        }
        return new Bracket(dying.logLambda, dying.rate, growing.logLambda, growing.rate)
                .root(x -> growth(level, x).rate, followsSeed ? SeedFollower.ACCURACY / 100 : WIDTH);
    }

    private boolean isLast(Growth tried, double direction) {
        return direction > 0 ? tried.logLambda >= highest : tried.logLambda <= lowest;
    }

    private double withinRange(double logLambda) {
        return Math.max(lowest, Math.min(highest, logLambda));
    }

    private Growth growth(int level, double logLambda) {
        ModelProblem problem = problem(StrictMath.exp(logLambda));
        DegreeSum sum = Invasion.withoutUnderflow(problem.sumAtRest(level));
        whole = sum.isWhole();
        ModelEquations equations = problem.equations(sum, start);
        checkFreeOfInvader(equations.graph());
        WorkMeter meter = WorkMeter.current().attempt(evaluations++, SHARE_OF_RATE);
        if (followsSeed) {
            double followed = SeedFollower.growthRate(problem, equations, start, invader);
            meter.report(1);
            return new Growth(logLambda, followed, followed > SeedFollower.ACCURACY * equations.slowestRate());
        }
        double[] atRest = meter.measure(() -> residents(problem, equations));
        if (variesNewEdges) {
            equations.scaleNewEdges(roles.present(), StrictMath.exp(logLambda));
        }
        Invasion invasion = new Invasion(equations, atRest, invader);
        double distance = Math.abs(logLambda - lastLogLambda);
        double rate =
                last != null && distance < NEARBY ? invasion.growthRateAfter(last, distance) : invasion.growthRate();
        rough = invasion.isRough();
        // A seed that dies may have lost all of the shape that would grow, so no later search may start from it.
        if (Invasion.isGrowth(rate, equations)) {
            last = invasion;
            lastLogLambda = logLambda;
        }
        meter.report(1);
        // With too few new edges, a seed that never recovers has the rate 0, whose rounding must not pass for a root.
        double noise = variesNewEdges ? Invasion.ROUNDING * equations.typicalRate() : 0;
        return new Growth(logLambda, rate - noise, Invasion.isGrowth(rate, equations));
    }

    /** The residents are found anew only if a rate that can act among them has changed with λ. */
    private double[] residents(ModelProblem problem, ModelEquations equations) {
        int present = equations.graph().reachedFrom(StateGraph.occupied(start));
        List<Object> causes = new ArrayList<>(List.of(
                problem.neighbourhood(), Arrays.toString(equations.frame().sum().degrees())));
        problem.model().transitions().stream()
                .filter(one -> equations.graph().canAct(one, present))
                .forEach(causes::add);
        if (!causes.equals(residents.causes)) {
            double[] state = new double[equations.size()];
            equations.start(state);
            boolean moving = problem.model().transitions().stream()
                    .anyMatch(one -> equations.graph().canAct(one, present));
            residents = new Residents(
                    causes,
                    moving
                            ? RestingState.find(new ModelRest(equations), ACCURACY)
                                    .state()
                            : state);
        }
        return residents.state;
    }

    /** Whether, at some λ, one neighbour reinfects a recovered node faster than it infects any resident. */
    boolean reinfectsFaster(double lambda) {
        return roles.reinfectsFaster(setting.models().at(lambda));
    }

    /** What a user may have overlooked in the start or in the choice of the invader. */
    List<String> notes() {
        return roles.notes(setting.start().invader().isPresent());
    }
}
