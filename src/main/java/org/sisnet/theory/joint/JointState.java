package org.sisnet.theory.joint;

import java.util.List;
import org.sisnet.theory.EpidemicState;

/**
 * An epidemic on a network of given joint degrees.
 *
 * @param rho the share of nodes that are infected
 * @param edgePrevalence the share of edge ends that are infected
 * @param classes one for each degree that occurs, in ascending order
 */
public record JointState(double rho, double edgePrevalence, List<Degree> classes) implements EpidemicState {
    /** Copies the list. */
    public JointState {
        classes = List.copyOf(classes);
    }

    /**
     * The nodes of one degree. A chance is NaN if there is no node or no neighbour for it to describe.
     *
     * @param k the degree
     * @param rho the share that is infected
     * @param theta the chance that a neighbour of a susceptible one is infected
     * @param phi the chance that a neighbour of an infected one is infected
     */
    public record Degree(int k, double rho, double theta, double phi) {}
}
