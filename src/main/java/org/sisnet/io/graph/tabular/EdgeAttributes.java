package org.sisnet.io.graph.tabular;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sisnet.io.graph.Cells;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.graph.tabular.EdgeLines.Row;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/** Reads the cells of an edge list that are not nodes. They may give an edge's weight, its count and its direction. */
final class EdgeAttributes {
    private final EdgeSample sample;
    private final EdgeHeadings headings;
    private final EdgeColumns columns;
    private final GraphBuilder graph;

    /** Whether a relation, which may be an arrow, stands between the two nodes. */
    private final boolean hasRelation;

    // These are columns, counted from 0. Each is −1 if the file has no such column.
    private final int weight;
    private final int count;
    private final int type;

    private final int afterNodes;

    /** The number of headings, or without a header the fewest cells that one of the first rows has. */
    private final int usualCells;

    /** Finds a weight or a count in the dictionary that NetworkX writes after an edge, such as {'weight': 2}. */
    private final Pattern dictionaryEntry;

    /** The number of rows that have a 0 after their nodes, in a column that is not known to be the weight. */
    private long zeros;

    private boolean unusedCells;

    EdgeAttributes(EdgeSample sample, EdgeRule.Finding finding, GraphBuilder graph) {
        this.sample = sample;
        this.headings = sample.headings;
        this.columns = finding.columns();
        this.graph = graph;
        hasRelation = finding.rule() == EdgeRule.RELATION;
        weight = weightColumn(sample, columns, graph.weight());
        int counts = graph.weight().isCounted() ? headings.find(EdgeWeight.COUNT) : -1;
        count = columns.holdsNodes(counts) ? -1 : counts;
        type = headings.find("type");
        afterNodes = columns.last() + 1;
        usualCells = headings.isEmpty()
                ? sample.rows.stream().mapToInt(Row::cells).min().orElse(0)
                : headings.size();
        dictionaryEntry = Pattern.compile(
                "(?iu)['\"](count|" + Pattern.quote(graph.weight().name()) + ")['\"]: (?:np\\.\\w+\\()?([^,)}]+)");
        graph.separatedBy(sample.separator);
        if (count >= 0) {
            graph.countIsInColumn(count + 1);
        }
    }

    private static int weightColumn(EdgeSample sample, EdgeColumns columns, EdgeWeight wanted) {
        if (!wanted.isRead()) {
            return columns.holdsNodes(sample.headings.weight()) ? -1 : sample.headings.weight();
        }
        if (Text.whole(wanted.name()) < 0 && sample.headings.isAmbiguous(wanted.name())) {
            throw sample.refuse(
                    "two columns are named " + TextInput.quoted(wanted.name()) + "; give --weights a column's number");
        }
        int column = EdgeColumns.column(sample.headings, wanted.name());
        if (columns.holdsNodes(column)) {
            throw sample.refuse("--weights " + wanted.name()
                    + " is a column of nodes; give --weights another column, or name the nodes' with --columns");
        }
        return column;
    }

    /** The most cells that a row should have. The weights may be in a column that the first row lacks. */
    int allowedWidth() {
        return graph.weight().isRead() && weight == sample.width ? weight + 1 : sample.width;
    }

    /** Refuses a row in which a weight such as 1,250 stands without quotes, so that its comma has cut it in two. */
    void refuseSplitWeight(Row row) {
        int column = graph.weight().isRead() ? weight : count;
        if (column >= 0
                && row.size() > usualCells
                && sample.separator == Separator.COMMA
                && Text.whole(row.at(column)) >= 0
                && row.at(column + 1).matches(headings.isEmpty() ? "\\d{3}(\\.\\d+)?" : "[\\d.]+")) {
            throw sample.source.error(
                    row.line(),
                    "this line has more cells than others, so its weight may be " + row.at(column) + ","
                            + row.at(column + 1) + "; write weights without commas");
        }
    }

    /** Adds a row's edge to the graph, with its weight. */
    void addEdge(int a, int b, Row row) {
        if (row.size() <= columns.count()) {
            graph.edge(a, b, null, row.line());
            return;
        }
        if ((type >= 0 && row.at(type).equalsIgnoreCase("directed"))
                || (hasRelation && row.at(columns.second().get(0) - 1).endsWith(">"))) {
            graph.directed();
        }
        String next = row.at(afterNodes);
        boolean usesOneCell = weight >= 0 || count >= 0;
        if (weight < 0 && next.startsWith("{")) {
            usesOneCell = addEdgeWithDictionary(a, b, next, row.line());
        } else {
            graph.edge(a, b, weight >= 0 ? row.at(weight) : null, row.line());
            zeros += weight < 0 && count != afterNodes && Cells.isZero(next) ? 1 : 0;
        }
        if (count >= 0) {
            graph.amend(graph.edges() - 1, Map.of(headings.names().get(count), row.at(count)), row.line());
        }
        unusedCells |= row.size() > columns.count() + (usesOneCell ? 1 : 0);
    }

    /** Returns whether the dictionary holds nothing other than the weight. */
    private boolean addEdgeWithDictionary(int a, int b, String dictionary, long line) {
        Map<String, String> entries = new HashMap<>();
        boolean hasWeight = false;
        for (Matcher entry = dictionaryEntry.matcher(dictionary); entry.find(); ) {
            entries.putIfAbsent(entry.group(1), entry.group(2));
            hasWeight |= graph.weight().needs(entry.group(1));
        }
        graph.edgeWith(a, b, entries, line);
        return dictionary.equals("{}") || (hasWeight && dictionary.indexOf(',') < 0);
    }

    /** Whether some row had a cell that is neither a node nor a weight. */
    boolean hasUnusedCells() {
        return unusedCells;
    }

    /** Tells the user of ignored columns, and of zeros that might have been meant as weights. */
    void describe() {
        if (unusedCells) {
            graph.ignore("the other columns");
        }
        boolean mayBeWeight = afterNodes >= headings.size()
                || !headings.holdsNoNode(afterNodes)
                || headings.label(afterNodes).equalsIgnoreCase("w");
        if (zeros > 0 && mayBeWeight) {
            graph.remark("column " + (afterNodes + 1) + " is 0 in " + GraphBuilder.count(zeros, "line")
                    + ", kept as edges (if 0 means no edge, name the column weight in a header)");
        }
    }
}
