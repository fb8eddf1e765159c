package org.sisnet.io.table;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.text.ContentLines;
import org.sisnet.io.text.Numeral;
import org.sisnet.io.text.ReadResult;
import org.sisnet.io.text.TableScanner;
import org.sisnet.io.text.TableScanner.Row;
import org.sisnet.io.text.TextInput;
import org.sisnet.table.Numbers;
import org.sisnet.table.Table;

/**
 * Reads a table of separated fields, or a JSON array of rows. {@link ColumnNames} turns the headings into names, and _
 * then joins the words of a name. Without a header the columns are named 1, 2, 3 and so on. An index column without a
 * name is left out.
 */
public final class TableReader {
    /** Common names of columns. A line that holds them is the header, and not a title. */
    private static final Set<String> KNOWN =
            Set.of("lambda", "omega", "mu", "t", "k", "rho", "rho_se", "method", "command", "column", "expected");

    private static final Set<String> IDS = Set.of("node", "graph", "seed");

    private TableReader() {}

    /** Reads a file, or standard input if the name is {@code -}. */
    public static ReadResult<Table> read(String name, InputStream stdin) {
        return TextInput.read(name, stdin, source -> {
            Table table = JsonTableReader.isJson(source) ? JsonTableReader.read(source) : separated(source);
            if (table.size() == 0) {
                throw source.error(0, "it holds no rows of data");
            }
            return table;
        });
    }

    private static Table separated(TextInput source) {
        TableScanner sheet = new TableScanner(source, new ContentLines(source), KNOWN::contains);
        List<Row> rows = new ArrayList<>();
        for (Row row = sheet.next(); row != null; row = sheet.next()) {
            rows.add(row);
        }
        if (!rows.isEmpty() && rows.get(rows.size() - 1).isTotal()) {
            source.note("the total in line " + rows.remove(rows.size() - 1).line() + " was left out");
        }
        refuseAmbiguousNumbers(source, rows);
        int first = sheet.names().indexOf("") == 0 ? 1 : 0;
        Table table = Table.of(names(source, sheet, first));
        List<Boolean> percent =
                IntStream.range(0, sheet.width()).mapToObj(sheet::isPercent).toList();
        for (Row row : rows) {
            @Nullable Object[] cells = new Object[sheet.width() - first];
            for (int i = first; i < sheet.width(); i++) {
                String field = row.fields().get(i);
                cells[i - first] = cell(
                        table.names().get(i - first),
                        percent.get(i) && Numeral.of(field + "%") != null ? field + "%" : field);
            }
            table.add(cells);
        }
        return table;
    }

    private static List<String> names(TextInput source, TableScanner sheet, int first) {
        List<String> written = sheet.headings();
        List<String> given = ColumnNames.names(written);
        // Pandas numbers the columns of a frame without names from 0.
        if (given.isEmpty() || (first == 1 && given.indexOf("0") == 1)) {
            return IntStream.rangeClosed(1, sheet.width() - first)
                    .mapToObj(Integer::toString)
                    .toList();
        }
        Map<String, Long> uses = given.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        // Headings that differ only in letter case keep it, so that t is the time even beside a column T.
        List<String> names = IntStream.range(first, given.size())
                .mapToObj(i -> uses.getOrDefault(given.get(i), 0L) > 1 ? written.get(i) : given.get(i))
                .map(name -> name.replaceAll("[ .-]+", "_"))
                .toList();
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw source.error(0, "two columns are named " + TextInput.quoted(name) + "; rename one");
            }
        }
        return names;
    }

    /**
     * Refuses a number whose mark may group thousands. 1,250 is accepted only if the table's other numbers have decimal
     * commas, and 1.250 only if they do not.
     */
    private static void refuseAmbiguousNumbers(TextInput source, List<Row> rows) {
        Set<Character> marks = new HashSet<>();
        for (Row row : rows) {
            for (String field : row.fields()) {
                Numeral number = Numeral.of(field);
                if (number != null) {
                    marks.add(number.provenMark());
                }
            }
        }
        char decimal = marks.contains(',') && !marks.contains('.') ? ',' : '.';
        for (Row row : rows) {
            for (String field : row.fields()) {
                Numeral number = Numeral.of(field);
                if (number != null && number.ambiguous() && number.mark() != decimal) {
                    throw source.error(row.line(), Numeral.ambiguity(field));
                }
            }
        }
    }

    /**
     * The value of a field in a named column. In a column of ids, a field becomes a number only if that number prints
     * as the same text, so the node 007 does not become 7.
     */
    public static @Nullable Object cell(String column, String field) {
        Object cell = cell(field);
        return IDS.contains(column) && !Numbers.cell(cell).equals(field) ? field : cell;
    }

    /** A field as a number, as text, or as null where no value is given. */
    public static @Nullable Object cell(String field) {
        Numeral number = Numeral.of(field);
        return switch (field.toLowerCase(Locale.ROOT)) {
            case "", "nan", "na", "n/a", "#n/a" -> null;
            case "inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            default -> number == null ? field : (Object) number.value();
        };
    }
}
