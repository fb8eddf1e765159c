package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;

/**
 * The sizes of the probabilities along a path, by kind. A <em>kind</em> is one state of all the nodes, or one pair of
 * states of all the edges. Errors are measured within a kind, so the infected keep their relative accuracy however few
 * they become.
 */
final class ProbabilityKinds {
    /** A kind whose probabilities are all below this is running out of digits, and is reported as 0. */
    static final double UNDERFLOW = 1e-280;

    private final int states;
    private final int pairs;
    private final int nodeEntries;
    private final double[] peaks;

    /** A kind that has not yet reached this is <em>young</em>. It starts as a power of t, which no step resolves. */
    private final double mature;

    ProbabilityKinds(CoupledChains chains, double[] initial) {
        states = chains.nodeShape.size;
        pairs = chains.pairShape.size;
        nodeEntries = states * chains.part.size();
        peaks = new double[states + pairs];
        mature = ChainFlow.FLOOR
                * Arrays.stream(initial, 0, nodeEntries)
                        .filter(chance -> chance > 0)
                        .min()
                        .orElse(1);
    }

    /** The kind of an entry of a state vector. The model's states come first. */
    int of(int at) {
        return at < nodeEntries ? at % states : states + (at - nodeEntries) % pairs;
    }

    /** The largest probability of each kind. */
    double[] largest(double[] state) {
        double[] largest = new double[peaks.length];
        for (int at = 0; at < state.length; ) {
            int first = at < nodeEntries ? 0 : states;
            for (int kind = first; kind < (first == 0 ? states : peaks.length); kind++, at++) {
                double size = Math.abs(state[at]);
                largest[kind] = size > largest[kind] ? size : largest[kind];
            }
        }
        return largest;
    }

    void forgetPeaks() {
        Arrays.fill(peaks, 0);
    }

    void notePeaks(double[] largest) {
        Arrays.setAll(peaks, kind -> Math.max(peaks[kind], largest[kind]));
    }

    /** The largest probability that a kind has had so far. */
    double peak(int kind) {
        return peaks[kind];
    }

    /** For each kind, the size below which a probability is held to an absolute error. */
    double[] floors(double[] state) {
        double[] floors = largest(state);
        Arrays.setAll(
                floors, kind -> peaks[kind] < mature ? mature : ChainFlow.FLOOR * Math.max(floors[kind], UNDERFLOW));
        return floors;
    }

    /** Writes the size that the error of each probability is measured against, times a factor. */
    void magnitudes(double[] state, double factor, double[] magnitudes) {
        double[] floors = floors(state);
        for (int at = 0; at < state.length; ) {
            int first = at < nodeEntries ? 0 : states;
            for (int kind = first; kind < (first == 0 ? states : peaks.length); kind++, at++) {
                magnitudes[at] = factor * (Math.abs(state[at]) + floors[kind]);
            }
        }
    }
}
