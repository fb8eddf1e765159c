package org.sisnet.simulation.internal.engine;

import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jspecify.annotations.Nullable;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;

/**
 * The state of an SIS epidemic at one moment: which nodes are infected, and which are joined. Its arrays must never be
 * changed.
 *
 * @param infected the infected nodes
 * @param ends the wiring, in which edge e joins {@code ends[2e]} and {@code ends[2e + 1]}; null if the wiring is that
 *     of the graph itself
 */
public record SavedEpidemic(int[] infected, int @Nullable [] ends) {
    /**
     * The state with every node infected. If the process rewires, the stubs are paired uniformly at random, because
     * that is the distribution which many swaps lead to.
     */
    public static SavedEpidemic allInfected(SisProcess process, long seed) {
        int[] nodes = IntStream.range(0, process.graph().nodes()).toArray();
        return new SavedEpidemic(
                nodes,
                process.rewired()
                        ? ArraySampler.shuffle(Seeds.generator(seed), StubMatching.endsOf(process.graph()))
                        : null);
    }

    /** The edge ends of this state's wiring, or those of the graph if the state has no wiring of its own. */
    public int[] endsIn(Graph graph) {
        return ends != null ? ends : StubMatching.endsOf(graph);
    }
}
