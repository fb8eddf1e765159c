package org.sisnet.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sisnet.InputException;
import org.sisnet.cli.files.FileInputs;
import org.sisnet.cli.files.FineGridTheories;
import org.sisnet.cli.files.PlotOutput;
import org.sisnet.cli.files.StoredTables;
import org.sisnet.cli.files.TableOutput;
import org.sisnet.cli.shard.FinishedPieces;
import org.sisnet.cli.shard.ShardSet;
import org.sisnet.cli.shard.Sharding;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.Execution;
import org.sisnet.cli.support.Flags;
import org.sisnet.cli.support.Terminal;
import org.sisnet.io.store.Journal;
import org.sisnet.io.table.TableFormat;
import org.sisnet.io.text.InputFile;
import org.sisnet.study.method.Answer;
import org.sisnet.study.request.Request;
import org.sisnet.study.sweep.ShardableStudy;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Joins the shards of a sweep into the table, and the record, that one process would have written. */
record MergeCommand(Commands commands) implements Command {
    private static final String RECORD = ".meta.json";

    @Override
    public String name() {
        return "merge";
    }

    @Override
    public String description() {
        return "Joins the files written with --shard into the table of the whole sweep.";
    }

    @Override
    public String example() {
        return "part-1.csv part-2.csv --output sweep.csv";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Flags.files("Every shard, in any order, each with its FILE.meta.json beside it."));
        TableOutput.declare(spec);
        PlotOutput.declare(spec);
    }

    @Override
    @SuppressWarnings("try")
    public int run(ParseResult parsed, Terminal terminal) {
        List<Path> files = StoredTables.tables(parsed.matchedPositionalValue(0, List.<String>of())).stream()
                .map(Path::of)
                .toList();
        ShardSet shards = new ShardSet(files, commands::parse);
        ShardSet.Member first = shards.first();
        FileInputs inputs = new FileInputs(terminal);
        QuestionCommand command = (QuestionCommand) first.parsed().commandSpec().userObject();
        Request request = command.request(first.parsed(), inputs);
        List<Path> read = new ArrayList<>(commands.workbench().files(request));
        for (InputFile input : first.record().inputs()) {
            if (!Files.exists(Path.of(input.name()))) {
                throw new InputException("cannot find " + input.name() + ", the input of " + first.file()
                        + "; merge in the folder where the shards were started");
            }
        }
        for (Path file : files) {
            read.addAll(List.of(file, Path.of(file + RECORD)));
        }
        TableOutput output =
                new TableOutput(commands.parse(singleProcessCommand(shards, parsed, terminal)), terminal, read);
        PlotOutput plot = PlotOutput.of(parsed, read);
        ShardableStudy study;
        try {
            study = commands.workbench().study(request, first.shard().methods());
        } finally {
            // If an input has changed, that is the error to report, even if the study has just refused that input.
            shards.checkInputs(inputs.files());
        }
        output.arrangement().check(study.columns());
        if (plot != null) {
            plot.check(study.columns());
        }
        FinishedPieces pieces = shards.pieces(study);
        Answer answer = pieces.assemble();
        Path target = output.regularFile();
        int exit;
        // Opening the journal locks the output against other runs. Nothing is written to it.
        try (var _ = target == null ? null : Journal.open(target)) {
            exit = output.write(
                    answer,
                    output.record(study, answer, inputs)
                            .withVersion(shards.version())
                            .withComputedBy(pieces.releases()));
        }
        if (plot != null) {
            plot.draw(
                    output.arrangement().drawn(answer.table()),
                    new FineGridTheories(study, answer.table(), new Execution(parsed, terminal), terminal),
                    output.hasRecord() ? null : output.record(study, answer, inputs),
                    terminal);
        }
        return exit;
    }

    /** Builds the command line with which a single process would have written the merged table. */
    private static List<String> singleProcessCommand(ShardSet shards, ParseResult merge, Terminal terminal) {
        ParseResult shard = shards.first().parsed();
        List<String> words = Arguments.with(shard.originalArgs(), Sharding.FLAG, null);
        if (!shards.agreeOn("--threads")) {
            words = Arguments.with(words, "--threads", null);
        }
        String output = merge.matchedOptionValue("--output", "-");
        String given = Arguments.value(shard, "--format");
        TableFormat inherited = given == null ? null : TableFormat.named(given);
        TableFormat format = inherited == null ? TableOutput.standardFormat(terminal) : inherited;
        if (merge.hasMatchedOption("--format")) {
            format = TableFormat.named(merge.matchedOptionValue("--format", ""));
        } else if (!output.equals("-")) {
            try {
                format = TableFormat.ofFile(Path.of(output));
            } catch (InputException unknownEnding) {
                if (inherited == null) {
                    throw unknownEnding;
                }
            }
            if (format != inherited) {
                words = Arguments.with(words, "--format", null);
            }
        }
        if (!TableOutput.takesCaption(format)) {
            words = Arguments.with(words, "--caption", null);
        }
        if (format != TableFormat.TEX) {
            words = Arguments.with(words, "--tex-caption", null);
        }
        if (format == TableFormat.JSON) {
            words = Arguments.with(words, "--uncertainty", null);
        }
        if (!merge.hasMatchedOption("--output")) {
            words = Arguments.with(words, "--output", null);
        }
        for (var option : merge.matchedOptions()) {
            Object value = option.getValue();
            if (value instanceof String text) {
                words = Arguments.with(words, option.longestName(), text);
            } else {
                words.addAll(Arguments.words(option));
            }
        }
        return words;
    }
}
