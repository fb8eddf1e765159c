package org.sisnet.io.graph.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/** Reads Cytoscape's simple interaction format: a node alone, or a node, a kind of link and any number of targets. */
final class SifReader {
    /** The kinds of link of Cytoscape's manual and of Pathway Commons. */
    private static final Pattern USUAL_RELATION = Pattern.compile(
            "pp|pd|pr|rc|cr|gl|pm|mp|interacts([ _-]with)?|in-complex-with|controls-[a-z-]+|catalysis-precedes");

    private static final Pattern RELATION = Pattern.compile("[a-z][\\w -]*+");
    private static final Pattern HEADER =
            Pattern.compile("(?i)(source|from|node_?[1a]|participant_a)\\s.*\\s(target|to|node_?[2b]|participant_b)\\s*"
                    + "|([a-z_]+)[1a]\\s+(type|relation|relationship|interaction|interaction_type)\\s+\\3[2b]\\s*");
    private static final int LINES_TO_JUDGE = 1000;

    private SifReader() {}

    static void read(TextInput source, GraphBuilder graph) {
        Separator separator = separator(source.preview());
        Set<String> relations = new HashSet<>();
        for (String line = source.nextLine(); line != null; line = source.nextLine()) {
            if (Separator.isComment(line)
                    || (graph.nodes() == 0 && HEADER.matcher(line).matches())) {
                continue;
            }
            List<String> fields = fields(separator, line);
            if (mixesSeparators(separator, line, fields, relations)) {
                throw source.error(
                        "some lines of this SIF file are separated by tabs and some by spaces; use tabs throughout");
            }
            if (fields.size() == 2) {
                throw source.error("a SIF line is a node alone, or a node, a kind of link and its targets;"
                        + " if each line is just two nodes, add --input-format edgelist");
            }
            if (fields.isEmpty()) {
                continue;
            }
            int from = graph.node(fields.get(0));
            if (fields.size() > 2 && relations.size() < LINES_TO_JUDGE) {
                relations.add(fields.get(1));
            }
            for (int at = 2; at < fields.size(); at++) {
                graph.edge(from, graph.node(fields.get(at)));
            }
        }
        if (!relations.isEmpty()) {
            graph.ignore("the kinds of link");
        }
        if (!Set.of("pp", "interacts", "interacts with", "interacts-with", "in-complex-with")
                .containsAll(relations)) {
            graph.directed();
        }
    }

    private static boolean mixesSeparators(
            Separator separator, String line, List<String> fields, Set<String> relations) {
        if (separator == Separator.SPACE) {
            return line.strip().contains("\t");
        }
        List<String> words = fields.size() == 1 ? Separator.SPACE.split(line) : List.of();
        return words.size() > 2
                && (relations.contains(words.get(1))
                        || USUAL_RELATION.matcher(words.get(1)).matches());
    }

    /** If a file has tabs, they separate its fields, so that names may hold spaces. */
    private static Separator separator(List<String> lines) {
        boolean tabs = lines.stream()
                .anyMatch(line -> !Separator.isComment(line) && line.strip().contains("\t"));
        return tabs ? Separator.TAB : Separator.SPACE;
    }

    private static List<String> fields(Separator separator, String line) {
        return separator.split(line).stream().filter(field -> !field.isEmpty()).toList();
    }

    /**
     * Whether the lines look like SIF: each second field is a kind of link and never a node, and the fields after it
     * are nodes and not weights.
     */
    static boolean fits(List<String> lines) {
        List<String> sample = lines.stream()
                .filter(line -> !Separator.isComment(line))
                .limit(LINES_TO_JUDGE)
                .toList();
        Separator separator = separator(sample);
        Set<String> sources = new HashSet<>();
        Set<String> relations = new HashSet<>();
        Set<String> targets = new HashSet<>();
        Set<Integer> widths = new HashSet<>();
        int links = 0;
        for (String line : sample) {
            List<String> fields = fields(separator, line);
            if (fields.isEmpty()) {
                continue;
            }
            widths.add(fields.size());
            sources.add(fields.get(0));
            if (fields.size() == 2
                    || (fields.size() > 2 && !RELATION.matcher(fields.get(1)).matches())) {
                return false;
            } else if (fields.size() > 2) {
                links++;
                relations.add(fields.get(1));
                targets.addAll(fields.subList(2, fields.size()));
            }
        }
        boolean numbered = sources.stream().allMatch(Text::isNumber);
        if (links == 0
                || relations.stream().anyMatch(word -> sources.contains(word) || targets.contains(word))
                || targets.stream()
                        .anyMatch(word -> word.startsWith("{")
                                || (!numbered && Text.isNumber(word) && !sources.contains(word)))) {
            return false;
        }
        // Lines that all have the same length, other than three fields, may be an edge list with further columns.
        if (relations.stream().allMatch(USUAL_RELATION.asMatchPredicate())) {
            return widths.size() > 1 || widths.contains(3) || links == 1;
        }
        return widths.size() > 1 && relations.size() < links && targets.stream().anyMatch(sources::contains);
    }
}
