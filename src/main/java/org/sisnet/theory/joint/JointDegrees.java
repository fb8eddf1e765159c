package org.sisnet.theory.joint;

import org.sisnet.network.DegreeDistribution;
import org.sisnet.network.Graph;
import org.sisnet.theory.joint.internal.DegreeLinks;

/**
 * A degree distribution, with the chance P(l|k) that a neighbour of a node of degree k has the degree l. An instance
 * never changes.
 */
public final class JointDegrees {
    /** The largest number of distinct degrees. */
    public static final int MAX_CLASSES = DegreeLinks.MAX_CLASSES;

    private final DegreeLinks links;

    private JointDegrees(DegreeLinks links) {
        this.links = links;
    }

    /** The joint degrees that are counted from a graph's edges. A loop or a repeated edge counts like any other. */
    public static JointDegrees of(Graph graph) {
        return new JointDegrees(DegreeLinks.of(graph));
    }

    /** The joint degrees of a network with no degree correlations, in which P(l|k) = l P(l)/⟨k⟩. */
    public static JointDegrees uncorrelated(DegreeDistribution degrees) {
        return new JointDegrees(DegreeLinks.uncorrelated(degrees));
    }

    /** The distribution of a node's degree. */
    public DegreeDistribution degrees() {
        return links.degrees();
    }

    /** P(l|k) for the degrees l and k. It is 0 if either degree is 0 or does not occur. */
    public double chance(int l, int k) {
        return links.chance(l, k);
    }

    DegreeLinks links() {
        return links;
    }
}
