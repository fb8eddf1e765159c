package org.sisnet.study.method.outbreak;

import static org.sisnet.study.request.Option.DISTANCE;
import static org.sisnet.study.request.Option.DURATION;
import static org.sisnet.study.request.Option.INFECT;
import static org.sisnet.study.request.Option.RUNS;
import static org.sisnet.study.request.Option.SEED;
import static org.sisnet.study.request.Option.SOURCE_DEGREE;
import static org.sisnet.table.Quantity.CENSORED_FRACTION;
import static org.sisnet.table.Quantity.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.sisnet.simulation.FirstInfections;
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

/** The simulated time that a permanently infected node takes to infect others. All runs are on one graph. */
final class SimulatedHitting implements Solver {
    private static final Quantity[] RESULTS = {TIME, CENSORED_FRACTION};

    @Override
    public Abilities abilities() {
        return Abilities.SIS
                .onGraph()
                .taking(Abilities.NetworkFeature.WEIGHTED)
                .reading(SEED, RUNS, DURATION, DISTANCE, INFECT, SOURCE_DEGREE);
    }

    @Override
    public List<Column> columns(Request request) {
        return HittingTimes.columns(request, Quantity.withErrors(RESULTS));
    }

    @Override
    public Job job(Point point) {
        HittingTimes.check(point);
        GraphSource graphs = GraphSource.of(point);
        Supplier<HittingTargets> source = HittingTargets.of(point, graphs);
        double lambda = Outbreaks.lambda(point);
        double duration = Outbreaks.duration(point);
        int runs = Runs.count(point, graphs.nodes() <= 100 ? 1000 : graphs.nodes() <= 100_000 ? 100 : 16);
        int blocks = Math.min(runs, Outbreaks.BLOCKS);
        IntFunction<Estimates> work = block -> {
            HittingTargets targets = source.get();
            Estimates estimates = new Estimates();
            for (FirstInfections result : FirstInfections.sample(
                    targets.origin(),
                    targets::classOf,
                    targets.degrees().size(),
                    lambda,
                    duration,
                    Outbreaks.share(runs, blocks, block),
                    Runs.seed(point, block))) {
                estimates.add(TIME, result.time()).add(CENSORED_FRACTION, result.censored());
            }
            return estimates;
        };
        // This bounds the number of rows: D different degrees need at least D²/2 edge ends, of which there are 2E.
        long rows = HittingTimes.isChain(point.request()) ? 1 : 1 + (long) (2 * Math.sqrt((double) graphs.edges()));
        Job job = Runs.job(
                blocks,
                rows,
                Outbreaks.bytes(graphs) + Runs.weightBytes(point),
                work,
                () -> FormatOneOrder.HITTING_TIME,
                pooled -> tabulate(point, source.get(), pooled));
        return Outbreaks.guard(job, point, runs, true);
    }

    private Answer tabulate(Point point, HittingTargets targets, Estimates pooled) {
        Table table = new Table(columns(point.request()));
        int censored = 0;
        for (int k : targets.degrees()) {
            Table.Row row = table.row()
                    .with(Quantity.K, k)
                    .with(Quantity.SOURCE_DEGREE, targets.origin().degree());
            pooled.fill(row, RESULTS).add();
            censored += table.number(table.size() - 1, CENSORED_FRACTION.column()) > 0 ? 1 : 0;
        }
        List<String> notes = new ArrayList<>(targets.notes());
        if (censored > 0) {
            notes.add("runs were censored " + Outbreaks.limit(point) + " with targets still unreached, so time is"
                    + " unknown" + (table.size() > 1 ? " for " + censored + " of " + table.size() + " degrees" : ""));
        }
        return new Answer(table, notes, List.of());
    }
}
