package org.sisnet.theory.general.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.numerics.ode.Observation;
import org.sisnet.numerics.ode.VerifiedSample;
import org.sisnet.theory.internal.core.Observables;

/**
 * The course of an epidemic on a graph. Each component is integrated alone, with the steps that it needs, and its
 * verified readings are added to those of the whole graph.
 */
final class ChainTrajectory implements IntFunction<Observables> {
    // The first observation is one of these. Two passes must agree that a path is lost, but not on when it ends.
    private static final double MOVING = 0;
    private static final double ENDED = Double.MIN_NORMAL;
    private static final double LOST = 1;

    private final NodeAverages averages;
    private final double[] times;
    private final double tolerance;
    private final double[][][] readings;
    private final ConvergenceException[] failures;

    ChainTrajectory(NodeAverages averages, double[] times, double tolerance) {
        Integration.check(times, tolerance);
        this.averages = averages;
        this.times = times;
        this.tolerance = tolerance;
        readings = new double[times.length][][];
        Arrays.setAll(readings, time -> averages.empty());
        failures = new ConvergenceException[times.length];
    }

    @Override
    public Observables apply(int time) {
        if (failures[time] != null) {
            throw failures[time];
        }
        return averages.report(readings[time]);
    }

    /** Adds a component. Times beyond the horizon of the cheap steps need implicit ones, unless the path ends first. */
    void add(CoupledChains chains, double[] start, List<int[]> copies) {
        var end = new PathEnd(chains, start, false, tolerance);
        ChainFlow flow = ChainFlow.withCheapSteps(end, tolerance);
        double horizon = flow.horizon();
        double[] early = Arrays.stream(times).map(t -> Math.min(t, horizon)).toArray();
        List<VerifiedSample> samples = new ArrayList<>(integrate(flow, early));
        int[] late = IntStream.range(0, times.length)
                .filter(i -> times[i] > horizon
                        && !(samples.get(i).converged() && samples.get(i).values(0)[0] != MOVING))
                .toArray();
        if (late.length > 0) {
            double[] lateTimes = Arrays.stream(late).mapToDouble(i -> times[i]).toArray();
            List<VerifiedSample> found = integrate(new ChainFlow.Implicit(end), lateTimes);
            IntStream.range(0, late.length).forEach(i -> samples.set(late[i], found.get(i)));
        }
        for (int time = 0; time < times.length; time++) {
            try {
                if (samples.get(time).values(0)[0] == LOST) {
                    throw new ConvergenceException("before t = " + times[time] + ", " + PathEnd.TROUGH);
                }
                for (int state = 0; state < chains.rates.states; state++) {
                    averages.add(samples.get(time).values(1 + state), copies, readings[time][state]);
                }
            } catch (ConvergenceException e) {
                failures[time] = e;
            }
        }
    }

    private List<VerifiedSample> integrate(ChainFlow flow, double[] at) {
        int states = flow.chains.rates.states;
        return Integration.solveObservations(flow, at, tolerance, state -> {
            boolean lost = flow.end.isLost(state);
            double[] floors = flow.end.kinds.floors(state);
            List<Observation> seen = new ArrayList<>();
            seen.add(new Observation(new double[] {lost ? LOST : flow.end.limit() != null ? ENDED : MOVING}, LOST));
            for (int a = 0; a < states; a++) {
                double[] reading = averages.read(flow.chains.part, flow.end.orLimit(state), a);
                seen.add(new Observation(
                        reading, lost ? Double.MAX_VALUE : Math.max(floors[a], ProbabilityKinds.UNDERFLOW)));
            }
            return seen;
        });
    }
}
