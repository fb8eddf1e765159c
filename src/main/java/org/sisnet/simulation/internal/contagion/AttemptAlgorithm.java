package org.sisnet.simulation.internal.contagion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.engine.StubMatching;

/**
 * The phantom-event algorithm of SIS (St-Onge et al. 2018, Appendix B), for any {@link TransitionTable}. A node makes
 * attempts along each of its stubs, at the highest rate that it can induce in a neighbour. The state of the neighbour
 * that it finds decides whether the attempt succeeds. Only nodes in active states are drawn, so a run costs what it
 * infects.
 *
 * <p>To pick a stub in constant time, the nodes of each state are kept in groups whose degrees differ by less than a
 * factor of two. Each node is treated as if it had the largest degree of its group, and an attempt along a stub that it
 * lacks fails.
 */
final class AttemptAlgorithm extends OneEventAlgorithm {
    private static final int FIRST_CAPACITY = 8;

    private final TransitionTable table;
    private final Graph graph;
    private final byte[] states;

    /** The states that are {@link TransitionTable#isActive}, as a list and as a bit mask. */
    private final int[] activeStates;

    private final int activeMask;

    /** The group of each bit length of a degree. */
    private final int[] groupOfLength = new int[Integer.SIZE];

    /** The largest degree in each group. */
    private final int[] widths;

    /** The nodes of each state and group, at the index {@code state * widths.length + group}. */
    private final int[][] members;

    private final int[] sizes;

    /** Each active node's index in its array of {@link #members}. */
    private final int[] places;

    /** For each state, the sum of its members' {@link #widths}. */
    private final long[] stubs;

    /** Running totals of the rates of draws. Each active state has its spontaneous transitions, and then its attempts. */
    private final double[] cumulative;

    private double total;

    AttemptAlgorithm(TransitionTable table, RunState run) {
        super(run);
        this.table = table;
        graph = run.graph;
        states = run.states;
        activeStates =
                IntStream.range(0, table.states()).filter(table::isActive).toArray();
        activeMask = Arrays.stream(activeStates).map(state -> 1 << state).sum();
        int[] largest = new int[Integer.SIZE];
        Arrays.fill(largest, -1);
        for (int node = 0; node < states.length; node++) {
            int length = bitLength(graph.degree(node));
            largest[length] = Math.max(largest[length], graph.degree(node));
        }
        widths = Arrays.stream(largest).filter(degree -> degree >= 0).toArray();
        for (int group = 0; group < widths.length; group++) {
            groupOfLength[bitLength(widths[group])] = group;
        }
        sizes = new int[table.states() * widths.length];
        members = new int[sizes.length][FIRST_CAPACITY];
        places = new int[states.length];
        stubs = new long[table.states()];
        cumulative = new double[2 * activeStates.length];
        for (int node = 0; node < states.length; node++) {
            add(node, states[node]);
        }
        sumRates();
    }

    private static int bitLength(int degree) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(degree);
    }

    private int groupOf(int node) {
        return widths.length == 1 ? 0 : groupOfLength[bitLength(graph.degree(node))];
    }

    /** The total is calculated from whole numbers of nodes and stubs, so no rounding error builds up. */
    private void sumRates() {
        double sum = 0;
        for (int i = 0; i < activeStates.length; i++) {
            int state = activeStates[i];
            sum += table.spontaneous(state).total * run.counts[state];
            cumulative[2 * i] = sum;
            sum += table.attemptRate(state) * (double) stubs[state];
            cumulative[2 * i + 1] = sum;
        }
        total = sum;
    }

    @Override
    double nextUniform() {
        return run.random.nextDouble();
    }

    @Override
    void fire(double choice) {
        for (int i = 0; i < activeStates.length; i++) {
            if (choice < cumulative[2 * i]) {
                changeByItself(activeStates[i]);
                return;
            }
            if (choice < cumulative[2 * i + 1]) {
                attempt(activeStates[i]);
                return;
            }
        }
    }

    /** A random whole number from 0 up to but excluding a bound. */
    private long below(long bound) {
        return Math.multiplyHigh(run.random.nextLong() >>> 1, 2 * bound);
    }

    private void changeByItself(int state) {
        int index = (int) below(run.counts[state]);
        int list = state * widths.length;
        while (index >= sizes[list]) {
            index -= sizes[list++];
        }
        TransitionTable.Outcomes outcomes = table.spontaneous(state);
        int to = outcomes.draw(outcomes.total, run.random);
        if (to >= 0) {
            int node = members[list][index];
            remove(state, list, index);
            enter(node, state, to);
        }
    }

    private void attempt(int source) {
        long stub = below(stubs[source]);
        int first = source * widths.length;
        int group = 0;
        while (stub >= (long) sizes[first + group] * widths[group]) {
            stub -= (long) sizes[first + group] * widths[group];
            group++;
        }
        // A group has fewer than twice the graph's arcs, so its stubs can be numbered by unsigned ints.
        int index = Integer.divideUnsigned((int) stub, widths[group]);
        int offset = (int) stub - index * widths[group];
        int node = members[first + group][index];
        if (offset >= graph.degree(node)) {
            return;
        }
        int target = run.head(graph.firstArc(node) + offset);
        int from = states[target];
        int to = table.induced(source, from).draw(table.attemptRate(source), run.random);
        if (to >= 0 && target != node) {
            if (isActive(from)) {
                remove(from, from * widths.length + groupOf(target), places[target]);
            }
            enter(target, from, to);
        }
    }

    private boolean isActive(int state) {
        return (activeMask >> state & 1) != 0;
    }

    private void enter(int node, int from, int to) {
        add(node, to);
        run.change(node, from, to);
        sumRates();
    }

    private void add(int node, int state) {
        if (!isActive(state)) {
            return;
        }
        int group = groupOf(node);
        int list = state * widths.length + group;
        if (sizes[list] == members[list].length) {
            members[list] = Arrays.copyOf(members[list], Math.min(states.length, 2 * sizes[list]));
        }
        places[node] = sizes[list];
        members[list][sizes[list]++] = node;
        stubs[state] += widths[group];
    }

    private void remove(int state, int list, int index) {
        int last = members[list][--sizes[list]];
        members[list][index] = last;
        places[last] = index;
        stubs[state] -= widths[list - state * widths.length];
    }

    /** A swap changes no rate of attempts, because every node keeps its stubs. */
    @Override
    void swap(StubMatching wiring, int one, int other) {
        wiring.swap(one, other);
    }

    @Override
    public boolean canChange() {
        if (table.anySpontaneous(run.counts)) {
            return true;
        }
        for (int list = 0; list < sizes.length; list++) {
            for (int index = 0; index < sizes[list]; index++) {
                if (table.actsOnNeighbour(run, members[list][index])) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public int active() {
        return Arrays.stream(sizes).sum();
    }

    @Override
    public double rate() {
        return total;
    }

    @Override
    public double degree(int node) {
        return graph.degree(node);
    }

    @Override
    public boolean clear() {
        Arrays.fill(sizes, 0);
        Arrays.fill(stubs, 0);
        forgetNextDraw();
        return !isActive(0);
    }

    @Override
    public void enter(int[] placed) {
        for (int node : placed) {
            add(node, states[node]);
        }
        sumRates();
    }
}
