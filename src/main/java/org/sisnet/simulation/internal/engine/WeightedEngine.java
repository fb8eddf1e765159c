package org.sisnet.simulation.internal.engine;

import java.util.Arrays;

/**
 * The engine for a weighted graph, which is never rewired. It serves all three algorithms, and {@link WeightedEvents}
 * draws its events.
 */
final class WeightedEngine extends EventEngine {
    private final WeightedEvents events;

    // A list of the infected nodes, and each one's position in that list.
    private final int[] nodes;
    private final int[] position;

    WeightedEngine(SisProcess process, EngineKind kind, long seed, double time) {
        super(process, seed, time);
        events = new WeightedEvents(graph, process.lambda(), kind);
        nodes = new int[graph.nodes()];
        position = new int[graph.nodes()];
    }

    @Override
    double rate() {
        return events.rate();
    }

    @Override
    void fire(double draw) {
        int node = events.draw(draw, random);
        if (node >= 0) {
            flip(node);
        }
    }

    private void flip(int node) {
        events.flip(node);
        if (isInfected(node)) {
            mark(node, -1);
            int last = nodes[infected()];
            nodes[position[node]] = last;
            position[last] = position[node];
        } else {
            position[node] = infected();
            nodes[infected()] = node;
            mark(node, 1);
        }
    }

    @Override
    void rewire() {
        throw new IllegalStateException("a weighted graph has no swaps");
    }

    @Override
    public void load(SavedEpidemic state) {
        while (infected() > 0) {
            flip(nodes[infected() - 1]);
        }
        for (int node : state.infected()) {
            flip(node);
        }
        redraw();
    }

    @Override
    public SavedEpidemic save() {
        return new SavedEpidemic(Arrays.copyOf(nodes, infected()), null);
    }
}
