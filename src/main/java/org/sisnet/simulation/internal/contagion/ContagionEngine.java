package org.sisnet.simulation.internal.contagion;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.network.Graph;

/**
 * Simulates any contagion model exactly. Each step is a <em>draw</em>, which swaps two edges, changes one node's state,
 * or is rejected. An {@link AlgorithmChoice} decides which algorithm makes the draws.
 */
public final class ContagionEngine {
    /**
     * Is told of each change of a node's state, in the order of time. The engine's counts are those just after the
     * change, but its {@link #state} of a node may be that of a slightly later time.
     */
    public interface Listener {
        void changed(int node, int from, int to, double time);
    }

    private static final int WORK_OF_COUNTED_EVENT = 3;

    private final RunState run;
    private final AlgorithmChoice choice;
    private final PossibleTransitions possible;
    private ContagionAlgorithm algorithm;

    // The run's counts of changes and of draws at the first review that followed the latest change.
    private long quietChanges;
    private long quietDraws;

    // hasEnded() is costly, so its answer is kept in ended, and the number of changes at that moment in endAskedAt.
    private long endAskedAt = -1;
    private boolean ended;

    /** A run at t = 0, with each node in a given state. */
    public ContagionEngine(ContagionModel model, Graph graph, double omega, int[] start, long seed) {
        this(model, started(model, graph, omega, start, seed), null);
    }

    /** Goes on from a state, and keeps to the {@code fixed} algorithm if that is not null. */
    ContagionEngine(ContagionModel model, RunState run, AlgorithmChoice.@Nullable Kind fixed) {
        this.run = run;
        choice = new AlgorithmChoice(model, run, fixed);
        algorithm = choice.first();
        possible = new PossibleTransitions(model, run.graph, this::degree, run.states);
    }

    static RunState started(ContagionModel model, Graph graph, double omega, int[] start, long seed) {
        checkRewiring(omega, graph.isWeighted());
        if (start.length != graph.nodes()) {
            throw new InputException(
                    "a graph of " + graph.nodes() + " nodes needs as many states, not " + start.length);
        }
        RunState run = new RunState(graph, model.states().size(), swapRate(omega, graph.edges()), seed);
        for (int node = 0; node < start.length; node++) {
            run.place(node, start[node]);
        }
        return run;
    }

    /** Refuses a rate of rewiring that cannot be simulated. */
    public static void checkRewiring(double omega, boolean weighted) {
        if (!(omega >= 0 && omega < Double.POSITIVE_INFINITY)) {
            throw new InputException("the simulator of general models makes every swap, so omega must be finite and"
                    + " not negative; at infinite omega, hmf describes a large network");
        }
        if (weighted && omega > 0) {
            throw new InputException("a weighted graph cannot be rewired, so omega must be 0");
        }
    }

    /** The number of swaps in a unit of time, ωM/2. A swap needs two edges, so it is 0 with fewer. */
    public static double swapRate(double omega, long edges) {
        return edges < 2 ? 0 : omega * (double) edges / 2;
    }

    /** An estimate of the most memory, in bytes, that a run needs beyond its graph. */
    public static long bytes(long nodes, long edges, int states) {
        return (70 + 16L * states) * nodes + 24 * edges;
    }

    /**
     * Begins a new run of the same model on the same graph, with no listener. If the graph is static and nothing happens
     * among nodes in the first state, only the nodes that the last run reached are visited. The new run is independent
     * of the earlier ones, but its events are fixed only by its seed and theirs together.
     */
    public void restart(SparseStart start, long seed) {
        boolean cleared = run.wiring == null && run.hasWholeTrail() && algorithm.clear();
        run.begin(seed);
        for (int i = 0; i < start.nodes().length; i++) {
            run.place(start.nodes()[i], start.states()[i]);
        }
        if (cleared) {
            algorithm.enter(start.nodes());
        } else {
            algorithm = choice.first();
        }
        choice.restart();
        quietChanges = 0;
        quietDraws = 0;
        endAskedAt = -1;
    }

    /**
     * Advances to a time and returns true. If that takes more than the given number of draws, it stops at the last of
     * them and returns false.
     */
    public boolean advance(double until, long draws) {
        long lastDraw = run.draws + Math.min(draws, Long.MAX_VALUE - run.draws);
        while (run.draws < lastDraw) {
            if (endAskedAt == run.changes && ended) {
                run.time = until;
                return true;
            }
            long review = choice.nextReview();
            if (algorithm.advance(until, Math.min(review, lastDraw))) {
                return true;
            }
            if (run.draws == review) {
                review();
            }
        }
        return false;
    }

    private void review() {
        if (run.changes != quietChanges) {
            quietChanges = run.changes;
            quietDraws = run.draws;
        }
        // Swaps and rejected draws can go on after a run has ended. Finding out costs about one draw per node, so it is
        // done only after that many draws without a change.
        if (run.draws - quietDraws >= run.states.length) {
            hasEnded();
        }
        algorithm = choice.review().orElse(algorithm);
    }

    /** The algorithm that makes the next draw. */
    ContagionAlgorithm algorithm() {
        return algorithm;
    }

    private double degree(int node) {
        return algorithm.degree(node);
    }

    /** Whether it is certain that no node will change its state again. */
    public boolean hasEnded() {
        if (endAskedAt != run.changes) {
            endAskedAt = run.changes;
            ended = !algorithm.canChange() && (run.wiring == null || !possible.rewiringMayAllowChange());
        }
        return ended;
    }

    /** Whether some node is in one of the infected states, or the model still has a way to put one there. */
    public boolean isAlive(List<Integer> infected) {
        for (int state : infected) {
            if (run.counts[state] > 0) {
                return true;
            }
        }
        return !hasEnded() && infected.stream().anyMatch(state -> possible.mayEnter(state, run.counts));
    }

    /**
     * A typical time between the events of one node: the inverse of the mean rate at which nodes are drawn. If no node
     * can be drawn, it is the mean time between the swaps of one edge.
     */
    public double timeScale() {
        return algorithm.rate() > 0 ? active() / algorithm.rate() : run.graph.edges() / (2 * run.swapRate);
    }

    /** Sets the listener, in place of any earlier one. */
    public void listen(Listener heard) {
        run.listener = heard;
    }

    public double time() {
        return run.time;
    }

    public int nodes() {
        return run.states.length;
    }

    public int state(int node) {
        return run.states[node];
    }

    public int count(int state) {
        return run.counts[state];
    }

    /** The number of nodes that make transitions or cause them. It may include some that cannot at present. */
    public int active() {
        return algorithm.active();
    }

    /** The {@link #events} so far, weighted by about how much longer each takes than one of a linear model. */
    public double work() {
        return (double) events() * (choice.hasTable() ? 1 : WORK_OF_COUNTED_EVENT);
    }

    /** The number of changes of state so far. */
    public long changes() {
        return run.changes;
    }

    /** The number of changes of state and of swaps so far. */
    public long events() {
        return run.changes + run.swaps;
    }
}
