package org.sisnet.simulation.internal.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;

/** Gillespie's direct method: one event at a time, after an exponential wait at the present total rate. */
abstract class EventEngine implements Engine {
    final Graph graph;
    final UniformRandomProvider random;
    final double swapRate;
    private final ZigguratSampler.Exponential waits;
    private final long[] infectedSet;
    private int infected;
    private long infectedStubs;
    private double time;

    /**
     * The time of the next event, or NaN if it is not yet drawn. It is kept when the run pauses, so that pausing
     * changes no event.
     */
    private double next = Double.NaN;

    EventEngine(SisProcess process, long seed, double time) {
        this.graph = process.graph();
        this.random = Seeds.generator(seed);
        this.swapRate = process.swapRate();
        this.waits = ZigguratSampler.Exponential.of(random);
        this.infectedSet = NodeSet.empty(graph.nodes());
        this.time = time;
    }

    /** The total rate of recoveries and of attempts to infect. */
    abstract double rate();

    /** Carries out the event that is selected by {@code draw}, a uniform random number between 0 and {@link #rate}. */
    abstract void fire(double draw);

    abstract void rewire();

    @Override
    public final boolean advance(double until) {
        while (infected > 0) {
            double rate = rate() + swapRate;
            if (Double.isNaN(next)) {
                next = time + waits.sample() / rate;
            }
            if (next > until) {
                time = until;
                return true;
            }
            time = next;
            next = Double.NaN;
            double draw = random.nextDouble() * rate - swapRate;
            if (draw < 0) {
                rewire();
            } else {
                fire(draw);
            }
        }
        return false;
    }

    @Override
    public final void skipTo(double later) {
        time = later;
        redraw();
    }

    /**
     * Forgets the time of the next event. This is needed when the state is replaced, since that time was drawn at the
     * old state's rate.
     */
    final void redraw() {
        next = Double.NaN;
    }

    final boolean isInfected(int node) {
        return NodeSet.has(infectedSet, node);
    }

    /** Records an infection (+1) or a recovery (−1). */
    final void mark(int node, int change) {
        NodeSet.flip(infectedSet, node);
        infected += change;
        infectedStubs += (long) change * graph.degree(node);
    }

    @Override
    public final int infected() {
        return infected;
    }

    @Override
    public final long infectedStubs() {
        return infectedStubs;
    }
}
