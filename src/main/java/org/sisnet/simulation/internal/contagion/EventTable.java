package org.sisnet.simulation.internal.contagion;

import java.util.Arrays;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * What each event of the {@link UniformAlgorithm} does. An event happens at a node or on an edge, and has a random
 * <em>mark</em> between 0 and a bound on the rates there. In every state of the node, or pair of states of the edge,
 * each possible transition owns an interval of marks as long as its rate. The ends of all those intervals cut the marks
 * into <em>channels</em>. Marks of one channel do the same, so the channel can be drawn before the states are known.
 */
final class EventTable {
    /** The number of bits that hold a state. */
    static final int STATE_BITS = 4;

    static final int STATE_MASK = (1 << STATE_BITS) - 1;

    /** In an effect, this bit is set if the second node of the pair is meant, and clear for the first. */
    static final int SECOND_BIT = 2 * STATE_BITS;

    /** In an effect, this bit is set if the state changes. */
    static final int CHANGE_BIT = SECOND_BIT + 1;

    private final TransitionTable table;

    /** The marks at which the channels of a node's events end, in ascending order. */
    final double[] nodeMarks;

    /** The same for an edge. These channels are numbered after those of a node. */
    final double[] edgeMarks;

    EventTable(TransitionTable table) {
        this.table = table;
        TreeSet<Double> ofNode = new TreeSet<>();
        TreeSet<Double> ofEdge = new TreeSet<>();
        for (int first = 0; first < table.states(); first++) {
            Arrays.stream(table.spontaneous(first).cumulative).forEach(ofNode::add);
            for (int second = 0; second < table.states(); second++) {
                TransitionTable.Outcomes ofFirst = table.induced(second, first);
                Arrays.stream(ofFirst.cumulative).forEach(ofEdge::add);
                Arrays.stream(table.induced(first, second).cumulative)
                        .forEach(mark -> ofEdge.add(ofFirst.total + mark));
            }
        }
        nodeMarks = ofNode.stream().mapToDouble(mark -> mark).toArray();
        edgeMarks = ofEdge.stream().mapToDouble(mark -> mark).toArray();
    }

    /** The rate of events at one node. */
    double nodeRate() {
        return nodeMarks.length == 0 ? 0 : nodeMarks[nodeMarks.length - 1];
    }

    /** The rate of events on one edge. Both directions share it, which halves the events of SIS. */
    double edgeRate() {
        return edgeMarks.length == 0 ? 0 : edgeMarks[edgeMarks.length - 1];
    }

    int channels() {
        return nodeMarks.length + edgeMarks.length;
    }

    /**
     * The effect of every event, at the index whose bits are the channel, the first node's state and the second node's
     * state. The bits of an effect are, from high to low, {@link #CHANGE_BIT}, {@link #SECOND_BIT}, the old state and
     * the new state. An event that does nothing puts the first node in the state that it has.
     */
    short[] effects() {
        short[] effects = new short[channels() << (2 * STATE_BITS)];
        IntStream.range(0, channels()).forEach(channel -> {
            for (int first = 0; first < table.states(); first++) {
                for (int second = 0; second < table.states(); second++) {
                    effects[(channel << STATE_BITS | first) << STATE_BITS | second] = effect(channel, first, second);
                }
            }
        });
        return effects;
    }

    private short effect(int channel, int first, int second) {
        if (channel < nodeMarks.length) {
            return packed(0, first, table.spontaneous(first).at(channel == 0 ? 0 : nodeMarks[channel - 1]));
        }
        double mark = channel == nodeMarks.length ? 0 : edgeMarks[channel - nodeMarks.length - 1];
        TransitionTable.Outcomes ofFirst = table.induced(second, first);
        if (mark < ofFirst.total) {
            return packed(0, first, ofFirst.at(mark));
        }
        // The sums are formed just as in the constructor, so that rounding cannot put a channel in the wrong interval.
        TransitionTable.Outcomes ofSecond = table.induced(first, second);
        for (int i = 0; i < ofSecond.destinations.length; i++) {
            if (mark < ofFirst.total + ofSecond.cumulative[i]) {
                return packed(1, second, ofSecond.destinations[i]);
            }
        }
        return packed(0, first, -1);
    }

    private static short packed(int isSecond, int from, int to) {
        int change = to < 0 ? from : 1 << CHANGE_BIT | to;
        return (short) (isSecond << SECOND_BIT | from << STATE_BITS | change);
    }
}
