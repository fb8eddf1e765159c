package org.sisnet.io.graph.tabular;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.text.TextInput;

/**
 * The rules that find the nodes' columns in an edge list, in the order in which they are tried. Each rule either gives
 * the columns, refuses the file, or returns null to leave the decision to the next rule. The manual prints this list.
 *
 * <p>In the rules, "the first column" is the first that may hold nodes, {@link EdgeSample#start}.
 */
enum EdgeRule {
    GIVEN("`--columns` is given", "those columns"),
    KONECT("the first line is `% sym`, `% asym` or `% bip`", "the first two columns"),
    TWIN_HEADINGS(
            "the header gives each end two columns, as in `h1,m1,h2,m2`, and it takes both to tell the nodes apart",
            "refused: add `--columns h1+m1,h2+m2`"),
    HEADER("the header names both ends, as in `source,target`, `t,i,j` or `gene1,type,gene2`", "those columns"),
    RELATION(
            "the second column is an arrow, or a word that is no node between columns that share their values",
            "the first and third columns"),
    DECLARED("`--input-format edgelist` is given", "the first two columns"),
    TWO_COLUMNS("no line has a third field, other than the one that `--weights` names", "the first two columns"),
    RECORD_TYPES("each line starts with a letter that says what it is, as in `e 1 2`", "refused: add `--columns 2,3`"),
    TWO_ROWS("there are only two long lines of node numbers", "refused: transpose it"),
    MATRIX("a square with an empty diagonal, or zeros and ones", "refused: add `--input-format matrix`"),
    NEIGHBOURS("lines of nodes differ in length, or name each other back", "refused: add `--input-format adjlist`"),
    SPLIT_IDS(
            "the first column shares its values with the third, and the second with the fourth",
            "refused: add `--columns 1+2,3+4`"),
    OTHER_PAIR(
            "other columns share their values as nodes do, as in `time i j`",
            "refused: add `--columns 2,3` or the like"),
    ATTRIBUTES(
            "the first two columns share their values, or the third is of another kind or holds a few labels",
            "the first two columns"),
    UNEXPLAINED("anything else", "refused: add `--columns`");

    static final Pattern KONECT_LINE = Pattern.compile("% *(sym|asym|bip)(\\s.*)?");

    private final String sign;
    private final String outcome;

    EdgeRule(String sign, String outcome) {
        this.sign = sign;
        this.outcome = outcome;
    }

    /** The rule that explained a file, and the columns that it found. */
    record Finding(EdgeRule rule, EdgeColumns columns) {}

    static Finding explain(EdgeSample sample) {
        for (EdgeRule rule : values()) {
            EdgeColumns columns = rule.apply(sample);
            if (columns != null) {
                return new Finding(rule, columns);
            }
        }
        throw new IllegalStateException("the last rule refuses every file");
    }

    String title() {
        return this == KONECT ? name() : name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The rule as a row of the manual's table. */
    String manualRow() {
        return "| " + title() + " | " + sign + " | " + outcome + " |";
    }

    private @Nullable EdgeColumns apply(EdgeSample s) {
        EdgeColumns firstTwo = EdgeColumns.of(s.start, s.start + 1);
        List<String> given = s.options.columns();
        return switch (this) {
            case GIVEN -> given.isEmpty() ? null : EdgeColumns.given(s.source, s.headings, given);
            case KONECT -> konectKind(s.source).isEmpty() ? null : firstTwo;
            case TWIN_HEADINGS -> HeadingRules.twinHeadings(s);
            case HEADER -> HeadingRules.header(s);
            case RELATION -> ValueRules.relation(s);
            case DECLARED -> s.options.format() == null ? null : firstTwo;
            case TWO_COLUMNS -> twoColumns(s) ? firstTwo : null;
            case RECORD_TYPES -> LayoutRules.recordTypes(s);
            case TWO_ROWS -> LayoutRules.twoRows(s);
            case MATRIX -> LayoutRules.matrix(s);
            case NEIGHBOURS -> LayoutRules.neighbours(s);
            case SPLIT_IDS -> ValueRules.splitIds(s);
            case OTHER_PAIR -> ValueRules.otherPair(s);
            case ATTRIBUTES -> ValueRules.hasAttributes(s) ? firstTwo : null;
            case UNEXPLAINED ->
                throw s.refuse("no rule explains the columns; if ids hold the separator, put them in double quotes,"
                        + " or join their parts as in --columns 1+2,3+4; or add " + s.firstTwoAdvice());
        };
    }

    /**
     * The kind that the first line of a KONECT file declares: sym (undirected), asym (directed) or bip (two-mode). It
     * is empty for other files.
     */
    static String konectKind(TextInput source) {
        var line = KONECT_LINE.matcher(
                source.preview().isEmpty() ? "" : source.preview().get(0));
        return line.matches() ? line.group(1) : "";
    }

    private static boolean twoColumns(EdgeSample s) {
        EdgeWeight weight = new EdgeWeight(s.options.weights());
        boolean weighted = weight.isRead() && EdgeColumns.column(s.headings, weight.name()) == s.start + 2;
        return s.rows.stream().allMatch(row -> row.size() <= s.start + (weighted ? 3 : 2));
    }
}
