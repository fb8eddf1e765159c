package org.sisnet.simulation.internal.contagion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sisnet.model.internal.groups.StateGroups;

/**
 * Tracks the fraction of nodes in each state, both at present and as an exact mean over time. It does so for the whole
 * graph, which is class 0, and for further classes of nodes, such as those of one degree. Results are arrays of
 * <em>cells</em>, and the cell of a state in class c is {@code c * states + state}. A sum of states counts as one more
 * state here, so that it has its own standard error.
 */
public final class Occupancy implements ContagionEngine.Listener {
    private static final int[] NO_SUMS = {};

    private final int states;
    /** For each state of the model, the sums that hold it, by their places among the groups. */
    private final int[][] sumsOf;

    private final int[] classOf;
    private final int[] sizes;
    private final int[] counts;

    /**
     * For each cell, the sum of the times at which nodes left it, minus the sum of those at which nodes entered it.
     * Times count from {@link #since}. The integral of a cell's count over time is its present count times the elapsed
     * time, plus this offset.
     */
    private final double[] offsets;

    private double since;

    /**
     * Counts the nodes of a run, and listens to its changes from now on.
     *
     * @param classOf each node's class, from 1 to {@code classes}; 0 if it is in none. It is not read if there are no
     *     classes
     */
    public Occupancy(ContagionEngine engine, StateGroups groups, int[] classOf, int classes) {
        this.states = groups.size();
        sumsOf = new int[states][];
        Arrays.setAll(sumsOf, state -> states == groups.states() ? NO_SUMS : sumsOf(state, groups));
        this.classOf = classOf;
        sizes = new int[classes + 1];
        counts = new int[Math.multiplyExact(sizes.length, states)];
        offsets = new double[counts.length];
        sizes[0] = engine.nodes();
        for (int state = 0; state < groups.states(); state++) {
            enter(0, state, engine.count(state), 0);
        }
        for (int node = 0; classes > 0 && node < classOf.length; node++) {
            if (classOf[node] > 0) {
                sizes[classOf[node]]++;
                enter(classOf[node] * states, engine.state(node), 1, 0);
            }
        }
        engine.listen(this);
    }

    private static int[] sumsOf(int state, StateGroups groups) {
        return IntStream.range(state + 1, groups.size())
                .filter(group -> groups.members().get(group).contains(state))
                .toArray();
    }

    @Override
    public void changed(int node, int from, int to, double time) {
        enter(0, from, -1, time - since);
        enter(0, to, 1, time - since);
        if (sizes.length > 1 && classOf[node] > 0) {
            enter(classOf[node] * states, from, -1, time - since);
            enter(classOf[node] * states, to, 1, time - since);
        }
    }

    /** Adds a node to a state and to its sums, in the class whose cells begin at {@code first}. A change of −1 takes it out. */
    private void enter(int first, int state, int change, double elapsed) {
        counts[first + state] += change;
        offsets[first + state] -= change * elapsed;
        for (int sum : sumsOf[state]) {
            counts[first + sum] += change;
            offsets[first + sum] -= change * elapsed;
        }
    }

    int states() {
        return states;
    }

    /** The number of nodes in a cell's class. */
    public int size(int cell) {
        return sizes[cell / states];
    }

    /** For each cell, the fraction of its class that is in its state now. It is NaN if the class is empty. */
    public double[] shares() {
        double[] shares = new double[counts.length];
        for (int cell = 0; cell < shares.length; cell++) {
            shares[cell] = (double) counts[cell] / size(cell);
        }
        return shares;
    }

    /** The mean of {@link #shares} over the time since the last call. The next mean starts from {@code now}. */
    double[] takeMeans(double now) {
        double[] means = shares();
        for (int cell = 0; cell < means.length && now > since; cell++) {
            means[cell] += offsets[cell] / (now - since) / size(cell);
            offsets[cell] = 0;
        }
        since = now;
        return means;
    }
}
