package org.sisnet.simulation.internal.sampling;

import static org.sisnet.simulation.internal.sampling.QuasiStationaryRecording.EXTINCTIONS;
import static org.sisnet.simulation.internal.sampling.QuasiStationaryRecording.INFECTED;
import static org.sisnet.simulation.internal.sampling.QuasiStationaryRecording.SQUARE;
import static org.sisnet.simulation.internal.sampling.QuasiStationaryRecording.STUBS;
import static org.sisnet.simulation.internal.sampling.QuasiStationaryRecording.WEIGHT;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.engine.CoupledEngine;
import org.sisnet.simulation.internal.engine.SavedEpidemic;
import org.sisnet.simulation.internal.engine.SisProcess;
import org.sisnet.simulation.internal.sampling.DegreeCensus.ClassAverages;
import org.sisnet.simulation.internal.statistics.Average;
import org.sisnet.simulation.internal.statistics.BatchMeans;
import org.sisnet.simulation.internal.statistics.BlockJackknife;
import org.sisnet.simulation.internal.survival.CompetingComponents;

/**
 * Records a coupled run that starts with all nodes infected. Each of the run's infection rates, called levels, gets a
 * record of its own.
 */
public final class CoupledRecording {
    public static final int BATCHES = 16 * BlockJackknife.MOST_BLOCKS;

    // The estimated nanoseconds for one event, and for one sample apart from its pass over the nodes.
    private static final double EVENT_WORK = 5;
    private static final double SAMPLE_WORK = 500;

    private final CoupledEngine engine;
    private final CompetingComponents components;
    private final int nodes;
    private final int levels;
    private final double workRate;
    private final DoubleConsumer clock;
    private final List<BatchMeans> counts;
    private double time;
    private double start;
    private double duration;

    /** The levels below this index had at most one infected component when the record began. Only they are recorded. */
    private final int unsplitLevels;

    /**
     * Runs until the time {@code start}, and then records for the duration. It reports the simulated time to
     * {@code clock} now and then.
     */
    public CoupledRecording(
            SisProcess ceiling, double[] lambdas, long seed, double start, double duration, DoubleConsumer clock) {
        engine = new CoupledEngine(
                ceiling, lambdas, SavedEpidemic.allInfected(ceiling, Seeds.derive(seed, 0)), Seeds.derive(seed, 1));
        components = new CompetingComponents(ceiling);
        nodes = ceiling.graph().nodes();
        levels = lambdas.length;
        workRate = workRate(ceiling);
        counts = Stream.generate(BatchMeans::new).limit(levels).toList();
        this.clock = clock;
        this.start = start;
        this.duration = duration;
        while (time < start && isAlive(levels - 1)) {
            step(Math.min(start, time + 1));
        }
        int whole = levels;
        while (whole > 0 && spansComponents(whole - 1)) {
            whole--;
        }
        unsplitLevels = whole;
        fill();
    }

    /**
     * The estimated nanoseconds for a unit of simulated time. They do not depend on the levels, so a level's limit on
     * the work is the same whichever others share its run.
     */
    public static double workRate(SisProcess ceiling) {
        return EVENT_WORK * CoupledEngine.rate(ceiling) + ceiling.graph().nodes() + SAMPLE_WORK;
    }

    private boolean spansComponents(int level) {
        return components.areSeveral()
                && components.spanSeveral(IntStream.range(0, nodes)
                        .filter(node -> engine.isInfected(node, level))
                        .toArray());
    }

    private boolean isAlive(int level) {
        return engine.infected(level) > 0;
    }

    /**
     * Doubles the duration. If {@code moveStart} is set, the first third of the record so far is discarded, so that the
     * burn-in stays a quarter of the whole run.
     */
    public void extend(boolean moveStart) {
        counts.forEach(means -> means.coarsen(moveStart ? BATCHES / 3 : 0));
        start += moveStart ? duration / 3 : 0;
        duration *= 2;
        fill();
    }

    private void fill() {
        double length = duration / BATCHES;
        long steps = (long) Math.ceil(length);
        for (int batch = counts.get(0).size(); batch < BATCHES; batch++) {
            double[][] sums = new double[unsplitLevels][EXTINCTIONS + 1];
            for (long i = 1; i <= steps; i++) {
                if (unsplitLevels == 0 || !isAlive(unsplitLevels - 1)) {
                    return;
                }
                step(Math.max(time, start + length * (batch + (double) i / steps)));
                for (int level = 0; level < unsplitLevels; level++) {
                    double infected = engine.infected(level);
                    sums[level][WEIGHT]++;
                    sums[level][INFECTED] += infected;
                    sums[level][SQUARE] += infected * infected;
                    sums[level][STUBS] += (double) engine.infectedStubs(level);
                }
            }
            for (int level = 0; level < unsplitLevels; level++) {
                for (int column = 0; column < sums[level].length; column++) {
                    sums[level][column] /= (double) steps;
                }
                counts.get(level).add(sums[level]);
            }
        }
    }

    private void step(double until) {
        time = until;
        engine.advance(time);
        clock.accept(time);
    }

    /**
     * Whether a level's plain average is its quasi-stationary state. That needs the epidemic to be in one component,
     * and far from extinction.
     */
    public boolean isUsable(int level) {
        return level < unsplitLevels && isAlive(level) && !ExtinctionRisk.isNearExtinction(level(level), 0, false);
    }

    public double end() {
        return start + duration;
    }

    public double work() {
        return workRate * end();
    }

    /** The most work that {@link #extend} can add. It simulates up to 4/3 of the present duration. */
    public double workToExtend() {
        return workRate * duration * 4 / 3;
    }

    /** One level's record. It is valid only until the next call of {@link #extend}. */
    public CountRecord level(int level) {
        return new Level(counts.get(level), start, duration);
    }

    private record Level(BatchMeans means, double start, double duration) implements CountRecord {
        @Override
        public int groups() {
            return 1;
        }

        @Override
        public int copies() {
            return 1;
        }

        @Override
        public double[] column(int column) {
            return means.column(column);
        }

        @Override
        public boolean spansComponents() {
            return false;
        }

        @Override
        public List<ClassAverages> classes(BlockJackknife jackknife) {
            return List.of();
        }

        @Override
        public List<Average> nodes(BlockJackknife jackknife) {
            return List.of();
        }
    }
}
