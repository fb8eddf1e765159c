package org.sisnet.io.graph.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sisnet.io.graph.Cells;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.tabular.EdgeLines.Row;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/**
 * What stands above the first edge of an edge list: any titles, a header and a row of units.
 *
 * @param written the header's fields as the file has them; they recur further down if files were joined
 * @param lastLine the number of the last line above the edges, or 0 if there is none
 */
record EdgeHeader(EdgeHeadings headings, List<String> written, long lastLine) {
    private static final int MAX_TITLE_LINES = 10;
    private static final Pattern UNIT = Pattern.compile("|[(\\[][^,\\d]*[)\\]]");

    /** What stands between two nodes to say how one acts on the other, such as "+", "-" or "-|". */
    private static final Pattern SIGN = Pattern.compile("[-+<>|=\u2212\u2192\u2194]{1,3}");

    /** A value that is not quite a number, such as "<1" or "5 min". */
    private static final Pattern ROUGH_NUMBER = Pattern.compile("[<>~=]* ?\\d.*");

    /** Finds the header among the first rows. A row that holds one of the names given by the user is the header. */
    static EdgeHeader find(TextInput source, Separator separator, List<Row> rows, List<String> given) {
        if (rows.isEmpty()) {
            return new EdgeHeader(EdgeHeadings.NONE, List.of(), 0);
        }
        int found = named(rows, given);
        boolean named = found >= 0;
        while (!named && found + 1 < Math.min(MAX_TITLE_LINES, rows.size() - 1) && standsOut(rows, found + 1)) {
            found++;
        }
        if (found < 0) {
            return new EdgeHeader(commented(source, separator, rows.get(0), given), List.of(), 0);
        }
        Row row = rows.get(found);
        List<Row> below = rows.subList(found + 1, rows.size());
        if (!named && (row.size() < 2 || Math.abs(row.cells() - below.get(0).cells()) > 1)) {
            return new EdgeHeader(EdgeHeadings.NONE, List.of(), row.line());
        }
        List<String> names = new ArrayList<>(row.fields());
        if (hasRowNames(source, row, below)) {
            names.add(0, "");
        }
        EdgeHeadings headings = new EdgeHeadings(names);
        return new EdgeHeader(headings, row.fields(), (startsWithUnits(headings, below) ? below.get(0) : row).line());
    }

    /** Whether this header precedes a row, which is then data. A row that repeats the header is no data. */
    boolean precedes(Row row) {
        return row.line() > lastLine && !row.fields().equals(written);
    }

    /** Whether a row is a header of the most common kinds, such as source,target or from,to. */
    static boolean isUsual(Row row) {
        for (int column = 0; column < row.size(); column++) {
            // This is asked of every row, so the patterns are tried only after a quick comparison.
            if (row.at(column).equalsIgnoreCase("source") || row.at(column).equalsIgnoreCase("from")) {
                return new EdgeHeadings(row.fields()).namesBothEnds()
                        && row.fields().stream().noneMatch(Cells::isNumber);
            }
        }
        return false;
    }

    /** The index of the row that names the nodes' columns, or −1. */
    private static int named(List<Row> rows, List<String> given) {
        for (int i = 0; i < Math.min(MAX_TITLE_LINES, rows.size()); i++) {
            Row row = rows.get(i);
            EdgeHeadings headings = new EdgeHeadings(row.fields());
            if (given.stream().anyMatch(name -> Text.whole(name) < 0 && headings.find(name) >= 0)
                    || (headings.namesBothEnds() && !resemblesIds(rows, i, row.at(headings.first())))
                    || (row.fields().stream().noneMatch(Cells::isNumber)
                            && hasHeadingWords(headings, rows.subList(i + 1, rows.size()))
                            && !isLikeTheRest(rows, i))) {
                return i;
            }
            if (row.size() > 1 && row.size() == rows.get(rows.size() - 1).size()) {
                return isTitleAboveHeader(rows, i) ? i + 1 : -1;
            }
        }
        return -1;
    }

    /** Whether a row with as many cells as an edge is a title: the next row names both ends, and neither recurs. */
    private static boolean isTitleAboveHeader(List<Row> rows, int index) {
        if (index + 2 >= rows.size()) {
            return false;
        }
        Row next = rows.get(index + 1);
        EdgeHeadings headings = new EdgeHeadings(next.fields());
        return headings.namesBothEnds()
                && !resemblesIds(rows, index + 1, next.at(headings.first()))
                && !isLikeTheRest(rows, index)
                && !isLikeTheRest(rows, index + 1);
    }

    /**
     * Whether a row has words that mark it as a header although it names no source and target. These are two pairs of
     * twins (h1,m1,h2,m2), one pair that names a kind of node (gene1,gene2), a word such as "type" beside two others, or
     * any word above a column of signs.
     */
    private static boolean hasHeadingWords(EdgeHeadings headings, List<Row> below) {
        List<EdgeHeadings.Twins> twins = headings.twins();
        if (twins.size() > 1) {
            return true;
        }
        List<Row> others = below.stream()
                .filter(row -> !row.fields().equals(headings.names()))
                .toList();
        if (others.isEmpty()) {
            return false;
        }
        if (twins.size() == 1 && headings.namesNodes(twins.get(0))) {
            // Above gene7 and gene12, the names gene1 and gene2 are nodes too.
            EdgeHeadings.Twins pair = twins.get(0);
            String stem = headings.stem(pair);
            return others.stream()
                    .flatMap(row -> Stream.of(row.at(pair.first()), row.at(pair.second())))
                    .noneMatch(cell -> EdgeHeadings.key(cell).startsWith(stem));
        }
        if (headings.size() <= 2 || headings.size() != others.get(0).cells()) {
            return false;
        }
        int column = headings.description();
        return column >= 0
                ? others.stream()
                        .noneMatch(row -> row.fields().contains(headings.names().get(column)))
                : isAboveSigns(headings.names(), others);
    }

    /** Whether the second cell is a word where every row below has a sign, and none of the cells recurs. */
    private static boolean isAboveSigns(List<String> cells, List<Row> below) {
        return cells.get(1).chars().anyMatch(Character::isLetter)
                && below.stream()
                        .allMatch(row -> SIGN.matcher(row.at(1)).matches()
                                && row.fields().stream().noneMatch(cells::contains));
    }

    /**
     * Whether a later row holds the headings of both node columns, and so is the header of another file. Nodes that have
     * names may be called as the headings are, as A and B are below {@code a,b,w}. Such a row is an edge if it has a
     * number, or if the headings are single letters that it writes in another case.
     */
    boolean recursIn(Row row, EdgeColumns columns, boolean numberedNodes) {
        int first = columns.first().get(0);
        int second = columns.second().get(0);
        if (Math.max(first, second) >= headings.size()) {
            return false;
        }
        int one = indexIn(row, headings.names().get(first));
        int two = one < 0 ? -1 : indexIn(row, headings.names().get(second));
        if (two < 0 || one == two || Cells.isNumber(row.at(one)) || row.at(one).isEmpty()) {
            return false;
        }
        boolean hasValue = row.fields().stream().anyMatch(Cells::isNumber)
                && written.stream().noneMatch(Cells::isNumber);
        boolean otherLetters = row.at(one).length() == 1 && !headings.names().contains(row.at(one));
        return numberedNodes || !(hasValue || otherLetters);
    }

    private static int indexIn(Row row, String name) {
        for (int column = 0; column < row.size(); column++) {
            if (row.at(column).equalsIgnoreCase(name)) {
                return column;
            }
        }
        return -1;
    }

    /**
     * Whether a row such as "u v" or "node1 node2" is an edge after all, because the ids below it have the same form.
     */
    private static boolean resemblesIds(List<Row> rows, int index, String name) {
        Pattern shape =
                Pattern.compile(name.length() == 1 ? "\\p{L}" : Pattern.quote(name.replaceFirst("\\d$", "")) + "\\d*");
        return rows.stream()
                .skip(index + 1L)
                .filter(row -> !row.fields().equals(rows.get(index).fields()))
                .anyMatch(row -> shape.matcher(row.at(0)).matches()
                        || shape.matcher(row.at(1)).matches());
    }

    /** Whether one of a row's first two cells occurs again below, perhaps with other digits, as P01 does in P17. */
    private static boolean isLikeTheRest(List<Row> rows, int index) {
        Row row = rows.get(index);
        List<String> shapes = List.of(shape(row.at(0)), shape(row.at(1)));
        return rows.stream()
                .skip(index + 1L)
                .filter(other -> !other.fields().equals(row.fields()))
                .flatMap(other -> other.fields().stream().limit(2))
                .anyMatch(cell -> !cell.isEmpty() && shapes.contains(shape(cell)));
    }

    private static String shape(String cell) {
        char[] shape = cell.toCharArray();
        for (int i = 0; i < shape.length; i++) {
            shape[i] = Character.isDigit(shape[i]) ? '0' : shape[i];
        }
        return new String(shape);
    }

    /** Whether a row is a title or a header in unknown words. The sign is a word above a column of numbers. */
    private static boolean standsOut(List<Row> rows, int index) {
        Row row = rows.get(index);
        Row last = rows.get(rows.size() - 1);
        if (row.size() < 2) {
            return last.size() >= 2 && !Cells.isNumber(row.at(0)) && !(row.cells() > 1 && isLikeTheRest(rows, index));
        }
        boolean sameWidth = row.cells() == last.cells() || row.size() == last.size();
        if (sameWidth && row.fields().stream().anyMatch(cell -> Cells.isNumber(cell) || Cells.MISSING.contains(cell))) {
            // A row with numbers is data, except for the header 0,1,2 that pandas gives to columns without names.
            return row.fields().equals(List.of("", "0", "1")) || row.fields().equals(List.of("", "0", "1", "2"));
        }
        int from = Math.min(rows.size() - 1, Math.max(index + 1, Math.min(MAX_TITLE_LINES, rows.size() / 2)));
        List<Row> body = rows.subList(from, rows.size());
        for (int column = 0; column < Math.min(row.size(), last.cells()); column++) {
            String cell = row.at(column);
            if (!Cells.isNumber(cell) && holdsNumbers(body, column)) {
                boolean value = cell.isEmpty()
                        || Cells.meansNobody(cell)
                        || ROUGH_NUMBER.matcher(cell).matches();
                if (column < 2 || (!value && !isLikeTheRest(rows, index))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean holdsNumbers(List<Row> rows, int column) {
        return rows.stream().anyMatch(row -> Cells.isNumber(row.at(column)))
                && rows.stream()
                        .map(row -> row.at(column))
                        .allMatch(cell -> Cells.isNumber(cell) || cell.isEmpty() || Cells.meansNobody(cell));
    }

    /**
     * Whether the rows start with R's row names. R writes no heading above them, and they are quoted or count from 1.
     */
    private static boolean hasRowNames(TextInput source, Row header, List<Row> below) {
        if (below.isEmpty() || below.get(0).size() != header.size() + 1) {
            return false;
        }
        boolean counts = below.get(0).at(0).equals("1")
                && (below.size() == 1 || below.get(1).at(0).equals("2"));
        boolean quoted = List.of(header, below.get(0)).stream()
                .allMatch(row -> source.preview().get((int) row.line() - 1).startsWith("\""));
        return (counts || quoted)
                && below.stream().map(row -> row.at(0)).distinct().count() == below.size();
    }

    /**
     * Whether the first row below the header holds units. Only the nodes' columns are examined, since any other column
     * may hold text.
     */
    private static boolean startsWithUnits(EdgeHeadings headings, List<Row> below) {
        if (below.size() < 3) {
            return false;
        }
        List<Row> body = below.subList(1, below.size());
        List<Integer> ends = headings.namesBothEnds() ? List.of(headings.first(), headings.second()) : List.of(0, 1);
        return ends.stream().allMatch(column -> {
            String cell = below.get(0).at(column);
            return (UNIT.matcher(cell).matches()
                            && !UNIT.matcher(body.get(0).at(column)).matches())
                    || (!Cells.isNumber(cell) && !Cells.meansNobody(cell) && holdsNumbers(body, column));
        });
    }

    /** The headings in the last comment before the data, which is where SNAP and NumPy put them, or none. */
    private static EdgeHeadings commented(TextInput source, Separator separator, Row first, List<String> given) {
        if (first.line() == 1) {
            return EdgeHeadings.NONE;
        }
        String comment = source.preview().get((int) first.line() - 2).replaceFirst("^[\\s#%]+", "");
        for (Separator candidate : List.of(separator, Separator.SPACE)) {
            EdgeHeadings headings = new EdgeHeadings(candidate.split(comment));
            if (headings.size() == first.cells()
                    && (headings.namesBothEnds()
                            || headings.weight() >= 2
                            || headings.find(EdgeWeight.COUNT) >= 2
                            || headings.twins().size() > 1
                            || given.stream().anyMatch(name -> Text.whole(name) < 0))) {
                return headings;
            }
        }
        return EdgeHeadings.NONE;
    }
}
