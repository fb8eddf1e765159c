package org.sisnet.simulation;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sisnet.simulation.internal.statistics.BlockJackknife;

/**
 * Averages independent runs, each of which started from its own random wiring. This serves slow rewiring, where one run
 * sees too few wirings. The errors include the scatter between the runs.
 */
final class WiringAverage {
    /**
     * A good run sometimes fails the tests of settling by chance. The mean therefore counts as settled if at most one
     * run in this many has failed.
     */
    private static final int RUNS_PER_UNSETTLED = 10;

    private final List<Sampling> runs;
    private final double inflation;

    private final int nodes;

    private WiringAverage(List<Sampling> runs, int nodes) {
        this.nodes = nodes;
        this.runs = runs;
        this.inflation = BlockJackknife.studentFactor(runs.size());
    }

    static NodeSampling of(List<NodeSampling> wirings, int nodes) {
        List<PoolableSampling> runs = wirings.stream().map(NodeSampling::run).toList();
        Pool drift = new Pool();
        runs.forEach(run -> drift.add(run.drift()));
        WiringAverage average =
                new WiringAverage(runs.stream().map(PoolableSampling::sampling).toList(), nodes);
        return new NodeSampling(
                new PoolableSampling(
                        average.mean(),
                        Estimate.of(drift.estimate().value(), drift.estimate().error()),
                        0),
                IntStream.range(0, wirings.get(0).nodes().size())
                        .mapToObj(node -> average.pooled(
                                wirings.stream().map(run -> run.nodes().get(node))))
                        .toList());
    }

    private Sampling mean() {
        Sampling first = runs.get(0);
        List<Sampling> unsettled = runs.stream().filter(run -> !run.settled()).toList();
        boolean settled = unsettled.size() <= runs.size() / RUNS_PER_UNSETTLED;
        Estimate rho = pooled(run -> run.measurement().rho());
        List<MeasuredClass> classes = IntStream.range(
                        0, first.measurement().classes().size())
                .mapToObj(
                        index -> pooledClass(run -> run.measurement().classes().get(index)))
                .toList();
        return new Sampling(
                new Measurement(rho, pooled(run -> run.measurement().edgePrevalence()), classes),
                chi(rho.value()),
                first.burnIn(),
                first.duration(),
                0,
                settled,
                settled ? List.of() : unsettled.get(0).notes());
    }

    /**
     * χ over all wirings. The variance of the number infected has two parts: the variance within one wiring, and the
     * variance between the means of different wirings. Each run's squared error is subtracted from the second part,
     * because noise also makes the means differ.
     */
    private Estimate chi(double rho) {
        return pooled(run -> {
            Estimate own = run.measurement().rho();
            double deviation = own.value() - rho;
            double between = deviation * deviation * runs.size() / (runs.size() - 1) - own.error() * own.error();
            return Estimate.of(
                    (run.chi().value() * own.value() + nodes * between) / rho,
                    run.chi().error());
        });
    }

    private MeasuredClass pooledClass(Function<Sampling, MeasuredClass> nodes) {
        MeasuredClass first = nodes.apply(runs.get(0));
        return new MeasuredClass(
                first.k(),
                pooled(nodes.andThen(MeasuredClass::rho)),
                pooled(nodes.andThen(MeasuredClass::theta)),
                pooled(nodes.andThen(MeasuredClass::phi)),
                pooledList(nodes.andThen(MeasuredClass::susceptible)),
                pooledList(nodes.andThen(MeasuredClass::infected)));
    }

    private List<Estimate> pooledList(Function<Sampling, List<Estimate>> list) {
        return IntStream.range(0, list.apply(runs.get(0)).size())
                .mapToObj(index -> pooled(run -> list.apply(run).get(index)))
                .toList();
    }

    private Estimate pooled(Function<Sampling, Estimate> quantity) {
        return pooled(runs.stream().map(quantity));
    }

    private Estimate pooled(Stream<Estimate> ofEachRun) {
        Pool pool = new Pool();
        ofEachRun.forEachOrdered(pool::add);
        Estimate mean = pool.estimate();
        return new Estimate(mean.value(), inflation * mean.error(), mean.weight() / runs.size());
    }
}
