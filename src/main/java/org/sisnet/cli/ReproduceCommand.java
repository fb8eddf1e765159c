package org.sisnet.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sisnet.InputException;
import org.sisnet.cli.files.FileInputs;
import org.sisnet.cli.files.TableOutput;
import org.sisnet.cli.support.Execution;
import org.sisnet.cli.support.ExitCode;
import org.sisnet.cli.support.Flags;
import org.sisnet.cli.support.Terminal;
import org.sisnet.cli.support.Version;
import org.sisnet.io.store.Metadata;
import org.sisnet.io.store.OutputFile;
import org.sisnet.io.table.TableFormat;
import org.sisnet.io.table.TableStyle;
import org.sisnet.plot.PlotFormat;
import org.sisnet.study.figure.Figure;
import org.sisnet.study.figure.FigureBuilder;
import org.sisnet.study.method.Answer;
import org.sisnet.table.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Computes the papers' figures, each as a table and a plot in one folder. */
record ReproduceCommand(Commands commands) implements Command {
    private static final TableStyle PLAIN = new TableStyle(null, null);

    @Override
    public String name() {
        return "reproduce";
    }

    @Override
    public String description() {
        return "Computes the papers' figures, a table and a plot for each. Without a name, lists them.";
    }

    @Override
    public String example() {
        return "st-onge-2018-fig6";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FIGURE")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("A figure, a paper such as juher-2013, or all.")
                .build());
        spec.addOption(Flags.option("--full", "", "Simulates at the papers' sizes, which can take days."));
        spec.addOption(Flags.option("--output", "DIR", "The folder to write to (default: figures)."));
        spec.addOption(Flags.option("--format", "FORMAT", "Of the tables: csv (default), tsv, json, md or tex."));
        spec.addOption(Flags.option("--plot", "FORMAT,...", "Of the plots: svg, pdf, png or tex (default: svg,pdf)."));
        Execution.declareThreads(spec);
    }

    @Override
    public int run(ParseResult parsed, Terminal terminal) {
        List<Figure> figures = parsed.matchedPositionalValue(0, List.<String>of()).stream()
                .flatMap(name -> Figure.named(name).stream())
                .distinct()
                .toList();
        if (figures.isEmpty()) {
            if (!parsed.matchedOptions().isEmpty()) {
                throw new InputException("name the figures to compute, or all; sisnet reproduce alone lists them");
            }
            Table list = Table.of(List.of("figure", "shows"));
            Figure.all().forEach(figure -> list.add(figure.name(), figure.shows()));
            TableOutput.print(list, TableOutput.standardFormat(terminal), PLAIN, terminal);
            return ExitCode.OK;
        }
        String ending = parsed.matchedOptionValue("--format", "csv");
        TableFormat format = TableFormat.named(ending);
        List<PlotFormat> plots = Arrays.stream(
                        parsed.matchedOptionValue("--plot", "svg,pdf").split(",", -1))
                .map(PlotFormat::of)
                .distinct()
                .toList();
        if (parsed.matchedOptionValue("--plot", "").contains(".")) {
            throw new InputException("--plot takes a format here, such as pdf, and --output the folder");
        }
        Execution execution = new Execution(parsed, terminal);
        Path folder = folder(parsed.matchedOptionValue("--output", "figures"));
        FileInputs inputs = new FileInputs(terminal);
        Table written = Table.of(List.of("figure", "table", "plots"));
        boolean failed = false;
        InputException unplotted = null;
        for (Figure figure : figures) {
            Path path = folder.resolve(figure.name() + "." + ending);
            OutputFile table = OutputFile.prepare(path, List.of());
            List<Path> pictures = plots.stream()
                    .map(plot -> folder.resolve(figure.name() + "." + plot.ending()))
                    .toList();
            List<OutputFile> files = pictures.stream()
                    .map(picture -> OutputFile.prepare(picture, List.of()))
                    .toList();
            terminal.say("computing " + figure.name());
            FigureBuilder builder = new FigureBuilder(
                    figure, parsed.hasMatchedOption("--full"), words -> execution.run(commands.study(words, inputs)));
            Answer answer = builder.answer();
            List<String> notes = new ArrayList<>(answer.notes());
            notes.addAll(answer.failures());
            if (!builder.caption().isEmpty()) {
                notes.add("caption: " + builder.caption());
            }
            table.write(
                    out -> TableOutput.write(answer.table(), format, PLAIN, out),
                    new Metadata(Version.get(), parsed.originalArgs(), null, List.of(), notes, builder.commands()));
            answer.failures().forEach(terminal::say);
            if (!answer.notes().isEmpty()) {
                terminal.say(figure.name() + ": " + answer.notes().size() + " notes are in " + path + ".meta.json");
            }
            failed |= !answer.failures().isEmpty();
            try {
                for (int i = 0; i < plots.size(); i++) {
                    byte[] picture = plots.get(i).render(builder.chart());
                    files.get(i).write(out -> out.write(picture));
                }
            } catch (InputException e) {
                // The error is reported at the end, so that the other figures are still computed.
                unplotted = e;
            }
            written.add(
                    figure.name(),
                    path.toString(),
                    String.join(" ", pictures.stream().map(Path::toString).toList()));
        }
        if (unplotted != null) {
            throw unplotted;
        }
        TableOutput.print(written, TableOutput.standardFormat(terminal), PLAIN, terminal);
        return failed ? ExitCode.FAILED : ExitCode.OK;
    }

    private static Path folder(String name) {
        try {
            return Files.isDirectory(Path.of(name)) ? Path.of(name) : Files.createDirectories(Path.of(name));
        } catch (IOException e) {
            throw new InputException(
                    "--output: cannot make the folder " + name + "; name a folder that you may write to", e);
        }
    }
}
