package org.sisnet.io.graph.tabular;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.ShellQuoting;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/** Reads an adjacency matrix, with or without the nodes' names above it and beside it. */
final class MatrixReader {
    private MatrixReader() {}

    static void read(TextInput source, GraphBuilder graph, @Nullable Separator given) {
        Separator separator = given == null ? Separator.guess(source.preview()) : given;
        graph.separatedBy(separator);
        List<String> first = next(source, separator);
        while (!first.isEmpty()
                && first.get(first.size() - 1).isEmpty()
                && first.stream().anyMatch(MatrixReader::isName)) {
            first = first.subList(0, first.size() - 1);
        }
        long firstLine = source.line();
        List<String> row = next(source, separator);
        // The corner is the cell above the rows' names. pandas and Gephi leave it empty, and R leaves it out.
        boolean corner = !first.isEmpty() && (first.get(0).isEmpty() || (isName(first.get(0)) && named(row, first)));
        boolean beside = corner || row.size() == first.size() + 1;
        boolean above = beside || first.stream().anyMatch(MatrixReader::isName) || counts(first);
        List<String> names = above
                ? first.subList(corner ? 1 : 0, first.size())
                : IntStream.rangeClosed(1, first.size())
                        .mapToObj(Integer::toString)
                        .toList();
        for (String name : names) {
            if (graph.find(name) >= 0) {
                throw source.error(0, "two columns are named " + TextInput.quoted(name));
            }
            graph.node(name);
        }
        String lastName = names.isEmpty() ? "" : names.get(names.size() - 1);
        boolean totals = names.size() > 2 && TotalRows.isLabel(lastName) && !graph.isIgnored(lastName);
        int rows = 0;
        if (!above && !first.isEmpty()) {
            add(source, graph, rows++, first, false, firstLine);
        }
        for (; !row.isEmpty(); row = next(source, separator)) {
            add(source, graph, rows++, row, beside, source.line());
            totals = totals && endsWithSum(row.subList(beside ? 1 : 0, names.size() + (beside ? 1 : 0)));
        }
        if (totals) {
            throw source.error(
                    0,
                    "the last column, " + TextInput.quoted(lastName) + ", is the sum of the others; "
                            + (rows == names.size() ? "add --ignore-ids=" + ShellQuoting.quote(lastName) + ", or " : "")
                            + "delete the totals");
        }
        if (rows != names.size()) {
            throw source.error(0, "a matrix of " + rows + " by " + names.size() + " is not square");
        }
    }

    private static void add(
            TextInput source, GraphBuilder graph, int row, List<String> fields, boolean beside, long line) {
        int skip = beside ? 1 : 0;
        if (fields.size() - skip < graph.nodes()
                || !isBlank(fields.subList(skip + graph.nodes(), fields.size()))
                || row >= graph.nodes()) {
            throw source.error("the matrix must have " + graph.nodes() + " rows of " + graph.nodes() + " entries");
        }
        // A row's name need not be a column's: R calls columns without names V1, V2, and their rows 1, 2.
        if (beside && !fields.get(0).equals(graph.id(row)) && graph.find(fields.get(0)) >= 0) {
            throw source.error("the row " + TextInput.quoted(fields.get(0)) + " must come in the order of the columns");
        }
        for (int column = 0; column < graph.nodes(); column++) {
            String field = fields.get(column + skip);
            graph.entry(row, column, field.isEmpty() ? "0" : field, line);
        }
    }

    /** Whether the last entry of a row is the sum of the others, up to the rounding of printed numbers. */
    private static boolean endsWithSum(List<String> entries) {
        double[] values = entries.stream()
                .mapToDouble(entry -> entry.isEmpty() ? 0 : EdgeWeight.of(entry))
                .toArray();
        double last = values[values.length - 1];
        return Math.abs(Arrays.stream(values).sum() - 2 * last) <= 0.01 * last;
    }

    private static boolean isName(String field) {
        return !field.isEmpty() && !Text.isNumber(field.replace(',', '.'));
    }

    private static boolean named(List<String> row, List<String> header) {
        return header.size() > 1 && !row.isEmpty() && row.get(0).equalsIgnoreCase(header.get(1));
    }

    /** Whether a line is 0, 1, 2 and so on, which is the header that pandas gives to columns without names. */
    private static boolean counts(List<String> fields) {
        return fields.size() > 2
                && IntStream.range(0, fields.size()).allMatch(i -> fields.get(i).equals(Integer.toString(i)));
    }

    private static List<String> next(TextInput source, Separator separator) {
        List<String> fields = source.nextFields(separator);
        while (!fields.isEmpty() && isBlank(fields)) {
            fields = source.nextFields(separator);
        }
        return fields;
    }

    private static boolean isBlank(List<String> fields) {
        return fields.stream().allMatch(String::isEmpty);
    }
}
