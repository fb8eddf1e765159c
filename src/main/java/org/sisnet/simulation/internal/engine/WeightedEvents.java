package org.sisnet.simulation.internal.engine;

import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.InputException;
import org.sisnet.network.Graph;

/**
 * Draws the next event of an epidemic on a static weighted graph, where an edge of weight w transmits at rate λw.
 *
 * <p>An edge is <em>heavy</em> if λw is above {@link #HEAVY_RATE}. Between two infected nodes, a heavy edge would waste
 * much time on attempts that do nothing (phantoms). Heavy edges are therefore <em>listed</em>: they can be drawn only
 * while they join an infected node and a susceptible one. Infected nodes try their other edges as in
 * {@link PhantomEngine}. The work per infection is then in proportion to the node's degree at most, whatever the
 * weights.
 *
 * <p>That describes the phantom algorithm. The active-edge algorithm lists every edge. The uniform algorithm lists the
 * heavy edges, and draws every node whether or not it is infected.
 */
public final class WeightedEvents {
    /** Above this rate, listing an edge costs less than its phantom attempts. */
    static final double HEAVY_RATE = 2;

    /** Sums of rates up to this stay far from overflow. */
    private static final double MAX_RATE = 1e100;

    private static final int BYTES_PER_NODE = 40;
    private static final int BYTES_PER_EDGE = 36;

    private final int nodes;
    private final boolean drawsAllNodes;
    private final long[] infected;
    private final NeighbourTables light;

    /** Listed edge e joins {@code ends[2e]} and {@code ends[2e + 1]}. */
    private final int[] ends;

    // The listed edges of node i are in the array listed, from index firstListed[i] to firstListed[i + 1] − 1.
    private final int[] firstListed;
    private final int[] listed;

    /**
     * The items that can be drawn. The first N are the nodes, each with its rate of recovery plus its rate of attempts
     * along unlisted edges. The listed edges follow.
     */
    private final RateGroups groups;

    /** No node is infected at first. */
    WeightedEvents(Graph graph, double lambda, EngineKind kind) {
        nodes = graph.nodes();
        drawsAllNodes = kind == EngineKind.UNIFORM;
        infected = NodeSet.empty(nodes);
        double listedAbove = kind == EngineKind.ACTIVE_EDGES ? 0 : HEAVY_RATE;
        IntPredicate isListed = arc -> lambda * graph.weight(arc) > listedAbove;
        light = new NeighbourTables(graph, isListed.negate());
        firstListed = new int[nodes + 1];
        int arcs = 0;
        for (int node = 0; node < nodes; node++) {
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                if (Math.max(lambda, 1) * graph.weight(arc) > MAX_RATE) {
                    throw new InputException(
                            "a simulation needs each weight, and lambda times it, to be at most 1e100");
                }
                arcs += graph.head(arc) != node && isListed.test(arc) ? 1 : 0;
            }
            firstListed[node + 1] = arcs;
        }
        ends = new int[arcs];
        listed = new int[arcs];
        double[] rates = new double[nodes + arcs / 2];
        int[] next = firstListed.clone();
        for (int node = 0, edge = 0; node < nodes; node++) {
            rates[node] = 1 + lambda * light.strength(node);
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                int head = graph.head(arc);
                if (head > node && isListed.test(arc)) {
                    ends[2 * edge] = node;
                    ends[2 * edge + 1] = head;
                    listed[next[node]++] = edge;
                    listed[next[head]++] = edge;
                    rates[nodes + edge++] = lambda * graph.weight(arc);
                }
            }
        }
        groups = new RateGroups(rates);
        for (int node = 0; drawsAllNodes && node < nodes; node++) {
            groups.toggle(node);
        }
    }

    /** An estimate of the most memory, in bytes, that weights add to a run on a graph of this size. */
    public static long bytes(long nodes, long edges) {
        return BYTES_PER_NODE * nodes + BYTES_PER_EDGE * edges;
    }

    /** The total rate of events, including phantoms. */
    double rate() {
        return groups.total();
    }

    /**
     * Turns a uniform random number below {@link #rate} into the node that changes its state, or into −1 for a phantom.
     */
    int draw(double draw, UniformRandomProvider random) {
        int item = groups.draw(draw, random);
        if (item >= nodes) {
            int end = 2 * (item - nodes);
            return ends[NodeSet.has(infected, ends[end]) ? end + 1 : end];
        }
        if (item < 0 || !NodeSet.has(infected, item)) {
            return -1;
        }
        if (random.nextDouble() * groups.rate(item) < 1) {
            return item;
        }
        int target = light.draw(item, random);
        return NodeSet.has(infected, target) ? -1 : target;
    }

    /** Infects a susceptible node, or cures an infected one. */
    void flip(int node) {
        NodeSet.flip(infected, node);
        if (!drawsAllNodes) {
            groups.toggle(node);
        }
        for (int i = firstListed[node]; i < firstListed[node + 1]; i++) {
            groups.toggle(nodes + listed[i]);
        }
    }
}
