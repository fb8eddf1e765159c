package org.sisnet.io.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.text.NameLookup;
import org.sisnet.io.text.TextInput;
import org.sisnet.network.Graph;

/**
 * The weights of a file's edges, which are numbered in the order in which the file lists them. Once the whole file is
 * read, this class picks the attribute that {@code --weights} means, and merges the edges of each pair of nodes.
 */
final class ListedWeights {
    /** Each spelling of the weight's name takes memory for every edge, so their number is limited. */
    private static final int MAX_SPELLINGS = 8;

    /** The simple, weighted graph, the numbers of edges left out of it, and the words that say how it was made. */
    record Merged(Graph graph, long loops, long zeros, boolean hadRepeats, String summary) {}

    private final TextInput source;
    private final EdgeWeight wanted;
    private final Map<String, WeightColumn> spellings = new LinkedHashMap<>();

    /** The edges that {@code --weights count} does not count, because their own weight is 0. */
    private final BitSet uncounted = new BitSet();

    private int[] lines = new int[1 << 9];
    private boolean weightDefaultsToOne;
    private boolean mayLackWeights;
    private boolean semicolons;
    private @Nullable String countColumn;

    ListedWeights(TextInput source, EdgeWeight wanted) {
        this.source = source;
        this.wanted = wanted;
    }

    /** Records the line that a message about this edge names. */
    void setLine(int edge, long line) {
        if (edge == lines.length) {
            lines = Arrays.copyOf(lines, edge + edge / 2);
        }
        lines[edge] = (int) Math.min(line, Integer.MAX_VALUE);
    }

    void set(int edge, String attribute, String text) {
        WeightColumn column = spellings.get(attribute);
        if (column == null && text.isBlank()) {
            return;
        }
        if (column == null) {
            if (spellings.size() == MAX_SPELLINGS) {
                throw source.error(
                        lines[edge],
                        "the spellings of " + TextInput.quoted(attribute) + " pass the limit of " + MAX_SPELLINGS
                                + "; use one throughout");
            }
            column = new WeightColumn(attribute);
            spellings.put(attribute, column);
        }
        column.set(edge, text);
    }

    void doNotCount(int edge) {
        uncounted.set(edge);
    }

    void weightDefaultsToOne(boolean evenIfNoEdgeHasOne) {
        mayLackWeights = evenIfNoEdgeHasOne;
        weightDefaultsToOne = true;
    }

    void separatedBySemicolons() {
        semicolons = true;
    }

    /** Records the number, from 1, of an edge list's column called count, so that a note can offer it. */
    void countIsInColumn(int number) {
        countColumn = Integer.toString(number);
    }

    /**
     * Makes the graph.
     *
     * @param ends the two nodes of each edge in turn; both are −1 for an edge of an ignored id
     * @param format the name of the file's format, for a message
     */
    Merged merge(int nodes, int[] ends, String format) {
        WeightColumn column = column();
        if (wanted.isCounted()) {
            return counted(nodes, ends, column);
        }
        if (column == null && mayLackWeights && wanted.isCalled(EdgeWeight.WEIGHT)) {
            column = new WeightColumn(EdgeWeight.WEIGHT);
        }
        if (column == null && Arrays.stream(ends).anyMatch(node -> node >= 0)) {
            throw source.error(
                    0,
                    "--weights finds no " + TextInput.quoted(wanted.name()) + " on any edge of this " + format
                            + " file; give a column's number or heading, an attribute's name, or count");
        }
        column = column == null ? new WeightColumn(wanted.name()) : column;
        WeightColumn.Result weights = resolve(column, ends);
        refuseFault(weights);
        return merge(nodes, ends, weights.values(), origin(column, weights), "");
    }

    /** The attribute that the user named, or null if no edge has it. */
    private @Nullable WeightColumn column() {
        List<String> names = List.copyOf(spellings.keySet());
        List<Integer> places = NameLookup.places(names, wanted.isCounted() ? EdgeWeight.COUNT : wanted.name());
        if (places.size() > 1) {
            throw source.error(
                    0,
                    "the edges have both " + TextInput.quoted(names.get(places.get(0))) + " and "
                            + TextInput.quoted(names.get(places.get(1))) + "; give --weights one of them, in its exact"
                            + " letter case");
        }
        return places.isEmpty() ? null : spellings.get(names.get(places.get(0)));
    }

    /** Uses the file's own counts if it lists each pair once, since counting its lines would then give 1 everywhere. */
    private Merged counted(int nodes, int[] ends, @Nullable WeightColumn counts) {
        String origin = "weights count the lines";
        if (counts != null) {
            WeightColumn.Result weights = resolve(counts, ends);
            Merged merged =
                    merge(nodes, ends, weights.values(), origin(counts, weights), " since no pair is listed twice");
            if (!merged.hadRepeats()) {
                refuseFault(weights);
                return merged;
            }
            // Only the exact word count asks for the number of lines. In another letter case it names the attribute.
            String option = counts.name().equals(EdgeWeight.COUNT) ? "COUNT" : counts.name();
            origin += " since some pairs are listed twice (the file's own " + TextInput.quoted(counts.name())
                    + " was not used; to add that up, give --weights " + (countColumn == null ? option : countColumn)
                    + ")";
        }
        double[] ones = new double[ends.length / 2];
        Arrays.setAll(ones, edge -> uncounted.get(edge) ? 0 : 1);
        return merge(nodes, ends, ones, origin, "");
    }

    private WeightColumn.Result resolve(WeightColumn column, int[] ends) {
        boolean missingIsOne = weightDefaultsToOne && column.name().equals(EdgeWeight.WEIGHT);
        return column.resolve(ends.length / 2, edge -> ends[2 * edge] >= 0, missingIsOne, semicolons);
    }

    private void refuseFault(WeightColumn.Result weights) {
        WeightColumn.Fault fault = weights.fault();
        if (fault != null) {
            throw source.error(lines[fault.edge()], fault.message());
        }
    }

    private static String origin(WeightColumn column, WeightColumn.Result weights) {
        return "weights from " + TextInput.quoted(column.name()) + weights.remark();
    }

    /** Adds up the weights of each pair, unless every edge is listed in both directions. It overwrites the weights. The reason for their origin is left out of the summary of such a file, where it would not be true. */
    private Merged merge(int nodes, int[] ends, double[] weights, String origin, String reason) {
        Symmetry pairs = new Symmetry();
        Symmetry weightedPairs = new Symmetry();
        int listed = 0;
        long loops = 0;
        long zeros = 0;
        double total = 0;
        for (int edge = 0; edge < weights.length; edge++) {
            int a = ends[2 * edge];
            int b = ends[2 * edge + 1];
            if (a < 0 || a == b || weights[edge] == 0) {
                zeros += a >= 0 && weights[edge] == 0 ? 1 : 0;
                loops += a >= 0 && weights[edge] != 0 ? 1 : 0;
                weights[edge] = 0;
            } else {
                pairs.arc(a, b);
                weightedPairs.arc(a, b, weights[edge]);
                total += weights[edge];
                listed++;
            }
        }
        if (!Double.isFinite(total)) {
            throw source.error(0, "the weights are too large to add up; give them in a larger unit");
        }
        boolean mirrored = listed > 0 && weightedPairs.holds();
        int[] keptEnds = new int[mirrored ? listed : 2 * listed];
        int kept = 0;
        for (int edge = 0; edge < weights.length; edge++) {
            if (weights[edge] != 0 && (!mirrored || ends[2 * edge] < ends[2 * edge + 1])) {
                keptEnds[2 * kept] = ends[2 * edge];
                keptEnds[2 * kept + 1] = ends[2 * edge + 1];
                weights[kept++] = weights[edge];
            }
        }
        Graph graph =
                Graph.weighted(nodes, keptEnds, Arrays.copyOf(weights, kept)).simplified();
        String summary = mirrored ? origin : origin + reason;
        if (mirrored) {
            summary += ", counted each edge once since all are listed in both directions with equal weights";
        }
        if (kept > graph.edges()) {
            summary += ", added up " + GraphBuilder.count(kept - graph.edges(), "repeated or reversed edge")
                    + (pairs.holds() && !mirrored
                            ? " (all are listed in both directions, but with unequal weights)"
                            : "");
        }
        return new Merged(graph, loops, zeros, kept > graph.edges(), summary);
    }
}
