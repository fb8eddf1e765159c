package org.sisnet.io.graph.tabular;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.sisnet.io.graph.Cells;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.graph.tabular.EdgeLines.Row;
import org.sisnet.io.text.ShellQuoting;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/** Turns the cells of an edge list into nodes, and refuses a cell that cannot be an id. */
final class EdgeIds {
    /** A whole number as NumPy, pandas or R may print it: 3.0, 3.0e+00, 1e+05. */
    private static final Pattern WHOLE_AS_FLOAT =
            Pattern.compile("-?\\d{1,30}(\\.0{1,30}|(\\.\\d{1,30})?[eE]\\+\\d{1,2})");

    private static final Pattern SEVERAL_NUMBERS = Pattern.compile("\\d+[ \\t,;]+\\d.*");

    /** The nodes count as numbered if so many first rows start with a number. */
    private static final int ROWS_TO_JUDGE = 20;

    private final EdgeSample sample;
    private final TextInput source;
    private final GraphBuilder graph;
    private final boolean twoMode;
    private final boolean numbered;
    private long largest;

    EdgeIds(EdgeSample sample, EdgeColumns columns, GraphBuilder graph) {
        this.sample = sample;
        this.source = sample.source;
        this.graph = graph;
        twoMode = EdgeRule.konectKind(source).equals("bip");
        int column = columns.first().get(0);
        numbered = !sample.rows.isEmpty()
                && sample.rows.stream().limit(ROWS_TO_JUDGE).allMatch(row -> Cells.isNumber(row.at(column)));
    }

    /** The node whose id is in these columns of a row. Several columns are joined with +. */
    int node(Row row, List<Integer> parts) {
        String id = id(row, parts.get(0));
        for (int i = 1; i < parts.size(); i++) {
            String part = id(row, parts.get(i));
            // If the user drops one part of an id, that part stands for the whole id, which is then dropped too.
            id = graph.isIgnored(id) ? id : graph.isIgnored(part) ? part : id + "+" + part;
        }
        if (twoMode && !graph.isIgnored(id)) {
            id = (parts.get(0) == 0 ? "left:" : "right:") + id;
        }
        return graph.node(id);
    }

    /** Whether the first rows have numbers for ids. */
    boolean areNumbered() {
        return numbered;
    }

    /** The largest id since {@link #forgetLargest}. A name counts as larger than every number. */
    long largest() {
        return largest;
    }

    void forgetLargest() {
        largest = 0;
    }

    /** An id is its text, however long. A whole number, though, is the same node however it is printed. */
    private String id(Row row, int column) {
        String field = row.at(column);
        long number = Text.whole(field);
        if (number >= 0) {
            largest = Math.max(largest, number);
            return field;
        }
        if (graph.isIgnored(field)) {
            return field;
        }
        if (field.isEmpty()) {
            throw source.error(row.line(), missingNode(row, column));
        }
        if (field.charAt(0) <= '9' && WHOLE_AS_FLOAT.matcher(field).matches()) {
            BigDecimal value = new BigDecimal(field);
            if (value.scale() < -9 || value.abs().doubleValue() >= 0x1p53) {
                throw source.error(
                        row.line(), "the id " + TextInput.quoted(field) + " has lost digits; export the ids as text");
            }
            return value.stripTrailingZeros().toPlainString();
        }
        if (!sample.isDescribedByUser()) {
            refuseUnlikelyName(field, row.line());
        }
        largest = Long.MAX_VALUE;
        return field;
    }

    private String missingNode(Row row, int column) {
        if (sample.rows.stream().allMatch(other -> other.size() < 2)) {
            return "an edge needs two nodes, separated by a tab, a comma, a semicolon or a space";
        }
        return "an edge needs a node in column " + (column + 1) + "; add "
                + (column < row.cells() ? "--ignore-ids '' if an empty cell means nobody, or " : "")
                + "--input-format adjlist if each line is a node and its neighbours";
    }

    private void refuseUnlikelyName(String field, long line) {
        if (numbered && Cells.MISSING.contains(field)) {
            throw source.error(
                    line,
                    TextInput.quoted(field) + " stands for a missing node; add --ignore-ids="
                            + ShellQuoting.quote(field));
        }
        if (numbered && SEVERAL_NUMBERS.matcher(field).matches()) {
            throw source.error(
                    line, TextInput.quoted(field) + " is more than one number; use one separator throughout");
        }
        char initial = field.charAt(0);
        if ((initial == '(' || initial == '[') && field.indexOf(initial == '(' ? ')' : ']') < 0) {
            throw source.error(
                    line,
                    TextInput.quoted(field) + " opens a bracket that it does not close; remove the brackets,"
                            + " or put each id in double quotes");
        }
    }
}
