package org.sisnet.io.graph.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.graph.Symmetry;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/**
 * Reads the graphs of the DIMACS challenges. It also reads those of the PACE challenges, whose edge lines lack the
 * leading letter. JGraphT's reader was not used because it does not check the number of edges, and so accepts a file
 * that is cut short.
 */
final class DimacsReader {
    /** The words after p that show a file to be in this format. */
    static final String PROBLEMS = "edges?|col|clq|sp|max|min|asn|mat|tw|tdp|cep|ds";

    private final TextInput source;
    private final GraphBuilder graph;
    private long nodes = -1;
    private long declared;
    private long edges;
    private final Symmetry symmetry = new Symmetry();

    private DimacsReader(TextInput source, GraphBuilder graph) {
        this.source = source;
        this.graph = graph;
    }

    static void read(TextInput source, GraphBuilder graph) {
        DimacsReader reader = new DimacsReader(source, graph);
        for (String line = source.nextLine(); line != null; line = source.nextLine()) {
            if (!Separator.isComment(line) && !line.stripLeading().startsWith("c")) {
                reader.line(Separator.SPACE.split(line));
            }
        }
        // Some files list each edge both ways and count it once.
        if (reader.edges != reader.declared && !(reader.edges == 2 * reader.declared && reader.symmetry.holds())) {
            throw source.error(
                    0,
                    "the line p declares " + reader.declared + " edges, but there are " + reader.edges
                            + "; if the file is whole, correct that line");
        }
    }

    private void line(List<String> fields) {
        switch (fields.get(0)) {
            case "p" -> problem(fields);
            case "e" -> edge(fields, 1, fields.size() > 3 ? fields.get(3) : null);
            case "a" -> {
                // The number after an arc is a length or a capacity. The arc exists even if that is 0, unless the user
                // asks for the number as the weight.
                boolean weighted = graph.weight().isRead();
                edge(fields, 1, weighted && fields.size() == 4 ? fields.get(3) : null);
                graph.directed();
                if (fields.size() > 3 && !weighted) {
                    graph.ignore("the arcs' lengths or capacities");
                }
            }
            case "n", "v", "d", "x" -> {}
            default -> {
                if (Text.whole(fields.get(0)) < 0) {
                    throw source.error(
                            "a DIMACS line starts with c, p, n, e or a, not " + TextInput.quoted(fields.get(0)));
                }
                edge(fields, 0, null);
            }
        }
    }

    private void problem(List<String> fields) {
        if (nodes >= 0) {
            throw source.error("a second graph starts here; keep one in the file");
        }
        if (fields.size() < 4 || Text.whole(fields.get(2)) < 0 || Text.whole(fields.get(3)) < 0) {
            throw source.error("the line p must give the numbers of nodes and edges, as in 'p edge 10 20'");
        }
        if (fields.get(1).endsWith("cnf")) {
            throw source.error("this is a logical formula, not a graph");
        }
        nodes = Text.whole(fields.get(2));
        declared = Text.whole(fields.get(3));
        graph.numbered(nodes);
    }

    private void edge(List<String> fields, int first, @Nullable String weight) {
        if (nodes < 0) {
            throw source.error("a line such as 'p edge 10 20' must come before the edges");
        }
        if (fields.size() < first + 2) {
            throw source.error("an edge needs two nodes");
        }
        int from = graph.numberedNode(fields.get(first), nodes);
        int to = graph.numberedNode(fields.get(first + 1), nodes);
        graph.edge(from, to, weight);
        symmetry.arc(from, to);
        edges++;
    }
}
