package org.sisnet.theory.graph.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sisnet.network.Graph;
import org.sisnet.numerics.ode.DampedSystem;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.RestWatch;
import org.sisnet.theory.internal.core.Wanted;

/**
 * A quenched theory's equations at one setting. To the theory's own {@link GraphDynamics} it adds what all share: the
 * start, what is observed, how errors are measured, and the end of a trajectory that has come to rest.
 */
final class QuenchedFlow implements Flow, DampedSystem {
    /**
     * Far from the first cases, ρ_i rises from 0 like a high power of t, which no step can follow to a relative
     * accuracy. So if some node starts surely susceptible, the error of a value below this is measured against this.
     */
    private static final double UNREACHED = 1e-24;

    /** A shorter trajectory costs less than finding the stationary state would. */
    private static final int STEPS_BEFORE_REST = 500;

    /** If the fastest rate, about 2λ k_max, is above this, the stiff integrator is cheaper than the explicit one. */
    private static final double STIFF_RATE = 100;

    /** Below this tolerance the steps must be short for accuracy anyway, so the explicit integrator is the cheaper. */
    private static final double LEAST_STIFF_TOLERANCE = 1e-10;

    /**
     * In a step of the stiff integrator, a single unknown may err this many times more than the averages. Each pass of an
     * integration is tighter by the same factor, so one more pass makes up for it.
     */
    private static final double SINGLE_UNKNOWN_SLACK = 30;

    private final Graph graph;
    private final GraphDynamics dynamics;
    private final double lambda;
    private final double[] initial;
    private final Wanted wanted;
    /** {@link #UNREACHED} if some node starts surely susceptible, and otherwise 0. */
    private final double least;

    private final RestWatch watch;

    /** @param initial each node's probability of being infected at t = 0 */
    QuenchedFlow(QuenchedGraph quenched, double lambda, double[] initial, Wanted wanted) {
        this.graph = quenched.graph();
        this.dynamics = quenched.theory().dynamics(quenched, lambda);
        this.lambda = lambda;
        this.initial = initial;
        this.wanted = wanted;
        this.least = Arrays.stream(initial).anyMatch(rho -> rho == 0) ? UNREACHED : 0;
        this.watch = new RestWatch(STEPS_BEFORE_REST, wanted.tolerance(), () -> {
            QuenchedGraph.Stationary rest = quenched.stationary(lambda);
            return new RestWatch.Target(rest.nodes().prevalences(), rest.error(), NodeStates.SMALLEST);
        });
    }

    @Override
    public Observables observe(double[] state) {
        int n = initial.length;
        var states = new NodeStates(
                Arrays.copyOf(state, n), Arrays.copyOfRange(state, n, 2 * n), new double[n], new double[n]);
        dynamics.sumPairs(state, states.exposed(), states.paired());
        return states.observe(graph, wanted, least);
    }

    @Override
    public int size() {
        return dynamics.size();
    }

    @Override
    public void start(double[] state) {
        watch.restart();
        for (int i = 0; i < initial.length; i++) {
            state[i] = initial[i];
            state[initial.length + i] = 1 - initial[i];
        }
        dynamics.startPairs(state);
    }

    @Override
    public void rates(double[] state, double[] rates) {
        dynamics.rates(state, rates);
    }

    @Override
    public double fastestRate() {
        return 2
                + 2
                        * lambda
                        * IntStream.range(0, graph.nodes())
                                .mapToDouble(graph::strength)
                                .max()
                                .orElseThrow();
    }

    @Override
    public double fastestDecay() {
        return fastestRate() + dynamics.decayBesideInfection();
    }

    @Override
    public double fastestDecayNearby() {
        return dynamics.fastestDecayNearby();
    }

    @Override
    public boolean isStiff() {
        return fastestRate() > STIFF_RATE && wanted.tolerance() >= LEAST_STIFF_TOLERANCE;
    }

    @Override
    public void magnitudes(double[] state, double[] magnitudes) {
        double largest = 0;
        for (int i = 0; i < initial.length; i++) {
            largest = Math.max(largest, state[i]);
        }
        for (int i = 0; i < state.length; i++) {
            magnitudes[i] = Math.max(Math.abs(state[i]), least * largest);
        }
        dynamics.raiseMagnitudes(state, magnitudes);
    }

    /**
     * Holds the two averages that every result reports to the tolerance, and a single unknown only loosely. The worst
     * unknown lies at a hub, and holding it as tightly would give the averages several digits that nobody asked for. A
     * node or a degree that is wanted is still verified by itself, and gets a tighter pass if it needs one.
     */
    @Override
    public double stepError(double[] errors, double[] magnitudes) {
        double nodeError = 0;
        double nodeTotal = 0;
        double endError = 0;
        double endTotal = LEAST_MAGNITUDE;
        for (int i = 0; i < initial.length; i++) {
            double magnitude = magnitudes[i] + LEAST_MAGNITUDE;
            nodeError += Math.abs(errors[i]);
            nodeTotal += magnitude;
            endError += graph.degree(i) * Math.abs(errors[i]);
            endTotal += graph.degree(i) * magnitude;
        }
        double ofAverages = Math.max(nodeError / nodeTotal, endError / endTotal);
        return Math.max(ofAverages, DampedSystem.super.stepError(errors, magnitudes) / SINGLE_UNKNOWN_SLACK);
    }

    @Override
    public boolean atRest(double[] state) {
        // A component with no first case stays at exactly 0, whatever its stationary state is, so it is not compared.
        return watch.isReached(() -> Arrays.stream(state, 0, initial.length)
                .map(rho -> rho == 0 ? Double.NaN : rho)
                .toArray());
    }
}
