package org.sisnet.theory.graph.internal;

import static org.sisnet.theory.internal.core.Observable.EDGE_PREVALENCE;
import static org.sisnet.theory.internal.core.Observable.PHI_K;
import static org.sisnet.theory.internal.core.Observable.RHO;
import static org.sisnet.theory.internal.core.Observable.RHO_K;
import static org.sisnet.theory.internal.core.Observable.RHO_NODE;
import static org.sisnet.theory.internal.core.Observable.THETA_K;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Sum;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Wanted;

/**
 * The probabilities of every node at one moment, from which everything that is reported follows.
 *
 * @param infected ρ_i, the probability that the node i is infected
 * @param susceptible 1 − ρ_i, which is held by itself to keep its digits where ρ_i is near 1
 * @param exposed the sum over the neighbours j of the probability that i is susceptible and j infected. Loops and
 *     weights are left out
 * @param paired the same sum of the probability that both are infected
 */
record NodeStates(double[] infected, double[] susceptible, double[] exposed, double[] paired) {
    /** A probability below this is running out of digits, and is reported as 0. */
    static final double SMALLEST = 1e-303;

    NodeStates(int nodes) {
        this(new double[nodes], new double[nodes], new double[nodes], new double[nodes]);
    }

    /**
     * The averages, and the degrees and nodes that are wanted.
     *
     * @param least the error of a node's or a degree's value below this is measured against this. Where ρ_k is no larger,
     *     φ_k is NaN, since it would be a ratio of two such values
     */
    Observables observe(Graph graph, Wanted wanted, double least) {
        Map<Integer, ClassSums> sums = new HashMap<>();
        for (int k : wanted.degrees()) {
            sums.put(k, new ClassSums(k));
        }
        Sum rho = new Sum();
        Sum ends = new Sum();
        for (int i = 0; i < graph.nodes(); i++) {
            rho.add(infected[i]);
            ends.add(infected[i] * graph.degree(i));
            ClassSums ofDegree = sums.get(graph.degree(i));
            if (ofDegree != null) {
                ofDegree.add(this, graph, i);
            }
        }
        List<ClassSums> classes = Arrays.stream(wanted.degrees())
                .mapToObj(k -> Objects.requireNonNull(sums.get(k)))
                .toList();
        return new Observables()
                .put(RHO, probability(rho.value() / graph.nodes()))
                .put(EDGE_PREVALENCE, probability(ends.value() / (2.0 * graph.edges())))
                .put(RHO_K, classes.stream().mapToDouble(ClassSums::rho).toArray())
                .put(THETA_K, classes.stream().mapToDouble(ClassSums::theta).toArray())
                .put(PHI_K, classes.stream().mapToDouble(sum -> sum.phi(least)).toArray())
                .put(RHO_NODE, wanted.nodes() ? prevalences() : new double[0])
                .floor(Observable.Scope.DEGREE, least)
                .floor(Observable.Scope.NODE, least);
    }

    /** Every ρ_i as it is reported, in a new array. */
    double[] prevalences() {
        return Arrays.stream(infected).map(NodeStates::probability).toArray();
    }

    private static double probability(double value) {
        return value < SMALLEST ? 0 : Math.min(value, 1);
    }

    /** The sums over the nodes of one degree k. */
    private static final class ClassSums {
        private final Sum infected = new Sum();
        private final Sum susceptible = new Sum();
        private final Sum exposed = new Sum();
        private final Sum paired = new Sum();
        private final int k;
        private int count;

        ClassSums(int k) {
            this.k = k;
        }

        void add(NodeStates states, Graph graph, int node) {
            count++;
            infected.add(states.infected()[node]);
            susceptible.add(states.susceptible()[node]);
            exposed.add(states.exposed()[node]);
            paired.add(states.paired()[node]);
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                if (graph.head(arc) == node) {
                    // A loop counts in k, and its other end is infected whenever the node is.
                    paired.add(states.infected()[node]);
                }
            }
        }

        double rho() {
            return probability(infected.value() / count);
        }

        double theta() {
            return probability(exposed.value() / (k * susceptible.value()));
        }

        double phi(double least) {
            return rho() > least ? probability(paired.value() / (k * infected.value())) : Double.NaN;
        }
    }
}
