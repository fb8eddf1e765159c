package org.sisnet.theory.graph.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.sisnet.network.Graph;

/**
 * A graph under one quenched theory: its connected components, and the thresholds of those that have been needed so
 * far. A real graph may have thousands of small components, and a cheap bound spares most of them an eigenvalue.
 * Threads may share an instance.
 */
final class QuenchedGraph {
    /** At more than this relative distance from a bound on a threshold, rounding cannot put λ on the wrong side. */
    static final double CLEAR_DISTANCE = 1e-4;

    /** Thresholds whose relative difference is below this differ only by rounding, and count as equal. */
    private static final double TIE = 2e-15;

    private final QuenchedTheory theory;
    private final Graph graph;
    private final List<Component> components;
    private final double meanExcessDegree;
    private final IdentityHashMap<Component, ComponentThreshold> thresholds = new IdentityHashMap<>();

    /** The lowest threshold; NaN until it is first asked for. */
    private double lowest = Double.NaN;

    private List<Component> leading = List.of();

    /** The stationary state of every node, and an estimate of its relative error. */
    record Stationary(NodeStates nodes, double error) {}

    QuenchedGraph(QuenchedTheory theory, Graph graph) {
        this.theory = theory;
        this.graph = graph;
        this.components = Component.of(graph);
        double others = 0;
        double ends = 0;
        for (Component component : components) {
            for (int i = 0; i < component.size(); i++) {
                others += component.strength(i) * (component.degree(i) - 1.0);
                ends += component.degree(i);
            }
        }
        this.meanExcessDegree = others / Math.max(1, ends);
    }

    QuenchedTheory theory() {
        return theory;
    }

    Graph graph() {
        return graph;
    }

    /** The components that have two nodes or more. */
    List<Component> components() {
        return components;
    }

    /**
     * The mean number of other edges at the end of an edge, q = Σ_i s_i (k_i − 1)/Σ_i k_i. The strength s_i is the sum
     * of the weights at node i, which is its degree k_i if there are no weights.
     */
    double meanExcessDegree() {
        return meanExcessDegree;
    }

    /** The threshold of one component, which is found only once. */
    synchronized ComponentThreshold threshold(Component component) {
        return thresholds.computeIfAbsent(component, own -> theory.findThreshold(this, own));
    }

    /** The lowest threshold of any component. The likeliest is tried first, so that its value rules out most others. */
    synchronized double lowestThreshold() {
        if (Double.isNaN(lowest)) {
            double lambda = components.stream()
                    .max(Comparator.comparingDouble(Component::spectralBound))
                    .map(component -> threshold(component).lambda())
                    .orElse(Double.POSITIVE_INFINITY);
            for (Component component : components) {
                if (maySustain(component, lambda)) {
                    lambda = Math.min(lambda, threshold(component).lambda());
                }
            }
            double limit = lambda * (1 + TIE);
            leading = components.stream()
                    .filter(component -> Double.isFinite(limit) && maySustain(component, limit))
                    .filter(component -> threshold(component).lambda() <= limit)
                    .toList();
            lowest = lambda;
        }
        return lowest;
    }

    /** The components that share the lowest threshold; none if that is infinite. */
    synchronized List<Component> leading() {
        return Double.isFinite(lowestThreshold()) ? leading : List.of();
    }

    /** The unit eigenvector of the first leading component, with 0 at all other nodes; all NaN if none leads. */
    double[] eigenvector() {
        double[] byNode = new double[graph.nodes()];
        if (leading().isEmpty()) {
            Arrays.fill(byNode, Double.NaN);
            return byNode;
        }
        Component first = leading().get(0);
        double[] vector = threshold(first).vector();
        for (int i = 0; i < vector.length; i++) {
            byNode[first.nodes()[i]] = Math.max(0, vector[i]);
        }
        return byNode;
    }

    /** The stable stationary state. It is exactly 0 in each component that is at or below its own threshold. */
    Stationary stationary(double lambda) {
        return assemble((component, states) -> solve(component, lambda, states));
    }

    /** The stationary state at λ = λ_c (1 + above), where λ_c is the lowest threshold. */
    Stationary stationaryAbove(double above) {
        double critical = lowestThreshold();
        return assemble((component, states) -> {
            if (above <= 0) {
                return 0;
            }
            return maySustain(component, critical) && threshold(component).lambda() <= critical * (1 + TIE)
                    ? theory.solveAbove(this, component, critical, above, states)
                    : solve(component, critical * (1 + above), states);
        });
    }

    /** No quenched theory has a threshold below QMF's, which is 1 over the largest eigenvalue of A. */
    private static boolean maySustain(Component component, double lambda) {
        return lambda * component.spectralBound() >= 1 - CLEAR_DISTANCE;
    }

    private double solve(Component component, double lambda, NodeStates states) {
        return maySustain(component, lambda) ? theory.solve(this, component, lambda, states) : 0;
    }

    /** Begins with every node susceptible. The solver writes one component's state, and returns its error. */
    private Stationary assemble(ToDoubleBiFunction<Component, NodeStates> solver) {
        var states = new NodeStates(graph.nodes());
        Arrays.fill(states.susceptible(), 1);
        double error = 0;
        for (Component component : components) {
            error = Math.max(error, solver.applyAsDouble(component, states));
        }
        return new Stationary(states, error);
    }
}
