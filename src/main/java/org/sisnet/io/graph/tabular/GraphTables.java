package org.sisnet.io.graph.tabular;

import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.TextInput;

/** The entry points for the formats that are plain tables: edge lists, adjacency lists and adjacency matrices. */
public final class GraphTables {
    private GraphTables() {}

    public static void edgeList(TextInput source, GraphBuilder graph, ReadOptions options) {
        new EdgeListReader(source, graph, options).read();
    }

    public static void adjacencyList(TextInput source, GraphBuilder graph, ReadOptions options) {
        AdjacencyListReader.read(source, graph, options.separator());
    }

    public static void matrix(TextInput source, GraphBuilder graph, ReadOptions options) {
        MatrixReader.read(source, graph, options.separator());
    }
}
