package org.sisnet.simulation.internal.survival;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.engine.EpidemicRun;
import org.sisnet.simulation.internal.engine.SavedEpidemic;
import org.sisnet.simulation.internal.engine.SisProcess;

/**
 * Keeps past states of a run, and restarts the run from a random one whenever it dies out (de Oliveira and Dickman
 * 2005; St-Onge et al. 2018, Appendix B). The latter paper keeps 100 states and refreshes them at rate 0.01, which
 * would carry the start of the run into the averages.
 *
 * <p>Here the states are evenly spaced over a <em>window</em> of the recent past. A window that spans w lifetimes of
 * the epidemic biases the averages by an amount of order 1/w, but it also correlates them over its whole length. As a
 * compromise, the window is √j lifetimes long after j extinctions, and at most an eighth of the run. The bias then
 * falls as fast as the standard error, while the window becomes an ever smaller part of the run.
 */
public final class RestartHistory {
    /** The most bytes that the saved states may take. One state is kept even if it is larger. */
    private static final long MEMORY_BUDGET = 400_000_000;

    private static final int USUAL_STATES = 100;
    private static final int MOST_STATES = 4096;

    /** A history holds more than the usual number of states only if they all fit in this many bytes. */
    private static final long SMALL_MEMORY = 16_000_000;

    private static final long BYTES_PER_STATE = 100;

    /** The run is at least this many times as long as the window. */
    private static final double LEAST_WINDOWS = 8;

    // After j restarts the history holds 4 + 8j states, up to the usual number. It holds 4√j once that is more.
    private static final int FIRST_STATES = 4;
    private static final double STATES_PER_RESTART = 8;
    private static final double STATES_PER_ROOT_OF_RESTARTS = 4;

    /** Until the epidemic first dies out, saved states are at least this far apart in time. */
    private static final double FIRST_SPACING = 2;

    // At the j-th restart, a state with only one infected node has it moved with probability 10/(20 + j).
    private static final int MOVE_WEIGHT = 10;
    private static final int MOVE_OFFSET = 20;

    // These give the estimated nanoseconds for saving a state.
    private static final double WORK_PER_SAVE = 50;
    private static final double BYTES_PER_NANOSECOND = 4;
    private static final double NODES_PER_NANOSECOND = 64;

    private final Graph graph;
    private final UniformRandomProvider random;
    private final long wiringBytes;
    private final int limit;
    private final long budget;
    private final double horizon;
    private final List<Saved> saved = new ArrayList<>();
    private long held;
    private long restarts;
    private long restartsShortOfMemory;
    private boolean shortOfMemory;
    private double due;
    private double work;

    private record Saved(SavedEpidemic state, double time, long bytes) {}

    /** An empty history. Its window stops growing once the run has passed the time {@code horizon}. */
    public RestartHistory(SisProcess process, long seed, double horizon) {
        this(process, seed, horizon, MEMORY_BUDGET);
    }

    public RestartHistory(SisProcess process, long seed, double horizon, long budget) {
        this.graph = process.graph();
        this.random = Seeds.generator(seed);
        this.wiringBytes = wiringBytes(graph.edges(), process.omega());
        this.limit = limit(stateBytes(graph.nodes(), wiringBytes));
        this.horizon = horizon;
        this.budget = budget;
    }

    /** The most memory, in bytes, that a history uses. */
    public static long bytes(long nodes, long edges, double omega) {
        long state = stateBytes(nodes, wiringBytes(edges, omega));
        return Math.max(state, Math.min(MEMORY_BUDGET, limit(state) * state));
    }

    private static long wiringBytes(long edges, double omega) {
        return omega > 0 && Double.isFinite(omega) ? 2 * Integer.BYTES * edges : 0;
    }

    private static long stateBytes(long infected, long wiringBytes) {
        return BYTES_PER_STATE + Integer.BYTES * infected + wiringBytes;
    }

    private static int limit(long stateBytes) {
        return (int) Math.max(USUAL_STATES, Math.min(MOST_STATES, SMALL_MEMORY / stateBytes));
    }

    /** The length of the window at a given time, which is how far back the saved states reach. */
    public double window(double time) {
        double span = Math.min(time, horizon);
        return span / Math.max(LEAST_WINDOWS, Math.sqrt(restarts * span / time));
    }

    /**
     * Saves the present state if it is time for the next one. That time must not depend on the state at that time, or
     * the saved states would be a biased sample.
     */
    public void offer(EpidemicRun epidemic, double time) {
        if (time < due) {
            return;
        }
        double window = window(time);
        long bytes = stateBytes(epidemic.infected(), wiringBytes);
        double room = Math.max(1, budget / ((held + bytes) / (saved.size() + 1.0)));
        // Each state is a large copy, and an epidemic that never dies out needs none. So their number starts small, and
        // grows with the restarts.
        double usual = Math.min(USUAL_STATES, FIRST_STATES + STATES_PER_RESTART * (double) restarts);
        double wanted = Math.min(limit, Math.max(usual, STATES_PER_ROOT_OF_RESTARTS * Math.sqrt((double) restarts)));
        shortOfMemory = room < usual;
        while (!saved.isEmpty()
                && (saved.get(0).time() < time - window || held + bytes > budget || saved.size() >= limit)) {
            held -= saved.remove(0).bytes();
        }
        saved.add(new Saved(epidemic.save(), time, bytes));
        held += bytes;
        work += WORK_PER_SAVE + (double) bytes / BYTES_PER_NANOSECOND + graph.nodes() / NODES_PER_NANOSECOND;
        due = time + Math.max(restarts == 0 ? FIRST_SPACING : 0, window / Math.min(wanted, room));
    }

    /**
     * Draws a state from which to restart. A history could be trapped on a node without edges, from which rewiring
     * cannot free it. If the state has only one infected node, that node is therefore sometimes replaced by the owner
     * of a random stub. The chance of this falls as 1/j with the number j of restarts, so its effect shrinks faster
     * than the standard error.
     */
    public SavedEpidemic restart() {
        restarts++;
        if (shortOfMemory) {
            restartsShortOfMemory++;
        }
        if (saved.isEmpty()) {
            return new SavedEpidemic(new int[] {randomEdgeEnd()}, null);
        }
        SavedEpidemic state = saved.get(random.nextInt(saved.size())).state();
        boolean move = state.infected().length == 1 && random.nextDouble() * (MOVE_OFFSET + restarts) < MOVE_WEIGHT;
        return move ? new SavedEpidemic(new int[] {randomEdgeEnd()}, state.ends()) : state;
    }

    private int randomEdgeEnd() {
        return graph.edges() == 0 ? 0 : graph.head(random.nextInt(2 * graph.edges()));
    }

    /** How many restarts happened while the history held fewer states than usual, for lack of memory. */
    public long restartsShortOfMemory() {
        return restartsShortOfMemory;
    }

    /** The estimated nanoseconds spent on saving states. */
    public double work() {
        return work;
    }
}
