package org.sisnet.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.text.ContentLines.Line;

/**
 * Finds the header and the body of a table in a file that may also have titles, a row of units and empty columns. It
 * then reads the body row by row.
 */
public final class TableScanner {
    private static final int SAMPLED_CHARACTERS = 50_000;
    private static final Pattern NUMERIC = Pattern.compile("(?is)[-+\u2212.]*+\\d.*|[-+]?(nan?|inf|null|#.*)");
    private static final Pattern UNIT =
            Pattern.compile("(?i)|[(\\[].*[)\\]]|[-\u2013%#]|1/\\p{L}+|per .*|units?|percent"
                    + "|fraction|count|number|nodes|people|persons|links|edges|contacts|s|h|d|days?|a\\.u\\.");
    private static final Pattern NAMED_UNIT = Pattern.compile("( \\([^()]*+\\)| ?\\[[^\\[]*+| ?\\(%\\)| %)$");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|all):?");

    /** A row of the body, with one field for each column. */
    public record Row(long line, List<String> fields) {
        public boolean isTotal() {
            for (String field : fields) {
                if (!field.isEmpty()) {
                    return field.charAt(0) > '9' && TOTAL.matcher(field).matches();
                }
            }
            return false;
        }
    }

    private final TextInput source;
    private final ContentLines lines;
    private final Predicate<String> known;
    private final Separator separator;
    private final List<List<String>> sample;
    private final List<Integer> kept;
    private List<String> header = List.of();
    private List<String> units = List.of();
    private String title = "";

    /**
     * Examines the first lines. If several lines of text stand above the data, the header is the one with the most
     * known names.
     */
    public TableScanner(TextInput source, ContentLines lines, Predicate<String> known) {
        this(source, lines, known, null);
    }

    /** Examines the first lines of a file whose separator the user may have given. */
    public TableScanner(TextInput source, ContentLines lines, Predicate<String> known, @Nullable Separator given) {
        this.source = source;
        this.lines = lines;
        this.known = known;
        List<Line> ahead = lines.ahead();
        List<String> texts = ahead.stream().map(line -> shortened(line.text())).toList();
        separator = given == null ? separator(texts) : given;
        List<List<String>> rows = texts.stream().map(separator::split).toList();
        int body = findHeader(ahead, rows);
        lines.skipTo(body < ahead.size() ? ahead.get(body).number() : Long.MAX_VALUE);
        sample = rows.subList(body, rows.size());
        int width = header.isEmpty() && !sample.isEmpty() ? sample.get(0).size() : header.size();
        kept = IntStream.range(0, width)
                .filter(i -> !at(header, i).isEmpty()
                        || sample.stream().anyMatch(row -> !at(row, i).isEmpty()))
                .boxed()
                .toList();
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), SAMPLED_CHARACTERS));
    }

    /**
     * Guesses the separator from the lines that start with a number, so that titles cannot mislead it. In {@code 1 0,5}
     * the blank separates, and the comma is a decimal mark.
     */
    private static Separator separator(List<String> texts) {
        List<String> numeric = texts.stream()
                .filter(text -> NUMERIC.matcher(text.strip()).matches())
                .toList();
        Separator guess = Separator.guess(2 * numeric.size() >= texts.size() ? numeric : texts);
        long spaced = numeric.stream()
                .map(Separator.SPACE::split)
                .filter(row -> row.size() > 1 && row.stream().allMatch(field -> Numeral.of(field) != null))
                .count();
        return guess == Separator.COMMA && 2 * spaced > numeric.size() ? Separator.SPACE : guess;
    }

    /** Sets the header, the units and the title, and returns the index of the body's first row. */
    private int findHeader(List<Line> ahead, List<List<String>> rows) {
        int first = 0;
        while (first < rows.size() && !isData(rows, first)) {
            first++;
        }
        if (rows.isEmpty()) {
            return 0;
        }
        int data = Math.min(first, rows.size() - 1);
        int best = -1;
        for (int i = 0; i < first; i++) {
            List<String> names = asHeader(ahead.get(i).text(), ahead.get(data).text());
            boolean unitRow = best >= 0 && isUnits(rows.get(i)) && (i == best + 1 || score(names) == 0);
            if (!names.isEmpty() && !unitRow && score(names) >= score(header)) {
                header = names;
                best = i;
            }
        }
        if (best >= 0 && (score(header) > 0 || best == first - 1 || isUnits(rows.get(best + 1)))) {
            boolean hasUnits = best + 1 < first && isUnits(rows.get(best + 1));
            units = hasUnits ? rows.get(best + 1) : units;
            return best + (hasUnits ? 2 : 1);
        }
        // NumPy and gnuplot keep the header in a comment.
        String comment = shortened(ahead.get(data).comment()).replaceFirst("^[#%]+", "");
        List<String> names = separator.split(comment);
        names = names.size() == rows.get(data).size() ? names : Separator.SPACE.split(comment.replace(',', ' '));
        boolean fits = names.size() == rows.get(data).size() && names.size() > 1 && score(names) == names.size();
        header = fits ? names : List.of();
        title = name(first > 0 ? shortened(ahead.get(first - 1).text()) : comment);
        return first;
    }

    /**
     * Whether a row is data. One that starts with a number always is, so that a damaged first row is refused and not
     * skipped as a title.
     */
    private static boolean isData(List<List<String>> rows, int i) {
        List<String> row = rows.get(i);
        if (!hasNumber(row) || (i == 0 && isPandasHeader(rows))) {
            return false;
        }
        if (i + 1 == rows.size()
                || hasNumber(row.stream().filter(f -> !f.isEmpty()).limit(1).toList())) {
            return true;
        }
        List<String> next = rows.get(i + 1);
        return next.size() == row.size()
                && hasNumber(next)
                && row.stream().anyMatch(field -> Numeral.of(field) != null);
    }

    private static boolean hasNumber(List<String> row) {
        return row.stream().anyMatch(field -> NUMERIC.matcher(field).matches());
    }

    /**
     * Whether the first row is the header that pandas writes for columns without names: an empty cell, then 0, 1 and so
     * on.
     */
    private static boolean isPandasHeader(List<List<String>> rows) {
        List<String> row = rows.get(0);
        return rows.size() > 1
                && !at(rows.get(1), 0).isEmpty()
                && IntStream.range(0, row.size()).allMatch(i -> row.get(i).equals(i == 0 ? "" : "" + (i - 1)));
    }

    /** A line's fields, if they could be the headings of the given line of data. Otherwise the list is empty. */
    private List<String> asHeader(String text, String data) {
        List<String> names = new ArrayList<>(separator.split(shortened(text)));
        List<String> fields = separator.split(shortened(data));
        boolean allKnown = score(names) == names.size();
        // The first column may have no heading. R writes none above its quoted row names, and pandas prints blanks
        // above its index.
        boolean quotedIndex = text.startsWith("\"") && data.startsWith("\"");
        boolean printedIndex = text.startsWith(" ") && allKnown && at(fields, 0).matches("[01]");
        if (names.size() + 1 == fields.size() && (quotedIndex || printedIndex)) {
            names.add(0, "");
        }
        boolean fits = filled(names) >= filled(fields) && filled(names) <= fields.size();
        boolean plainlyHeader = separator == Separator.SPACE ? allKnown && fields.size() > 1 : score(names) > 1;
        return fits || (plainlyHeader && names.size() > 1) ? names : List.of();
    }

    private long score(List<String> names) {
        return names.stream().map(TableScanner::name).filter(known).count();
    }

    private static boolean isUnits(List<String> row) {
        return row.stream().allMatch(field -> UNIT.matcher(field).matches());
    }

    private static int filled(List<String> row) {
        int size = row.size();
        while (size > 0 && row.get(size - 1).isEmpty()) {
            size--;
        }
        return size;
    }

    private static String at(List<String> row, int i) {
        return i < row.size() ? row.get(i) : "";
    }

    /** A heading in lower case, without its unit. */
    public static String name(String heading) {
        return withoutUnit(heading).toLowerCase(Locale.ROOT);
    }

    /** A heading without a unit such as "(%)" or "[1/day]" at its end. */
    public static String withoutUnit(String heading) {
        String text = heading.replace('\u00a0', ' ').strip();
        return NAMED_UNIT.matcher(text).replaceFirst("").strip();
    }

    public Separator separator() {
        return separator;
    }

    public int width() {
        return kept.size();
    }

    /** The columns' names, or none if there is no header. */
    public List<String> names() {
        return headings().stream().map(text -> text.toLowerCase(Locale.ROOT)).toList();
    }

    /** The columns' names in the letter case that the file has, or none if there is no header. */
    public List<String> headings() {
        return header.isEmpty()
                ? List.of()
                : kept.stream().map(i -> withoutUnit(at(header, i))).toList();
    }

    /** The line of text above a body that has no header. */
    public String title() {
        return title;
    }

    /** Whether the header or the units say that a column is in percent. */
    public boolean isPercent(int column) {
        String said = at(header, kept.get(column)) + at(units, kept.get(column));
        return said.contains("%") || said.toLowerCase(Locale.ROOT).contains("percent");
    }

    /** A column's fields in the first rows of the body. */
    public List<String> sample(int column) {
        return sample.stream().map(row -> at(row, kept.get(column))).toList();
    }

    /** The next row of the body, or null after the last. */
    public @Nullable Row next() {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            List<String> fields = separator.split(line.text());
            if (filled(fields) > 0) {
                return row(line.number(), fields);
            }
        }
        return null;
    }

    private Row row(long line, List<String> fields) {
        if (fields.size() == kept.size() && kept.get(kept.size() - 1) == kept.size() - 1) {
            return new Row(line, fields);
        }
        Row row = new Row(line, kept.stream().map(i -> at(fields, i)).toList());
        boolean lost = fields.stream().filter(field -> !field.isEmpty()).count()
                > row.fields().stream().filter(field -> !field.isEmpty()).count();
        if (lost || (fields.size() <= kept.get(kept.size() - 1) && !row.isTotal())) {
            throw source.error(
                    line,
                    "found " + fields.size() + " fields, but the table has " + kept.size() + " columns"
                            + (lost && separator == Separator.COMMA
                                    ? "; a number with a comma needs quotes, or semicolons between the columns"
                                    : "; start a line that is not data with #"));
        }
        return row;
    }
}
