package org.sisnet.theory.general.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Transition;
import org.sisnet.theory.general.internal.equations.StateGraph;

/**
 * The rates of a linear model at the nodes of a graph. A transition's rate is r + Σ_c q_c m_c, where m_c is the summed
 * weight of the node's neighbours in state c. Each term that is not 0 at every node is a {@link Channel}.
 *
 * <p>No coefficient is negative, so the solvers never subtract rates. A rate such as {@code k - S} is brought to that
 * form by using that the m_c add up to a fixed sum.
 */
final class ChannelRates {
    /** The cause of a channel that needs no neighbour. */
    static final int SPONTANEOUS = -1;

    /** One term of a transition's rate. Its cause is the state of the neighbours that it counts. */
    record Channel(int from, int to, int cause) {
        boolean isSpontaneous() {
            return cause == SPONTANEOUS;
        }
    }

    /** A node in the state {@code viewer} has a rate that counts its neighbours in the state {@code seen}. */
    record Sight(int viewer, int seen) {}

    final GraphPart part;
    final int states;
    final List<Channel> channels = new ArrayList<>();
    final List<Sight> sights;

    /** The coefficient of a channel at a node is {@code coefficients[row[node] + channel]}. */
    final double[] coefficients;

    final int[] row;

    private final Map<Strengths, Integer> rows = new HashMap<>();

    /** Nodes with equal strengths have equal rates, and share a row of coefficients. */
    private record Strengths(double k, double neighbours) {}

    ChannelRates(ContagionModel model, GraphPart part) {
        this.part = part;
        states = model.states().size();
        List<Channel> possible = new ArrayList<>();
        for (Transition transition : model.transitions()) {
            IntStream.range(SPONTANEOUS, states)
                    .forEach(cause -> possible.add(new Channel(transition.from(), transition.to(), cause)));
        }
        row = new int[part.size()];
        Arrays.setAll(
                row,
                node -> rows.computeIfAbsent(
                        new Strengths(part.graph.strength(part.nodes[node]), part.neighbourWeight(node)),
                        key -> rows.size()));
        boolean[] used = new boolean[possible.size()];
        for (Strengths strengths : rows.keySet()) {
            double[] terms = terms(model, strengths);
            IntStream.range(0, used.length).forEach(term -> used[term] |= terms[term] > 0);
        }
        int[] kept = IntStream.range(0, used.length).filter(term -> used[term]).toArray();
        Arrays.stream(kept).forEach(term -> channels.add(possible.get(term)));
        coefficients = new double[rows.size() * kept.length];
        rows.forEach((strengths, place) -> {
            double[] terms = terms(model, strengths);
            for (int channel = 0; channel < kept.length; channel++) {
                coefficients[place * kept.length + channel] = terms[kept[channel]];
            }
        });
        Arrays.setAll(row, node -> row[node] * kept.length);
        sights = channels.stream()
                .filter(channel -> !channel.isSpontaneous())
                .map(channel -> new Sight(channel.from(), channel.cause()))
                .distinct()
                .toList();
    }

    /** For each transition, r and then each q_c. The neighbourhood with the least rate gives r. */
    private double[] terms(ContagionModel model, Strengths strengths) {
        double[] terms = new double[model.transitions().size() * (states + 1)];
        double[] counts = new double[states];
        double[] slopes = new double[states];
        int at = 0;
        for (Transition transition : model.transitions()) {
            if (!transition.rate().isLinear()) {
                throw new InputException("the rate of " + transition.label() + " is not linear in the neighbours");
            }
            int least = 0;
            for (int c = 0; c < states && strengths.neighbours() > 0; c++) {
                counts[c] = strengths.neighbours();
                slopes[c] = transition.rateAt(strengths.k(), counts);
                counts[c] = 0;
                least = slopes[c] < slopes[least] ? c : least;
            }
            counts[least] = strengths.neighbours();
            double own = transition.rateAt(strengths.k(), counts);
            counts[least] = 0;
            terms[at++] = own;
            for (int c = 0; c < states; c++) {
                terms[at++] = strengths.neighbours() > 0 ? (slopes[c] - own) / strengths.neighbours() : 0;
            }
        }
        return terms;
    }

    double coefficient(int node, int channel) {
        return coefficients[row[node] + channel];
    }

    /** The states in which a node has a rate that counts its neighbours, as a bit for each. */
    int viewers() {
        return sights.stream().mapToInt(sight -> 1 << sight.viewer()).reduce(0, (a, b) -> a | b);
    }

    /** The states that a node can reach in one move, from and beside the given sets of states. */
    int targets(int node, int from, int beside) {
        int targets = 0;
        for (int c = 0; c < channels.size(); c++) {
            Channel channel = channels.get(c);
            if (StateGraph.has(from, channel.from())
                    && (channel.isSpontaneous() || StateGraph.has(beside, channel.cause()))
                    && coefficient(node, c) > 0) {
                targets |= 1 << channel.to();
            }
        }
        return targets;
    }

    /** The given states, and all that a node can reach from them in any number of moves. */
    int reach(int node, int from, int beside) {
        int more = from | targets(node, from, beside);
        return more == from ? from : reach(node, more, beside);
    }

    /** For each node, the set of states that it can ever be in, given each node's chances at the start. */
    int[] reachable(double[] start) {
        int[] own = new int[part.size()];
        int[] beside = new int[part.size()];
        var waiting = new ArrayDeque<Integer>();
        for (int node = 0; node < own.length; node++) {
            waiting.add(node);
        }
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            int held = own[node];
            for (int state = 0; state < states; state++) {
                held |= start[node * states + state] > 0 ? 1 << state : 0;
            }
            held = reach(node, held, beside[node]);
            for (int at = part.first[node]; at < part.first[node + 1] && held != own[node]; at++) {
                int other = part.neighbour(part.ends[at]);
                if (part.weight[part.ends[at] ^ 1] > 0 && (held & ~beside[other]) != 0) {
                    beside[other] |= held;
                    waiting.add(other);
                }
            }
            own[node] = held;
        }
        return own;
    }

    /**
     * The time scales of a model on a graph, as rates.
     *
     * @param slowest the least rate that needs no neighbour
     * @param typical the rate at which an epidemic changes as a whole
     * @param fastest a bound on how fast any disturbance decays
     */
    record Scales(double slowest, double typical, double fastest) {}

    Scales scales() {
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        double induced = 0;
        double bound = 0;
        for (int node = 0; node < part.size(); node++) {
            double weight = part.neighbourWeight(node);
            double sum = 0;
            for (int c = 0; c < channels.size(); c++) {
                double rate = coefficient(node, c);
                if (!channels.get(c).isSpontaneous()) {
                    rate *= weight;
                    induced += rate / part.size();
                } else if (rate > 0) {
                    least = Math.min(least, rate);
                    greatest = Math.max(greatest, rate);
                }
                sum += rate;
            }
            bound = Math.max(bound, 2 * sum);
        }
        if (greatest == 0) {
            return bound == 0 ? new Scales(1, 1, 1) : new Scales(induced, induced, bound);
        }
        return new Scales(least, Math.max(least, Math.min(induced, greatest)), bound);
    }
}
