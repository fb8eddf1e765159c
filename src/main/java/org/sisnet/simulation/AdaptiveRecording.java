package org.sisnet.simulation;

import java.util.List;
import org.sisnet.simulation.internal.statistics.BatchMeans;
import org.sisnet.simulation.internal.statistics.BlockJackknife;
import org.sisnet.simulation.internal.statistics.TimeSeries;

/**
 * Runs an epidemic with adaptive rewiring for a given duration, and measures it at evenly spaced times, called looks.
 * Consecutive looks are averaged in batches, from which the overall means and their errors are found.
 */
final class AdaptiveRecording {
    private static final int BATCHES_PER_BLOCK = 16;
    private static final int BATCHES = BATCHES_PER_BLOCK * BlockJackknife.MOST_BLOCKS;

    /** The longest time between two looks. */
    private static final double SPACING = 0.1;

    /**
     * After extinction nothing changes. If more looks than this remain in the batch, one look is counted for all of
     * them.
     */
    private static final long MAX_IDLE_LOOKS = 10_000;

    // Each quantity has two columns: its sum over the looks at which it was defined, and the number of those looks.
    // Both are divided by the number of looks in the batch.
    private static final int RHO = 0;
    private static final int K_INFECTED = 2;
    private static final int Z = 4;
    private static final int COLUMNS = 6;

    private final BatchMeans batches = new BatchMeans();
    private final double duration;
    private final boolean extinctAtStart;
    private final boolean extinct;
    private final AdaptiveMeasurement last;

    AdaptiveRecording(AdaptiveEpidemic epidemic, double duration) {
        this.duration = duration;
        extinctAtStart = epidemic.isExtinct();
        double start = epidemic.time();
        for (int batch = 0; batch < BATCHES; batch++) {
            long looks = epidemic.isExtinct() ? 1 : (long) Math.ceil(duration / BATCHES / SPACING);
            double[] means = new double[COLUMNS];
            for (long look = 1; look <= looks; look++) {
                epidemic.advanceTo(start + duration * (batch + (double) look / looks) / BATCHES);
                long weight = epidemic.isExtinct() && looks - look > MAX_IDLE_LOOKS ? looks - look + 1 : 1;
                add(means, RHO, epidemic.rho(), weight);
                add(means, K_INFECTED, epidemic.kInfected(), weight);
                add(means, Z, epidemic.z(), weight);
                if (weight > 1) {
                    break;
                }
            }
            for (int column = 0; column < COLUMNS; column++) {
                means[column] /= (double) looks;
            }
            batches.add(means);
        }
        extinct = epidemic.isExtinct();
        last = epidemic.at(epidemic.time());
    }

    private static void add(double[] sums, int column, double value, long weight) {
        if (!Double.isNaN(value)) {
            sums[column] += value * (double) weight;
            sums[column + 1] += (double) weight;
        }
    }

    AdaptiveState state() {
        if (extinctAtStart) {
            // Rewiring stops at extinction, so z keeps one value, and a single run cannot tell its error.
            return new AdaptiveState(
                    new AdaptiveMeasurement(Estimate.of(0, 0), Estimate.NONE, last.z()), true, false, List.of());
        }
        double slowest = 0;
        boolean drifts = false;
        for (int column = 0; column < COLUMNS; column += 2) {
            slowest = Math.max(slowest, TimeSeries.correlationTime(batches.column(column)));
            drifts |= TimeSeries.drifts(batches.column(column));
        }
        double correlation = slowest / BATCHES;
        List<String> notes = List.of();
        if (extinct) {
            notes = List.of("the run has not settled: it died out while it was sampled, and rho counts as 0 from then"
                    + " on; raise the burn-in, or take more nodes for a longer life");
        } else if (drifts) {
            notes = List.of("the run has not settled: the state still drifts; raise the burn-in");
        } else if (Math.min(0.5 / correlation, duration) < TimeSeries.FEWEST_SAMPLES) {
            notes = List.of("the run has not settled: it holds too few independent samples to tell its errors;"
                    + " raise the burn-in and the duration");
        }
        BlockJackknife jackknife = BlockJackknife.choose(correlation, 0);
        return new AdaptiveState(
                new AdaptiveMeasurement(average(jackknife, RHO), average(jackknife, K_INFECTED), average(jackknife, Z)),
                extinct,
                TimeSeries.oscillates(batches.column(RHO)),
                notes);
    }

    private Estimate average(BlockJackknife jackknife, int column) {
        return Estimate.from(jackknife.ratio(batches.column(column), batches.column(column + 1)));
    }
}
