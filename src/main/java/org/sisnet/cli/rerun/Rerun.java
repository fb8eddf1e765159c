package org.sisnet.cli.rerun;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.ExitCode;
import org.sisnet.cli.support.Terminal;
import org.sisnet.cli.support.Version;
import org.sisnet.io.store.Metadata;
import org.sisnet.io.store.OutputFile;
import org.sisnet.io.store.RecordReader;
import org.sisnet.io.table.TableReader;
import org.sisnet.io.text.FileSupport;
import org.sisnet.io.text.InputFile;
import org.sisnet.io.text.ShellQuoting;
import org.sisnet.io.text.Text;
import picocli.CommandLine.ParseResult;

/**
 * Makes a file again from its record, in a scratch folder, and says whether it came out the same.
 *
 * @param parser reads a command line
 * @param runner runs one, and returns its exit code
 */
public record Rerun(
        Function<List<String>, ParseResult> parser, ToIntBiFunction<ParseResult, Terminal> runner, Terminal terminal) {
    /**
     * Runs the command in the record of {@code original} again, and returns the exit code. The file itself need not
     * exist. The new result is saved as {@code output}, unless that is null.
     */
    public int run(Path original, @Nullable String output) {
        RecordReader.Stored stored = RecordReader.readAlone(original);
        try {
            Path scratch = Files.createTempDirectory("sisnet-rerun");
            try {
                return run(original, stored, output, scratch);
            } finally {
                try (Stream<Path> files = Files.walk(scratch)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.deleteIfExists(file);
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException("cannot rerun " + original + ": " + FileSupport.reason(e), e);
        }
    }

    private int run(Path original, RecordReader.Stored stored, @Nullable String output, Path scratch)
            throws IOException {
        Metadata record = stored.record();
        RedirectedCommand again =
                RedirectedCommand.of(record.arguments(), String.valueOf(original.getFileName()), scratch, parser);
        checkInputs(record.inputs());
        OutputFile kept = output == null ? null : prepare(output, again, record);
        List<String> releases = record.computedBy().isEmpty() ? List.of(record.version()) : record.computedBy();
        if (!releases.equals(List.of(Version.get()))) {
            terminal.say("sisnet " + String.join(" and ", releases) + " made this result, and this is " + Version.get()
                    + "; a seed may give other draws, and last digits may differ");
        }
        terminal.say("running sisnet " + ShellQuoting.join(record.arguments()));
        int exit = runner.applyAsInt(
                again.command(),
                new Terminal(
                        terminal.in(), OutputStream.nullOutputStream(), terminal.err(), false, terminal.errIsScreen()));
        Metadata fresh = Files.exists(Path.of(again.result() + ".meta.json"))
                ? RecordReader.read(again.result())
                : record.withVersion(Version.get());
        for (InputFile input : fresh.inputs()) {
            if (!record.inputs().contains(input)) {
                throw new InputException("the input " + input.name() + " is not the one that the record names");
            }
        }
        if (!record.model().isEmpty() && !record.model().equals(fresh.model())) {
            throw new InputException("the model is not the one whose text the record holds");
        }
        Difference verdict = compare(original, stored.sha256(), again.result());
        if (kept != null && output != null) {
            List<String> words = again.flag().isEmpty()
                    ? record.arguments()
                    : Arguments.with(record.arguments(), again.flag(), output);
            kept.write(out -> Files.copy(again.result(), out), fresh.withArguments(words));
        }
        String line = "the result is " + (verdict.same() ? "the recorded one, " : "not the recorded one: ")
                + verdict.text() + (verdict.same() || kept != null ? "" : "; --output FILE keeps the new one");
        if (kept == null) {
            terminal.out().write((Text.visible(line) + "\n").getBytes(StandardCharsets.UTF_8));
            terminal.out().flush();
        } else {
            terminal.say(line);
        }
        return verdict.same() ? exit : ExitCode.FAILED;
    }

    private void checkInputs(List<InputFile> inputs) throws IOException {
        List<String> changed = new ArrayList<>();
        for (InputFile input : inputs) {
            if (input.name().equals("-")) {
                terminal.say("the recorded command read standard input, which must bring the same bytes again");
            } else if (!Files.isRegularFile(Path.of(input.name()))) {
                throw new InputException(
                        "cannot find the input " + input.name() + "; rerun in the folder where the command was run");
            } else if (!FileSupport.checksum(Path.of(input.name())).equals(input.sha256())) {
                changed.add(input.name());
            }
        }
        if (!changed.isEmpty()) {
            throw new InputException((changed.size() == 1 ? "an input has" : "inputs have")
                    + " changed since the record was made: " + String.join(", ", changed));
        }
    }

    private static OutputFile prepare(String output, RedirectedCommand again, Metadata record) {
        String ending = RedirectedCommand.ending(again.result().toString());
        boolean standard = output.equals("-");
        if (!standard && !RedirectedCommand.ending(output).equalsIgnoreCase(ending)) {
            throw new InputException(
                    "--output keeps the recorded format, so its name needs the recorded ending, '" + ending + "'");
        }
        return OutputFile.prepare(
                Path.of(standard ? "/dev/stdout" : output),
                record.inputs().stream().map(input -> Path.of(input.name())).toList());
    }

    private Difference compare(Path original, String sha256, Path result) throws IOException {
        boolean intact =
                Files.isRegularFile(original) && FileSupport.checksum(original).equals(sha256);
        if (!intact && Files.exists(original)) {
            terminal.say(original + " itself has been changed since its record was made");
        }
        if (FileSupport.checksum(result).equals(sha256)) {
            return new Difference(true, "byte for byte");
        }
        if (!intact || !result.toString().matches("(?i).*\\.(csv|tsv|json)")) {
            return new Difference(false, "its checksum differs");
        }
        try {
            return Difference.between(
                    TableReader.read(original.toString(), terminal.in()).value(),
                    TableReader.read(result.toString(), terminal.in()).value());
        } catch (InputException noTable) {
            return new Difference(false, "its checksum differs");
        }
    }
}
