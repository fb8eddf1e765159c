package org.sisnet.study.method.sizes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sisnet.InputException;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Cache;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.outbreak.CoupledSearch;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.OutbreakChoice;
import org.sisnet.study.request.Point;
import org.sisnet.table.Table;

/**
 * Gives a point its blocks of runs under {@code --algorithm coupled}. Points that differ only in λ share their runs: the
 * first that needs a block makes it for all, and the others read it from a cache. A point's result does not depend on
 * which other points share its runs, so each shard can compute its own.
 */
final class CoupledBlocks {
    /** One run serves at most this many values of λ, which limits the memory of a block. */
    private static final int MOST_RATES = 256;

    /** The label of the random stream of coupled runs. */
    private static final int STREAM = 3;

    /** The finished blocks, which are kept for as long as memory allows. */
    private static final class Finished {
        final Cache<Object, List<Table>> cache = new Cache<>(Integer.MAX_VALUE);
    }

    private final OutbreakBlocks blocks;
    private final SizeReport report;
    private final Point point;
    private final InfectionCourse atUnitRate;
    private final double[] grid;
    private final int place;
    private final Finished finished;

    /** Refuses a point whose outbreaks cannot be coupled. */
    CoupledBlocks(OutbreakBlocks blocks, SizeReport report) {
        this.blocks = blocks;
        this.report = report;
        point = blocks.point();
        Optional<InfectionCourse> own = InfectionCourse.of(blocks.model());
        atUnitRate = InfectionCourse.of(OutbreakChoice.model(point, 1))
                .filter(unit -> point.has(Option.LAMBDA)
                        && point.rates().omega() == 0
                        && own.filter(course -> course.isScaled(unit, point.given(Option.LAMBDA)))
                                .isPresent())
                .orElseThrow(
                        () -> new InputException("--algorithm coupled needs a static network, and a model such as sir"
                                + " or seir, in which timing does not matter and lambda multiplies only the rates of"
                                + " transmission; leave out --algorithm"));
        grid = point.shared(
                "rates of coupled outbreaks",
                double[].class,
                () -> Arrays.stream(point.request().grid(Option.LAMBDA).values())
                        .sorted()
                        .distinct()
                        .toArray());
        place = Arrays.binarySearch(grid, point.given(Option.LAMBDA));
        finished = point.shared("coupled outbreaks", Finished.class, Finished::new);
    }

    /** The point's own table from one block. */
    Table table(int block) {
        Map<Option, Double> rest = new HashMap<>(point.values());
        rest.remove(Option.LAMBDA);
        int from = place - place % MOST_RATES;
        return finished.cache
                .get(List.of(rest, point.parameters(), from, block), () -> run(block, from))
                .get(place - from);
    }

    private List<Table> run(int block, int from) {
        double[] lambdas = Arrays.copyOfRange(grid, from, Math.min(grid.length, from + MOST_RATES));
        Graph graph = blocks.graph(block);
        long seed = Seeds.derive((long) point.given(Option.SEED), STREAM, block);
        CoupledSearch search = new CoupledSearch(atUnitRate, graph, lambdas, Seeds.derive(seed, 0));
        List<SizeReport.Tally> tallies = Stream.generate(() -> report.tally(blocks, graph))
                .limit(lambdas.length)
                .toList();
        int[] sizes = new int[lambdas.length];
        blocks.forEachSource(block, graph, Seeds.derive(seed, 1), source -> {
            search.sizes(source, sizes);
            for (int level = 0; level < sizes.length; level++) {
                tallies.get(level).add(source, sizes[level]);
            }
        });
        return tallies.stream().map(SizeReport.Tally::table).toList();
    }
}
