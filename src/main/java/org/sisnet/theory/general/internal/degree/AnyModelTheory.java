package org.sisnet.theory.general.internal.degree;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.numerics.Probabilities;
import org.sisnet.theory.general.internal.equations.Neighbourhood;
import org.sisnet.theory.general.internal.equations.Stars;
import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Wanted;

/** HMF, RNA and the master equations of any model, at any rewiring rate. */
public enum AnyModelTheory implements Theory {
    HMF(Neighbourhood.NONE),
    RNA(Neighbourhood.ONE),
    AME(Neighbourhood.ALL);

    private static final double LEAST_SEED = 1e-100;

    private final Neighbourhood neighbourhood;

    AnyModelTheory(Neighbourhood neighbourhood) {
        this.neighbourhood = neighbourhood;
    }

    Neighbourhood neighbourhood() {
        return neighbourhood;
    }

    @Override
    public Flow flow(Setting setting, Wanted wanted) {
        return problem(setting, wanted).flow(0, setting.start().fractions(), wanted);
    }

    @Override
    public Cost cost(Goal goal, Setting setting, Wanted wanted) {
        ContagionModel model = setting.model();
        long bytes = SizeLimits.bytes(
                ModelProblem.needed(neighbourhood, model, setting.omega()),
                model,
                setting.network().degrees());
        if (goal == Goal.THRESHOLD) {
            checkFreeOfInfection(setting);
        }
        return Cost.of(bytes);
    }

    /** Refuses a setting that has no threshold, because the invader arises from its start without a seed. */
    public void checkFreeOfInfection(Setting setting) {
        notesOnStart(setting);
    }

    /** The notes on a type of node that a threshold's start lacks, and on a second strain. It refuses as {@link #checkFreeOfInfection} does. */
    public List<String> notesOnStart(Setting setting) {
        return thresholdSolver(setting).notes();
    }

    @Override
    public Observables stationary(Setting setting, Wanted wanted) {
        ModelProblem problem = problem(setting, wanted);
        double[] start = setting.start().fractions();
        return FinalSize.of(problem, setting)
                .map(size -> size.solve(problem, start, wanted.degrees()))
                .orElseGet(() -> StationarySolver.solve(problem, start, wanted.degrees()));
    }

    @Override
    public Observables threshold(Setting setting, Wanted wanted) {
        return thresholdSolver(setting).solve();
    }

    @Override
    public DoubleFunction<Flow> flowsAlong(DoubleFunction<Setting> settings, double typical, int level) {
        return new ModelBranches(neighbourhood, settings, typical, level);
    }

    @Override
    public long bytesOfBranches(Setting setting) {
        check(setting, Wanted.AVERAGES);
        return new ModelBranches(neighbourhood, _ -> setting, 0, 0).bytes();
    }

    @Override
    public List<String> checkBranches(Setting setting) {
        return ModelBranches.check(setting);
    }

    /** Whether, at the setting's λ, a node that has recovered from the invader is infected faster than a resident. */
    public boolean reinfectsFaster(Setting setting) {
        return thresholdSolver(setting).reinfectsFaster(setting.lambda());
    }

    private ThresholdSolver thresholdSolver(Setting setting) {
        check(setting, Wanted.AVERAGES);
        return new ThresholdSolver(neighbourhood, setting);
    }

    private ModelProblem problem(Setting setting, Wanted wanted) {
        check(setting, wanted);
        return new ModelProblem(neighbourhood, setting, wanted.degrees(), new Stars.Catalogue());
    }

    private static void check(Setting setting, Wanted wanted) {
        List<String> states = setting.model().states();
        double[] start = setting.start().fractions();
        if (!(setting.omega() >= 0)) {
            throw new InputException("omega must be 0, positive or inf, not " + setting.omega());
        }
        if (start.length != states.size() || !(Math.abs(Arrays.stream(start).sum() - 1) <= 1e-12)) {
            throw new InputException(
                    "a start needs a fraction for each of the states " + states + ", and they must add up to 1");
        }
        Arrays.stream(start).forEach(share -> Probabilities.check("a start's fraction", share, LEAST_SEED));
        for (int k : wanted.degrees()) {
            if (setting.network().degrees().indexOf(k) < 0) {
                throw new InputException("degree " + k + " does not occur in this network");
            }
        }
    }
}
