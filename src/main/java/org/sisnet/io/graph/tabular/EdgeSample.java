package org.sisnet.io.graph.tabular;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sisnet.InputException;
import org.sisnet.io.graph.Cells;
import org.sisnet.io.graph.tabular.EdgeLines.Row;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/** The first rows of an edge list, with the statistics of their columns from which an {@link EdgeRule} decides. */
final class EdgeSample {
    /** The rules look at this many columns, since an edge list without a header seldom has more. */
    static final int MAX_COLUMNS = 12;

    final TextInput source;
    final ReadOptions options;
    final Separator separator;
    final EdgeHeadings headings;
    final List<Row> rows;

    /** The number of columns: that of the header or of the first row, whichever is larger. */
    final int width;

    /** The first column that may hold nodes, because it is neither empty nor headed as an index or a time. */
    final int start;

    private final Map<Integer, Set<String>> values = new HashMap<>();

    EdgeSample(TextInput source, ReadOptions options, Separator separator, EdgeHeadings headings, List<Row> rows) {
        this.source = source;
        this.options = options;
        this.separator = separator;
        this.headings = headings;
        this.rows = rows;
        this.width = Math.max(headings.size(), rows.isEmpty() ? 2 : rows.get(0).cells());
        int filled = Math.max(headings.size(), rows.isEmpty() ? 2 : rows.get(0).size());
        int first = 0;
        while (first + 2 < filled
                && (first < headings.size()
                        ? headings.holdsNoNode(first)
                        : rows.get(0).at(first).isEmpty())) {
            first++;
        }
        this.start = first;
    }

    /** Whether the user has given the columns or the format. A mere doubt then does not refuse the file. */
    boolean isDescribedByUser() {
        return !options.columns().isEmpty() || options.format() != null;
    }

    /** A column's distinct values, without empty cells, missing values such as NA, and the ids that the user drops. */
    Set<String> column(int index) {
        return values.computeIfAbsent(index, column -> {
            Set<String> distinct = new HashSet<>();
            rows.forEach(row -> distinct.add(row.at(column)));
            distinct.removeIf(cell -> cell.isEmpty()
                    || Cells.MISSING.contains(cell)
                    || options.ignoredIds().contains(cell));
            return distinct;
        });
    }

    boolean isNumeric(int column) {
        return column(column).stream().allMatch(Cells::isNumber);
    }

    /** Whether a column could hold ids of the same kind as another: both whole numbers, or both names. */
    boolean isLike(int column, int ids) {
        Set<String> cells = column(column);
        if (cells.isEmpty() || headings.isMeasure(column)) {
            return false;
        }
        return isNumeric(ids)
                ? cells.stream().allMatch(Cells::isWhole)
                : !isNumeric(column) && cells.stream().noneMatch(cell -> cell.startsWith("{"));
    }

    /**
     * The number of values that occur in both columns, divided by the number that occur in either (Jaccard's index).
     */
    double shared(int a, int b) {
        double both = (double) column(a).stream().filter(column(b)::contains).count();
        return both == 0 ? 0 : both / (column(a).size() + column(b).size() - both);
    }

    /** The share of rows in which two columns are equal. */
    double equal(int a, int b) {
        return (double) rows.stream().filter(row -> row.at(a).equals(row.at(b))).count() / rows.size();
    }

    /**
     * Whether one id occurs with two different values in the other pair of columns, as member 1 does in households A
     * and B. The id alone then does not identify a node.
     */
    boolean varies(EdgeHeadings.Twins ids, EdgeHeadings.Twins other) {
        Map<String, String> seen = new HashMap<>();
        return rows.stream()
                .anyMatch(row -> !seen.computeIfAbsent(row.at(ids.first()), id -> row.at(other.first()))
                                .equals(row.at(other.first()))
                        || !seen.computeIfAbsent(row.at(ids.second()), id -> row.at(other.second()))
                                .equals(row.at(other.second())));
    }

    /** The text of the {@code --columns} option that picks two columns, for use in a message. */
    String option(int first, int second) {
        return option(EdgeColumns.of(first, second));
    }

    String option(EdgeColumns columns) {
        return "--columns " + columns.label(headings);
    }

    /** The advice on how to say that the first two columns are the nodes after all. */
    String firstTwoAdvice() {
        return option(start, start + 1) + " if each line is an edge between those columns";
    }

    InputException refuse(String message) {
        return source.error(0, message);
    }

    /** The refusal of a line that is longer or shorter than the others. */
    InputException unequalLengths(long line, EdgeColumns columns) {
        Row top = rows.get(0);
        long nodes = Text.whole(top.at(0));
        boolean counts = top.size() <= 4
                && nodes >= rows.size() - 1
                && Text.whole(top.at(1)) > 0
                && rows.stream().skip(1).allMatch(row -> Text.whole(row.at(0)) <= nodes);
        String other = !isNumeric(start)
                ? "put ids that hold the separator in double quotes, or add "
                : counts ? "add --input-format metis if the first line counts the nodes and edges, " : "add ";
        return source.error(
                line,
                "the lines differ in length; " + other + "--input-format adjlist if each line is a node and its"
                        + " neighbours, or " + option(columns) + " if each is one edge between those columns");
    }
}
