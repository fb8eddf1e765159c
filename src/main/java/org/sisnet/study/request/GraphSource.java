package org.sisnet.study.request;

import static org.sisnet.study.request.Option.DEGREE_SAMPLING;
import static org.sisnet.study.request.Option.K;
import static org.sisnet.study.request.Option.MEAN;
import static org.sisnet.study.request.Option.NODES;
import static org.sisnet.study.request.Option.SEED;
import static org.sisnet.study.request.Option.SIMPLE;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.internal.Unicode;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.network.Graph;
import org.sisnet.network.Graphs;
import org.sisnet.network.internal.Components;
import org.sisnet.numerics.Seeds;

/**
 * Supplies the graph for each run at a point. It is either one given graph, or is drawn afresh for each run. Its size
 * is known without drawing it, unless only its largest component is kept.
 *
 * @param nodes the number of nodes; where that differs between runs, the first run's
 * @param edges the approximate number of edges
 * @param drawn whether runs have different graphs
 * @param maker makes the graph of a run, which depends only on the network, the seed and the run's number
 * @param notes how the graph differs from what was asked for
 */
public record GraphSource(int nodes, long edges, boolean drawn, IntFunction<Graph> maker, List<String> notes) {
    public GraphSource {
        if (nodes > Graphs.MAX_NODES || edges > Graphs.MAX_EDGES) {
            throw new InputException("--nodes: a graph of " + nodes + " nodes and " + edges
                    + " edges passes the limit of " + Graphs.MAX_NODES + " nodes and " + Graphs.MAX_EDGES + " edges");
        }
    }

    /** The options that making a graph reads, beyond those of the degree distribution. */
    public static Set<Option> options(NetworkKind network) {
        return network.isByDegrees() ? EnumSet.of(NODES, SIMPLE, DEGREE_SAMPLING, SEED) : EnumSet.noneOf(Option.class);
    }

    /** Whether a request says enough to make a graph. */
    public static boolean isPossible(Request request) {
        return !NetworkKind.of(request).isByDegrees() || request.has(NODES) || sequence(request) != null;
    }

    /**
     * Whether nodes are removed from the graph. The theories then use the degrees of what is left, and not the given
     * distribution.
     */
    public static boolean dropsNodes(Request request) {
        return request.has(Option.LARGEST_COMPONENT) || Immunisation.isAsked(request);
    }

    public static GraphSource of(Point point) {
        return Immunisation.isAsked(point.request()) ? Immunisation.source(point) : unimmunised(point);
    }

    static GraphSource unimmunised(Point point) {
        GraphSource whole = whole(point);
        return point.request().has(Option.LARGEST_COMPONENT) ? whole.largestComponents(point) : whole;
    }

    private GraphSource largestComponents(Point point) {
        IntFunction<Graph> largest = run -> new Components(graph(run)).largest();
        Supplier<Graph> first = () -> point.sharedGraph("largest component", Graph.class, () -> largest.apply(0));
        Graph graph = first.get();
        return new GraphSource(
                graph.nodes(), graph.edges(), drawn, run -> drawn && run > 0 ? largest.apply(run) : first.get(), notes);
    }

    static GraphSource whole(Point point) {
        Request request = point.request();
        return switch (point.network()) {
            case GRAPH_FILE -> given(request.inputs().graph(point.network().file(request), request));
            case STAR -> given(point.shared("graph", Graph.class, () -> Graphs.star(point.whole(K))));
            case CHAIN ->
                given(point.shared(
                        "graph",
                        Graph.class,
                        () -> Graphs.chain(point.has(NODES) ? point.whole(NODES) : point.whole(Option.DISTANCE) + 1)));
            case LATTICE ->
                given(point.shared(
                        "graph",
                        Graph.class,
                        () -> Graphs.lattice(point.whole(Option.SIDE), point.whole(Option.DIMENSION))));
            case ERDOS_RENYI ->
                new GraphSource(
                        point.whole(NODES),
                        Math.round(point.whole(NODES) * point.given(MEAN) / 2),
                        true,
                        run -> Graphs.erdosRenyi(point.whole(NODES), point.given(MEAN), seed(point, run, 0)),
                        List.of());
            default -> configurationModel(point);
        };
    }

    private static GraphSource given(Graph graph) {
        return new GraphSource(graph.nodes(), graph.edges(), false, run -> graph, List.of());
    }

    private static GraphSource configurationModel(Point point) {
        if (!isPossible(point.request())) {
            throw new InputException("this needs a graph: give --nodes, the size to draw from these degrees");
        }
        int[] sequence = point.has(NODES) ? null : sequence(point.request());
        int nodes = sequence == null ? point.whole(NODES) : sequence.length;
        boolean independent = point.request()
                .choice(DEGREE_SAMPLING, "systematic", "independent")
                .equals("independent");
        if (sequence != null && point.request().has(DEGREE_SAMPLING)) {
            throw new InputException(
                    "--degree-sampling would be ignored, since a degree sequence is used as it is; give --nodes to draw from it");
        }
        Supplier<DegreeDistribution> law = () -> dropsNodes(point.request())
                ? point.shared(
                        "law", DegreeDistribution.class, () -> point.network().law(point))
                : point.degrees();
        long stubs = Math.round(nodes * law.get().mean());
        boolean odd = stubs % 2 == 1 && (sequence != null || law.get().classes() == 1);
        if (odd && point.request().has(SIMPLE)) {
            throw new InputException("--simple: no graph has these degrees, since their sum " + stubs + " is odd");
        }
        IntFunction<Graph> maker = run -> {
            int[] degrees = sequence != null
                    ? Graphs.evened(sequence, seed(point, run, 1))
                    : independent
                            ? Graphs.independentDegreeSequence(law.get(), nodes, seed(point, run, 1))
                            : Graphs.degreeSequence(law.get(), nodes, seed(point, run, 1));
            return point.request().has(SIMPLE)
                    ? Graphs.simpleConfiguration(degrees, seed(point, run, 0))
                    : Graphs.configuration(degrees, seed(point, run, 0));
        };
        List<String> notes = odd ? List.of("the degrees have an odd sum, so one node's is changed by one") : List.of();
        return new GraphSource(nodes, stubs / 2, true, maker, notes);
    }

    private static int @Nullable [] sequence(Request request) {
        NetworkKind network = NetworkKind.of(request);
        return network == NetworkKind.DEGREE_FILE
                ? request.inputs().degrees(network.file(request), request).sequence()
                : null;
    }

    static long seed(Point point, int run, int purpose) {
        return Seeds.derive((long) point.given(SEED), 0, run, purpose);
    }

    public Graph graph(int run) {
        return maker.apply(run);
    }

    /** Returns the memory that each run needs for its graph. A given graph is already in memory, and needs no more. */
    public long bytes() {
        return drawn ? 4L * nodes + 8 * edges : 0;
    }

    /** Returns the id of each node. The ids of a drawn graph that keeps all its nodes are known without drawing it. */
    IntFunction<String> ids(Request request) {
        return drawn && !dropsNodes(request) ? Integer::toString : graph(0)::id;
    }

    /** Finds the nodes that an option lists by their ids. The ids of a drawn graph are its node numbers, from 0. */
    public int[] nodesNamed(Option option, Request request) {
        if (drawn && request.has(Option.LARGEST_COMPONENT)) {
            throw new InputException(option.flag() + " cannot name nodes of a drawn graph's largest component, which"
                    + " differs between runs; write one with network --save, and read that");
        }
        Map<String, Integer> found = new HashMap<>();
        List<String> ids = new ArrayList<>();
        String whole = Unicode.composed(request.text(option).orElseThrow());
        for (String id : whole.split(",", -1)) {
            ids.add(id.strip());
            found.put(id.strip(), -1);
        }
        IntFunction<String> idOf = ids(request);
        for (int node = 0; node < nodes; node++) {
            String id = idOf.apply(node);
            if (id.equals(whole)) {
                // The whole text is one node's id, so any commas in it are not separators.
                return new int[] {node};
            }
            found.replace(id, node);
        }
        for (String id : ids) {
            if (found.getOrDefault(id, -1) < 0) {
                throw new InputException(option.flag() + ": the network has no node '" + id + "' (its first is '"
                        + idOf.apply(0) + "')");
            }
        }
        return found.values().stream().mapToInt(node -> node).sorted().toArray();
    }
}
