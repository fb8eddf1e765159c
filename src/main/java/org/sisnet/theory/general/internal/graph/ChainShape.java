package org.sisnet.theory.general.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sisnet.theory.general.internal.equations.StateGraph;
import org.sisnet.theory.general.internal.graph.ChannelRates.Channel;

/**
 * The states and moves of one small Markov chain: that of a node, or that of the two nodes on an edge. The chain of an
 * edge keeps only the pairs of states that can still matter to a neighbour, which for SIR are five of the nine.
 */
final class ChainShape {
    /** The target of a move that leaves the kept states. */
    static final int DROPPED = -1;

    /** For each of the chain's states, the model's state of the node on each side. */
    final List<List<Integer>> members;

    final int size;

    // Each move has a place in these arrays.
    final int[] from;
    final int[] to;

    /** The place of the move's rate in {@link CoupledChains#rateTable}. */
    final int[] rate;

    /** Whether no move leaves the kept states, so that their probabilities keep their total. */
    final boolean keepsTotal;

    private record Move(int from, int to, int rate) {}

    private ChainShape(ChannelRates rates, List<List<Integer>> members) {
        this.members = members;
        size = members.size();
        List<Move> moves = new ArrayList<>();
        for (int state = 0; state < size; state++) {
            List<Integer> before = members.get(state);
            for (int node = 0; node < before.size(); node++) {
                for (int c = 0; c < rates.channels.size(); c++) {
                    Channel one = rates.channels.get(c);
                    if (one.from() == before.get(node)) {
                        List<Integer> after = new ArrayList<>(before);
                        after.set(node, one.to());

                        boolean byPartner = before.size() == 2 && before.get(1 - node) == one.cause();
                        int place = 2 * (node * rates.channels.size() + c) + (byPartner ? 1 : 0);
                        moves.add(new Move(state, members.indexOf(after), place));
                    }
                }
            }
        }
        from = moves.stream().mapToInt(Move::from).toArray();
        to = moves.stream().mapToInt(Move::to).toArray();
        rate = moves.stream().mapToInt(Move::rate).toArray();
        keepsTotal = moves.stream().noneMatch(move -> move.to() == DROPPED);
    }

    static ChainShape ofNode(ChannelRates rates) {
        return new ChainShape(
                rates, IntStream.range(0, rates.states).mapToObj(List::of).toList());
    }

    /** A pair is kept if one of its nodes is in a state that counts its neighbours, or can still get to one. */
    static ChainShape ofPair(ChannelRates rates) {
        int relevant = rates.viewers();
        for (int pass = 0; pass < rates.states; pass++) {
            for (Channel one : rates.channels) {
                relevant |= StateGraph.has(relevant, one.to()) ? 1 << one.from() : 0;
            }
        }
        List<List<Integer>> pairs = new ArrayList<>();
        for (int a = 0; a < rates.states; a++) {
            for (int b = 0; b < rates.states; b++) {
                if (StateGraph.has(relevant, a) || StateGraph.has(relevant, b)) {
                    pairs.add(List.of(a, b));
                }
            }
        }
        return new ChainShape(rates, pairs);
    }

    /** The places of the pairs in which the node on one side is in a state, in the order of the other node's states. */
    int[] placesWith(int node, int state) {
        return IntStream.range(0, size)
                .filter(place -> members.get(place).get(node) == state)
                .toArray();
    }
}
