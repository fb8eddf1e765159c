package org.sisnet.io.graph.tabular;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sisnet.io.graph.Cells;
import org.sisnet.io.text.ReadOptions;
import org.sisnet.io.text.Separator;
import org.sisnet.io.text.Text;
import org.sisnet.io.text.TextInput;

/**
 * The separator of an edge list. {@link Separator#guess} finds the first one that fits the lines. If a second one is on
 * every line too, one of the two stands inside the fields, and the nodes show which: with the true separator the first
 * two columns share their values.
 *
 * @param remark what the user should know of the choice; it is empty if there was none
 */
record EdgeSeparator(Separator separator, String remark) {
    /** With at least this share of their values in common, two columns hold nodes. A smaller share may be chance. */
    private static final double CLEARLY_SHARED = 0.25;

    /** The values in the first two columns that a separator gives, and the number of rows that they come from. */
    private record Split(Set<String> first, Set<String> second, int rows) {
        static Split of(List<String> lines, Separator separator) {
            List<List<String>> rows = lines.stream()
                    .map(separator::split)
                    .filter(row -> row.size() > 1)
                    .toList();
            return new Split(column(rows, 0), column(rows, 1), rows.size());
        }

        private static Set<String> column(List<List<String>> rows, int index) {
            return rows.stream().map(row -> row.get(index)).collect(Collectors.toSet());
        }

        int values() {
            return first.size() + second.size();
        }

        /** The number of values in both columns, divided by the number in either. */
        double shared() {
            double both = (double) first.stream().filter(second::contains).count();
            return both == 0 ? 0 : both / (values() - both);
        }

        boolean repeatsInBothColumns() {
            return first.size() < rows && second.size() < rows;
        }

        boolean isNumeric() {
            return first.stream().allMatch(Cells::isNumber) && second.stream().allMatch(Cells::isNumber);
        }
    }

    /**
     * Chooses the separator, or refuses the file if the signs are too weak to trust and too strong to ignore.
     *
     * @param lines the first lines, without comments and with a plain word in place of each quoted text
     * @param firstLine the number of the first of them, for a message
     */
    static EdgeSeparator of(TextInput source, ReadOptions options, List<String> lines, long firstLine) {
        Separator given = options.separator();
        if (given != null) {
            return new EdgeSeparator(given, "");
        }
        Separator guess = Separator.guess(lines);
        List<String> body =
                lines.stream().filter(line -> guess.split(line).size() > 1).toList();
        List<Separator> others = Arrays.stream(Separator.values())
                .filter(other -> !body.isEmpty() && body.stream().allMatch(line -> isInsideAField(other, guess, line)))
                .toList();
        if (others.isEmpty()) {
            return new EdgeSeparator(guess, "");
        }
        Split guessed = Split.of(lines, guess);
        if (guess == Separator.SPACE || guessed.shared() > 0) {
            return new EdgeSeparator(guess, taken(guess));
        }
        for (Separator other : others) {
            Split split = Split.of(lines, other);
            boolean possible = other != Separator.SPACE || split.isNumeric() || mayBeSpaced(guess, body);
            if (possible && (split.shared() >= CLEARLY_SHARED || isNeededForWeights(other, guess, body, options))) {
                return new EdgeSeparator(other, taken(other));
            }
            boolean twoMarks = guess == Separator.SEMICOLON && other == Separator.COMMA;
            // In a name a blank follows the mark, as in "Smith; John". Between fields there is usually none.
            if (twoMarks && isLoose(guess, body) && !isLoose(other, body) && split.values() <= guessed.values()) {
                return new EdgeSeparator(other, taken(other) + otherwise(guess));
            }
            // A cell that spans two true fields seldom occurs twice.
            boolean repeats = twoMarks
                    && !isLoose(other, body)
                    && split.repeatsInBothColumns()
                    && !guessed.repeatsInBothColumns();
            if (possible && (split.shared() > 0 || repeats)) {
                throw source.error(
                        firstLine,
                        "the fields may be separated by " + guess.word() + "s or by " + other.word()
                                + "s; add --separator " + guess.word() + " or --separator " + other.word());
            }
        }
        return new EdgeSeparator(guess, taken(guess) + otherwise(others.get(0)));
    }

    private static String taken(Separator separator) {
        return "the fields were taken to be separated by " + separator.word() + "s";
    }

    private static String otherwise(Separator other) {
        return " (if by " + other.word() + "s, add --separator " + other.word() + ")";
    }

    private static boolean isInsideAField(Separator inner, Separator outer, String line) {
        return outer.split(line).stream().anyMatch(field -> field.indexOf(inner.mark()) >= 0);
    }

    private static boolean isLoose(Separator mark, List<String> lines) {
        Pattern tight = Pattern.compile(mark.mark() + "\\S");
        return lines.stream().noneMatch(line -> tight.matcher(line).find());
    }

    /**
     * Whether spaces may be the separator although every line has a mark. The words of names such as "Mary Ann Lee" recur
     * as nodes do. So after the first two words the mark must stand between digits, as it does in {@code ann bob 0,5}.
     */
    private static boolean mayBeSpaced(Separator mark, List<String> lines) {
        Pattern besideText = Pattern.compile("(?<!\\d)" + mark.mark() + "|" + mark.mark() + "(?!\\d)");
        return mark != Separator.TAB
                && lines.stream()
                        .flatMap(line -> Separator.SPACE.split(line).stream().skip(2))
                        .noneMatch(field -> besideText.matcher(field).find());
    }

    /** Whether {@code --weights} gives the number of a column that only the other separator makes. */
    private static boolean isNeededForWeights(
            Separator other, Separator guess, List<String> lines, ReadOptions options) {
        String weights = options.weights();
        long column = weights == null ? -1 : Text.whole(weights);
        return lines.stream()
                .allMatch(line ->
                        guess.split(line).size() < column && other.split(line).size() >= column);
    }
}
