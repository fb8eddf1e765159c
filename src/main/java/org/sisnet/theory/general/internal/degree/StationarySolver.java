package org.sisnet.theory.general.internal.degree;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.numerics.ode.Observation;
import org.sisnet.numerics.steady.RestingState;
import org.sisnet.theory.general.internal.equations.DegreeSum;
import org.sisnet.theory.general.internal.equations.ModelEquations;
import org.sisnet.theory.general.internal.equations.Neighbourhood;
import org.sisnet.theory.general.internal.equations.StateFractions;
import org.sisnet.theory.general.internal.equations.StateGraph;
import org.sisnet.theory.internal.DegreeQuadrature;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;

/** Finds the state that a model reaches from a start, with ever finer sums over the degrees until two of them agree. */
final class StationarySolver {
    static final double ACCURACY = 1e-8;

    /** A fraction of one degree that is below this is compared by its absolute error. */
    private static final double SMALL_CLASS = 1e-6;

    /** Newton's method may move a state that is carried over to a finer sum by this much, and its totals by the second. */
    private static final double CARRIED_RADIUS = 0.5;

    private static final double CARRIED_TOTALS = 1e-4;

    /** Each level is shown as this share of the work that is left. */
    private static final double SHARE_OF_LEVEL = 0.6;

    /** A rest point, with the equations that it belongs to. */
    private record Solved(ModelEquations equations, RestingState rest) {}

    private StationarySolver() {}

    static Observables solve(ModelProblem problem, double[] start, int[] degrees) {
        Solved coarse = null;
        Observables earlier = new Observables();
        double earlierInvasion = Double.NaN;
        // The path is the costly part. A rough sum serves for it where Newton's method can carry its end over to finer
        // ones.
        int first = problem.neighbourhood() == Neighbourhood.ALL ? 0 : DegreeQuadrature.ROUGH_LEVEL;
        for (int level = first; ; level++) {
            DegreeSum sum = problem.sumAtRest(level);
            ModelEquations equations = problem.equations(sum, start);
            DegreeSum raised = Invasion.withoutUnderflow(sum);
            ModelRest search = Arrays.equals(raised.weights(), sum.weights())
                    ? new ModelRest(equations)
                    : new ModelRest(equations, problem.equations(raised, start));
            WorkMeter meter = WorkMeter.current().attempt(level - first, sum.isWhole() ? 1 : SHARE_OF_LEVEL);
            RestingState rest = Optional.ofNullable(coarse)
                    .flatMap(solved -> carriedOver(solved, equations))
                    .orElseGet(() -> meter.measure(() -> RestingState.find(search, ACCURACY)));
            Observables seen = StateFractions.of(equations, search.resolved(rest.state()), degrees, 0);
            // The states that died out were tested on the way. A finer sum could revive them, so they are compared too.
            int possible = equations.graph().reachedFrom(StateGraph.occupied(start));
            double invasion = search.fastestInvasion(rest.state(), sum.isWhole() ? ~possible : -1);
            if (sum.isWhole()
                    || (coarse != null
                            && agree(seen, earlier, start.length, Math.max(ACCURACY, 4 * rest.error()))
                            && haveOneSign(invasion, earlierInvasion, equations))) {
                return seen.label(Observable.STABLE, rest.stable() && !Invasion.isGrowth(invasion, equations))
                        .withError(rest.error());
            }
            coarse = new Solved(equations, rest);
            earlier = seen;
            earlierInvasion = invasion;
        }
    }

    /** Whether two growth rates are so close that no finer sum will change their sign. */
    private static boolean haveOneSign(double fine, double coarse, ModelEquations equations) {
        return fine == coarse
                || Math.abs(fine - coarse)
                        <= Math.max(Math.abs(fine) / 4, Invasion.ROUNDING * equations.typicalRate() / 4);
    }

    static boolean agree(Observables fine, Observables coarse, int states, double tolerance) {
        return IntStream.range(0, states)
                .allMatch(a -> distance(fine, coarse, Observable.RHO, a, 0) <= tolerance
                        && distance(fine, coarse, Observable.RHO_K, a, SMALL_CLASS) <= tolerance);
    }

    private static double distance(Observables fine, Observables coarse, Observable what, int state, double floor) {
        return new Observation(fine.ofState(what, state), floor)
                .distance(Observation.relative(coarse.ofState(what, state)));
    }

    /**
     * The same rest point under a finer sum, by Newton's method from an interpolation in k. That needs an isolated state,
     * and one in which no state has died out, since the finer sum may bring it back.
     */
    private static Optional<RestingState> carriedOver(Solved coarse, ModelEquations fine) {
        double[] totals = coarse.equations.fractions(coarse.rest.state());
        int possible = fine.graph().reachedFrom(StateGraph.occupied(fine.startingFractions()));
        if (!coarse.rest.isolated()
                || fine.frame().neighbourhood() == Neighbourhood.ALL
                || StateGraph.occupied(totals) != possible) {
            return Optional.empty();
        }
        int[] known = coarse.equations.frame().sum().degrees();
        int[] degrees = fine.frame().sum().degrees();
        double[] guess = new double[fine.size()];
        for (int d = 0; d < degrees.length; d++) {
            int found = Arrays.binarySearch(known, degrees[d]);
            int above = found >= 0 ? found : -found - 1;
            int below = found >= 0 ? found : above - 1;
            double share = found >= 0 ? 0 : (double) (degrees[d] - known[below]) / (known[above] - known[below]);
            for (int i = 0; i < fine.offset(d + 1) - fine.offset(d); i++) {
                guess[fine.offset(d) + i] = (1 - share) * coarse.rest.state()[coarse.equations.offset(below) + i]
                        + share * coarse.rest.state()[coarse.equations.offset(above) + i];
            }
        }
        return coarse.rest
                .carriedOver(fine, guess, CARRIED_RADIUS)
                .filter(rest ->
                        Observation.relative(fine.fractions(rest.state())).distance(Observation.relative(totals))
                                <= CARRIED_TOTALS);
    }
}
