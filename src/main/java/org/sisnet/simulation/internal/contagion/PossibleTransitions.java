package org.sisnet.simulation.internal.contagion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Rate;
import org.sisnet.model.Transition;
import org.sisnet.network.Graph;

/**
 * Decides whether a transition can still happen in a run, by evaluating its rate for every neighbourhood that a node
 * could have. The answer "no" is certain. The answer "yes" means only that the transition could not be ruled out, and
 * is also given if there are too many neighbourhoods to try.
 */
final class PossibleTransitions {
    private static final int MAX_TRIALS = 100_000;

    private final ContagionModel model;
    private final Graph graph;
    private final IntToDoubleFunction degreeOf;
    private final byte[] states;
    private double @Nullable [] allDegrees;
    private int trialsLeft;

    PossibleTransitions(ContagionModel model, Graph graph, IntToDoubleFunction degreeOf, byte[] states) {
        this.model = model;
        this.graph = graph;
        this.degreeOf = degreeOf;
        this.states = states;
    }

    /** Whether rewiring alone, with every node keeping its state, might give some node a rate above 0. */
    boolean rewiringMayAllowChange() {
        long[] stubs = new long[model.states().size()];
        for (int node = 0; node < states.length; node++) {
            stubs[states[node]] += graph.degree(node);
        }
        return model.transitions().stream()
                .anyMatch(transition -> mayFire(transition.rate(), degrees(1 << transition.from()), stubs));
    }

    /**
     * Whether some node might enter the target state, by any chain of transitions from the states that have nodes now.
     */
    boolean mayEnter(int target, int[] counts) {
        long[] stubs = Arrays.stream(counts)
                .mapToLong(count -> count > 0 ? Long.MAX_VALUE : 0)
                .toArray();
        double[] degrees = allDegrees == null ? degrees(-1) : allDegrees;
        allDegrees = degrees;
        boolean grown = true;
        while (grown && stubs[target] == 0) {
            grown = false;
            for (Transition next : model.transitions()) {
                if (stubs[next.from()] > 0 && stubs[next.to()] == 0 && mayFire(next.rate(), degrees, stubs)) {
                    stubs[next.to()] = Long.MAX_VALUE;
                    grown = true;
                }
            }
        }
        return stubs[target] > 0;
    }

    /**
     * The values of k among the nodes whose states are in the bit mask {@code among}. Without weights, each value is
     * listed once.
     */
    private double[] degrees(int among) {
        IntStream nodes = IntStream.range(0, states.length).filter(node -> (among >> states[node] & 1) != 0);
        if (graph.isWeighted()) {
            return nodes.mapToDouble(degreeOf).toArray();
        }
        BitSet seen = new BitSet();
        nodes.forEach(node -> seen.set(graph.degree(node)));
        return seen.stream().asDoubleStream().toArray();
    }

    private boolean mayFire(Rate rate, double[] degrees, long[] stubs) {
        int[] varied = IntStream.range(0, stubs.length)
                .filter(state -> stubs[state] > 0 && rate.reads(state))
                .toArray();
        if (graph.isWeighted() && varied.length > 0) {
            return true;
        }
        trialsLeft = MAX_TRIALS + degrees.length;
        double[] neighbours = new double[stubs.length];
        return Arrays.stream(degrees).anyMatch(k -> mayFire(rate, k, stubs, varied, 0, (int) k, neighbours));
    }

    /**
     * Whether the rate is above 0 for some way of sharing at most {@code free} neighbours among the states
     * {@code varied[place]}, {@code varied[place + 1]} and so on. A state cannot supply more neighbours than it has
     * stubs.
     */
    private boolean mayFire(Rate rate, double k, long[] stubs, int[] varied, int place, int free, double[] neighbours) {
        if (place == varied.length) {
            return trialsLeft-- == 0 || rate.of(k, neighbours) > 0;
        }
        for (int count = (int) Math.min(free, stubs[varied[place]]); count >= 0; count--) {
            neighbours[varied[place]] = count;
            if (mayFire(rate, k, stubs, varied, place + 1, free - count, neighbours)) {
                return true;
            }
        }
        return false;
    }
}
