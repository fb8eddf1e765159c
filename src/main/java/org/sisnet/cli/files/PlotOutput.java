package org.sisnet.cli.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.cli.support.Flags;
import org.sisnet.cli.support.Terminal;
import org.sisnet.io.store.Metadata;
import org.sisnet.io.store.OutputFile;
import org.sisnet.plot.FigureChoice;
import org.sisnet.plot.FineCurves;
import org.sisnet.plot.PlotChoice;
import org.sisnet.plot.PlotFormat;
import org.sisnet.table.Column;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Chart;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A command's plot. It is checked before the computation, and drawn after the table is safely written. */
public record PlotOutput(PlotFormat format, OutputFile file, PlotChoice choice, FigureChoice figure) {
    private static final List<String> SETTINGS =
            List.of("--x", "--y", "--log-x", "--log-y", "--linear-x", "--linear-y");

    public static void declare(CommandSpec spec) {
        spec.addOption(Flags.option("--plot", "FILE", "Draws the table to FILE.svg, .pdf, .png or .tex."));
        spec.addOption(Flags.option("--x", "COLUMN", "Horizontal axis (default: the parameter with most values)."));
        spec.addOption(Flags.option("--y", "COLUMN,...", "What is drawn (default: the main result)."));
        for (String axis : List.of("x", "y")) {
            spec.addOption(Flags.option("--log-" + axis, "", "Makes the " + axis + " axis logarithmic."));
            spec.addOption(Flags.option("--linear-" + axis, "", "Makes the " + axis + " axis linear."));
        }
        FigureFlags.declare(spec);
    }

    /** Reads the options of the plot, and returns null if none is asked for. */
    public static @Nullable PlotOutput of(ParseResult parsed, List<Path> inputs) {
        return of(parsed, inputs, Set.of());
    }

    /**
     * The same, for a command that uses some of these options itself. Those in {@code shared} are allowed without
     * {@code --plot}.
     */
    public static @Nullable PlotOutput of(ParseResult parsed, List<Path> inputs, Set<String> shared) {
        if (!parsed.hasMatchedOption("--plot")) {
            Stream.concat(SETTINGS.stream(), FigureFlags.NAMES.stream())
                    .filter(flag -> !shared.contains(flag) && parsed.hasMatchedOption(flag))
                    .findFirst()
                    .ifPresent(flag -> {
                        throw new InputException(flag + " needs --plot FILE");
                    });
            return null;
        }
        String name = parsed.matchedOptionValue("--plot", "");
        if (!name.contains(".")) {
            throw new InputException("--plot takes a file, such as plot.pdf, not '" + name + "'");
        }
        Path path = Path.of(name);
        if (path.toAbsolutePath()
                .normalize()
                .equals(Path.of(parsed.matchedOptionValue("--output", "-"))
                        .toAbsolutePath()
                        .normalize())) {
            throw new InputException("--plot and --output name the same file");
        }
        return new PlotOutput(
                PlotFormat.of(name),
                OutputFile.prepare(path, inputs),
                new PlotChoice(
                        parsed.hasMatchedOption("--x") ? parsed.matchedOptionValue("--x", "") : null,
                        parsed.hasMatchedOption("--y")
                                ? List.of(parsed.matchedOptionValue("--y", "").split(" *, *", -1))
                                : List.of(),
                        isLog(parsed, "x"),
                        isLog(parsed, "y")),
                FigureFlags.read(parsed));
    }

    private static @Nullable Boolean isLog(ParseResult parsed, String axis) {
        boolean log = parsed.hasMatchedOption("--log-" + axis);
        boolean linear = parsed.hasMatchedOption("--linear-" + axis);
        if (log && linear) {
            throw new InputException("give either --log-" + axis + " or --linear-" + axis + ", not both");
        }
        return (log || linear) ? log : null;
    }

    /**
     * Draws a chart that a command has made itself, and saves {@code record} beside it. The record is null if the table
     * was saved with one, which then covers the plot too.
     */
    public void draw(Chart chart, @Nullable Metadata record) {
        write(figure.applyTo(chart, new ArrayList<>()), record);
    }

    private void write(Chart chart, @Nullable Metadata record) {
        byte[] picture = format.render(chart);
        if (record == null) {
            file.write(out -> out.write(picture));
        } else {
            file.write(out -> out.write(picture), record);
        }
    }

    public void check(List<Column> columns) {
        choice.check(columns);
        figure.check(columns);
    }

    /** Draws a table. The record is null if the table was saved with one, which then covers the plot too. */
    public void draw(Table table, FineCurves theories, @Nullable Metadata record, Terminal terminal) {
        List<String> notes = new ArrayList<>();
        write(figure.chart(choice, table, theories, notes), record);
        notes.forEach(terminal::say);
    }
}
