package org.sisnet.io.graph.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sisnet.io.text.TextInput;

/** The rules that recognise a file's format from its first lines and its name. The first that applies decides. */
enum FormatRule {
    /** The file starts in a way that only one format does. */
    OPENING,
    /** One of the first lines starts with a format's keyword. */
    KEYWORD,
    /** The file's name has an ending that only one format uses. */
    ENDING,
    /** The first line gives the numbers of nodes and edges, and the lists of neighbours below agree with it (METIS). */
    COUNTS,
    /** The second field of each line names a kind of link (SIF). */
    RELATION,
    /** The file is in a format that is known but not read, and is refused. */
    FOREIGN;

    private static final int KEYWORD_LINES = 200;

    /** Blanks and comments. */
    private static final String GAP = "(?:\\s++|//[^\\n]*+|#[^\\n]*+|/\\*.*?\\*/)*+";

    private static final List<Sign> OPENINGS = List.of(
            new Sign(GraphFormat.GEXF, "(?s)\\A(?:\\s++|<!--.*?-->|<[?!][^>]*+>)*+<(\\w++:)?gexf\\b"),
            new Sign(GraphFormat.GRAPHML, "\\A\\s*+<(\\?xml|!--|!DOCTYPE|graphml)"),
            new Sign(GraphFormat.JSON, "(?s)\\A(```\\w*+)?" + GAP + "(\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:"),
            new Sign(
                    GraphFormat.DOT,
                    "(?is)\\A" + GAP + "(strict\\b" + GAP + ")?(di)?graph\\b" + GAP
                            + "(\"(?:[^\"\\\\]++|\\\\.)*+\"|<[^{]*>|[^\\s{\\[\"/]++)?" + GAP
                            + "\\{(?!'|}\\s*+\\w)"),
            new Sign(
                    GraphFormat.DIMACS,
                    "\\A(?:\\s++|[c%#][^\\n]*+)*+p[ \\t]++(" + DimacsReader.PROBLEMS + ")[ \\t]++\\d++[ \\t]++\\d"));

    private static final List<Sign> KEYWORDS = List.of(
            new Sign(GraphFormat.MATRIX_MARKET, "(?im)^[ \\t]*%{1,2} ?MatrixMarket"),
            new Sign(GraphFormat.PAJEK, "(?im)^[ \\t]*\\*(vertices|network|edges|arcs)\\b"),
            new Sign(GraphFormat.GML, "(?im)^[ \\t]*graph\\s{0,99}\\["));

    private record Sign(GraphFormat format, String pattern) {}

    /** The format of a file. If no rule applies, it is an edge list. */
    static GraphFormat recognise(TextInput source) {
        return Arrays.stream(values())
                .flatMap(rule -> rule.apply(source).stream())
                .findFirst()
                .orElse(GraphFormat.EDGE_LIST);
    }

    private Optional<GraphFormat> apply(TextInput source) {
        List<String> lines = source.preview();
        return switch (this) {
            case OPENING -> find(OPENINGS, lines);
            case KEYWORD -> find(KEYWORDS, lines.subList(0, Math.min(lines.size(), KEYWORD_LINES)));
            case ENDING -> GraphFormat.byEnding(source.baseName());
            case COUNTS -> MetisReader.fits(source) ? Optional.of(GraphFormat.METIS) : Optional.empty();
            case RELATION -> SifReader.fits(lines) ? Optional.of(GraphFormat.SIF) : Optional.empty();
            case FOREIGN -> {
                ForeignFormats.refuse(source);
                yield Optional.empty();
            }
        };
    }

    private static Optional<GraphFormat> find(List<Sign> signs, List<String> lines) {
        String text = String.join("\n", lines);
        for (Sign sign : signs) {
            var matcher = Pattern.compile(sign.pattern()).matcher(text);
            if (matcher.find()) {
                return Optional.of(sign.format());
            }
        }
        return Optional.empty();
    }
}
