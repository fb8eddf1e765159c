package org.sisnet.simulation.internal.outbreak;

import static org.sisnet.model.internal.course.OutbreakModel.has;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sisnet.model.Transition;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.network.Graph;

/**
 * Follows an outbreak of any model on a static graph in time, and looks only at the nodes that it reaches and at their
 * neighbours. A run therefore costs what it infects. {@link Background#canWait} says when this is exact.
 *
 * <p>A node is <em>followed</em> from the moment that a neighbour changes its state. It then has the time of its next
 * event in a heap. That time is drawn again whenever its rate changes, which is exact because waits are exponential.
 */
final class LocalOutbreak implements OutbreakEngine {
    private static final byte UNDRAWN = -1;

    private final Graph graph;
    private final Background background;
    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential waits;
    private final InfectionCount count;
    private final EventHeap events = new EventHeap();
    private final int n;

    /** For each state, the transitions out of it, and the set of the states whose neighbours they count. */
    private final Transition[][] exits;

    private final int[] reads;

    /** The states whose neighbours any rate counts. */
    private final int everRead;

    private final double[] strengths;
    private final byte[] states;
    private final boolean[] followed;
    private final double[] totalRates;
    private final double[] due;

    // For each followed node and each state, the number of its neighbours in that state, and their summed weight.
    private final int[] numbers;
    private final double[] weights;

    /** The nodes whose state this run has drawn. Only they have to be reset. */
    private final int[] drawn;

    private int drawnCount;
    private final double[] neighbours;
    private final double[] exitRates;
    private double time;

    LocalOutbreak(OutbreakModel model, Graph graph, Background background, UniformRandomProvider random) {
        this.graph = graph;
        this.background = background;
        this.random = random;
        waits = ZigguratSampler.Exponential.of(random);
        count = new InfectionCount(model, graph.nodes());
        n = model.states();
        exits = new Transition[n][];
        Arrays.setAll(
                exits,
                state -> model.active().stream()
                        .filter(one -> one.from() == state)
                        .toArray(Transition[]::new));
        reads = new int[n];
        Arrays.setAll(
                reads,
                state -> model.where(seen ->
                        Arrays.stream(exits[state]).anyMatch(one -> one.rate().reads(seen))));
        everRead = Arrays.stream(reads).reduce(0, (a, b) -> a | b);
        strengths =
                IntStream.range(0, graph.nodes()).mapToDouble(graph::strength).toArray();
        states = new byte[graph.nodes()];
        Arrays.fill(states, UNDRAWN);
        followed = new boolean[graph.nodes()];
        totalRates = new double[graph.nodes()];
        due = new double[graph.nodes()];
        numbers = new int[Math.multiplyExact(graph.nodes(), n)];
        weights = new double[numbers.length];
        drawn = new int[graph.nodes()];
        neighbours = new double[n];
        exitRates = new double[model.active().size()];
    }

    @Override
    public int size(int source) {
        while (drawnCount > 0) {
            states[drawn[--drawnCount]] = UNDRAWN;
            followed[drawn[drawnCount]] = false;
        }
        events.clear();
        time = 0;
        count.begin(source);
        follow(source);
        change(source, background.drawSource());
        while (!count.isOver() && !events.isEmpty()) {
            time = events.firstTime();
            int node = events.takeFirst();
            // An event whose time has since been drawn again stays in the heap, and is skipped here.
            if (due[node] == time) {
                totalRate(node);
                int to = drawExit(states[node]);
                count.see(node, states[node], to);
                change(node, to);
            }
        }
        return count.size();
    }

    private void change(int node, int to) {
        int from = states[node];
        int moved = (1 << from | 1 << to) & everRead;
        for (int arc = graph.firstArc(node); moved != 0 && arc < graph.firstArc(node + 1); arc++) {
            // A neighbour counts the states around it when it is first followed, so that comes before the change.
            follow(graph.head(arc));
        }
        states[node] = (byte) to;
        for (int arc = graph.firstArc(node); moved != 0 && arc < graph.firstArc(node + 1); arc++) {
            int other = graph.head(arc);
            if (other != node) {
                addNeighbour(other, from, -1, graph.weight(arc));
                addNeighbour(other, to, 1, graph.weight(arc));
            }
        }
        for (int arc = graph.firstArc(node); moved != 0 && arc < graph.firstArc(node + 1); arc++) {
            int other = graph.head(arc);
            if ((reads[states[other]] & moved) != 0) {
                double rate = totalRate(other);
                if (rate != totalRates[other]) {
                    schedule(other, rate);
                }
            }
        }
        schedule(node, totalRate(node));
    }

    private void addNeighbour(int node, int state, int sign, double weight) {
        if (has(everRead, state)) {
            int at = node * n + state;
            numbers[at] += sign;
            // The number says when the sum is exactly 0, which rounding would hide.
            weights[at] = numbers[at] == 0 ? 0 : Math.max(0, weights[at] + sign * weight);
        }
    }

    private void follow(int node) {
        if (followed[node]) {
            return;
        }
        followed[node] = true;
        drawState(node);
        Arrays.fill(numbers, node * n, node * n + n, 0);
        Arrays.fill(weights, node * n, node * n + n, 0);
        for (int arc = graph.firstArc(node); background.isCounted() && arc < graph.firstArc(node + 1); arc++) {
            int other = graph.head(arc);
            if (other != node) {
                drawState(other);
                addNeighbour(node, states[other], 1, graph.weight(arc));
            }
        }
        // The node has been on its own since t = 0, and may have changed its state meanwhile, as by vaccination.
        double next = 0;
        while (true) {
            totalRates[node] = totalRate(node);
            next = totalRates[node] > 0 ? next + waits.sample() / totalRates[node] : Double.POSITIVE_INFINITY;
            if (next >= time) {
                setDue(node, next);
                return;
            }
            states[node] = (byte) drawExit(states[node]);
        }
    }

    private void drawState(int node) {
        if (states[node] == UNDRAWN) {
            states[node] = (byte) background.drawOther();
            drawn[drawnCount++] = node;
        }
    }

    private void schedule(int node, double rate) {
        totalRates[node] = rate;
        setDue(node, rate > 0 ? time + waits.sample() / rate : Double.POSITIVE_INFINITY);
    }

    private void setDue(int node, double next) {
        due[node] = next;
        if (next < Double.POSITIVE_INFINITY) {
            events.add(next, node);
        }
    }

    /** Finds the rate of each way out of a node's state, and returns their sum. */
    private double totalRate(int node) {
        Transition[] ways = exits[states[node]];
        System.arraycopy(weights, node * n, neighbours, 0, n);
        double total = 0;
        for (int way = 0; way < ways.length; way++) {
            exitRates[way] = ways[way].rateAt(strengths[node], neighbours);
            total += exitRates[way];
        }
        return total;
    }

    /** Draws the next state, by the rates that {@link #totalRate} has just found. */
    private int drawExit(int state) {
        Transition[] ways = exits[state];
        return ways[ways.length == 1 ? 0 : Background.draw(exitRates, ways.length, random)].to();
    }
}
