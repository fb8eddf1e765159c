package org.sisnet.simulation;

import java.util.List;
import org.sisnet.simulation.internal.sampling.RecordAnalysis;

/**
 * The result of a quasi-stationary run, with the probability that each node is infected.
 *
 * @param run the result for the whole graph
 * @param nodes the probability for each node. A node that was never seen to change state has an error of 0, up to
 *     rounding. That does not make its value exact, and only shows that the run was too short to estimate the error
 */
public record NodeSampling(PoolableSampling run, List<Estimate> nodes) {
    /** Keeps its own copy of the list. */
    public NodeSampling {
        nodes = List.copyOf(nodes);
    }

    /** The result of a record. It reports any times that the user gave, though each copy may have run for only a share of them. */
    static NodeSampling of(RecordAnalysis analysis, Schedule given) {
        double duration = given.duration().orElse(analysis.recording().duration());
        Measurement measurement = new Measurement(
                Estimate.from(analysis.rho()),
                Estimate.from(analysis.edgePrevalence()),
                MeasuredClass.from(analysis.classes()));
        Sampling sampling = new Sampling(
                measurement,
                Estimate.from(analysis.chi()),
                given.burnIn().orElse(analysis.recording().start()),
                duration,
                Math.round(analysis.extinctionRate() * duration),
                analysis.hasSettled(),
                analysis.notes());
        return new NodeSampling(
                new PoolableSampling(sampling, Estimate.from(analysis.drift()), analysis.bias()),
                Estimate.from(analysis.nodes()));
    }
}
