package org.sisnet.theory.graph.internal;

import java.util.Arrays;
import java.util.List;

/**
 * The edges of {@link MemoryTheory} as a list. The two ends of the edge e have the numbers 2e, its tail, and 2e + 1,
 * its head. An array with a value for each end and stage has the index (end × K + stage), where stages count from 0. An
 * edge's distribution p is laid out as in {@link org.sisnet.theory.internal.PairChain}.
 *
 * @param nodes the number of nodes
 * @param ends the node at each end
 * @param weights each edge's weight; empty if the graph has none
 * @param stages the number K of susceptible stages
 */
record MemoryEdges(int nodes, int[] ends, double[] weights, int stages) {
    /** The edges of a component, in its own numbering. */
    static MemoryEdges of(Component component, int stages) {
        int[] ends = new int[component.heads().length];
        double[] weights = new double[component.weights().length / 2];
        int count = 0;
        for (int i = 0; i < component.size(); i++) {
            for (int arc = component.first()[i]; arc < component.first()[i + 1]; arc++) {
                if (i < component.heads()[arc]) {
                    if (component.isWeighted()) {
                        weights[count / 2] = component.weight(arc);
                    }
                    ends[count++] = i;
                    ends[count++] = component.heads()[arc];
                }
            }
        }
        return new MemoryEdges(component.size(), ends, weights, stages);
    }

    /** The edges of all components, in the graph's numbering. */
    static MemoryEdges of(List<Component> components, int nodes, int stages) {
        return new MemoryEdges(
                nodes,
                components.stream()
                        .flatMapToInt(component -> Arrays.stream(of(component, stages).ends)
                                .map(i -> component.nodes()[i]))
                        .toArray(),
                components.stream()
                        .filter(Component::isWeighted)
                        .flatMapToDouble(component -> Arrays.stream(of(component, stages).weights))
                        .toArray(),
                stages);
    }

    int edges() {
        return ends.length / 2;
    }

    /** The rate at which an edge transmits. */
    double rate(int edge, double lambda) {
        return weights.length == 0 ? lambda : lambda * weights[edge];
    }

    /**
     * Writes θ(a) = P(a, I)/P(a, any) for both ends of an edge. It is the chance that the other end is infected, if
     * this end is in stage a. The edge's distribution begins at {@code p[offset]}.
     */
    void readTheta(int edge, double[] p, int offset, double[] theta) {
        int states = stages + 1;
        for (int a = 1; a < states; a++) {
            double tail = 0;
            double head = 0;
            for (int b = 0; b < states; b++) {
                tail += p[offset + a * states + b];
                head += p[offset + b * states + a];
            }
            theta[2 * edge * stages + a - 1] = share(p[offset + a * states], tail);
            theta[(2 * edge + 1) * stages + a - 1] = share(p[offset + a], head);
        }
    }

    /**
     * A ratio that is kept between 0 and 1. An empty stage would give 0/0, and an integrator may try values that are
     * slightly negative.
     */
    private static double share(double part, double whole) {
        return part > 0 && whole > 0 ? Math.min(1, part / whole) : 0;
    }

    /**
     * Writes the rate at which each end is infected from outside its edge, h_i∖j(a) = λ Σ_(l∈N(i)∖j) A_il θ_il(a). One
     * pass adds the ends that come before it in the list, and another those after it. Subtracting its own term from the
     * total would lose digits where that term is most of the total.
     */
    void outside(double lambda, double[] theta, double[] outside) {
        double[] sums = new double[nodes * stages];
        for (int end = 0; end < ends.length; end++) {
            for (int a = 0; a < stages; a++) {
                outside[end * stages + a] = sums[ends[end] * stages + a];
                sums[ends[end] * stages + a] += rate(end / 2, lambda) * theta[end * stages + a];
            }
        }
        Arrays.fill(sums, 0);
        for (int end = ends.length - 1; end >= 0; end--) {
            for (int a = 0; a < stages; a++) {
                outside[end * stages + a] += sums[ends[end] * stages + a];
                sums[ends[end] * stages + a] += rate(end / 2, lambda) * theta[end * stages + a];
            }
        }
    }

    /** Copies one end's values by stage. */
    double[] ofEnd(int end, double[] byEnd, double[] into) {
        System.arraycopy(byEnd, end * stages, into, 0, stages);
        return into;
    }

    /** The probability that an end is susceptible and the other end infected. */
    double exposed(int end, double[] p, int offset) {
        int stride = end % 2 == 0 ? stages + 1 : 1;
        double sum = 0;
        for (int a = 1; a <= stages; a++) {
            sum += p[offset + a * stride];
        }
        return sum;
    }
}
