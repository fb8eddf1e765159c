package org.sisnet.simulation.internal.engine;

import org.sisnet.network.Graph;

/**
 * The process that an engine simulates, with rates in units of the recovery rate.
 *
 * @param graph the wiring at the start
 * @param lambda the infection rate along an edge
 * @param omega the rewiring rate of an edge; infinite for the annealed network
 */
public record SisProcess(Graph graph, double lambda, double omega) {
    /** Whether the network is annealed, so that every contact is with a fresh random stub. */
    boolean annealed() {
        return Double.isInfinite(omega) && graph.edges() > 1;
    }

    /** Whether edges are swapped at a finite rate, so that the wiring is part of the state. */
    public boolean rewired() {
        return swapRate() > 0;
    }

    /**
     * The number of swaps in a unit of time, ωM/2. It is 0 with fewer than two edges, and on an annealed network, which
     * keeps no wiring.
     */
    public double swapRate() {
        return Double.isInfinite(omega) || graph.edges() < 2 ? 0 : omega * graph.edges() / 2;
    }
}
