package org.sisnet.cli;

import org.sisnet.InputException;
import org.sisnet.cli.files.Arrangement;
import org.sisnet.cli.files.PlotOutput;
import org.sisnet.cli.files.StoredTables;
import org.sisnet.cli.support.ExitCode;
import org.sisnet.cli.support.Terminal;
import org.sisnet.plot.FineCurves;
import org.sisnet.table.Glossary;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Plots stored tables without computing them again. */
record PlotCommand(Glossary glossary) implements Command {
    @Override
    public String name() {
        return "plot";
    }

    @Override
    public String description() {
        return "Draws stored tables, sisnet's or your own, and computes nothing again.";
    }

    @Override
    public String example() {
        return "docs/examples/adaptive-equilibria.csv --x lambda --y rho --plot equilibria.pdf";
    }

    @Override
    public void declare(CommandSpec spec) {
        StoredTables.declare(spec);
        Arrangement.declare(spec);
        PlotOutput.declare(spec);
    }

    @Override
    public int run(ParseResult parsed, Terminal terminal) {
        StoredTables stored = StoredTables.read(parsed, terminal, glossary);
        PlotOutput plot = PlotOutput.of(parsed, stored.paths());
        if (plot == null) {
            throw new InputException("plot needs --plot FILE, such as --plot figure.pdf");
        }
        plot.check(stored.table().columns());
        plot.draw(new Arrangement(parsed).drawn(stored.table()), FineCurves.NONE, stored.record(), terminal);
        return ExitCode.OK;
    }
}
