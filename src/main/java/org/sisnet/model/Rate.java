package org.sisnet.model;

/** The rate at which a node makes a transition, from what it sees around it. Threads may share it. */
@FunctionalInterface
public interface Rate {
    /**
     * The rate, which must be finite and not negative.
     *
     * @param k the node's degree; on a weighted graph, the sum of its weights
     * @param neighbours for each state of the model, how many neighbours are in it, or the sum of their weights. It must be
     *     neither changed nor kept
     */
    double of(double k, double[] neighbours);

    /**
     * Whether the rate is known to be linear in the numbers of neighbours, at a fixed degree. The theories then take
     * much larger degrees.
     */
    default boolean isLinear() {
        return false;
    }

    /**
     * Whether the rate may depend on the number of neighbours in a state. Answering false lets the solvers skip work.
     */
    default boolean reads(int state) {
        return true;
    }

    /** Whether the rate may depend on the degree k. Answering false lets an outbreak be solved without a clock. */
    default boolean readsDegree() {
        return true;
    }

    /** A rate that depends on nothing. */
    static Rate constant(double rate) {
        return new LinearRate(rate, 0, 0);
    }

    /**
     * Returns a rate that is proportional to the number of neighbours in one state, which is given by its index in the
     * model.
     */
    static Rate perNeighbour(int state, double rate) {
        return new LinearRate(0, state, rate);
    }
}
