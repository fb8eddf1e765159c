package org.sisnet.io.graph.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.graph.Symmetry;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/**
 * Reads the graphs of METIS and Chaco: a line of counts, then the neighbours of node i on line i (Karypis 2013, METIS
 * manual, section 4.1.1). JGraphT has no reader for them.
 */
final class MetisReader {
    /** If so many neighbours in the first lines list each other in turn, the file is METIS, whatever the rest holds. */
    private static final int MANY_MUTUAL_NEIGHBOURS = 100;

    private MetisReader() {}

    /**
     * The first line, {@code n m [fmt [ncon]]}: the numbers of nodes and edges, a code that says which weights the file
     * has, and the number of weights for each node.
     *
     * @param skipped the number of fields before a line's neighbours, which hold the node's size and weights
     * @param step 2 if a weight follows each neighbour, and otherwise 1
     */
    private record Header(long nodes, long edges, int skipped, int step) {
        static @Nullable Header of(List<String> fields) {
            if (!String.join(" ", fields).matches("\\d{1,18} \\d{1,18}( [01]{1,3}( \\d{1,4})?)?")) {
                return null;
            }
            int code = fields.size() > 2 ? Integer.parseInt(fields.get(2), 2) : 0;
            int nodeWeights = fields.size() > 3 ? Math.max(1, Integer.parseInt(fields.get(3))) : 1;
            int skipped = ((code & 0b100) == 0 ? 0 : 1) + ((code & 0b010) == 0 ? 0 : nodeWeights);
            return new Header(Text.whole(fields.get(0)), Text.whole(fields.get(1)), skipped, 1 + (code & 0b001));
        }

        boolean allows(List<String> fields) {
            return fields.size() >= skipped && (fields.size() - skipped) % step == 0;
        }
    }

    static void read(TextInput source, GraphBuilder graph) {
        Header header = Header.of(source.nextFields(Separator.SPACE));
        if (header == null) {
            throw source.error(
                    "a METIS file starts with its numbers of nodes and edges, and perhaps a code such as 011");
        }
        graph.numbered(header.nodes());
        if (header.skipped() > 0) {
            graph.ignore("the weights of nodes");
        }
        Symmetry symmetry = new Symmetry();
        Symmetry weights = new Symmetry();
        long arcs = 0;
        long loops = 0;
        long node = 0;
        for (String line = source.nextLine(); line != null; line = source.nextLine()) {
            if (isComment(line) || (node == header.nodes() && line.isBlank())) {
                continue;
            }
            List<String> fields = Separator.SPACE.split(line);
            if (node == header.nodes()) {
                throw source.error("there are more lines than the " + node + " nodes that this METIS file declares");
            }
            if (!fields.isEmpty() && !header.allows(fields)) {
                throw source.error("the line lacks a weight that this METIS file's first line declares");
            }
            for (int at = header.skipped(); at < fields.size(); at += header.step()) {
                int neighbour = graph.numberedNode(fields.get(at), header.nodes());
                String weight = header.step() == 2 ? fields.get(at + 1) : null;
                symmetry.arc(node, neighbour);
                weights.arc(node, neighbour, graph.weight().isRead() ? EdgeWeight.of(weight) : 1);
                arcs++;
                loops += neighbour == node ? 1 : 0;
                if (neighbour >= node) {
                    graph.edge((int) node, neighbour, weight);
                }
            }
            node++;
        }
        // Editors strip blank lines at the end, which stand for isolated nodes. So only the number of edges, and not
        // that of lines, shows whether the file is complete.
        if (arcs != 2 * header.edges() && arcs + loops != 2 * header.edges()) {
            throw source.error(
                    0,
                    "this METIS file declares " + header.edges() + " edges, but lists " + arcs
                            + " neighbours and not twice as many; it may be cut short");
        }
        if (!symmetry.holds()) {
            throw source.error(
                    0,
                    "in this METIS file a node lists one that does not list it back; a blank line may be lost or added");
        }
        if (!weights.holds()) {
            throw source.error(0, "in this METIS file the two ends of an edge give it different weights");
        }
    }

    /** Whether a line is a comment. In METIS a blank line is not one: it is a node without neighbours. */
    private static boolean isComment(String line) {
        return Separator.isComment(line) && !line.isBlank();
    }

    /**
     * Whether the first lines are those of a METIS file, perhaps a damaged one, and are unlikely to be an edge list.
     */
    static boolean fits(TextInput source) {
        List<String> lines = source.preview().stream()
                .filter(line -> !isComment(line))
                .dropWhile(String::isBlank)
                .toList();
        Header header = lines.isEmpty() ? null : Header.of(Separator.SPACE.split(lines.get(0)));
        if (header == null || header.nodes() < 2 || header.edges() == 0) {
            return false;
        }
        int seen = lines.size() - 1;
        int lastFilled = 0;
        Symmetry symmetry = new Symmetry();
        Set<Integer> widths = new HashSet<>();
        long arcs = 0;
        long arcsAmongSeen = 0;
        boolean valid = true;
        for (int node = 1; node <= seen; node++) {
            List<String> fields = Separator.SPACE.split(lines.get(node));
            if (fields.isEmpty()) {
                continue;
            }
            widths.add(fields.size());
            lastFilled = node;
            valid &= header.allows(fields);
            for (int at = header.skipped(); at < fields.size(); at += header.step()) {
                long neighbour = Text.whole(fields.get(at));
                if (neighbour < 0) {
                    return false;
                }
                valid &= neighbour >= 1 && neighbour <= header.nodes() && neighbour != node;
                arcs++;
                if (neighbour <= seen) {
                    symmetry.arc(node, neighbour);
                    arcsAmongSeen++;
                }
            }
        }
        boolean lineForEachNode = lastFilled <= header.nodes() && header.nodes() <= seen;
        boolean consistent = valid && symmetry.holds() && lastFilled <= header.nodes() && arcs <= 2 * header.edges();
        if (widths.size() > 1 || widths.contains(1)) {
            // No edge list has lines of one field or of varying length, so one more sign is enough. If the file is
            // damaged, the reader will say how.
            return consistent
                    || lineForEachNode
                    || arcs == 2 * header.edges()
                    || source.baseName().endsWith(".graph");
        }
        return consistent && (lineForEachNode ? arcs == 2 * header.edges() : arcsAmongSeen >= MANY_MUTUAL_NEIGHBOURS);
    }
}
