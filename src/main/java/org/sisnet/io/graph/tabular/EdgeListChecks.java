package org.sisnet.io.graph.tabular;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.Cells;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.graph.tabular.EdgeLines.Row;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.ShellQuoting;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/**
 * Watches the rows of an edge list for signs that its header or its columns were guessed wrongly, and then refuses the
 * file. Most checks are skipped if the user has said what the file is.
 */
final class EdgeListChecks {
    static final String SIZE_LINE = "this looks like the size line of a Matrix Market file; add --input-format mtx, or"
            + " --columns 1,2 if it is an edge";

    /** In a file with at least so many edges, one line is unlikely to differ from all the others by chance. */
    private static final int MANY_EDGES = 10;

    private final EdgeSample sample;
    private final TextInput source;
    private final EdgeHeader header;
    private final EdgeRule rule;
    private final EdgeColumns columns;
    private final GraphBuilder graph;
    private final EdgeIds ids;
    private final boolean guessed;
    private final @Nullable ColumnChanges changes;

    /** Whether the user gave the nodes' columns by number, so that no heading matters. */
    private final boolean givenByNumber;

    private long rows;
    private long loops;
    private boolean firstNodesRecur;

    EdgeListChecks(EdgeSample sample, EdgeHeader header, EdgeRule.Finding finding, GraphBuilder graph, EdgeIds ids) {
        this.sample = sample;
        this.source = sample.source;
        this.header = header;
        this.rule = finding.rule();
        this.columns = finding.columns();
        this.graph = graph;
        this.ids = ids;
        guessed = !sample.isDescribedByUser();
        changes = guessed && !sample.rows.isEmpty() ? new ColumnChanges(sample, columns, graph) : null;
        List<String> given = sample.options.columns();
        givenByNumber = !given.isEmpty() && given.stream().allMatch(end -> end.matches("[\\d+ ]+"));
    }

    /** Checks a row before its nodes are read. It should have at most {@code width} cells. */
    void beforeEdge(Row row, int width) {
        if (!givenByNumber && isSecondHeader(row)) {
            throw source.error(
                    row.line(),
                    "this looks like the header of another file; give every line the same columns and delete this one,"
                            + " or add --columns " + columns.label(EdgeHeadings.NONE) + " if it is an edge");
        }
        if (guessed && row.size() > width && !Cells.isAttribute(row.at(width))) {
            throw sample.rows.isEmpty()
                    ? source.error(row.line(), "the lines differ in length")
                    : sample.unequalLengths(row.line(), columns);
        }
        if (changes != null) {
            changes.next(row);
        }
    }

    /** Among names and with no first header, "from to" could be an edge between two words, so it is let through. */
    private boolean isSecondHeader(Row row) {
        return header.recursIn(row, columns, rows > 0 && ids.areNumbered())
                || (rows > 0 && (ids.areNumbered() || !header.headings().isEmpty()) && EdgeHeader.isUsual(row));
    }

    /** Takes note of the nodes of the row that was last checked. */
    void afterEdge(int a, int b) {
        loops += a == b ? 1 : 0;
        if (rows++ == 0) {
            firstNodesRecur = a == b;
            // The first line may be the numbers of nodes and edges, which are compared with the ids below it.
            ids.forgetLargest();
        } else {
            // Nodes are numbered as they come, so those of the first line are 0 and 1.
            firstNodesRecur |= a < 2 || b < 2;
        }
    }

    /** Runs the checks that need the whole file. */
    void finish(boolean hasUnusedCells) {
        if (changes != null && rows > 1) {
            checkSizeLine(sample.rows.get(0));
            checkFirstLineOfNames(sample.rows.get(0));
            if (hasUnusedCells) {
                checkLoops();
            }
        }
        if (guessed
                && sample.options.separator() == null
                && header.lastLine() > 0
                && header.headings().isEmpty()) {
            checkTitle();
        }
        checkGuessedHeader();
    }

    /**
     * A line was taken for a title because it lacks the separator. It may be an edge if another separator splits it just
     * as it splits every row, since the first separator may then be part of some ids.
     */
    private void checkTitle() {
        List<String> lines = source.preview();
        for (Separator other : Separator.values()) {
            List<String> title = other.split(lines.get((int) header.lastLine() - 1));
            if (other != sample.separator
                    && title.size() > 1
                    && !Cells.isNumber(title.get(1))
                    && !sample.isNumeric(columns.first().get(0))
                    && sample.rows.stream()
                            .allMatch(row ->
                                    other.split(lines.get((int) row.line() - 1)).size() == title.size())) {
                throw source.error(
                        header.lastLine(),
                        "this may be a title, or an edge in a file with another separator; if it is a title add "
                                + sample.option(columns) + ", and otherwise --separator " + other.word());
            }
        }
    }

    /** For N nodes and M edges, Matrix Market starts with the line "N N M", and other tools with "N M". */
    private void checkSizeLine(Row first) {
        long nodes = Text.whole(first.at(0));
        long edges = Text.whole(first.at(first.size() - 1));
        boolean fits = header.lastLine() == 0 && nodes >= ids.largest() && edges == rows - 1 && rule != EdgeRule.KONECT;
        if (fits && first.size() == 3 && first.at(0).equals(first.at(1))) {
            throw source.error(first.line(), SIZE_LINE);
        }
        if (fits && first.size() == 2 && edges > ids.largest()) {
            throw source.error(
                    first.line(),
                    "this may be the numbers of nodes and edges; delete it, or if it is an edge add --columns 1,2");
        }
    }

    /** If the ids are names, the only sign of a header in unknown words is that its two names never occur again. */
    private void checkFirstLineOfNames(Row first) {
        String one = first.at(columns.first().get(0));
        if (firstNodesRecur || header.lastLine() > 0 || Cells.isNumber(one)) {
            return;
        }
        String names = "--columns "
                + ShellQuoting.quote(one + "," + first.at(columns.second().get(0)));
        // In a very sparse graph many nodes occur only once, so there the sign earns only a note.
        if (rows >= MANY_EDGES && graph.nodes() <= rows + 2) {
            throw source.error(
                    first.line(),
                    "this may be a header, since its names never recur; if so add " + names + ", and if it is an edge "
                            + sample.option(columns));
        }
        graph.remark("line " + first.line() + " was read as an edge (if it is a header, add " + names + ")");
    }

    /** Two columns that are equal on most lines probably hold groups, such as households, and not people. */
    private void checkLoops() {
        if (rows > 2 && 2 * loops > rows && sample.width > 3 && rule == EdgeRule.ATTRIBUTES) {
            throw sample.refuse("most lines join a node to itself; if an id is made of several columns, join them as in"
                    + " --columns 1+3,2+4, or add " + sample.firstTwoAdvice());
        }
    }

    /** A line that was taken for a header may have been an edge, if one of its names turns up as a node. */
    private void checkGuessedHeader() {
        EdgeHeadings names = header.headings();
        if (header.lastLine() == 0 || (names.namesBothEnds() && header.lastLine() == 1)) {
            return;
        }
        if (guessed
                && !names.namesBothEnds()
                && header.written().stream()
                        .limit(2)
                        .anyMatch(name -> !Cells.isNumber(name) && graph.find(name) >= 0)) {
            throw source.error(
                    header.lastLine(),
                    "this looks like a header, but names a node; if it is an edge, put the header source,target above"
                            + " it, and if not add " + sample.option(columns));
        }
        graph.remark("the edges were taken to start after line " + header.lastLine());
    }
}
