package org.sisnet.theory.degree.internal.stationary;

import org.sisnet.theory.internal.LinkedClasses;

/**
 * The response of the nodes to their neighbours: the stationary state that each degree reaches if its neighbours change
 * state at fixed rates. In a stationary state, RNA and the master equations differ only in this response.
 */
interface StationaryResponse {
    /** The counts of edges in that state, summed over the classes. */
    EdgeCounts respond(LinkedClasses classes, NeighbourRates rates);

    /** Gives the counts of one class at a time, for degrees up to kmax. */
    ClassCounter counter(int kmax, NeighbourRates rates);

    /** Gives the counts of single classes at fixed rates. It keeps work space, so only one thread may use it. */
    interface ClassCounter {
        /**
         * Writes the counts of one degree at weight 1, and their derivatives, into an array of zeros. It returns the
         * {@code logFactor} that {@link EdgeCounts.Accumulator#add} takes with them.
         */
        double count(int k, double[] terms);

        /** The counts of the whole network, from the sums of such terms. */
        EdgeCounts total(EdgeCounts.Accumulator sums);
    }

    /** The arrays s_kl and i_kl of one degree, for a theory that has them. */
    default double[][] states(int k, NeighbourRates rates) {
        throw new UnsupportedOperationException("only the master equations count infected neighbours");
    }
}
