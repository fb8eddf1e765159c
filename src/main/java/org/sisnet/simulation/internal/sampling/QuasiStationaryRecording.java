package org.sisnet.simulation.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.sampling.DegreeCensus.ClassAverages;
import org.sisnet.simulation.internal.statistics.Average;
import org.sisnet.simulation.internal.statistics.BatchMeans;
import org.sisnet.simulation.internal.statistics.BlockJackknife;
import org.sisnet.simulation.internal.survival.SurvivingCopies;

/**
 * Advances some {@link SurvivingCopies} and records them, with separate batches for each population. Samples are evenly
 * spaced in time, so their mean is an average over time.
 *
 * <p>The <em>counts</em>, such as the number infected, are cheap and are taken at every step. A <em>census</em> by
 * degree needs a pass over the whole graph, and is taken less often.
 */
public final class QuasiStationaryRecording implements CountRecord {
    // The columns of the counts. WEIGHT is the population's weight w. The next three are w times the mean over its
    // copies of n, of n², and of the number of infected stubs. The last is the rate of extinctions.
    static final int WEIGHT = 0;
    static final int INFECTED = 1;
    static final int SQUARE = 2;
    static final int STUBS = 3;
    static final int EXTINCTIONS = 4;

    // A batch of the census has many columns. To save memory, there is only one for this many batches of the counts, in
    // a single run and in a population.
    private static final int SINGLE_COUNTS_PER_CENSUS = 16;
    private static final int GROUP_COUNTS_PER_CENSUS = 4;

    // The estimated nanoseconds for one sample of the counts, and for one census.
    private static final double SAMPLE_WORK = 20;
    private static final double CENSUS_WORK = 100;
    private static final double CENSUS_WORK_PER_NODE = 3;
    private static final double CENSUS_WORK_PER_EDGE = 6;

    private final SurvivingCopies survivors;
    private final DegreeCensus census;
    private final boolean byDegree;
    private final int nodes;
    private final double censusWork;
    private final int countsPerCensus;
    private final DoubleConsumer clock;

    private List<BatchMeans> counts = List.of();
    private List<BatchMeans> totals = List.of();
    private NodeCensus nodeCensus;
    private double time;
    private double start;
    private double duration;
    private long samples;
    private long looked;
    private double workRate;

    /** The first time at which the infection was seen to be in only one component. */
    private double unsplitSince = Double.POSITIVE_INFINITY;

    /** Makes an empty record, which reports the simulated time to {@code clock} now and then. */
    public QuasiStationaryRecording(
            SurvivingCopies survivors,
            Graph graph,
            int[] degrees,
            boolean states,
            boolean byNode,
            DoubleConsumer clock) {
        nodes = byNode ? graph.nodes() : 0;
        nodeCensus = new NodeCensus(survivors, 0);
        this.survivors = survivors;
        this.clock = clock;
        census = new DegreeCensus(graph, degrees, states);
        byDegree = degrees.length > 0;
        censusWork = survivors.groups()
                * (CENSUS_WORK + CENSUS_WORK_PER_NODE * graph.nodes() + CENSUS_WORK_PER_EDGE * graph.edges());
        countsPerCensus = survivors.groups() == 1 ? SINGLE_COUNTS_PER_CENSUS : GROUP_COUNTS_PER_CENSUS;
    }

    /** Discards any earlier record, runs until the time {@code newStart}, and then records for the given duration. */
    void record(double newStart, double newDuration) {
        while (time < newStart && !ended()) {
            step(Math.min(newStart, time + survivors.longestStep()));
            clock.accept(time);
        }
        survivors.cureShortLivedComponents();
        checkComponents();
        start = newStart;
        duration = newDuration;
        counts = Stream.generate(BatchMeans::new).limit(survivors.groups()).toList();
        totals = Stream.generate(BatchMeans::new).limit(survivors.groups()).toList();
        nodeCensus = new NodeCensus(survivors, nodes);
        fill();
    }

    /**
     * Doubles the duration. If {@code moveStart} is set, the first third of the record so far is discarded, so that the
     * burn-in stays a quarter of the whole run.
     */
    void extend(boolean moveStart) {
        Stream.of(counts, totals, nodeCensus.batches())
                .flatMap(List::stream)
                .forEach(means -> means.coarsen(moveStart ? means.size() / 3 : 0));
        start += moveStart ? duration / 3 : 0;
        duration *= 2;
        fill();
    }

    private void checkComponents() {
        if (time < unsplitSince && !survivors.spansComponents()) {
            unsplitSince = time;
        }
    }

    private void fill() {
        int batches = countsPerCensus * BlockJackknife.MOST_BLOCKS;
        double length = duration / batches;
        long steps = (long) Math.ceil(length / survivors.longestStep());
        while (counts.get(0).size() < batches && !ended()) {
            double before = work();
            // Censuses are spaced so that they cost about as much as the simulation between them. The spacing is fixed
            // before the batch begins, and all batches count equally, so states that are cheap to simulate are not
            // favoured.
            double censusesPerStep = workRate * length / (double) steps / censusWork;
            long stride = (long) Math.max(1, Math.min((double) (countsPerCensus * steps), 1 / censusesPerStep));
            recordBatches(length, steps, stride, (int) Math.max(1, Math.min(survivors.copies(), censusesPerStep)));
            workRate = (work() - before) / (countsPerCensus * length);
        }
        checkComponents();
    }

    /**
     * Records one batch of the census, and the batches of the counts that cover the same time. Each of the latter has
     * the given length and number of steps. At every {@code stride}-th step, it takes a census of {@code copiesPerLook}
     * copies in each population.
     */
    private void recordBatches(double length, long steps, long stride, int copiesPerLook) {
        double[][] sums = new double[survivors.groups()][census.size()];
        long looks = 0;
        long untilLook = stride;
        for (int fine = 0; fine < countsPerCensus; fine++) {
            double[][] batch = new double[survivors.groups()][EXTINCTIONS + 1];
            double extinctions = survivors.extinctions();
            for (long i = 1; i <= steps; i++) {
                step(Math.max(time, start + length * (counts.get(0).size() + (double) i / steps)));
                if (ended()) {
                    return;
                }
                count(batch);
                nodeCensus.look();
                if (byDegree && --untilLook == 0) {
                    look(sums, copiesPerLook);
                    looks += copiesPerLook;
                    untilLook = stride;
                }
            }
            for (int group = 0; group < batch.length; group++) {
                divide(batch[group], steps);
                batch[group][EXTINCTIONS] = (survivors.extinctions() - extinctions) / length;
                counts.get(group).add(batch[group]);
            }
            clock.accept(time);
        }
        nodeCensus.closeBatch(countsPerCensus * steps);
        for (int group = 0; group < sums.length; group++) {
            divide(sums[group], looks);
            totals.get(group).add(sums[group]);
        }
    }

    private void count(double[][] batch) {
        int copies = survivors.copies();
        for (int group = 0; group < batch.length; group++) {
            double infected = 0;
            double squares = 0;
            double stubs = 0;
            for (int copy = 0; copy < copies; copy++) {
                double n = survivors.infected(group, copy);
                infected += n;
                squares += n * n;
                stubs += (double) survivors.infectedStubs(group, copy);
            }
            double weight = survivors.weight(group);
            batch[group][WEIGHT] += weight;
            batch[group][INFECTED] += weight * (infected / copies);
            batch[group][SQUARE] += weight * (squares / copies);
            batch[group][STUBS] += weight * (stubs / copies);
        }
    }

    /** Takes a census of this many copies in each population. Successive calls go through the copies in turn. */
    private void look(double[][] sums, int copies) {
        for (int i = 0; i < copies; i++) {
            int copy = (int) (looked++ % survivors.copies());
            for (int group = 0; group < sums.length; group++) {
                double weight = survivors.weight(group);
                double[] terms = census.count(survivors.observe(group, copy));
                for (int column = 0; column < terms.length; column++) {
                    sums[group][column] += weight * terms[column];
                }
            }
        }
    }

    private void step(double until) {
        time = until;
        samples++;
        survivors.stepTo(time);
    }

    private static void divide(double[] sums, long count) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] /= (double) count;
        }
    }

    /** Whether the epidemic has died out and cannot be restarted. The record is then incomplete. */
    public boolean ended() {
        return survivors.copies() == 0;
    }

    @Override
    public boolean spansComponents() {
        return unsplitSince > start * (1 + 1e-12);
    }

    /**
     * The estimated nanoseconds spent so far. The census is left out, because the work decides the run's length, and
     * asking for values by degree must not change ρ or χ.
     */
    public double work() {
        return survivors.work() + SAMPLE_WORK * (double) samples;
    }

    /** The most work that {@link #extend} is expected to add. It simulates up to 4/3 of the present duration. */
    double workToExtend() {
        return workRate * duration * 4 / 3;
    }

    @Override
    public int groups() {
        return survivors.groups();
    }

    @Override
    public int copies() {
        return survivors.copies();
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double duration() {
        return duration;
    }

    @Override
    public double[] column(int column) {
        return joined(counts, column);
    }

    static double[] joined(List<BatchMeans> groups, int column) {
        return groups.stream()
                .flatMapToDouble(means -> Arrays.stream(means.column(column)))
                .toArray();
    }

    @Override
    public List<ClassAverages> classes(BlockJackknife jackknife) {
        return byDegree
                ? census.classes((above, below) -> jackknife.ratio(joined(totals, above), joined(totals, below)))
                : List.of();
    }

    @Override
    public List<Average> nodes(BlockJackknife jackknife) {
        return nodeCensus.estimates(jackknife);
    }
}
