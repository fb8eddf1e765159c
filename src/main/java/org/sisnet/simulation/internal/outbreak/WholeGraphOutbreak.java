package org.sisnet.simulation.internal.outbreak;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.ConvergenceException;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.contagion.ContagionEngine;

/**
 * Follows an outbreak with the general simulator, which makes every event in the whole graph. That is needed where
 * things happen far from the outbreak that matter later, as when edges are rewired. Each run starts from the given wiring.
 */
final class WholeGraphOutbreak implements OutbreakEngine {
    /** The end of the outbreak is looked for after each batch of this many events. */
    private static final int BATCH = 64;

    /** A run is given up after this many events, which take several minutes. */
    private static final long MAX_EVENTS = 10_000_000_000L;

    private final OutbreakModel model;
    private final Graph graph;
    private final double omega;
    private final Background background;
    private final UniformRandomProvider random;
    private final InfectionCount count;

    WholeGraphOutbreak(
            OutbreakModel model, Graph graph, double omega, Background background, UniformRandomProvider random) {
        this.model = model;
        this.graph = graph;
        this.omega = omega;
        this.background = background;
        this.random = random;
        count = new InfectionCount(model, graph.nodes());
    }

    @Override
    public int size(int source) {
        int[] start = new int[graph.nodes()];
        Arrays.setAll(start, node -> node == source ? background.drawSource() : background.drawOther());
        ContagionEngine engine = new ContagionEngine(model.model(), graph, omega, start, random.nextLong());
        count.begin(source);
        engine.listen((node, from, to, time) -> count.see(node, from, to));
        // Once every node has been infected the size is final, although the infection may go on.
        while (!count.isOver() && count.size() < start.length && !engine.advance(Double.MAX_VALUE, BATCH)) {
            if (engine.events() > MAX_EVENTS) {
                throw new ConvergenceException(
                        "an outbreak had not ended after " + MAX_EVENTS + " events; lower the rate of rewiring");
            }
        }
        return count.size();
    }
}
