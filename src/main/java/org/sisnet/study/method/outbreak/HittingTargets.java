package org.sisnet.study.method.outbreak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sisnet.ConvergenceException;
import org.sisnet.network.Graph;
import org.sisnet.simulation.Origin;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Point;

/**
 * The targets of a hitting time: the nodes that the source can reach in a point's first graph, in classes by degree. On
 * a chain the only target is the far end.
 *
 * @param degrees the degree of each class, ascending
 * @param notes remarks on the graph, and on nodes that the source cannot reach
 */
record HittingTargets(Origin origin, boolean chain, List<Integer> degrees, List<String> notes) {
    /** Checks the options at once, and returns a supplier that finds the targets when they are needed. */
    static Supplier<HittingTargets> of(Point point, GraphSource graphs) {
        if (HittingTimes.isChain(point.request())) {
            return () -> new HittingTargets(new Origin(graphs.graph(0), 0), true, List.of(1), List.of());
        }
        Function<Graph, Origin> origin = Outbreaks.origin(point, graphs);
        return () -> byDegree(origin.apply(point.firstGraph()), graphs.notes());
    }

    private static HittingTargets byDegree(Origin origin, List<String> graphNotes) {
        Graph graph = origin.graph();
        int[] component = origin.component();
        if (component.length == 1) {
            throw new ConvergenceException("the source has no neighbours; choose another with --infect");
        }
        List<String> notes = new ArrayList<>(graphNotes);
        if (component.length < graph.nodes()) {
            notes.add("left out " + (graph.nodes() - component.length) + " of " + graph.nodes()
                    + " nodes, which no path joins to the source");
        }
        List<Integer> degrees = Arrays.stream(component)
                .skip(1)
                .map(graph::degree)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        return new HittingTargets(origin, false, degrees, notes);
    }

    /** The class of a node in the source's component, or −1 if it is no target. */
    int classOf(int node) {
        if (chain) {
            return node == origin.graph().nodes() - 1 ? 0 : -1;
        }
        return node == origin.node()
                ? -1
                : Collections.binarySearch(degrees, origin.graph().degree(node));
    }
}
