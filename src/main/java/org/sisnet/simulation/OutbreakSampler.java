package org.sisnet.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.outbreak.OutbreakEngine;

/**
 * Exact, independent outbreaks of a model that ends, such as SIR, on a static graph. One node starts in the model's
 * infected state, and all others in its first state. The size of an outbreak is the number of nodes that it ever
 * infects, the source included. A run costs what it infects, whatever the size of the graph. One thread uses an instance.
 */
public final class OutbreakSampler {
    private final OutbreakEngine engine;
    private final UniformRandomProvider sources;
    private final int nodes;

    /**
     * A sampler whose outbreaks are all fixed by the seed.
     *
     * @throws InputException if the infection can go on for ever, as in SIS, or arises without a source
     */
    public OutbreakSampler(ContagionModel model, Graph graph, long seed) {
        engine = OutbreakEngine.of(OutbreakModel.amongFirstState(model), graph, 0, Seeds.derive(seed, 0));
        sources = Seeds.generator(Seeds.derive(seed, 1));
        nodes = graph.nodes();
    }

    /** The size of a new outbreak from a random node. */
    public int nextSize() {
        return engine.size(sources.nextInt(nodes));
    }

    /** The size of a new outbreak from a given node. */
    public int nextSize(int source) {
        if (source < 0 || source >= nodes) {
            throw new InputException("node " + source + " is not in 0.." + (nodes - 1));
        }
        return engine.size(source);
    }
}
