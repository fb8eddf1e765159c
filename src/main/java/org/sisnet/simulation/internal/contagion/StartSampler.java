package org.sisnet.simulation.internal.contagion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.numerics.Seeds;

/**
 * Draws the starts of runs, each at a cost that goes with the nodes outside the first state. The number of drawn nodes in
 * each state is rounded up or down at random, so that its mean is exact.
 */
public final class StartSampler {
    private final int nodeCount;
    private final double[] fractions;
    private final int[] placedNodes;
    private final int[] placedStates;

    /** The nodes whose states are drawn. Each start shuffles them further. */
    private final int[] free;

    /**
     * Prepares the starts on a graph of some size.
     *
     * @param placed the state of each node, or a negative number if it is drawn; empty if all are drawn
     * @param fractions the share of each state among the drawn nodes
     */
    public StartSampler(int nodes, int[] placed, double[] fractions) {
        nodeCount = nodes;
        this.fractions = fractions;
        placedNodes = IntStream.range(0, placed.length)
                .filter(node -> placed[node] > 0)
                .toArray();
        placedStates = Arrays.stream(placedNodes).map(node -> placed[node]).toArray();
        free = placed.length == 0
                ? IntStream.range(0, nodes).toArray()
                : IntStream.range(0, nodes).filter(node -> placed[node] < 0).toArray();
    }

    /** The size of the graph. */
    public int nodes() {
        return nodeCount;
    }

    /** Draws a start. It has its own random stream, so that the caller can use the same seed for the run. */
    public SparseStart draw(long seed) {
        UniformRandomProvider random = Seeds.generator(Seeds.derive(seed, 0));
        int[] ends = new int[fractions.length];
        double edge = random.nextDouble();
        for (int state = 1; state < ends.length; state++) {
            edge += fractions[state] * free.length;
            ends[state] = Math.min(free.length, (int) edge);
        }
        int drawn = ends[ends.length - 1];
        int first = placedNodes.length;
        int[] nodes = Arrays.copyOf(placedNodes, first + drawn);
        int[] states = Arrays.copyOf(placedStates, first + drawn);
        for (int state = 1; state < ends.length; state++) {
            Arrays.fill(states, first + ends[state - 1], first + ends[state], state);
        }
        for (int i = 0; i < drawn; i++) {
            int other = i + random.nextInt(free.length - i);
            nodes[first + i] = free[other];
            free[other] = free[i];
            free[i] = nodes[first + i];
        }
        return new SparseStart(nodes, states);
    }
}
