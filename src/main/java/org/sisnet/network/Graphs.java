package org.sisnet.network;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.sisnet.InputException;
import org.sisnet.numerics.Seeds;

/**
 * Generators of graphs. The same arguments always give the same graph. JGraphT's generators are not used, because they
 * build graphs of objects, and 10⁷ nodes of those do not fit in ordinary memory.
 */
public final class Graphs {
    /** The most nodes that a generated graph may have. */
    public static final int MAX_NODES = 100_000_000;

    /** The most edges that a generated graph may have. */
    public static final int MAX_EDGES = 500_000_000;

    // Each use of a seed has its own random stream.
    private static final long ROUNDING = 1;
    private static final long MENDING = 2;
    private static final long WIRING = 3;

    private Graphs() {}

    /**
     * Draws the degrees of N nodes by systematic sampling: degree k gets N·P(k) nodes, rounded up or down at random so
     * that the mean is exact. The nodes come in ascending order of degree.
     *
     * <p>If the degrees add up to an odd number, one of them is then changed as in {@link #evened}. The degrees that
     * count as occurring, and the largest allowed, are then those of the distribution.
     */
    public static int[] degreeSequence(DegreeDistribution distribution, int nodes, long seed) {
        int[] degrees = Sequences.systematic(distribution, checkNodes(nodes), stream(seed, ROUNDING));
        return evenedWithin(distribution, degrees, seed);
    }

    /**
     * The same as {@link #degreeSequence}, but each node's degree is an independent draw from P(k). Such sequences
     * differ far more from each other, above all in their hubs.
     */
    public static int[] independentDegreeSequence(DegreeDistribution distribution, int nodes, long seed) {
        int[] degrees = Sequences.independent(distribution, checkNodes(nodes), stream(seed, ROUNDING));
        return evenedWithin(distribution, degrees, seed);
    }

    private static int[] evenedWithin(DegreeDistribution distribution, int[] degrees, long seed) {
        return Sequences.total(degrees) % 2 == 0
                ? degrees
                : Sequences.mended(degrees, distribution, stream(seed, MENDING));
    }

    /**
     * Makes the sum of a degree sequence even, so that its stubs can be paired. If the sum is even already, this
     * returns the same array. Otherwise it returns a copy in which one random node's degree is changed by one.
     *
     * <p>Where possible, the node is chosen so that its new degree already occurs in the sequence. The new degree is
     * never above the largest.
     */
    public static int[] evened(int[] sequence, long seed) {
        checkNodes(sequence.length);
        return Sequences.total(sequence) % 2 == 0
                ? sequence
                : Sequences.mended(sequence.clone(), DegreeDistribution.sequence(sequence), stream(seed, MENDING));
    }

    /** The configuration model: every pairing of the stubs is equally likely, so loops and repeated edges occur. */
    public static Graph configuration(int[] degrees, long seed) {
        checkSequence(degrees);
        return Graph.of(degrees.length, ArraySampler.shuffle(stream(seed, WIRING), Sequences.stubs(degrees)));
    }

    /**
     * A random graph with exactly these degrees, and with no loops or repeated edges.
     *
     * <p>The stubs are paired at random, and each loop or repeated edge is removed by swapping ends with another edge.
     * If that fails, the construction of Havel and Hakimi is used instead. The graph is then mixed by 10 attempted
     * swaps per edge, which brings it close to a uniform choice among all such graphs. The mixing is skipped on a graph
     * of over 10⁵ edges in which fewer than one edge in 1000 needed repair.
     *
     * @throws InputException if no simple graph has these degrees
     */
    public static Graph simpleConfiguration(int[] degrees, long seed) {
        checkSequence(degrees);
        Sequences.checkGraphical(degrees);
        return Graph.of(degrees.length, SimpleWiring.withDegrees(degrees, stream(seed, WIRING)));
    }

    /**
     * The Erdős–Rényi graph G(N, M) of N nodes and M = round(N·mean/2) edges. Every simple graph of that size is
     * equally likely.
     */
    public static Graph erdosRenyi(int nodes, double mean, long seed) {
        checkNodes(nodes);
        if (!(mean >= 0 && mean <= nodes - 1)) {
            throw new InputException(
                    "the mean degree of " + nodes + " nodes must lie in 0.." + (nodes - 1) + ", not " + mean);
        }
        int edges = checkEdges(Math.round(nodes * mean / 2));
        return Graph.of(nodes, SimpleWiring.withEdges(nodes, edges, stream(seed, WIRING)));
    }

    /** A hub, node 0, with k leaves. */
    public static Graph star(int k) {
        if (k < 0 || k > DegreeDistribution.MAX_DEGREE) {
            throw new InputException("a star's degree must lie in 0.." + DegreeDistribution.MAX_DEGREE + ", not " + k);
        }
        int[] ends = new int[2 * k];
        Arrays.setAll(ends, i -> i % 2 == 0 ? 0 : i / 2 + 1);
        return Graph.of(k + 1, ends);
    }

    /** The path 0, 1, …, nodes − 1. */
    public static Graph chain(int nodes) {
        int[] ends = new int[2 * (checkNodes(nodes) - 1)];
        Arrays.setAll(ends, i -> (i + 1) / 2);
        return Graph.of(nodes, ends);
    }

    /**
     * The periodic hypercubic lattice; one dimension gives the ring. The node at (x_0, x_1, …) has the number Σ x_d
     * side^d. There are no loops or repeated edges, so a side of 2 gives the hypercube and a side of 1 a lone node.
     */
    public static Graph lattice(int side, int dimension) {
        if (side < 1 || dimension < 1 || StrictMath.pow(side, dimension) > MAX_NODES) {
            throw new InputException("a lattice needs a side and a dimension of 1 or more, and at most " + MAX_NODES
                    + " nodes, not " + side + "^" + dimension);
        }
        int nodes = (int) Math.round(StrictMath.pow(side, dimension));
        int edgesInLine = side > 2 ? side : side - 1;
        int[] ends = new int[2 * checkEdges((long) dimension * (nodes / side) * edgesInLine)];
        int next = 0;
        for (int node = 0; node < nodes; node++) {
            for (int step = 1; step < nodes; step *= side) {
                int x = node / step % side;
                if (x < edgesInLine) {
                    ends[next++] = node;
                    ends[next++] = node + ((x + 1) % side - x) * step;
                }
            }
        }
        return Graph.of(nodes, ends);
    }

    private static UniformRandomProvider stream(long seed, long purpose) {
        return Seeds.generator(Seeds.derive(seed, purpose));
    }

    private static void checkSequence(int[] degrees) {
        checkNodes(degrees.length);
        long stubs = Sequences.total(degrees);
        if (stubs % 2 != 0) {
            throw new InputException("the degrees add up to " + stubs + ", which is odd; change one of them by one");
        }
        checkEdges(stubs / 2);
    }

    private static int checkNodes(int nodes) {
        if (nodes < 1 || nodes > MAX_NODES) {
            throw new InputException("the number of nodes must lie in 1.." + MAX_NODES + ", not " + nodes);
        }
        return nodes;
    }

    private static int checkEdges(long edges) {
        if (edges > MAX_EDGES) {
            throw new InputException("the graph would have " + edges + " edges, above the limit of " + MAX_EDGES
                    + "; use fewer nodes or lower degrees");
        }
        return (int) edges;
    }
}
