package org.sisnet.study.request;

import static org.sisnet.study.request.Option.IMMUNISE;
import static org.sisnet.study.request.Option.IMMUNISE_TOP;
import static org.sisnet.study.request.Option.INFECT;
import static org.sisnet.study.request.Option.RANK_BY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.network.internal.Subgraphs;

/**
 * A graph, and those of its nodes that never get infected. The methods see only the graph of the other nodes. The sweep
 * then corrects their rows to describe the whole graph.
 */
public record Immunisation(Graph whole, BitSet immune) {
    /** The grid of {@code --rank-by} holds indices into this list. */
    private static final List<Ranking> RANKINGS = List.of(Ranking.values());

    /** The label of the random stream for a random ranking. Labels 0 and 1 are used to draw a graph. */
    private static final int RANKING_SEED = 2;

    public static boolean isAsked(Request request) {
        return request.has(IMMUNISE) || request.has(IMMUNISE_TOP);
    }

    /** The options that choose the nodes. */
    static Set<Option> options(Request request) {
        if (!request.has(IMMUNISE_TOP)) {
            return request.has(IMMUNISE) ? EnumSet.of(IMMUNISE) : EnumSet.noneOf(Option.class);
        }
        if (request.has(IMMUNISE)) {
            throw new InputException("give either --immunise or --immunise-top, not both");
        }
        boolean random = Arrays.stream(request.grid(RANK_BY).values())
                .anyMatch(value -> value == RANKINGS.indexOf(Ranking.RANDOM));
        return random ? EnumSet.of(IMMUNISE_TOP, RANK_BY, Option.SEED) : EnumSet.of(IMMUNISE_TOP, RANK_BY);
    }

    /**
     * Returns the immunisation of a point's first graph. The graphs of other runs have the same numbers of nodes and of
     * immunised nodes.
     */
    public static Immunisation of(Point point) {
        return point.sharedGraph("immunisation", Immunisation.class, () -> of(point, 0));
    }

    /** The number N of a point's nodes, which includes any that are immunised. */
    public static int nodes(Point point) {
        return GraphSource.unimmunised(without(point, IMMUNISE_TOP, RANK_BY)).nodes();
    }

    private static Immunisation of(Point point, int run) {
        Point before = without(point, IMMUNISE_TOP, RANK_BY);
        GraphSource source = GraphSource.unimmunised(before);
        Graph whole = run == 0 ? before.sharedGraph("whole", Graph.class, () -> source.graph(0)) : source.graph(run);
        Request request = point.request();
        int[] chosen = request.has(IMMUNISE) ? source.nodesNamed(IMMUNISE, request) : top(point, whole, run);
        if (chosen.length == whole.nodes()) {
            throw new InputException("--immunise must leave at least one node");
        }
        BitSet immune = new BitSet();
        Arrays.stream(chosen).forEach(immune::set);
        if (run == 0 && request.has(INFECT)) {
            for (int node : source.nodesNamed(INFECT, request)) {
                if (immune.get(node)) {
                    throw new InputException("--infect: the node '" + whole.id(node) + "' is immunised");
                }
            }
        }
        return new Immunisation(whole, immune);
    }

    private static int[] top(Point point, Graph whole, int run) {
        int count = point.whole(IMMUNISE_TOP);
        if (count >= whole.nodes()) {
            throw new InputException(
                    "--immunise-top " + count + " must be less than the number of nodes, " + whole.nodes());
        }
        Ranking ranking = RANKINGS.get(point.whole(RANK_BY));
        long seed = GraphSource.seed(point, run, RANKING_SEED);
        int[] order = run == 0
                ? without(point, IMMUNISE_TOP).sharedGraph("ranking", int[].class, () -> ranking.order(whole, seed))
                : ranking.order(whole, seed);
        return Arrays.copyOf(order, count);
    }

    /** Removes some options from a point, so that what is cached for it is shared by all values of those options. */
    private static Point without(Point point, Option... options) {
        Map<Option, Double> values = new EnumMap<>(Option.class);
        values.putAll(point.values());
        Arrays.stream(options).forEach(values::remove);
        return new Point(point.request(), point.network(), values, point.parameters());
    }

    /** Supplies the graphs that the methods see. A given graph loses the same nodes in every run. */
    static GraphSource source(Point point) {
        Request request = point.request();
        GraphSource whole = GraphSource.unimmunised(without(point, IMMUNISE_TOP, RANK_BY));
        if (request.question() == Question.ADAPTIVE_FIT
                || (request.question() == Question.HITTING_TIME && point.network() == NetworkKind.CHAIN)) {
            throw new InputException(request.question().command() + " cannot immunise nodes"
                    + (request.question() == Question.HITTING_TIME ? " of a chain, which would cut it" : ""));
        }
        if (whole.drawn() && request.has(Option.LARGEST_COMPONENT)) {
            throw new InputException("nodes cannot be immunised in a drawn graph's largest component, whose size"
                    + " differs between runs; write one with network --save, and read that");
        }
        if (whole.drawn() && request.has(IMMUNISE_TOP) && request.has(INFECT)) {
            throw new InputException("--infect cannot be used with --immunise-top on a drawn graph, whose ranking"
                    + " differs between runs; write one with network --save, and read that");
        }
        Graph first = first(point);
        return new GraphSource(
                first.nodes(),
                first.edges(),
                whole.drawn(),
                run -> whole.drawn() && run > 0 ? of(point, run).seen(request) : first(point),
                whole.notes());
    }

    private static Graph first(Point point) {
        return point.sharedGraph("immunised", Graph.class, () -> of(point).seen(point.request()));
    }

    /**
     * Returns the graph that the methods see. For {@code network} the immunised nodes stay in it, without edges. For an
     * epidemic they are removed.
     */
    private Graph seen(Request request) {
        int[] others = others();
        return request.question() == Question.NETWORK
                ? Subgraphs.edgesAmong(whole, others)
                : Subgraphs.induced(whole, others);
    }

    /** The nodes that can be infected, in ascending order. */
    public int[] others() {
        return IntStream.range(0, whole.nodes())
                .filter(node -> !immune.get(node))
                .toArray();
    }

    /** The fraction of all nodes that can be infected. */
    public double share() {
        return (double) (whole.nodes() - immune.cardinality()) / whole.nodes();
    }
}
