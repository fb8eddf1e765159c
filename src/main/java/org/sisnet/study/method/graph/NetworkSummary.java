package org.sisnet.study.method.graph;

import static org.sisnet.table.Quantity.COUNT;
import static org.sisnet.table.Quantity.EDGES;
import static org.sisnet.table.Quantity.LOOPS;
import static org.sisnet.table.Quantity.MEAN_DEGREE;
import static org.sisnet.table.Quantity.P_K;
import static org.sisnet.table.Quantity.REPEATED_EDGES;
import static org.sisnet.table.Quantity.SECOND_MOMENT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.network.Graph;
import org.sisnet.network.internal.Components;
import org.sisnet.network.internal.Structure;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Breakdown;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * Answers {@code network}. It describes the graph of the first run if there is one, and otherwise the degree
 * distribution.
 */
public final class NetworkSummary implements Solver {
    @Override
    public Abilities abilities() {
        return Abilities.SIS
                .taking(Abilities.NetworkFeature.WEIGHTED, Abilities.NetworkFeature.REWIRED)
                .reading(Option.BY_DEGREE);
    }

    @Override
    public Abilities abilities(Request request) {
        return GraphSource.isPossible(request) ? abilities().onGraph() : abilities();
    }

    @Override
    public List<Column> columns(Request request) {
        if (request.has(Option.BY_DEGREE)) {
            List<Column> columns = Breakdown.DEGREE.keys(request);
            columns.addAll(Quantity.results(P_K, COUNT));
            return columns;
        }
        List<Column> columns = new ArrayList<>(Quantity.results(
                Quantity.NODES,
                EDGES,
                Quantity.KMIN,
                Quantity.KMAX,
                MEAN_DEGREE,
                SECOND_MOMENT,
                LOOPS,
                REPEATED_EDGES,
                Quantity.COMPONENTS,
                Quantity.LARGEST_COMPONENT,
                Quantity.CLUSTERING,
                Quantity.ASSORTATIVITY));
        if (request.has(Option.WEIGHTS)) {
            columns.addAll(Quantity.results(Quantity.TOTAL_WEIGHT, Quantity.LARGEST_STRENGTH));
        }
        return columns;
    }

    @Override
    public Job job(Point point) {
        Table.Row row = new Table(columns(point.request())).row();
        if (point.request().has(Option.BY_DEGREE)) {
            long bytes = GraphSource.isPossible(point.request())
                    ? 3 * GraphSource.of(point).bytes()
                    : 0;
            return new Job(Breakdown.DEGREE.rows(point), bytes, () -> histogram(point));
        }
        if (!GraphSource.isPossible(point.request())) {
            return new Job(1, 0, () -> Answer.of(describe(row, point.degrees()).add()));
        }
        GraphSource source = GraphSource.of(point);
        return new Job(
                1,
                3 * source.bytes() + 20L * source.nodes() + 12 * source.edges(),
                () -> new Answer(describe(row, point.firstGraph()).add(), source.notes(), List.of()));
    }

    private Answer histogram(Point point) {
        Graph graph = GraphSource.isPossible(point.request()) ? point.firstGraph() : null;
        DegreeDistribution law = graph == null ? point.degrees() : graph.degreeDistribution();
        Table table = new Table(columns(point.request()));
        boolean all = point.request().text(Option.BY_DEGREE).orElseThrow().isEmpty();
        for (int k :
                all ? IntStream.range(0, law.classes()).map(law::degree).toArray() : Breakdown.DEGREE.degrees(point)) {
            double p = law.indexOf(k) < 0 ? 0 : law.probability(law.indexOf(k));
            table.row()
                    .with(Quantity.K, k)
                    .with(P_K, p)
                    .with(COUNT, graph == null ? null : Math.round(p * graph.nodes()))
                    .add();
        }
        return Answer.of(table);
    }

    private static Table.Row describe(Table.Row row, DegreeDistribution degrees) {
        return row.with(Quantity.KMIN, degrees.kmin())
                .with(Quantity.KMAX, degrees.kmax())
                .with(MEAN_DEGREE, degrees.mean())
                .with(SECOND_MOMENT, degrees.secondMoment());
    }

    private static Table.Row describe(Table.Row row, Graph graph) {
        int loopEnds = 0;
        int distinctEnds = 0;
        int[] lastSeenFrom = new int[graph.nodes()];
        for (int node = 0; node < graph.nodes(); node++) {
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                int head = graph.head(arc);
                loopEnds += head == node ? 1 : 0;
                distinctEnds += head != node && lastSeenFrom[head] != node + 1 ? 1 : 0;
                lastSeenFrom[head] = node + 1;
            }
        }
        if (graph.isWeighted()) {
            var strengths = IntStream.range(0, graph.nodes())
                    .mapToDouble(graph::strength)
                    .summaryStatistics();
            row.with(Quantity.TOTAL_WEIGHT, strengths.getSum() / 2).with(Quantity.LARGEST_STRENGTH, strengths.getMax());
        }
        Components components = new Components(graph);
        Structure structure = new Structure(graph);
        return describe(row, graph.degreeDistribution())
                .with(Quantity.COMPONENTS, components.count())
                .with(Quantity.LARGEST_COMPONENT, components.largestSize())
                .with(Quantity.CLUSTERING, structure.clustering())
                .with(Quantity.ASSORTATIVITY, structure.assortativity())
                .with(Quantity.NODES, graph.nodes())
                .with(EDGES, graph.edges())
                .with(LOOPS, loopEnds / 2)
                .with(REPEATED_EDGES, graph.edges() - (loopEnds + distinctEnds) / 2);
    }
}
