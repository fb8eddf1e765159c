package org.sisnet.study.method.simulated;

import static org.sisnet.table.Quantity.EDGE_PREVALENCE;
import static org.sisnet.table.Quantity.I_KL;
import static org.sisnet.table.Quantity.PHI_K;
import static org.sisnet.table.Quantity.RHO;
import static org.sisnet.table.Quantity.RHO_K;
import static org.sisnet.table.Quantity.S_KL;
import static org.sisnet.table.Quantity.THETA_K;
import static org.sisnet.table.Quantity.ZETA_K;

import java.util.List;
import org.sisnet.InputException;
import org.sisnet.simulation.MeasuredClass;
import org.sisnet.simulation.Measurement;
import org.sisnet.study.method.Breakdown;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** Collects a point's simulated measurements as {@link Estimates}, and turns those into rows. */
record SimulatedRows(Breakdown breakdown, int[] degrees) {
    private static final Quantity[] WHOLE = {RHO, EDGE_PREVALENCE};
    private static final Quantity[] BY_DEGREE = {RHO_K, THETA_K, PHI_K};
    private static final Quantity[] BY_STATE = {S_KL, I_KL};

    static SimulatedRows of(Point point) {
        Breakdown breakdown = Breakdown.of(point.request());
        return new SimulatedRows(breakdown, breakdown.degrees(point));
    }

    static List<Column> columns(Request request) {
        Breakdown breakdown = Breakdown.of(request);
        List<Column> columns = breakdown.keys(request);
        boolean byNode = request.has(Option.BY_NODE);
        if (byNode && breakdown != Breakdown.WHOLE) {
            throw new InputException("give either --by-node or "
                    + (breakdown == Breakdown.STATE ? "--by-state" : "--by-degree") + ", not both");
        }
        if (byNode) {
            columns.addAll(List.of(Quantity.NODE.key(), Quantity.K.key()));
        }
        columns.addAll(Quantity.withErrors(WHOLE));
        if (byNode) {
            columns.addAll(Quantity.withErrors(Quantity.RHO_NODE));
        }
        if (breakdown != Breakdown.WHOLE) {
            columns.addAll(Quantity.withErrors(breakdown == Breakdown.DEGREE ? BY_DEGREE : BY_STATE));
        }
        return columns;
    }

    boolean states() {
        return breakdown == Breakdown.STATE;
    }

    /** Adds a measurement's estimates. */
    void add(Measurement measurement, Estimates estimates) {
        estimates.add(RHO, measurement.rho()).add(EDGE_PREVALENCE, measurement.edgePrevalence());
        for (MeasuredClass nodes : measurement.classes()) {
            if (!states()) {
                estimates.add(RHO_K, nodes.rho()).add(THETA_K, nodes.theta()).add(PHI_K, nodes.phi());
            }
            nodes.susceptible().forEach(estimate -> estimates.add(S_KL, estimate));
            nodes.infected().forEach(estimate -> estimates.add(I_KL, estimate));
        }
    }

    /** Adds the rows of the next measurement, each with the cells that {@code row} holds already. */
    void addRows(Table.Row row, Estimates estimates) {
        estimates.fill(row, WHOLE);
        if (breakdown == Breakdown.WHOLE) {
            row.add();
        }
        for (int k : degrees) {
            row.with(Quantity.K, k);
            if (!states()) {
                estimates.fill(estimates.fill(row, BY_DEGREE), ZETA_K).add();
            }
            for (int l = 0; states() && l <= k; l++) {
                estimates.fill(row.with(Quantity.L, l), BY_STATE).add();
            }
        }
    }
}
