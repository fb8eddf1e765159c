package org.sisnet.theory.reinfection.internal;

import org.sisnet.InputException;

/**
 * The two ways to compute the lifetime of a star with k leaves, which is the mean time to extinction if its hub alone
 * is infected at first. The lifetime grows exponentially with λ²k, so it is given as a natural logarithm. Rates and
 * times are in units of the recovery rate.
 */
public enum LifetimeFormula {
    /**
     * The estimate of Boguñá et al. (2013, Eq. SI-14), which counts the cycles in which the hub infects leaves and they
     * reinfect it.
     */
    CYCLE {
        @Override
        double compute(int k, double lambda) {
            // The estimate is (1 − p²)^−k [2 − (1 − p)^k], where p = λ/(2 + λ). Its logarithm uses 1 − p = 1/(1 + λ/2)
            // and 1 − p² = 1/(1 + λ²/(4 + 4λ)), which keep their digits at a small λ.
            return k * StrictMath.log1p(lambda * lambda / (4 + 4 * lambda))
                    + StrictMath.log(2 - StrictMath.exp(-k * StrictMath.log1p(lambda / 2)));
        }
    },

    /**
     * The exact value, from the Markov chain over the hub's state and the number n of infected leaves. It takes O(k)
     * steps and no subtraction.
     */
    EXACT {
        @Override
        double compute(int k, double lambda) {
            // The loop starts from an infected hub with n infected leaves, and waits until only n − 1 leaves are
            // infected. It keeps the mean time of that wait, and the probability that the hub is healthy at its end.
            // The time is held divided by 2^exponent so that it cannot overflow, and "unit" is 1 divided likewise.
            double time = 0;
            double healthy = 0;
            double unit = 1;
            long exponent = 0;
            for (int n = k; n > 0; n--) {
                double up = lambda * (k - n);
                double lost = (1 + up * healthy) / (1 + lambda);
                double exits = n + lost;
                time = (unit + up * time + unit * lost / n) / exits;
                healthy = lost / exits;
                if (time > 0x1p500) {
                    time *= 0x1p-500;
                    unit *= 0x1p-500;
                    exponent += 500;
                }
            }
            return StrictMath.log((unit + lambda * k * time) / (1 + lambda * k * healthy))
                    + (double) exponent * StrictMath.log(2);
        }
    };

    private static final double MAX_LAMBDA = 1e20;

    /** The logarithm of the lifetime. */
    public double log(int k, double lambda) {
        checkLambda(lambda);
        if (k < 0) {
            throw new InputException("a star cannot have " + k + " leaves");
        }
        return compute(k, lambda);
    }

    static void checkLambda(double lambda) {
        if (!(lambda >= 0 && lambda <= MAX_LAMBDA)) {
            throw new InputException("lambda must lie between 0 and 1e20 recovery rates, not " + lambda);
        }
    }

    abstract double compute(int k, double lambda);
}
