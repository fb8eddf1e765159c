package org.sisnet.cli;

import java.nio.file.Path;
import org.sisnet.cli.rerun.Rerun;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.Flags;
import org.sisnet.cli.support.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Runs the command that is stored in a {@code FILE.meta.json} again, and compares the results. */
record RerunCommand(Commands commands) implements Command {
    @Override
    public String name() {
        return "rerun";
    }

    @Override
    public String description() {
        return "Checks a record's inputs, runs its command, and says whether the result is the recorded one.";
    }

    @Override
    public String example() {
        return "sweep.csv.meta.json";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE.meta.json")
                .arity("1")
                .required(true)
                .type(String.class)
                .description("The record of a table, a plot or a saved graph.")
                .build());
        spec.addOption(Flags.option("--output", "FILE", "Keeps the new result there (default: it is only compared)."));
    }

    @Override
    public int run(ParseResult parsed, Terminal terminal) {
        String file = parsed.matchedPositionalValue(0, "").replaceFirst("\\.meta\\.json$", "");
        return new Rerun(commands::parse, RerunCommand::runRecorded, terminal)
                .run(Path.of(file), Arguments.value(parsed, "--output"));
    }

    private static int runRecorded(ParseResult recorded, Terminal terminal) {
        return ((Command) recorded.commandSpec().userObject()).run(recorded, terminal);
    }
}
