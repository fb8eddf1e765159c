package org.sisnet.files;

import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.io.graph.format.GraphReader;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.ReadResult;
import org.sisnet.io.text.Separator;
import org.sisnet.network.Graph;

/** A network read from a file, in any format and archive that the command line reads. Immutable. */
public final class NetworkFile {
    /**
     * The readers' messages mention command-line flags. This gives the method of {@link Options} that replaces each
     * flag in them.
     */
    private static final Map<String, String> METHODS = Map.of(
            "--columns", "withColumns",
            "--separator", "withSeparator",
            "--weights", "withWeights",
            "--input-format", "withFormat",
            "--member", "withMember",
            "--ignore-ids", "withoutIds");

    private static final Pattern FLAG = Pattern.compile("(?<= |^)(" + String.join("|", METHODS.keySet()) + ")\\b(=?)");

    private final Graph graph;
    private final List<String> notes;

    private NetworkFile(Graph graph, List<String> notes) {
        this.graph = graph;
        this.notes = notes;
    }

    /**
     * Reads a file without weights, and finds its format and columns.
     *
     * @throws InputException if the file cannot be read, is damaged, or could mean two things
     */
    public static NetworkFile read(Path file) {
        return read(file, Options.DEFAULT);
    }

    /**
     * Reads a file as the options say.
     *
     * @throws InputException if the file cannot be read, is damaged, or does not fit the options
     */
    public static NetworkFile read(Path file, Options options) {
        if (!file.getFileSystem().equals(FileSystems.getDefault())) {
            throw new InputException("file must be on the default file system; withMember picks a file in an archive");
        }
        // To the readers, a dash alone is standard input.
        String name = file.toString().equals("-") ? file.toAbsolutePath().toString() : file.toString();
        try {
            ReadResult<Graph> result = GraphReader.read(name, InputStream.nullInputStream(), options.values);
            return new NetworkFile(
                    result.value(),
                    result.notes().stream().map(NetworkFile::withoutFlags).toList());
        } catch (InputException e) {
            throw new InputException(withoutFlags(String.valueOf(e.getMessage())), e);
        }
    }

    private static String withoutFlags(String message) {
        return FLAG.matcher(message)
                .replaceAll(flag -> METHODS.get(flag.group(1)) + (flag.group(2).isEmpty() ? "" : " "));
    }

    /** The graph, which is simple and undirected. {@link Graph#id} gives each node's name in the file. */
    public Graph graph() {
        return graph;
    }

    /**
     * The lines that say how the file was understood, and what was merged, dropped or ignored. Show them to the user.
     */
    public List<String> notes() {
        return notes;
    }

    /**
     * Options that say how to read a file, where its content leaves a choice. Immutable: each method returns a changed
     * copy.
     */
    public static final class Options {
        /** Reads no weights, and guesses everything else from the file. */
        public static final Options DEFAULT = new Options(ReadOptions.NONE);

        private final ReadOptions values;

        private Options(ReadOptions values) {
            this.values = values;
        }

        /**
         * Reads the edges' weights from a column, given by its number from 1 or its heading, or from an attribute. With
         * "count", a pair's weight is the number of times that it is listed, or the file's own count if no pair is
         * listed twice.
         */
        public Options withWeights(String column) {
            return of(values.columns(), values.format(), values.member(), values.ignoredIds(), column);
        }

        /**
         * Names the two columns of an edge list that hold the nodes. Each is a number from 1, a heading, or several of
         * those joined by +.
         */
        public Options withColumns(String first, String second) {
            return of(List.of(first, second), values.format(), values.member(), values.ignoredIds(), values.weights());
        }

        /**
         * Says what separates the fields of a line, so that it is not guessed: "comma", "semicolon", "tab", "space", or
         * one of those characters.
         *
         * @throws InputException for any other text
         */
        public Options withSeparator(String separator) {
            return new Options(values.withSeparator(Separator.named(separator)));
        }

        /** Names the format, such as "edgelist", "adjlist" or "matrix", so that it is not guessed. */
        public Options withFormat(String format) {
            return of(values.columns(), format, values.member(), values.ignoredIds(), values.weights());
        }

        /** Names the file to read in an archive that holds several. */
        public Options withMember(String name) {
            return of(values.columns(), values.format(), name, values.ignoredIds(), values.weights());
        }

        /**
         * Drops these ids and their edges, which suits an id such as "NA" that means nobody. The nodes at the other
         * ends stay. Either Unicode spelling of an accented id finds it.
         */
        public Options withoutIds(String... ids) {
            return of(values.columns(), values.format(), values.member(), List.of(ids), values.weights());
        }

        private Options of(
                List<String> columns,
                @Nullable String format,
                @Nullable String member,
                List<String> ignoredIds,
                @Nullable String weights) {
            return new Options(new ReadOptions(columns, format, member, ignoredIds, weights, values.separator()));
        }
    }
}
