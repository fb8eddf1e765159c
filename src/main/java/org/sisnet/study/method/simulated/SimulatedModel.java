package org.sisnet.study.method.simulated;

import static org.sisnet.study.request.Option.BAND;
import static org.sisnet.study.request.Option.BURN_IN;
import static org.sisnet.study.request.Option.BY_DEGREE;
import static org.sisnet.study.request.Option.BY_NODE;
import static org.sisnet.study.request.Option.DURATION;
import static org.sisnet.study.request.Option.INFECT;
import static org.sisnet.study.request.Option.RHO0;
import static org.sisnet.study.request.Option.RUNS;
import static org.sisnet.study.request.Option.SEED;
import static org.sisnet.study.request.Option.START;
import static org.sisnet.study.request.Option.SURVIVORS;

import java.util.List;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;

/** The simulated fraction of nodes in each state of any model, along a trajectory or at its end. */
record SimulatedModel(boolean evolving) implements Solver {
    @Override
    public Abilities abilities() {
        Abilities abilities = Abilities.SIS
                .solving(Abilities.Models.ANY)
                .onGraph()
                .taking(Abilities.NetworkFeature.WEIGHTED, Abilities.NetworkFeature.REWIRED)
                .reading(SEED, RUNS, RHO0, START, Option.START_FILE, INFECT, SURVIVORS, BAND, BY_DEGREE, BY_NODE);
        return evolving ? abilities.reading(Option.PEAK) : abilities.reading(BURN_IN, DURATION);
    }

    @Override
    public List<Column> columns(Request request) {
        if (request.has(Option.PEAK)) {
            return SimulatedPeak.columns(request);
        }
        List<Column> columns = ModelRows.columns(request);
        columns.addAll(Survival.columns(request));
        if (!evolving) {
            columns.add(Quantity.SETTLED.result());
        }
        return columns;
    }

    @Override
    public Job job(Point point) {
        if (point.request().has(Option.PEAK)) {
            return new SimulatedPeak(point).job();
        }
        ModelRuns runs = new ModelRuns(point, evolving);
        return evolving ? runs.trajectories() : runs.finalStates();
    }
}
