package org.sisnet.cli.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.Flags;
import org.sisnet.cli.support.Terminal;
import org.sisnet.cli.support.Version;
import org.sisnet.io.store.Metadata;
import org.sisnet.io.table.TableReader;
import org.sisnet.table.Condition;
import org.sisnet.table.Glossary;
import org.sisnet.table.Numbers;
import org.sisnet.table.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The stored tables that a command names, joined by column name and cut down by {@code --where}.
 *
 * @param table has at least one row
 * @param paths the files that were read, which no output may overwrite
 * @param record names the command, and the sources with their checksums
 */
public record StoredTables(Table table, List<Path> paths, Metadata record) {
    private static final String WHERE = "--where";
    private static final String RECORD = ".meta.json";

    /** Declares the files and {@code --where}. */
    public static void declare(CommandSpec spec) {
        spec.addPositional(
                Flags.files("CSV, TSV or JSON tables (- is standard input). Several are joined by column name."));
        spec.addOption(OptionSpec.builder(WHERE)
                .paramLabel("NAME=VALUE")
                .arity("1")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("Keeps the rows that match; also <, >, <=, >= and !=, in quotes. May be repeated.")
                .build());
    }

    /** Reads the files of a command that was declared with {@link #declare}. */
    public static StoredTables read(ParseResult parsed, Terminal terminal, Glossary glossary) {
        List<String> names = tables(parsed.matchedPositionalValue(0, List.<String>of())).stream()
                .distinct()
                .toList();
        FileInputs inputs = new FileInputs(terminal);
        Table all = StoredColumns.restore(join(names.stream().map(inputs::table).toList()), glossary);
        return new StoredTables(
                where(all, parsed.matchedOptionValue(WHERE, List.<String>of())),
                names.stream()
                        .map(name -> Path.of(name.equals("-") ? "/dev/stdin" : name))
                        .toList(),
                new Metadata(Version.get(), Arguments.recorded(parsed), null, inputs.files(), inputs.notes()));
    }

    /**
     * Turns the file names into names of tables. A pattern such as {@code part-*} matches both a table and its record,
     * {@code FILE.meta.json}, so the two count as one.
     */
    public static List<String> tables(List<String> names) {
        List<String> tables = new ArrayList<>();
        for (String name : names) {
            String table = name.endsWith(RECORD) ? name.substring(0, name.length() - RECORD.length()) : name;
            if (table.equals(name) || !names.contains(table)) {
                tables.add(table);
            }
        }
        return tables;
    }

    /**
     * Puts the rows of all tables into one. A column that first appears in a later table is placed before the column
     * that follows it there.
     */
    private static Table join(List<Table> tables) {
        List<String> names = new ArrayList<>();
        for (Table table : tables) {
            int at = names.size();
            for (int i = table.names().size() - 1; i >= 0; i--) {
                String name = table.names().get(i);
                if (!names.contains(name)) {
                    names.add(at, name);
                }
                at = names.indexOf(name);
            }
        }
        Table joined = Table.of(names);
        for (Table table : tables) {
            for (int row = 0; row < table.size(); row++) {
                copy(table, row, joined);
            }
        }
        return joined;
    }

    private static Table where(Table all, List<String> texts) {
        Table table = all;
        for (String text : texts) {
            Condition condition = Condition.parse(WHERE, text, table.names(), TableReader::cell);
            Table kept = new Table(table.columns(), table.glossary());
            for (int row = 0; row < table.size(); row++) {
                if (condition.holds(table, row)) {
                    copy(table, row, kept);
                }
            }
            if (kept.size() == 0) {
                throw new InputException(WHERE + " " + text + " leaves no row; " + condition.column() + " is "
                        + values(table, condition.column()));
            }
            table = kept;
        }
        return table;
    }

    private static String values(Table table, String column) {
        int shown = 8;
        Set<String> values = new LinkedHashSet<>();
        for (int row = 0; row < table.size() && values.size() <= shown; row++) {
            Object cell = table.cell(row, column);
            values.add(cell == null ? "empty" : Numbers.cell(cell));
        }
        return String.join(", ", values.stream().limit(shown).toList()) + (values.size() > shown ? ", …" : "");
    }

    private static void copy(Table from, int row, Table to) {
        @Nullable Object[] cells = new Object[to.names().size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = from.cell(row, to.names().get(i));
        }
        to.add(cells);
    }
}
