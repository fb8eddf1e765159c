package org.sisnet.study.request;

import static org.sisnet.study.request.Option.INFECT;
import static org.sisnet.study.request.Option.START_FILE;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.internal.groups.StateGroups;
import org.sisnet.theory.internal.core.ModelFamily;
import org.sisnet.theory.internal.core.Start;

/** The nodes that {@code --start-file} and {@code --infect} put in a state by name. */
public final class PlacedNodes {
    private PlacedNodes() {}

    /** Whether a request places any nodes. */
    public static boolean isAsked(Request request) {
        return request.has(INFECT) || request.has(START_FILE);
    }

    /** The state of each node of a point's graph, as in {@link Start#placed}. */
    static int[] of(Point point, ModelFamily models) {
        return isAsked(point.request())
                ? point.sharedGraph("placed nodes", int[].class, () -> place(point, models.at(1)))
                : new int[0];
    }

    private static int[] place(Point point, ContagionModel model) {
        Request request = point.request();
        StateGroups groups = ModelChoice.groups(request);
        GraphSource source = GraphSource.of(point);
        int[] placed = new int[source.nodes()];
        Arrays.fill(placed, Start.DRAWN);
        request.text(START_FILE).ifPresent(file -> placeFromFile(file, point, groups, placed));
        if (request.has(INFECT)) {
            ModelStart.checkSeed(INFECT, groups);
            for (int node : source.nodesNamed(INFECT, request)) {
                int named = node;
                placed[node] = infectedState(model, groups, placed[node])
                        .orElseThrow(() -> new InputException("--infect: --start-file puts the node '"
                                + source.ids(request).apply(named) + "' in "
                                + model.states().get(placed[named])
                                + ", from which it cannot be infected; leave it out of one"));
            }
        }
        if (request.has(Option.START) && Arrays.stream(placed).noneMatch(state -> state == Start.DRAWN)) {
            throw new InputException(
                    "--start would be ignored, since every node is placed by name; leave it out, and infect nodes in --start-file or with --infect");
        }
        return placed;
    }

    /** A node that the file has given a type keeps it: it takes the first infected state that it can get to. */
    private static Optional<Integer> infectedState(ContagionModel model, StateGroups groups, int placed) {
        return groups.infectedStates().stream()
                .filter(state -> placed == Start.DRAWN
                        || ModelStart.reachable(model, placed).get(state))
                .findFirst();
    }

    /**
     * Places the nodes of the file. It may also list nodes that are immunised or outside the largest component,
     * provided they do not start infected.
     */
    private static void placeFromFile(String file, Point point, StateGroups groups, int[] placed) {
        Request request = point.request();
        GraphSource whole = GraphSource.whole(point);
        if (whole.drawn() && (request.has(Option.LARGEST_COMPONENT) || request.has(Option.IMMUNISE_TOP))) {
            throw new InputException(
                    "--start-file cannot name nodes of a drawn graph that loses other nodes in each run;"
                            + " write one with network --save, and read that");
        }
        Map<String, String> unplaced = new LinkedHashMap<>(request.inputs().nodeStates(file));
        IntFunction<String> idOf = GraphSource.of(point).ids(request);
        for (int node = 0; node < placed.length; node++) {
            String state = unplaced.remove(idOf.apply(node));
            if (state != null) {
                placed[node] = groups.stateNamed(state, file + ", node '" + idOf.apply(node) + "'");
            }
        }
        IntFunction<String> idInWhole = whole.drawn() ? Integer::toString : whole.graph(0)::id;
        for (int node = 0; node < whole.nodes() && !unplaced.isEmpty(); node++) {
            String state = unplaced.remove(idInWhole.apply(node));
            String where = file + ", node '" + idInWhole.apply(node) + "'";
            if (state != null && groups.infectedStates().contains(groups.stateNamed(state, where))) {
                throw new InputException(
                        where + ": it cannot start infected, because it is immunised or outside the largest component");
            }
        }
        if (!unplaced.isEmpty()) {
            throw new InputException(file + ": the network has no node '"
                    + unplaced.keySet().iterator().next() + "' (its first is '" + idInWhole.apply(0) + "')");
        }
    }
}
