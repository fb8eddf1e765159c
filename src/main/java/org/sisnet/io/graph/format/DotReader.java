package org.sisnet.io.graph.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.text.TextInput;

/**
 * Reads Graphviz's DOT as a stream, and gives it the meaning that Graphviz does. JGraphT's reader was not used because
 * it holds the whole parse tree in memory, and needs ANTLR.
 */
final class DotReader {
    /** The attribute that names an edge, so that a later statement can refer to the same edge. */
    private static final String KEY = "key";

    private final TextInput source;
    private final GraphBuilder graph;
    private final DotTokens tokens;

    /** Whether the graph is strict, which means that it has at most one edge from one node to another. */
    private boolean strict;

    private boolean digraph;

    /** The edges that a later statement may refer to: all those of a strict graph, and otherwise those with a key. */
    private final EdgeIndex known = new EdgeIndex();

    /** Each key's number, from 1. The number 0 stands for no key. */
    private final Map<String, Integer> keys = new HashMap<>();

    /** The graph or a subgraph. A subgraph may be opened again by its name, and then keeps its nodes and defaults. */
    private static final class Scope {
        final Set<Integer> nodes = new LinkedHashSet<>();
        final Map<String, Scope> subgraphs = new HashMap<>();
        final int depth;
        final @Nullable Scope outer;

        /** What {@code edge [weight=…]} has set in this scope itself. */
        final Map<String, String> defaults = new HashMap<>();

        Scope(@Nullable Scope outer) {
            this.depth = outer == null ? 0 : outer.depth + 1;
            this.outer = outer;
        }

        /** An edge's attributes, completed by the defaults that this scope and those around it have at this moment. */
        Map<String, String> withDefaults(Map<String, String> stated) {
            Map<String, String> all = stated;
            if (!defaults.isEmpty()) {
                all = new HashMap<>(defaults);
                all.putAll(stated);
            }
            return outer == null ? all : outer.withDefaults(all);
        }

        /** Records nodes of this scope. Only a subgraph can be the end of an edge, so the whole graph keeps no list. */
        void include(Collection<Integer> more) {
            if (depth > 0) {
                nodes.addAll(more);
            }
        }
    }

    private DotReader(TextInput source, GraphBuilder graph) {
        this.source = source;
        this.graph = graph;
        this.tokens = new DotTokens(source);
    }

    static void read(TextInput source, GraphBuilder graph) {
        graph.weightDefaultsToOne(false);
        new DotReader(source, graph).file();
    }

    private void file() {
        strict = tokens.take("strict");
        digraph = tokens.take("digraph");
        if (digraph) {
            graph.directed();
        } else {
            tokens.require("graph");
        }
        if (tokens.seesId()) {
            tokens.id();
        }
        block(new Scope(null));
        tokens.take(";");
        if (!tokens.atEnd()) {
            throw source.error("more follows the graph's closing brace; keep one graph in the file");
        }
    }

    private void block(Scope scope) {
        if (scope.depth > TextInput.MAX_NESTING) {
            throw source.error("the braces pass the limit of " + TextInput.MAX_NESTING + " levels");
        }
        tokens.require("{");
        while (!tokens.take("}")) {
            if (tokens.take("edge")) {
                scope.defaults.putAll(attributes());
            } else if (tokens.take("node") || tokens.take("graph")) {
                attributes();
            } else if (!tokens.take(";")) {
                chain(scope);
            }
        }
    }

    /**
     * Reads one statement: nodes and subgraphs joined by edges, one of them alone, or a setting such as {@code
     * rankdir=LR}.
     */
    private void chain(Scope scope) {
        long line = source.line();
        List<Collection<Integer>> ends = new ArrayList<>();
        if (tokens.seesId()) {
            String first = tokens.id();
            if (tokens.take("=")) {
                tokens.id();
                return;
            }
            ends.add(nodes(first));
        } else {
            ends.add(subgraph(scope));
        }
        while (edgeMark()) {
            ends.add(tokens.seesId() ? nodes(tokens.id()) : subgraph(scope));
        }
        Map<String, String> stated = attributes();
        ends.forEach(scope::include);
        for (int link = 1; link < ends.size(); link++) {
            for (int from : ends.get(link - 1)) {
                for (int to : ends.get(link)) {
                    edge(from, to, stated, scope, line);
                }
            }
        }
    }

    /** Adds an edge. If the statement refers to an earlier edge, it only changes the attributes that it states. */
    private void edge(int from, int to, Map<String, String> stated, Scope scope, long line) {
        String key = stated.get(KEY);
        // Without weights all edges of a pair are merged anyway, so they need not be looked up.
        if (graph.weight().given() != null && (strict || key != null)) {
            int keyNumber = key == null ? 0 : keys.computeIfAbsent(key, name -> keys.size() + 1);
            int first = digraph ? from : Math.min(from, to);
            int second = digraph ? to : Math.max(from, to);
            int earlier = known.putIfAbsent(first, second, strict ? 0 : keyNumber, graph.edges());
            if (strict && key != null) {
                // Graphviz skips a statement whose new key would give a strict graph a second edge.
                if (earlier < 0) {
                    known.putIfAbsent(first, second, keyNumber, graph.edges());
                } else if (known.find(first, second, keyNumber) < 0) {
                    return;
                }
            }
            if (earlier >= 0) {
                graph.amend(earlier, stated, line);
                return;
            }
        }
        Map<String, String> attributes = scope.withDefaults(stated);
        if (!graph.weight().isRead() && EdgeWeight.of(graph.weight().among(attributes)) != 1) {
            graph.ignoreWeights();
        }
        // In DOT a weight is a hint for the layout. So it is handed over apart from the edge, which a 0 would remove.
        graph.edge(from, to, null, line);
        graph.amend(graph.edges() - 1, attributes, line);
    }

    private boolean edgeMark() {
        if (tokens.take("->")) {
            graph.directed();
            return true;
        }
        return tokens.take("--");
    }

    /**
     * Reads nodes that are separated by commas. A port, as in {@code a:left:n}, is only a place on its node, and is
     * skipped.
     */
    private List<Integer> nodes(String first) {
        List<Integer> nodes = new ArrayList<>(List.of(graph.node(first)));
        while (tokens.sees(":") || tokens.sees(",")) {
            if (tokens.take(":")) {
                tokens.id();
            } else {
                tokens.require(",");
                nodes.add(graph.node(tokens.id()));
            }
        }
        return nodes;
    }

    private Set<Integer> subgraph(Scope outer) {
        if (!tokens.take("subgraph") && !tokens.sees("{")) {
            throw tokens.expected("a node or a closing brace");
        }
        Scope fresh = new Scope(outer);
        Scope scope = tokens.seesId() ? outer.subgraphs.computeIfAbsent(tokens.id(), name -> fresh) : fresh;
        block(scope);
        return scope.nodes;
    }

    /** Reads any lists of attributes, and returns the key and those that may be the weight. */
    private Map<String, String> attributes() {
        if (!tokens.sees("[")) {
            return Map.of();
        }
        Map<String, String> attributes = new HashMap<>();
        while (tokens.take("[")) {
            while (!tokens.take("]")) {
                if (!tokens.take(",") && !tokens.take(";")) {
                    String name = tokens.id();
                    String value = tokens.take("=") ? tokens.id() : "true";
                    if (name.equals(KEY) || graph.weight().needs(name)) {
                        attributes.put(name, value);
                    }
                }
            }
        }
        return attributes;
    }
}
