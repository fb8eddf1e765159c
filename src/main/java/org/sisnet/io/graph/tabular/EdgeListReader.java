package org.sisnet.io.graph.tabular;

import java.util.ArrayList;
import java.util.List;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.graph.tabular.EdgeLines.Row;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/**
 * Reads a file with one edge on each line. From the first rows it finds the header and, by an {@link EdgeRule}, the
 * columns of the nodes. It then reads every row, while {@link EdgeListChecks} looks for signs that this guess was wrong.
 */
final class EdgeListReader {
    private final TextInput source;
    private final GraphBuilder graph;
    private final EdgeLines lines;
    private final EdgeHeader header;
    private final EdgeSample sample;
    private final EdgeRule rule;
    private final EdgeColumns columns;
    private final EdgeIds ids;
    private final EdgeAttributes attributes;
    private final EdgeListChecks checks;

    EdgeListReader(TextInput source, GraphBuilder graph, ReadOptions options) {
        this.source = source;
        this.graph = graph;
        lines = new EdgeLines(source, options);
        List<Row> first = TotalRows.without(lines.preview());
        refuseOtherFormats(source, first);
        EdgeHeader top = EdgeHeader.find(source, lines.separator(), first, givenNames(options, graph.weight()));
        header = top;
        sample = new EdgeSample(
                source,
                options,
                lines.separator(),
                top.headings(),
                first.stream().filter(top::precedes).toList());
        EdgeRule.Finding finding = EdgeRule.explain(sample);
        rule = finding.rule();
        columns = finding.columns();
        ids = new EdgeIds(sample, columns, graph);
        attributes = new EdgeAttributes(sample, finding, graph);
        checks = new EdgeListChecks(sample, top, finding, graph, ids);
    }

    /** The headings that the user's options mention. A row that holds one of them is the header. */
    private static List<String> givenNames(ReadOptions options, EdgeWeight weight) {
        List<String> given = new ArrayList<>(options.columns());
        options.columns().forEach(end -> given.addAll(List.of(end.split(" *\\+ *"))));
        if (weight.isRead() && Text.whole(weight.name()) < 0) {
            given.add(weight.name());
        }
        return given;
    }

    /** A file of no known format comes here, so markup and brackets must be kept from being read as ids. */
    private static void refuseOtherFormats(TextInput source, List<Row> first) {
        String start = first.isEmpty()
                ? ""
                : source.preview().get((int) first.get(0).line() - 1).strip();
        if (start.matches("(?i)(<[?!a-z]+[ >].*|<html.*|[\\[{]\\s*([\\[{(\"].*)?|(strict )?(di)?graph .*\\{.*|dl n.*"
                        + "|nodedef>.*)")
                && !start.startsWith("<NA>")) {
            throw source.error(
                    first.get(0).line(),
                    "this is not a format that sisnet reads; export an edge list, GraphML, GML or Pajek");
        }
    }

    void read() {
        TotalRows totals = new TotalRows(sample, columns, graph, this::edge);
        for (String line = source.nextLine(); line != null; line = source.nextLine()) {
            if (!EdgeLines.isComment(line)) {
                Row row = lines.read(line);
                if (row.size() > 0 && header.precedes(row)) {
                    totals.next(row);
                }
            }
        }
        totals.finish();
        checks.finish(attributes.hasUnusedCells());
        describe();
    }

    private void edge(Row row) {
        attributes.refuseSplitWeight(row);
        checks.beforeEdge(row, attributes.allowedWidth());
        int a = ids.node(row, columns.first());
        int b = ids.node(row, columns.second());
        attributes.addEdge(a, b, row);
        checks.afterEdge(a, b);
    }

    /** Adds what was understood to the line that the user sees. */
    private void describe() {
        graph.format("edge list, columns " + columns.label(header.headings()) + " (rule: " + rule.title() + ")");
        if (!lines.remark().isEmpty()) {
            graph.remark(lines.remark());
        }
        String konect = EdgeRule.konectKind(source);
        if (konect.equals("bip")) {
            graph.twoMode();
        }
        if (konect.equals("asym")
                || (!source.preview().isEmpty() && source.preview().get(0).startsWith("# Directed graph"))) {
            graph.directed();
        }
        attributes.describe();
    }
}
