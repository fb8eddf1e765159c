package org.sisnet.io.graph.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.sisnet.InputException;
import org.sisnet.io.graph.GraphBuilder;
import org.sisnet.io.graph.tabular.GraphTables;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.TextInput;

/** The formats of graph files. {@link FormatRule} says how each is recognised. */
enum GraphFormat {
    EDGE_LIST("edgelist", "edge list", GraphTables::edgeList),
    GRAPHML("graphml", "GraphML", GraphMlReader::read, ".graphml"),
    MATRIX_MARKET("mtx", "Matrix Market", MatrixMarketReader::read, ".mtx"),
    PAJEK("pajek", "Pajek", PajekReader::read, ".paj"),
    GML("gml", "GML", GmlReader::read, ".gml"),
    ADJACENCY_LIST("adjlist", "adjacency list", GraphTables::adjacencyList, ".adjlist"),
    MATRIX("matrix", "adjacency matrix", GraphTables::matrix),
    METIS("metis", "METIS", MetisReader::read, ".metis"),
    DIMACS("dimacs", "DIMACS", DimacsReader::read, ".dimacs"),
    GEXF("gexf", "GEXF", GexfReader::read, ".gexf"),
    DOT("dot", "DOT", DotReader::read, ".dot", ".gv"),
    SIF("sif", "SIF", SifReader::read, ".sif"),
    JSON("json", "node-link JSON", NodeLinkReader::read, ".json", ".cyjs");

    /** The reader of a plain table, which needs the user's options. */
    private interface TableFormatReader {
        void read(TextInput source, GraphBuilder graph, ReadOptions options);
    }

    private final String word;
    private final String title;
    private final TableFormatReader reader;
    private final boolean isTable;
    private final List<String> endings;

    /**
     * Describes a format.
     *
     * @param word its name after {@code --input-format}
     * @param title its name in a message
     * @param endings the endings of file names that only this format uses
     */
    GraphFormat(String word, String title, BiConsumer<TextInput, GraphBuilder> reader, String... endings) {
        this.word = word;
        this.title = title;
        this.reader = (source, graph, options) -> reader.accept(source, graph);
        this.isTable = false;
        this.endings = List.of(endings);
    }

    /** Describes a format that is a plain table, whose fields may have any separator. */
    GraphFormat(String word, String title, TableFormatReader reader, String... endings) {
        this.word = word;
        this.title = title;
        this.reader = reader;
        this.isTable = true;
        this.endings = List.of(endings);
    }

    static GraphFormat named(String word) {
        for (GraphFormat format : values()) {
            if (format.word.equalsIgnoreCase(word) || format.endings.contains("." + word)) {
                return format;
            }
        }
        throw new InputException("--input-format of a graph must be one of "
                + Arrays.stream(values()).map(format -> format.word).collect(Collectors.joining(", ")) + ", not "
                + TextInput.quoted(word));
    }

    static Optional<GraphFormat> byEnding(String fileName) {
        return Arrays.stream(values())
                .filter(format -> format.endings.stream().anyMatch(fileName::endsWith))
                .findFirst();
    }

    /**
     * Whether {@code --columns} names the columns in which this format has its nodes anyway, so that it does no harm.
     */
    private boolean hasNodesIn(List<String> columns) {
        return (this == SIF && columns.equals(List.of("1", "3")))
                || (this == DIMACS && columns.equals(List.of("2", "3")));
    }

    /**
     * Refuses a value of {@code --weights} that this format cannot have. If a format gives its weights no name, the
     * user calls them "weight" or "value", or gives their column's number.
     */
    void checkWeight(TextInput source, String name) {
        if (this == ADJACENCY_LIST || this == SIF) {
            throw source.error(
                    0, "the " + title + " format has no weights; leave out --weights, or give --weights count");
        }
        List<String> names = switch (this) {
            case MATRIX_MARKET, PAJEK -> List.of("weight", "value", "3");
            case DIMACS -> List.of("weight", "value", "4");
            case MATRIX, METIS -> List.of("weight", "value");
            default -> List.of(name);
        };
        if (names.stream().noneMatch(name::equalsIgnoreCase)) {
            throw source.error(
                    0, "the " + title + " format has no " + TextInput.quoted(name) + "; give --weights weight");
        }
    }

    void read(TextInput source, GraphBuilder graph, ReadOptions options) {
        if (this != EDGE_LIST && !options.columns().isEmpty() && !hasNodesIn(options.columns())) {
            throw misplaced(source, "--columns applies to an edge list");
        }
        if (!isTable && options.separator() != null) {
            throw misplaced(source, "--separator applies to an edge list, an adjacency list or a matrix");
        }
        graph.format(title);
        reader.read(source, graph, options);
    }

    private InputException misplaced(TextInput source, String use) {
        return source.error(
                0,
                use + ", and this is " + title
                        + "; leave it out, or if this is an edge list add --input-format edgelist");
    }
}
