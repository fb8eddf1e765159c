package org.sisnet.study.method.outbreak;

import static org.sisnet.study.request.Option.DISTANCE;
import static org.sisnet.study.request.Option.INFECT;
import static org.sisnet.study.request.Option.NODES;
import static org.sisnet.study.request.Option.SOURCE_DEGREE;
import static org.sisnet.table.Quantity.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;
import org.sisnet.theory.reinfection.ChainInfection;
import org.sisnet.theory.reinfection.HittingEstimates;

/**
 * The theories of {@code hitting-time}, which is the time that a permanently infected source takes to infect a target.
 * They give one time on a chain, and one for each target degree on other networks.
 */
final class HittingTimes {

    private HittingTimes() {}

    static boolean isChain(Request request) {
        return NetworkKind.of(request) == NetworkKind.CHAIN;
    }

    /** The columns that say which row this is, followed by the given results. */
    static List<Column> columns(Request request, List<Column> results) {
        List<Column> columns = new ArrayList<>();
        if (!isChain(request)) {
            columns.addAll(List.of(Quantity.K.key(), Quantity.SOURCE_DEGREE.result()));
        }
        columns.addAll(results);
        return columns;
    }

    /** Refuses what no method can answer. */
    static void check(Point point) {
        Request request = point.request();
        if (point.rates().lambda() == 0) {
            throw new InputException("--lambda must be above 0, or no node is ever infected");
        }
        if (!isChain(request) && request.has(DISTANCE)) {
            throw new InputException("--distance is for --graph chain; other networks give a row for each degree");
        }
        if (isChain(request) && (request.has(INFECT) || request.has(SOURCE_DEGREE))) {
            throw new InputException("a chain's source is its first node; leave out --infect and --source-degree");
        }
        if (isChain(request) && distance(point) < 1) {
            throw new InputException("--nodes must be at least 2: a source and a target");
        }
    }

    private static int distance(Point point) {
        return point.has(NODES) ? point.whole(NODES) - 1 : point.whole(DISTANCE);
    }

    record OnChain(boolean exact) implements Solver {
        private static final long EXACT_BYTES = 40_000_000;

        @Override
        public Abilities abilities() {
            return Abilities.SIS.reading(DISTANCE);
        }

        @Override
        public List<Column> columns(Request request) {
            return HittingTimes.columns(request, Quantity.results(TIME));
        }

        @Override
        public Job job(Point point) {
            if (!isChain(point.request())) {
                throw new InputException("--method " + (exact ? "exact" : "recursion")
                        + " is for --graph chain; on this network use sim or estimate");
            }
            check(point);
            int distance = distance(point);
            if (exact && distance > ChainInfection.MAX_DISTANCE) {
                throw new InputException("--method exact reaches a distance of " + ChainInfection.MAX_DISTANCE
                        + " at most; use sim or recursion");
            }
            double lambda = point.rates().lambda();
            return new Job(1, exact ? EXACT_BYTES : 0, () -> {
                double time =
                        exact ? ChainInfection.time(distance, lambda) : HittingEstimates.alongChain(distance, lambda);
                return Answer.of(new Table(columns(point.request()))
                        .row()
                        .with(TIME, time)
                        .add());
            });
        }
    }

    static final class SmallWorld implements Solver {
        @Override
        public Abilities abilities() {
            return Abilities.SIS.onGraph().reading(DISTANCE, INFECT, SOURCE_DEGREE);
        }

        @Override
        public List<Column> columns(Request request) {
            return HittingTimes.columns(request, Quantity.results(TIME));
        }

        @Override
        public Job job(Point point) {
            if (isChain(point.request())) {
                throw new InputException(
                        "--method estimate is for small worlds; on a chain use exact, recursion or sim");
            }
            check(point);
            GraphSource graphs = GraphSource.of(point);
            Supplier<HittingTargets> targets = HittingTargets.of(point, graphs);
            DegreeDistribution degrees = point.firstGraph().degreeDistribution();
            if (!HittingEstimates.branches(degrees)) {
                throw new InputException("--method estimate needs a branching factor <k^2>/<k> - 1 above 1, which this"
                        + " network lacks; use sim");
            }
            return new Job(degrees.classes(), Outbreaks.bytes(graphs), () -> tabulate(point, targets.get(), degrees));
        }

        private Answer tabulate(Point point, HittingTargets targets, DegreeDistribution degrees) {
            Table table = new Table(columns(point.request()));
            int nodes = targets.origin().graph().nodes();
            int source = targets.origin().degree();
            List<String> notes = new ArrayList<>(targets.notes());
            for (int k : targets.degrees()) {
                table.row()
                        .with(Quantity.K, k)
                        .with(Quantity.SOURCE_DEGREE, source)
                        .with(
                                TIME,
                                HittingEstimates.betweenDegrees(
                                        degrees, nodes, source, k, point.rates().lambda()))
                        .add();
            }
            targets.degrees().stream()
                    .filter(k -> HittingEstimates.distance(degrees, nodes, source, k) < 1)
                    .findFirst()
                    .ifPresent(k -> notes.add("from k = " + k + " the estimated distance to the source is under one"
                            + " step, so the estimate does not hold"));
            return new Answer(table, notes, List.of());
        }
    }
}
