package org.sisnet.theory.graph.internal;

import java.util.Optional;
import org.sisnet.network.Graph;
import org.sisnet.network.internal.Components;

/**
 * A theory keeps a small component infected for ever, although the real epidemic there soon dies by chance. This class
 * tells when such components hold a notable part of a stationary prevalence.
 */
final class SmallComponents {
    /** A component is short-lived if the logarithm of its epidemic's lifetime, in recovery times, is below this. */
    private static final double SHORT_LOG_LIFETIME = 15;

    /** The share of the prevalence that is worth a note. */
    private static final double NOTABLE_SHARE = 0.01;

    private SmallComponents() {}

    /**
     * The note on a state, if it needs one. The logarithm of a component's lifetime is estimated as Σ (−ln(1 − ρ_i) −
     * ρ_i), which is right to leading order on a complete graph. The largest component never counts as small.
     */
    static Optional<String> note(Graph graph, double[] rhoByNode) {
        Components components = new Components(graph);
        double[] logLifetime = new double[graph.nodes()];
        for (int node = 0; node < graph.nodes(); node++) {
            logLifetime[components.label(node)] -= StrictMath.log1p(-rhoByNode[node]) + rhoByNode[node];
        }
        double all = 0;
        double shortLived = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            all += rhoByNode[node];
            if (!components.isInLargest(node) && logLifetime[components.label(node)] < SHORT_LOG_LIFETIME) {
                shortLived += rhoByNode[node];
            }
        }
        return shortLived > NOTABLE_SHARE * all
                ? Optional.of("over 1% of this prevalence lies in small components, where the real epidemic dies out;"
                        + " --largest-component leaves them out")
                : Optional.empty();
    }
}
