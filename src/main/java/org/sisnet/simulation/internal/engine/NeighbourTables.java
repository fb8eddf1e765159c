package org.sisnet.simulation.internal.engine;

import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.network.Graph;

/**
 * Draws a neighbour of a node, with a probability in proportion to the weight of their edge, in constant time by the
 * alias method (Vose 1991). Commons RNG has that method, but it would need several objects for each node. Here all
 * nodes share flat arrays.
 */
final class NeighbourTables {
    private final int[] first;
    private final double[] strengths;

    // A node has one slot for each of its arcs, and a draw picks a slot uniformly. The result is heads[slot] with
    // probability keep[slot], and aliases[slot] otherwise.
    private final double[] keep;
    private final int[] heads;
    private final int[] aliases;

    /** Builds the tables from the arcs that {@code chosen} accepts. Loops are left out. */
    NeighbourTables(Graph graph, IntPredicate chosen) {
        first = new int[graph.nodes() + 1];
        strengths = new double[graph.nodes()];
        int slots = 0;
        int most = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                slots += graph.head(arc) != node && chosen.test(arc) ? 1 : 0;
            }
            first[node + 1] = slots;
            most = Math.max(most, slots - first[node]);
        }
        keep = new double[slots];
        heads = new int[slots];
        aliases = new int[slots];
        int[] stacks = new int[most];
        for (int node = 0, slot = 0; node < graph.nodes(); node++) {
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                if (graph.head(arc) != node && chosen.test(arc)) {
                    strengths[node] += graph.weight(arc);
                    keep[slot] = graph.weight(arc);
                    heads[slot] = graph.head(arc);
                    aliases[slot++] = graph.head(arc);
                }
            }
            fillAliases(node, stacks);
        }
    }

    /**
     * Builds one node's table. Each slot whose weight is below the mean is topped up from a slot above the mean, whose
     * neighbour becomes its alias. The slots below and above the mean are kept in two stacks, which grow from the two
     * ends of one array.
     */
    private void fillAliases(int node, int[] stacks) {
        int size = first[node + 1] - first[node];
        int small = 0;
        int large = size;
        for (int slot = first[node]; slot < first[node + 1]; slot++) {
            keep[slot] = keep[slot] / strengths[node] * size;
            stacks[keep[slot] < 1 ? small++ : --large] = slot;
        }
        while (small > 0 && large < size) {
            int taker = stacks[--small];
            int giver = stacks[large];
            aliases[taker] = heads[giver];
            keep[giver] -= 1 - keep[taker];
            if (keep[giver] < 1) {
                large++;
                stacks[small++] = giver;
            }
        }
    }

    /** The sum of the weights in a node's table. */
    double strength(int node) {
        return strengths[node];
    }

    /** Draws a neighbour of a node. The node's table must not be empty. */
    int draw(int node, UniformRandomProvider random) {
        int slot = first[node] + random.nextInt(first[node + 1] - first[node]);
        return random.nextDouble() < keep[slot] ? heads[slot] : aliases[slot];
    }
}
