package org.sisnet.simulation.internal.contagion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.engine.StubMatching;

/**
 * Keeps each node's counts: the number, or the total weight, of its neighbours in each state that some rate reads.
 *
 * <p>Adding and subtracting weights would build up rounding errors. Each weight is therefore split into a coarse and a
 * fine part, each a multiple of a power of two that is chosen for the node, and sums of such parts are exact. A count
 * then depends only on the present neighbours, is exactly 0 if there are none, and never exceeds k.
 */
final class Neighbourhoods {
    /**
     * Without weights, a count c at degree k is stored as the single number k(k + 1)/2 + c, which indexes the tables of
     * {@link ExitRates} directly. Only degrees below this limit have table entries. Higher degrees are stored as if
     * they equalled it.
     */
    static final int NUMBERED_DEGREES = 128;

    /** The coarse and fine parts together must give each weight to this relative error. */
    private static final double PRECISION = 1e-9;

    private final Graph graph;
    private final boolean weighted;

    /** The states that are counted. */
    private final int[] counted;

    /** Each state's index in {@link #counted}, or −1 if it is not counted. */
    private final int[] slots;

    /**
     * Without weights, the {@link #number} of each count of each node. They are ints, so that many fit in the cache.
     */
    private final int[] numbers;

    // These are empty without weights.
    private final double[] coarse;
    private final double[] fine;
    private final double[] coarseUnits;
    private final double[] fineUnits;
    private final double[] strengths;

    /** Starts with every count at 0. */
    Neighbourhoods(ContagionModel model, Graph graph) {
        this.graph = graph;
        weighted = graph.isWeighted();
        int states = model.states().size();
        int[] read = IntStream.range(0, states)
                .filter(state ->
                        model.transitions().stream().anyMatch(one -> one.rate().reads(state)))
                .toArray();
        counted = read.length > 0 ? read : new int[] {0};
        slots = IntStream.range(0, states).map(_ -> -1).toArray();
        for (int slot = 0; slot < counted.length; slot++) {
            slots[counted[slot]] = slot;
        }
        int cells = Math.multiplyExact(graph.nodes(), counted.length);
        numbers = new int[weighted ? 0 : cells];
        Arrays.setAll(numbers, cell -> firstNumber(graph.degree(cell / counted.length)));
        coarse = new double[weighted ? cells : 0];
        fine = new double[coarse.length];
        strengths = new double[weighted ? graph.nodes() : 0];
        coarseUnits = new double[strengths.length];
        fineUnits = new double[strengths.length];
        Arrays.setAll(strengths, this::chooseUnits);
    }

    /** The {@link #number} that stands for a count of 0 at this degree. A count of c has this number plus c. */
    static int firstNumber(int degree) {
        int k = Math.min(degree, NUMBERED_DEGREES);
        return k * (k + 1) / 2;
    }

    /**
     * Chooses the powers of two for a node's coarse and fine parts. Returns the node's total weight k, summed from
     * those parts just as its counts will be.
     */
    private double chooseUnits(int node) {
        coarseUnits[node] = Math.ulp(2 * graph.strength(node));
        fineUnits[node] = Math.ulp(2 * coarseUnits[node] * graph.degree(node));
        double coarseSum = 0;
        double fineSum = 0;
        for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
            double weight = graph.weight(arc);
            double high = multipleBelow(weight, coarseUnits[node]);
            double low = multipleBelow(weight - high, fineUnits[node]);
            if (!(weight - high - low <= PRECISION * weight)) {
                throw new InputException("the weights at node " + graph.id(node) + " differ too widely to be summed: "
                        + weight + " is lost in their total of " + graph.strength(node));
            }
            coarseSum += high;
            fineSum += low;
        }
        return coarseSum + fineSum;
    }

    private static double multipleBelow(double value, double unit) {
        return Math.floor(value / unit) * unit;
    }

    /** A node's k: its degree, or on a weighted graph the sum of its weights. Loops are included. */
    double degree(int node) {
        return weighted ? strengths[node] : graph.degree(node);
    }

    /**
     * The index of a state's count among a node's counts. It is 0 for a state that is not counted, so that a loop can
     * add a {@link #tally} of 0 there without a branch.
     */
    int slot(int state) {
        return Math.max(0, slots[state]);
    }

    /** 1 if a state is counted, and 0 if it is not. */
    int tally(int state) {
        return ~slots[state] >>> (Integer.SIZE - 1);
    }

    /** How many counts a node has. */
    int width() {
        return counted.length;
    }

    /**
     * The array of every node's {@link #number}s itself, and not a copy, so that the innermost loop can update it
     * directly.
     */
    int[] numbers() {
        return numbers;
    }

    /**
     * The single number that encodes both a node's degree and one of its counts (see {@link #NUMBERED_DEGREES}). It
     * exists only on a graph without weights.
     */
    int number(int node, int slot) {
        return numbers[node * counted.length + slot];
    }

    /** Adds {@code sign}, which is 1 or −1, to a node's count of a state. The graph must have no weights. */
    void add(int node, int state, int sign) {
        if (slots[state] >= 0) {
            numbers[node * counted.length + slots[state]] += sign;
        }
    }

    /**
     * Adds a node to its neighbours' counts of a state if {@code sign} is 1, or removes it if {@code sign} is −1. The
     * wiring is null if the graph is not rewired.
     */
    void countAtNeighbours(int node, int state, int sign, @Nullable StubMatching wiring) {
        int slot = slots[state];
        if (slot < 0) {
            return;
        }
        int end = graph.firstArc(node + 1);
        for (int arc = graph.firstArc(node); arc < end; arc++) {
            int other = wiring == null ? graph.head(arc) : wiring.head(arc);
            if (other == node) {
                continue;
            }
            int cell = other * counted.length + slot;
            if (weighted) {
                double high = multipleBelow(graph.weight(arc), coarseUnits[other]);
                coarse[cell] += sign * high;
                fine[cell] += sign * multipleBelow(graph.weight(arc) - high, fineUnits[other]);
            } else {
                numbers[cell] += sign;
            }
        }
    }

    /** Writes a node's counts into an array with an entry for each state. */
    void read(int node, double[] neighbours) {
        int first = firstNumber(graph.degree(node));
        for (int slot = 0; slot < counted.length; slot++) {
            int cell = node * counted.length + slot;
            neighbours[counted[slot]] = weighted ? coarse[cell] + fine[cell] : numbers[cell] - first;
        }
    }
}
