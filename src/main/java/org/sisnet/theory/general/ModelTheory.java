package org.sisnet.theory.general;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.theory.general.internal.degree.AnyModelTheory;
import org.sisnet.theory.internal.core.BranchAnalysis;
import org.sisnet.theory.internal.core.GivenNetwork;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.ModelFamily;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Rates;
import org.sisnet.theory.internal.core.SearchRange;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Start;
import org.sisnet.theory.internal.core.Wanted;

/**
 * A degree-based theory of any {@link ContagionModel}, at any rewiring rate {@code omega}. A start gives the fraction of
 * nodes in each state, placed at random. Threads may share an instance. A bad argument or a passed limit throws
 * {@link InputException}, and a missed tolerance {@link ConvergenceException}.
 */
public final class ModelTheory {
    private final AnyModelTheory theory;
    private final Network network;

    private ModelTheory(AnyModelTheory theory, DegreeDistribution degrees) {
        this.theory = theory;
        this.network = new GivenNetwork(degrees);
    }

    /** Heterogeneous mean-field theory, in which all nodes see the same neighbours. */
    public static ModelTheory hmf(DegreeDistribution degrees) {
        return new ModelTheory(AnyModelTheory.HMF, degrees);
    }

    /** The pair theory, in which a node's neighbours depend on its state and degree. */
    public static ModelTheory rna(DegreeDistribution degrees) {
        return new ModelTheory(AnyModelTheory.RNA, degrees);
    }

    /** The master equations, which count each node's neighbours by state. */
    public static ModelTheory ame(DegreeDistribution degrees) {
        return new ModelTheory(AnyModelTheory.AME, degrees);
    }

    /** Refuses a model that is too large for this theory and network, and otherwise estimates the memory that it takes. */
    public long bytes(ContagionModel model) {
        return theory.cost(Goal.TRAJECTORY, amongFirstState(lambda -> model, 0), Wanted.AVERAGES)
                .bytes();
    }

    /**
     * The states at some times, by their place in {@code times}. A time that missed the tolerance throws when it is asked
     * for. The tolerance is relative, also for a state that has become very rare and may return.
     *
     * @param byDegree the degrees whose own fractions are wanted
     */
    public IntFunction<ModelState> evolve(
            ContagionModel model, double omega, double[] start, double[] times, double tolerance, int... byDegree) {
        Wanted wanted = new Wanted(byDegree.clone(), false, false, tolerance);
        IntFunction<Observables> course = theory.trajectory(setting(lambda -> model, omega, start), wanted, times);
        return index -> state(model, course.apply(index), wanted.degrees());
    }

    /**
     * The state that is reached from a start, to a relative 10⁻⁸: for SIR, the final size.
     *
     * @throws ConvergenceException also if the model keeps oscillating
     */
    public ModelState stationary(ContagionModel model, double omega, double[] start, int... byDegree) {
        Wanted wanted = new Wanted(byDegree.clone(), false, false, Wanted.AVERAGES.tolerance());
        return state(model, theory.stationary(setting(lambda -> model, omega, start), wanted), byDegree);
    }

    /**
     * The λ at which a vanishing seed of the infected state neither grows nor decays, to a relative 10⁻⁹. The seed is placed
     * among nodes that have come to rest after all starting in the first state. It is 0 if the seed grows at every λ
     * that is tried, and infinite if it grows at none. Where recovered nodes can be reinfected, the accuracy is 10⁻⁵.
     *
     * @param models the model for each λ
     * @throws InputException if the infected state arises without a seed, so that there is no threshold
     */
    public double threshold(DoubleFunction<ContagionModel> models, double omega) {
        return theory.threshold(amongFirstState(models::apply, omega), Wanted.AVERAGES)
                .value(Observable.LAMBDA_C);
    }

    /**
     * The equilibria and bifurcations as one parameter goes through a range.
     *
     * @param models the model for each value of the parameter
     * @param start needed only if the model has several types of node. It gives the fraction of nodes in each state, of which
     *     only the share of each type matters
     * @throws InputException if the model's rest states are not isolated, as those of SIR are not
     */
    public BifurcationDiagram diagram(
            DoubleFunction<ContagionModel> models, double omega, double from, double to, double... start) {
        SearchRange range = new SearchRange(from, to);
        ContagionModel typical = models.apply(range.typical());
        double[] shares = start.length > 0
                ? start
                : amongFirstState(_ -> typical, omega).start().fractions();
        Start fixed = Start.random(shares);
        DoubleFunction<Setting> settings = value -> setting(_ -> models.apply(value), omega, fixed.fractions());
        theory.bytesOfBranches(settings.apply(range.typical()));
        if (!theory.checkBranches(settings.apply(range.typical())).isEmpty()) {
            throw new InputException("the model has several types of node, and the start must give each a share");
        }
        // The caller's function need not accept values beyond the range, so the branches stay within it.
        BranchAnalysis.Varied varied = new BranchAnalysis.Varied("the parameter", settings, range.span(_ -> false));
        BranchAnalysis branches =
                new BranchAnalysis(theory, varied, seen -> seen.ofState(Observable.RHO, typical.infected())[0]);
        return new BifurcationDiagram(branches, range, typical);
    }

    /** Refuses a model that has no threshold, since its infected state arises when every node starts in the first. */
    public void checkFreeOfInfection(ContagionModel model) {
        theory.checkFreeOfInfection(amongFirstState(lambda -> model, 0));
    }

    private Setting setting(ModelFamily models, double omega, double[] start) {
        return new Setting(network, models, new Rates(Double.NaN, omega), Start.random(start));
    }

    /** The setting in which every node starts in the model's first state. */
    private Setting amongFirstState(ModelFamily models, double omega) {
        double[] start = new double[models.at(1).states().size()];
        start[0] = 1;
        return setting(models, omega, start);
    }

    static ModelState state(ContagionModel model, Observables seen, int[] degrees) {
        List<Double> fractions = fractions(model, seen, Observable.RHO, 0);
        Map<Integer, List<Double>> byDegree = new HashMap<>();
        for (int place = 0; place < degrees.length; place++) {
            byDegree.put(degrees[place], fractions(model, seen, Observable.RHO_K, place));
        }
        return new ModelState(fractions.get(model.infected()), fractions, byDegree);
    }

    private static List<Double> fractions(ContagionModel model, Observables seen, Observable what, int place) {
        return IntStream.range(0, model.states().size())
                .mapToObj(state -> seen.ofState(what, state)[place])
                .toList();
    }
}
