package org.sisnet.study.method.sizes;

import static org.sisnet.table.Quantity.FINAL_SIZE;
import static org.sisnet.table.Quantity.MEAN_SIZE;
import static org.sisnet.table.Quantity.P_LARGE;
import static org.sisnet.table.Quantity.SMALL_SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.outbreak.Moments;
import org.sisnet.simulation.internal.outbreak.SizeSums;
import org.sisnet.simulation.internal.statistics.Average;
import org.sisnet.study.method.Answer;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;

/** The chance of a large outbreak and the mean sizes, in one row or, with {@code --by-node}, in a row for each source. */
final class SizeSummary implements SizeReport {
    /** The two kinds of outbreak are not well separated if those near the cut are more than this share of the large ones. */
    private static final double MOST_NEAR = 0.05;

    /** Fewer outbreaks near the cut than this may be chance. */
    private static final int LEAST_NEAR = 3;

    /** A mean over fewer outbreaks than this has an unreliable error. */
    private static final int FEW = 20;

    /** Sizes have a long tail, and fewer runs than this often miss it. */
    private static final int MANY_RUNS = 1000;

    @Override
    public List<Column> columns(Request request) {
        List<Column> columns = new ArrayList<>(SourceRanks.columns(request));
        columns.addAll(Quantity.withErrors(P_LARGE, FINAL_SIZE, SMALL_SIZE, MEAN_SIZE));
        return columns;
    }

    private static boolean isByNode(OutbreakBlocks blocks) {
        return blocks.point().request().has(Option.BY_NODE);
    }

    @Override
    public long rows(OutbreakBlocks blocks) {
        return isByNode(blocks) ? blocks.graphs().nodes() : 1;
    }

    @Override
    public Tally tally(OutbreakBlocks blocks, Graph graph) {
        boolean byNode = isByNode(blocks);
        int cut = blocks.cut();
        List<SizeSums> sums = new ArrayList<>();
        return new Tally() {
            private int lastSource = -1;

            @Override
            public void add(int source, int size) {
                if (lastSource < 0 || (byNode && source != lastSource)) {
                    sums.add(new SizeSums(graph.nodes(), cut));
                    lastSource = source;
                }
                sums.getLast().add(size);
            }

            @Override
            public Table table() {
                Table table = Table.of(SizeSums.NAMES);
                sums.forEach(
                        one -> table.add(Arrays.stream(one.values()).boxed().toArray()));
                return table;
            }
        };
    }

    @Override
    public Answer join(OutbreakBlocks blocks, List<Table> tables) {
        List<SizeSums> sums = tables.stream()
                .flatMap(table -> Rows.of(table).list().stream())
                .map(row -> new SizeSums(
                        SizeSums.NAMES.stream().mapToDouble(row::number).toArray()))
                .toList();
        Table table = new Table(columns(blocks.point().request()));
        if (isByNode(blocks)) {
            SourceRanks ranks = new SourceRanks(
                    blocks.graph(0),
                    node -> mean(List.of(sums.get(node)), SizeSums::all, 0).value());
            for (int node = 0; node < sums.size(); node++) {
                add(ranks.row(table, node), List.of(sums.get(node)), 0);
            }
        } else {
            add(table.row(), sums, blocks.widening());
        }
        return Answer.of(table).withNotes(notes(sums, blocks.cut(), isByNode(blocks)));
    }

    private static Average mean(List<SizeSums> blocks, Function<SizeSums, Moments> kind, double widening) {
        return Moments.mean(blocks.stream().map(kind).toList(), widening);
    }

    private static void add(Table.Row row, List<SizeSums> blocks, double widening) {
        Average chance = Moments.chance(blocks.stream().map(SizeSums::isLarge).toList(), widening);
        Average large = mean(blocks, SizeSums::large, widening);
        Average small = mean(blocks, SizeSums::small, widening);
        Average all = mean(blocks, SizeSums::all, widening);
        row.with(P_LARGE, chance.value(), chance.error())
                .with(FINAL_SIZE, large.value(), large.error())
                .with(SMALL_SIZE, small.value(), small.error())
                .with(MEAN_SIZE, all.value(), all.error())
                .add();
    }

    /** The notes hold no counts, so that those of several points can be merged. */
    private static List<String> notes(List<SizeSums> sums, int cut, boolean byNode) {
        double near = sums.stream().mapToDouble(SizeSums::near).sum();
        double large = sums.stream().mapToDouble(one -> one.large().count()).sum();
        List<String> notes = new ArrayList<>();
        if (near >= LEAST_NEAR && near > MOST_NEAR * large) {
            notes.add(
                    "small and large outbreaks are not well separated, so p_large, final_size and small_size depend on"
                            + " the cut at --large " + cut
                            + "; mean_size does not, and --by-size shows the distribution");
        }
        String where = byNode ? "from some nodes, " : "";
        if (areFew(sums, SizeSums::large, byNode)) {
            notes.add(where + "fewer than " + FEW
                    + " outbreaks were large, so final_size, mean_size and their errors are" + " rough; raise --runs");
        }
        double leastRuns = sums.stream()
                .mapToDouble(one -> one.all().count())
                .reduce(byNode ? Math::min : Double::sum)
                .orElse(0);
        if (large == 0 && leastRuns < MANY_RUNS) {
            notes.add("with fewer than " + MANY_RUNS
                    + " runs, rare long outbreaks may be missing. On a network with hubs,"
                    + " small_size and mean_size are then too low, by more than their errors; raise --runs");
        }
        if (areFew(sums, SizeSums::small, byNode)) {
            notes.add(where + "fewer than " + FEW
                    + " outbreaks were small, so small_size and its error are rough; raise --runs");
        }
        return notes;
    }

    private static boolean areFew(List<SizeSums> sums, Function<SizeSums, Moments> kind, boolean byNode) {
        DoubleStream counts = sums.stream().map(kind).mapToDouble(Moments::count);
        return (byNode ? counts : DoubleStream.of(counts.sum())).anyMatch(count -> count > 0 && count < FEW);
    }
}
