package org.sisnet.study.method.sizes;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.outbreak.OutbreakEngine;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.method.simulated.Runs;
import org.sisnet.study.method.simulated.Simulator;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Table;

/** Answers {@code outbreak} by simulation. */
final class SimulatedOutbreak implements Solver {
    /** With {@code --method all}, runs that could cost more than this many infections together are left out. */
    private static final double SLOW_WORK = 1e10;

    @Override
    public Abilities abilities() {
        return Simulator.OF_OUTBREAKS.reading(
                Option.ALGORITHM, Option.INFECT, Option.LARGE, Option.BY_NODE, Option.BY_SIZE, Option.BY_RUN);
    }

    /** A table of sizes does not sort them into small and large. */
    @Override
    public Abilities abilities(Request request) {
        return request.has(Option.BY_SIZE) || request.has(Option.BY_RUN)
                ? abilities().ignoring(Option.LARGE)
                : abilities();
    }

    private static SizeReport report(Request request) {
        return request.has(Option.BY_SIZE)
                ? new SizeDistribution()
                : request.has(Option.BY_RUN) ? new RunList() : new SizeSummary();
    }

    @Override
    public List<Column> columns(Request request) {
        return report(request).columns(request);
    }

    @Override
    public Optional<String> tooSlowUnasked(Point point) {
        OutbreakBlocks blocks = new OutbreakBlocks(point);
        return !point.has(Option.RUNS) && blocks.totalRuns() * blocks.graphs().nodes() > SLOW_WORK
                ? Optional.of("its runs could take minutes on a graph this large")
                : Optional.empty();
    }

    /** Each node, and each run, is in one block only. */
    @Override
    public long rowsOfParts(Request request, Job job) {
        return request.has(Option.BY_NODE) || request.has(Option.BY_RUN)
                ? job.rows()
                : Solver.super.rowsOfParts(request, job);
    }

    @Override
    public Job job(Point point) {
        OutbreakBlocks blocks = new OutbreakBlocks(point);
        SizeReport report = report(point.request());
        long rows = report.rows(blocks);
        boolean coupled =
                point.request().choice(Option.ALGORITHM, "auto", "coupled").equals("coupled");
        IntFunction<Table> work =
                coupled ? new CoupledBlocks(blocks, report)::table : block -> alone(blocks, report, block);
        return new Job(
                rows,
                blocks.bytes(),
                blocks.count(),
                block -> Answer.of(work.apply(block)),
                parts -> report.join(blocks, parts.stream().map(Answer::table).toList())
                        .withNotes(blocks.notes()));
    }

    private static Table alone(OutbreakBlocks blocks, SizeReport report, int block) {
        Graph graph = blocks.graph(block);
        long seed = Runs.seed(blocks.point(), block);
        OutbreakEngine engine =
                OutbreakEngine.of(blocks.model(), graph, blocks.point().rates().omega(), Seeds.derive(seed, 0));
        SizeReport.Tally tally = report.tally(blocks, graph);
        blocks.forEachSource(block, graph, Seeds.derive(seed, 1), source -> tally.add(source, engine.size(source)));
        return tally.table();
    }
}
