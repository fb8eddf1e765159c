package org.sisnet.simulation.internal.engine;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jspecify.annotations.Nullable;
import org.sisnet.numerics.Seeds;

/**
 * One run of the SIS process from t = 0, which can change its engine on the way. Unless the engine is fixed, the run
 * estimates at regular times what each engine would cost. It switches once the computing time lost by using a slower
 * engine exceeds the cost of switching. The future of the process depends only on its present state, so a switch leaves
 * it exact.
 */
public final class EpidemicRun {
    /** The simulated time between two comparisons of the engines. */
    private static final double REVIEW_INTERVAL = 0.5;

    private final SisProcess process;
    private final boolean switches;
    private final long seed;
    private final EngineCosts costs;
    private EngineKind kind;
    private @Nullable Engine engine;
    private @Nullable Supplier<SavedEpidemic> restart;
    private double time;
    private long reviews;
    private long extinctions;
    private double work;

    /**
     * The estimated nanoseconds lost by not using the cheapest engine. It is halved at each comparison that the present
     * engine wins.
     */
    private double timeLost;

    /**
     * Starts with the given nodes infected, which must be distinct. If {@code fixedKind} is null, the run chooses its
     * engines.
     */
    public EpidemicRun(SisProcess process, @Nullable EngineKind fixedKind, long seed, int[] infected) {
        this(process, fixedKind, seed, new SavedEpidemic(infected, null));
    }

    /** Starts from a state, which may have a wiring of its own. */
    public EpidemicRun(SisProcess process, @Nullable EngineKind fixedKind, long seed, SavedEpidemic state) {
        int[] infected = state.infected();
        this.process = process;
        this.switches = fixedKind == null;
        this.seed = seed;
        this.costs = new EngineCosts(process);
        long stubs = 0;
        for (int node : infected) {
            stubs += process.graph().degree(node);
        }
        kind = fixedKind == null ? costs.cheapest(infected.length, stubs) : fixedKind;
        if (kind == EngineKind.ACTIVE_EDGES && process.annealed()) {
            // An annealed network has no lasting edges to list.
            kind = EngineKind.PHANTOM;
        }
        start(state);
    }

    private void start(SavedEpidemic state) {
        long stream = Seeds.derive(seed, reviews);
        // Dropping the old engine first lets the new one use its memory.
        engine = null;
        engine = process.graph().isWeighted()
                ? new WeightedEngine(process, kind, stream, time)
                : switch (kind) {
                    case UNIFORM -> new UniformEngine(process, stream, time);
                    case ACTIVE_EDGES -> new ActiveEdgeEngine(process, stream, time);
                    case PHANTOM -> new PhantomEngine(process, stream, time);
                };
        engine.load(state);
        timeLost = 0;
    }

    private Engine engine() {
        return Objects.requireNonNull(engine);
    }

    /** From now on, whenever the epidemic dies out, it continues at once from a state that {@code restart} supplies. */
    public void onExtinction(Supplier<SavedEpidemic> restart) {
        this.restart = restart;
    }

    public void advanceTo(double until) {
        while (time < until && infected() > 0) {
            double review = (reviews + 1) * REVIEW_INTERVAL;
            time = Math.min(until, review);
            while (!engine().advance(time) && restart != null) {
                extinctions++;
                work += costs.ofReloading();
                engine().load(restart.get());
            }
            if (time == review) {
                reviews++;
                review();
            }
        }
    }

    /**
     * Advances by a length of time. Unlike {@link #advanceTo}, it moves the clock to the end even if the epidemic dies
     * out, so that another state can be loaded there.
     */
    public void advanceBy(double stretch) {
        double until = time + stretch;
        advanceTo(until);
        if (infected() == 0) {
            engine().skipTo(until);
            time = until;
            reviews = (long) (until / REVIEW_INTERVAL);
        }
    }

    /** Replaces the present state, and keeps the time. */
    public void load(SavedEpidemic state) {
        work += costs.ofReloading();
        engine().load(state);
    }

    private void review() {
        int infected = infected();
        long stubs = infectedStubs();
        double cost = REVIEW_INTERVAL * costs.of(kind, infected, stubs);
        work += cost;
        if (switches && infected > 0) {
            EngineKind best = costs.cheapest(infected, stubs);
            timeLost =
                    best == kind ? timeLost / 2 : timeLost + cost - REVIEW_INTERVAL * costs.of(best, infected, stubs);
            if (timeLost > costs.ofSwitching()) {
                work += costs.ofSwitching();
                kind = best;
                start(save());
            }
        }
    }

    public int infected() {
        return engine().infected();
    }

    public long infectedStubs() {
        return engine().infectedStubs();
    }

    public long extinctions() {
        return extinctions;
    }

    /** An estimate of the nanoseconds spent so far, the same on every machine. */
    public double work() {
        return work;
    }

    /** The present state, from which a run can continue later. */
    public SavedEpidemic save() {
        return engine().save();
    }

    /**
     * Prepares a state for counting infected neighbours. An annealed network has no wiring, so it is given a random
     * one. Any other state is returned as it is.
     */
    public SavedEpidemic observe(SavedEpidemic state) {
        if (!process.annealed()) {
            return state;
        }
        long stream = Seeds.derive(seed, -1, Double.doubleToLongBits(time), Arrays.hashCode(state.infected()));
        return new SavedEpidemic(
                state.infected(), ArraySampler.shuffle(Seeds.generator(stream), StubMatching.endsOf(process.graph())));
    }
}
