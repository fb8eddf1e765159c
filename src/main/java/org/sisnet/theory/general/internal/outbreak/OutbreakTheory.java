package org.sisnet.theory.general.internal.outbreak;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sisnet.model.internal.course.OutbreakModel;
import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Start;

/**
 * A theory of outbreaks from one node. In each call, the setting's start is the background of the model, and places no
 * node. Threads may share an instance.
 */
public interface OutbreakTheory {
    /** R0 within this distance of 1 cannot be told from 1. */
    double CRITICAL = 1e-12;

    /** A large outbreak of a model in which timing matters is followed in time from this fraction of the nodes. */
    double SEED = 1e-13;

    /** What a forecast would take. The answer is quick, and refuses a setting that is past the theory's limits. */
    Cost cost(OutbreakModel model, Setting setting);

    /** How fast outbreaks grow, and how they end. */
    OutbreakForecast forecast(OutbreakModel model, Setting setting);

    /** The setting in which a tiny fraction of the nodes is infected, as it is early in every large outbreak. */
    static Setting seeded(OutbreakModel model, Setting setting) {
        double[] fractions = setting.start().fractions().clone();
        for (int state = 0; state < fractions.length; state++) {
            if (model.background(state) > 0 && model.sourceState(state) >= 0) {
                fractions[model.sourceState(state)] += SEED * model.background(state);
                fractions[state] -= SEED * model.background(state);
            }
        }
        return setting.withStart(Start.random(fractions));
    }

    /**
     * Explains why the end of an outbreak cannot be found by following a tiny seed; empty if it can. A theory has a
     * single node among infinitely many, so whatever goes on without the infection is over before the outbreak is seen.
     */
    static Optional<String> whyNoEnd(OutbreakModel model) {
        if (model.backgroundMoves()) {
            return Optional.of(
                    "nodes change their state without any infection, so a theory gives only growth_rate and"
                            + " r0, among nodes that have come to rest. They describe a source that arrives after all those changes,"
                            + " such as every vaccination, and not one at t = 0; --method sim follows the race between the two");
        }
        if (!model.ends()) {
            return Optional.of("the infection can go on for ever in this model, so only growth_rate and r0 apply");
        }
        return model.marksOfInfection() == 0
                ? Optional.of("the last state of a node does not show whether it was infected, so a theory gives only"
                        + " growth_rate and r0; --method sim gives the sizes")
                : Optional.empty();
    }

    /** The fraction that has been infected, from the fraction that ends in each state. */
    static double everInfected(OutbreakModel model, IntToDoubleFunction last) {
        return Math.max(
                0,
                IntStream.range(0, model.states())
                        .filter(state -> OutbreakModel.has(model.marksOfInfection(), state))
                        .mapToDouble(state -> last.applyAsDouble(state) - model.background(state))
                        .sum());
    }
}
