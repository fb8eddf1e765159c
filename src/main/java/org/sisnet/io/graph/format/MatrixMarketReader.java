package org.sisnet.io.graph.format;

import java.util.List;
import java.util.Locale;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.graph.Symmetry;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/**
 * Reads a square matrix in the Matrix Market format, sparse or dense. The banner, which is the line that starts with
 * %%MatrixMarket, may be missing.
 */
final class MatrixMarketReader {
    private final TextInput source;
    private final GraphBuilder graph;
    private final String banner;
    private final Symmetry symmetry = new Symmetry();

    private MatrixMarketReader(TextInput source, GraphBuilder graph) {
        this.source = source;
        this.graph = graph;
        this.banner = source.preview().stream()
                .map(line -> line.toLowerCase(Locale.ROOT))
                .filter(line -> line.matches("\\s*%+\\s*matrixmarket.*"))
                .findFirst()
                .orElse("");
    }

    static void read(TextInput source, GraphBuilder graph) {
        new MatrixMarketReader(source, graph).read();
    }

    private void read() {
        boolean dense = banner.contains(" array");
        if (banner.contains("skew") && graph.weight().isRead()) {
            throw source.error(1, "half of a skew-symmetric matrix is negative, so it cannot give --weights");
        }
        List<String> size = next();
        if (size.size() != (dense ? 2 : 3) || size.stream().anyMatch(field -> Text.whole(field) < 0)) {
            throw source.error("the numbers of rows, columns and entries must come first;"
                    + " if this is an edge list, add --input-format edgelist");
        }
        long nodes = Text.whole(size.get(0));
        if (nodes != Text.whole(size.get(1))) {
            throw source.error("a matrix of " + nodes + " by " + size.get(1)
                    + " is not square, so it cannot be an adjacency matrix");
        }
        graph.numbered(nodes);
        if (dense) {
            columns((int) nodes);
        } else {
            coordinates(nodes, Text.whole(size.get(2)));
        }
        if (!next().isEmpty()) {
            throw source.error("there are more entries than the size line declares");
        }
        if (!banner.contains("symmetric") && !symmetry.holds()) {
            graph.directed();
        }
    }

    private void put(int row, int column, String field) {
        graph.entry(row, column, field);
        if (!banner.contains("symmetric") && !field.equals("0") && (field.equals("1") || EdgeWeight.of(field) != 0)) {
            symmetry.arc(row, column);
        }
    }

    private void coordinates(long nodes, long entries) {
        for (long read = 0; read < entries; read++) {
            List<String> fields = entry();
            if (fields.size() < 2) {
                throw source.error("an entry needs a row and a column");
            }
            int row = graph.numberedNode(fields.get(0), nodes);
            int column = graph.numberedNode(fields.get(1), nodes);
            if (fields.size() == 2 && graph.weight().isRead()) {
                graph.edge(row, column);
            } else {
                put(row, column, fields.size() > 2 ? fields.get(2) : "1");
            }
        }
    }

    /** Reads a dense matrix, which is written column by column. A symmetric one has only its lower triangle. */
    private void columns(int nodes) {
        for (int column = 0; column < nodes; column++) {
            int first = banner.contains("skew") ? column + 1 : banner.contains("symmetric") ? column : 0;
            for (int row = first; row < nodes; row++) {
                put(row, column, entry().get(0));
            }
        }
    }

    private List<String> entry() {
        List<String> fields = next();
        if (fields.isEmpty()) {
            throw source.error("the file ends before the entries that its size line declares; it may be cut short");
        }
        if (banner.contains("complex")) {
            throw source.error("a complex matrix cannot be an adjacency matrix");
        }
        return fields;
    }

    private List<String> next() {
        return source.nextFields(Separator.SPACE);
    }
}
