package org.sisnet.simulation.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.engine.NodeSet;
import org.sisnet.simulation.internal.engine.SavedEpidemic;
import org.sisnet.simulation.internal.statistics.Average;

/**
 * Counts, for each of some degrees, the infected nodes and their infected neighbours in one state of the epidemic. The
 * result is an array of totals. Totals from many times can be added up, and {@link #classes} then takes the ratios.
 */
public final class DegreeCensus {
    /** Estimates the ratio of two totals, which are given by their indices in the array. */
    public interface Ratio {
        Average of(int numerator, int denominator);
    }

    /** The averages over the nodes of one degree. The supported API turns them into a {@code MeasuredClass}. */
    public record ClassAverages(
            int k, Average rho, Average theta, Average phi, List<Average> susceptible, List<Average> infected) {}

    // Each degree has a stretch of the array, with these totals at these offsets. A stub is exposed if it leads to an
    // infected node. From STATES on come the numbers of susceptible nodes with l = 0..k infected neighbours, and then
    // those of infected nodes.
    private static final int NODES = 0;
    private static final int INFECTED = 1;
    private static final int SUSCEPTIBLE_STUBS = 2;
    private static final int SUSCEPTIBLE_EXPOSED = 3;
    private static final int INFECTED_STUBS = 4;
    private static final int INFECTED_EXPOSED = 5;
    private static final int STATES = 6;

    private final Graph graph;
    private final int[] degrees;
    private final boolean states;
    private final int[] offsetOfDegree;
    private final int size;

    /**
     * A census of the given degrees, which must be distinct but need not occur in the graph. If {@code states} is set,
     * it also counts the nodes by their number of infected neighbours.
     */
    public DegreeCensus(Graph graph, int[] degrees, boolean states) {
        this.graph = graph;
        this.degrees = degrees.clone();
        this.states = states;
        offsetOfDegree = new int[Arrays.stream(degrees).max().orElse(-1) + 1];
        Arrays.fill(offsetOfDegree, -1);
        int next = 0;
        for (int k : degrees) {
            offsetOfDegree[k] = next;
            next = Math.addExact(next, STATES + (states ? 2 * (k + 1) : 0));
        }
        size = next;
    }

    /** The length of the array of totals. */
    int size() {
        return size;
    }

    public double[] count(SavedEpidemic state) {
        double[] totals = new double[size];
        if (size == 0) {
            return totals;
        }
        long[] infectedSet = NodeSet.empty(graph.nodes());
        for (int node : state.infected()) {
            NodeSet.flip(infectedSet, node);
        }
        int[] exposure = exposure(state, infectedSet);
        for (int node = 0; node < graph.nodes(); node++) {
            int k = graph.degree(node);
            int at = k < offsetOfDegree.length ? offsetOfDegree[k] : -1;
            if (at >= 0) {
                boolean infected = NodeSet.has(infectedSet, node);
                totals[at + NODES]++;
                totals[at + INFECTED] += infected ? 1 : 0;
                totals[at + (infected ? INFECTED_STUBS : SUSCEPTIBLE_STUBS)] += k;
                totals[at + (infected ? INFECTED_EXPOSED : SUSCEPTIBLE_EXPOSED)] += exposure[node];
                if (states) {
                    totals[at + STATES + (infected ? k + 1 : 0) + exposure[node]]++;
                }
            }
        }
        return totals;
    }

    /** Each node's number of infected neighbours. A loop makes a node its own neighbour. */
    private int[] exposure(SavedEpidemic state, long[] infectedSet) {
        int[] exposure = new int[graph.nodes()];
        int[] ends = state.ends();
        if (ends == null) {
            for (int node : state.infected()) {
                for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                    exposure[graph.head(arc)]++;
                }
            }
        } else {
            for (int end = 0; end < ends.length; end++) {
                exposure[ends[end ^ 1]] += NodeSet.has(infectedSet, ends[end]) ? 1 : 0;
            }
        }
        return exposure;
    }

    public List<ClassAverages> classes(Ratio ratio) {
        List<ClassAverages> classes = new ArrayList<>();
        for (int k : degrees) {
            int at = offsetOfDegree[k];
            List<Average> susceptible = new ArrayList<>();
            List<Average> infected = new ArrayList<>();
            for (int l = 0; states && l <= k; l++) {
                susceptible.add(ratio.of(at + STATES + l, at + NODES));
                infected.add(ratio.of(at + STATES + k + 1 + l, at + NODES));
            }
            classes.add(new ClassAverages(
                    k,
                    ratio.of(at + INFECTED, at + NODES),
                    ratio.of(at + SUSCEPTIBLE_EXPOSED, at + SUSCEPTIBLE_STUBS),
                    ratio.of(at + INFECTED_EXPOSED, at + INFECTED_STUBS),
                    susceptible,
                    infected));
        }
        return classes;
    }
}
