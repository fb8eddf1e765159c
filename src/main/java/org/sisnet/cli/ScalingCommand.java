package org.sisnet.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.cli.files.PlotOutput;
import org.sisnet.cli.files.StoredTables;
import org.sisnet.cli.files.TableOutput;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.ExitCode;
import org.sisnet.cli.support.Flags;
import org.sisnet.cli.support.Terminal;
import org.sisnet.io.store.Metadata;
import org.sisnet.io.table.TableReader;
import org.sisnet.numerics.fit.PowerFit.Given;
import org.sisnet.study.method.Answer;
import org.sisnet.study.scaling.Scaling;
import org.sisnet.study.scaling.ScalingChart;
import org.sisnet.table.Glossary;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Fits y = limit + amplitude · x^exponent to two columns of stored tables. */
record ScalingCommand(Glossary glossary) implements Command {
    @Override
    public String name() {
        return "scaling";
    }

    @Override
    public String description() {
        return "Fits y = limit + amplitude * x^exponent to a stored table, with errors.";
    }

    @Override
    public String example() {
        return "docs/examples/square-lattice-thresholds.csv --x side --y lambda_c --exponent -1.36";
    }

    @Override
    public void declare(CommandSpec spec) {
        StoredTables.declare(spec);
        spec.addOption(Flags.option("--x", "COLUMN", "The size, or other positive variable."));
        spec.addOption(Flags.option("--y", "COLUMN", "What is fitted. COLUMN_se weights it, if the table has that."));
        spec.addOption(Flags.option("--limit", "VALUE", "Fixes the limit; 0 fits a pure power."));
        spec.addOption(Flags.option("--exponent", "VALUE", "Fixes the exponent."));
        TableOutput.declare(spec);
        CommandSpec plot = CommandSpec.create();
        PlotOutput.declare(plot);
        plot.options().stream()
                .filter(option -> !Set.of("--x", "--y", "--color").contains(option.longestName()))
                .forEach(option -> spec.addOption(option.toBuilder().build()));
    }

    @Override
    public int run(ParseResult parsed, Terminal terminal) {
        String x = Arguments.value(parsed, "--x");
        String y = Arguments.value(parsed, "--y");
        if (x == null || y == null) {
            throw new InputException("scaling needs --x COLUMN and --y COLUMN");
        }
        Given given = new Given(number(parsed, "--limit"), number(parsed, "--exponent"));
        if (given.exponent() != null && given.exponent() == 0) {
            throw new InputException("--exponent must not be 0, which makes the power a second constant");
        }
        StoredTables stored = StoredTables.read(parsed, terminal, glossary);
        TableOutput output = new TableOutput(parsed, terminal, stored.paths());
        PlotOutput plot = PlotOutput.of(parsed, stored.paths(), Set.of("--x", "--y"));
        Scaling scaling = new Scaling(stored.table(), x, y, given);
        Answer answer = scaling.answer();
        Metadata record = record(stored.record(), answer);
        int exit = output.write(answer, record);
        if (plot != null) {
            boolean logX = Objects.requireNonNullElse(plot.choice().logX(), true);
            boolean logY = Objects.requireNonNullElse(plot.choice().logY(), scaling.isPositivePower());
            plot.draw(ScalingChart.of(scaling, logX, logY), output.hasRecord() ? null : record);
        }
        return exit;
    }

    private static @Nullable Double number(ParseResult parsed, String flag) {
        String text = Arguments.value(parsed, flag);
        if (text == null) {
            return null;
        }
        if (TableReader.cell(text) instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw new InputException(flag + " takes one finite number, not '" + text + "'");
    }

    private static Metadata record(Metadata read, Answer answer) {
        List<String> notes = new ArrayList<>(read.notes());
        notes.addAll(answer.notes());
        notes.addAll(answer.failures());
        int exit = answer.failures().isEmpty() ? ExitCode.OK : ExitCode.FAILED;
        return new Metadata(
                read.version(), List.of(), read.arguments(), null, read.inputs(), notes, List.of(), exit, null, "");
    }
}
