package org.sisnet.simulation.internal.contagion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Transition;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.engine.StubMatching;

/**
 * The total rate at which each node leaves its state.
 *
 * <p>Evaluating a model's formulas is slow, so the totals are kept in a table where possible. A state has a table if
 * the graph has no weights and the state's transitions read at most one count. Its total then depends only on the
 * degree and that count. An entry is filled when a node first needs it, so a formula is never evaluated for a
 * neighbourhood that does not occur.
 */
final class ExitRates {
    private static final double UNKNOWN = -1;

    private final Neighbourhoods neighbourhoods;

    /** The transitions that leave each state. */
    private final Transition[][] exits;

    /** For each state, a bit mask of the states whose counts its transitions read. */
    private final int[] reads;

    /**
     * For each state, the {@link Neighbourhoods#slot} of the count that indexes its table, or −1 if it has no table.
     */
    private final int[] keys;

    private final int tabledNumbers;
    private final double[] table;

    /**
     * The {@link NodeRates#level} of each rate in the table. An unknown rate has the highest possible level, so that a
     * node with that rate is always flagged.
     */
    private final short[] tabledLevels;

    private final Graph graph;
    private final int[] flagged;
    private final double[] seen;

    ExitRates(ContagionModel model, Graph graph, Neighbourhoods neighbourhoods) {
        this.neighbourhoods = neighbourhoods;
        int states = model.states().size();
        exits = new Transition[states][];
        reads = new int[states];
        keys = new int[states];
        seen = new double[states];
        for (int state = 0; state < states; state++) {
            findExits(model, state);
            boolean tabled = !graph.isWeighted() && Integer.bitCount(reads[state]) <= 1;
            // If a state's transitions read no count, its total is the same for every count, so any can index the
            // table.
            keys[state] = !tabled
                    ? -1
                    : neighbourhoods.slot(reads[state] == 0 ? state : Integer.numberOfTrailingZeros(reads[state]));
        }
        int kmax = IntStream.range(0, graph.nodes()).map(graph::degree).max().orElseThrow();
        tabledNumbers = Neighbourhoods.firstNumber(kmax + 1);
        table = new double[tabledNumbers * states];
        Arrays.fill(table, UNKNOWN);
        tabledLevels = new short[table.length + states];
        Arrays.fill(tabledLevels, Short.MAX_VALUE);
        flagged = new int[kmax];
        this.graph = graph;
    }

    private void findExits(ContagionModel model, int from) {
        exits[from] =
                model.transitions().stream().filter(one -> one.from() == from).toArray(Transition[]::new);
        for (Transition exit : exits[from]) {
            for (int state = 0; state < reads.length; state++) {
                reads[from] |= exit.rate().reads(state) ? 1 << state : 0;
            }
        }
    }

    /** Whether the total rate of a node in this state can depend on the counts in the bit mask {@code moved}. */
    boolean needsRenewal(int state, int moved) {
        return (reads[state] & moved) != 0;
    }

    /**
     * Updates the counts of a node's neighbours after it has changed state, on a graph without weights. It flags each
     * neighbour whose rate may now exceed its bound in {@link NodeRates}. Most of a run's time is spent here, so this
     * is one loop, with no costly call and no branch that the processor would often mispredict.
     */
    int updateNeighbours(int node, int from, int to, byte[] states, short[] levels, @Nullable StubMatching wiring) {
        int[] numbers = neighbourhoods.numbers();
        int width = neighbourhoods.width();
        int fromSlot = neighbourhoods.slot(from);
        int toSlot = neighbourhoods.slot(to);
        int lost = neighbourhoods.tally(from);
        int gained = neighbourhoods.tally(to);
        int size = 0;
        int end = graph.firstArc(node + 1);
        for (int arc = graph.firstArc(node); arc != end; arc++) {
            int other = wiring == null ? graph.head(arc) : wiring.head(arc);
            if (other != node) {
                int first = other * width;
                numbers[first + fromSlot] -= lost;
                numbers[first + toSlot] += gained;
                int state = states[other];
                int number = Math.min(numbers[first + Math.max(0, keys[state])], tabledNumbers);
                flagged[size] = other;
                size += (levels[other] - tabledLevels[number * keys.length + state]) >>> (Integer.SIZE - 1);
            }
        }
        return size;
    }

    /** One of the nodes that the last call of {@link #updateNeighbours} flagged. */
    int flagged(int place) {
        return flagged[place];
    }

    /**
     * The total rate at which a node leaves a state. It is never −0.0, whose sign bit would confuse
     * {@link NodeRates#level}.
     */
    double total(int node, int state) {
        int number = keys[state] < 0 ? tabledNumbers : neighbourhoods.number(node, keys[state]);
        if (number >= tabledNumbers) {
            return sum(node, state);
        }
        int entry = number * keys.length + state;
        if (table[entry] < 0) {
            table[entry] = sum(node, state);
            tabledLevels[entry] = (short) NodeRates.level(table[entry]);
        }
        return table[entry];
    }

    /** Whether a node cannot leave a state. Unlike {@link #total}, it does not refuse an invalid rate. */
    boolean isZero(int node, int state) {
        neighbourhoods.read(node, seen);
        for (Transition exit : exits[state]) {
            if (exit.rate().of(neighbourhoods.degree(node), seen) != 0) {
                return false;
            }
        }
        return true;
    }

    private double sum(int node, int state) {
        neighbourhoods.read(node, seen);
        double rate = 0;
        for (Transition exit : exits[state]) {
            rate += exit.rateAt(neighbourhoods.degree(node), seen);
        }
        return rate;
    }

    /** Draws the state that a node enters next, with probabilities in proportion to the rates of its transitions. */
    int destination(int node, int state, UniformRandomProvider random) {
        Transition[] choices = exits[state];
        double draw = choices.length > 1 ? random.nextDouble() * total(node, state) : 0;
        double passed = 0;
        for (int i = 0; i < choices.length - 1; i++) {
            neighbourhoods.read(node, seen);
            passed += choices[i].rateAt(neighbourhoods.degree(node), seen);
            if (draw < passed) {
                return choices[i].to();
            }
        }
        return choices[choices.length - 1].to();
    }
}
