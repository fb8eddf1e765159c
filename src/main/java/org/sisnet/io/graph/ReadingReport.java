package org.sisnet.io.graph;

import static org.sisnet.io.graph.GraphBuilder.count;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sisnet.io.text.ShellQuoting;
import org.sisnet.io.text.TextInput;
import org.sisnet.network.Graph;

/** The line that says how a graph file was understood: its format, the graph's size, what was dropped, and remarks. */
final class ReadingReport {
    private final Set<String> ignored = new LinkedHashSet<>();
    private final List<String> changes = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private String format = "";
    private boolean twoMode;
    private boolean respelled;
    private long loops;
    private long zeros;

    void format(String description) {
        format = description;
    }

    /** The format's name, without the details that follow it in its description. */
    String formatName() {
        return format.split(",", -1)[0];
    }

    void twoMode() {
        twoMode = true;
    }

    void respelled() {
        respelled = true;
    }

    void droppedLoops(long number) {
        loops += number;
    }

    void droppedZeros(long number) {
        zeros += number;
    }

    void changed(String change) {
        changes.add(change);
    }

    void ignored(String what) {
        ignored.add(what);
    }

    void remark(String remark) {
        remarks.add(remark);
    }

    /**
     * Adds the line to the file's notes.
     *
     * @param markers the ids of nodes that may stand for a missing value
     * @param ignoredIds the ids that the user has dropped already
     */
    void write(TextInput source, Graph graph, List<String> markers, Set<String> ignoredIds) {
        if (!format.isEmpty()) {
            source.note((twoMode ? "two-mode " : "") + format);
        }
        int hub = 0;
        for (int node = 1; node < graph.nodes(); node++) {
            hub = graph.degree(node) > graph.degree(hub) ? node : hub;
        }
        source.note(count(graph.nodes(), "node") + ", " + count(graph.edges(), "edge") + ", largest hub "
                + TextInput.quoted(graph.id(hub)) + " (degree " + graph.degree(hub) + ")");
        writeChanges(source);
        if (graph.edges() > 2 && graph.degree(hub) == graph.edges()) {
            source.note("the hub is an end of every edge");
        }
        if (!markers.isEmpty()) {
            List<String> all = new ArrayList<>(ignoredIds);
            all.addAll(markers);
            source.note("kept " + quoted(markers) + " among the nodes (if that means nobody, add --ignore-ids="
                    + ShellQuoting.quote(String.join(",", all)) + ")");
        }
        remarks.forEach(source::note);
    }

    private void writeChanges(TextInput source) {
        if (loops > 0) {
            changes.add("dropped " + count(loops, "loop"));
        }
        if (zeros > 0) {
            changes.add("dropped " + count(zeros, "edge") + " of weight 0");
        }
        if (respelled) {
            changes.add("gave each accented id one Unicode spelling");
        }
        if (!ignored.isEmpty()) {
            changes.add("ignored " + String.join(" and ", ignored));
        }
        if (!changes.isEmpty()) {
            source.note(String.join(", ", changes));
        }
    }

    static String quoted(Collection<String> ids) {
        return ids.stream().map(TextInput::quoted).collect(Collectors.joining(", "));
    }
}
