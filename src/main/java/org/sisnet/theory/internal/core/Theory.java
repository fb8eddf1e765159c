package org.sisnet.theory.internal.core;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.sisnet.InputException;

/**
 * A theory of epidemics. Its one duty is to give its equations at a setting, from which the trajectory and the stationary
 * state follow. It may replace either with a faster way of its own, and may add a threshold.
 *
 * <p>A theory holds only its own parameters, and threads share it. What is costly and depends on the network alone is
 * kept by {@link Network#shared}. An answer depends on the arguments alone, to the last bit. A bad setting throws an
 * {@link org.sisnet.InputException}, and a missed tolerance a {@link org.sisnet.ConvergenceException}.
 */
@FunctionalInterface
public interface Theory {
    /** The equations at a setting. */
    Flow flow(Setting setting, Wanted wanted);

    /** What a solution would take. The answer is quick, and refuses a setting that is past the theory's limits. */
    default Cost cost(Goal goal, Setting setting, Wanted wanted) {
        return Cost.of(0);
    }

    /** The course of the epidemic, as {@link Trajectories#follow} gives it. */
    default IntFunction<Observables> trajectory(Setting setting, Wanted wanted, double[] times) {
        return Trajectories.follow(flow(setting, wanted), times, wanted.tolerance());
    }

    /** The stationary state that is reached from the setting's start. */
    default Observables stationary(Setting setting, Wanted wanted) {
        return RestStates.reached(flow(setting, wanted), stationaryAccuracy());
    }

    /** The relative accuracy that is promised of a stationary state. A larger {@link Observables#error} earns a note. */
    default double stationaryAccuracy() {
        return 1e-8;
    }

    /** The threshold, as {@link Observable#LAMBDA_C}. Only a theory that is declared to have one is asked. */
    default Observables threshold(Setting setting, Wanted wanted) {
        throw new UnsupportedOperationException("this theory has no threshold");
    }

    /** The stationary state at λ = λ_c (1 + excess), with that λ as {@link Observable#LAMBDA}. */
    default Observables stationaryAbove(Setting setting, Wanted wanted, double excess) {
        double critical = threshold(setting, Wanted.AVERAGES).value(Observable.LAMBDA_C);
        double lambda = lambdaAbove(critical, excess);
        return stationary(setting.withLambda(lambda), wanted).put(Observable.LAMBDA, lambda);
    }

    /**
     * The equations at each value of a parameter, for {@link BranchAnalysis}. They must all have the same unknowns. One thread uses
     * the result. A flow that is a {@link org.sisnet.numerics.branch.BranchSystem} says more about its equilibria.
     *
     * @param typical a value at which no rate is switched off
     * @param level how often each flow is replaced by its {@link Flow#finer} one
     */
    default DoubleFunction<Flow> flowsAlong(DoubleFunction<Setting> settings, double typical, int level) {
        return parameter -> {
            Flow flow = flow(settings.apply(parameter), Wanted.AVERAGES);
            for (int step = 0; step < level && flow.finer().isPresent(); step++) {
                flow = flow.finer().orElseThrow().get();
            }
            return flow;
        };
    }

    /** About how much memory following the branches takes. It refuses a setting that is past the theory's limits. */
    default long bytesOfBranches(Setting setting) {
        return cost(Goal.STATIONARY, setting, Wanted.AVERAGES).bytes();
    }

    /** Refuses a setting whose equilibria are not isolated, and otherwise gives the notes on it. */
    default List<String> checkBranches(Setting setting) {
        return List.of();
    }

    /** Returns λ_c (1 + excess), and refuses a threshold that is 0 or infinite. */
    static double lambdaAbove(double critical, double excess) {
        if (!(critical > 0 && Double.isFinite(critical))) {
            throw new InputException("the threshold is " + (critical > 0 ? "infinite" : "0")
                    + ", so no multiple of it is a useful rate: give lambda itself");
        }
        return critical * (1 + excess);
    }
}
