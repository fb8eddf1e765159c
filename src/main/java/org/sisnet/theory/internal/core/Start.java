package org.sisnet.theory.internal.core;

import java.util.Arrays;
import java.util.OptionalInt;
import org.sisnet.InputException;

/**
 * The states of the nodes at t = 0. Some nodes may be placed in a state by name. Each of the others is drawn on its own.
 * Nobody changes the arrays.
 *
 * @param fractions for each state of the model, the probability that a drawn node is in it
 * @param placed the state of each node, or {@link #DRAWN}; empty if no node is placed
 * @param invader for a threshold, the state of the vanishing seed, if the user has named one
 */
public record Start(double[] fractions, int[] placed, OptionalInt invader) {
    /** Marks a node that is not placed by name. */
    public static final int DRAWN = -1;

    /** A start in which every node is drawn. */
    public static Start random(double... fractions) {
        return new Start(fractions.clone(), new int[0], OptionalInt.empty());
    }

    /** This start, with some of a graph's nodes placed in one state. */
    public Start placing(int[] chosen, int state, int nodes) {
        int[] states = Arrays.copyOf(placed, nodes);
        Arrays.fill(states, placed.length, nodes, DRAWN);
        for (int node : chosen) {
            if (node < 0 || node >= nodes) {
                throw new InputException("node " + node + " is not in 0.." + (nodes - 1));
            }
            states[node] = state;
        }
        return new Start(fractions, states, invader);
    }

    /** This start, with a vanishing seed of one state added. */
    public Start invadedBy(int state) {
        return new Start(fractions, placed, OptionalInt.of(state));
    }

    /** Whether every node is drawn. */
    public boolean isRandom() {
        return placed.length == 0;
    }

    /** The probability that a node starts in a state. */
    public double chance(int node, int state) {
        if (isRandom() || placed[node] == DRAWN) {
            return fractions[state];
        }
        return placed[node] == state ? 1 : 0;
    }
}
