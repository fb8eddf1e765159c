package org.sisnet.simulation.internal.engine;

import org.sisnet.network.Graph;

/**
 * Estimates how many nanoseconds each engine needs for a unit of simulated time. The engine is chosen by these formulas
 * and never by a clock, so that a seed gives the same result on every machine. For the same reason, changing a constant
 * here changes the results of seeded runs.
 */
public final class EngineCosts {
    // The nanoseconds for one event of the uniform and of the phantom engine, for one stub that the active-edge engine
    // visits, and for one swap in a StubMatching.
    private static final double UNIFORM_EVENT = 4;
    private static final double PHANTOM_EVENT = 40;
    private static final double LISTED_STUB = 16;
    private static final double LINKED_SWAP = 25;

    /**
     * The cost of pausing and measuring the uniform engine, per unit of time. On a tiny graph this is most of its cost.
     */
    private static final double UNIFORM_STOPS = 200;

    // The active-edge engine updates its list at an infection and at a recovery, and for both edges of a swap.
    private static final int CHANGES_PER_INFECTION = 2;
    private static final double LISTED_SWAP_FACTOR = 3;

    /** Setting up a new engine costs about this many times as much as loading a wiring into an existing one. */
    private static final double RELOADS_PER_SWITCH = 10;

    private static final double SETUP = 5000;
    private static final double SETUP_PER_NODE_OR_STUB = 10;
    private static final double EDGES_THAT_FIT_IN_CACHE = 5e5;
    private static final double LARGEST_CACHE_PENALTY = 4;

    private static final double WEIGHTED_EVENT = 60;

    private final SisProcess process;

    /**
     * On a weighted graph, the mean rate of attempts along a stub. A heavy edge makes no failed attempts, so its rate
     * is capped at {@link WeightedEvents#HEAVY_RATE}.
     */
    private final double weightedAttempts;

    /** The factor by which memory reads slow down when the graph does not fit in the processor's caches. */
    private final double cachePenalty;

    public EngineCosts(SisProcess process) {
        this.process = process;
        Graph graph = process.graph();
        double attempts = 0;
        for (int arc = 0; graph.isWeighted() && arc < 2 * graph.edges(); arc++) {
            attempts += Math.min(process.lambda() * graph.weight(arc), WeightedEvents.HEAVY_RATE);
        }
        this.weightedAttempts = attempts / Math.max(1, 2.0 * graph.edges());
        this.cachePenalty = Math.max(
                1, Math.min(LARGEST_CACHE_PENALTY, Math.sqrt(process.graph().edges() / EDGES_THAT_FIT_IN_CACHE)));
    }

    double of(EngineKind kind, int infected, long infectedStubs) {
        if (process.graph().isWeighted()) {
            return cachePenalty * WEIGHTED_EVENT * weightedEvents(kind, infected, infectedStubs);
        }
        double swaps = LINKED_SWAP * process.swapRate();
        return cachePenalty
                * switch (kind) {
                    case UNIFORM -> UNIFORM_STOPS + UNIFORM_EVENT * UniformEngine.rate(process);
                    case PHANTOM -> PHANTOM_EVENT * (infected + process.lambda() * infectedStubs) + swaps;
                    case ACTIVE_EDGES ->
                        CHANGES_PER_INFECTION * (PHANTOM_EVENT * infected + LISTED_STUB * infectedStubs)
                                + LISTED_SWAP_FACTOR * swaps;
                };
    }

    private double weightedEvents(EngineKind kind, int infected, long infectedStubs) {
        return switch (kind) {
            case UNIFORM ->
                process.graph().nodes() + weightedAttempts * 2 * process.graph().edges();
            case PHANTOM -> infected + weightedAttempts * (double) infectedStubs;
            case ACTIVE_EDGES -> infected + WeightedEvents.HEAVY_RATE * (double) infectedStubs;
        };
    }

    EngineKind cheapest(int infected, long infectedStubs) {
        if (process.graph().isWeighted()) {
            // With weights, the phantom engine already keeps an active list of the heavy edges, for which a list is
            // faster.
            return EngineKind.PHANTOM;
        }
        double phantom = of(EngineKind.PHANTOM, infected, infectedStubs);
        double uniform = of(EngineKind.UNIFORM, infected, infectedStubs);
        if (!process.annealed() && of(EngineKind.ACTIVE_EDGES, infected, infectedStubs) < Math.min(phantom, uniform)) {
            return EngineKind.ACTIVE_EDGES;
        }
        return uniform < phantom ? EngineKind.UNIFORM : EngineKind.PHANTOM;
    }

    /** The nanoseconds per unit of time that the cheapest engine needs in this state. */
    public double least(int infected, long infectedStubs) {
        return of(cheapest(infected, infectedStubs), infected, infectedStubs);
    }

    /** The nanoseconds needed to load a saved wiring into an engine. It is 0 without rewiring. */
    public double ofReloading() {
        return process.rewired() ? ofSwitching() / RELOADS_PER_SWITCH : 0;
    }

    /** The nanoseconds that it takes to set up another engine. */
    double ofSwitching() {
        return SETUP
                + SETUP_PER_NODE_OR_STUB
                        * cachePenalty
                        * (process.graph().nodes() + 2.0 * process.graph().edges());
    }
}
