package org.sisnet.study.method.simulated;

import static org.sisnet.study.request.Option.ALGORITHM;
import static org.sisnet.study.request.Option.BURN_IN;
import static org.sisnet.study.request.Option.DURATION;
import static org.sisnet.study.request.Option.RUNS;
import static org.sisnet.study.request.Option.SEED;
import static org.sisnet.table.Quantity.CHI;
import static org.sisnet.table.Quantity.LAMBDA_C;
import static org.sisnet.table.Quantity.SECOND_PEAK;

import java.util.List;
import org.sisnet.InputException;
import org.sisnet.simulation.Estimate;
import org.sisnet.simulation.Peak;
import org.sisnet.simulation.Peaks;
import org.sisnet.simulation.SusceptibilityPeak;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** The simulated threshold: the peak of the susceptibility χ, and the second peak if there is one. */
final class SimulatedThreshold implements Solver {
    private static final Quantity[] RESULTS = {LAMBDA_C, CHI, SECOND_PEAK};

    @Override
    public Abilities abilities() {
        return Abilities.SIS
                .onGraph()
                .taking(Abilities.NetworkFeature.WEIGHTED, Abilities.NetworkFeature.REWIRED)
                .reading(SEED, RUNS, BURN_IN, DURATION, ALGORITHM);
    }

    @Override
    public List<Column> columns(Request request) {
        List<Column> columns = Quantity.withErrors(RESULTS);
        columns.add(Quantity.SETTLED.result());
        return columns;
    }

    @Override
    public Job job(Point point) {
        if (Coupling.isAsked(point.request())) {
            throw new InputException(
                    "--algorithm coupled is for stationary, evolve and compare; it cannot find a threshold");
        }
        GraphSource source = GraphSource.of(point);
        return Runs.job(
                Runs.count(point, 1),
                1,
                SimulatedState.bytes(point),
                run -> find(point, source, run),
                () -> FormatOneOrder.THRESHOLD,
                estimates -> {
                    // Runs that release 1.0.0 stored have no such flag.
                    double unsettled = estimates.next(Runs.UNSETTLED).value();
                    Table table = estimates
                            .fill(new Table(columns(point.request())).row(), RESULTS)
                            .with(Quantity.SETTLED, Double.isNaN(unsettled) ? null : unsettled == 0)
                            .add();
                    return new Answer(table, Runs.notes(source, source.drawn() ? Runs.count(point, 1) : 1), List.of());
                });
    }

    private static Estimates find(Point point, GraphSource source, int run) {
        Peaks peaks = SusceptibilityPeak.find(
                source.graph(run),
                point.rates().omega(),
                Runs.algorithm(point.request()),
                SimulatedState.schedule(point),
                Runs.seed(point, run));
        Estimate second = peaks.other().map(Peak::lambda).orElse(Estimate.NONE);
        return new Estimates()
                .add(LAMBDA_C, peaks.taken().lambda())
                .add(CHI, peaks.taken().height())
                .add(SECOND_PEAK, second)
                .addFlag(Runs.UNSETTLED, !peaks.settled())
                .withNotes(peaks.notes());
    }
}
