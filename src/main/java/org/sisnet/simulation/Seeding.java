package org.sisnet.simulation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.simulation.internal.engine.NodeSet;

/** Says which nodes are infected at t = 0. Immutable. */
public final class Seeding {
    private final double fraction;
    private final int[] nodes;

    private Seeding(double fraction, int[] nodes) {
        this.fraction = fraction;
        this.nodes = nodes;
    }

    /**
     * Infects a random fraction of the nodes. Their number is rounded up or down at random, so that its mean is exact.
     */
    public static Seeding random(double fraction) {
        if (!(fraction >= 0 && fraction <= 1)) {
            throw new InputException("the infected fraction must lie between 0 and 1, not " + fraction);
        }
        return new Seeding(fraction, new int[0]);
    }

    /** Infects exactly the given nodes. */
    public static Seeding of(int... nodes) {
        return new Seeding(0, Arrays.stream(nodes).sorted().distinct().toArray());
    }

    /** Draws the infected nodes for one run on a graph of {@code size} nodes. */
    int[] draw(int size, UniformRandomProvider random) {
        for (int node : nodes) {
            if (node < 0 || node >= size) {
                throw new InputException("node " + node + " is not in 0.." + (size - 1));
            }
        }
        if (fraction == 0) {
            return nodes;
        }
        int count = Math.min(size, (int) (fraction * size + random.nextDouble()));
        // This is Floyd's algorithm for a random subset. It needs one bit for each node, where a shuffle would need 32.
        long[] chosen = NodeSet.empty(size);
        for (int top = size - count; top < size; top++) {
            int node = random.nextInt(top + 1);
            NodeSet.flip(chosen, NodeSet.has(chosen, node) ? top : node);
        }
        return NodeSet.members(chosen, count);
    }

    /** Whether the other infects the same fraction, or the same nodes. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Seeding that
                && Double.compare(fraction, that.fraction) == 0
                && Arrays.equals(nodes, that.nodes);
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(fraction) + Arrays.hashCode(nodes);
    }

    @Override
    public String toString() {
        return nodes.length == 0
                ? "Seeding[fraction=" + fraction + "]"
                : "Seeding[nodes=" + Arrays.toString(nodes) + "]";
    }
}
