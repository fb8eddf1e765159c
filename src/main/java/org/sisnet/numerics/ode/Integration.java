package org.sisnet.numerics.ode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.numerics.WorkMeter;

/**
 * Integrates a system, and verifies the global error of the values that are read from it.
 *
 * <p>An integrator controls only the local error, which is that of one step. So the whole integration is repeated in
 * passes, each with a tighter local tolerance than the last. An observation is accepted from the first pass that agrees
 * with the previous pass to the requested tolerance. The steps do not depend on the requested times, so asking for
 * other times as well never changes a value.
 */
public final class Integration {
    public static final double MAX_TIME = 1e9;
    public static final double LEAST_TOLERANCE = 1e-12;
    public static final double GREATEST_TOLERANCE = 1e-2;

    /** Local error estimates are cautious, so the first pass may be this much looser than the tolerance. */
    private static final double FIRST_SLACK = 10;

    private static final double TIGHTENING = 30;
    private static final double LOOSEST_LOCAL_TOLERANCE = 1e-4;
    private static final double TIGHTEST_LOCAL_TOLERANCE = 1e-15;
    private static final int MAX_PASSES = 6;

    /** By default, a system with a Jacobian is stiff from the start if its fastest rate is above this. */
    static final double STIFF_RATE = 100;

    /**
     * A system with a slower fastest rate changes to the stiff integrator at this time, in units of 1/(fastest rate).
     * It is a time and not a count of steps, so that all passes change method together and their errors can be
     * compared.
     */
    static final double SCALES_BEFORE_STIFF = 1000;

    /**
     * A system with a Jacobian and more unknowns than this always uses the stiff integrator, which needs a third of the
     * memory.
     */
    static final int LARGE_SIZE = 100_000;

    /** The number of arrays of unknowns that the stiff integrator holds beside its stages. */
    private static final int ARRAYS_BESIDE_STAGES = 6;

    /**
     * The number that Hipparchus holds: 13 stages, a copy of them for interpolation, and several copies of the state.
     */
    private static final int ARRAYS_OF_EXPLICIT = 48;

    /** Each pass is shown as this share of the work that is left, since most integrations end after two or three. */
    private static final double SHARE_OF_PASS = 0.45;

    private final OdeSystem system;
    private @Nullable StiffIntegrator stiff;

    private Integration(OdeSystem system) {
        this.system = system;
    }

    /** Returns a sample for each time, in the order given. Observation 0 of a sample holds the observer's values. */
    public static List<VerifiedSample> solve(
            OdeSystem system, double[] times, double tolerance, Function<double[], double[]> observer) {
        return solveObservations(
                system,
                times,
                tolerance,
                state -> List.of(Observation.relative(observer.apply(state).clone())));
    }

    /**
     * Returns a sample for each time, in the order given.
     *
     * @param observer reads the same list of observations from every state, and must keep no reference to the state. No
     *     observation is accepted before the first one is, which guards the others against agreeing by chance. Apart
     *     from that, each is verified on its own.
     */
    public static List<VerifiedSample> solveObservations(
            OdeSystem system, double[] times, double tolerance, Function<double[], List<Observation>> observer) {
        check(times, tolerance);
        Map<Double, VerifiedSample> samples = new TreeMap<>();
        List<VerifiedSample> inOrder = new ArrayList<>();
        for (double time : times) {
            inOrder.add(samples.computeIfAbsent(time, t -> new VerifiedSample(t, tolerance)));
        }
        new Integration(system).refine(new ArrayList<>(samples.values()), tolerance, observer);
        return inOrder;
    }

    /**
     * Returns the sample at which a system {@linkplain OdeSystem#atRest comes to rest}, or else that at a last time. That
     * time may lie beyond {@link #MAX_TIME}, since a system with slow rates needs longer.
     */
    public static VerifiedSample solveToRest(
            OdeSystem system, double lastTime, double tolerance, Function<double[], List<Observation>> observer) {
        check(new double[0], tolerance);
        var sample = new VerifiedSample(lastTime, tolerance);
        new Integration(system).refine(new ArrayList<>(List.of(sample)), tolerance, observer);
        return sample;
    }

    /**
     * Integrates once, at a local tolerance, for as long as a watcher wants. Nothing is verified.
     *
     * @return whether the watcher ended the integration, and not a failure
     */
    public static boolean follow(OdeSystem system, double localTolerance, StepWatcher watcher) {
        double[] never = {Double.POSITIVE_INFINITY};
        IntegrationPass pass = new IntegrationPass(system, localTolerance, never, (state, i) -> {}, watcher);
        return new Integration(system).integrate(pass) == IntegrationPass.End.FINISHED;
    }

    /** Refuses times or a tolerance out of range. */
    public static void check(double[] times, double tolerance) {
        if (!(tolerance >= LEAST_TOLERANCE && tolerance <= GREATEST_TOLERANCE)) {
            throw new InputException("the tolerance must lie between 1e-12 and 0.01, not " + tolerance);
        }
        for (double time : times) {
            if (!(time >= 0 && time <= MAX_TIME)) {
                throw new InputException("a time must lie between 0 and 1e9, not " + time);
            }
        }
    }

    /** An estimate of the integrators' peak memory, apart from the system's own and its Jacobian's. */
    public static long bytes(long unknowns, boolean hasJacobian) {
        return Double.BYTES
                * unknowns
                * (hasJacobian && unknowns > LARGE_SIZE ? Rodas5P.STAGES + ARRAYS_BESIDE_STAGES : ARRAYS_OF_EXPLICIT);
    }

    private void refine(
            List<VerifiedSample> pending, double tolerance, Function<double[], List<Observation>> observer) {
        double local = Math.min(FIRST_SLACK * tolerance, LOOSEST_LOCAL_TOLERANCE);
        for (int count = 0; count < MAX_PASSES && local >= TIGHTEST_LOCAL_TOLERANCE && !pending.isEmpty(); count++) {
            int number = count;
            double[] times = new double[pending.size()];
            Arrays.setAll(times, i -> pending.get(i).time());
            WorkMeter meter = WorkMeter.current().attempt(count, SHARE_OF_PASS);
            StepWatcher progress = (time, state) -> {
                meter.report(time / times[times.length - 1]);
                return true;
            };
            IntegrationPass pass = new IntegrationPass(
                    system, local, times, (state, i) -> pending.get(i).offer(number, observer.apply(state)), progress);
            IntegrationPass.End end = integrate(pass);
            for (VerifiedSample sample : pending) {
                if (!sample.reachedBy(number)) {
                    sample.recordFailure(
                            (end == IntegrationPass.End.OUT_OF_STEPS ? "the steps ran out" : "the step vanished")
                                    + " at t = " + pass.time);
                }
            }
            // A tighter pass may succeed where the step vanished, but not where the steps ran out, since it needs more.
            pending.removeIf(sample ->
                    sample.converged() || (end == IntegrationPass.End.OUT_OF_STEPS && !sample.reachedBy(number)));
            local /= TIGHTENING;
        }
    }

    private IntegrationPass.End integrate(IntegrationPass pass) {
        if (system instanceof LargeSystem large) {
            return new LowMemoryIntegrator(large, pass).integrate();
        }
        if (system instanceof DampedSystem damped
                && damped.isStiff()
                && pass.tolerance >= StabilisedIntegrator.TIGHTEST_PASS) {
            return new StabilisedIntegrator(damped, pass).integrate();
        }
        if (!(system instanceof StiffSystem stiffSystem)) {
            return ExplicitIntegrator.integrate(system, pass, () -> true);
        }
        BooleanSupplier suited = () -> stiffSystem.suitsExplicitSteps(pass.time, pass.state);
        if (suited.getAsBoolean()
                && ExplicitIntegrator.integrate(system, pass, suited) == IntegrationPass.End.FINISHED) {
            return IntegrationPass.End.FINISHED;
        }
        if (stiff == null) {
            stiff = new StiffIntegrator(stiffSystem);
        }
        return stiff.integrate(pass);
    }
}
