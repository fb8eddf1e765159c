package org.sisnet.io.graph.format;

import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.sisnet.io.graph.DeclaredNodes;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.text.TextInput;

/**
 * Reads Gephi's GEXF, versions 1.1 to 1.3, as a stream. JGraphT's reader was not used because it knows only version
 * 1.2.
 */
final class GexfReader {
    private final GraphBuilder graph;
    private final XmlInput xml;
    private final DeclaredNodes nodes;

    /** The title of each declared attribute of the edges, by its id. */
    private final Map<String, String> titles = new HashMap<>();

    /** The declared default of each attribute that may be the weight. */
    private final Map<String, String> defaults = new HashMap<>();

    private String defaultType = "";
    private int graphs;

    private GexfReader(GraphBuilder graph, XmlInput xml, DeclaredNodes nodes) {
        this.graph = graph;
        this.xml = xml;
        this.nodes = nodes;
        graph.weightDefaultsToOne(true);
    }

    static void read(TextInput source, GraphBuilder graph) {
        DeclaredNodes nodes = new DeclaredNodes(source, graph);
        XmlInput.read(source, "GEXF", xml -> new GexfReader(graph, xml, nodes).children(false));
        nodes.requireAll();
    }

    private void children(boolean inNode) throws XMLStreamException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "graph" -> graph();
                case "attributes" -> attributes();
                case "nodes", "edges" -> children(inNode);
                case "node" -> {
                    if (inNode || !xml.attribute("pid").isEmpty()) {
                        graph.ignore("the nesting of nodes");
                    }
                    nodes.add(xml.line(), xml.required("id"), null);
                    children(true);
                }
                case "edge" -> edge();
                default -> xml.skip();
            }
        }
    }

    private void graph() throws XMLStreamException {
        if (++graphs > 1) {
            throw xml.error("a second graph starts here; keep one in the file");
        }
        defaultType = xml.attribute("defaultedgetype");
        if (xml.attribute("mode").equals("dynamic")) {
            graph.ignore("times");
        }
        children(false);
    }

    private void attributes() throws XMLStreamException {
        boolean ofEdges = xml.attribute("class").equals("edge");
        while (xml.nextChild()) {
            String id = xml.attribute("id");
            String title = xml.attribute("title");
            String value = xml.defaultValue();
            if (ofEdges) {
                // Gephi stores the edges' own weight under this id when it changes in time, and titles it "Weight".
                boolean own = id.equals(EdgeWeight.WEIGHT) && title.equalsIgnoreCase(id);
                titles.put(id, own ? id : title);
                if (!value.isEmpty() && graph.weight().needs(title)) {
                    defaults.put(own ? id : title, value);
                }
            }
        }
    }

    private void edge() throws XMLStreamException {
        String type = xml.attribute("type");
        if ((type.isEmpty() ? defaultType : type).equals("directed")) {
            graph.directed();
        }
        int from = graph.node(xml.required("source"));
        int to = graph.node(xml.required("target"));
        long line = xml.line();
        graph.edgeWith(from, to, edgeAttributes(), line);
    }

    /** Reads to the end of an edge, and returns those of its attributes that may be the weight. */
    private Map<String, String> edgeAttributes() throws XMLStreamException {
        String own = xml.attribute(EdgeWeight.WEIGHT);
        Map<String, String> values = new HashMap<>();
        boolean ownIsListed = false;
        while (xml.nextChild()) {
            while (xml.nextChild()) {
                String id = xml.attribute("for");
                String name = nameOf(id);
                if (xml.name().equals("attvalue") && graph.weight().needs(name)) {
                    values.merge(name, xml.attribute("value"), (earlier, later) -> overTime(name, earlier, later));
                    ownIsListed |= id.equals(EdgeWeight.WEIGHT);
                }
                xml.skip();
            }
        }
        if (!own.isEmpty() && !ownIsListed) {
            values.put(EdgeWeight.WEIGHT, own);
        }
        defaults.forEach(values::putIfAbsent);
        return values;
    }

    /** An attribute goes by its title. It goes by its id if it is undeclared, or if the user gave an id for a title. */
    private String nameOf(String id) {
        String title = titles.getOrDefault(id, id);
        boolean byId = id.equals(graph.weight().name()) && !graph.weight().needs(title) && !titles.containsValue(id);
        return byId ? id : title;
    }

    /** Joins two values that one attribute has at different times. The edge exists if its weight is ever not 0. */
    private String overTime(String name, String earlier, String later) {
        if (graph.weight().isRead()) {
            throw xml.error("this edge's weight changes in time; export one weight for each edge");
        }
        if (!graph.weight().isCalled(name)) {
            // This is a count. Two values are no number, so they are refused if the counts come to be used.
            return earlier.contains(" then ") ? earlier : earlier + " then " + later;
        }
        return EdgeWeight.of(earlier) == 0 ? later : earlier;
    }
}
