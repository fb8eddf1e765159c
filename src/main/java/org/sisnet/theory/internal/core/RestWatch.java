package org.sisnet.theory.internal.core;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sisnet.ConvergenceException;

/**
 * Ends a long trajectory once it has reached the stationary state. An explicit integrator cannot lengthen its steps at
 * rest, so without this its work would grow with the last time asked for. A flow calls it from {@code atRest}.
 */
public final class RestWatch {
    /** Values are at rest once they are within this share of the tolerance of the stationary ones. */
    private static final double SHARE_OF_TOLERANCE = 0.1;

    private final int stepsBeforeLooking;
    private final double margin;
    private final Supplier<Target> solver;
    private @Nullable Target target;
    private int steps;

    /**
     * The values at which a trajectory may end.
     *
     * @param error an estimate of their relative error
     * @param floor an absolute difference below this counts as agreement
     */
    public record Target(double[] values, double error, double floor) {
        static final Target UNKNOWN = new Target(new double[0], Double.POSITIVE_INFINITY, 0);
    }

    /**
     * @param stepsBeforeLooking after how many steps it pays to find the stationary state
     * @param solver finds that state. If it fails or is not accurate enough, the trajectory goes on to its end
     */
    public RestWatch(int stepsBeforeLooking, double tolerance, Supplier<Target> solver) {
        this.stepsBeforeLooking = stepsBeforeLooking;
        this.margin = SHARE_OF_TOLERANCE * tolerance;
        this.solver = solver;
    }

    /** Begins a pass of the integration. */
    public void restart() {
        steps = 0;
    }

    /**
     * Counts a step, and says whether the trajectory has come to rest.
     *
     * @param present gives the present values, in the order of the target's. NaN marks one that is not to be compared
     */
    public boolean isReached(Supplier<double[]> present) {
        if (++steps < stepsBeforeLooking) {
            return false;
        }
        Target rest = target();
        if (!(rest.error() <= margin)) {
            return false;
        }
        double[] values = present.get();
        for (int i = 0; i < rest.values().length; i++) {
            double allowed = Math.max(margin * rest.values()[i], rest.floor());
            if (!Double.isNaN(values[i]) && !(Math.abs(values[i] - rest.values()[i]) <= allowed)) {
                return false;
            }
        }
        return true;
    }

    private Target target() {
        if (target == null) {
            try {
                target = solver.get();
            } catch (ConvergenceException e) {
                target = Target.UNKNOWN;
            }
        }
        return target;
    }
}
