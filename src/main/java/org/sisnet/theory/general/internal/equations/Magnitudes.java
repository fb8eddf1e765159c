package org.sisnet.theory.general.internal.equations;

import java.util.Arrays;

/**
 * The sizes against which the errors of the unknowns are measured. Every state keeps its relative accuracy however few
 * nodes it has, since it may grow again. Within a state, rare stars and nearly empty classes are held to the accuracy of
 * the state as a whole.
 */
final class Magnitudes {
    /** A rare star is measured against this share of the stars like it. */
    private static final double RARE_STAR = 0.01;

    /**
     * A class is measured against at least this share of its state's fraction in the whole network: the first if only totals
     * are wanted, and the second if each class is.
     */
    static final double FOR_TOTALS = 0.1;

    static final double FOR_CLASSES = 1e-5;

    /**
     * A state that starts empty grows like a high power of the time, and cannot be followed from 0 to a relative
     * accuracy. So no state is measured against less than this share of a reference, such as the start's smallest state.
     */
    private static final double EMPTY_STATE = 1e-13;

    private static final double LEAST = 1e-280;

    private Magnitudes() {}

    /**
     * @param reference the fraction that sets the floor for empty states
     * @param emptyClass {@link #FOR_TOTALS} or {@link #FOR_CLASSES}
     */
    static void write(
            ModelEquations equations, double[] state, double reference, double emptyClass, double[] magnitudes) {
        int n = equations.n;
        double[] sizes = equations.fractions(state);
        double floor = Math.max(LEAST, EMPTY_STATE * reference);
        Arrays.setAll(sizes, a -> Math.max(Math.abs(sizes[a]), floor));
        double[] beside = new double[n];
        for (ClassBlock block : equations.blocks) {
            int[] occupied = block.stars.occupied;
            for (int a = 0; a < n; a++) {
                // For each c, first the nodes in the state a that have a neighbour in c, and then what counts as many.
                Arrays.fill(beside, 0);
                double own = 0;
                for (int star = 0, at = block.offset + a; star < occupied.length; star++, at += n) {
                    double size = Math.abs(state[at]);
                    own += size;
                    for (int set = occupied[star]; set != 0; set &= set - 1) {
                        beside[Integer.numberOfTrailingZeros(set)] += size;
                    }
                }
                own = Math.max(own, emptyClass * sizes[a]);
                for (int c = 0; c < n; c++) {
                    beside[c] = Math.max(beside[c], Math.min(own, sizes[c]));
                }
                for (int star = 0, at = block.offset + a; star < occupied.length; star++, at += n) {
                    double like = own;
                    for (int set = occupied[star]; set != 0; set &= set - 1) {
                        double other = beside[Integer.numberOfTrailingZeros(set)];
                        like = other < like ? other : like;
                    }
                    double size = Math.abs(state[at]);
                    magnitudes[at] = size > RARE_STAR * like ? size : RARE_STAR * like;
                }
            }
        }
    }

    /** The smallest size that is not 0 among a set of states; 1 if there is none. */
    static double smallest(double[] sizes, int set) {
        double smallest = 1;
        for (int a = 0; a < sizes.length; a++) {
            if (StateGraph.has(set, a) && sizes[a] != 0) {
                smallest = Math.min(smallest, Math.abs(sizes[a]));
            }
        }
        return smallest;
    }
}
