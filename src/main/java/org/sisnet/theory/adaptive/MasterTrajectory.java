package org.sisnet.theory.adaptive;

import java.util.List;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.numerics.ode.VerifiedSample;

/** One integration of the master equations, at one cap on the degrees, with its error verified. */
final class MasterTrajectory {
    /**
     * Marks, by its negative prevalence, a time that the integration did not reach before its budget of work was spent.
     */
    private static final MasterObservables UNREACHED =
            new MasterObservables(new AdaptiveAme.State(-1, 0, 0, 0, 0), 0, 0);

    private final int cap;
    private final List<VerifiedSample> samples;
    private final double[] last;
    private final MasterEquations equations;

    MasterTrajectory(MasterEquations equations, int cap, double[] times, double tolerance) {
        double[] seen = new double[equations.size()];
        this.cap = cap;
        this.last = seen;
        this.equations = equations;
        this.samples = Integration.solveObservations(equations.system(tolerance), times, tolerance, state -> {
            System.arraycopy(state, 0, seen, 0, seen.length);
            return (equations.exhausted() ? UNREACHED : equations.read(state)).observations();
        });
    }

    /**
     * The observables at a time, by its index. It throws a {@link ConvergenceException} if that time is not verified.
     */
    MasterObservables at(int index) {
        VerifiedSample sample = samples.get(index);
        MasterObservables observed = MasterObservables.of(sample.values(0), sample.values(1), cap);
        if (observed.state().rho() < 0) {
            throw new ConvergenceException("the master equations used up their budget of work at degree cap " + cap
                    + "; ask for earlier times, smaller rates or degrees, or the pair model");
        }
        return observed;
    }

    /** Whether {@link #last} is the state at the last time given. */
    boolean endedAtLastTime() {
        return equations.read(last).distance(at(samples.size() - 1)) == 0;
    }

    /** The state that was read last. The last pass of the integration may have stopped before the last time. */
    double[] last() {
        return last;
    }
}
