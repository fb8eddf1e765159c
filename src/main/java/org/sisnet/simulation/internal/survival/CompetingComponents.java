package org.sisnet.simulation.internal.survival;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.sisnet.network.Graph;
import org.sisnet.network.internal.ComponentLabels;
import org.sisnet.simulation.internal.engine.SisProcess;

/**
 * The connected components of a static graph, which compete to hold the quasi-stationary state. Given that the epidemic
 * survives for very long, it is almost surely in the longest-lived component alone. Only a long simulation can tell
 * which of two large components that is. A small one can be ruled out at once, because its lifetime has an upper bound.
 */
public final class CompetingComponents {
    /** Each node's component. It is empty if the graph is connected or rewired, since no components then compete. */
    private final int[] component;

    private final SisProcess process;

    public CompetingComponents(SisProcess process) {
        this.process = process;
        int[] labels =
                process.omega() > 0 && process.graph().edges() > 1 ? new int[0] : ComponentLabels.of(process.graph());
        component = Arrays.stream(labels).allMatch(label -> label == 0) ? new int[0] : labels;
    }

    public boolean areSeveral() {
        return component.length > 0;
    }

    /** Whether these nodes lie in more than one component. */
    public boolean spanSeveral(int[] infected) {
        return areSeveral() && Arrays.stream(infected).anyMatch(node -> component[node] != component[infected[0]]);
    }

    /**
     * The state after short-lived components have been cured.
     *
     * @param infected the nodes that are still infected
     * @param logLifetime an upper bound on the logarithm of the lifetime of any component that was cured
     */
    record AfterCure(int[] infected, double logLifetime) {}

    /**
     * Cures every component that is sure to die out long before the leading one, which is the component with the most
     * infected nodes.
     *
     * <p>A node of strength s recovers before it transmits with probability 1/(1 + λs). All the nodes of a component do
     * so with the product of these probabilities, so Σ ln(1 + λs) bounds the logarithm of its lifetime. The component
     * is cured if 1 plus that sum is below {@code share} times the number infected in the leading one.
     */
    AfterCure cureShortLivedComponents(int[] infected, double share) {
        Graph graph = process.graph();
        int[] counts = new int[graph.nodes()];
        int most = 0;
        for (int node : infected) {
            most = Math.max(most, ++counts[component[node]]);
        }
        double[] logLifetime = new double[graph.nodes()];
        for (int node = 0; node < graph.nodes(); node++) {
            int label = component[node];
            if (counts[label] > 0 && counts[label] < most) {
                logLifetime[label] += StrictMath.log1p(process.lambda() * graph.strength(node));
            }
        }
        int leading = most;
        IntPredicate cured =
                node -> counts[component[node]] < leading && 1 + logLifetime[component[node]] < share * leading;
        return new AfterCure(
                Arrays.stream(infected).filter(cured.negate()).toArray(),
                Arrays.stream(infected)
                        .filter(cured)
                        .mapToDouble(node -> logLifetime[component[node]])
                        .max()
                        .orElse(0));
    }
}
