package org.sisnet.io.graph.tabular;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.Cells;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.TextInput;

/** Reads lines of a node and its neighbours, as NetworkX writes them. A colon may follow the node. */
final class AdjacencyListReader {
    private static final Pattern NODE_AND_COLON = Pattern.compile("\\s*+([^\\s:\"]++)\\s*+:(\\s|$)");

    private AdjacencyListReader() {}

    static void read(TextInput source, GraphBuilder graph, @Nullable Separator given) {
        if (EdgeRule.konectKind(source).equals("bip")) {
            throw source.error(1, "this is a two-mode KONECT file; read it with --input-format edgelist");
        }
        boolean tuples = source.preview().stream().anyMatch(Cells::startsWithTuple);
        List<String> first = source.preview().stream()
                .map(line -> tuples ? Cells.quoteTuples(line) : line)
                .toList();
        Separator separator = given == null ? separator(first) : given;
        for (String line = source.nextLine(); line != null; line = source.nextLine()) {
            if (Separator.isComment(line)) {
                continue;
            }
            List<String> ids = ids(tuples ? Cells.quoteTuples(line) : line, separator);
            if (ids.stream().allMatch(String::isEmpty)) {
                continue;
            }
            if (ids.get(0).isEmpty()
                    || ids.stream().anyMatch(id -> id.matches(tuples ? "[\\[{].*" : "[\\[{(].*|\\d+ +\\d.*"))) {
                throw source.error("a line must hold a node and its neighbours alone, with one kind of separator");
            }
            int node = graph.node(ids.get(0));
            ids.stream().skip(1).filter(id -> !id.isEmpty()).forEach(id -> graph.edge(node, graph.node(id)));
        }
    }

    /**
     * Finds the separator. Lines differ in length, and a separator may occur inside a name, so counting fields does not
     * help. With the true separator, though, the most nodes that start a line are also somebody's neighbour.
     */
    private static Separator separator(List<String> preview) {
        List<String> lines =
                preview.stream().filter(line -> !Separator.isComment(line)).toList();
        Separator best = Separator.guess(lines) == Separator.TAB ? Separator.TAB : Separator.SPACE;
        List<Separator> marks = Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
                .filter(mark -> lines.stream()
                        .anyMatch(line -> mark.split(withoutComment(line)).size() > 1))
                .toList();
        if (best == Separator.SPACE) {
            best = marks.stream()
                    .filter(mark -> mark != Separator.TAB)
                    .findFirst()
                    .orElse(best);
        }
        if (marks.isEmpty()) {
            return best;
        }
        long most = recurring(lines, best);
        for (Separator rival :
                Stream.concat(marks.stream(), Stream.of(Separator.SPACE)).toList()) {
            long recurring = recurring(lines, rival);
            // Blanks also split names such as "Ward 3", whose words may recur by chance, so they must do far better.
            boolean tabsTie = rival == Separator.TAB && best == Separator.SPACE && recurring == most && most > 0;
            if (tabsTie || recurring > (rival == Separator.SPACE ? 2 * most : most)) {
                best = rival;
                most = recurring;
            }
        }
        return best;
    }

    /** The number of nodes that start a line and are also somebody's neighbour. */
    private static long recurring(List<String> lines, Separator separator) {
        Set<String> nodes = new HashSet<>();
        Set<String> neighbours = new HashSet<>();
        for (String line : lines) {
            List<String> ids = ids(line, separator);
            if (!ids.isEmpty()) {
                nodes.add(ids.get(0));
                neighbours.addAll(ids.subList(1, ids.size()));
            }
        }
        return nodes.stream().filter(neighbours::contains).count();
    }

    private static List<String> ids(String line, Separator separator) {
        String text = withoutComment(line);
        Matcher node = NODE_AND_COLON.matcher(text);
        if (!node.lookingAt()) {
            return separator.split(text);
        }
        List<String> ids = new ArrayList<>(List.of(node.group(1)));
        ids.addAll(separator.split(text.substring(node.end())));
        return ids;
    }

    private static String withoutComment(String line) {
        return line.indexOf('#') < 0 ? line : line.split("\\s#", 2)[0];
    }
}
