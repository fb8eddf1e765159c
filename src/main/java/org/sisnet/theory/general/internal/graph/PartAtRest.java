package org.sisnet.theory.general.internal.graph;

/**
 * The stationary state of one component.
 *
 * @param state begins with each node's probabilities, at {@code node * states + state}
 * @param stable false if the start is held exactly on a state that a disturbance would leave
 * @param error an estimate of the relative error
 */
record PartAtRest(double[] state, boolean stable, double error) {}
