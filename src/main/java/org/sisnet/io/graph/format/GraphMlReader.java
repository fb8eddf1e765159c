package org.sisnet.io.graph.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.DeclaredNodes;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.text.TextInput;

/** Reads GraphML as a stream. */
final class GraphMlReader {
    private final TextInput source;
    private final GraphBuilder graph;
    private final XmlInput xml;
    private final DeclaredNodes nodes;

    /** The keys under which igraph stores the nodes' names. The ids that it writes are only n0, n1 and so on. */
    private final Set<String> nameKeys = new HashSet<>();

    /** The attribute's name for each key that is declared for edges. NetworkX gives one name a key for each type. */
    private final Map<String, String> edgeKeys = new HashMap<>();

    /** The same for the other keys. Cytoscape declares some keys for nodes only, and uses them on edges too. */
    private final Map<String, String> otherKeys = new HashMap<>();

    /** The declared default of each edge attribute that may be the weight. */
    private final Map<String, String> defaults = new HashMap<>();

    private int graphs;

    private GraphMlReader(TextInput source, GraphBuilder graph, XmlInput xml, DeclaredNodes nodes) {
        this.source = source;
        this.graph = graph;
        this.xml = xml;
        this.nodes = nodes;
    }

    static void read(TextInput source, GraphBuilder graph) {
        DeclaredNodes nodes = new DeclaredNodes(source, graph);
        XmlInput.read(
                source, "GraphML", xml -> new GraphMlReader(source, graph, xml, nodes).children(key -> null, true));
        nodes.requireAll();
        nodes.nameByLabels();
    }

    /**
     * Reads to the end of the current element, and returns its data by the attributes' names.
     *
     * @param nameOfKey the name of a key's attribute, or null if that attribute is not needed
     */
    private Map<String, String> children(Function<String, @Nullable String> nameOfKey, boolean root)
            throws XMLStreamException {
        Map<String, String> data = new HashMap<>();
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "data" -> {
                    String name = nameOfKey.apply(xml.attribute("key"));
                    if (name != null) {
                        data.put(name, xml.text());
                    } else {
                        xml.skip();
                    }
                }
                case "key" -> key();
                case "graph" -> graph(root);
                case "node" -> node();
                case "edge" -> edge();
                case "hyperedge" -> throw xml.error("a hyperedge has no place in a graph; export it as edges");
                default -> children(key -> null, false);
            }
        }
        return data;
    }

    private void key() throws XMLStreamException {
        long line = xml.line();
        String owner = xml.attribute("for");
        String id = xml.attribute("id");
        String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
        if (owner.equals("node") && xml.attribute("attr.name").equals("name")) {
            nameKeys.add(id);
        }
        boolean ofEdges = owner.matches("edge|all|");
        (ofEdges ? edgeKeys : otherKeys).put(id, name);
        String value = xml.defaultValue();
        if (ofEdges && graph.weight().needs(name) && !value.isEmpty()) {
            String earlier = defaults.put(name, value);
            if (earlier != null
                    && name.equals(graph.weight().given())
                    && Double.compare(EdgeWeight.of(earlier), EdgeWeight.of(value)) != 0) {
                throw source.error(line, TextInput.quoted(name) + " is declared with two different defaults; keep one");
            }
        }
    }

    /** The name of a key's attribute on an edge, if it may be the weight. An undeclared key is its own name. */
    private @Nullable String weightName(String key) {
        String name = edgeKeys.getOrDefault(key, otherKeys.getOrDefault(key, key));
        return graph.weight().needs(name) ? name : null;
    }

    private void graph(boolean outermost) throws XMLStreamException {
        if (!outermost) {
            graph.ignore("the nesting of graphs");
        } else if (++graphs > 1) {
            throw xml.error("a second graph starts here; keep one in the file");
        }
        if (xml.attribute("edgedefault").equals("directed")) {
            graph.directed();
        }
        children(key -> null, false);
    }

    private void node() throws XMLStreamException {
        long line = xml.line();
        String id = xml.required("id");
        String name =
                children(key -> nameKeys.contains(key) ? "name" : null, false).get("name");
        nodes.add(line, id, id.matches("n\\d+") ? name : null);
    }

    private void edge() throws XMLStreamException {
        if (xml.attribute("directed").equals("true")) {
            graph.directed();
        }
        int from = graph.node(xml.required("source"));
        int to = graph.node(xml.required("target"));
        long line = xml.line();
        Map<String, String> attributes = children(this::weightName, false);
        defaults.forEach(attributes::putIfAbsent);
        graph.edgeWith(from, to, attributes, line);
    }
}
