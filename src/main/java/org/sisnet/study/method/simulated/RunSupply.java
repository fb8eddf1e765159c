package org.sisnet.study.method.simulated;

import org.jspecify.annotations.Nullable;
import org.sisnet.model.ContagionModel;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.contagion.ContagionEngine;
import org.sisnet.simulation.internal.contagion.StartSampler;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Point;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Start;

/**
 * Begins the runs of one block on the general simulator, one after another. Runs on the same graph share one engine, so
 * that a run costs what it infects and not the size of the graph.
 */
final class RunSupply {
    /** A run at t = 0. It lasts until the next one is begun. */
    record Begun(ContagionEngine engine, Graph graph) {}

    private final Point point;
    private final GraphSource source;
    private final ContagionModel model;
    private final Start start;
    private final double omega;
    private @Nullable Begun last;
    private StartSampler starts;

    RunSupply(Point point, GraphSource source) {
        this.point = point;
        this.source = source;
        Setting setting = point.setting();
        model = setting.model();
        start = setting.start();
        omega = setting.omega();
        starts = new StartSampler(source.nodes(), start.placed(), start.fractions());
    }

    /** Begins the run that has a given number. The nodes that are not placed by name are drawn afresh. */
    Begun begin(int run) {
        long seed = Runs.seed(point, run);
        if (last != null && !source.drawn()) {
            last.engine().restart(starts.draw(seed), seed);
            return last;
        }
        // Dropping the old run first lets the new one use its memory.
        last = null;
        Graph graph = source.graph(run);
        if (graph.nodes() != starts.nodes()) {
            // The largest components of drawn graphs differ in size.
            starts = new StartSampler(graph.nodes(), start.placed(), start.fractions());
        }
        int[] states = starts.draw(seed).toStates(graph.nodes());
        last = new Begun(new ContagionEngine(model, graph, omega, states, seed), graph);
        return last;
    }
}
