package org.sisnet.simulation.internal.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.network.Graph;

/**
 * A wiring that can be changed by swaps. It pairs each stub with another, its <em>mate</em>. A node always keeps the
 * same stubs, which have the numbers of its arcs in the graph.
 */
public final class StubMatching {
    private final Graph graph;

    /**
     * Two entries for each stub: the node at the other end of its edge, and its mate. They are adjacent so that one
     * memory read fetches both.
     */
    private final int[] links;

    public StubMatching(Graph graph, int[] ends) {
        this.graph = graph;
        this.links = new int[4 * graph.edges()];
        load(ends);
    }

    /** The edges of a graph, in the form of {@link SavedEpidemic#ends}. */
    public static int[] endsOf(Graph graph) {
        int[] ends = new int[2 * graph.edges()];
        int next = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                if (graph.head(arc) > node) {
                    ends[next++] = node;
                    ends[next++] = graph.head(arc);
                }
            }
            // Each of a loop's two arcs gives one end.
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                if (graph.head(arc) == node) {
                    ends[next++] = node;
                }
            }
        }
        return ends;
    }

    void load(int[] ends) {
        // Each node needs a count of the stubs that it has filled. To save an array, the count is kept in the entry of
        // the node's last stub, which is overwritten only when all its stubs are filled.
        for (int node = 0; node < graph.nodes(); node++) {
            if (graph.degree(node) > 0) {
                links[2 * graph.firstArc(node + 1) - 2] = 0;
            }
        }
        for (int end = 0; end < ends.length; end += 2) {
            int stub = takeStub(ends[end]);
            join(stub, ends[end], takeStub(ends[end + 1]), ends[end + 1]);
        }
    }

    private int takeStub(int node) {
        return graph.firstArc(node) + links[2 * graph.firstArc(node + 1) - 2]++;
    }

    int[] ends() {
        int[] ends = new int[links.length / 2];
        int next = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            for (int stub = graph.firstArc(node); stub < graph.firstArc(node + 1); stub++) {
                if (mate(stub) > stub) {
                    ends[next++] = node;
                    ends[next++] = head(stub);
                }
            }
        }
        return ends;
    }

    /** The node at a stub's other end. */
    public int head(int stub) {
        return links[2 * stub];
    }

    /** The stub at a stub's other end. */
    public int mate(int stub) {
        return links[2 * stub + 1];
    }

    public int randomStub(UniformRandomProvider random) {
        return random.nextInt(links.length / 2);
    }

    /** A random stub that does not belong to the same edge as the given stub. */
    public int randomStubBeside(int stub, UniformRandomProvider random) {
        int other;
        do {
            other = randomStub(random);
        } while (other == stub || other == mate(stub));
        return other;
    }

    /** Exchanges the mates of two stubs, which must belong to different edges. */
    public void swap(int a, int b) {
        int mateOfA = mate(a);
        int mateOfB = mate(b);
        int headOfA = head(a);
        int headOfB = head(b);
        int ownerOfB = head(mateOfB);
        join(a, head(mateOfA), mateOfB, headOfB);
        join(b, ownerOfB, mateOfA, headOfA);
    }

    private void join(int stub, int node, int otherStub, int otherNode) {
        links[2 * stub] = otherNode;
        links[2 * stub + 1] = otherStub;
        links[2 * otherStub] = node;
        links[2 * otherStub + 1] = stub;
    }
}
