package org.sisnet.io.degree;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sisnet.InputException;
import org.sisnet.io.text.NameLookup;
import org.sisnet.io.text.Numeral;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.TableScanner;
import org.sisnet.io.text.TextInput;

/**
 * The columns of a degree file, counted from 0. The file is a sequence, with a row for each node, or a histogram, with
 * a row for each degree.
 *
 * @param degree the column of degrees
 * @param weight the column of a histogram's counts or probabilities, or −1 in a sequence
 */
record DegreeColumns(int degree, int weight) {
    private static final Pattern DEGREE = Pattern.compile("k|k_i|deg|(node[ _])?degrees?([ _]k)?");
    private static final Pattern COUNT =
            Pattern.compile("counts?|n|n_?k|n\\(k\\)|freq|frequency|number|nodes|(n|num|number)[ _]?(of[ _])?nodes");
    private static final Pattern SHARE = Pattern.compile(
            "p|p_?k|p\\(k\\)|prob|probability|pmf|fraction|share|proportion|percent|percentage|%|weight");
    private static final Pattern NODE = Pattern.compile(
            "(node|vertex|participant|part|respondent|person|subject|individual|patient|student|ego|user)"
                    + "([ _.]?(id|name|no|nr|number|code))?|(.*[ _.]|p|u|hh)?id|name|label|source|target|from|to");

    /** What a survey calls the degree. */
    private static final Pattern CONTACTS = Pattern.compile(
            "(.*[ _.]|n|num|total)?(contacts|partners|friends|neighbou?rs|alters|ties)([ _.].*)?|contact[ _.]?count");

    private static final Pattern INDEX = Pattern.compile("|index|unnamed: 0|\\.\\.\\.1");
    private static final Pattern TRANSFORMED = Pattern.compile("cum|cdf|surviv|rank|^(log|ln|bin)|[<>\u2264\u2265]");

    /**
     * A line that ends with a word for the degree. It was taken for a title, but may be a header whose last column is
     * the degree.
     */
    private static final Pattern DEGREE_LAST = Pattern.compile("(.*\\W)?(k|deg|degree)\\W*|degrees");

    private static final int MIN_PEOPLE = 5;

    static boolean isKnown(String name) {
        return List.of(DEGREE, COUNT, SHARE, NODE, CONTACTS).stream()
                .anyMatch(kind -> kind.matcher(name).matches());
    }

    /** The columns that the options name, or else those that the header leaves no doubt about. */
    static DegreeColumns of(TextInput source, TableScanner sheet, ReadOptions options) {
        List<String> chosen = options.columns();
        if (!chosen.isEmpty()) {
            int degree = find(source, sheet, chosen.get(0));
            int weight = chosen.size() > 1 ? find(source, sheet, chosen.get(1)) : -1;
            if (degree == weight) {
                throw source.error(0, "--columns names the same column twice");
            }
            return new DegreeColumns(degree, weight);
        }
        if ("sequence".equals(options.format())) {
            List<Integer> degrees = matching(sheet, DEGREE);
            if (degrees.size() != 1 && sheet.width() > 2) {
                throw unclearColumns(source, sheet);
            }
            return new DegreeColumns(degrees.size() == 1 ? degrees.get(0) : sheet.width() - 1, -1);
        }
        boolean histogram = options.format() != null;
        if (histogram && sheet.width() == 1) {
            throw source.error(0, "a histogram needs two columns, the degree and its count or probability");
        }
        DegreeColumns columns =
                sheet.names().isEmpty() ? withoutHeader(source, sheet, histogram) : named(source, sheet, histogram);
        if (histogram && columns.weight < 0) {
            throw unclearColumns(source, sheet);
        }
        return columns;
    }

    private static DegreeColumns withoutHeader(TextInput source, TableScanner sheet, boolean histogram) {
        if (sheet.width() == 1) {
            return new DegreeColumns(0, -1);
        }
        if (sheet.width() > 2
                || (!histogram && DEGREE_LAST.matcher(sheet.title()).matches())) {
            throw unclearColumns(source, sheet);
        }
        if (!histogram && listsPeople(sheet, 0)) {
            source.note("column 1 counts the lines (if it numbers the nodes, add --columns 2)");
        }
        return new DegreeColumns(0, 1);
    }

    /**
     * Whether two columns look like numbered people and their degrees, and not like a histogram. The first then rises
     * by one in each row. The second goes up and down and does not fall off towards the end, as the counts of a
     * histogram would.
     */
    private static boolean listsPeople(TableScanner sheet, int column) {
        List<String> ids = sheet.sample(column);
        List<String> cells = sheet.sample(column + 1);
        int size = ids.size();
        if (size < MIN_PEOPLE || !Stream.concat(ids.stream(), cells.stream()).allMatch(c -> c.matches("\\d{1,9}"))) {
            return false;
        }
        long[] id = ids.stream().mapToLong(Long::parseLong).toArray();
        long[] value = cells.stream().mapToLong(Long::parseLong).toArray();
        long turns = IntStream.range(2, size)
                .filter(i -> (value[i] - value[i - 1]) * (value[i - 1] - value[i - 2]) < 0)
                .count();
        long tail = LongStream.of(value).skip(size - size / 3).sum();
        return IntStream.range(1, size).allMatch(i -> id[i] == id[i - 1] + 1)
                && 3 * turns >= size
                && 8 * tail >= LongStream.of(value).sum();
    }

    /** What these columns are, for the line that says what was read. */
    String describe(TableScanner sheet) {
        return weight < 0
                ? "degree sequence in column " + label(sheet, degree)
                : "histogram of column " + label(sheet, degree) + " with the weights in column " + label(sheet, weight);
    }

    private static String label(TableScanner sheet, int column) {
        return sheet.names().isEmpty()
                ? Integer.toString(column + 1)
                : TextInput.quoted(sheet.headings().get(column));
    }

    private static DegreeColumns named(TextInput source, TableScanner sheet, boolean histogram) {
        List<String> names = sheet.names();
        List<Integer> degrees = matching(sheet, DEGREE);
        List<Integer> counts = matching(sheet, COUNT);
        List<Integer> shares = matching(sheet, SHARE);
        List<Integer> weights = counts.isEmpty() ? shares : counts;
        boolean nodes = !matching(sheet, NODE).isEmpty();
        int first = names.size() > 1 && INDEX.matcher(names.get(0)).matches() ? 1 : 0;
        int width = names.size() - first;
        List<Integer> contacts = matching(sheet, CONTACTS);
        if (degrees.isEmpty() && contacts.size() == 1 && !histogram) {
            // A survey has a row for each person, with an id before the number of contacts. If that number comes first,
            // the file is a histogram.
            int degree = contacts.get(0);
            if (weights.isEmpty() && (nodes || (degree == 1 && first == 1 && width == 1))) {
                return new DegreeColumns(degree, -1);
            }
            if (degree > first) {
                throw unclearColumns(source, sheet);
            }
        }
        if (degrees.size() == 1) {
            int degree = degrees.get(0);
            boolean labelled = degree > 0 && sheet.sample(0).stream().allMatch(field -> Numeral.of(field) == null);
            // A column "nodes" before the degree may hold the nodes' ids or their count. And "Node degrees" may be a
            // title and not two headings.
            boolean unclear = degree > 0
                    && !labelled
                    && (names.get(0).equals("nodes")
                            || (sheet.separator() == Separator.SPACE
                                    && names.get(degree).equals("degrees")));
            if (!unclear && weights.size() == 1 && !nodes) {
                return new DegreeColumns(degree, weights.get(0));
            }
            if (!unclear && weights.isEmpty() && (nodes || width == 1 || (labelled && width == 2))) {
                return new DegreeColumns(degree, -1);
            }
        }
        boolean derived =
                names.stream().anyMatch(name -> TRANSFORMED.matcher(name).find());
        if (width == 1 && weights.isEmpty() && !nodes && !derived && !histogram && (first == 0 || counts(sheet))) {
            return new DegreeColumns(first, -1);
        }
        if (histogram && names.size() == 2 && degrees.isEmpty() && !weights.contains(0) && !derived) {
            return new DegreeColumns(0, 1);
        }
        if (width == 2 && !nodes && !derived && !degrees.contains(first + 1) && !weights.contains(first)) {
            if (degrees.isEmpty() && weights.isEmpty() && contacts.isEmpty() && listsPeople(sheet, first)) {
                throw unclearColumns(source, sheet);
            }
            return new DegreeColumns(first, first + 1);
        }
        throw unclearColumns(source, sheet);
    }

    /** Whether the first column counts the rows from 0 or 1. */
    private static boolean counts(TableScanner sheet) {
        List<String> index = sheet.sample(0);
        int from = index.indexOf("0") == 0 ? 0 : 1;
        return IntStream.range(0, index.size()).allMatch(i -> index.get(i).equals(Integer.toString(from + i)));
    }

    private static List<Integer> matching(TableScanner sheet, Pattern kind) {
        List<String> names = sheet.names();
        return IntStream.range(0, names.size())
                .filter(i -> kind.matcher(names.get(i)).matches())
                .boxed()
                .toList();
    }

    private static int find(TextInput source, TableScanner sheet, String column) {
        String name = TableScanner.withoutUnit(column);
        List<Integer> places = NameLookup.places(sheet.headings(), name);
        boolean number = name.matches("\\d{1,9}");
        int found = number ? Integer.parseInt(name) - 1 : places.isEmpty() ? -1 : places.get(0);
        if (found < 0 || found >= sheet.width()) {
            throw source.error(0, "--columns names " + TextInput.quoted(column) + ", but the file has " + shape(sheet));
        }
        if (!number && places.size() > 1) {
            throw source.error(0, "two columns are named " + TextInput.quoted(name) + "; give --columns a number");
        }
        return found;
    }

    private static InputException unclearColumns(TextInput source, TableScanner sheet) {
        return source.error(
                0,
                "cannot tell the meaning of " + shape(sheet) + "; add --columns DEGREE for one degree per node, or"
                        + " --columns DEGREE,WEIGHT for a histogram (numbers or names; weights are not cumulative)");
    }

    private static String shape(TableScanner sheet) {
        List<String> names =
                sheet.names().stream().limit(8).map(TextInput::quoted).toList();
        return sheet.width()
                + (sheet.width() == 1 ? " column" : " columns")
                + (names.isEmpty() ? "" : " (" + String.join(", ", names) + ")");
    }
}
