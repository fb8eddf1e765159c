package org.sisnet.study.method.sizes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.outbreak.Moments;
import org.sisnet.simulation.internal.statistics.Average;
import org.sisnet.study.method.Answer;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** The rows of {@code --by-size}: the share of the runs that had each size. A size that no run had gets no row. */
final class SizeDistribution implements SizeReport {
    @Override
    public List<Column> columns(Request request) {
        List<Column> columns = Quantity.withErrors(Quantity.PROBABILITY);
        columns.addFirst(Quantity.SIZE.key(true));
        return columns;
    }

    @Override
    public long rows(OutbreakBlocks blocks) {
        return (long) Math.min(blocks.totalRuns(), blocks.graphs().nodes());
    }

    @Override
    public Tally tally(OutbreakBlocks blocks, Graph graph) {
        Map<Integer, long[]> counts = new HashMap<>();
        return new Tally() {
            @Override
            public void add(int source, int size) {
                counts.computeIfAbsent(size, _ -> new long[1])[0]++;
            }

            @Override
            public Table table() {
                Table table = new Table(Quantity.results(Quantity.SIZE, Quantity.COUNT));
                new TreeMap<>(counts).forEach((size, count) -> table.add(size, count[0]));
                return table;
            }
        };
    }

    @Override
    public Answer join(OutbreakBlocks blocks, List<Table> tables) {
        Map<Long, double[]> byBlock = new TreeMap<>();
        for (int block = 0; block < tables.size(); block++) {
            Table table = tables.get(block);
            for (int row = 0; row < table.size(); row++) {
                long size = (long) table.number(row, Quantity.SIZE.column());
                byBlock.computeIfAbsent(size, _ -> new double[tables.size()])[block] =
                        table.number(row, Quantity.COUNT.column());
            }
        }
        Table all = new Table(columns(blocks.point().request()));
        double widening = blocks.widening();
        byBlock.forEach((size, counts) -> {
            Average chance = Moments.mean(
                    IntStream.range(0, counts.length)
                            .mapToObj(block -> Moments.ofEvent(counts[block], blocks.runsOf(block)))
                            .toList(),
                    widening);
            all.add(size, chance.value(), chance.error());
        });
        return Answer.of(all);
    }
}
