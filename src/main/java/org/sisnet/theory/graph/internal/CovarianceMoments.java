package org.sisnet.theory.graph.internal;

import static org.sisnet.theory.internal.core.Observable.CHI;
import static org.sisnet.theory.internal.core.Observable.RHO;

import java.util.Arrays;
import java.util.List;
import org.sisnet.network.Graph;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Wanted;

/**
 * What is reported of the covariance closure: each node's probabilities, and for each component the variance of its
 * number of infected nodes. Keeping only these frees the memory of the covariances.
 */
final class CovarianceMoments {
    private final Graph graph;
    private final List<Component> components;
    private final NodeStates states;
    private final double[] variances;

    CovarianceMoments(Graph graph, List<Component> components) {
        this.graph = graph;
        this.components = components;
        this.states = new NodeStates(graph.nodes());
        this.variances = new double[components.size()];
    }

    /** Reads the values of the component with this index from a vector of unknowns. */
    void read(int index, CovarianceEquations equations, double[] state) {
        Component component = components.get(index);
        for (int i = 0; i < component.size(); i++) {
            int node = component.nodes()[i];
            double rho = state[equations.infected(i)];
            double s = state[equations.susceptible(i)];
            states.infected()[node] = rho;
            states.susceptible()[node] = s;
            for (int arc = component.first()[i]; arc < component.first()[i + 1]; arc++) {
                int j = component.heads()[arc];
                double c = equations.covariance(state, i, j);
                states.exposed()[node] += s * state[equations.infected(j)] - c;
                states.paired()[node] += rho * state[equations.infected(j)] + c;
            }
        }
        variances[index] = equations.totalVariance(state);
    }

    double infected(int node) {
        return states.infected()[node];
    }

    double variance(int component) {
        return variances[component];
    }

    double[] prevalences() {
        return states.prevalences();
    }

    /** What {@link NodeStates#observe} gives, and the susceptibility χ. */
    Observables observe(Wanted wanted, double least) {
        Observables seen = states.observe(graph, wanted, least);
        double infected = seen.value(RHO) * graph.nodes();
        return seen.put(CHI, infected > 0 ? Arrays.stream(variances).sum() / infected : Double.NaN);
    }
}
