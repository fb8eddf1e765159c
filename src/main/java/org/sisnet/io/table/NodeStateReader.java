package org.sisnet.io.table;

import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sisnet.internal.Unicode;
import org.sisnet.io.text.ContentLines;
import org.sisnet.io.text.ReadResult;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.TextInput;

/**
 * Reads the lines {@code node,state} of a start file. A header that names the two columns is optional. With one, the
 * columns may come in any order and among others, and titles may stand above it.
 */
public final class NodeStateReader {
    /** The most nodes that a file may place. */
    public static final int MAX_NODES = 20_000_000;

    private static final Pattern NODE = Pattern.compile("(?i)(node|vertex)?[ _]?(id|name|label)?(?<=.)");
    private static final Pattern STATE = Pattern.compile("(?i)state|status|type|compartment");

    /** How the lines are cut, and which of their fields are wanted. */
    private record Layout(Separator separator, int node, int state, boolean hasHeader) {}

    private NodeStateReader() {}

    /** The name of each node's state, by the node's id, from a file or from standard input if the name is {@code -}. */
    public static ReadResult<Map<String, String>> read(String name, InputStream stdin) {
        return TextInput.read(name, stdin, NodeStateReader::states);
    }

    private static Map<String, String> states(TextInput source) {
        ContentLines lines = new ContentLines(source);
        Layout layout = layout(lines);
        Map<String, String> states = new LinkedHashMap<>();
        for (ContentLines.Line line = lines.next(); line != null; line = lines.next()) {
            List<String> fields = fields(layout.separator(), line.text(), layout.hasHeader());
            if (fields.stream().allMatch(String::isEmpty)) {
                continue;
            }
            if (fields.size() <= Math.max(layout.node(), layout.state())
                    || (!layout.hasHeader() && fields.size() > 2)
                    || fields.get(layout.node()).isEmpty()
                    || fields.get(layout.state()).isEmpty()) {
                throw source.error(
                        line.number(),
                        "expected a node and its state, as in 17,I; a file with more columns needs a header that has node and state");
            }
            String node = Unicode.composed(fields.get(layout.node()));
            String earlier = states.put(node, fields.get(layout.state()).intern());
            if (earlier != null && !earlier.equals(fields.get(layout.state()))) {
                throw source.error(
                        line.number(),
                        "the node " + TextInput.quoted(node) + " was given the state " + TextInput.quoted(earlier)
                                + " before; list it once");
            }
            if (states.size() > MAX_NODES) {
                throw source.error(
                        line.number(),
                        "a start file may place " + MAX_NODES + " nodes at most; leave out those in the first state");
            }
        }
        if (states.isEmpty()) {
            throw source.error(0, "it places no node; write a node and its state on each line, as in 17,I");
        }
        return states;
    }

    /** Looks for a header among the first lines, and skips past it if there is one. */
    private static Layout layout(ContentLines lines) {
        List<ContentLines.Line> ahead = lines.ahead();
        for (ContentLines.Line line : ahead) {
            Separator separator = Separator.guess(List.of(line.text()));
            List<String> names = fields(separator, line.text(), true);
            int node = firstMatch(names, NODE);
            int state = firstMatch(names, STATE);
            // Pandas leaves the heading of its index empty.
            node = node < 0 && names.size() == 2 && names.get(0).isEmpty() ? 0 : node;
            if (node >= 0 && state >= 0) {
                lines.skipTo(line.number() + 1);
                return new Layout(separator, node, state, true);
            }
        }
        return new Layout(
                Separator.guess(
                        ahead.stream().limit(1).map(ContentLines.Line::text).toList()),
                0,
                1,
                false);
    }

    /** A line's fields. Without a header, the empty columns that a spreadsheet adds are dropped. */
    private static List<String> fields(Separator separator, String line, boolean keepEmpty) {
        return separator.split(line).stream()
                .map(String::strip)
                .filter(field -> keepEmpty || !field.isEmpty())
                .toList();
    }

    private static int firstMatch(List<String> names, Pattern pattern) {
        return IntStream.range(0, names.size())
                .filter(i -> pattern.matcher(names.get(i)).matches())
                .findFirst()
                .orElse(-1);
    }
}
