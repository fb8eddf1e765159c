package org.sisnet.simulation;

import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.engine.EngineKind;
import org.sisnet.simulation.internal.engine.EpidemicRun;
import org.sisnet.simulation.internal.engine.SisProcess;

/**
 * The SIS process on a graph, with rates in units of the recovery rate.
 *
 * <p>Rewiring picks two distinct edges and swaps their ends. With M edges, swaps happen at the total rate ωM/2, so each
 * edge takes part at rate ω. A swap may make a loop, which transmits nothing, or repeat an edge, and then each copy
 * transmits.
 *
 * @param graph the wiring at the start
 * @param lambda the infection rate along an edge. On a weighted graph it is multiplied by the edge's weight
 * @param omega the rewiring rate of an edge; infinite for the annealed network
 * @param algorithm how to simulate it
 */
public record Model(Graph graph, double lambda, double omega, Algorithm algorithm) {
    /** The largest rate that a simulation takes. */
    static final double MAX_RATE = 1e9;

    /** Checks that λ lies from 0 to 10⁹ and that ω is not negative, and is 0 on a weighted graph. */
    public Model {
        checkRates(lambda, omega);
        if (graph.isWeighted() && omega > 0) {
            throw new InputException("a weighted graph cannot be rewired, so omega must be 0");
        }
    }

    static void checkRates(double lambda, double omega) {
        if (!(lambda >= 0 && lambda <= MAX_RATE) || !(omega >= 0)) {
            throw new InputException("a simulation needs lambda from 0 to 1e9, and omega of 0 or more");
        }
    }

    SisProcess process() {
        return new SisProcess(graph, lambda, omega);
    }

    /** Starts a run in which the given nodes, which must be distinct, are infected. */
    EpidemicRun start(long seed, int[] infected) {
        return new EpidemicRun(process(), engine(), seed, infected);
    }

    /** The engine that the algorithm names, or null if the run is to choose for itself. */
    @Nullable
    EngineKind engine() {
        return switch (algorithm) {
            case AUTO -> null;
            case PHANTOM -> EngineKind.PHANTOM;
            case ACTIVE_EDGES -> EngineKind.ACTIVE_EDGES;
            case UNIFORM -> EngineKind.UNIFORM;
        };
    }
}
