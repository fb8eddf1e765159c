package org.sisnet.io.graph.tabular;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.sisnet.io.graph.Cells;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.graph.tabular.EdgeLines.Row;

/**
 * Keeps the rows of totals, with which a spreadsheet or a script may end an edge list, from becoming edges. A word such
 * as "Sum" may also be a node, so the proof is arithmetic: a total adds up the rows above it. Rows that could be totals
 * are held back until the file ends or an ordinary row follows.
 */
final class TotalRows {
    /** A file ends with at most so many rows of totals. */
    static final int MAX_ROWS = 5;

    /** Below fewer rows than this, a row without a known label may well add up by chance. */
    static final int MIN_ROWS_WITHOUT_LABEL = 5;

    /** A total may differ from the sum by this share, because it or the numbers above it were rounded. */
    private static final double ROUNDING = 0.005;

    private static final Pattern LABEL = Pattern.compile("(?i)(grand |sub)?(totals?|totale|totaal|sum|summe|gesamt|all"
            + "|count|mean|average)([ _](edges|links|rows|contacts|weights?))? ?([:=] ?[\\d.,]*+)?");

    /** The second word of a label such as "Grand total" or "Total edges:", where blanks separate the fields. */
    private static final Pattern SECOND_WORD = Pattern.compile("(?i)(total|edges|links|rows|contacts|weights?)?[:=]?");

    /** A whole row that counts the others, as the last line of a database's output does. */
    private static final Pattern ROW_COUNT = Pattern.compile("(?i)\\(?\\d++ (rows|edges|links|records)\\)?");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s():=]++");

    private final EdgeSample sample;
    private final EdgeColumns columns;
    private final GraphBuilder graph;
    private final Consumer<Row> edges;
    private final Deque<Row> held = new ArrayDeque<>();

    /** The first column of each of the two nodes, and whether it has held a number or a name so far. */
    private final int[] ends;

    private final boolean[] hadNumber = new boolean[2];
    private final boolean[] hadName = new boolean[2];

    /** Each column's sum over the edges so far. It is NaN for a column of text. */
    private final double[] sums;

    /** The largest size of a number in each column so far. */
    private final double[] largest;

    private final UnlabelledTotals unlabelled;
    private long rows;

    /** Takes the rows of a file, and passes those that are edges on to {@code edges}. */
    TotalRows(EdgeSample sample, EdgeColumns columns, GraphBuilder graph, Consumer<Row> edges) {
        this.sample = sample;
        this.columns = columns;
        this.graph = graph;
        this.edges = edges;
        ends = new int[] {columns.first().get(0), columns.second().get(0)};
        sums = new double[Math.min(sample.width, EdgeSample.MAX_COLUMNS)];
        largest = new double[sums.length];
        unlabelled = new UnlabelledTotals(graph, ends);
    }

    static boolean isLabel(String cell) {
        // This is asked of every line, so the first letters rule out most cells before the pattern is tried.
        return cell.length() > 2
                && "tsgamcTSGAMC".indexOf(cell.charAt(0)) >= 0
                && "ourelvOURELV".indexOf(cell.charAt(1)) >= 0
                && LABEL.matcher(cell).matches();
    }

    /** The first column of a row that is not empty. */
    private static int labelColumn(Row row) {
        int column = 0;
        while (column < row.size() && row.at(column).isEmpty()) {
            column++;
        }
        return column;
    }

    /** Whether a row starts with a word such as "Total", or reads like "6 rows". */
    private static boolean hasLabel(Row row) {
        String first = row.at(labelColumn(row));
        String last = row.at(row.size() - 1);
        return isLabel(first)
                || (first.equalsIgnoreCase("grand") && row.at(1).equalsIgnoreCase("total"))
                || (row.size() <= 2
                        && (last.endsWith("s") || last.endsWith("s)"))
                        && ROW_COUNT.matcher(String.join(" ", row.fields())).matches());
    }

    /** The first rows of a file without those at their end that look like totals, which would mislead the rules. */
    static List<Row> without(List<Row> rows) {
        int end = rows.size();
        while (end > 1 && rows.size() - end < MAX_ROWS && hasLabel(rows.get(end - 1))) {
            Row last = rows.get(end - 1);
            String label = last.at(labelColumn(last));
            boolean recurs = !Cells.isNumber(label)
                    && rows.stream()
                            .limit(end - 1L)
                            .skip(1)
                            .anyMatch(row -> row.fields().contains(label));
            boolean hasName = last.fields().stream()
                    .anyMatch(cell -> !cell.equals(label)
                            && !Cells.meansNobody(cell)
                            && !SECOND_WORD.matcher(cell).matches()
                            && !Character.isDigit(cell.charAt(0)));
            if (recurs || hasName) {
                break;
            }
            end--;
        }
        return rows.subList(0, end);
    }

    /** Takes the file's next row. */
    void next(Row row) {
        boolean usual = hasUsualNodes(row);
        boolean mayBeTotal = rows > 0 && (hasLabel(row) || !usual) && !namesSomethingKnown(row);
        while (held.size() >= (mayBeTotal ? MAX_ROWS : 1)) {
            edge(held.remove());
        }
        if (mayBeTotal) {
            held.add(row);
        } else if (usual) {
            passOn(row);
        } else {
            edge(row);
        }
    }

    /** Whether each node is a number or a name, as some earlier node in its column was. */
    private boolean hasUsualNodes(Row row) {
        for (int end = 0; end < 2; end++) {
            String cell = row.at(ends[end]);
            if (cell.isEmpty() || !(Cells.isNumber(cell) ? hadNumber : hadName)[end]) {
                return false;
            }
        }
        return true;
    }

    /** Whether a row has a name that is a node already, an id that the user drops, or a label that is ordinary data. */
    private boolean namesSomethingKnown(Row row) {
        for (int column : ends) {
            String cell = row.at(column);
            boolean dropped = graph.isIgnored(cell) && !(cell.isEmpty() && hasLabel(row));
            if (dropped || (!Cells.isNumber(cell) && graph.find(cell) >= 0)) {
                return true;
            }
        }
        int column = labelColumn(row);
        return !columns.holdsNodes(column)
                && hasLabel(row)
                && sample.column(column).contains(row.at(column));
    }

    private void edge(Row row) {
        passOn(row);
        for (int end = 0; end < 2; end++) {
            (Cells.isNumber(row.at(ends[end])) ? hadNumber : hadName)[end] = true;
        }
    }

    private void passOn(Row row) {
        boolean holdsSum = false;
        for (int column = 0; column < sums.length; column++) {
            String cell = row.at(column);
            if (!Double.isNaN(sums[column]) && !cell.isEmpty()) {
                double value = EdgeWeight.of(cell);
                // A sum that is no larger than one of its terms is easily met by chance, as among weights of ±1.
                holdsSum |=
                        isSum(value, sums[column]) && Math.abs(value) > largest[column] && !columns.holdsNodes(column);
                if (!Double.isNaN(value) || !Cells.meansNobody(cell)) {
                    sums[column] += value;
                    largest[column] = Math.max(largest[column], Math.abs(value));
                }
            }
        }
        unlabelled.next(row, rows, holdsSum && rows > 1);
        edges.accept(row);
        rows++;
    }

    private static boolean isSum(double value, double sum) {
        return Math.abs(value - sum) < ROUNDING * Math.abs(sum);
    }

    static String readAsEdge(Row row) {
        return "line " + row.line() + " was read as an edge (if it is a total, delete it)";
    }

    /** Decides about the rows that are held back at the end of the file. */
    void finish() {
        boolean belowTotal = false;
        while (!held.isEmpty()) {
            Row row = held.remove();
            boolean nodeless = row.at(ends[0]).isEmpty() && row.at(ends[1]).isEmpty();
            boolean labelled = nodeless || hasLabel(row) || isLabel(row.at(ends[0]));
            boolean adds = addsUp(row);
            // A row such as "Mean,,2.5" adds nothing up, but may stand beside one that does.
            boolean besideTotal = belowTotal
                    || (labelled && !hasUsualNodes(row) && held.stream().anyMatch(this::addsUp));
            if (besideTotal || (labelled && adds)) {
                belowTotal |= adds;
                graph.remark("the total in line " + row.line() + " was left out");
                continue;
            }
            boolean doubtful = labelled ? !hasUsualNodes(row) : adds && rows >= MIN_ROWS_WITHOUT_LABEL;
            boolean complete = !row.at(ends[0]).isEmpty() && !row.at(ends[1]).isEmpty();
            if (doubtful && (!complete || sample.options.columns().isEmpty())) {
                throw sample.source.error(
                        row.line(),
                        "this may be a row of totals" + (adds ? "" : ", though it does not add up the rows above")
                                + "; delete it if so"
                                + (complete ? ", or add " + sample.option(columns) + " if it is an edge" : ""));
            }
            edge(row);
            if (labelled || rows > MIN_ROWS_WITHOUT_LABEL) {
                graph.remark(readAsEdge(row));
            }
        }
        unlabelled.finish(sample, columns);
    }

    /**
     * Whether a row holds the number of the edges above it, or the sum of a column. In a row that looks like any other
     * edge, a small number may equal one of those by chance, so less counts as proof there.
     */
    private boolean addsUp(Row row) {
        boolean likeAnEdge = hasUsualNodes(row) && row.size() <= sample.width;
        for (int column = 0; column < row.size(); column++) {
            String cell = row.at(column);
            boolean node = columns.holdsNodes(column);
            if (likeAnEdge
                    && node
                    && Cells.isNumber(cell)
                    && (graph.find(cell) >= 0 || !sample.options.columns().isEmpty())) {
                continue;
            }
            double sum = column < sums.length && rows > 1 ? sums[column] : Double.NaN;
            for (String word : BETWEEN_WORDS.split(cell, -1)) {
                double value = word.isEmpty() ? Double.NaN : EdgeWeight.of(word);
                if ((value == (double) rows && (node || !likeAnEdge)) || isSum(value, sum)) {
                    return true;
                }
            }
        }
        return false;
    }
}
