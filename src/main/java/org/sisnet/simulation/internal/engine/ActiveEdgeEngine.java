package org.sisnet.simulation.internal.engine;

import java.util.Arrays;

/**
 * The algorithm of Boguñá et al. (2013, Sec. I). It keeps a list of the <em>active</em> stubs, those that lead from an
 * infected node to a susceptible one, so every attempt to transmit succeeds. In return, each infection or recovery must
 * visit all the node's edges to update the list.
 */
final class ActiveEdgeEngine extends EventEngine {
    private final double lambda;
    private final StubMatching wiring;
    private final int[] nodes;
    private final int[] active;
    private final int[] position;
    private int actives;

    ActiveEdgeEngine(SisProcess process, long seed, double time) {
        super(process, seed, time);
        lambda = process.lambda();
        wiring = new StubMatching(graph, StubMatching.endsOf(graph));
        nodes = new int[graph.nodes()];
        active = new int[graph.edges()];
        position = new int[2 * graph.edges()];
    }

    @Override
    double rate() {
        return infected() + lambda * actives;
    }

    @Override
    void fire(double draw) {
        if (draw < infected()) {
            recover((int) draw);
        } else if (actives > 0) {
            infect(wiring.head(active[Math.min((int) ((draw - infected()) / lambda), actives - 1)]));
        }
    }

    private void infect(int node) {
        nodes[infected()] = node;
        mark(node, 1);
        for (int stub = graph.firstArc(node); stub < graph.firstArc(node + 1); stub++) {
            if (!isInfected(wiring.head(stub))) {
                add(stub);
            } else if (wiring.head(stub) != node) {
                remove(wiring.mate(stub));
            }
        }
    }

    private void recover(int index) {
        int node = nodes[index];
        mark(node, -1);
        nodes[index] = nodes[infected()];
        for (int stub = graph.firstArc(node); stub < graph.firstArc(node + 1); stub++) {
            if (isInfected(wiring.head(stub))) {
                add(wiring.mate(stub));
            } else if (wiring.head(stub) != node) {
                remove(stub);
            }
        }
    }

    @Override
    void rewire() {
        int a = wiring.randomStub(random);
        int b = wiring.randomStubBeside(a, random);
        list(a, false);
        list(b, false);
        wiring.swap(a, b);
        list(a, true);
        list(b, true);
    }

    /**
     * Adds a stub's edge to the active list, or removes it. It does nothing unless the edge joins an infected node and
     * a susceptible one.
     */
    private void list(int stub, boolean adding) {
        int mate = wiring.mate(stub);
        boolean ownerInfected = isInfected(wiring.head(mate));
        if (ownerInfected != isInfected(wiring.head(stub))) {
            if (adding) {
                add(ownerInfected ? stub : mate);
            } else {
                remove(ownerInfected ? stub : mate);
            }
        }
    }

    private void add(int stub) {
        position[stub] = actives;
        active[actives++] = stub;
    }

    private void remove(int stub) {
        int last = active[--actives];
        active[position[stub]] = last;
        position[last] = position[stub];
    }

    @Override
    public void load(SavedEpidemic state) {
        while (infected() > 0) {
            recover(0);
        }
        if (state.ends() != null) {
            wiring.load(state.ends());
        }
        for (int node : state.infected()) {
            infect(node);
        }
        redraw();
    }

    @Override
    public SavedEpidemic save() {
        return new SavedEpidemic(Arrays.copyOf(nodes, infected()), swapRate > 0 ? wiring.ends() : null);
    }
}
