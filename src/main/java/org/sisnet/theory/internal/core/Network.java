package org.sisnet.theory.internal.core;

import java.util.function.Supplier;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.network.Graph;

/**
 * The network of a setting. It builds its degrees and its graph only when they are asked for, so that a theory can
 * refuse a network by its size before any work is done. Threads may share it.
 */
public interface Network {
    /** The degree distribution. */
    DegreeDistribution degrees();

    /** The graph. Where each run of a simulation draws its own, this is the first run's. */
    Graph graph();

    /** The largest degree. */
    int kmax();

    /** The size of the graph. */
    Size size();

    /** Whether the network is given by its degrees alone, so that it has no degree correlations. */
    boolean isByDegrees();

    /**
     * A costly value that depends on the network alone, such as a theory's thresholds. It is made once for all the
     * settings that have this network.
     *
     * @param name tells this value from the network's others, by {@code equals}
     */
    <T> T shared(Object name, Class<T> type, Supplier<? extends T> maker);

    /**
     * The size of a graph, which is known before the graph is built.
     *
     * @param edges about how many edges it has
     * @param drawn whether it is drawn at random, and so has still to be built
     * @param bytes the memory that building it takes; 0 if it is held already
     */
    record Size(int nodes, long edges, boolean drawn, long bytes) {}
}
