package org.sisnet.theory.joint.internal;

import java.util.List;

/**
 * A group of degrees that edges join to each other, directly or through other degrees, and to no degree outside the
 * group. Each block has an epidemic of its own. The <em>place</em> of a degree is its index in the block.
 *
 * @param degrees the degrees in ascending order
 * @param links one link for each pair of degrees that some edge joins
 */
record Block(List<Integer> degrees, List<Link> links) {
    /**
     * All the edges between two degrees. A link from a degree to itself is counted from both ends, so each of its two
     * chances is half of P(k|k).
     *
     * @param tail the place of the lower degree
     * @param head the place of the higher degree
     * @param forward the chance that a neighbour of a node of the tail's degree has the head's degree
     * @param backward the chance that a neighbour of a node of the head's degree has the tail's degree
     */
    record Link(int tail, int head, double forward, double backward) {}

    int size() {
        return degrees.size();
    }

    int degree(int place) {
        return degrees.get(place);
    }

    int kmax() {
        return degree(size() - 1);
    }
}
