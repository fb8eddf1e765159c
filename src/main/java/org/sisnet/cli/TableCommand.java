package org.sisnet.cli;

import org.sisnet.InputException;
import org.sisnet.cli.files.StoredTables;
import org.sisnet.cli.files.TableOutput;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.Flags;
import org.sisnet.cli.support.Terminal;
import org.sisnet.study.method.Answer;
import org.sisnet.table.ColumnFinder;
import org.sisnet.table.Glossary;
import org.sisnet.table.Table;
import org.sisnet.table.WideTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Writes stored tables again: joined, cut down, sorted or in another format. */
record TableCommand(Glossary glossary) implements Command {
    private static final String WIDE = "--wide";
    private static final String VALUE = "--value";

    @Override
    public String name() {
        return "table";
    }

    @Override
    public String description() {
        return "Joins, filters, sorts and reformats stored tables, without computing them again.";
    }

    @Override
    public String example() {
        return "sweep.csv --where omega=0 --wide method --output table.tex";
    }

    @Override
    public void declare(CommandSpec spec) {
        StoredTables.declare(spec);
        spec.addOption(Flags.option(WIDE, "COLUMN", "Gives each value of this column a column of the main result."));
        spec.addOption(Flags.option(VALUE, "COLUMN", "The result that --wide shows instead of the main one."));
        TableOutput.declare(spec);
    }

    @Override
    public int run(ParseResult parsed, Terminal terminal) {
        String wide = Arguments.value(parsed, WIDE);
        String value = Arguments.value(parsed, VALUE);
        if (wide == null && value != null) {
            throw new InputException(VALUE + " needs " + WIDE + " COLUMN");
        }
        StoredTables stored = StoredTables.read(parsed, terminal, glossary);
        TableOutput output = new TableOutput(parsed, terminal, stored.paths());
        Table table = stored.table();
        if (wide != null) {
            String by = ColumnFinder.column(WIDE, wide, table.names());
            String result =
                    value == null ? WideTable.mainResult(table, by) : ColumnFinder.column(VALUE, value, table.names());
            table = WideTable.of(table, by, result);
            if (value == null) {
                terminal.say("the column for each " + by + " holds " + result + "; " + VALUE + " picks another");
            }
        }
        return output.write(Answer.of(table), stored.record());
    }
}
