package org.sisnet.theory.joint.internal;

/**
 * What is reported of the nodes of one degree k. A chance is NaN if there is no node or no neighbour for it to describe.
 *
 * @param rho the chance that such a node is infected
 * @param theta the chance that a neighbour of a susceptible one is infected
 * @param phi the chance that a neighbour of an infected one is infected
 */
record DegreeChances(int k, double rho, double theta, double phi) {
    /** A probability below this is reported as 0. An edge's state is a product of two, which would lose digits. */
    static final double SMALLEST = 1e-140;

    /** The values as they are reported, each cut to a {@link #probability}. A node of degree 0 has no θ or φ. */
    static DegreeChances of(int k, double rho, double theta, double phi) {
        return new DegreeChances(
                k,
                probability(rho),
                k == 0 ? Double.NaN : probability(theta),
                k == 0 || rho < SMALLEST ? Double.NaN : probability(phi));
    }

    static double probability(double value) {
        return value < SMALLEST ? 0 : Math.min(value, 1);
    }
}
