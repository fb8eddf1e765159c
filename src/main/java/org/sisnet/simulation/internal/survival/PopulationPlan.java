package org.sisnet.simulation.internal.survival;

import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.engine.EngineCosts;
import org.sisnet.simulation.internal.engine.SisProcess;

/**
 * How many copies of an epidemic to run. More copies have less bias, but each can then run for less time within the
 * limit on the work. The plan takes as many as can all run for the <em>horizon</em>, an estimate of the simulated time
 * that sampling will need. It uses counted work and no clock, so a seed gives the same plan on every machine.
 *
 * @param groups the number of independent populations
 * @param firstCopies the number of copies in each population at the start, when all nodes are infected and a copy is
 *     costly
 * @param copies the final number of copies in each population. A population doubles up to this as its epidemics shrink
 *     and become cheap
 * @param infected an estimate of the number of infected nodes in one copy, once it has relaxed
 * @param fullSizeAt the time by which every population must have its final size
 */
public record PopulationPlan(int groups, int firstCopies, int copies, int infected, double fullSizeAt) {
    private static final int FEWEST_GROUPS = 2;
    private static final int MOST_GROUPS = 8;
    private static final int FEWEST_COPIES = 8;

    /**
     * A copy with many infected nodes rarely dies out, so fewer copies are needed. A population may have fewer than
     * {@link #FEWEST_COPIES}, down to two, if its copies have about this many infected nodes between them.
     */
    private static final int INFECTED_PER_POPULATION = 800;

    /**
     * The horizon is at least this many recovery times per infected node. Near a threshold, an epidemic of n nodes
     * takes about n/3 to relax, so this allows for 120 relaxation times.
     */
    private static final double HORIZON_PER_INFECTED = 40;

    private static final int MOST_COPIES = 2048;

    /** The factor by which populations grow if they prove too small, up to {@link #MOST_COPIES} copies each. */
    private static final int ENLARGEMENT = 4;

    // At first, a population aims at one copy for every NODES_PER_COPY nodes, within the two bounds below. A larger
    // graph gets more copies because it has more parts in which an epidemic can be trapped.
    private static final int NODES_PER_COPY = 8;
    private static final int SMALL_POPULATION = 32;
    private static final int LARGE_POPULATION = 256;

    /** The fraction of the work that may be spent on the first decay from the state with all nodes infected. */
    private static final double DECAY_SHARE = 1.0 / 8;

    /** The horizon is at least this many recovery times. */
    private static final double LEAST_HORIZON = 4096;

    /** The horizon is also at least this many times as long as the populations take to reach their final size. */
    private static final double GROWTH_TIMES_PER_HORIZON = 64;

    /**
     * A run that restarts from its own past can be trapped in one part of the graph. Rewiring frees it, but below this
     * rate too slowly to be relied on.
     */
    private static final double TRAPPING_OMEGA = 0.05;

    /** The horizon is long enough for each edge to be rewired this many times. */
    private static final double REWIRINGS_PER_HORIZON = 32;

    // The memory of a copy that has its own engine and wiring: a fixed part, and parts per node and per edge.
    private static final long BYTES_PER_COPY = 4000;
    private static final long BYTES_PER_NODE = 12;
    private static final long BYTES_PER_EDGE = 20;
    private static final long LEAST_MEMORY = 16_000_000;

    /**
     * The most memory, in bytes, that populations may use. They get as much as a {@link RestartHistory} would, and at
     * least {@link #LEAST_MEMORY}.
     */
    public static long bytes(long nodes, long edges, double omega) {
        return Math.max(LEAST_MEMORY, RestartHistory.bytes(nodes, edges, omega));
    }

    /**
     * Whether to use populations and not a {@link RestartHistory}. Without swaps they are always used. With swaps,
     * every copy must simulate those of the whole graph, however few nodes it has infected. Populations are then used
     * only if they fit in memory, and either they are cheap or a history could be trapped.
     */
    public static boolean arePreferred(SisProcess process, double maxWork) {
        if (!process.rewired()) {
            return true;
        }
        EngineCosts costs = new EngineCosts(process);
        boolean cheap = 2 * FEWEST_GROUPS * FEWEST_COPIES * LEAST_HORIZON * (costs.least(0, 0) + costs.ofReloading())
                <= maxWork;
        return copiesThatFit(process) >= FEWEST_GROUPS * FEWEST_COPIES && (cheap || canTrap(process));
    }

    /**
     * Whether rewiring is so slow that a run which restarts from its own past could stay in a short-lived part of the
     * graph.
     */
    public static boolean canTrap(SisProcess process) {
        return process.omega() < TRAPPING_OMEGA;
    }

    /**
     * Plans the largest populations that the work allows. The cost of a copy is judged from {@code pilot}, a single run
     * that has come near extinction.
     */
    public static PopulationPlan of(SisProcess process, SingleRun pilot, double fullSizeAt, double maxWork) {
        EngineCosts costs = new EngineCosts(process);
        double rate = costs.least(pilot.recentInfected(), pilot.recentStubs())
                + costs.ofReloading()
                + Populations.overhead(pilot.recentInfected());
        double horizon = Math.max(LEAST_HORIZON, GROWTH_TIMES_PER_HORIZON * fullSizeAt);
        horizon = Math.max(horizon, HORIZON_PER_INFECTED * pilot.recentInfected());
        if (process.rewired()) {
            horizon = Math.max(horizon, REWIRINGS_PER_HORIZON / process.omega());
        }
        int wanted = Math.max(
                SMALL_POPULATION, Math.min(LARGE_POPULATION, process.graph().nodes() / NODES_PER_COPY));
        double affordable = Math.min(maxWork / (horizon * rate), copiesThatFit(process));
        int fewest =
                Math.max(2, Math.min(FEWEST_COPIES, INFECTED_PER_POPULATION / Math.max(1, pilot.recentInfected())));
        int all = powerOfTwo(affordable, FEWEST_GROUPS * fewest, MOST_GROUPS * wanted);
        int groups = powerOfTwo(Math.sqrt(all / 2.0), FEWEST_GROUPS, MOST_GROUPS);
        int firstCopies = powerOfTwo(DECAY_SHARE * maxWork / (groups * pilot.earlyWork()), 1, all / groups);
        return new PopulationPlan(groups, firstCopies, all / groups, pilot.recentInfected(), fullSizeAt);
    }

    /** Whether {@link #enlarged} is within the limits on size and memory. */
    public boolean canGrow(SisProcess process) {
        return ENLARGEMENT * copies <= MOST_COPIES && ENLARGEMENT * groups * copies <= copiesThatFit(process);
    }

    /** The plan with four times as many copies in each population. */
    public PopulationPlan enlarged() {
        return new PopulationPlan(groups, ENLARGEMENT * firstCopies, ENLARGEMENT * copies, infected, fullSizeAt);
    }

    private static double copiesThatFit(SisProcess process) {
        Graph graph = process.graph();
        return process.rewired()
                ? bytes(graph.nodes(), graph.edges(), process.omega())
                        / (double) (BYTES_PER_COPY + BYTES_PER_NODE * graph.nodes() + BYTES_PER_EDGE * graph.edges())
                : Double.POSITIVE_INFINITY;
    }

    private static int powerOfTwo(double atMost, int least, int most) {
        return Integer.highestOneBit((int) Math.max(least, Math.min(most, atMost)));
    }
}
