package org.sisnet.study.method.simulated;

import org.sisnet.network.Graphs;
import org.sisnet.study.method.Method;
import org.sisnet.study.method.Papers;
import org.sisnet.study.request.Question;
import org.sisnet.table.Look;

/** The declaration of the stochastic simulator. */
public final class Simulator {
    /** The most nodes and edges of a simulated graph, in words. */
    public static final String SIZE_LIMIT =
            "graphs of up to " + Graphs.MAX_NODES + " nodes and " + Graphs.MAX_EDGES + " edges";

    public static final Method METHOD = Method.named("sim", "sim", Look.points(Look.BLACK, Look.CIRCLE))
            .seeing("the graph; every event")
            .limitedTo(SIZE_LIMIT)
            .citing(Papers.ST_ONGE + ", Appendix B")
            .answering(Question.THRESHOLD, new SimulatedThreshold())
            .answering(Question.THRESHOLD, new SimulatedSizePeak())
            .answering(Question.STATIONARY, new SimulatedState())
            .answering(Question.EVOLVE, new SimulatedTrajectory())
            .answering(Question.STATIONARY, new SimulatedModel(false))
            .answering(Question.EVOLVE, new SimulatedModel(true));

    private Simulator() {}
}
