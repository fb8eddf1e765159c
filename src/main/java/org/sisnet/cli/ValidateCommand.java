package org.sisnet.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sisnet.InputException;
import org.sisnet.cli.files.FileInputs;
import org.sisnet.cli.files.TableOutput;
import org.sisnet.cli.support.Execution;
import org.sisnet.cli.support.Flags;
import org.sisnet.cli.support.Terminal;
import org.sisnet.io.text.ShellQuoting;
import org.sisnet.study.validate.Validation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Runs every check file of a folder: the one packed with the program, or the user's. */
record ValidateCommand(Commands commands) implements Command {
    private static final String PACKED = "/org/sisnet/validation-data";

    @Override
    public String name() {
        return "validate";
    }

    @Override
    public String description() {
        return "Checks the theories and the simulator against stored values and each other.";
    }

    @Override
    public String example() {
        return "--digits 6";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addOption(Flags.option("--data", "DIR", "Runs the *.csv checks of this folder, not the built-in ones."));
        TableOutput.declare(spec);
        Execution.declareThreads(spec);
    }

    @Override
    public int run(ParseResult parsed, Terminal terminal) {
        try {
            if (!parsed.hasMatchedOption("--data")) {
                return runPacked(parsed, terminal);
            }
            Path folder = Path.of(parsed.matchedOptionValue("--data", ""));
            if (!Files.isDirectory(folder)) {
                throw new InputException("--data: " + folder + " is not a folder");
            }
            return run(folder, parsed, terminal);
        } catch (IOException | UncheckedIOException | URISyntaxException e) {
            throw new InputException("cannot read the folder of checks: " + e.getMessage(), e);
        }
    }

    private int runPacked(ParseResult parsed, Terminal terminal) throws IOException, URISyntaxException {
        URL url = Objects.requireNonNull(ValidateCommand.class.getResource(PACKED + "/README.md"));
        if (url.openConnection() instanceof JarURLConnection entry) {
            try (FileSystem jar =
                    FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()))) {
                return run(jar.getPath(PACKED), parsed, terminal);
            }
        }
        return run(Path.of(url.toURI()).resolveSibling(""), parsed, terminal);
    }

    private int run(Path folder, ParseResult parsed, Terminal terminal) throws IOException {
        List<String> checks;
        try (Stream<Path> files = Files.list(folder)) {
            checks = files.map(file -> FileInputs.FOLDER + file.getFileName())
                    .filter(name -> name.endsWith(".csv"))
                    .sorted()
                    .toList();
        }
        if (checks.isEmpty()) {
            throw new InputException("--data: " + folder + " holds no *.csv file of checks");
        }
        FileInputs inputs = new FileInputs(terminal, folder);
        Execution execution = new Execution(parsed, terminal);
        Validation validation =
                new Validation(checks, inputs, command -> commands.study(ShellQuoting.split(command), inputs));
        List<Path> read =
                inputs.files().stream().map(file -> Path.of(file.name())).toList();
        TableOutput output = new TableOutput(parsed, terminal, read);
        output.arrangement().check(validation.columns());
        return output.write(validation, execution.run(validation), inputs);
    }
}
