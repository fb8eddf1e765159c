package org.sisnet.io.graph.tabular;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.ListIterator;
import java.util.regex.Pattern;
import org.sisnet.io.graph.Cells;
import org.sisnet.io.text.QuotedLines;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.TextInput;

/** Splits the lines of an edge list into fields. */
final class EdgeLines {
    /** In a large, sparse network it takes so many lines before some node has stood in both columns. */
    private static final int LINES_TO_GUESS_FROM = 2000;

    /** Tuples are looked for in so many first lines. */
    private static final int LINES_WITH_TUPLES = 200;

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern DICTIONARY_OR_COMMENT = Pattern.compile("\\s(\\{|#\\s).*");

    /**
     * One row of the file. It spans several lines if a quoted field holds line breaks.
     *
     * @param line the number of its first line
     * @param fields its fields, without a comment and without any empty fields at the end
     * @param cells the number of its fields, including the empty ones at the end
     */
    record Row(long line, List<String> fields, int cells) {
        String at(int column) {
            return column < fields.size() ? fields.get(column) : "";
        }

        int size() {
            return fields.size();
        }
    }

    private final TextInput source;
    private final boolean tuples;
    private final Separator separator;
    private final boolean separatorIsGuessed;
    private final String remark;

    /**
     * The columns in which a # does not start a comment: those that the header names, other than the nodes' columns and
     * the last.
     */
    private final BitSet freeText = new BitSet();

    EdgeLines(TextInput source, ReadOptions options) {
        this.source = source;
        List<String> first = new ArrayList<>();
        long firstLine = 0;
        ListIterator<String> lines = source.preview().listIterator();
        while (lines.hasNext() && first.size() < LINES_TO_GUESS_FROM) {
            String line = lines.next();
            if (!Separator.isComment(line)) {
                firstLine = first.isEmpty() ? lines.nextIndex() : firstLine;
                String record = QuotedLines.complete(line, false, () -> lines.hasNext() ? lines.next() : null);
                first.add(DICTIONARY_OR_COMMENT
                        .matcher(unquoted(record == null ? line : record))
                        .replaceFirst(""));
            }
        }
        this.tuples = first.stream().limit(LINES_WITH_TUPLES).anyMatch(Cells::startsWithTuple);
        first.replaceAll(line -> unquoted(withTuples(line)));
        EdgeSeparator choice = EdgeSeparator.of(source, options, first, firstLine);
        this.separator = choice.separator();
        this.separatorIsGuessed = options.separator() == null;
        this.remark = choice.remark();
    }

    /** The line with a word in place of each quoted text. Equal texts get equal words. */
    private static String unquoted(String line) {
        return QUOTED.matcher(line)
                .replaceAll(text -> "x" + Integer.toHexString(text.group().hashCode()) + "x");
    }

    /** What the user should know of the choice of the separator, or an empty text. */
    String remark() {
        return remark;
    }

    /** Whether a line is a comment. A spreadsheet's #N/A starts like one, but is a cell. */
    static boolean isComment(String line) {
        return Separator.isComment(line) && !line.startsWith("#N/A");
    }

    Separator separator() {
        return separator;
    }

    private String withTuples(String line) {
        return tuples && line.indexOf('"') < 0 ? Cells.quoteTuples(line) : line;
    }

    /** The rows of the file's first 256 kB. This does not consume them, so {@link #read} will meet them again. */
    List<Row> preview() {
        List<Row> rows = new ArrayList<>();
        ListIterator<String> lines = source.preview().listIterator();
        while (lines.hasNext()) {
            String line = lines.next();
            int number = lines.nextIndex();
            if (!isComment(line)) {
                String record = QuotedLines.complete(line, isSpaced(), () -> lines.hasNext() ? lines.next() : null);
                Row row = split(record == null ? line : record, number);
                if (rows.isEmpty() && !isSpaced()) {
                    findFreeText(new EdgeHeadings(row.fields()));
                }
                if (row.size() > 0) {
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    private void findFreeText(EdgeHeadings headings) {
        if (headings.namesBothEnds()) {
            freeText.set(0, headings.size() - 1);
            freeText.clear(headings.first());
            freeText.clear(headings.second());
        }
    }

    /** The row that starts with the line last read, which must not be a comment. */
    Row read(String line) {
        long number = source.line();
        return split(QuotedLines.complete(line, isSpaced(), source), number);
    }

    private boolean isSpaced() {
        return separator == Separator.SPACE;
    }

    private Row split(String line, long number) {
        List<String> fields = separator.split(withTuples(line));
        if (separatorIsGuessed
                && separator == Separator.TAB
                && line.indexOf(' ') > 0
                && fields.get(0).matches("\\d+ +\\d.*")) {
            // Files edited by hand mix tabs and spaces.
            fields = Separator.SPACE.split(line);
        }
        int cells = line.indexOf('#') >= 0 || line.indexOf('%') >= 0 ? cutComment(line, fields, number) : fields.size();
        int size = cells;
        while (size > 0 && fields.get(size - 1).isEmpty()) {
            size--;
        }
        return new Row(number, size == fields.size() ? fields : fields.subList(0, size), cells);
    }

    /**
     * Removes a comment from the end of a row, and returns the number of fields before it. A # in quotes starts no
     * comment.
     */
    private int cutComment(String line, List<String> fields, long number) {
        for (int i = 1; i < fields.size(); i++) {
            String field = fields.get(i);
            boolean marked = field.startsWith("#") || field.startsWith("%");
            int comment = field.indexOf(" #");
            if ((!marked && comment < 0)
                    || freeText.get(i)
                    || Cells.MISSING.contains(field)
                    || line.contains('"' + field.substring(0, Math.max(1, comment)))) {
                continue;
            }
            // Between commas, #ff0000 is a cell like any other.
            if (i >= 2 && marked && (isSpaced() || field.length() == 1 || field.charAt(1) == ' ')) {
                return i;
            }
            if (comment > 0
                    && (field.startsWith(" # ", comment)
                            || Cells.isNumber(field.substring(0, comment).trim()))) {
                fields.set(i, field.substring(0, comment).trim());
                return i + 1;
            }
            if (i == 1 && field.startsWith("#")) {
                throw source.error(number, "an id starts with #, as comments do; put such ids in double quotes");
            }
        }
        return fields.size();
    }
}
