package org.sisnet.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.cli.support.Terminal;
import org.sisnet.io.degree.DegreeReader;
import org.sisnet.io.graph.format.GraphReader;
import org.sisnet.io.table.NodeStateReader;
import org.sisnet.io.table.TableReader;
import org.sisnet.io.text.InputFile;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.ReadResult;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.TextInput;
import org.sisnet.model.ModelText;
import org.sisnet.network.DegreeData;
import org.sisnet.network.Graph;
import org.sisnet.study.request.Inputs;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Request;
import org.sisnet.table.Table;

/**
 * Reads each input file of a command once. It prints the readers' notes, and keeps them and the files' checksums for
 * the table's record.
 */
public final class FileInputs implements Inputs {
    /** A stored command puts this before the name of a file that lies in the same folder as the command. */
    public static final String FOLDER = "{dir}/";

    /** The longest model file that is accepted, in characters. */
    private static final int MAX_MODEL = 1 << 20;

    /** A network file, and the way in which it is read. */
    private record NetworkFileKey(String file, ReadOptions options) {}

    private final Terminal terminal;
    private final @Nullable Path folder;

    private final Map<String, Table> tables = new HashMap<>();
    private final Map<NetworkFileKey, DegreeData> degrees = new HashMap<>();
    private final Map<NetworkFileKey, Graph> graphs = new HashMap<>();
    private final Map<String, Map<String, String>> nodeStates = new HashMap<>();
    private final Map<String, ModelText> models = new HashMap<>();
    private final Set<InputFile> files = new LinkedHashSet<>();
    private final List<String> notes = new ArrayList<>();

    /** Inputs for a command that the user typed. */
    public FileInputs(Terminal terminal) {
        this(terminal, null);
    }

    /** Inputs for the commands stored in a folder, which may lie in a jar. */
    public FileInputs(Terminal terminal, @Nullable Path folder) {
        this.terminal = terminal;
        this.folder = folder;
    }

    @Override
    public synchronized DegreeData degrees(String file, Request request) {
        return degrees.computeIfAbsent(
                key(file, request), key -> keep(load(file, (path, in) -> DegreeReader.read(path, in, key.options()))));
    }

    @Override
    public synchronized Graph graph(String file, Request request) {
        return graphs.computeIfAbsent(
                key(file, request), key -> keep(load(file, (path, in) -> GraphReader.read(path, in, key.options()))));
    }

    private static NetworkFileKey key(String file, Request request) {
        return new NetworkFileKey(
                file,
                new ReadOptions(
                        listed(request, Option.COLUMNS),
                        request.text(Option.INPUT_FORMAT).orElse(null),
                        request.text(Option.MEMBER).orElse(null),
                        listed(request, Option.IGNORE_IDS),
                        request.text(Option.WEIGHTS).orElse(null),
                        request.text(Option.SEPARATOR).map(Separator::named).orElse(null)));
    }

    private static List<String> listed(Request request, Option option) {
        return request.text(option)
                .map(text -> List.of(text.split(" *, *", -1)))
                .orElse(List.of());
    }

    @Override
    public synchronized Table table(String file) {
        return tables.computeIfAbsent(file, name -> keep(load(name, TableReader::read)));
    }

    @Override
    public synchronized Map<String, String> nodeStates(String file) {
        return nodeStates.computeIfAbsent(file, name -> keep(load(name, NodeStateReader::read)));
    }

    @Override
    public synchronized ModelText model(String model) {
        return models.computeIfAbsent(model, name -> ModelChoice.builtIn(name).orElseGet(() -> modelFile(name)));
    }

    private ModelText modelFile(String name) {
        if (name.matches("\\w*") && !Files.isRegularFile(Path.of(name))) {
            throw new InputException("--model: '" + name + "' is no file and no built-in model; those are "
                    + String.join(", ", ModelText.builtInNames()));
        }
        return keep(load(name, (path, in) -> TextInput.read(path, in, FileInputs::parseModel)));
    }

    private static ModelText parseModel(TextInput source) {
        StringBuilder text = new StringBuilder();
        for (String line = source.nextLine(); line != null; line = source.nextLine()) {
            if (text.append(line).append('\n').length() > MAX_MODEL) {
                throw source.error(0, "it is too long to be a model");
            }
        }
        try {
            return ModelText.parse(text.toString());
        } catch (InputException e) {
            throw source.error(0, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the text of the model that {@code --model} named, or an empty text if there was none. */
    public synchronized String modelText() {
        return models.values().stream().map(ModelText::text).findFirst().orElse("");
    }

    private <T> ReadResult<T> load(String name, BiFunction<String, InputStream, ReadResult<T>> reader) {
        if (folder == null || !name.startsWith(FOLDER)) {
            return reader.apply(name, terminal.in());
        }
        Path path = folder.resolve(name.substring(FOLDER.length()));
        if (path.getFileSystem().equals(FileSystems.getDefault())) {
            return reader.apply(path.toString(), terminal.in());
        }
        try (InputStream in = Files.newInputStream(path)) {
            ReadResult<T> loaded = reader.apply("-", in);
            return new ReadResult<>(
                    loaded.value(), new InputFile(name, loaded.file().sha256()), loaded.notes());
        } catch (IOException e) {
            throw new InputException("cannot read " + name + " from the jar; install sisnet again", e);
        }
    }

    private <T> T keep(ReadResult<T> loaded) {
        files.add(loaded.file());
        notes.addAll(loaded.notes());
        loaded.notes().forEach(terminal::say);
        return loaded.value();
    }

    public synchronized List<InputFile> files() {
        return List.copyOf(files);
    }

    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }
}
