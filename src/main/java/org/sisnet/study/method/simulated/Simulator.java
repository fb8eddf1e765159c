package org.sisnet.study.method.simulated;

import org.sisnet.network.Graphs;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Method;
import org.sisnet.study.method.Papers;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Question;
import org.sisnet.table.Look;

/** The declaration of the stochastic simulator. */
public final class Simulator {
    /** The most nodes and edges of a simulated graph, in words. */
    public static final String SIZE_LIMIT =
            "graphs of up to " + Graphs.MAX_NODES + " nodes and " + Graphs.MAX_EDGES + " edges";

    /** What every simulation of outbreaks from one node takes. */
    public static final Abilities OF_OUTBREAKS = Abilities.SIS
            .solving(Abilities.Models.ANY)
            .onGraph()
            .taking(Abilities.NetworkFeature.WEIGHTED, Abilities.NetworkFeature.REWIRED)
            .reading(Option.SEED, Option.RUNS, Option.START);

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
