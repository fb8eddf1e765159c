package org.sisnet.theory.joint.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.RestWatch;

/** The equations in time of one block or of several, as a flow that ends once it has reached the stationary state. */
final class JointFlow implements Flow {
    /** A shorter trajectory costs less than finding the stationary state would. */
    private static final int STEPS_BEFORE_REST = 300;

    private final BlockDynamics dynamics;
    private final Function<List<DegreeChances>, Observables> reporter;
    private final RestWatch watch;

    /**
     * @param stationary finds the stationary state, with the degrees in the order in which the dynamics reads them
     * @param reporter says what is observed of those degrees
     */
    JointFlow(
            BlockDynamics dynamics,
            Supplier<BlockStationary.Solution> stationary,
            Function<List<DegreeChances>, Observables> reporter,
            double tolerance) {
        this.dynamics = dynamics;
        this.reporter = reporter;
        this.watch = new RestWatch(STEPS_BEFORE_REST, tolerance, () -> {
            BlockStationary.Solution solution = stationary.get();
            return new RestWatch.Target(values(solution.classes()), solution.error(), 0);
        });
    }

    /** Every degree is verified, whichever are reported, so no value depends on what else was asked for. */
    @Override
    public Observables observe(double[] state) {
        List<DegreeChances> classes = dynamics.read(state);
        return reporter.apply(classes).guard(values(classes));
    }

    private static double[] values(List<DegreeChances> classes) {
        return classes.stream()
                .flatMapToDouble(nodes -> DoubleStream.of(nodes.rho(), nodes.theta(), nodes.phi()))
                .toArray();
    }

    @Override
    public int size() {
        return dynamics.size();
    }

    @Override
    public void start(double[] state) {
        watch.restart();
        dynamics.start(state);
    }

    @Override
    public void rates(double[] state, double[] rates) {
        dynamics.rates(state, rates);
    }

    @Override
    public double fastestRate() {
        return dynamics.fastestRate();
    }

    @Override
    public void magnitudes(double[] state, double[] magnitudes) {
        dynamics.magnitudes(state, magnitudes);
    }

    @Override
    public boolean atRest(double[] state) {
        return watch.isReached(() -> values(dynamics.read(state)));
    }
}
