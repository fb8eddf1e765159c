package org.sisnet.simulation.internal.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.engine.EngineKind;
import org.sisnet.simulation.internal.engine.EpidemicRun;
import org.sisnet.simulation.internal.engine.SavedEpidemic;
import org.sisnet.simulation.internal.engine.SisProcess;

/**
 * Independent populations of copies of an epidemic. After each step of time, a copy that has died out takes the state
 * of a random living copy in its own population (Fleming and Viot 1979).
 *
 * <p>Copies in the longest-lived part of the graph die least often, so they come to dominate, as they should. One run
 * that restarts from its own past lacks this competition, and can lose that part for good.
 */
public final class Populations implements SurvivingCopies {
    /**
     * The time between two replacements of dead copies. No epidemic dies out faster than at rate 1, so on average at
     * least exp(−0.5), or 60%, of the copies survive a step.
     */
    private static final double STEP = 0.5;

    // The estimated nanoseconds for one step of one copy, apart from its events: a fixed part, and a part per infected
    // node.
    private static final double WORK_PER_STEP = 80;
    private static final double WORK_PER_INFECTED = 12;

    /**
     * A population is always cheap enough to double if its copies have at most this many infected nodes between them.
     */
    private static final int FEW_INFECTED = 500;

    private final SisProcess process;
    private final @Nullable EngineKind kind;
    private final CompetingComponents components;
    private final PopulationPlan plan;
    private final long seed;
    private final UniformRandomProvider random;
    private final SurvivalWeights weights;
    private final List<List<EpidemicCopy>> groups = new ArrayList<>();

    /**
     * The runs that carry out the events. With rewiring each copy has its own, and otherwise all copies share the
     * first.
     */
    private final List<EpidemicRun> runs = new ArrayList<>();

    /**
     * For each population, a past state to restart from if all its copies die out in the same step. It is replaced
     * whenever the time has doubled.
     */
    private final SavedEpidemic[] fallbacks;

    private double fallbacksSavedAt;
    private double time;
    private double extinctions;
    private double overhead;

    public Populations(
            SisProcess process,
            @Nullable EngineKind kind,
            CompetingComponents components,
            PopulationPlan plan,
            long seed) {
        this.process = process;
        this.kind = kind;
        this.components = components;
        this.plan = plan;
        this.seed = seed;
        this.random = Seeds.generator(Seeds.derive(seed, 0));
        this.weights = new SurvivalWeights(plan.groups());
        this.fallbacks = new SavedEpidemic[plan.groups()];
        SavedEpidemic start = SavedEpidemic.allInfected(process, random.nextLong());
        for (int group = 0; group < plan.groups(); group++) {
            fallbacks[group] = start;
            groups.add(new ArrayList<>());
            for (int copy = 0; copy < plan.firstCopies(); copy++) {
                groups.get(group)
                        .add(copyOf(process.rewired() ? SavedEpidemic.allInfected(process, random.nextLong()) : start));
            }
        }
    }

    /** The estimated nanoseconds that one copy needs per unit of time, apart from its events. */
    static double overhead(int infected) {
        return (WORK_PER_STEP + WORK_PER_INFECTED * infected) / STEP;
    }

    private EpidemicCopy copyOf(SavedEpidemic state) {
        if (process.rewired() || runs.isEmpty()) {
            runs.add(new EpidemicRun(process, kind, Seeds.derive(seed, 1, runs.size()), state));
        }
        if (process.rewired()) {
            return new EpidemicCopy.WithOwnEngine(runs.get(runs.size() - 1));
        }
        long stubs = 0;
        for (int node : state.infected()) {
            stubs += process.graph().degree(node);
        }
        return new EpidemicCopy.WithSharedEngine(runs.get(0), state, stubs);
    }

    @Override
    public void stepTo(double later) {
        double[] losses = new double[groups()];
        long infected = 0;
        for (int group = 0; group < groups(); group++) {
            List<EpidemicCopy> living = new ArrayList<>(copies());
            for (EpidemicCopy copy : groups.get(group)) {
                copy.advanceBy(later - time);
                infected += copy.infected();
                if (copy.infected() > 0) {
                    living.add(copy);
                }
            }
            // If all copies have died, the population's weight should be 0. Counting half a survivor keeps its
            // logarithm finite.
            losses[group] = -StrictMath.log(Math.max(0.5, living.size()) / copies());
            extinctions += losses[group] / groups();
            refill(group, living);
        }
        time = later;
        overhead += WORK_PER_STEP * groups() * copies() + WORK_PER_INFECTED * (double) infected;
        weights.add(time, losses, copies());
        if (time >= 2 * fallbacksSavedAt) {
            fallbacksSavedAt = time;
            Arrays.setAll(fallbacks, group -> groups.get(group).get(0).save());
        }
        grow((double) infected / groups() / copies());
    }

    private void refill(int group, List<EpidemicCopy> living) {
        if (living.isEmpty()) {
            groups.get(group).replaceAll(dead -> restartFrom(dead, fallbacks[group]));
        }
        for (EpidemicCopy copy : groups.get(group)) {
            if (copy.infected() == 0) {
                copy.takeStateOf(living.get(random.nextInt(living.size())));
            }
        }
    }

    private EpidemicCopy restartFrom(EpidemicCopy dead, SavedEpidemic state) {
        if (dead instanceof EpidemicCopy.WithOwnEngine own) {
            own.run().load(state);
            return dead;
        }
        return copyOf(state);
    }

    /**
     * Doubles the populations towards their planned size. Before the planned time, they double only once their
     * epidemics have shrunk so far that they cost no more than the full populations will in the end.
     */
    private void grow(double infectedPerCopy) {
        double level = Math.max(FEW_INFECTED, (double) plan.copies() * plan.infected());
        while (copies() < plan.copies() && (time >= plan.fullSizeAt() || copies() * infectedPerCopy <= level)) {
            for (List<EpidemicCopy> group : groups) {
                group.addAll(group.stream().map(copy -> copyOf(copy.save())).toList());
            }
        }
    }

    @Override
    public int groups() {
        return groups.size();
    }

    @Override
    public int copies() {
        return groups.get(0).size();
    }

    @Override
    public double longestStep() {
        return STEP;
    }

    @Override
    public double weight(int group) {
        return weights.of(group);
    }

    @Override
    public int infected(int group, int copy) {
        return groups.get(group).get(copy).infected();
    }

    @Override
    public long infectedStubs(int group, int copy) {
        return groups.get(group).get(copy).infectedStubs();
    }

    @Override
    public int[] infectedNodes(int group, int copy) {
        return groups.get(group).get(copy).save().infected();
    }

    @Override
    public SavedEpidemic observe(int group, int copy) {
        return runs.get(0).observe(groups.get(group).get(copy).save());
    }

    @Override
    public double extinctions() {
        return extinctions;
    }

    @Override
    public double work() {
        double work = overhead;
        for (EpidemicRun run : runs) {
            work += run.work();
        }
        return work;
    }

    @Override
    public boolean spansComponents() {
        return components.areSeveral()
                && groups.stream()
                        .anyMatch(group -> components.spanSeveral(group.stream()
                                .flatMapToInt(copy -> Arrays.stream(copy.save().infected()))
                                .toArray()));
    }
}
