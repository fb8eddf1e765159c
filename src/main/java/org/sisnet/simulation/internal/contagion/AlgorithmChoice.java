package org.sisnet.simulation.internal.contagion;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sisnet.model.ContagionModel;

/**
 * Picks the algorithm of a run, and changes it on the way. After every so many draws it estimates what the stretch since
 * the last review would have cost with each algorithm. It switches once the computing time lost to the cheapest exceeds
 * the cost of switching. The future of a run depends only on its present state, so a switch leaves it exact.
 *
 * <p>The estimates come from formulas and never from a clock, so that a seed gives the same result on every machine.
 */
final class AlgorithmChoice {
    /** The algorithms. All but the first need a {@link TransitionTable}, and the last also a static graph. */
    enum Kind {
        COUNTING,
        ATTEMPTS,
        UNIFORM
    }

    // The estimated nanoseconds of each algorithm's steps.
    private static final double COUNTED_CHANGE = 100;
    private static final double COUNTED_NEIGHBOUR = 15;
    private static final double COUNTED_SWAP = 80;
    private static final double ATTEMPT = 40;
    private static final double UNIFORM_EVENT = 9;
    private static final double UNIFORM_CHANNEL = 0.3;
    private static final double SWITCH = 20_000;
    private static final double SWITCH_PER_NODE_OR_ARC = 4;

    private static final int LEAST_DRAWS_PER_REVIEW = 256;

    /** A review of the uniform algorithm visits every node, so it waits for this many draws per node. */
    private static final int UNIFORM_DRAWS_PER_NODE = 2;

    /** A review of the counting algorithm visits every node too, but its draws are slower. */
    private static final int NODES_PER_COUNTED_DRAW = 8;

    private final ContagionModel model;
    private final RunState run;
    private final @Nullable TransitionTable table;
    private final boolean switches;
    private final Kind first;
    private @Nullable EventTable events;
    private Kind kind;

    // The run's time and counts at the last review.
    private double time;
    private long draws;
    private long changes;
    private long swaps;
    private long changedStubs;

    /** The nanoseconds lost by not using the cheapest algorithm. It is halved at each review that the present one wins. */
    private double lost;

    /** Prepares the choice. A run keeps to the {@code fixed} algorithm, if that is not null. */
    AlgorithmChoice(ContagionModel model, RunState run, @Nullable Kind fixed) {
        this.model = model;
        this.run = run;
        table = TransitionTable.of(model, run.graph).orElse(null);
        switches = fixed == null && table != null;
        first = fixed != null ? fixed : switches ? Kind.ATTEMPTS : Kind.COUNTING;
        kind = first;
    }

    /** Whether the faster algorithms can be used. */
    boolean hasTable() {
        return table != null;
    }

    /** Builds the algorithm that a run starts with. */
    ContagionAlgorithm first() {
        kind = first;
        return build();
    }

    private ContagionAlgorithm build() {
        if (table == null || kind == Kind.COUNTING) {
            return new CountingAlgorithm(model, run);
        }
        return kind == Kind.ATTEMPTS
                ? new AttemptAlgorithm(table, run)
                : new UniformAlgorithm(table, events(table), run);
    }

    private EventTable events(TransitionTable rates) {
        if (events == null) {
            events = new EventTable(rates);
        }
        return events;
    }

    /** Forgets the reviews of an earlier run. */
    void restart() {
        remember();
        lost = 0;
    }

    private void remember() {
        time = run.time;
        draws = run.draws;
        changes = run.changes;
        swaps = run.swaps;
        changedStubs = run.changedStubs;
    }

    /** The run's count of draws at which {@link #review} is next due. */
    long nextReview() {
        long nodes = run.states.length;
        return draws
                + LEAST_DRAWS_PER_REVIEW
                + switch (kind) {
                    case COUNTING -> nodes / NODES_PER_COUNTED_DRAW;
                    case ATTEMPTS -> 0;
                    case UNIFORM -> nodes * UNIFORM_DRAWS_PER_NODE;
                };
    }

    /** Returns the algorithm that is to take over, if there is one. */
    Optional<ContagionAlgorithm> review() {
        Kind before = kind;
        if (switches && table != null) {
            compare(table);
        }
        remember();
        return kind == before ? Optional.empty() : Optional.of(build());
    }

    private void compare(TransitionTable rates) {
        Kind best = kind;
        double present = cost(kind, rates);
        double least = present;
        for (Kind other : Kind.values()) {
            double cost = other == kind ? present : cost(other, rates);
            if (cost < least) {
                best = other;
                least = cost;
            }
        }
        lost = best == kind ? lost / 2 : lost + present - least;
        if (lost > SWITCH + SWITCH_PER_NODE_OR_ARC * (run.states.length + 2.0 * run.graph.edges())) {
            kind = best;
            lost = 0;
        }
    }

    /** The nanoseconds that an algorithm needs for the stretch since the last review. */
    private double cost(Kind of, TransitionTable rates) {
        double elapsed = run.time - time;
        double swapped = (double) (run.swaps - swaps);
        return switch (of) {
            case COUNTING -> {
                double changed = (double) (run.changes - changes);
                // The uniform algorithm does not look up degrees, so those at the ends of edges stand in for them.
                double neighbours =
                        kind == Kind.UNIFORM ? changed * degreeAtEdgeEnd() : (double) (run.changedStubs - changedStubs);
                yield changed * COUNTED_CHANGE + neighbours * COUNTED_NEIGHBOUR + swapped * COUNTED_SWAP;
            }
            case ATTEMPTS -> ATTEMPT * drawsOf(of, of == kind ? 0 : elapsed * attemptRate(rates) + swapped);
            case UNIFORM -> {
                if (run.wiring != null) {
                    yield Double.POSITIVE_INFINITY;
                }
                EventTable uniform = events(rates);
                double rate = run.states.length * uniform.nodeRate() + run.graph.edges() * uniform.edgeRate();
                yield (UNIFORM_EVENT + UNIFORM_CHANNEL * uniform.channels()) * drawsOf(of, elapsed * rate);
            }
        };
    }

    /**
     * The draws that an algorithm makes in the stretch. They are at least as many as the changes, which matters where the
     * stretch is too short for the run's clock to show.
     */
    private double drawsOf(Kind of, double estimate) {
        return of == kind ? (double) (run.draws - draws) : Math.max(estimate, (double) (run.changes - changes));
    }

    /** ⟨k²⟩/⟨k⟩, the mean degree at the end of a random edge. */
    private double degreeAtEdgeEnd() {
        long squares = 0;
        for (int node = 0; node < run.states.length; node++) {
            squares += (long) run.graph.degree(node) * run.graph.degree(node);
        }
        return (double) squares / Math.max(1, 2.0 * run.graph.edges());
    }

    /** The rate of draws that the {@link AttemptAlgorithm} would have now. */
    private double attemptRate(TransitionTable rates) {
        long[] stubs = new long[rates.states()];
        for (int node = 0; node < run.states.length; node++) {
            stubs[run.states[node]] += run.graph.degree(node);
        }
        double rate = 0;
        for (int state = 0; state < stubs.length; state++) {
            rate += rates.spontaneous(state).total * run.counts[state]
                    + rates.attemptRate(state) * (double) stubs[state];
        }
        return rate;
    }
}
