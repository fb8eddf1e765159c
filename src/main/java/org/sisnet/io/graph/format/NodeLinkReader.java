package org.sisnet.io.graph.format;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.io.graph.DeclaredNodes;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * Reads the node-link JSON of NetworkX and d3, and the similar JSON of Cytoscape, vis.js and graphology. A link may
 * give its nodes by id or by place in the list of nodes. Only all the links together show which, so they are held until
 * the end.
 */
final class NodeLinkReader {
    /** The names of objects that only wrap the lists, or the fields of a node or link. The reader looks inside them. */
    private static final Set<String> WRAPPERS = Set.of("graph", "elements", "options", "data", "attributes");

    /** The fields that may identify a node, the best first. */
    private static final List<String> ID_FIELDS = List.of("id", "key", "name", "label");

    private static final List<String> SOURCE_FIELDS = List.of("source", "from");
    private static final List<String> TARGET_FIELDS = List.of("target", "to");

    /** Cytoscape wraps an element's fields in "data", and may say in "group" whether it is a node or an edge. */
    private static final String DATA = "data";

    private static final String GROUP = "group";

    private static final Set<String> LINK_FIELDS = Set.of("source", "target", "from", "to", "index", "value");

    /** A weight that the user did not ask for matters only as 0, 1 or neither, so all links share these values. */
    private static final Map<String, String> ZERO_WEIGHT = Map.of(EdgeWeight.WEIGHT, "0");

    private static final Map<String, String> OTHER_WEIGHT = Map.of(EdgeWeight.WEIGHT, "NaN");

    private final TextInput source;
    private final GraphBuilder graph;
    private final JsonParser json;

    /** For each node its id or name, or its place in the list if it has neither. */
    private final List<String> nodes = new ArrayList<>();

    private final Map<String, Integer> endIds = new LinkedHashMap<>();
    private final IntStream.Builder ends = IntStream.builder();
    private final List<Map<String, String>> attributes = new ArrayList<>();
    private final IntStream.Builder lines = IntStream.builder();
    private boolean nodesHaveIds = true;
    private boolean endsAreNumbers = true;
    private boolean hasNodes;
    private boolean hasLinks;

    private record Value(String text, boolean isNumber) {}

    private NodeLinkReader(TextInput source, GraphBuilder graph, JsonParser json) {
        this.source = source;
        this.graph = graph;
        this.json = json;
    }

    static void read(TextInput source, GraphBuilder graph) {
        // Python writes NaN and Infinity, and people write comments, all of which JSON lacks.
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
                .build();
        try (JsonParser json = factory.createParser(ObjectReadContext.empty(), source.reader())) {
            NodeLinkReader reader = new NodeLinkReader(source, graph, json);
            try {
                reader.file();
            } catch (JacksonIOException e) {
                throw new UncheckedIOException(Objects.requireNonNull(e.getCause()));
            } catch (JacksonException e) {
                throw reader.error("the JSON is damaged or cut short");
            }
            reader.connect();
        }
    }

    private void file() {
        if (json.nextToken() == JsonToken.START_ARRAY) {
            links(true);
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            lists(0);
        }
        if (!hasLinks) {
            throw source.error(
                    0, "this JSON has no list called links or edges; in NetworkX, export it with node_link_data");
        }
        if (json.nextToken() != null) {
            throw error("more follows the graph's closing bracket; keep one graph in the file");
        }
    }

    private void lists(int depth) {
        checkDepth(depth);
        while (json.nextToken() == JsonToken.PROPERTY_NAME) {
            String name = json.currentName();
            JsonToken value = json.nextToken();
            if (name.equals("nodes") && value.isStructStart()) {
                nodes();
            } else if ((name.equals("links") || name.equals("edges")) && value == JsonToken.START_ARRAY) {
                links(false);
            } else if (name.equals("elements") && value == JsonToken.START_ARRAY && !hasLinks && !hasNodes) {
                links(true);
            } else if (WRAPPERS.contains(name) && value == JsonToken.START_OBJECT) {
                lists(depth + 1);
            } else {
                noteDirection(name);
                json.skipChildren();
            }
        }
    }

    private void noteDirection(String name) {
        if ((name.equals("directed") && json.currentToken() == JsonToken.VALUE_TRUE)
                || (name.equals("type") && json.getString().equals("directed"))) {
            graph.directed();
        }
    }

    /** Reads a list of nodes, or an object with one field for each node. */
    private void nodes() {
        if (hasNodes) {
            throw error("a second list of nodes starts here; keep one in the file");
        }
        hasNodes = true;
        while (!json.nextToken().isStructEnd()) {
            if (json.currentToken() == JsonToken.PROPERTY_NAME) {
                nodes.add(json.currentName());
                json.nextToken();
                json.skipChildren();
            } else if (json.currentToken() == JsonToken.START_OBJECT) {
                node(fields(0));
            } else {
                nodes.add(value(0).text());
            }
        }
    }

    private void node(Map<String, Value> fields) {
        nodesHaveIds &= fields.containsKey("id") || fields.containsKey("key");
        Value id = first(fields, ID_FIELDS);
        nodes.add(id == null ? Integer.toString(nodes.size()) : id.text());
    }

    /** Reads a list of links. Cytoscape's flat list of elements has the nodes among them. */
    private void links(boolean mayHoldNodes) {
        if (hasLinks) {
            throw error("a second list of links starts here; keep one in the file");
        }
        hasLinks = true;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            int line = json.currentLocation().getLineNr();
            Map<String, Value> fields = json.currentToken() == JsonToken.START_OBJECT ? fields(0) : Map.of();
            if (mayHoldNodes && isNode(fields)) {
                node(fields);
                continue;
            }
            lines.add(line);
            end(first(fields, SOURCE_FIELDS));
            end(first(fields, TARGET_FIELDS));
            attributes.add(weights(fields));
            if (fields.containsKey("value") && !graph.weight().isRead()) {
                graph.ignore("weights");
            }
        }
    }

    /** Cytoscape goes by an element's group. Without one, an element is an edge if it has a source and a target. */
    private static boolean isNode(Map<String, Value> fields) {
        Value group = fields.get(GROUP);
        if (group != null && (group.text().equals("nodes") || group.text().equals("edges"))) {
            return group.text().equals("nodes");
        }
        boolean hasSource = first(fields, SOURCE_FIELDS) != null;
        boolean hasTarget = first(fields, TARGET_FIELDS) != null;
        // An object with one end and no data around it is not Cytoscape's. It is a damaged link.
        return fields.containsKey("id")
                && (fields.containsKey(DATA) ? !(hasSource && hasTarget) : !hasSource && !hasTarget);
    }

    /** Those fields of a link that may be its weight, in a form that takes little memory. */
    private Map<String, String> weights(Map<String, Value> fields) {
        Map<String, String> weights = Map.of();
        for (Map.Entry<String, Value> field : fields.entrySet()) {
            if (graph.weight().needs(field.getKey())) {
                if (weights.isEmpty()) {
                    weights = Map.of(field.getKey(), field.getValue().text());
                } else {
                    weights = new HashMap<>(weights);
                    weights.put(field.getKey(), field.getValue().text());
                }
            }
        }
        if (graph.weight().given() != null) {
            return weights;
        }
        double value = EdgeWeight.of(graph.weight().among(weights));
        return value == 0 ? ZERO_WEIGHT : value == 1 ? Map.of() : OTHER_WEIGHT;
    }

    private void end(@Nullable Value end) {
        if (end == null) {
            throw error("a link must be an object with a source and a target");
        }
        endsAreNumbers &= end.isNumber();
        ends.add(endIds.computeIfAbsent(end.text(), id -> endIds.size()));
    }

    /**
     * Reads an object, and returns the fields that a node or link needs. Its own fields win over those in a wrapper.
     */
    private Map<String, Value> fields(int depth) {
        checkDepth(depth);
        Map<String, Value> fields = new HashMap<>();
        while (json.nextToken() == JsonToken.PROPERTY_NAME) {
            String name = json.currentName();
            JsonToken token = json.nextToken();
            if (token == JsonToken.VALUE_NULL) {
                continue;
            }
            if (WRAPPERS.contains(name) && token == JsonToken.START_OBJECT) {
                fields(depth + 1).forEach(fields::putIfAbsent);
                fields.putIfAbsent(name, new Value("", false));
            } else if (ID_FIELDS.contains(name)
                    || LINK_FIELDS.contains(name)
                    || (name.equals(GROUP) && depth == 0 && token == JsonToken.VALUE_STRING)
                    || graph.weight().needs(name)) {
                fields.put(name, value(depth + 1));
            } else {
                json.skipChildren();
            }
        }
        return fields;
    }

    /**
     * Reads a value as text. A list becomes a tuple, as NetworkX means it. An object becomes its id, since d3 puts the
     * whole node at a link's end.
     */
    private Value value(int depth) {
        checkDepth(depth);
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Value> node = fields(depth + 1);
            Value id = first(node, List.of("id", "key", "index", "name", "label"));
            return id == null ? new Value("{}", false) : id;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<String> parts = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                parts.add(value(depth + 1).text());
            }
            return new Value("(" + String.join(", ", parts) + ")", false);
        }
        boolean number = json.currentToken().isNumeric();
        String text = json.getString();
        return new Value(number && text.endsWith(".0") ? text.substring(0, text.length() - 2) : text, number);
    }

    private static @Nullable Value first(Map<String, Value> fields, List<String> names) {
        for (String name : names) {
            Value value = fields.get(name);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    private void connect() {
        Set<String> named = endIds.keySet();
        Set<String> distinct = new HashSet<>(nodes);
        boolean byPlace = endsAreNumbers
                && !named.isEmpty()
                && !(nodesHaveIds && distinct.containsAll(named))
                && named.stream().mapToLong(Text::whole).allMatch(place -> place >= 0 && place < nodes.size());
        // Two nodes may have the same name if no link refers to names. The nodes then go by their places.
        boolean unnamed = !nodesHaveIds && (byPlace || named.isEmpty()) && distinct.size() < nodes.size();
        DeclaredNodes declared = new DeclaredNodes(source, graph);
        List<String> ids = unnamed
                ? IntStream.range(0, nodes.size()).mapToObj(Integer::toString).toList()
                : nodes;
        ids.forEach(id -> declared.add(0, id, null));
        int[] nodeOf = named.stream()
                .mapToInt(end -> graph.node(byPlace ? ids.get(Integer.parseInt(end)) : end))
                .toArray();
        declared.requireAll();
        if (byPlace) {
            source.note("links give their nodes by place in the list, from 0");
        }
        var end = ends.build().iterator();
        var line = lines.build().iterator();
        attributes.forEach(
                weights -> graph.edgeWith(nodeOf[end.nextInt()], nodeOf[end.nextInt()], weights, line.nextInt()));
    }

    private void checkDepth(int depth) {
        if (depth > TextInput.MAX_NESTING) {
            throw error("the brackets pass the limit of " + TextInput.MAX_NESTING + " levels");
        }
    }

    private InputException error(String message) {
        return source.error(json.currentLocation().getLineNr(), message);
    }
}
