package org.sisnet.theory.reinfection;

import org.sisnet.theory.reinfection.internal.LifetimeFormula;

/**
 * The mean time to extinction on a star with k leaves, whose hub alone is infected at first. It grows exponentially with
 * λ²k, so it is given as a natural logarithm. Rates and times are in units of the recovery rate.
 */
public enum StarLifetime {
    /**
     * The estimate of Boguñá et al. (2013, Eq. SI-14), which counts the cycles in which the hub infects leaves and they
     * reinfect it.
     */
    CYCLE {
        @Override
        LifetimeFormula formula() {
            return LifetimeFormula.CYCLE;
        }
    },

    /**
     * The exact value, from the Markov chain over the hub's state and the number of infected leaves. It takes O(k)
     * steps.
     */
    EXACT {
        @Override
        LifetimeFormula formula() {
            return LifetimeFormula.EXACT;
        }
    };

    /** The natural logarithm of the lifetime of a star with k leaves, at the infection rate lambda. */
    public double log(int k, double lambda) {
        return formula().log(k, lambda);
    }

    abstract LifetimeFormula formula();
}
