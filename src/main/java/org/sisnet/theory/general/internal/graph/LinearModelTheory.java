package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Probabilities;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.theory.general.internal.degree.AnyModelTheory;
import org.sisnet.theory.general.internal.degree.ThresholdSolver;
import org.sisnet.theory.general.internal.graph.GraphPart.Copies;
import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.GivenNetwork;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Start;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Wanted;

/** QMF and PQMF of any model whose rates are linear in the neighbours. {@link CoupledChains} has their equations. */
public enum LinearModelTheory implements Theory {
    QMF,
    PQMF;

    public static final int MAX_EDGES = 5_000_000;

    /** The most probabilities and messages of nodes and pairs together. */
    public static final int MAX_UNKNOWNS = 50_000_000;

    private static final double LEAST_SEED = 1e-100;
    private static final double THRESHOLD_ACCURACY = 1e-11;

    /** No threshold is known more accurately than this. */
    private static final double ROUNDING = 1e-15;

    /** Above this many unknowns a solution takes minutes. */
    private static final long SLOW_UNKNOWNS = 2_000_000;

    // A final size is this many times quicker than other solutions, and following a path to its end this much slower.
    private static final int FINAL_SIZE_ADVANTAGE = 20;
    private static final int COST_OF_FOLLOWING = 4;

    /** The vectors of unknowns that the stabilised integrator and the watch on the path's end hold together. */
    private static final int VECTORS_OF_PATH = 24;

    @Override
    public Cost cost(Goal goal, Setting setting, Wanted wanted) {
        Arrays.stream(setting.start().fractions())
                .forEach(share -> Probabilities.check("a start's fraction", share, LEAST_SEED));
        Network.Size size = setting.network().size();
        ModelOutline outline =
                ModelOutline.of(setting.model(), Math.max(1, Math.rint(2.0 * size.edges() / size.nodes())));
        long edges = this == PQMF ? size.edges() : 0;
        long probabilities = (long) size.nodes() * outline.states() + edges * outline.pairs();
        long messages = (this == PQMF ? 2 * edges : size.nodes()) * outline.sights();
        long unknowns = probabilities + messages;
        if (size.edges() > MAX_EDGES || unknowns > MAX_UNKNOWNS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "for a general model, %s takes up to %d edges and %d unknowns, and this one has %d and %d;"
                            + " use a smaller graph, rna or sim",
                    name().toLowerCase(Locale.ROOT),
                    MAX_EDGES,
                    MAX_UNKNOWNS,
                    size.edges(),
                    unknowns));
        }
        boolean atOnce = goal == Goal.STATIONARY && outline.endsAtOnce();
        long factors = (long) size.nodes() * outline.states() * outline.states() + edges * outline.factors();
        long bytes = size.bytes() + 64 * size.edges() + 64L * size.nodes() + KrylovBasis.bytes(messages);
        if (!atOnce) {
            bytes += Double.BYTES * (factors + 12 * messages + 4 * probabilities);
        }
        if (!atOnce && goal != Goal.THRESHOLD) {
            bytes += Math.max(Double.BYTES * VECTORS_OF_PATH * probabilities, ChainStability.bytes(probabilities));
        }
        long work = unknowns + size.edges();
        if (goal == Goal.STATIONARY) {
            work = atOnce ? work / FINAL_SIZE_ADVANTAGE : outline.followed() ? work * COST_OF_FOLLOWING : work;
        }
        return new Cost(bytes, 1000 * work, work > SLOW_UNKNOWNS ? "it would take minutes on a graph this large" : "");
    }

    @Override
    public Flow flow(Setting setting, Wanted wanted) {
        GraphPart whole = GraphPart.whole(setting.network().graph());
        CoupledChains chains = chains(setting, whole);
        var end = new PathEnd(chains, whole.chances(setting.start()), false, wanted.tolerance());
        return new WholeGraphFlow(end, averages(setting, wanted));
    }

    @Override
    public IntFunction<Observables> trajectory(Setting setting, Wanted wanted, double[] times) {
        var course = new ChainTrajectory(averages(setting, wanted), times, wanted.tolerance());
        forEachComponent(
                setting,
                copies -> course.add(
                        chains(setting, copies.part()), copies.part().chances(setting.start()), copies.nodes()));
        return course;
    }

    @Override
    public Observables stationary(Setting setting, Wanted wanted) {
        NodeAverages averages = averages(setting, wanted);
        double[][] readings = averages.empty();
        var model = setting.model();
        double[] error = {0};
        boolean[] stable = {true};
        forEachComponent(setting, copies -> {
            GraphPart part = copies.part();
            PartAtRest rest =
                    StationaryChains.of(new ChannelRates(model, part), this == PQMF, part.chances(setting.start()));
            for (int state = 0; state < readings.length; state++) {
                averages.add(averages.read(part, rest.state(), state), copies.nodes(), readings[state]);
            }
            error[0] = Math.max(error[0], rest.error());
            stable[0] &= rest.stable();
        });
        return averages.report(readings).withError(error[0]).label(Observable.STABLE, stable[0]);
    }

    @Override
    public Observables threshold(Setting setting, Wanted wanted) {
        Crossing crossing = crossing(setting, THRESHOLD_ACCURACY);
        double threshold = crossing.lambda();
        Observables seen = new Observables().put(Observable.LAMBDA_C, threshold);
        if (crossing.falling()) {
            seen.note(ThresholdSolver.FALLING_NOTE);
        }
        if (threshold == 0 || Double.isInfinite(threshold)) {
            seen.note("a seed grows at " + (threshold == 0 ? "every" : "no") + " lambda that was tried");
        }
        byDegree(setting, AnyModelTheory.HMF::notesOnStart).ifPresent(notes -> notes.forEach(seen::note));
        return seen;
    }

    /**
     * Asks the theories by degree about what is the same on any network, such as a second strain. The answer is empty
     * if they refuse the setting, as they may where a rate depends on the degree.
     */
    private static <T> Optional<T> byDegree(Setting setting, Function<Setting, T> question) {
        Graph graph = setting.network().graph();
        double[] shares = new double[setting.start().fractions().length];
        Arrays.setAll(
                shares,
                state -> IntStream.range(0, graph.nodes())
                        .mapToDouble(node -> setting.start().chance(node, state))
                        .average()
                        .orElseThrow());
        var alike = new Setting(
                new GivenNetwork(DegreeDistribution.regular(setting.network().kmax())),
                setting.models(),
                setting.rates(),
                new Start(shares, new int[0], setting.start().invader()));
        try {
            return Optional.of(question.apply(alike));
        } catch (InputException onlyThere) {
            return Optional.empty();
        }
    }

    /**
     * Where recovered nodes are infected faster than new ones, a patch of nodes can keep reinfecting itself. PQMF's
     * equations for a seed then have several solutions, and the one that a seed takes cannot be told from them.
     */
    void checkReinfection(Setting setting, double lambda) {
        if (this == PQMF
                && byDegree(setting.withLambda(lambda), AnyModelTheory.HMF::reinfectsFaster)
                        .orElse(false)) {
            throw new ConvergenceException(
                    "recovered nodes are infected faster than new ones, so a seed can grow in several"
                            + " ways and pqmf has no single threshold; use rna or ame, or follow a tiny --rho0 with evolve");
        }
    }

    /** A threshold, and whether the seed grows below it and not above. */
    private record Crossing(double lambda, boolean falling) {
        boolean exists() {
            return lambda > 0 && Double.isFinite(lambda);
        }
    }

    /** The λ at which a seed begins to grow. If there is none, it is the λ at which a seed stops growing, if any. */
    private Crossing crossing(Setting setting, double accuracy) {
        Crossing rising = crossing(setting, accuracy, false);
        if (rising.exists()) {
            return rising;
        }
        Crossing falling = crossing(setting, accuracy, true);
        return falling.exists() ? falling : rising;
    }

    private Crossing crossing(Setting setting, double accuracy, boolean falling) {
        double[] widest = {falling ? 0 : Double.POSITIVE_INFINITY};
        try {
            forEachComponent(
                    setting,
                    copies -> widest[0] = new InvasionThreshold(setting, copies.part(), this == PQMF, accuracy, falling)
                            .widen(widest[0]));
        } catch (ConvergenceException failure) {
            checkReinfection(setting, 1);
            throw failure;
        }
        var found = new Crossing(widest[0], falling);
        checkReinfection(setting, found.exists() ? found.lambda() : 1);
        return found;
    }

    /** The threshold needs more digits the smaller the distance is. */
    @Override
    public Observables stationaryAbove(Setting setting, Wanted wanted, double excess) {
        double critical = crossing(
                        setting,
                        Math.max(
                                ROUNDING,
                                Math.min(THRESHOLD_ACCURACY, StationaryChains.ACCURACY / 10 * Math.abs(excess))))
                .lambda();
        double lambda = Theory.lambdaAbove(critical, excess);
        Observables seen = stationary(setting.withLambda(lambda), wanted).put(Observable.LAMBDA, lambda);
        return seen.withError(Math.max(seen.error(), excess > 0 ? ROUNDING / excess : 0));
    }

    private CoupledChains chains(Setting setting, GraphPart part) {
        return new CoupledChains(new ChannelRates(setting.model(), part), this == PQMF);
    }

    private static NodeAverages averages(Setting setting, Wanted wanted) {
        return new NodeAverages(
                setting.network().graph(), wanted, setting.start().fractions().length);
    }

    private static void forEachComponent(Setting setting, Consumer<Copies> solver) {
        Graph graph = setting.network().graph();
        List<Copies> components = GraphPart.components(graph, setting.start());
        double all =
                components.stream().mapToDouble(copies -> copies.part().size()).sum();
        double done = 0;
        for (Copies copies : components) {
            double next = done + copies.part().size() / all;
            WorkMeter.current().stage(done, next, () -> {
                solver.accept(copies);
                return copies;
            });
            done = next;
        }
    }

    /** The equations of all components together, for callers that follow a flow themselves. */
    private static final class WholeGraphFlow extends ChainFlow implements Flow {
        private final NodeAverages averages;

        WholeGraphFlow(PathEnd end, NodeAverages averages) {
            super(end);
            this.averages = averages;
        }

        @Override
        public Observables observe(double[] state) {
            if (end.isLost(state)) {
                throw new ConvergenceException(PathEnd.TROUGH);
            }
            double[][] readings = averages.empty();
            Arrays.setAll(readings, a -> averages.read(chains.part, end.orLimit(state), a));
            return averages.report(readings)
                    .floor(Observable.Scope.DEGREE, FLOOR)
                    .floor(Observable.Scope.NODE, FLOOR);
        }
    }
}
