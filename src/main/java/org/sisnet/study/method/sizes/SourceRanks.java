package org.sisnet.study.method.sizes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sisnet.network.Graph;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** Starts the rows of {@code --by-node}, in which the nodes are ranked by the mean size of their outbreaks. */
final class SourceRanks {
    /** Sizes that differ by less than this share are equal, as those of two symmetric nodes are in a theory. */
    private static final double TIE = 1e-9;

    private final Graph graph;
    private final double[] meanSizes;
    private final double[] ascending;

    SourceRanks(Graph graph, IntToDoubleFunction meanSize) {
        this.graph = graph;
        meanSizes = IntStream.range(0, graph.nodes()).mapToDouble(meanSize).toArray();
        ascending = Arrays.stream(meanSizes).sorted().toArray();
    }

    /** The columns of a request that come before the results. */
    static List<Column> columns(Request request) {
        return request.has(Option.BY_NODE)
                ? List.of(Quantity.NODE.key(), Quantity.K.result(), Quantity.RANK.result())
                : List.of();
    }

    /** A row with a node's id, its degree and its rank, which is 1 more than the number of nodes that do better. */
    Table.Row row(Table table, int node) {
        double beaten = meanSizes[node] * (1 + TIE);
        int atMost = 0;
        for (int step = Integer.highestOneBit(ascending.length); step > 0; step /= 2) {
            atMost += atMost + step <= ascending.length && ascending[atMost + step - 1] <= beaten ? step : 0;
        }
        return table.row()
                .with(Quantity.NODE, graph.id(node))
                .with(Quantity.K, graph.degree(node))
                .with(Quantity.RANK, Double.isNaN(beaten) ? null : (Object) (ascending.length - atMost + 1));
    }
}
