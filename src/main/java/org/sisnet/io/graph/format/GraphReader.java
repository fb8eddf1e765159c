package org.sisnet.io.graph.format;

import java.io.InputStream;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.ReadResult;
import org.sisnet.io.text.TextInput;
import org.sisnet.network.Graph;

/** Reads a graph file of any {@link GraphFormat} as a simple, undirected graph. */
public final class GraphReader {
    private GraphReader() {}

    /** Reads a file, or standard input if the name is {@code -}. */
    public static ReadResult<Graph> read(String name, InputStream stdin, ReadOptions options) {
        GraphFormat given = options.format() == null ? null : GraphFormat.named(options.format());
        return TextInput.read(name, stdin, options.member(), source -> {
            GraphFormat format = given == null ? FormatRule.recognise(source) : given;
            EdgeWeight weight = new EdgeWeight(options.weights());
            if (weight.isRead()) {
                format.checkWeight(source, weight.name());
            }
            GraphBuilder graph = new GraphBuilder(source, weight);
            graph.ignoreIds(options.ignoredIds());
            format.read(source, graph, options);
            return graph.build();
        });
    }
}
