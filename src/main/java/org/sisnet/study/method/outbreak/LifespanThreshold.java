package org.sisnet.study.method.outbreak;

import static org.sisnet.study.request.Option.DURATION;
import static org.sisnet.study.request.Option.ENDEMIC_COVERAGE;
import static org.sisnet.study.request.Option.INFECT;
import static org.sisnet.study.request.Option.RUNS;
import static org.sisnet.study.request.Option.SEED;
import static org.sisnet.study.request.Option.SOURCE_DEGREE;
import static org.sisnet.table.Quantity.COVERAGE;
import static org.sisnet.table.Quantity.LAMBDA_C;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.simulation.LifespanPeak;
import org.sisnet.simulation.Origin;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.method.simulated.Estimates;
import org.sisnet.study.method.simulated.FormatOneOrder;
import org.sisnet.study.method.simulated.Runs;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * Estimates the threshold as the λ at which the simulated lifetime of outbreaks peaks. Each run is one whole search for
 * the peak, on that run's graph.
 */
final class LifespanThreshold implements Solver {
    private static final Quantity[] RESULTS = {LAMBDA_C, Quantity.LIFETIME, COVERAGE};

    @Override
    public Abilities abilities() {
        return Abilities.SIS
                .onGraph()
                .taking(Abilities.NetworkFeature.WEIGHTED)
                .reading(SEED, RUNS, DURATION, INFECT, SOURCE_DEGREE, ENDEMIC_COVERAGE);
    }

    @Override
    public List<Column> columns(Request request) {
        return Quantity.withErrors(RESULTS);
    }

    @Override
    public Job job(Point point) {
        double coverage = point.given(ENDEMIC_COVERAGE);
        if (Double.isInfinite(coverage)) {
            throw new InputException("--endemic-coverage none leaves the lifetime without a peak; give a fraction");
        }
        GraphSource graphs = GraphSource.of(point);
        Function<Graph, Origin> origin = Outbreaks.origin(point, graphs);
        double duration = Outbreaks.duration(point);
        IntFunction<Estimates> search = run -> {
            LifespanPeak.Result peak =
                    LifespanPeak.find(origin.apply(graphs.graph(run)), coverage, duration, Runs.seed(point, run));
            return new Estimates()
                    .add(LAMBDA_C, peak.lambda())
                    .add(Quantity.LIFETIME, peak.lifetime())
                    .add(COVERAGE, peak.coverage())
                    .withNotes(peak.notes());
        };
        Job job = Runs.job(
                Runs.count(point, 1),
                1,
                Outbreaks.bytes(graphs) + Runs.weightBytes(point),
                search,
                () -> FormatOneOrder.LIFESPAN_THRESHOLD,
                estimates -> {
                    Table table = estimates
                            .fill(new Table(columns(point.request())).row(), RESULTS)
                            .add();
                    return new Answer(table, graphs.notes(), List.of());
                });
        return Outbreaks.guard(job, point, Runs.count(point, 1), true);
    }
}
