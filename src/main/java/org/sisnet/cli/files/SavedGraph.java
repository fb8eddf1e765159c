package org.sisnet.cli.files;

import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.sisnet.InputException;
import org.sisnet.cli.support.Flags;
import org.sisnet.cli.support.Terminal;
import org.sisnet.io.graph.GraphWriter;
import org.sisnet.io.store.Metadata;
import org.sisnet.io.store.OutputFile;
import org.sisnet.network.Graph;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Writes the edge list that {@code network --save} asks for. */
public final class SavedGraph {
    public static final String FLAG = "--save";

    private final String name;
    private final OutputFile file;

    public SavedGraph(ParseResult parsed, List<Path> inputs) {
        name = parsed.matchedOptionValue(FLAG, "");
        if (!name.matches(".*\\.(txt|edges|edgelist)(\\.gz)?")) {
            throw new InputException(FLAG + " writes an edge list: end its name in .txt or .txt.gz");
        }
        Path table = Path.of(parsed.matchedOptionValue("--output", "-"));
        if (table.toAbsolutePath()
                .normalize()
                .equals(Path.of(name).toAbsolutePath().normalize())) {
            throw new InputException(FLAG + " and --output name the same file");
        }
        file = OutputFile.prepare(Path.of(name), inputs);
    }

    public static void declare(CommandSpec spec) {
        spec.addOption(Flags.option(FLAG, "FILE.txt", "Writes the graph there: two node numbers a line."));
    }

    public void write(Graph graph, Metadata metadata, Terminal terminal) {
        file.write(
                out -> {
                    if (name.endsWith(".gz")) {
                        GZIPOutputStream packed = new GZIPOutputStream(out, 1 << 16);
                        GraphWriter.write(graph, packed);
                        packed.finish();
                    } else {
                        GraphWriter.write(graph, out);
                    }
                },
                metadata);
        int isolated = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            isolated += graph.degree(node) == 0 ? 1 : 0;
        }
        if (isolated > 0) {
            terminal.say(name + ": an edge list cannot show the " + isolated + " isolated nodes");
        }
    }
}
