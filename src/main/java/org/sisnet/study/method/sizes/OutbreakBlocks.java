package org.sisnet.study.method.sizes;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.sisnet.InputException;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.simulation.internal.contagion.ContagionEngine;
import org.sisnet.simulation.internal.outbreak.OutbreakEngine;
import org.sisnet.simulation.internal.outbreak.SizeSums;
import org.sisnet.simulation.internal.statistics.BlockJackknife;
import org.sisnet.study.method.simulated.Runs;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Immunisation;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.OutbreakChoice;
import org.sisnet.study.request.Point;
import org.sisnet.table.Numbers;

/**
 * Cuts the simulated outbreaks of one point into blocks, which are computed apart. A drawn network is drawn once for each
 * block. With {@code --by-node} all blocks have the first graph, and each takes some of its nodes as sources.
 */
final class OutbreakBlocks {
    private static final int BLOCKS = 16;

    /** Above this many nodes graphs are slow to draw, so there are only {@link #FEW_BLOCKS}. */
    private static final int MANY_NODES = 100_000;

    private static final int FEW_BLOCKS = 4;

    // By default there are as many runs, among these powers of ten, as cost at most this many infections if all are
    // large.
    private static final int LEAST_RUNS = 100;
    private static final int MOST_RUNS = 10_000;
    private static final double STANDARD_WORK = 1e8;

    /** An infection costs about this many times more with a clock than without. */
    private static final int COST_OF_CLOCK = 10;

    /** The most outbreaks at one point, and the most swaps that they may make together in a mean time to recover. */
    private static final double MAX_RUNS = 1e10;

    private static final double MAX_SWAPS = 1e12;

    private final Point point;
    private final OutbreakModel model;
    private final GraphSource graphs;
    private final OptionalInt source;
    private final boolean byNode;
    private final int runs;
    private final int count;

    /** Refuses a point that cannot be simulated. */
    OutbreakBlocks(Point point) {
        this.point = point;
        model = OutbreakChoice.model(point);
        double omega = point.rates().omega();
        OutbreakEngine.check(model, omega);
        graphs = GraphSource.of(point);
        source = OutbreakChoice.source(point);
        byNode = point.request().has(Option.BY_NODE);
        boolean timed = !OutbreakEngine.needsNoClock(model, omega);
        double swaps = timed ? ContagionEngine.swapRate(omega / point.given(Option.MU), graphs.edges()) : 0;
        double cost = (graphs.nodes() + swaps) * (timed ? COST_OF_CLOCK : 1) * (byNode ? graphs.nodes() : 1);
        int standard = MOST_RUNS;
        while (standard > LEAST_RUNS && standard * cost > STANDARD_WORK) {
            standard /= 10;
        }
        runs = Runs.count(point, standard);
        count = Math.min(
                byNode ? graphs.nodes() : runs, differByGraph() && graphs.nodes() > MANY_NODES ? FEW_BLOCKS : BLOCKS);
        if (totalRuns() > MAX_RUNS) {
            throw new InputException("--by-node would make " + Numbers.exact(totalRuns()) + " runs, and the limit is "
                    + Numbers.exact(MAX_RUNS) + "; lower --runs, or choose --method pqmf");
        }
        if (totalRuns() * swaps > MAX_SWAPS) {
            throw new InputException("the runs would swap edges more than " + Numbers.exact(MAX_SWAPS)
                    + " times; lower --omega or --runs. --omega inf is the limit of fast rewiring");
        }
        if (point.has(Option.LARGE) && !point.request().has(Option.BY_SIZE) && cut() > Immunisation.nodes(point)) {
            throw new InputException("--large " + cut() + " is more than the " + Immunisation.nodes(point) + " nodes");
        }
    }

    Point point() {
        return point;
    }

    OutbreakModel model() {
        return model;
    }

    GraphSource graphs() {
        return graphs;
    }

    int count() {
        return count;
    }

    /** The number of all outbreaks, from all sources. */
    double totalRuns() {
        return (double) runs * (byNode ? graphs.nodes() : 1);
    }

    /** The least size of a large outbreak. */
    int cut() {
        return point.has(Option.LARGE)
                ? point.whole(Option.LARGE)
                : Math.max(2, SizeSums.usualCut(Immunisation.nodes(point)));
    }

    private boolean differByGraph() {
        return graphs.drawn() && !byNode;
    }

    /** The factor that {@link Moments#mean} takes. */
    double widening() {
        return differByGraph() && count > 1 ? BlockJackknife.studentFactor(count) : 0;
    }

    long bytes() {
        return graphs.bytes() + OutbreakEngine.bytes(model, point.rates().omega(), graphs.nodes(), graphs.edges());
    }

    Graph graph(int block) {
        return differByGraph() ? graphs.graph(block) : point.firstGraph();
    }

    /** The number of runs in a block, or with {@code --by-node} the number of its sources, and of all blocks before it. */
    private int before(int block) {
        return (int) ((long) (byNode ? graphs.nodes() : runs) * block / count);
    }

    /** The number of runs in a block, if the sources are not taken in turn. */
    int runsOf(int block) {
        return before(block + 1) - before(block);
    }

    /** Passes on the source of each of a block's runs, and reports the progress. */
    void forEachSource(int block, Graph graph, long seed, IntConsumer run) {
        UniformRandomProvider random = Seeds.generator(seed);
        WorkMeter meter = WorkMeter.current();
        int first = before(block);
        long all = (long) runsOf(block) * (byNode ? runs : 1);
        for (long done = 0; done < all; done++) {
            run.accept(
                    byNode
                            ? first + (int) (done / runs)
                            : source.isPresent() ? source.getAsInt() : random.nextInt(graph.nodes()));
            meter.report((double) done / all);
        }
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(graphs.notes());
        if (byNode && graphs.drawn()) {
            notes.add("--by-node describes one drawn graph, which network --save writes");
        }
        return notes;
    }
}
