package org.sisnet.cli.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.ExitCode;
import org.sisnet.cli.support.Flags;
import org.sisnet.cli.support.Terminal;
import org.sisnet.cli.support.Version;
import org.sisnet.io.store.Metadata;
import org.sisnet.io.store.OutputFile;
import org.sisnet.io.table.TableFormat;
import org.sisnet.io.table.TableStyle;
import org.sisnet.io.table.Uncertainty;
import org.sisnet.study.method.Answer;
import org.sisnet.study.sweep.Notes;
import org.sisnet.study.sweep.Study;
import org.sisnet.table.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Where a command's table goes, and in what form. All of it is checked before the computation starts. */
public final class TableOutput {
    /** The most notes, or failures, that are printed. The rest are counted, and the table's record holds them all. */
    private static final int MAX_REMARKS = 30;

    private final Terminal terminal;
    private final ParseResult parsed;
    private final Arrangement arrangement;
    private final TableFormat format;
    private final TableStyle style;
    private final @Nullable OutputFile file;

    public TableOutput(ParseResult parsed, Terminal terminal, List<Path> inputs) {
        this.terminal = terminal;
        this.parsed = parsed;
        arrangement = new Arrangement(parsed);
        String name = parsed.matchedOptionValue("--output", "-");
        Path path = name.equals("-") ? null : Path.of(name);
        if (parsed.hasMatchedOption("--format")) {
            format = TableFormat.named(parsed.matchedOptionValue("--format", ""));
        } else if (path != null) {
            format = TableFormat.ofFile(path);
        } else {
            format = standardFormat(terminal);
        }
        style = style(parsed, format);
        file = path == null ? null : OutputFile.prepare(path, inputs);
    }

    private static TableStyle style(ParseResult parsed, TableFormat format) {
        String caption = parsed.hasMatchedOption("--caption") ? parsed.matchedOptionValue("--caption", "") : null;
        if (caption != null && !takesCaption(format)) {
            throw new InputException("--caption applies only to the formats tex and md");
        }
        boolean tex = parsed.hasMatchedOption("--tex-caption");
        if (tex && caption != null) {
            throw new InputException("give --caption or --tex-caption, not both");
        }
        if (tex && format != TableFormat.TEX) {
            throw new InputException("--tex-caption applies only to the format tex");
        }
        Uncertainty uncertainty = Uncertainty.named(parsed.matchedOptionValue("--uncertainty", "columns"));
        if (uncertainty.joins() && format == TableFormat.JSON) {
            throw new InputException("json holds numbers, so it takes only --uncertainty columns");
        }
        return new TableStyle(
                Flags.whole(parsed, "--digits", 1, 17).orElse(null),
                tex ? parsed.matchedOptionValue("--tex-caption", "") : caption,
                tex,
                uncertainty);
    }

    public Arrangement arrangement() {
        return arrangement;
    }

    public static void declare(CommandSpec spec) {
        Arrangement.declare(spec);
        spec.addOption(Flags.option(
                "--output",
                "FILE",
                "Writes the table there, and its record to FILE.meta.json. The ending picks the format."));
        spec.addOption(Flags.option(
                "--format", "FORMAT", "csv, tsv, json, md, tex or text (default: text on a terminal, else csv)."));
        spec.addOption(
                Flags.option("--digits", "N", "Significant digits of results (default: all in csv, tsv and json)."));
        spec.addOption(Flags.option("--caption", "TEXT", "Caption of a tex or md table."));
        spec.addOption(Flags.option("--tex-caption", "LATEX", "Caption of a tex table, in your own LaTeX."));
        spec.addOption(Flags.option(
                "--uncertainty",
                "STYLE",
                "Standard errors as columns (default), parentheses, as in 0.2861(8), or plus-minus."));
    }

    /** Writes the answer, reports its notes and failures, and returns the exit code. */
    public int write(Study study, Answer answer, FileInputs inputs) {
        if (file != null) {
            return write(answer, record(study, answer, inputs));
        }
        print(arrangement.written(answer.table()), format, style, terminal);
        return finish(answer);
    }

    /** Writes the answer with the given record, reports its notes and failures, and returns the exit code. */
    public int write(Answer answer, Metadata record) {
        // A shard is only part of the table, so its rows and columns are chosen when it is merged.
        Table table = record.shard() == null ? arrangement.written(answer.table()) : answer.table();
        if (file == null) {
            print(table, format, style, terminal);
        } else {
            file.write(out -> write(table, format, style, out), record);
        }
        return finish(answer);
    }

    /** Whether the table goes to a regular file, and so gets a {@code FILE.meta.json}. */
    public boolean hasRecord() {
        return regularFile() != null;
    }

    /** Returns the real path of the output, or null if it is not a regular file. */
    public @Nullable Path regularFile() {
        return file != null && file.hasRecord() ? file.path() : null;
    }

    public static boolean takesCaption(TableFormat format) {
        return format == TableFormat.TEX || format == TableFormat.MD;
    }

    private int finish(Answer answer) {
        report(Notes.condensed(answer.notes()));
        report(answer.failures());
        return exitCode(answer);
    }

    private static int exitCode(Answer answer) {
        return answer.failures().isEmpty() ? ExitCode.OK : ExitCode.FAILED;
    }

    /** Builds the record of how an answer was made. */
    public Metadata record(Study study, Answer answer, FileInputs inputs) {
        List<String> notes = new ArrayList<>(inputs.notes());
        notes.addAll(answer.notes());
        notes.addAll(answer.failures());
        return new Metadata(
                Version.get(),
                List.of(),
                Arguments.recorded(parsed),
                study.seed(),
                inputs.files(),
                notes,
                List.of(),
                exitCode(answer),
                null,
                inputs.modelText());
    }

    public static TableFormat standardFormat(Terminal terminal) {
        return terminal.outIsScreen() ? TableFormat.TEXT : TableFormat.CSV;
    }

    public static void print(Table table, TableFormat format, TableStyle style, Terminal terminal) {
        try {
            write(table, format, style, terminal.out());
        } catch (IOException e) {
            // A broken pipe is no error: a reader such as head has seen enough. Java reveals it only in the message.
            if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                throw new InputException("cannot write to standard output: " + e.getMessage(), e);
            }
        }
    }

    public static void write(Table table, TableFormat format, TableStyle style, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        format.write(table, style, writer);
        writer.flush();
    }

    private void report(List<String> remarks) {
        for (String remark : remarks.subList(0, Math.min(MAX_REMARKS, remarks.size()))) {
            terminal.say(remark);
        }
        if (remarks.size() > MAX_REMARKS) {
            terminal.say("and " + (remarks.size() - MAX_REMARKS) + " more; --output records them all");
        }
    }
}
