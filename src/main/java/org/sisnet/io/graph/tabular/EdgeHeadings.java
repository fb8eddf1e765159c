package org.sisnet.io.graph.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.graph.EdgeWeight;
import org.sisnet.io.text.NameLookup;

/** The names above the columns of an edge list, and what they mean. There are none if it has no header. */
record EdgeHeadings(List<String> names) {
    static final EdgeHeadings NONE = new EdgeHeadings(List.of());

    private static final Pattern NO_LETTER_OR_DIGIT = Pattern.compile("[^a-z0-9]");
    private static final Pattern FIRST = Pattern.compile("(source|src|from|ego|sender|origin|tail|start|subject|caller)"
            + "(node)?(id|name)?|(node|vertex|id|v|person|user|actor)(id)?(1|a|i)|i|u");
    private static final Pattern SECOND =
            Pattern.compile("(target|tgt|dst|dest|destination|to|alter|receiver|recipient|head|end|object|callee)"
                    + "(node)?(id|name)?|(node|vertex|id|v|person|user|actor)(id)?(2|b|j)|j|v");
    private static final Pattern NO_NODE =
            Pattern.compile("|unnamed\\d+|index|id|t|time|timestamp|date|day|year|w|weight|type|layer");
    private static final Pattern WEIGHT = Pattern.compile("(edge)?weights?");
    private static final Pattern MEASURE = Pattern.compile(".*(weight|time|count|value).*");
    private static final Pattern GROUP = Pattern.compile(".*(house|hh|family|village|school|site).*|h\\d");

    /** Headings of a column that describes the edge. Such a word is hardly a value in that column. */
    private static final Pattern DESCRIPTION = Pattern.compile(
            "(edge|link|interaction|relation)?(type|kind|label)|relation(ship)?|interaction|predicate|effect|sign|weight"
                    + "|mode|method|regulation");

    /** Common words for a node. With a mark for each end, as in gene1 and gene2, such a word is a heading. */
    private static final Pattern NODE_NOUN = Pattern.compile("(gene|protein|interactor|author|species|animal|individual"
            + "|student|participant|patient|member|player|partner|character|agent|host|farm|city|country|airport|station"
            + "|site|item|entity|word|drug|name|symbol|node|vertex|person|user|actor|id)(id|name|symbol)?");

    /** The marks by which two headings may tell an edge's ends apart, such as 1 and 2 in gene1 and gene2. */
    private static final List<List<String>> SIDES = List.of(
            List.of("1", "2"),
            List.of("a", "b"),
            List.of("i", "j"),
            List.of("from", "to"),
            List.of("source", "target"),
            List.of("src", "dst"),
            List.of("ego", "alter"));

    /** Twin columns are sought only among this many, because the search is quadratic and a matrix has thousands. */
    private static final int MAX_TWIN_COLUMNS = 40;

    /** Twin columns hold the same thing for each end of an edge, as the households h1 and h2 do. */
    record Twins(int first, int second) {}

    boolean isEmpty() {
        return names.isEmpty();
    }

    int size() {
        return names.size();
    }

    private String key(int column) {
        return column < size() ? key(names.get(column)) : "";
    }

    /** A name in lower case, with only its letters and digits. */
    static String key(String name) {
        return NO_LETTER_OR_DIGIT.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private int find(Pattern kind) {
        for (int i = 0; i < size(); i++) {
            if (kind.matcher(key(i)).matches()) {
                return i;
            }
        }
        return -1;
    }

    /** The column of a name, or −1. Another letter case serves only if no column has the exact name. */
    int find(String name) {
        List<Integer> places = NameLookup.places(names, name);
        return places.isEmpty() ? -1 : places.get(0);
    }

    /** Whether several columns fit a name equally well. */
    boolean isAmbiguous(String name) {
        return NameLookup.places(names, name).size() > 1;
    }

    int first() {
        return find(FIRST);
    }

    int second() {
        return find(SECOND);
    }

    int weight() {
        int exact = names.indexOf(EdgeWeight.WEIGHT);
        return exact >= 0 ? exact : find(WEIGHT);
    }

    boolean namesBothEnds() {
        return first() >= 0 && second() >= 0;
    }

    /** Whether a column is named as an index, a time or the like. */
    boolean holdsNoNode(int column) {
        return NO_NODE.matcher(key(column)).matches();
    }

    boolean isMeasure(int column) {
        return MEASURE.matcher(key(column)).matches();
    }

    /** Whether a column's heading names a group, such as a household, in which people may be numbered from 1. */
    boolean isGroup(int column) {
        return GROUP.matcher(key(column)).matches();
    }

    List<Twins> twins() {
        List<Twins> twins = new ArrayList<>();
        int width = Math.min(size(), MAX_TWIN_COLUMNS);
        for (int i = 0; i < width; i++) {
            for (int j = i + 1; j < width; j++) {
                if (stem(key(i), key(j)) != null) {
                    twins.add(new Twins(i, j));
                }
            }
        }
        return twins;
    }

    /** What two twin names have in common, such as "gene" for gene1 and gene2, or null if they are no twins. */
    private static @Nullable String stem(String one, String two) {
        for (List<String> side : SIDES) {
            String mark = side.get(0);
            if (one.endsWith(mark) && two.equals(one.substring(0, one.length() - mark.length()) + side.get(1))) {
                return one.substring(0, one.length() - mark.length());
            }
            if (one.startsWith(mark) && two.equals(side.get(1) + one.substring(mark.length()))) {
                return one.substring(mark.length());
            }
        }
        return null;
    }

    /** What the names of twin columns have in common, in lower case. */
    String stem(Twins twins) {
        return Objects.requireNonNull(stem(key(twins.first()), key(twins.second())));
    }

    /** Whether twin columns are named for a common kind of node, as gene1 and gene2 are, but BRCA1 and BRCA2 are not. */
    boolean namesNodes(Twins twins) {
        return NODE_NOUN.matcher(stem(twins)).matches();
    }

    /** The first column that is named as a description of the edge, such as its type, or −1. */
    int description() {
        return find(DESCRIPTION);
    }

    /**
     * How {@code --columns} can refer to a column: by its heading if that is a simple word, and otherwise by its
     * number.
     */
    String label(int column) {
        boolean plain = column < size() && names.get(column).matches("\\p{L}[\\p{L}\\d_.]{0,39}");
        return plain && find(names.get(column)) == column ? names.get(column) : Integer.toString(column + 1);
    }
}
