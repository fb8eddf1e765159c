package org.sisnet.io.graph.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.sisnet.InputException;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/** Refuses the text formats that sisnet does not read and could mistake for edge lists, and says how to export them. */
final class ForeignFormats {
    private static final Pattern LGL_HEAD = Pattern.compile("# \\S++\\s*+");

    private ForeignFormats() {}

    static void refuse(TextInput source) {
        List<String> lines =
                source.preview().stream().filter(line -> !line.isBlank()).toList();
        String first = lines.isEmpty() ? "" : lines.get(0).strip();
        if (source.baseName().endsWith(".tgf") || isTgf(lines)) {
            throw refusal(source, "Trivial Graph Format (TGF)", "open it in yEd and save it as GraphML");
        }
        if (source.baseName().endsWith(".lgl") || isLgl(lines)) {
            throw refusal(source, "LGL", "in igraph, use Graph.Read_Lgl(file).write_graphml('network.graphml')");
        }
        if (first.matches("(?i)dl([\\s,]++n\\s*+[=\\d].*)?")) {
            throw refusal(source, "UCINET's DL", "export it from UCINET or Gephi as Pajek");
        }
        if (first.startsWith("nodedef>")) {
            throw refusal(source, "GDF", "export it from Gephi as GEXF");
        }
    }

    private static InputException refusal(TextInput source, String format, String advice) {
        return source.error(0, "it is in " + format + ", which sisnet does not read; " + advice);
    }

    /**
     * Whether the lines are TGF, which has a line for each node, then a lone #, and then the edges between those nodes.
     */
    private static boolean isTgf(List<String> lines) {
        Set<String> nodes = new HashSet<>();
        int at = 0;
        for (; at < lines.size() && !lines.get(at).strip().equals("#"); at++) {
            String line = lines.get(at);
            if (Separator.isComment(line)
                    || !nodes.add(Separator.SPACE.split(line).get(0))) {
                return false;
            }
        }
        return at + 1 < lines.size()
                && lines.stream()
                        .skip(at + 1L)
                        .map(Separator.SPACE::split)
                        .allMatch(edge -> edge.size() > 1 && nodes.containsAll(edge.subList(0, 2)));
    }

    /**
     * Whether the lines are LGL, which has a line "# node" above a line for each neighbour, with or without a weight.
     */
    private static boolean isLgl(List<String> lines) {
        if (lines.isEmpty() || !LGL_HEAD.matcher(lines.get(0)).matches()) {
            return false;
        }
        Set<String> heads = new HashSet<>();
        Set<String> neighbours = new HashSet<>();
        String head = "";
        boolean weighted = false;
        boolean fractional = false;
        for (String line : lines) {
            if (LGL_HEAD.matcher(line).matches()) {
                head = line.substring(1).strip();
                heads.add(head);
                continue;
            }
            List<String> fields = Separator.SPACE.split(line.replace(',', ' ').replace(';', ' '));
            if (fields.isEmpty()
                    || fields.size() > 2
                    || Separator.isComment(line)
                    || (fields.size() == 2 && !Text.isNumber(fields.get(1)))) {
                return false;
            }
            if (!fields.get(0).equals(head)) {
                neighbours.add(fields.get(0));
            } else if (fields.size() == 2) {
                return false;
            }
            weighted |= fields.size() == 2;
            fractional |= fields.size() == 2 && EdgeWeight.of(fields.get(1)) % 1 != 0;
        }
        // If the weights are whole numbers, the lines could also be edges below comments. A word that follows a # and
        // is also a neighbour shows that they are not.
        return !neighbours.isEmpty()
                && (!weighted || fractional || heads.stream().anyMatch(neighbours::contains));
    }
}
