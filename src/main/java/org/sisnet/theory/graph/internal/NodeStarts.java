package org.sisnet.theory.graph.internal;

import java.util.Arrays;
import org.sisnet.numerics.Probabilities;
import org.sisnet.theory.internal.core.Setting;

/** Reads the start of a trajectory node by node. */
final class NodeStarts {
    private NodeStarts() {}

    /**
     * Each node's probability of being infected at t = 0.
     *
     * @param leastRho0 a positive ρ0 below this is refused, because the theory's products of it would underflow
     */
    static double[] infected(Setting setting, double leastRho0) {
        Probabilities.check("rho0", setting.rho0(), leastRho0);
        int infected = setting.model().infected();
        double[] chances = new double[setting.network().graph().nodes()];
        Arrays.setAll(chances, node -> setting.start().chance(node, infected));
        return chances;
    }
}
