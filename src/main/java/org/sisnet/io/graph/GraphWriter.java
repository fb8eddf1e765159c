package org.sisnet.io.graph;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.sisnet.network.Graph;

/**
 * Writes a graph as an edge list. Each line holds two node numbers, counted from 0, and the weight if the graph has
 * weights. Only a weighted graph gets a header.
 */
public final class GraphWriter {
    private GraphWriter() {}

    public static void write(Graph graph, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        if (graph.isWeighted()) {
            out.write("# source target weight\n");
        }
        for (int node = 0; node < graph.nodes(); node++) {
            int loopEnds = 0;
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                int head = graph.head(arc);
                if (head > node || (head == node && ++loopEnds % 2 == 0)) {
                    out.write(node + " " + head + (graph.isWeighted() ? " " + graph.weight(arc) : "") + "\n");
                }
            }
        }
        out.flush();
    }
}
