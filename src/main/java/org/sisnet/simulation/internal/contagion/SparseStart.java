package org.sisnet.simulation.internal.contagion;

/**
 * The states of the nodes at t = 0, as a list of those that are not in the model's first state. Nobody changes the arrays.
 *
 * @param nodes distinct nodes
 * @param states the state of each of those nodes
 */
@SuppressWarnings("ArrayRecordComponent") // A start may list millions of nodes, and is never compared.
public record SparseStart(int[] nodes, int[] states) {
    /** The state of every node of a graph. */
    public int[] toStates(int nodeCount) {
        int[] all = new int[nodeCount];
        for (int i = 0; i < nodes.length; i++) {
            all[nodes[i]] = states[i];
        }
        return all;
    }
}
