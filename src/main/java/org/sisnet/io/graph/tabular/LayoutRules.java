package org.sisnet.io.graph.tabular;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.Cells;
import org.sisnet.io.graph.tabular.EdgeLines.Row;
import org.sisnet.io.text.TextInput;

/** The tests behind those {@link EdgeRule}s that refuse a table which is no edge list, such as a matrix. */
final class LayoutRules {
    private static final Pattern RECORD_TYPE = Pattern.compile("(?i)[a-z]|edge|link|arc|node|vertex");

    private static final int MAX_RECORD_TYPES = 4;

    private LayoutRules() {}

    static @Nullable EdgeColumns recordTypes(EdgeSample s) {
        int a = s.start;
        Set<String> types = s.column(a);
        boolean letters =
                types.stream().allMatch(cell -> RECORD_TYPE.matcher(cell).matches());
        if (!letters || types.isEmpty() || s.shared(a, a + 1) > 0) {
            return null;
        }
        if (types.size() == 1 && s.rows.size() > 1 && s.isLike(a + 2, a + 1)) {
            throw s.refuse(
                    "every line starts with " + TextInput.quoted(s.rows.get(0).at(a)) + "; add "
                            + s.option(a + 1, a + 2) + " if that is no node, or " + s.firstTwoAdvice());
        }
        if (types.stream().anyMatch(cell -> cell.matches("(?i)[vnp]|node|vertex"))
                && types.stream().anyMatch(cell -> cell.matches("(?i)[ea]|edge|link|arc"))
                && types.size() <= MAX_RECORD_TYPES) {
            throw s.refuse("the lines are records of several types; keep those of edges and add "
                    + s.option(a + 1, a + 2) + ", or add " + s.firstTwoAdvice());
        }
        return null;
    }

    static @Nullable EdgeColumns twoRows(EdgeSample s) {
        boolean numbers = s.rows.size() <= 2
                && s.headings.isEmpty()
                && s.width > 3
                && s.rows.stream()
                        .flatMap(row -> row.fields().stream())
                        .allMatch(cell -> Cells.isWhole(cell) && (s.width > 5 || Cells.value(cell) <= 2 * s.width));
        if (numbers && s.rows.get(s.rows.size() - 1).size() == s.width) {
            throw s.refuse("this may be a row of sources above a row of targets; save it transposed, with an edge on"
                    + " each line, or add " + s.firstTwoAdvice());
        }
        return null;
    }

    static @Nullable EdgeColumns matrix(EdgeSample s) {
        List<Row> rows = s.rows;
        Row top = rows.get(0);
        int width = top.size();
        boolean labelled = s.headings.size() == width
                && width > 2
                && rows.size() > 1
                && s.headings.names().get(1).equals(top.at(0))
                && s.headings.names().get(2).equals(rows.get(1).at(0));
        boolean hollow = rows.size() == width
                && IntStream.range(0, width)
                        .allMatch(i -> rows.get(i).size() == width
                                && Cells.isZero(rows.get(i).at(i)));
        boolean binary = rows.size() > 2
                && rows.stream()
                        .flatMap(row -> row.fields().stream().skip(1))
                        .allMatch(cell -> Cells.isZero(cell) || Cells.value(cell) == 1)
                && s.column(1).size() > 1
                && s.column(2).size() > 1;
        boolean sparse = width > EdgeSample.MAX_COLUMNS
                && 2 * top.fields().stream().filter(Cells::isZero).count() > width;
        if (labelled || hollow || binary || sparse) {
            throw s.refuse("this looks like an adjacency matrix; add --input-format matrix, or " + s.firstTwoAdvice());
        }
        return null;
    }

    static @Nullable EdgeColumns neighbours(EdgeSample s) {
        int a = s.start;
        Row top = s.rows.get(0);
        if (top.size() == 3
                && top.at(0).equals(top.at(1))
                && s.rows.size() > 1
                && s.rows.get(1).cells() == 2) {
            throw s.source.error(top.line(), EdgeListChecks.SIZE_LINE);
        }
        if (!s.isLike(a + 2, a + 1)) {
            return null;
        }
        // A spreadsheet pads short lines with empty cells. Such lines count as equally long, unless the file looks like
        // an adjacency list, in which each line starts with a different node and the later cells are nodes too.
        boolean padded = s.column(a).size() == s.rows.size()
                && s.shared(a + 2, a) + s.shared(a + 2, a + 1) > 0
                && (s.column(a + 3).isEmpty() || s.isLike(a + 3, a + 1));
        for (Row row : s.headings.isEmpty() ? s.rows : List.<Row>of()) {
            if (row.size() != top.size() && (padded || row.cells() != top.cells())) {
                throw s.unequalLengths(row.line(), EdgeColumns.of(a, a + 1));
            }
        }
        if (nameEachOtherBack(s)) {
            throw s.refuse(
                    "each line may be a node and its neighbours; add --input-format adjlist, or " + s.firstTwoAdvice());
        }
        return null;
    }

    private static boolean nameEachOtherBack(EdgeSample s) {
        Map<String, List<String>> neighbours = new HashMap<>();
        for (Row row : s.rows) {
            if (row.size() <= s.start
                    || neighbours.put(row.at(s.start), row.fields().subList(s.start + 1, row.size())) != null) {
                return false;
            }
        }
        long returned = 0;
        for (Map.Entry<String, List<String>> node : neighbours.entrySet()) {
            for (String other : node.getValue()) {
                List<String> back = neighbours.get(other);
                if (back != null && !back.contains(node.getKey())) {
                    return false;
                }
                returned += back != null && !other.equals(node.getKey()) ? 1 : 0;
            }
        }
        return returned > 2;
    }
}
