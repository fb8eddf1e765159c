package org.sisnet.theory.joint.internal;

/**
 * What a theory of joint degrees says of one edge, at one infection rate. Each end is infected, which is the state 0,
 * or is in one of the susceptible stages 1 to K. In an array of probabilities, the state with the tail in a and the
 * head in b has the index a(K + 1) + b. An instance may keep work space, so only one thread may use it.
 */
interface EdgeModel {
    /** The number K of susceptible stages. */
    int stages();

    /**
     * Writes the edge's stationary distribution. For each end it takes the degree, and for each stage the chance θ that
     * a neighbour of a node in that stage is infected.
     */
    void rest(int tailDegree, double[] tailTheta, int headDegree, double[] headTheta, double[] edge);

    /** The equations in time of a block whose nodes each start infected with the probability {@code rho0}. */
    BlockDynamics dynamics(Block block, double rho0);
}
