package org.sisnet.theory.adaptive;

import java.util.Locale;
import org.sisnet.ConvergenceException;
import org.sisnet.network.DegreeDistribution;

/**
 * Finds the stationary state of the master equations by following them in time, until they settle or the epidemic dies
 * out. Time is cut into stages of growing length, and the error of each stage is verified. The spread of a stage is the
 * largest relative difference between the results at its end and at earlier points in it.
 */
final class MasterStationarySolver {
    private static final double FIRST_STAGE = 4;

    /**
     * The points at which a stage is sampled, as shares of its length. They are unevenly spaced, so that an oscillation
     * cannot have the same phase at all of them.
     */
    private static final double[] SAMPLE_POINTS = {0, 0.23, 0.53, 0.79, 1};

    /** The most work of all the stages together, counted as evaluations of one unknown's rate of change. */
    private static final long WORK_BUDGET = 3_000_000_000L;

    /** A later stage lasts the time so far divided by this. */
    private static final double STAGE_DIVISOR = 4;

    /**
     * Two errors may each be as large as the tolerance divided by this: that from the cap, and that from ignoring the
     * rest of a dying epidemic.
     */
    private static final double SIDE_ERROR_DIVISOR = 10;

    /**
     * A spread below the tolerance divided by this is only the error of the integration, so it need not shrink further.
     */
    private static final double NOISE_DIVISOR = 100;

    /**
     * The rate of decay counts as steady if, over the second half of a stage, it changes by less than its own size
     * divided by this.
     */
    private static final double STEADY_DIVISOR = 100;

    /** The S–I edges per infected node count as steady if they grow by less than this factor. */
    private static final double EDGE_SLACK = 1.1;

    private final double lambda;
    private final double omega;
    private final double tolerance;
    private final DegreeDistribution degrees;

    MasterStationarySolver(DegreeDistribution degrees, double lambda, double omega, double tolerance) {
        this.degrees = degrees;
        this.lambda = lambda;
        this.omega = omega;
        this.tolerance = tolerance;
    }

    AdaptiveAme.State from(double rho0) {
        double[] state = MasterEquations.seeded(degrees, rho0);
        int cap = AdaptiveAme.firstCap(degrees, omega);
        double time = 0;
        double lastSpread = 0;
        String progress = "";
        for (long work = 0; work < WORK_BUDGET; ) {
            double length = Math.max(FIRST_STAGE, time / STAGE_DIVISOR);
            var equations = new MasterEquations(lambda, omega, cap, state, WORK_BUDGET);
            var run = new MasterTrajectory(equations, cap, times(length), tolerance);
            work += equations.work();
            MasterObservables end = run.at(SAMPLE_POINTS.length - 1);
            if (end.capEffect(degrees.mean()) > tolerance / SIDE_ERROR_DIVISOR) {
                cap = AdaptiveAme.nextCap(cap);
                continue;
            }
            if (hasDiedOut(run.at(SAMPLE_POINTS.length / 2), end, time)) {
                return new AdaptiveAme.State(
                        0, Double.NaN, end.state().z(), cap, end.state().massAtCap());
            }
            double spread = 0;
            for (int i = 0; i < SAMPLE_POINTS.length; i++) {
                spread = Math.max(spread, end.distance(run.at(i)));
            }
            // If the spread keeps halving from stage to stage, all the change that is still to come is less than the
            // last spread.
            boolean contracting = spread <= lastSpread / 2 || spread <= tolerance / NOISE_DIVISOR;
            if (contracting && spread <= tolerance / 2 * turnover(end, length)) {
                return end.state();
            }
            time += length;
            lastSpread = spread;
            progress = progress(run, time, spread);
            // The next stage starts from this one's last state. If the last pass of the integration stopped before the
            // end of the stage, that state is not at hand, and is computed again.
            state = run.endedAtLastTime() ? run.last() : endOf(equations, cap, length);
        }
        throw new ConvergenceException("the master equations did not settle within their budget of work" + progress
                + "; follow them with adaptive evolve, or loosen the tolerance");
    }

    private double[] endOf(MasterEquations equations, int cap, double length) {
        return new MasterTrajectory(equations, cap, new double[] {length}, tolerance).last();
    }

    private static double[] times(double length) {
        double[] times = SAMPLE_POINTS.clone();
        for (int i = 0; i < times.length; i++) {
            times[i] *= length;
        }
        return times;
    }

    /**
     * The share of the edges that are rewired in a stage, up to 1. The degrees settle only as edges are rewired, so a
     * stage shows only this share of their remaining drift, and its spread must be smaller by this factor.
     */
    private double turnover(MasterObservables end, double length) {
        return omega == 0 ? 1 : Math.min(1, length * omega * end.state().rho() * end.exposure() / degrees.mean());
    }

    /** Whether the prevalence falls at a steady rate, and is too small for what is left of it to change the network. */
    private boolean hasDiedOut(MasterObservables middle, MasterObservables end, double time) {
        if (Double.isNaN(end.state().kInfected())) {
            return true;
        }
        double decay = 1 - lambda * end.exposure();
        double rise = lambda * (end.exposure() - middle.exposure());
        // The decay also looks steady if nearly all infected nodes have lost their edges and merely recover. The few
        // S–I edges may then still be multiplying, so they are checked separately.
        boolean edgesFall =
                end.exposure() <= MasterObservables.LEAST_DEGREE || end.exposure() <= EDGE_SLACK * middle.exposure();
        double remaining = end.state().rho() * (1 + end.state().degreeCap()) * (1 + omega) / decay;
        return time > 0
                && decay > 0
                && edgesFall
                && Math.abs(rise) <= decay / STEADY_DIVISOR
                && remaining <= tolerance / SIDE_ERROR_DIVISOR;
    }

    private static String progress(MasterTrajectory run, double time, double spread) {
        boolean rose = false;
        boolean fell = false;
        for (int i = 1; i < SAMPLE_POINTS.length; i++) {
            double change = run.at(i).state().rho() - run.at(i - 1).state().rho();
            rose |= change > 0;
            fell |= change < 0;
        }
        return String.format(
                Locale.ROOT,
                ": after %.4g recovery times the state still %s, by a relative %.2g",
                time,
                rose && fell ? "oscillates" : "drifts",
                spread);
    }
}
