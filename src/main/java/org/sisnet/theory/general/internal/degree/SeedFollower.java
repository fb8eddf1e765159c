package org.sisnet.theory.general.internal.degree;

import java.util.function.IntFunction;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.theory.general.internal.equations.ModelEquations;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Trajectories;
import org.sisnet.theory.internal.core.Wanted;

/**
 * Measures the growth of a vanishing seed by following it in time. That is needed where recovered nodes can be
 * reinfected. A seed can then grow in several shapes: by infecting new nodes, or as a patch whose nodes keep reinfecting
 * each other. The eigenvalue problem of {@link Invasion} has a solution for each, and only time tells which one a seed takes.
 */
final class SeedFollower {
    /** The relative accuracy of a threshold that rests on these growth rates. */
    static final double ACCURACY = 1e-5;

    private static final double SEED = 1e-100;

    // A seed that has left this range has grown or died out, whatever its last rate was.
    private static final double GROWN = 1e-50;
    private static final double GONE = 1e-250;

    /** A change of the seed's logarithm by this much in the second half of the time settles the sign of its rate. */
    private static final double DECISIVE = 20;

    // The first and the last time that are tried, in units of the slowest time scale, and the ratio between two.
    private static final double FIRST_TIME = 64;
    private static final double LAST_TIME = 1e6;
    private static final double TIME_RATIO = 4;

    private static final double TOLERANCE = 1e-2;

    private SeedFollower() {}

    /**
     * The rate at which the seed grows in the long run. Far from 0, only its sign and its rough size hold.
     *
     * @param residents the fraction of nodes that starts in each state, without the seed
     */
    static double growthRate(ModelProblem problem, ModelEquations equations, double[] residents, int invader) {
        double[] start = residents.clone();
        start[invader] = SEED;
        double last = Math.min(Integration.MAX_TIME, LAST_TIME / equations.slowestRate());
        for (double time = Math.min(last, FIRST_TIME / equations.typicalRate());
                ;
                time = Math.min(last, TIME_RATIO * time)) {
            IntFunction<Observables> course = Trajectories.follow(
                    problem.flow(0, start, Wanted.AVERAGES.withTolerance(TOLERANCE)),
                    new double[] {time / 2, time},
                    TOLERANCE);
            double earlier = course.apply(0).ofState(Observable.RHO, invader)[0];
            double later = course.apply(1).ofState(Observable.RHO, invader)[0];
            if (Math.max(earlier, later) > GROWN || later < GONE) {
                return StrictMath.log((Math.max(earlier, later) > GROWN ? GROWN : GONE) / SEED) / time;
            }
            double change = StrictMath.log(later / earlier);
            if (Math.abs(change) > DECISIVE || time == last) {
                return change / (time / 2);
            }
        }
    }
}
