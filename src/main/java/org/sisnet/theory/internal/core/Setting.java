package org.sisnet.theory.internal.core;

import org.sisnet.model.ContagionModel;

/**
 * Everything that defines one epidemic. A theory needs nothing else, apart from its own parameters.
 *
 * @param network the contacts
 * @param models the contagion model at any infection rate. SIS is a model like any other
 * @param rates the infection rate and the rewiring rate
 * @param start the states of the nodes at t = 0
 */
public record Setting(Network network, ModelFamily models, Rates rates, Start start) {
    /** SIS with the recovery rate 1, from nodes that are each infected with the probability {@code rho0}. */
    public static Setting sis(Network network, double lambda, double omega, double rho0) {
        return new Setting(network, ModelFamily.SIS, new Rates(lambda, omega), Start.random(1 - rho0, rho0));
    }

    /** The infection rate. It is NaN where it is the answer, as in a threshold. */
    public double lambda() {
        return rates.lambda();
    }

    /** The rewiring rate, which is infinite for an annealed network. */
    public double omega() {
        return rates.omega();
    }

    /** The model at this setting's infection rate, or at the rate 1 if the setting has none. */
    public ContagionModel model() {
        return models.at(Double.isNaN(lambda()) ? 1 : lambda());
    }

    /** The probability that a node which is not placed by name starts as infected. */
    public double rho0() {
        // Building the model would take a noticeable share of the time of a cheap SIS point.
        return start.fractions()[models.equals(ModelFamily.SIS) ? 1 : model().infected()];
    }

    /** The state whose threshold is sought: the one that the start names, or else the infected one. */
    public int invader() {
        return start.invader().orElseGet(() -> model().infected());
    }

    /** The same setting at another infection rate. */
    public Setting withLambda(double lambda) {
        return new Setting(network, models, new Rates(lambda, omega()), start);
    }

    /** The same setting from another start. */
    public Setting withStart(Start other) {
        return new Setting(network, models, rates, other);
    }
}
