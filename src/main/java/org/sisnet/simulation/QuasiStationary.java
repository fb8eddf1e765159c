package org.sisnet.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.internal.engine.SisProcess;
import org.sisnet.simulation.internal.sampling.ExtinctionRisk;
import org.sisnet.simulation.internal.sampling.NodeCensus;
import org.sisnet.simulation.internal.sampling.QuasiStationaryRecording;
import org.sisnet.simulation.internal.sampling.RecordAnalysis;
import org.sisnet.simulation.internal.sampling.RunLength;
import org.sisnet.simulation.internal.statistics.Average;
import org.sisnet.simulation.internal.survival.CompetingComponents;
import org.sisnet.simulation.internal.survival.PopulationPlan;
import org.sisnet.simulation.internal.survival.Populations;
import org.sisnet.simulation.internal.survival.RestartHistory;
import org.sisnet.simulation.internal.survival.SingleRun;
import org.sisnet.simulation.internal.survival.SurvivingCopies;

/**
 * Samples the quasi-stationary state, which is the long-time state of an epidemic given that it has not died out
 * (St-Onge et al. 2018, Appendix B).
 *
 * <p>It begins with a single run, in which every node is infected at first. If that run stays far from extinction, its
 * average over time is the result. If rewiring is slow, one run sees too few wirings, so several runs from independent
 * random wirings are averaged.
 *
 * <p>If the run comes near extinction, it is replaced by populations of copies of the epidemic, in which a copy that
 * dies out takes the state of a living one. Where a rewired graph is too large to copy, one run restarts from its own
 * past states instead.
 *
 * <p>The lengths of runs and the numbers of copies depend on counted work and never on a clock, so the seed fixes the
 * result.
 */
public final class QuasiStationary {
    /** The relative standard error of ρ at which a run of automatic duration stops. */
    private static final double RHO_PRECISION = 0.003;

    // An automatic run stops at a limit on its work, in estimated nanoseconds. The limit grows with the graph.
    private static final double BASE_WORK = 4e9;
    private static final double WORK_PER_NODE_OR_STUB = 3000;

    // With slow rewiring, at least FEWEST_WIRINGS runs are averaged. More are added, up to MOST_WIRINGS, until they
    // have used the fraction WIRINGS_SHARE of the limit on the work.
    private static final int FEWEST_WIRINGS = 8;
    private static final int MOST_WIRINGS = 48;
    private static final double WIRINGS_SHARE = 0.25;

    /**
     * Populations first try a burn-in of half the time that the single run lasted, but no more than this. A single run
     * that lasts longer does so by chance, which says nothing about how long the state takes to relax.
     */
    private static final double LONGEST_FIRST_BURN_IN = 256;

    /**
     * Populations are enlarged only if the work allowed to them is at least this many times what they have used, since
     * the enlarged ones cost that much more.
     */
    private static final double WORK_TO_GROW = 4;

    private final Model model;
    private final SisProcess process;
    private final Schedule schedule;
    private final long seed;
    private final int[] degrees;
    private final boolean states;
    private final boolean byNode;
    private final double maxWork;
    private final Predicate<RecordAnalysis> precise;
    private final CompetingComponents components;
    private final WorkMeter meter = WorkMeter.current();

    private QuasiStationary(
            Model model,
            Schedule schedule,
            long seed,
            int[] degrees,
            boolean states,
            boolean byNode,
            double maxWork,
            Predicate<RecordAnalysis> precise) {
        this.model = model;
        this.process = model.process();
        this.schedule = schedule;
        this.seed = seed;
        this.degrees = degrees;
        this.states = states;
        this.byNode = byNode;
        this.maxWork = maxWork;
        this.precise = precise;
        this.components = new CompetingComponents(process);
    }

    /**
     * Samples the state once. If the schedule gives no duration, the run continues until the standard error of ρ is
     * 0.3% of ρ, or until it reaches a limit on its work.
     *
     * @param degrees the degrees for which to measure values by degree. They change neither ρ nor χ
     * @param states whether to split the nodes of each of those degrees by their number of infected neighbours
     */
    public static Sampling sample(Model model, Schedule schedule, long seed, int[] degrees, boolean states) {
        return samplePoolable(model, schedule, seed, degrees, states).sampling();
    }

    /**
     * The same run as {@code sample}, with the drift and the bias that tell whether a mean of many runs can be trusted.
     */
    public static PoolableSampling samplePoolable(
            Model model, Schedule schedule, long seed, int[] degrees, boolean states) {
        return measure(model, schedule, seed, degrees, states, false).run();
    }

    /**
     * The same run as {@code sample}, with each node's probability of being infected. That needs up to
     * {@link #bytesByNode} more memory.
     */
    public static NodeSampling sampleByNode(Model model, Schedule schedule, long seed) {
        return measure(model, schedule, seed, new int[0], false, true);
    }

    /**
     * An estimate of the most memory, in bytes, that {@link #sampleByNode} needs beyond {@link #bytes} on a graph of
     * this many nodes.
     */
    public static long bytesByNode(long nodes) {
        return NodeCensus.BYTES_PER_NODE * nodes;
    }

    private static NodeSampling measure(
            Model model, Schedule schedule, long seed, int[] degrees, boolean states, boolean byNode) {
        return new QuasiStationary(
                        model,
                        schedule,
                        seed,
                        degrees,
                        states,
                        byNode,
                        maxWork(model.graph()),
                        QuasiStationary::isPrecise)
                .follow();
    }

    /**
     * Samples the state once. An automatic duration ends when χ has the relative error {@code chiPrecision}, or when
     * the work reaches about {@code maxWork} nanoseconds.
     */
    static Sampling sample(Model model, Schedule schedule, long seed, double chiPrecision, double maxWork) {
        return new QuasiStationary(
                        model,
                        schedule,
                        seed,
                        new int[0],
                        false,
                        false,
                        maxWork,
                        analysis -> within(analysis.chi(), chiPrecision))
                .follow()
                .run()
                .sampling();
    }

    /** An estimate of the most memory, in bytes, that a run needs on a graph of this size, beyond the graph itself. */
    public static long bytes(long nodes, long edges, double omega) {
        // On a static graph the active-edge engine needs the most memory. With rewiring the phantom engine does, once
        // the copies of the wiring that are saved and measured are counted.
        long epidemic = 16 * nodes + (omega > 0 ? 32 : 28) * edges;
        return epidemic + PopulationPlan.bytes(nodes, edges, omega);
    }

    private static boolean within(Average estimate, double precision) {
        return estimate.error() <= precision * estimate.value();
    }

    static double maxWork(Graph graph) {
        return BASE_WORK + WORK_PER_NODE_OR_STUB * (graph.nodes() + 2.0 * graph.edges());
    }

    static boolean isPrecise(RecordAnalysis analysis) {
        return within(analysis.rho(), RHO_PRECISION);
    }

    /** Whether rewiring is so slow that one run would see too few different wirings to average over them. */
    static boolean isRewiredSlowly(SisProcess process, Schedule schedule) {
        return process.rewired()
                && process.omega() * schedule.duration().orElse(2 * RunLength.FIRST_DURATION)
                        < RecordAnalysis.REWIRINGS_PER_EDGE;
    }

    /** Tries single runs first, and turns to populations or to a history if they come near extinction. */
    private NodeSampling follow() {
        boolean slow = isRewiredSlowly(process, schedule);
        boolean populations = PopulationPlan.arePreferred(process, maxWork);
        if (!slow && !populations) {
            return withHistory();
        }
        List<NodeSampling> wirings = new ArrayList<>();
        for (double work = 0;
                wirings.size() < FEWEST_WIRINGS
                        || (wirings.size() < MOST_WIRINGS && work < WIRINGS_SHARE * maxWork); ) {
            SingleRun single =
                    new SingleRun(process, model.engine(), components, null, Seeds.derive(seed, 0, wirings.size()));
            RunLength length = slow
                    ? new RunLength(
                            schedule.times(),
                            RunLength.FIRST_BURN_IN,
                            FEWEST_WIRINGS,
                            maxWork / FEWEST_WIRINGS,
                            analysis -> true)
                    : new RunLength(schedule.times(), RunLength.FIRST_BURN_IN, 1, maxWork, precise);
            double done = (double) wirings.size() / FEWEST_WIRINGS;
            QuasiStationaryRecording recording = recording(single, length, done, slow ? 1.0 / FEWEST_WIRINGS : 1);
            length.follow(
                    recording,
                    record -> new RecordAnalysis(record, process, null, slow),
                    record -> ExtinctionRisk.isNearExtinction(record, single.curedLogLifetime(), slow));
            if (recording.ended() || ExtinctionRisk.isNearExtinction(recording, single.curedLogLifetime(), slow)) {
                return populations ? withPopulations(single) : withHistory();
            }
            wirings.add(NodeSampling.of(new RecordAnalysis(recording, process, null, slow), schedule));
            if (!slow) {
                return wirings.get(0);
            }
            work += recording.work();
        }
        return WiringAverage.of(wirings, model.graph().nodes());
    }

    /**
     * Samples with populations of copies, whose size is planned from the single run that came near extinction. It
     * starts again with larger populations for as long as they need more copies and the work allows it.
     */
    private NodeSampling withPopulations(SingleRun pilot) {
        double burnIn = Math.max(RunLength.FIRST_BURN_IN, Math.min(pilot.time() / 2, LONGEST_FIRST_BURN_IN));
        PopulationPlan plan = PopulationPlan.of(process, pilot, burnIn / 2, maxWork);
        double left = maxWork - Math.min(maxWork / 2, pilot.work());
        while (true) {
            Populations copies =
                    new Populations(process, model.engine(), components, plan, Seeds.derive(seed, 1, plan.copies()));
            RunLength length = new RunLength(schedule.times(), burnIn, plan.groups() * plan.copies(), left, precise);
            QuasiStationaryRecording recording = recording(copies, length, 0, 1);
            boolean canGrow = plan.canGrow(process);
            Predicate<QuasiStationaryRecording> outgrown = record -> canGrow
                    && WORK_TO_GROW * record.work() <= length.maxWork()
                    && analyse(record, null).needsMoreCopies();
            length.follow(recording, record -> analyse(record, null), outgrown);
            if (!outgrown.test(recording)) {
                return NodeSampling.of(analyse(recording, null), schedule);
            }
            left -= recording.work();
            plan = plan.enlarged();
        }
    }

    /**
     * Samples with one run that restarts from its own past states. This serves rewired graphs that are too large to
     * copy.
     */
    private NodeSampling withHistory() {
        double horizon =
                2 * Math.max(RunLength.FIRST_DURATION, schedule.duration().orElse(Double.POSITIVE_INFINITY));
        RestartHistory history = new RestartHistory(process, Seeds.derive(seed, 2), horizon);
        RunLength length = new RunLength(schedule.times(), RunLength.FIRST_BURN_IN, 1, maxWork, precise);
        QuasiStationaryRecording recording = recording(
                new SingleRun(process, model.engine(), components, history, Seeds.derive(seed, 3)), length, 0, 1);
        length.follow(recording, record -> analyse(record, history), record -> false);
        return NodeSampling.of(analyse(recording, history), schedule);
    }

    /**
     * Makes a record that reports its progress. It fills the part of the progress report from {@code done} to
     * {@code done + share}.
     */
    private QuasiStationaryRecording recording(SurvivingCopies survivors, RunLength length, double done, double share) {
        return new QuasiStationaryRecording(
                survivors,
                model.graph(),
                degrees,
                states,
                byNode,
                time -> meter.report(done + share * Math.min(1, length.progress(time, survivors.work()))));
    }

    private RecordAnalysis analyse(QuasiStationaryRecording recording, @Nullable RestartHistory history) {
        return new RecordAnalysis(recording, process, history, false);
    }
}
