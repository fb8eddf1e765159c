package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.network.Graph;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.theory.general.internal.outbreak.EarlyGrowth;
import org.sisnet.theory.general.internal.outbreak.ExposureRule;
import org.sisnet.theory.general.internal.outbreak.OutbreakChances;
import org.sisnet.theory.general.internal.outbreak.OutbreakForecast;
import org.sisnet.theory.general.internal.outbreak.OutbreakTheory;
import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Start;
import org.sisnet.theory.internal.core.Wanted;

/**
 * Outbreaks from one node by QMF or PQMF, for a model whose rates are linear. An outbreak stays in the component of its
 * source, so each component is solved alone. The growth is that of the component in which it is fastest.
 */
public record GraphOutbreaks(LinearModelTheory theory) implements OutbreakTheory {
    private static final double ACCURACY = 1e-12;

    /** About how many points an {@link ExposureRule} has, which sets the memory and the work of PQMF. */
    private static final int POINTS = 100;

    /** Above this many edges PQMF takes minutes. */
    private static final long SLOW_EDGES = 500_000;

    /** A small outbreak with less than this chance has a size that rounding hides. */
    private static final double LEAST_CHANCE = 1e-12;

    @Override
    public Cost cost(OutbreakModel model, Setting setting) {
        Cost growth = theory.cost(Goal.THRESHOLD, setting, Wanted.AVERAGES);
        if (InfectionCourse.of(model).isEmpty()) {
            return OutbreakTheory.whyNoEnd(model).isPresent()
                    ? growth
                    : theory.cost(Goal.STATIONARY, setting, Wanted.AVERAGES);
        }
        Network.Size size = setting.network().size();
        if (theory == LinearModelTheory.QMF) {
            return growth;
        }
        long rows = 2L * setting.network().kmax()
                + (!size.drawn() && setting.network().graph().isWeighted() ? size.edges() : 0);
        return new Cost(
                growth.bytes() + rows * POINTS * Double.BYTES,
                growth.effort(),
                size.edges() > SLOW_EDGES ? "it would take minutes on a graph this large" : growth.whySlow());
    }

    @Override
    public OutbreakForecast forecast(OutbreakModel model, Setting setting) {
        Graph graph = setting.network().graph();
        List<GraphPart.Copies> components = GraphPart.components(graph, setting.start());
        double[] r0 = new double[components.size()];
        EarlyGrowth growth = WorkMeter.current().stage(0, 0.3, () -> growth(model, setting, components, r0));
        Optional<InfectionCourse> course = InfectionCourse.of(model);
        if (course.isPresent()) {
            return branching(course.get(), components, r0, growth);
        }
        Optional<String> noEnd = OutbreakTheory.whyNoEnd(model);
        List<String> notes = List.of(noEnd.orElse(OutbreakForecast.ONLY_FINAL_SIZE));
        OutbreakChances[] byNode = new OutbreakChances[graph.nodes()];
        Arrays.fill(byNode, OutbreakChances.UNKNOWN);
        if (noEnd.isPresent()) {
            return new OutbreakForecast(growth, OutbreakChances.UNKNOWN, List.of(byNode), notes);
        }
        Start seeded = OutbreakTheory.seeded(model, setting).start();
        double sizes = 0;
        double squares = 0;
        for (int c = 0; c < r0.length; c++) {
            double size = r0[c] > 1 + CRITICAL
                    ? followedToEnd(model, components.get(c).part(), seeded)
                    : 0;
            for (int[] copy : components.get(c).nodes()) {
                Arrays.stream(copy).forEach(node -> byNode[node] = OutbreakChances.ofFinalSize(size));
                sizes += size;
                squares += size * size;
            }
        }
        // The chance that a large outbreak is in a component is taken to be in proportion to its size there.
        return new OutbreakForecast(
                growth, OutbreakChances.ofFinalSize(sizes > 0 ? squares / sizes : 0), List.of(byNode), notes);
    }

    /** Also writes the R0 of each component. */
    private EarlyGrowth growth(OutbreakModel model, Setting setting, List<GraphPart.Copies> components, double[] r0) {
        double lambda = Double.isNaN(setting.lambda()) ? 1 : setting.lambda();
        theory.checkReinfection(setting, lambda);
        int carriers = model.carriers() & model.possible();
        double fastest = Double.NaN;
        for (int c = 0; c < r0.length; c++) {
            GraphPart part = components.get(c).part();
            var invasion = new InvasionThreshold(setting, part, theory == LinearModelTheory.PQMF, ACCURACY, false);
            r0[c] = invasion.invasion(lambda).discountedNumber(0, carriers, ACCURACY);
            ChannelRates.Scales scales = new ChannelRates(setting.model(), part).scales();
            // On a tree R is 0 wherever it exists, and finding that again would take a sweep for each step of depth.
            DoubleUnaryOperator discounted = r0[c] == 0
                    ? rate -> invasion.invasion(lambda).outlasts(rate, carriers) ? Double.POSITIVE_INFINITY : 0
                    : rate -> invasion.invasion(lambda).discountedNumber(rate, carriers, ACCURACY);
            if (r0[c] > 1 || !(fastest >= 0)) {
                // Only a rate above the fastest so far matters, and it has the sign of R0 − 1.
                double floor = r0[c] > 1 ? 0 : -2 * scales.fastest();
                fastest = EarlyGrowth.rateOf(
                        discounted,
                        Double.isNaN(fastest) ? floor : r0[c] > 1 ? Math.max(0, fastest) : fastest,
                        scales.typical());
            }
            WorkMeter.current().report((c + 1.0) / r0.length);
        }
        double largest = Arrays.stream(r0).max().orElseThrow();
        return new EarlyGrowth(Math.abs(largest - 1) <= CRITICAL ? 0 : fastest, largest);
    }

    /** The fraction of all the graph's nodes that a large outbreak in one component infects. */
    private double followedToEnd(OutbreakModel model, GraphPart part, Start seeded) {
        double[] last = StationaryChains.of(
                        new ChannelRates(model.model(), part), theory == LinearModelTheory.PQMF, part.chances(seeded))
                .state();
        IntToDoubleFunction ofState = state -> IntStream.range(0, part.size())
                .mapToDouble(node -> last[node * model.states() + state])
                .average()
                .orElseThrow();
        return OutbreakTheory.everInfected(model, ofState) * part.size() / part.graph.nodes();
    }

    private OutbreakForecast branching(
            InfectionCourse course, List<GraphPart.Copies> components, double[] r0, EarlyGrowth growth) {
        Graph graph = components.get(0).part().graph;
        int nodes = graph.nodes();
        ExposureRule rule = theory == LinearModelTheory.QMF
                ? null
                : new ExposureRule(
                        course,
                        IntStream.range(0, nodes)
                                .mapToDouble(graph::strength)
                                .max()
                                .orElseThrow());
        OutbreakChances[] byNode = new OutbreakChances[nodes];
        // The sums over all sources of the chance of a large outbreak, of a small one, and of each times its size.
        double[] sums = new double[4];
        double error = 0;
        for (int c = 0; c < r0.length; c++) {
            GraphPart part = components.get(c).part();
            GraphBranching process =
                    rule == null ? new NodeBranching(part, course) : new EdgeBranching(part, course, rule);
            error = Math.max(error, process.solve(r0[c]));
            double reached =
                    Arrays.stream(process.ofNode[GraphBranching.REACHED]).sum();
            for (int[] copy : components.get(c).nodes()) {
                for (int node = 0; node < copy.length; node++) {
                    double large = process.ofNode[GraphBranching.LARGE][node];
                    double[] own = {
                        large,
                        process.ofNode[GraphBranching.SMALL][node],
                        large * reached,
                        process.ofNode[GraphBranching.SMALL_SIZE][node]
                    };
                    byNode[copy[node]] = chances(own, 1, nodes);
                    Arrays.setAll(sums, at -> sums[at] + own[at]);
                }
            }
        }
        return new OutbreakForecast(
                growth, chances(sums, nodes, nodes), List.of(byNode), OutbreakForecast.onAccuracy(error));
    }

    private static OutbreakChances chances(double[] sums, int sources, int nodes) {
        double small = sums[1] > LEAST_CHANCE * sources ? sums[3] / sums[1] : Double.NaN;
        return sums[0] == 0
                ? new OutbreakChances(0, 0, small, small)
                : new OutbreakChances(
                        sums[0] / sources, sums[2] / sums[0] / nodes, small, (sums[2] + sums[3]) / sources);
    }
}
