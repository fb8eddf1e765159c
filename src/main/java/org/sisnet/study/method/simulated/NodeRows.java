package org.sisnet.study.method.simulated;

import static org.sisnet.study.request.Option.BY_NODE;

import java.util.BitSet;
import java.util.List;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.simulation.Estimate;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.PlacedNodes;
import org.sisnet.study.request.Point;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** A simulation's rows for single nodes. */
final class NodeRows {
    /** The memory for one row: its estimate, its running mean, and its stored form. */
    private static final long BYTES_PER_ROW = 300;

    /** A probability this near 1 differs from it by rounding alone. */
    private static final double ROUNDING = 1e-10;

    private static final Estimate INFECTED = Estimate.of(1, Double.NaN);
    private static final Estimate SUSCEPTIBLE = Estimate.of(0, Double.NaN);

    private final Point point;
    private final Graph graph;
    private boolean someNeverChanged;

    NodeRows(Point point, GraphSource source) {
        this.point = point;
        graph = source.graph(0);
    }

    /**
     * Returns the number of rows in one measurement. It refuses {@code --by-node} if the runs have different graphs.
     */
    static long count(Point point, GraphSource source, int runs) {
        if (!point.request().has(BY_NODE)) {
            return 1;
        }
        if (source.drawn() && runs > 1) {
            throw new InputException("--by-node cannot average " + runs + " runs, since each draws another graph;"
                    + " write one with network --save and read that, or give --runs 1");
        }
        return source.nodes();
    }

    static long bytes(Point point, long rows) {
        return point.request().has(BY_NODE) ? BYTES_PER_ROW * rows : 0;
    }

    /** Adds the state of each node in one run. */
    static void add(BitSet infected, int nodes, Estimates estimates) {
        for (int node = 0; node < nodes; node++) {
            estimates.add(Quantity.RHO_NODE, infected.get(node) ? INFECTED : SUSCEPTIBLE);
        }
    }

    /** Adds the rows of the next measurement. The time is infinite in a stationary state. */
    void addRows(Table.Row row, Estimates estimates, double time) {
        boolean certain = time == 0
                && (PlacedNodes.isAsked(point.request())
                        || point.given(Option.RHO0) == 0
                        || point.given(Option.RHO0) == 1);
        estimates.fill(row, Quantity.RHO, Quantity.EDGE_PREVALENCE);
        for (int node = 0; node < graph.nodes(); node++) {
            Estimate rho = estimates.next(Quantity.RHO_NODE);
            boolean errorUnknown =
                    !certain && !Double.isNaN(rho.error()) && (rho.value() == 0 || rho.value() > 1 - ROUNDING);
            someNeverChanged |= errorUnknown;
            row.with(Quantity.NODE, graph.id(node))
                    .with(Quantity.K, graph.degree(node))
                    .with(Quantity.RHO_NODE, rho.value(), errorUnknown ? Double.NaN : rho.error())
                    .add();
        }
    }

    /** What a reader of the rows so far must be told. */
    List<String> notes() {
        return someNeverChanged
                ? List.of("rho_node has no standard error where a node was never seen infected, or always; the true"
                        + " value may differ from 0 or 1 by less than the simulation resolves")
                : List.of();
    }
}
