package org.sisnet.simulation;

import java.util.Arrays;
import java.util.List;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.RunWatcher;
import org.sisnet.simulation.internal.engine.EpidemicRun;
import org.sisnet.simulation.internal.sampling.DegreeCensus;
import org.sisnet.simulation.internal.statistics.Average;

/**
 * One simulated SIS epidemic, which can be measured at later and later times. Its state at a given time depends only on
 * the seed, and not on the other times at which it is measured. To get means with errors, add the measurements of
 * independent realisations to a {@link Pool}.
 */
public final class Realisation {
    /** Progress is reported once per unit of time, or more often if a unit of time holds more events than this. */
    private static final double EVENTS_PER_STEP = 1e6;

    private final RunWatcher watcher = RunWatcher.current();
    private final double swapRate;
    private final Graph graph;
    private final EpidemicRun epidemic;
    private double time;
    private double events;

    /** An epidemic at t = 0. The seed fixes who is infected then, and every later event. */
    public Realisation(Model model, Seeding seeding, long seed) {
        graph = model.graph();
        int[] infected = seeding.draw(graph.nodes(), Seeds.generator(Seeds.derive(seed, 0)));
        epidemic = model.start(Seeds.derive(seed, 1), infected);
        swapRate = model.process().swapRate();
        watcher.begin();
    }

    /**
     * An estimate of the most memory, in bytes, that a realisation needs on a graph of this size, beyond the graph
     * itself.
     */
    public static long bytes(long nodes, long edges) {
        return 12 * nodes + 36 * edges;
    }

    /**
     * Advances the epidemic to a time, which must not be earlier than its present time, and measures the prevalence.
     */
    public Measurement at(double time) {
        return at(time, new int[0], false);
    }

    /**
     * Advances the epidemic to a time, and measures the prevalence and the nodes of the given degrees. If
     * {@code states} is set, it also splits those nodes by their number of infected neighbours, as
     * {@link MeasuredClass} describes.
     */
    public Measurement at(double time, int[] degrees, boolean states) {
        if (!(time >= this.time) || Double.isInfinite(time)) {
            throw new InputException("a realisation is at t = " + this.time + ", and cannot go to " + time);
        }
        advanceTo(time);
        Estimate rho = Estimate.ratio(epidemic.infected(), graph.nodes());
        Estimate edgePrevalence = Estimate.ratio((double) epidemic.infectedStubs(), 2.0 * graph.edges());
        if (degrees.length == 0) {
            return new Measurement(rho, edgePrevalence, List.of());
        }
        DegreeCensus census = new DegreeCensus(graph, degrees, states);
        double[] totals = census.count(epidemic.observe(epidemic.save()));
        return new Measurement(
                rho,
                edgePrevalence,
                MeasuredClass.from(census.classes((above, below) -> Average.ratio(totals[above], totals[below]))));
    }

    /** The nodes that are infected at the time of the last measurement, in ascending order. */
    public int[] infectedNodes() {
        return Arrays.stream(epidemic.save().infected()).sorted().toArray();
    }

    /**
     * Advances in short steps so that the watcher can follow the run. Stopping changes no event. The number of events
     * is estimated as the swaps plus twice the recoveries, since each recovery goes with one infection.
     */
    private void advanceTo(double until) {
        while (time < until && epidemic.infected() > 0) {
            double rate = 2.0 * epidemic.infected() + swapRate;
            double step = rate > EVENTS_PER_STEP ? EVENTS_PER_STEP / rate : 1;
            double next = Math.min(until, Math.max(Math.nextUp(time), Math.min(time + step, Math.floor(time) + 1)));
            epidemic.advanceTo(next);
            events += rate * (next - time);
            time = next;
            watcher.see(time, epidemic.infected(), events);
        }
        time = until;
    }
}
