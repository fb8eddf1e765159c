package org.sisnet.io.graph.format;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.DeclaredNodes;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.text.TextInput;

/**
 * Reads GML as a stream. JGraphT's reader was not used because it holds the whole parse tree in memory, and takes only
 * ids that fit an int.
 */
final class GmlReader {
    private static final Set<String> KEPT = Set.of("id", "label", "name", "source", "target", "value");

    private final TextInput source;
    private final GraphBuilder graph;
    private final GmlTokens tokens;
    private final DeclaredNodes nodes;
    private int graphs;

    private GmlReader(TextInput source, GraphBuilder graph) {
        this.source = source;
        this.graph = graph;
        this.tokens = new GmlTokens(source);
        this.nodes = new DeclaredNodes(source, graph);
    }

    static void read(TextInput source, GraphBuilder graph) {
        GmlReader reader = new GmlReader(source, graph);
        reader.list("", 0);
        reader.nodes.requireAll();
        reader.nodes.nameByLabels();
    }

    /** Reads keys and values up to the closing bracket, and returns those that a node or an edge needs. */
    private Map<String, String> list(String name, int depth) {
        if (depth > TextInput.MAX_NESTING) {
            throw source.error("the brackets pass the limit of " + TextInput.MAX_NESTING + " levels");
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (String word = tokens.next(); word != null || depth > 0; word = tokens.next()) {
            if (word != null && depth > 0 && tokens.is("]", word)) {
                break;
            }
            if (word != null && (tokens.is("[", word) || tokens.is("]", word))) {
                throw source.error("a key must come before this bracket");
            }
            String value = word == null ? null : tokens.next();
            if (word == null || value == null) {
                throw source.error("the file ends inside a list; it may be cut short");
            }
            String key = word.toLowerCase(Locale.ROOT);
            if (tokens.is("]", value)) {
                throw source.error("the key " + TextInput.quoted(word) + " has no value");
            } else if (tokens.is("[", value)) {
                inner(key, depth == 1 && name.equals("graph"), depth);
            } else if (depth == 1 && key.equals("directed") && value.equals("1")) {
                graph.directed();
            } else if (KEPT.contains(key) || graph.weight().needs(word)) {
                values.putIfAbsent(word, value);
            }
        }
        return values;
    }

    private void inner(String key, boolean inGraph, int depth) {
        long line = source.line();
        if (depth == 0 && key.equals("graph") && ++graphs > 1) {
            throw source.error("a second graph starts here; keep one in the file");
        }
        Map<String, String> values = list(key, depth + 1);
        if (inGraph && key.equals("node")) {
            String label = valueOf(values, "label");
            nodes.add(line, required(values, "id", line), label == null ? valueOf(values, "name") : label);
        } else if (inGraph && key.equals("edge")) {
            int from = graph.node(required(values, "source", line));
            graph.edgeWith(from, graph.node(required(values, "target", line)), values, line);
            if (!graph.weight().isRead() && valueOf(values, "value") != null) {
                graph.ignore("weights");
            }
        } else if (depth > 1 && (key.equals("node") || key.equals("edge"))) {
            throw source.error(line, "this " + key + " lies inside another list; a bracket may be missing above");
        }
    }

    /** The value of one of GML's own keys. The key in another letter case serves only in its absence. */
    private static @Nullable String valueOf(Map<String, String> values, String key) {
        String exact = values.get(key);
        if (exact == null) {
            for (Map.Entry<String, String> value : values.entrySet()) {
                if (value.getKey().equalsIgnoreCase(key)) {
                    return value.getValue();
                }
            }
        }
        return exact;
    }

    private String required(Map<String, String> values, String key, long line) {
        String value = valueOf(values, key);
        if (value == null) {
            throw source.error(line, "this " + (key.equals("id") ? "node" : "edge") + " has no " + key);
        }
        return value;
    }
}
