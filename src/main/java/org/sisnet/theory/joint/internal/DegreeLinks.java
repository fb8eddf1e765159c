package org.sisnet.theory.joint.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.network.Graph;
import org.sisnet.theory.internal.core.GivenNetwork;
import org.sisnet.theory.internal.core.Network;

/**
 * Which degrees are linked to which: the chance P(l|k) that a neighbour of a node of degree k has the degree l, and the
 * {@link Block}s into which that divides the degrees. An instance never changes.
 */
public final class DegreeLinks {
    /** The largest number of distinct degrees. */
    public static final int MAX_CLASSES = 1200;

    /** The name under which a network keeps its links. */
    private static final String SHARED_NAME = "joint degrees";

    private final DegreeDistribution degrees;
    private final double[][] chances;
    private final List<Block> blocks = new ArrayList<>();

    private DegreeLinks(DegreeDistribution degrees, double[][] chances) {
        this.degrees = degrees;
        this.chances = chances;
        boolean[] seen = new boolean[degrees.classes()];
        for (int first = 0; first < seen.length; first++) {
            if (!seen[first] && degrees.degree(first) > 0) {
                blocks.add(block(reach(first, seen)));
            }
        }
    }

    /** The links that are counted from a graph's edges. A loop or a repeated edge counts like any other. */
    public static DegreeLinks of(Graph graph) {
        DegreeDistribution degrees = graph.degreeDistribution();
        double[][] chances = square(degrees);
        int[] classOf = new int[graph.nodes()];
        Arrays.setAll(classOf, node -> degrees.indexOf(graph.degree(node)));
        for (int node = 0; node < classOf.length; node++) {
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                chances[classOf[node]][classOf[graph.head(arc)]]++;
            }
        }
        for (double[] row : chances) {
            double arcs = Math.max(Arrays.stream(row).sum(), 1);
            Arrays.setAll(row, l -> row[l] / arcs);
        }
        return new DegreeLinks(degrees, chances);
    }

    /** The links of a network with no degree correlations, in which P(l|k) = l P(l)/⟨k⟩. */
    public static DegreeLinks uncorrelated(DegreeDistribution degrees) {
        double[][] chances = square(degrees);
        for (int k = 0; k < chances.length; k++) {
            if (degrees.degree(k) > 0) {
                Arrays.setAll(chances[k], l -> degrees.degree(l) * degrees.probability(l) / degrees.mean());
            }
        }
        return new DegreeLinks(degrees, chances);
    }

    /** The links of a setting's network. A network that is given by its degrees has no degree correlations. */
    static DegreeLinks of(Network network) {
        return network.shared(
                SHARED_NAME,
                DegreeLinks.class,
                () -> network.isByDegrees() ? uncorrelated(network.degrees()) : of(network.graph()));
    }

    /** A network in which the theories of joint degrees find these links. */
    public Network asNetwork() {
        Network network = new GivenNetwork(degrees);
        network.shared(SHARED_NAME, DegreeLinks.class, () -> this);
        return network;
    }

    public DegreeDistribution degrees() {
        return degrees;
    }

    /** P(l|k) for the degrees l and k. It is 0 if either degree is 0 or does not occur. */
    public double chance(int l, int k) {
        int from = degrees.indexOf(k);
        int to = degrees.indexOf(l);
        return from < 0 || to < 0 ? 0 : chances[from][to];
    }

    /** The blocks, which hold every degree except 0. */
    List<Block> blocks() {
        return blocks;
    }

    private static double[][] square(DegreeDistribution degrees) {
        if (degrees.classes() > MAX_CLASSES) {
            throw new InputException("joint degrees take up to " + MAX_CLASSES
                    + " distinct degrees, and this network has " + degrees.classes());
        }
        return new double[degrees.classes()][degrees.classes()];
    }

    /** Whether edges join two degrees. P(l|k) underflows to 0 if l is very rare, so P(k|l) is tried too. */
    private boolean touch(int k, int l) {
        return chances[k][l] > 0 || chances[l][k] > 0;
    }

    /** The indices of all the degrees that can be reached from one, in ascending order. It marks them as seen. */
    private int[] reach(int first, boolean[] seen) {
        int[] queue = new int[seen.length];
        int count = 0;
        queue[count++] = first;
        seen[first] = true;
        for (int next = 0; next < count; next++) {
            for (int other = 0; other < seen.length; other++) {
                if (!seen[other] && touch(queue[next], other)) {
                    seen[other] = true;
                    queue[count++] = other;
                }
            }
        }
        return Arrays.stream(queue, 0, count).sorted().toArray();
    }

    private Block block(int[] classes) {
        List<Block.Link> links = new ArrayList<>();
        for (int tail = 0; tail < classes.length; tail++) {
            for (int head = tail; head < classes.length; head++) {
                int k = classes[tail];
                int l = classes[head];
                if (touch(k, l)) {
                    double share = tail == head ? 0.5 : 1;
                    links.add(new Block.Link(tail, head, share * chances[k][l], share * chances[l][k]));
                }
            }
        }
        return new Block(IntStream.of(classes).map(degrees::degree).boxed().toList(), links);
    }
}
