package org.sisnet.study.method.simulated;

import static org.sisnet.study.request.Option.BY_DEGREE;
import static org.sisnet.study.request.Option.BY_NODE;
import static org.sisnet.table.Quantity.RHO;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.model.internal.groups.StateGroups;
import org.sisnet.network.Graph;
import org.sisnet.simulation.Estimate;
import org.sisnet.simulation.internal.contagion.ContagionEngine;
import org.sisnet.simulation.internal.contagion.Occupancy;
import org.sisnet.study.method.Breakdown;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * Collects the simulated fractions of nodes in each state of a general model as {@link Estimates}, and turns those into
 * rows.
 */
final class ModelRows {
    /** The name under which the cells of an {@link Occupancy} are stored, one after another. */
    private static final String SHARES = "shares";

    private final StateGroups groups;
    private final GraphSource source;
    private final boolean byNode;
    private final int[] degrees;

    ModelRows(Point point, GraphSource source) {
        groups = ModelChoice.groups(point.request());
        this.source = source;
        byNode = point.request().has(BY_NODE);
        degrees = Breakdown.of(point.request()).degrees(point);
    }

    static List<Column> columns(Request request) {
        List<Column> columns = Breakdown.of(request).keys(request);
        if (request.has(BY_NODE)) {
            if (request.has(BY_DEGREE)) {
                throw new InputException("give either --by-node or --by-degree, not both");
            }
            columns.addAll(List.of(Quantity.NODE.key(), Quantity.K.key()));
        }
        addColumns(columns, RHO, request);
        if (request.has(BY_NODE) || request.has(BY_DEGREE)) {
            addColumns(columns, request.has(BY_NODE) ? Quantity.RHO_NODE : Quantity.RHO_K, request);
        }
        return columns;
    }

    private static void addColumns(List<Column> columns, Quantity quantity, Request request) {
        columns.addAll(Quantity.withErrors(quantity));
        for (String state : ModelChoice.states(request)) {
            columns.add(Column.result(quantity.column(state)));
            columns.add(Column.result(quantity.column(state) + Quantity.ERROR_SUFFIX));
        }
    }

    /** Whether there are rows for single nodes or for degrees. */
    boolean hasClasses() {
        return byNode || degrees.length > 0;
    }

    /** Starts counting a run's states, in the whole graph and in each node or degree that has a row. */
    Occupancy follow(ContagionEngine engine, Graph graph) {
        int[] classOf = new int[hasClasses() ? graph.nodes() : 0];
        Map<Integer, Integer> ofDegree = new HashMap<>();
        for (int i = 0; i < degrees.length; i++) {
            ofDegree.putIfAbsent(degrees[i], i + 1);
        }
        Arrays.setAll(classOf, node -> byNode ? node + 1 : ofDegree.getOrDefault(graph.degree(node), 0));
        return new Occupancy(engine, groups, classOf, byNode ? graph.nodes() : degrees.length);
    }

    /** Adds one measurement. Each class of nodes is weighted by its size, which may differ between drawn graphs. */
    void add(Occupancy occupancy, double[] shares, IntToDoubleFunction errors, Estimates estimates) {
        for (int cell = 0; cell < shares.length; cell++) {
            estimates.add(SHARES, new Estimate(shares[cell], errors.applyAsDouble(cell), occupancy.size(cell)));
        }
    }

    /** The fraction of all nodes in each group of states, at the first measurement. */
    List<Estimate> firstShares(Estimates estimates) {
        return estimates.series().getOrDefault(SHARES, List.of()).subList(0, groups.size());
    }

    /**
     * Adds the rows of the next measurement, each with the cells that {@code row} holds already.
     *
     * @param certain whether the user gave the nodes' states, so that an error of 0 is exact
     * @param allowance for each group of states, an independent error that is added to its errors
     * @return whether the error of some node is unknown, because all runs agreed on its state
     */
    boolean addRows(Table.Row row, Estimates estimates, boolean certain, IntToDoubleFunction allowance) {
        fill(row, RHO, next(estimates, allowance, true));
        boolean errorUnknown = false;
        if (byNode) {
            Graph graph = source.graph(0);
            for (int node = 0; node < graph.nodes(); node++) {
                List<Estimate> shares = next(estimates, allowance, false);
                errorUnknown |= !certain && shares.stream().anyMatch(share -> share.error() == 0);
                fill(row, Quantity.RHO_NODE, certain ? shares : withoutZeroErrors(shares));
                row.with(Quantity.NODE, graph.id(node))
                        .with(Quantity.K, graph.degree(node))
                        .add();
            }
        } else if (degrees.length == 0) {
            row.add();
        }
        // A degree that is listed twice was counted at its first place.
        Map<Integer, List<Estimate>> ofDegree = new HashMap<>();
        for (int k : degrees) {
            List<Estimate> shares = next(estimates, allowance, false);
            fill(row, Quantity.RHO_K, ofDegree.computeIfAbsent(k, _ -> shares));
            row.with(Quantity.K, k).add();
        }
        return errorUnknown;
    }

    private static List<Estimate> withoutZeroErrors(List<Estimate> shares) {
        return shares.stream()
                .map(share -> share.error() == 0 ? Estimate.of(share.value(), Double.NaN) : share)
                .toList();
    }

    /** The allowance is that of the whole graph, so it cannot stand in for the error of a part where all runs agreed. */
    private List<Estimate> next(Estimates estimates, IntToDoubleFunction allowance, boolean ofWholeGraph) {
        return IntStream.range(0, groups.size())
                .mapToObj(group -> {
                    Estimate share = estimates.next(SHARES);
                    return ofWholeGraph || share.error() > 0
                            ? Estimate.of(
                                    share.value(), StrictMath.hypot(share.error(), allowance.applyAsDouble(group)))
                            : share;
                })
                .toList();
    }

    private void fill(Table.Row row, Quantity quantity, List<Estimate> shares) {
        Estimate infected = shares.get(groups.infected());
        row.with(quantity, infected.value(), infected.error());
        for (int state = 0; state < shares.size(); state++) {
            Estimate share = shares.get(state);
            row.withState(quantity, groups.names().get(state), share.value(), share.error());
        }
    }
}
