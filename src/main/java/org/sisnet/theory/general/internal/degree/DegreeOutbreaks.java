package org.sisnet.theory.general.internal.degree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sisnet.ConvergenceException;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Rate;
import org.sisnet.model.Transition;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.theory.general.internal.equations.Neighbourhood;
import org.sisnet.theory.general.internal.outbreak.DegreeBranching;
import org.sisnet.theory.general.internal.outbreak.EarlyGrowth;
import org.sisnet.theory.general.internal.outbreak.OutbreakChances;
import org.sisnet.theory.general.internal.outbreak.OutbreakForecast;
import org.sisnet.theory.general.internal.outbreak.OutbreakTheory;
import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.ModelFamily;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/**
 * Outbreaks from one node by HMF, RNA or the master equations. Where timing does not matter they are a
 * {@link DegreeBranching}, which is exact on an infinite random network, and in which HMF is the limit of fast rewiring.
 * For any other model, the theory's equations give the growth of a vanishing seed, and where that seed ends.
 */
public record DegreeOutbreaks(AnyModelTheory theory) implements OutbreakTheory {
    /** A rate times a factor. */
    private record ScaledRate(Rate rate, double factor) implements Rate {
        @Override
        public double of(double k, double[] neighbours) {
            return factor * rate.of(k, neighbours);
        }

        @Override
        public boolean isLinear() {
            return rate.isLinear();
        }

        @Override
        public boolean reads(int state) {
            return rate.reads(state);
        }
    }

    /** The branching process of a setting; empty if timing matters in its model. */
    public Optional<DegreeBranching> branching(OutbreakModel model, Setting setting) {
        double omega = theory == AnyModelTheory.HMF ? Double.POSITIVE_INFINITY : setting.omega();
        return InfectionCourse.of(model).map(course -> new DegreeBranching(course, setting.network(), omega));
    }

    @Override
    public Cost cost(OutbreakModel model, Setting setting) {
        return branching(model, setting)
                .map(process -> Cost.of(process.bytes(0)))
                .orElseGet(() -> theory.cost(Goal.STATIONARY, setting, Wanted.AVERAGES));
    }

    @Override
    public OutbreakForecast forecast(OutbreakModel model, Setting setting) {
        List<String> notes = new ArrayList<>();
        Optional<DegreeBranching> branching = branching(model, setting);
        if (branching.isPresent()) {
            EarlyGrowth growth = branching.get().growth();
            OutbreakChances chances = branching.get().chances(() -> followedToEnd(model, setting, notes));
            double distance = Math.abs(growth.r0() - 1);
            notes.addAll(OutbreakForecast.onAccuracy(distance > CRITICAL ? 1e-15 / distance : 0));
            return new OutbreakForecast(growth, chances, List.of(), notes);
        }
        EarlyGrowth growth = growth(model, setting, notes);
        Optional<String> noEnd = OutbreakTheory.whyNoEnd(model);
        notes.add(noEnd.orElse(OutbreakForecast.ONLY_FINAL_SIZE));
        OutbreakChances chances = noEnd.isPresent() || Double.isNaN(growth.rate())
                ? OutbreakChances.UNKNOWN
                : OutbreakChances.ofFinalSize(growth.rate() > 0 ? followedToEnd(model, setting, notes) : 0);
        return new OutbreakForecast(growth, chances, List.of(), notes);
    }

    /** A failure here leaves the other values as good as they were, so it becomes a note and an empty final size. */
    private double followedToEnd(OutbreakModel model, Setting setting, List<String> notes) {
        try {
            Observables last = theory.stationary(OutbreakTheory.seeded(model, setting), Wanted.AVERAGES);
            notes.addAll(OutbreakForecast.onAccuracy(last.error()));
            return OutbreakTheory.everInfected(model, state -> last.ofState(Observable.RHO, state)[0]);
        } catch (ConvergenceException failure) {
            notes.add("final_size was not found: " + failure.getMessage());
            return Double.NaN;
        }
    }

    private EarlyGrowth growth(OutbreakModel model, Setting setting, List<String> notes) {
        ThresholdSolver unchanged = solver(setting, _ -> model.model());
        double rate = unchanged.growthRate();
        if (Double.isNaN(rate)) {
            notes.add("a seed has no single growth rate here, as when recovered nodes can be reinfected; follow a tiny"
                    + " --rho0 with evolve");
            return new EarlyGrowth(Double.NaN, Double.NaN);
        }
        // R0 is the factor by which new infections must be thinned to stop the growth, so a threshold search finds it.
        Neighbourhood followed = ModelProblem.needed(theory.neighbourhood(), model.model(), setting.omega());
        if (followed == Neighbourhood.NONE || (model.states() == 2 && !model.ends())) {
            return new EarlyGrowth(rate, 1 / threshold(solver(setting, factor -> scaled(model, factor))));
        }
        if (followed == Neighbourhood.ONE && setting.omega() == 0) {
            return new EarlyGrowth(rate, 1 / threshold(unchanged.varyingNewEdges()));
        }
        notes.add("r0 of this model is given by hmf, qmf and pqmf, and by rna without rewiring");
        return new EarlyGrowth(rate, Double.NaN);
    }

    private ThresholdSolver solver(Setting setting, ModelFamily models) {
        return new ThresholdSolver(
                theory.neighbourhood(), new Setting(setting.network(), models, setting.rates(), setting.start()));
    }

    private static double threshold(ThresholdSolver solver) {
        return solver.solve().value(Observable.LAMBDA_C);
    }

    /** The model with the rate of every infection multiplied by a factor. */
    private static ContagionModel scaled(OutbreakModel model, double factor) {
        return new ContagionModel(
                model.model().states(),
                model.active().stream()
                        .map(one -> OutbreakModel.has(model.carriers(), one.to())
                                        && !OutbreakModel.has(model.carriers(), one.from())
                                ? new Transition(one.from(), one.to(), new ScaledRate(one.rate(), factor), one.label())
                                : one)
                        .toList());
    }
}
