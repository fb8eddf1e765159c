package org.sisnet.simulation.internal.sampling;

import static org.sisnet.simulation.internal.sampling.QuasiStationaryRecording.EXTINCTIONS;
import static org.sisnet.simulation.internal.sampling.QuasiStationaryRecording.INFECTED;
import static org.sisnet.simulation.internal.sampling.QuasiStationaryRecording.SQUARE;
import static org.sisnet.simulation.internal.sampling.QuasiStationaryRecording.STUBS;
import static org.sisnet.simulation.internal.sampling.QuasiStationaryRecording.WEIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.simulation.internal.engine.SisProcess;
import org.sisnet.simulation.internal.sampling.DegreeCensus.ClassAverages;
import org.sisnet.simulation.internal.statistics.Average;
import org.sisnet.simulation.internal.statistics.BlockJackknife;
import org.sisnet.simulation.internal.statistics.TimeSeries;
import org.sisnet.simulation.internal.survival.PopulationPlan;
import org.sisnet.simulation.internal.survival.RestartHistory;
import org.sisnet.simulation.internal.survival.SurvivalWeights;

/** Calculates the averages of a quasi-stationary record and their errors, and tests whether the record has settled. */
public final class RecordAnalysis {
    /**
     * To average over wirings, a record must last long enough for each edge to be rewired this many times, on average.
     */
    public static final double REWIRINGS_PER_EDGE = 9;

    /**
     * If the epidemic can die out, it survives more often in some wirings than in others. The burn-in must then rewire
     * each edge this many times, so that the wiring can adjust.
     */
    static final double BURN_IN_REWIRINGS_PER_EDGE = 3;

    /**
     * An automatic run continues until it has this many independent samples, so that it does not stop on an error that
     * is small by chance.
     */
    private static final double AMPLE_SAMPLES = 100;

    /**
     * Many copies give many samples in a short time, but could all still be relaxing. The duration must therefore be at
     * least this many correlation times, however many copies there are.
     */
    private static final double FEWEST_CORRELATION_TIMES = 12;

    // Populations disagree if the variance between their means, divided by the variance that their own errors predict,
    // exceeds 4 + 21/(populations − 1). That happens by chance less than once in 10⁴ times.
    private static final double SCATTER_RATIO = 4;
    private static final double SCATTER_RATIO_OF_FEW = 21;

    /**
     * The most by which restarting from a history shifts ρ, in standard errors. It was measured against exact Markov
     * chains.
     */
    private static final double HISTORY_BIAS = 0.4;

    private static final int DRIFT_PARTS = 8;

    private final CountRecord recording;
    private final SisProcess process;
    private final @Nullable RestartHistory history;

    /**
     * The rewiring rate, if the record has to average over wirings. Otherwise it is infinite, which passes every test
     * on it.
     */
    private final double omega;

    private final int groups;
    private final double[] weights;
    private final double[] infected;

    /** For each batch, the mean of w(n − ⟨n⟩) divided by the overall mean of w, where w is the population's weight. */
    private final double[] deviations;

    private final double correlationTime;
    private final double extinctionRate;
    private final BlockJackknife jackknife;
    private final Average rho;
    private final Average chi;

    /**
     * Analyses a record. If {@code oneWiring} is set, the averages are meant only for the wirings that this run
     * happened to have, so the record need not outlast the rewiring.
     */
    public RecordAnalysis(
            CountRecord recording, SisProcess process, @Nullable RestartHistory history, boolean oneWiring) {
        this.recording = recording;
        this.process = process;
        this.history = history;
        omega = process.rewired() && !oneWiring ? process.omega() : Double.POSITIVE_INFINITY;
        groups = recording.groups();
        weights = recording.column(WEIGHT);
        infected = recording.column(INFECTED);
        deviations = deviations(infected);
        double[] squares = recording.column(SQUARE);
        double mean = TimeSeries.mean(infected) / TimeSeries.mean(weights);
        // These are the batch means of w(n − ⟨n⟩)², but for the term w⟨n⟩², which deviations() would remove anyway.
        double[] spread = IntStream.range(0, squares.length)
                .mapToDouble(i -> squares[i] - 2 * mean * infected[i])
                .toArray();
        double slowest = Math.max(
                TimeSeries.correlationTime(deviations),
                Math.max(
                        TimeSeries.correlationTime(deviations(recording.column(STUBS))),
                        TimeSeries.correlationTime(deviations(spread))));
        extinctionRate = TimeSeries.mean(recording.column(EXTINCTIONS));
        double sampled = groups * recording.duration();
        // At λ = 0 one node is infected at all times, so ρ is exactly 1/N. Which node it is changes slowly, but that
        // must not make the run count as unsettled, so the correlation time is set to its minimum.
        correlationTime = process.lambda() == 0 && extinctionRate > 0 ? 0.5 : slowest / weights.length * sampled;

        double memory = history == null || extinctionRate == 0 ? 0 : history.window(end());
        jackknife = BlockJackknife.choose(slowest / weights.length, Math.max(memory, 1 / omega) / sampled);
        rho = jackknife.estimate(means -> means[1] / means[0] / process.graph().nodes(), weights, infected);
        Average signed =
                jackknife.estimate(means -> means[2] / means[1] - means[1] / means[0], weights, infected, squares);
        chi = Average.of(Math.max(0, signed.value()), signed.error());
    }

    private double[] deviations(double[] weighted) {
        double weight = TimeSeries.mean(weights);
        double mean = TimeSeries.mean(weighted) / weight;
        return IntStream.range(0, weighted.length)
                .mapToDouble(i -> (weighted[i] - mean * weights[i]) / weight)
                .toArray();
    }

    private double end() {
        return recording.start() + recording.duration();
    }

    public Average rho() {
        return rho;
    }

    public Average chi() {
        return chi;
    }

    /**
     * The number of independent samples in the record. A short run may see no change, and so no correlation, and the
     * count is therefore capped at one sample per recovery time.
     */
    private double independentSamples() {
        return groups * recording.duration() / Math.max(1, 2 * correlationTime);
    }

    /** Whether the record has settled, and also has well over the minimum of samples and of correlation times. */
    public boolean hasAmpleSamples() {
        return independentSamples() >= AMPLE_SAMPLES
                && recording.duration() >= 2 * FEWEST_CORRELATION_TIMES * correlationTime
                && reasonUnsettled().isEmpty();
    }

    /**
     * Whether the populations should be enlarged. That is so if they disagree or are biased, although they have run
     * long enough for all the copies of each to descend from one ancestor. More time would then not help.
     */
    public boolean needsMoreCopies() {
        return groups > 1
                && end() * extinctionRate >= 2 * recording.copies()
                && (groupsDisagree() || bias() > rho.error());
    }

    private double[] ofGroup(int group) {
        int length = deviations.length / groups;
        return Arrays.copyOfRange(deviations, group * length, (group + 1) * length);
    }

    /** The {@link #deviations} at each time, averaged over the populations. */
    private double[] overTime() {
        double[] means = new double[deviations.length / groups];
        for (int i = 0; i < deviations.length; i++) {
            means[i % means.length] += deviations[i] / groups;
        }
        return means;
    }

    private boolean groupsDisagree() {
        double between = 0;
        double within = 0;
        for (int group = 0; group < groups; group++) {
            double[] own = ofGroup(group);
            between += TimeSeries.mean(own) * TimeSeries.mean(own) / (groups - 1);
            within += TimeSeries.varianceOfMean(own) / groups;
        }
        return groups > 1 && between > (SCATTER_RATIO + SCATTER_RATIO_OF_FEW / (groups - 1)) * within;
    }

    /**
     * An estimate of the most by which restarting extinct epidemics shifts ρ.
     *
     * <p>For populations of R copies it is σ(θτ/R)·exp(−W/τ). Here σ is the standard deviation of one copy's
     * prevalence, θ is the rate of extinctions, τ is the correlation time, and W is the window of the
     * {@link SurvivalWeights}. The last factor is the part of the bias that those weights do not remove. For a run with
     * a history it is at most {@link #HISTORY_BIAS} standard errors.
     */
    public double bias() {
        int copies = recording.copies();
        double variance = chi.value() * rho.value() / process.graph().nodes();
        if (variance == 0) {
            return 0;
        }
        // A correlation time that is shorter than a batch cannot be measured directly. It can still be inferred from
        // the error of the mean, whose square is 2τ times the variance over the total time sampled.
        boolean resolved = correlationTime > groups * recording.duration() / weights.length;
        double fromError = rho.error() * rho.error() * groups * copies * recording.duration() / (2 * variance);
        double relaxation = resolved ? correlationTime : Math.min(correlationTime, fromError);
        double losses = extinctionRate * relaxation;
        if (groups == 1) {
            return HISTORY_BIAS * rho.error() * Math.min(1, 2 * losses);
        }
        double window = SurvivalWeights.window(end(), copies, extinctionRate);
        return Math.sqrt(variance) * Math.min(1, losses / copies) * StrictMath.exp(-window / relaxation);
    }

    /**
     * The first test of settling that the record fails, as a message with advice. It is empty if the record passes them
     * all.
     */
    private Optional<String> reasonUnsettled() {
        boolean canDieOut = groups > 1 || extinctionRate > 0;
        if (TimeSeries.drifts(overTime())) {
            return Optional.of("the prevalence still drifts; raise the burn-in");
        }
        if (omega * recording.duration() < REWIRINGS_PER_EDGE
                || (canDieOut && omega * recording.start() < BURN_IN_REWIRINGS_PER_EDGE * (1 - 1e-12))) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "the wiring takes %.3g recovery times to relax, however steady the prevalence looks; raise the burn-in to %.0f times that, and the duration to %.0f times",
                    1 / omega,
                    BURN_IN_REWIRINGS_PER_EDGE,
                    REWIRINGS_PER_EDGE));
        }
        if (groupsDisagree()) {
            return Optional.of(
                    "independent populations of copies disagree, so the epidemic may be trapped in a shorter-lived part of the graph; raise the burn-in and the duration");
        }
        if (independentSamples() < TimeSeries.FEWEST_SAMPLES
                || recording.duration() < FEWEST_CORRELATION_TIMES * correlationTime) {
            return Optional.of(
                    "it holds too few independent samples to tell its errors; raise the burn-in and the duration");
        }
        if (recording.spansComponents()) {
            return Optional.of(
                    "several components were still infected, and the quasi-stationary state is that of the longest-lived alone; raise the burn-in, or simulate one component");
        }
        if (history != null && canDieOut && PopulationPlan.canTrap(process)) {
            return Optional.of(
                    "the epidemic died out, and copies of this slowly rewired graph do not fit in memory, so it may be trapped in a shorter-lived part; use fewer nodes");
        }
        if (bias() > rho.error()) {
            return Optional.of(
                    "the epidemic dies out too often for the copies that the work allows, which biases it beyond its error; raise the burn-in, or use fewer nodes");
        }
        return Optional.empty();
    }

    /** Whether the record passes every test of settling. */
    public boolean hasSettled() {
        return reasonUnsettled().isEmpty();
    }

    /** What the user should be told about this record, one line each. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        reasonUnsettled().ifPresent(reason -> notes.add("the run has not settled: " + reason));
        if (history != null && history.restartsShortOfMemory() > 0) {
            notes.add(
                    "the epidemic died out, and fewer than 100 past states fit in memory to restart it from, which biases the values; use fewer nodes");
        }
        return notes;
    }

    /** Θ, the fraction of edge ends that are infected. */
    public Average edgePrevalence() {
        int edges = process.graph().edges();
        return edges == 0
                ? Average.NONE
                : jackknife.estimate(means -> means[1] / means[0] / (2.0 * edges), weights, recording.column(STUBS));
    }

    /** The prevalence in the first eighth of the record, minus the prevalence in the rest. */
    public Average drift() {
        TimeSeries.Drift drift = TimeSeries.drift(overTime(), DRIFT_PARTS);
        int nodes = process.graph().nodes();
        return Average.of(drift.difference() / nodes, drift.error() / nodes);
    }

    public List<ClassAverages> classes() {
        return recording.classes(jackknife);
    }

    public List<Average> nodes() {
        return recording.nodes(jackknife);
    }

    /** How often one copy dies out in a unit of time. */
    public double extinctionRate() {
        return extinctionRate;
    }

    public CountRecord recording() {
        return recording;
    }
}
