package org.sisnet.io.graph.tabular;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/** The columns, counted from 0, that make up the id of each end of an edge. */
record EdgeColumns(List<Integer> first, List<Integer> second) {
    static EdgeColumns of(int first, int second) {
        return new EdgeColumns(List.of(first), List.of(second));
    }

    /**
     * The columns that {@code --columns} gives. Each end is a number from 1, a heading, or several of those joined by
     * +.
     */
    static EdgeColumns given(TextInput source, EdgeHeadings headings, List<String> given) {
        List<List<Integer>> ends =
                given.stream().map(end -> parts(headings, end)).toList();
        if (ends.size() != 2
                || ends.stream().anyMatch(end -> end.contains(-1))
                || ends.get(0).equals(ends.get(1))) {
            String among =
                    headings.isEmpty() ? "" : " or among " + TextInput.quoted(String.join(",", headings.names()));
            throw source.error(0, "--columns must give two different columns, by number from 1" + among);
        }
        if (ends.get(0).size() != ends.get(1).size()) {
            throw source.error(0, "--columns must make both ids of equally many columns, as in h1+m1,h2+m2");
        }
        return new EdgeColumns(ends.get(0), ends.get(1));
    }

    private static List<Integer> parts(EdgeHeadings headings, String end) {
        List<Integer> parts = new ArrayList<>();
        for (String name : headings.find(end) >= 0 ? new String[] {end} : end.split(" *\\+ *", -1)) {
            parts.add(column(headings, name));
        }
        return parts;
    }

    /** The column, counted from 0, that a number from 1 or a heading refers to, or −1 if there is none. */
    static int column(EdgeHeadings headings, String name) {
        return Text.whole(name) > 0 ? (int) Math.min(Text.whole(name), TextInput.MAX_LINE) - 1 : headings.find(name);
    }

    boolean holdsNodes(int column) {
        return first.contains(column) || second.contains(column);
    }

    int last() {
        return Math.max(Collections.max(first), Collections.max(second));
    }

    int count() {
        return first.size() + second.size();
    }

    /** These columns as the value of {@code --columns}. */
    String label(EdgeHeadings headings) {
        EdgeHeadings names = last() < headings.size() ? headings : EdgeHeadings.NONE;
        return first.stream().map(names::label).collect(Collectors.joining("+")) + ","
                + second.stream().map(names::label).collect(Collectors.joining("+"));
    }
}
