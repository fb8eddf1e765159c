package org.sisnet.io.graph;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.internal.Unicode;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;
import org.sisnet.network.Graph;
import org.sisnet.network.Graphs;

/** Collects the nodes and edges that a reader finds, and makes a simple, undirected graph of them. */
public final class GraphBuilder {
    private final TextInput source;
    private final EdgeWeight weight;
    private final @Nullable ListedWeights weights;
    private final EdgeEnds ends;
    private final ReadingReport report = new ReadingReport();
    private Set<String> ignoredIds = Set.of();
    private NodeIds ids = new NodeIds();
    private @Nullable IntFunction<String> names;
    private int @Nullable [] nameOfNode;
    private int namedNodes;
    private int numbered;

    public GraphBuilder(TextInput source, EdgeWeight weight) {
        this.source = source;
        this.weight = weight;
        this.weights = weight.given() == null ? null : new ListedWeights(source, weight);
        this.ends = new EdgeEnds(source);
    }

    /** What {@code --weights} asks for, which tells a reader which attributes of an edge to hand over. */
    public EdgeWeight weight() {
        return weight;
    }

    /** Declares nodes with the ids 1 to count. It must be called before any other node is added. */
    public void numbered(long count) {
        checkNodes(count);
        numbered = (int) count;
    }

    /** The number of the node with this id. A new id adds a node. */
    public int node(String id) {
        int node = numberedNode(id);
        if (node < 0) {
            node = numbered + ids.number(composed(id));
            checkNodes(node + 1L);
        }
        return node;
    }

    /** An id in Unicode's composed form, so that two spellings of one name are one node. */
    String composed(String id) {
        String composed = Unicode.composed(id);
        if (!composed.equals(id)) {
            report.respelled();
        }
        return composed;
    }

    /** The node of an id, or −1 if there is none yet. */
    public int find(String id) {
        int node = numberedNode(id);
        int named = node >= 0 ? -1 : ids.find(Unicode.composed(id));
        return named < 0 ? node : numbered + named;
    }

    private int numberedNode(String id) {
        int number = numbered > 0 && id.matches("[1-9]\\d{0,8}") ? Integer.parseInt(id) : 0;
        return number <= numbered ? number - 1 : -1;
    }

    /** The node that a field gives by its number, which must lie between 1 and count. */
    public int numberedNode(String field, long count) {
        long number = Text.whole(field);
        if (number < 1 || number > count) {
            throw source.error("a node must be a number from 1 to " + count + ", not " + TextInput.quoted(field));
        }
        return (int) number - 1;
    }

    public String id(int node) {
        return node < numbered ? Integer.toString(node + 1) : ids.names().apply(node - numbered);
    }

    private void checkNodes(long count) {
        if (count < 0 || count > Graphs.MAX_NODES) {
            throw source.error(count + " nodes pass the limit of " + Graphs.MAX_NODES);
        }
    }

    public int nodes() {
        return numbered + ids.size();
    }

    /**
     * Replaces the nodes' ids by names. Nodes that get the same name become one node.
     *
     * @param nameOfNode for each node, the number of its name
     */
    void rename(NodeIds newNames, int[] nameOfNode) {
        this.names = newNames.names();
        this.namedNodes = newNames.size();
        this.nameOfNode = nameOfNode;
    }

    /** Adds an edge of the line last read, which has no weight. */
    public void edge(int a, int b) {
        edge(a, b, null);
    }

    /** Adds an edge of the line last read, with the text of its weight if it has one. */
    public void edge(int a, int b, @Nullable String text) {
        edge(a, b, text, source.line());
    }

    /** Adds an edge of a given line. A weight of 0 means no edge, but its nodes still count. */
    public void edge(int a, int b, @Nullable String text, long line) {
        double value = weight.isRead() ? 1 : EdgeWeight.of(text);
        if (value != 0 && value != 1) {
            ignoreWeights();
        }
        if (weights != null) {
            // The weights are judged at the end, so loops and edges of weight 0 are kept until then.
            int edge = ends.add(a, b);
            weights.setLine(edge, line);
            if (value == 0) {
                weights.doNotCount(edge);
            } else if (text != null && weight.isRead()) {
                weights.set(edge, weight.name(), text);
            }
        } else if (value == 0) {
            report.droppedZeros(1);
        } else if (a == b) {
            report.droppedLoops(1);
        } else {
            ends.add(a, b);
        }
    }

    /** Adds an edge with those of its attributes that {@link EdgeWeight#needs} asks for, by their names in the file. */
    public void edgeWith(int a, int b, Map<String, String> attributes, long line) {
        edge(a, b, weight.isRead() ? null : weight.among(attributes), line);
        amend(edges() - 1, attributes, line);
    }

    /** The number of edges so far. In a graph with weights, it is the number that the next edge gets. */
    public int edges() {
        return ends.edges();
    }

    /** Gives an earlier edge new values of some attributes. Without {@code --weights} it does nothing. */
    public void amend(int edge, Map<String, String> attributes, long line) {
        if (weights == null) {
            return;
        }
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            String name = attribute.getKey();
            if (weight.isRead() ? weight.isCalled(name) : weight.isCount(name)) {
                weights.setLine(edge, line);
                weights.set(edge, name, attribute.getValue());
            }
        }
    }

    /** Says that the file has weights which the user did not ask for. */
    public void ignoreWeights() {
        ignore(weights == null ? "weights" : "the file's own weights");
    }

    /** Says that the format gives the weight 1 to an edge without the attribute "weight".
     *
     * @param evenIfNoEdgeHasOne whether that also holds in a file without any weights, which is otherwise refused
     */
    public void weightDefaultsToOne(boolean evenIfNoEdgeHasOne) {
        if (weights != null) {
            weights.weightDefaultsToOne(evenIfNoEdgeHasOne);
        }
    }

    /** Says what separates the file's columns, which is a hint at its decimal mark. */
    public void separatedBy(Separator separator) {
        if (weights != null && separator == Separator.SEMICOLON) {
            weights.separatedBySemicolons();
        }
    }

    /** Says which column of an edge list, from 1, is called count. */
    public void countIsInColumn(int number) {
        if (weights != null) {
            weights.countIsInColumn(number);
        }
    }

    /** Says that the file gives its edges directions, which are dropped. */
    public void directed() {
        ignore("directions");
    }

    /** Says that the nodes are of two kinds. The reader keeps their ids apart. */
    public void twoMode() {
        report.twoMode();
    }

    /** Names the file's format, as in "GraphML", for the line that says what was read. */
    public void format(String name) {
        report.format(name);
    }

    /** Adds an entry of the adjacency matrix, which is an edge unless it is zero. */
    public void entry(int row, int column, String field) {
        entry(row, column, field, source.line());
    }

    public void entry(int row, int column, String field, long line) {
        if (field.equals("0")) {
            return;
        }
        double value = EdgeWeight.of(field);
        if (field.isBlank() || Double.isNaN(value)) {
            throw source.error(line, "an entry of the matrix must be a number, not " + TextInput.quoted(field));
        }
        if (value != 0) {
            edge(row, column, field, line);
        }
    }

    /**
     * Names something that the file holds and the graph leaves out, such as "directions", for the line that says what
     * was read.
     */
    public void ignore(String what) {
        report.ignored(what);
    }

    /** Adds a remark to the end of the line that says what was read. */
    public void remark(String remark) {
        report.remark(remark);
    }

    /** Asks for the graph to be built without these ids and their edges. The nodes at the other ends stay. */
    public void ignoreIds(List<String> dropped) {
        ignoredIds = dropped.stream().map(Unicode::composed).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether the user has asked to drop this id. */
    public boolean isIgnored(String id) {
        return !ignoredIds.isEmpty() && ignoredIds.contains(Unicode.composed(id));
    }

    public Graph build() {
        int nodes = nodes();
        if (nodes == 0) {
            throw source.error(0, "it holds no nodes or edges");
        }
        int count = numbered;
        IntFunction<String> named = ids.names();
        IntFunction<String> idOf = node -> node < count ? Integer.toString(node + 1) : named.apply(node - count);
        ids = new NodeIds();
        if (names != null && nameOfNode != null) {
            renumber(nameOfNode);
            nodes = namedNodes;
            idOf = names;
        }
        if (!ignoredIds.isEmpty()) {
            IntFunction<String> all = idOf;
            int[] kept = dropIgnored(nodes, all);
            nodes = kept.length;
            idOf = node -> all.apply(kept[node]);
        }
        Graph graph = merged(nodes).withIds(idOf);
        // Ids that are just the numbers 1 to N cannot be markers of a missing value.
        List<String> markers =
                numbered > 0 && names == null ? List.of() : MissingValueIds.among(graph.nodes(), graph::id);
        report.write(source, graph, markers, ignoredIds);
        return graph;
    }

    private Graph merged(int nodes) {
        if (weights != null) {
            ListedWeights.Merged merged = weights.merge(nodes, ends.take(), report.formatName());
            report.changed(merged.summary());
            report.droppedLoops(merged.loops());
            report.droppedZeros(merged.zeros());
            return merged.graph();
        }
        Graph listed = Graph.of(nodes, ends.take());
        Graph graph = listed.simplified();
        if (listed.edges() > graph.edges()) {
            report.changed("merged " + count(listed.edges() - graph.edges(), "repeated or reversed edge"));
        }
        return graph;
    }

    /** Removes the ignored ids and their edges, and returns the old numbers of the nodes that stay. */
    private int[] dropIgnored(int nodes, IntFunction<String> idOf) {
        Set<String> absent = new LinkedHashSet<>(ignoredIds);
        int[] renumbered = new int[nodes];
        int count = 0;
        for (int node = 0; node < nodes; node++) {
            String id = idOf.apply(node);
            absent.remove(id);
            renumbered[node] = ignoredIds.contains(id) ? -1 : count++;
        }
        if (count == nodes || count == 0) {
            throw source.error(0, "--ignore-ids names " + (count == 0 ? "every" : "no") + " node of this file");
        }
        report.changed(
                "dropped " + count(nodes - count, "ignored id") + " with " + count(renumber(renumbered), "edge"));
        if (!absent.isEmpty()) {
            remark("no node is called " + ReadingReport.quoted(absent));
        }
        return IntStream.range(0, nodes).filter(node -> renumbered[node] >= 0).toArray();
    }

    /** Gives the nodes new numbers, where −1 drops a node, and returns how many edges are dropped with them. */
    private int renumber(int[] newNumbers) {
        int dropped = ends.renumber(newNumbers);
        // The weights are stored by the numbers of their edges, so in a graph with weights every edge keeps its place.
        if (weights == null) {
            report.droppedLoops(ends.removeDroppedAndLoops());
        }
        return dropped;
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
