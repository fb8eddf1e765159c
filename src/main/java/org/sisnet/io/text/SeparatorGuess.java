package org.sisnet.io.text;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Guesses what separates a file's fields from its first lines. The candidates are tab, semicolon, comma and blanks, in
 * that order. A candidate is passed over if some lines lack it, because it only occurs in a name such as {@code Smith; John}.
 */
final class SeparatorGuess {
    private static final int LINES_TO_GUESS_FROM = 200;

    /**
     * Numbers with blanks between them. A field that looks so shows that the blanks are the separator, as in {@code 1 2
     * 0,5}.
     */
    private static final Pattern NUMBERS = Pattern.compile("-?\\d++(\\.\\d++)?[ \t]++-?\\d[\\d. \t]*+");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    /** The first lines that are no comments, with each quoted text replaced by a letter. */
    private final List<String> lines;

    private SeparatorGuess(List<String> lines) {
        this.lines = lines;
    }

    static Separator from(List<String> lines) {
        return new SeparatorGuess(lines.stream()
                        .filter(line -> !Separator.isComment(line))
                        .limit(LINES_TO_GUESS_FROM)
                        .map(line -> QUOTED.matcher(line).replaceAll("x"))
                        .toList())
                .best();
    }

    private Separator best() {
        List<Separator> candidates = List.of(Separator.values());
        for (Separator candidate : candidates.subList(0, candidates.indexOf(Separator.SPACE))) {
            // Titles hold no separator, so it is enough that most lines do, or the last one.
            long split = count(candidate, lines);
            if (split > 0
                    && (2 * split > lines.size() || splits(candidate, lines.get(lines.size() - 1)))
                    && candidates.subList(candidates.indexOf(candidate) + 1, candidates.size()).stream()
                            .noneMatch(rival -> isInsideFields(candidate, rival))) {
                return candidate;
            }
        }
        return Separator.SPACE;
    }

    /** Whether the rival is the true separator, and the candidate only occurs inside some of its fields. */
    private boolean isInsideFields(Separator candidate, Separator rival) {
        int lastWidth = rival.split(lines.get(lines.size() - 1)).size();
        // Titles are left out. Blanks split a title too, but seldom into as many fields as the last line has.
        List<String> body = lines.stream()
                .dropWhile(line -> !splits(candidate, line)
                        && (!splits(rival, line)
                                || (rival == Separator.SPACE
                                        && rival.split(line).size() != lastWidth)))
                .toList();
        // The rival must split every line. And if the candidate splits a line into numbers, such as 7 or 0,5, it is not
        // inside a name.
        if (count(rival, body) < body.size() || body.stream().anyMatch(line -> cutsOutNumbers(candidate, line))) {
            return false;
        }
        List<String> unsplit =
                body.stream().filter(line -> !splits(candidate, line)).toList();
        boolean evenColumns =
                body.stream().map(line -> rival.split(line).size()).distinct().count() == 1;
        boolean fewSplit = 2 * unsplit.size() > body.size();
        // Lines at the top that lack the candidate may be titles, but lines further down cannot be.
        boolean gaps = count(candidate, body.subList(0, unsplit.size())) > 0;
        if (rival == Separator.SPACE) {
            return evenColumns && (fewSplit || gaps);
        }
        // In a title or a name a blank follows the mark. Between fields there is usually none.
        boolean tightRival = unsplit.stream().anyMatch(line -> isTight(rival, line));
        return fewSplit || gaps || (evenColumns && (tightRival || unsplit.size() > 1));
    }

    private static boolean cutsOutNumbers(Separator separator, String line) {
        List<String> fields = separator.split(line);
        return fields.size() > 1
                && (fields.stream().allMatch(field -> Numeral.of(field) != null)
                        || (separator != Separator.COMMA
                                && fields.stream().anyMatch(field -> field.matches("\\d++,\\d++"))));
    }

    /** Whether the separator occurs in the line with no blank after it. A tab always counts as such. */
    private static boolean isTight(Separator separator, String line) {
        char mark = separator.mark();
        for (int at = line.indexOf(mark); at >= 0; at = line.indexOf(mark, at + 1)) {
            if (separator == Separator.TAB || !line.startsWith(" ", at + 1)) {
                return true;
            }
        }
        return false;
    }

    private static long count(Separator separator, List<String> lines) {
        return lines.stream().filter(line -> splits(separator, line)).count();
    }

    private static boolean splits(Separator separator, String line) {
        List<String> fields = separator.split(separator == Separator.TAB ? line.stripTrailing() : line);
        if (fields.size() < 2 || separator == Separator.SEMICOLON || separator == Separator.SPACE) {
            return fields.size() > 1;
        }
        return !NUMBERS.matcher(fields.get(0)).matches();
    }
}
