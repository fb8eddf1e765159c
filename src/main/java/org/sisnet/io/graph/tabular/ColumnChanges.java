package org.sisnet.io.graph.tabular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.io.graph.Cells;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.graph.tabular.EdgeLines.Row;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/**
 * Refuses an edge list in which the nodes or the weights move to another column further down, as when two files with
 * different layouts were joined. {@link EdgeRule} cannot notice this, because it sees only the first 256 kB.
 *
 * <p>A column that merely gets new values is no sign, since networks grow and times advance. The sign is that two
 * columns change together, and one takes over the values of the other.
 */
final class ColumnChanges {
    /** A single row shows a change only against at least so many earlier rows. */
    private static final int MIN_ROWS = 10;

    /** The columns' ranges are updated after every so many rows, so that a stretch is not compared with its own start. */
    private static final int BLOCK = 50;

    /** So many rows in a stretch must show a change. Each row among them that does not takes two off the count. */
    private static final int STRETCH = 20;

    /** A number is unlike a column's earlier numbers if it is beyond their range by more than this factor. */
    private static final double MARGIN = 2;

    /** A column with more distinct names than this holds free text, so that no name is unlike it. */
    private static final int MAX_NAMES = 1000;

    /** What one column has held so far. */
    private static final class History {
        private final Set<String> names = new HashSet<>();
        private final List<String> pendingNames = new ArrayList<>();
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;
        private double pendingMin = min;
        private double pendingMax = max;
        private boolean hadNumber;
        private boolean hadName;

        void add(String cell, double value) {
            if (value >= 0) {
                hadNumber = true;
                pendingMin = Math.min(pendingMin, value);
                pendingMax = Math.max(pendingMax, value);
            } else if (!cell.isEmpty()) {
                hadName = true;
                if (names.size() <= MAX_NAMES) {
                    pendingNames.add(cell);
                }
            }
        }

        /** Lets the cells that were added count for {@link #fits}. */
        void update() {
            min = pendingMin;
            max = pendingMax;
            names.addAll(pendingNames);
            pendingNames.clear();
        }

        boolean fits(String cell, double value) {
            return value >= 0
                    ? min / MARGIN <= value && value <= max * MARGIN
                    : cell.isEmpty() || names.size() > MAX_NAMES || names.contains(cell);
        }

        boolean hadOnly(boolean numbers) {
            return numbers ? hadNumber && !hadName : hadName && !hadNumber;
        }
    }

    private final EdgeSample sample;
    private final EdgeColumns columns;
    private final GraphBuilder graph;
    private final int[] nodeColumns;
    private final int[] otherColumns;

    /** The column that {@code --weights} names, or −1. */
    private final int weightColumn;

    private final History[] histories;

    /** The number in each cell of the current row, or −1 for a cell that is no plain number. */
    private final double[] values;

    /** Whether some ids in the first rows are fractions, such as the section numbers 1.1 and 1.2. */
    private final boolean fractionalIds;

    private long rows;

    // These describe the current stretch of rows that show a change.
    private int count;
    private long firstLine;
    private double lastMoved;
    private boolean rose;
    private boolean fell;

    ColumnChanges(EdgeSample sample, EdgeColumns columns, GraphBuilder graph) {
        this.sample = sample;
        this.columns = columns;
        this.graph = graph;
        nodeColumns = new int[] {columns.first().get(0), columns.second().get(0)};
        int width = Math.min(sample.width, EdgeSample.MAX_COLUMNS);
        otherColumns = IntStream.range(0, width)
                .filter(column -> !columns.holdsNodes(column))
                .toArray();
        int weights = graph.weight().isRead()
                ? EdgeColumns.column(sample.headings, graph.weight().name())
                : -1;
        weightColumn = weights < width ? weights : -1;
        fractionalIds = Arrays.stream(nodeColumns)
                .anyMatch(column -> sample.column(column).stream().anyMatch(Cells::isAttribute));
        values = new double[Math.max(width, columns.last() + 1)];
        histories = new History[values.length];
        Arrays.setAll(histories, column -> new History());
    }

    /** Checks the next edge's row, before its nodes are added to the graph. */
    void next(Row row) {
        for (int column = 0; column < values.length; column++) {
            long whole = Text.whole(row.at(column));
            values[column] = whole >= 0 ? (double) whole : Text.shortDecimal(row.at(column));
        }
        if (rows >= MIN_ROWS) {
            checkKinds(row);
        }
        if (rows >= BLOCK) {
            checkStretch(row);
        }
        if (count == 0) {
            for (int column = 0; column < values.length; column++) {
                histories[column].add(row.at(column), values[column]);
            }
            if (++rows % BLOCK == 0) {
                Arrays.stream(histories).forEach(History::update);
            }
        }
    }

    /** Refuses one row in which a named node and a number change places, or a node is the first fraction. */
    private void checkKinds(Row row) {
        for (int column : nodeColumns) {
            String cell = row.at(column);
            if (values[column] < 0) {
                continue;
            }
            boolean changed = values[column] % 1 != 0 && rows >= sample.rows.size() && !fractionalIds;
            if (histories[column].hadOnly(false)) {
                for (int other : otherColumns) {
                    changed |= histories[other].hadOnly(true) && values[other] < 0 && isLikeANode(row, other);
                }
            }
            if (changed && !graph.isIgnored(cell)) {
                throw refusal(
                        row.line(),
                        "column " + (column + 1) + " holds " + TextInput.quoted(cell)
                                + ", which is unlike the ids above");
            }
        }
    }

    private void checkStretch(Row row) {
        for (int other : otherColumns) {
            if (fits(row, other, other)) {
                continue;
            }
            if (isLikeANode(row, other)
                    && (hasLostItsNode(row, nodeColumns[0], other) || hasLostItsNode(row, nodeColumns[1], other))) {
                lengthenStretch(row);
                // A time may run through the same numbers as the ids, but unlike ids it does not go up and down.
                rose |= values[other] < 0 || (count > 1 && values[other] > lastMoved);
                fell |= values[other] < 0 || (count > 1 && values[other] < lastMoved);
                lastMoved = values[other];
                if (count >= STRETCH && rose && fell) {
                    throw refusal(firstLine, "from here on column " + (other + 1) + " seems to hold nodes");
                }
                return;
            }
            if (weightColumn >= 0
                    && !fits(row, weightColumn, weightColumn)
                    && fits(row, other, weightColumn)
                    && fits(row, weightColumn, other)) {
                lengthenStretch(row);
                if (count >= STRETCH) {
                    throw refusal(firstLine, "from here on column " + (other + 1) + " seems to hold the weights");
                }
                return;
            }
        }
        count = Math.max(0, count - 2);
    }

    private void lengthenStretch(Row row) {
        if (count == 0) {
            firstLine = row.line();
            rose = false;
            fell = false;
        }
        count = Math.min(count + 1, STRETCH);
    }

    /** Whether the row's cell in one column is like the earlier cells of another column, or of the same. */
    private boolean fits(Row row, int column, int earlier) {
        return histories[earlier].fits(row.at(column), values[column]);
    }

    private boolean isLikeANode(Row row, int column) {
        return values[column] >= 0
                ? values[column] % 1 == 0 && (fits(row, column, nodeColumns[0]) || fits(row, column, nodeColumns[1]))
                : graph.find(row.at(column)) >= 0;
    }

    /**
     * Whether a column of nodes holds something else: either nothing like a node, or a value of the other column. Small
     * weights are also ids, so they count only if the ids have been far larger.
     */
    private boolean hasLostItsNode(Row row, int column, int other) {
        return !isLikeANode(row, column)
                || (fits(row, column, other)
                        && (values[column] < 0 || histories[column].max > MARGIN * MARGIN * histories[other].max));
    }

    private InputException refusal(long line, String sign) {
        return sample.source.error(
                line,
                "the columns seem to change their meaning: " + sign + "; give every line the same columns, or add "
                        + sample.option(columns) + " if they mean the same throughout");
    }
}
