package org.sisnet.simulation.internal.contagion;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.internal.statistics.TimeSeries;

/**
 * Finds the long-time state of one run of any model. If the run ends, that is its final state. Otherwise it is the mean
 * over a window of time. If the mean has not settled, the window is discarded and a later one is tried, until a budget
 * of events is spent. Unless the user gave the duration, each window is twice as long as the last.
 */
public final class LongTimeAverage {
    private static final int BLOCKS = 8;
    private static final int BATCHES_PER_BLOCK = 16;
    private static final int BATCHES = BLOCKS * BATCHES_PER_BLOCK;

    /**
     * An error from only eight blocks is itself uncertain. This factor, from Student's t distribution, widens it so
     * that ±2 errors is a 95% interval.
     */
    private static final double STUDENT = 1.215;

    /** The length of the first window, in units of {@link ContagionEngine#timeScale} at the start. */
    private static final double FIRST_WINDOW = 16;

    /** To have settled, a window must span this many correlation times of every state's share. */
    private static final double CORRELATION_TIMES = 50;

    // To have settled, a window must also hold at least this many changes of state. A window of automatic length needs
    // more, so that the error is small even on a small graph.
    private static final double LEAST_CHANGES = 100;
    private static final double AUTOMATIC_CHANGES = 1e5;

    /** Windows of automatic length are measured only after this many events. */
    private static final double UNMEASURED_EVENTS = 1e4;

    // The budget of events is LEAST_BUDGET, or BUDGET_PER_NODE for each node if that is more.
    private static final double LEAST_BUDGET = 3e7;
    private static final double BUDGET_PER_NODE = 2000;

    /**
     * The long-time state of a run.
     *
     * @param shares the fraction of nodes in each cell of the {@link Occupancy}
     * @param errors their standard errors; NaN where one run cannot estimate them
     * @param ended whether the shares are those of a final state
     * @param settled whether the run ended, or its mean passed the checks
     * @param oscillates whether the share of some state rises and falls with a steady period
     */
    @SuppressWarnings("ArrayRecordComponent") // A result by node has millions of cells, and is never compared.
    public record Result(double[] shares, double[] errors, boolean ended, boolean settled, boolean oscillates) {}

    private final WatchedRun run;
    private final ContagionEngine engine;
    private final Occupancy occupancy;
    private final WorkMeter meter = WorkMeter.current();

    public LongTimeAverage(WatchedRun run, Occupancy occupancy) {
        this.run = run;
        this.engine = run.engine();
        this.occupancy = occupancy;
    }

    /**
     * Advances the run until it has a result. The burn-in and the duration are chosen automatically if they are empty.
     */
    public Result sample(OptionalDouble burnIn, OptionalDouble duration) {
        if (engine.hasEnded()) {
            return present();
        }
        double length = duration.orElse(FIRST_WINDOW * engine.timeScale());
        if (burnIn.isPresent()) {
            run.advanceTo(burnIn.getAsDouble());
        }
        double budget = (double) engine.events() + Math.max(LEAST_BUDGET, BUDGET_PER_NODE * occupancy.size(0));
        // A window whose duration the user gave is always completed, even beyond the budget.
        double cutOff = duration.isPresent() ? Double.POSITIVE_INFINITY : budget;
        double leastChanges = duration.isPresent() ? LEAST_CHANGES : AUTOMATIC_CHANGES;
        if (duration.isEmpty()) {
            length = passShortWindows(length);
        }
        Result last = null;
        while (!engine.hasEnded()) {
            Result result = window(length, cutOff, leastChanges);
            if (engine.hasEnded()) {
                return present();
            }
            if (result == null) {
                return last == null ? present() : last;
            }
            boolean fixed = burnIn.isPresent() && duration.isPresent();
            if (result.settled() || fixed || engine.events() >= budget) {
                return result;
            }
            last = result;
            if (duration.isEmpty()) {
                length *= 2;
            } else if (!Double.isFinite(2 * engine.time()) || !run.advanceTo(2 * engine.time(), budget)) {
                return engine.hasEnded() ? present() : result;
            }
        }
        return present();
    }

    /**
     * Runs through the first windows without measuring them, because they hold too few events to settle. A small outbreak
     * ends in them, and measuring would cost more than its events do. Returns the length of the next window.
     */
    private double passShortWindows(double firstLength) {
        double enough = (double) engine.events() + UNMEASURED_EVENTS;
        double length = firstLength;
        while (!engine.hasEnded()
                && Double.isFinite(engine.time() + length)
                && run.advanceTo(engine.time() + length, enough)
                && engine.events() < enough) {
            length *= 2;
        }
        return length;
    }

    private Result present() {
        double[] shares = occupancy.shares();
        double[] errors = new double[shares.length];
        Arrays.fill(errors, Double.NaN);
        return new Result(shares, errors, engine.hasEnded(), engine.hasEnded(), false);
    }

    /** Averages over the next stretch of time. Returns null if the run ends in it, or reaches {@code cutOff} events. */
    private @Nullable Result window(double length, double cutOff, double leastChanges) {
        double start = engine.time();
        long changesBefore = engine.changes();
        int cells = occupancy.takeMeans(start).length;
        double[][] series = new double[occupancy.states()][BATCHES];
        double[] means = new double[cells];
        double[] squares = new double[cells];
        for (int block = 0; block < BLOCKS; block++) {
            double[] ofBlock = new double[cells];
            for (int batch = block * BATCHES_PER_BLOCK; batch < (block + 1) * BATCHES_PER_BLOCK; batch++) {
                double end = start + length * (batch + 1) / BATCHES;
                if (!Double.isFinite(end) || !run.advanceTo(end, cutOff) || engine.events() >= cutOff) {
                    return null;
                }
                if (Double.isFinite(cutOff)) {
                    meter.report((double) engine.events() / cutOff);
                }
                double[] ofBatch = occupancy.takeMeans(end);
                Arrays.setAll(ofBlock, cell -> ofBlock[cell] + ofBatch[cell] / BATCHES_PER_BLOCK);
                for (int state = 0; state < series.length; state++) {
                    series[state][batch] = ofBatch[state];
                }
            }
            if (engine.hasEnded()) {
                return null;
            }
            // Welford's method updates the mean over blocks, and the sum of squared deviations from it.
            for (int cell = 0; cell < cells; cell++) {
                double deviation = ofBlock[cell] - means[cell];
                means[cell] += deviation / (block + 1);
                squares[cell] += deviation * (ofBlock[cell] - means[cell]);
            }
        }
        double correlation = Arrays.stream(series)
                        .mapToDouble(TimeSeries::correlationTime)
                        .max()
                        .orElseThrow()
                / BATCHES;
        // Neighbouring blocks are correlated, so their scatter is too small. If correlations decay as exp(−t/τ), b
        // blocks of total length T miss a fraction (b + 1)τ/T of the variance.
        double seen = 1 - Math.min(0.5, (BLOCKS + 1) * correlation);
        double[] errors = Arrays.stream(squares)
                .map(sum -> STUDENT * Math.sqrt(sum / (BLOCKS * (BLOCKS - 1)) / seen))
                .toArray();
        boolean settled = engine.changes() - changesBefore >= leastChanges
                && CORRELATION_TIMES * correlation <= 1
                && Arrays.stream(series).noneMatch(TimeSeries::drifts);
        return new Result(means, errors, false, settled, Arrays.stream(series).anyMatch(TimeSeries::oscillates));
    }
}
