package org.sisnet.io.graph.tabular;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.text.Separator;

/** The tests behind those {@link EdgeRule}s that go by the values which the columns share. */
final class ValueRules {
    private static final Pattern ARROW = Pattern.compile("<?[-=]{1,3}>?|[\u2013\u2014\u2192\u2194]");

    private static final Pattern TIME = Pattern.compile("[\\d.:/TZ+ -]+");

    /** A column holds labels, such as kinds of contact, if it has at most one distinct value for this many ids. */
    private static final int IDS_PER_LABEL = 4;

    /** With at least this many rows, two columns are unlikely to share most of their values by chance. */
    private static final int MANY_ROWS = 20;

    private ValueRules() {}

    static @Nullable EdgeColumns relation(EdgeSample s) {
        int a = s.start;
        for (int at = a + 1; at < Math.min(s.width - 1, EdgeSample.MAX_COLUMNS); at++) {
            int parts = at - a;
            boolean arrows = !s.column(at).isEmpty()
                    && s.column(at).stream()
                            .allMatch(cell -> ARROW.matcher(cell).matches());
            if (arrows && (parts == 1 || (s.separator == Separator.SPACE && s.width == at + parts + 1))) {
                return new EdgeColumns(
                        IntStream.range(a, at).boxed().toList(),
                        IntStream.rangeClosed(at + 1, at + parts).boxed().toList());
            }
        }
        if (s.width < a + 3) {
            return null;
        }
        Set<String> middle = s.column(a + 1);
        // The nodes must be names, because in "7 bread 3" the word may be an item to which user 7 gave the rating 3.
        boolean between = s.options.format() == null
                && !s.isNumeric(a)
                && !s.isNumeric(a + 1)
                && s.isLike(a + 2, a)
                && s.shared(a, a + 2) > 0
                && s.shared(a, a + 1) + s.shared(a + 1, a + 2) + s.shared(a + 1, a + 3) == 0
                && !s.isLike(a + 3, a)
                && middle.size() < Math.max(s.column(a).size(), s.column(a + 2).size())
                && middle.stream().noneMatch(cell -> s.separator == Separator.COMMA && cell.contains(" "));
        return between ? EdgeColumns.of(a, a + 2) : null;
    }

    static @Nullable EdgeColumns splitIds(EdgeSample s) {
        int a = s.start;
        if (!s.isLike(a + 2, a) || !s.isLike(a + 3, a + 1)) {
            return null;
        }
        // Columns of small numbers share values by chance, so they must share more than half.
        double chance = Math.max(s.shared(a, a + 1), s.isNumeric(a) && s.isNumeric(a + 1) ? 0.5 : 0);
        boolean crosswise = s.shared(a, a + 2) > chance && s.shared(a + 1, a + 3) > chance;
        boolean withinGroups =
                s.rows.size() > 2 && s.equal(a, a + 2) > 0.5 && (s.column(a).size() > 1 || s.shared(a + 1, a + 3) > 0);
        boolean wordAndNumber = !s.isNumeric(a) && s.isNumeric(a + 1) && s.shared(a, a + 2) > 0;
        if (crosswise || withinGroups || wordAndNumber) {
            throw s.refuse("each id may be in two parts; add "
                    + s.option(new EdgeColumns(List.of(a, a + 1), List.of(a + 2, a + 3))) + " if so, or "
                    + s.firstTwoAdvice());
        }
        return null;
    }

    /**
     * Refuses a file in which other columns look more like the nodes than the first two do. Two columns of nodes share
     * many values, whereas a time, an index or a relation shares few with them.
     */
    static @Nullable EdgeColumns otherPair(EdgeSample s) {
        int a = s.start;
        double firstShare = s.shared(a, a + 1);
        boolean laterPair = s.isLike(a + 2, a + 1) && (firstShare == 0 ? startsWithTime(s) : laterPairFitsBetter(s));
        EdgeColumns best = laterPair ? EdgeColumns.of(a + 1, a + 2) : null;
        double most = laterPair ? s.shared(a + 1, a + 2) : 0;
        for (int i = a; firstShare == 0 && i < Math.min(s.width, EdgeSample.MAX_COLUMNS); i++) {
            for (int j = Math.max(i + 1, a + 2); j < Math.min(s.width, EdgeSample.MAX_COLUMNS); j++) {
                boolean aroundOneValue = i == a && j == a + 2 && s.column(a + 1).size() == 1 && !s.isNumeric(a + 1);
                boolean many =
                        IDS_PER_LABEL * s.column(j).size() >= s.column(a + 1).size();
                if (s.isLike(j, i)
                        && s.column(j).size() > 1
                        && ((aroundOneValue && best == null)
                                || (many
                                        && s.shared(i, j) > most
                                        && (best == null || most == 0)
                                        && (laterPair || s.shared(i, j) > 1.0 / IDS_PER_LABEL)))) {
                    best = EdgeColumns.of(i, j);
                    most = s.shared(i, j);
                }
            }
        }
        boolean aroundCodes = s.isLike(a + 2, a)
                && IDS_PER_LABEL * s.column(a + 1).size() <= s.column(a + 2).size()
                && s.shared(a, a + 2) > Math.max(firstShare, 1.0 / IDS_PER_LABEL);
        best = aroundCodes ? EdgeColumns.of(a, a + 2) : best;
        if (best != null) {
            throw s.refuse("it is unclear which columns are the nodes; add " + s.option(best)
                    + " if the others are times or labels, or " + s.firstTwoAdvice());
        }
        return null;
    }

    static boolean hasAttributes(EdgeSample s) {
        int a = s.start;
        int labels = s.column(a + 2).size();
        if (!s.isLike(a + 2, a + 1)) {
            return true;
        }
        if (s.separator != Separator.SPACE) {
            // In "Ruiz, Ana Cole, Ben" the second cell is the end of one id and the start of the next.
            return s.separator != Separator.COMMA
                    || s.column(a).stream().anyMatch(cell -> cell.contains(" "))
                    || !s.column(a + 1).stream().allMatch(cell -> cell.contains(" "));
        }
        boolean few = labels == 1 || IDS_PER_LABEL * labels <= s.column(a + 1).size();
        return s.shared(a, a + 1) > 0 || (few && !s.isLike(a + 3, a + 1));
    }

    /**
     * Whether the first column looks like a time, given that the first two columns share no value. They share none in a
     * star either, so a third column that is just a constant weight does not count as nodes.
     */
    private static boolean startsWithTime(EdgeSample s) {
        int a = s.start;
        Set<String> third = s.column(a + 2);
        if (third.size() == 1 && (s.column(a).size() == 1 || third.contains("1"))) {
            return false;
        }
        return s.shared(a + 1, a + 2) > 0
                || s.column(a).stream().allMatch(cell -> TIME.matcher(cell).matches());
    }

    /**
     * Whether the second and third columns look more like nodes than the first two, given that the first two share
     * values, as small times and small ids do. Nobody meets themselves, so rows in which the first two are equal speak
     * against them.
     */
    private static boolean laterPairFitsBetter(EdgeSample s) {
        int a = s.start;
        int thirds = s.column(a + 2).size();
        double laterShare = s.shared(a + 1, a + 2);
        boolean onlyFirstPairLoops = s.equal(a, a + 1) > 0 && s.equal(a + 1, a + 2) == 0;
        return thirds > 1
                && IDS_PER_LABEL * thirds >= s.column(a + 1).size()
                && (laterShare > s.shared(a, a + 1)
                        || (laterShare >= 0.5 && s.rows.size() >= MANY_ROWS)
                        || (laterShare > 0.25 && onlyFirstPairLoops));
    }
}
