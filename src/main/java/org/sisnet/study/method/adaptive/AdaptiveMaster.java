package org.sisnet.study.method.adaptive;

import static org.sisnet.study.request.Option.RHO0;
import static org.sisnet.study.request.Option.TOLERANCE;
import static org.sisnet.table.Quantity.DEGREE_CAP;
import static org.sisnet.table.Quantity.K_INFECTED;
import static org.sisnet.table.Quantity.MASS_AT_CAP;
import static org.sisnet.table.Quantity.RHO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.method.TimeRows;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;
import org.sisnet.theory.adaptive.AdaptiveAme;

/**
 * Solves the adaptive master equations for their trajectory or, unless {@code evolving}, for the state that they reach.
 */
record AdaptiveMaster(boolean evolving) implements Solver {

    @Override
    public Abilities abilities() {
        Abilities abilities =
                Abilities.SIS.taking(Abilities.NetworkFeature.REWIRED).reading(TOLERANCE);
        return evolving ? abilities : abilities.reading(RHO0);
    }

    @Override
    public List<Column> columns(Request request) {
        List<Column> columns = new ArrayList<>();
        if (evolving) {
            columns.add(Quantity.T.key());
        }
        columns.addAll(Quantity.results(RHO, K_INFECTED, Quantity.Z, DEGREE_CAP, MASS_AT_CAP));
        return columns;
    }

    @Override
    public Job job(Point point) {
        var theory = new AdaptiveAme(
                point.degrees(), point.rates().lambda(), point.rates().omega());
        List<Column> columns = columns(point.request());
        double rho0 = point.given(RHO0);
        double tolerance = point.given(TOLERANCE);
        if (!evolving) {
            return new Job(1, theory.bytes(), () -> {
                Table table = new Table(columns);
                add(table.row(), theory.stationary(rho0, tolerance));
                return Answer.of(table);
            });
        }
        double[] times = point.times();
        Integration.check(times, tolerance);
        return new Job(times.length, theory.bytes(), () -> {
            IntFunction<AdaptiveAme.State> states = theory.evolve(rho0, times, tolerance);
            return TimeRows.tabulate(point, columns, (row, time) -> add(row, states.apply(time)));
        });
    }

    private static void add(Table.Row row, AdaptiveAme.State state) {
        row.with(RHO, state.rho())
                .with(K_INFECTED, state.kInfected())
                .with(Quantity.Z, state.z())
                .with(DEGREE_CAP, state.degreeCap())
                .with(MASS_AT_CAP, state.massAtCap())
                .add();
    }
}
