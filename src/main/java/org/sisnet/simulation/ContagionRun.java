package org.sisnet.simulation;

import java.util.Arrays;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.contagion.ContagionEngine;
import org.sisnet.simulation.internal.contagion.StartSampler;

/**
 * One exact run of any {@link ContagionModel}, with time in the units of the model's rates. The run's state at a given
 * time depends only on the seed, and not on the other times at which it is observed. A node's state is given as an
 * index into the model's list of states.
 *
 * <p>Edges are rewired as {@link Model} describes. A loop adds 2 to its node's degree k, but does not make the node its
 * own neighbour. On a weighted graph, k and the counts of neighbours are sums of weights.
 */
public final class ContagionRun {
    /** The initial fractions must add up to 1 within this tolerance. */
    private static final double ROUNDING = 1e-9;

    private final ContagionEngine engine;

    /**
     * A run at t = 0.
     *
     * @param graph the wiring at the start
     * @param omega the rewiring rate of an edge, which is finite, and 0 on a weighted graph
     * @param start each node's state
     * @param seed fixes every event
     */
    public ContagionRun(ContagionModel model, Graph graph, double omega, int[] start, long seed) {
        engine = new ContagionEngine(model, graph, omega, start, seed);
    }

    /**
     * Gives each of the nodes a random initial state. The number of nodes in each state is rounded up or down at
     * random, so that its mean is exact.
     *
     * @param fractions the share of each state; they add up to 1
     */
    public static int[] randomStart(int nodes, double[] fractions, long seed) {
        if (Arrays.stream(fractions).anyMatch(fraction -> fraction < 0)
                || !(Math.abs(Arrays.stream(fractions).sum() - 1) <= ROUNDING)) {
            throw new InputException(
                    "the fractions must not be negative, and must add up to 1, unlike " + Arrays.toString(fractions));
        }
        return new StartSampler(nodes, new int[0], fractions).draw(seed).toStates(nodes);
    }

    /** Advances the run to a time, which must be finite and not earlier than its present time, and returns this run. */
    public ContagionRun advanceTo(double time) {
        if (!(time >= engine.time()) || Double.isInfinite(time)) {
            throw new InputException("a run is at t = " + engine.time() + ", and cannot go to " + time);
        }
        engine.advance(time, Long.MAX_VALUE);
        return this;
    }

    /** A node's present state. */
    public int state(int node) {
        return engine.state(node);
    }

    /** How many nodes are now in a state. */
    public int count(int state) {
        return engine.count(state);
    }

    /** Whether it is certain that no node will change its state again. Advancing an ended run costs nothing. */
    public boolean hasEnded() {
        return engine.hasEnded();
    }
}
