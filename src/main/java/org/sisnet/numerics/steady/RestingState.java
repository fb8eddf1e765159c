package org.sisnet.numerics.steady;

import java.util.Optional;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.numerics.ode.StiffSystem;

/**
 * The state at which a system comes to rest from its start.
 *
 * <p>An {@link Approach} integrates until the path has closed in on a stable rest point. That is repeated with tighter
 * tolerances until two approaches end in the same state. An isolated state needs only two rough paths, since Newton's
 * method supplies the digits. Where the rest points form a continuum, as in an epidemic that ends, the path decides which
 * one is reached, and the tolerance is tightened until that no longer matters.
 *
 * @param stable false if the start is held exactly on an unstable state, for example by a symmetry
 * @param error an estimate of the relative error that rounding leaves
 * @param isolated whether two rough paths sufficed, so that Newton's method finds the state from any guess near it
 * @param time the time that the path took to close in
 */
public record RestingState(double[] state, boolean stable, double error, boolean isolated, double time) {
    private static final double[] ROUGH_TOLERANCES = {1e-3, 1e-4};

    /** After the rough paths, the first has the wanted accuracy as its tolerance, and each later one this much less. */
    private static final double TIGHTENING = 30;

    private static final int TIGHT_PATHS = 4;

    /** Each path is shown as this share of the work that is left. */
    private static final double SHARE_OF_PATH = 0.45;

    /**
     * Finds the state to a relative accuracy, or to the {@link #error} that rounding allows.
     *
     * @throws ConvergenceException if the system keeps oscillating, or does not come to rest
     */
    public static RestingState find(RestProblem problem, double accuracy) {
        Approach approach = new Approach(problem, accuracy);
        String failure = "";
        int rough = ROUGH_TOLERANCES.length;
        for (int path = 0; path < rough + TIGHT_PATHS; path++) {
            double tolerance =
                    path < rough ? ROUGH_TOLERANCES[path] : accuracy / StrictMath.pow(TIGHTENING, path - rough);
            Approach.End end = approach.follow(tolerance, WorkMeter.current().attempt(path, SHARE_OF_PATH));
            // Near an unstable state, the error of a rough path may decide the side on which it leaves.
            if (end.confirmed() && (path >= rough || !approach.passedUnstableState())) {
                RestingState rest = end.rest().orElseThrow();
                return new RestingState(rest.state, rest.stable, rest.error, path < rough, rest.time);
            }
            if (end.rest().isEmpty() && !failure.isEmpty()) {
                throw new ConvergenceException(end.failure());
            }
            failure = end.failure();
        }
        throw new ConvergenceException(
                failure.isEmpty()
                        ? "the state at rest depends on the start too finely to be found; follow it in time"
                        : failure);
    }

    /**
     * The same rest point of slightly different equations, from a guess at it. Its stability is not tested again.
     */
    public Optional<RestingState> carriedOver(StiffSystem equations, double[] guess, double radius) {
        return RestPoint.near(equations, equations.jacobian(), guess, Approach.NEWTON_SHIFT / time, radius)
                .map(point -> new RestingState(point.state(), stable, point.error(), isolated, time));
    }
}
