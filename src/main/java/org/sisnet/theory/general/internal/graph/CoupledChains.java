package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import org.sisnet.theory.general.internal.equations.StateGraph;
import org.sisnet.theory.general.internal.graph.ChannelRates.Sight;

/**
 * The equations of QMF or PQMF on a graph. Each node has a Markov chain for the probabilities x_i(a) of its states. In
 * PQMF each edge also has one, for the probabilities P_ij(a, b) of its two nodes (Mata and Ferreira 2013 for SIS;
 * Sharkey et al. 2015 for SIR). The chains drive each other in three steps:
 *
 * <ol>
 *   <li>A <em>message</em> is the probability that a neighbour j is in the state c, as node i sees it from the state
 *       a. It is x_j(c) in QMF, and P_ij(a, c)/Σ_b P_ij(a, b) in PQMF.
 *   <li>A <em>field</em> is a sum of messages, each times its edge's weight. A node's chain feels all its neighbours.
 *       In the chain of an edge a node feels its other neighbours, since the state of its partner is known.
 *   <li>A chain's rates are the model's, with the fields in place of the counts of neighbours.
 * </ol>
 *
 * <p>A state vector holds the chains of the nodes, and then those of the edges. Messages come from the nodes in QMF and
 * from the ends of edges in PQMF, one for each {@link Sight}. One thread uses an instance.
 */
final class CoupledChains {
    /** A probability below this has too few digits left to divide by. */
    private static final double LEAST_DIVISOR = 1e-305;

    final ChannelRates rates;
    final GraphPart part;
    final boolean pairs;
    final int sights;
    final ChainShape nodeShape;
    final ChainShape pairShape;

    /** The number of chains, and the first of those that send messages. */
    final int count;

    final int firstSender;

    private final int nodes;
    private final int[] seen;

    /** For each side of a pair and each sight, the places of P(a, b) for every b. */
    private final int[][] viewed;

    /** The place of each channel's sight, or −1 if the channel is spontaneous. */
    private final int[] sightOf;

    private final double[] table;

    CoupledChains(ChannelRates rates, boolean pairs) {
        this.rates = rates;
        this.pairs = pairs;
        part = rates.part;
        nodes = part.size();
        sights = rates.sights.size();
        nodeShape = ChainShape.ofNode(rates);
        pairShape = pairs ? ChainShape.ofPair(rates) : nodeShape;
        count = nodes + (pairs ? part.ends.length / 2 : 0);
        firstSender = pairs ? nodes : 0;
        seen = rates.sights.stream().mapToInt(Sight::seen).toArray();
        viewed = new int[pairs ? 2 * sights : 0][];
        Arrays.setAll(
                viewed,
                at -> pairShape.placesWith(
                        at / sights, rates.sights.get(at % sights).viewer()));
        sightOf = rates.channels.stream()
                .mapToInt(one -> rates.sights.indexOf(new Sight(one.from(), one.cause())))
                .toArray();
        table = new double[4 * sightOf.length];
    }

    ChainShape shape(int chain) {
        return chain < nodes ? nodeShape : pairShape;
    }

    /** Where a chain begins in a state vector. */
    int offset(int chain) {
        return chain < nodes ? chain * rates.states : nodes * rates.states + (chain - nodes) * pairShape.size;
    }

    int size() {
        return offset(count);
    }

    double[] newMessages() {
        return new double[(pairs ? part.ends.length : nodes) * sights];
    }

    double[] newFields() {
        return new double[(nodes + (pairs ? part.ends.length : 0)) * sights];
    }

    /** The state in which the nodes are independent and have the given probabilities. */
    double[] independent(double[] byNode) {
        double[] state = Arrays.copyOf(byNode, size());
        for (int place = 0; place < pairShape.size && pairs; place++) {
            int a = pairShape.members.get(place).get(0);
            int b = pairShape.members.get(place).get(1);
            for (int end = 0; end < part.ends.length; end += 2) {
                state[offset(nodes + end / 2) + place] =
                        byNode[offset(part.owner[end]) + a] * byNode[offset(part.neighbour(end)) + b];
            }
        }
        return state;
    }

    /** 1 for each message that can be positive if every node keeps to its set of states, and 0 for the others. */
    double[] possibleMessages(int[] sets) {
        double[] messages = newMessages();
        Arrays.setAll(messages, at -> {
            int sender = pairs ? part.neighbour(at / sights) : at / sights;
            Sight sight = rates.sights.get(at % sights);
            boolean heard = !pairs || StateGraph.has(sets[part.owner[at / sights]], sight.viewer());
            return heard && StateGraph.has(sets[sender], sight.seen()) ? 1 : 0;
        });
        return messages;
    }

    /** Writes the numerator and the denominator of each message. Both are linear in the state. */
    void messageParts(double[] state, double[] numerators, double[] denominators) {
        for (int chain = firstSender, at = 0; chain < count; chain++) {
            int offset = offset(chain);
            for (int sight = 0; sight < sights && !pairs; sight++) {
                numerators[at++] = state[offset + seen[sight]];
            }
            for (int view = 0; view < viewed.length; view++) {
                int[] places = viewed[view];
                double sum = 0;
                for (int place : places) {
                    sum += state[offset + place];
                }
                denominators[at] = sum;
                numerators[at++] = state[offset + places[seen[view < sights ? view : view - sights]]];
            }
        }
    }

    /** Writes the messages of a state, and for PQMF their denominators. */
    void messages(double[] state, double[] messages, double[] denominators) {
        messageParts(state, messages, denominators);
        for (int at = 0; at < messages.length && pairs; at++) {
            // An integrator's errors can put a ratio of two negligible probabilities outside 0..1.
            double ratio = quotient(messages[at], denominators[at]);
            messages[at] = ratio < 0 ? 0 : ratio > 1 ? 1 : ratio;
        }
    }

    static double quotient(double numerator, double denominator) {
        return Math.abs(denominator) < LEAST_DIVISOR ? 0 : numerator / denominator;
    }

    /**
     * Writes the fields of the nodes, and then those of the ends. The field of an end is the sum over the ends before it
     * and after it. Subtracting its own term from the node's field would lose the digits of a small remainder.
     */
    void fields(double[] messages, double[] fields) {
        for (int node = 0; node < nodes; node++) {
            for (int sight = 0; sight < sights; sight++) {
                double sum = 0;
                for (int at = part.first[node]; at < part.first[node + 1]; at++) {
                    int end = part.ends[at];
                    if (pairs) {
                        fields[(nodes + end) * sights + sight] = sum;
                    }
                    sum += part.weight[end] * messages[(pairs ? end : part.neighbour(end)) * sights + sight];
                }
                fields[node * sights + sight] = sum;
                sum = 0;
                for (int at = part.first[node + 1] - 1; pairs && at >= part.first[node]; at--) {
                    int end = part.ends[at];
                    fields[(nodes + end) * sights + sight] += sum;
                    sum += part.weight[end] * messages[end * sights + sight];
                }
            }
        }
    }

    /**
     * The rates of a chain, in an array that the next call overwrites. For each of the chain's nodes and each channel it
     * holds two: the rate if the other node of the pair is not in the state that causes the move, and the rate if it is.
     *
     * @param constant 1 for the whole rates, or 0 for only the part that is proportional to the fields
     */
    double[] rateTable(int chain, double[] fields, double constant) {
        if (chain < nodes) {
            fillTable(0, chain, fields, chain * sights, constant);
            return table;
        }
        for (int side = 0, end = 2 * (chain - nodes); side < 2; side++, end++) {
            int first = 2 * side * sightOf.length;
            int node = part.owner[end];
            fillTable(first, node, fields, (nodes + end) * sights, constant);
            for (int c = 0; c < sightOf.length; c++) {
                table[first + 2 * c + 1] =
                        table[first + 2 * c] + constant * part.weight[end] * rates.coefficient(node, c);
            }
        }
        return table;
    }

    private void fillTable(int first, int node, double[] fields, int firstField, double constant) {
        for (int c = 0; c < sightOf.length; c++) {
            table[first + 2 * c] =
                    rates.coefficient(node, c) * (sightOf[c] < 0 ? constant : fields[firstField + sightOf[c]]);
        }
    }

    /** Writes the rate of change of a state in the given fields. {@code constant} is that of {@link #rateTable}. */
    void change(double[] state, double[] fields, double constant, double[] change) {
        Arrays.fill(change, 0);
        for (int chain = 0, offset = 0; chain < count; offset += shape(chain++).size) {
            ChainShape shape = shape(chain);
            addFlows(shape, rateTable(chain, fields, constant), state, offset, change);
        }
    }

    private static void addFlows(ChainShape shape, double[] table, double[] state, int offset, double[] change) {
        int[] from = shape.from;
        int[] to = shape.to;
        int[] rate = shape.rate;
        for (int move = 0; move < from.length; move++) {
            double flow = table[rate[move]] * state[offset + from[move]];
            change[offset + from[move]] -= flow;
            if (to[move] != ChainShape.DROPPED) {
                change[offset + to[move]] += flow;
            }
        }
    }
}
