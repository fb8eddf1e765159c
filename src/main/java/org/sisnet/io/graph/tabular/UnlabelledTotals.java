package org.sisnet.io.graph.tabular;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.Cells;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.graph.tabular.EdgeLines.Row;

/**
 * Notices a row of totals that was read as an edge, because its label is in words that {@link TotalRows} does not know.
 * Such a row ends the file, names two new nodes, and holds the sum of a column.
 */
final class UnlabelledTotals {
    private static final Pattern TOTAL_WORD = Pattern.compile("(?i)total|\\bsum\\b|overall|gesamt");

    private final GraphBuilder graph;
    private final int[] ends;
    private @Nullable Row suspect;

    // The numbers of edges and of nodes above the suspect.
    private long rowsAbove;
    private int nodesAbove;

    /** @param ends the first column of each of the two nodes */
    UnlabelledTotals(GraphBuilder graph, int[] ends) {
        this.graph = graph;
        this.ends = ends;
    }

    /** Takes note of a row that is about to become an edge, below so many others. */
    void next(Row row, long rows, boolean holdsSum) {
        if (suspect != null && (rows - rowsAbove >= TotalRows.MAX_ROWS || namesEarlierNode(row, nodesAbove))) {
            suspect = null;
        }
        if (suspect == null && holdsSum && !namesEarlierNode(row, graph.nodes())) {
            suspect = row;
            rowsAbove = rows;
            nodesAbove = graph.nodes();
        }
    }

    /** Nodes are numbered as they come. A cell such as "n/a" names none, and an id that the user drops is a known one. */
    private boolean namesEarlierNode(Row row, int nodes) {
        for (int column : ends) {
            String cell = row.at(column);
            int node = graph.find(cell);
            if (!Cells.meansNobody(cell) && (graph.isIgnored(cell) || (node >= 0 && node < nodes))) {
                return true;
            }
        }
        return false;
    }

    /** Refuses the file if it ends in such a row. Where the sum may be chance, the row earns only a remark. */
    void finish(EdgeSample sample, EdgeColumns columns) {
        if (suspect == null) {
            return;
        }
        if (sample.options.columns().isEmpty()
                && (rowsAbove >= TotalRows.MIN_ROWS_WITHOUT_LABEL || hasOddNames(suspect))) {
            throw sample.source.error(
                    suspect.line(),
                    "this may be a row of totals, since its names are new and it adds up the rows above; delete it if"
                            + " so, or add " + sample.option(columns) + " if it is an edge");
        }
        graph.remark(TotalRows.readAsEdge(suspect));
    }

    private boolean hasOddNames(Row row) {
        String one = row.at(ends[0]);
        String two = row.at(ends[1]);
        return one.equals(two)
                || Cells.meansNobody(one)
                || Cells.meansNobody(two)
                || TOTAL_WORD.matcher(one + " " + two).find();
    }
}
