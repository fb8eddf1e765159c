package org.sisnet.numerics.ode;

import java.util.Arrays;
import org.sisnet.numerics.Cores;

/**
 * The 5(4) method of Dormand and Prince (1980), with the dense output and step control of Hairer, Nørsett and Wanner
 * (1993), for very large systems. Hipparchus has this method too, but copies every stage at every step, and uses one
 * core.
 */
final class LowMemoryIntegrator {
    private static final int MAX_STEPS = 200_000;

    /** The local tolerance is this much tighter than the pass's, so that two passes are mostly enough. */
    private static final double TIGHTENING = 100;

    private static final double TIGHTEST_TOLERANCE = 1e-15;

    // The step is multiplied by SAFETY · error^−GAIN · (the error before)^MEMORY, within these bounds.
    private static final double SAFETY = 0.9;
    private static final double GAIN = 0.17;
    private static final double MEMORY = 0.04;
    private static final double LEAST_FACTOR = 0.2;
    private static final double GREATEST_FACTOR = 5;
    private static final double LEAST_ERROR = 1e-4;

    private static final double[][] TABLEAU = {
        {1.0 / 5},
        {3.0 / 40, 9.0 / 40},
        {44.0 / 45, -56.0 / 15, 32.0 / 9},
        {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
        {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
        {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
    };

    /**
     * The seventh stage is stored at this index, over the second, which is no longer needed by then. The weights below
     * are ordered in the same way.
     */
    private static final int LAST = 1;

    private static final double[] ERROR = {
        71.0 / 57600, -1.0 / 40, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525
    };
    private static final double[] DENSE = {
        -12715105075.0 / 11282082432.0,
        69997945.0 / 29380423.0,
        87487479700.0 / 32700410799.0,
        -10690763975.0 / 1880347072.0,
        701980252875.0 / 199316789632.0,
        -1453857185.0 / 822651844.0
    };

    private final OdeSystem system;
    private final IntegrationPass pass;
    private final double[][] stages;
    private final double[] scratch;
    private double[] trial;

    LowMemoryIntegrator(LargeSystem system, IntegrationPass pass) {
        this.system = system;
        this.pass = pass;
        this.stages = new double[TABLEAU.length][system.size()];
        this.scratch = new double[system.size()];
        this.trial = new double[system.size()];
    }

    /** Takes the pass from its start to its last time. */
    IntegrationPass.End integrate() {
        double tolerance = Math.max(pass.tolerance / TIGHTENING, TIGHTEST_TOLERANCE);
        double before = LEAST_ERROR;
        system.rates(pass.state, stages[0]);
        for (int steps = 0; !pass.finished(); steps++) {
            double h = pass.step;
            if (steps == MAX_STEPS) {
                return IntegrationPass.End.OUT_OF_STEPS;
            }
            if (h < Math.max(IntegrationPass.LEAST_STEP, IntegrationPass.LEAST_RELATIVE_STEP * pass.time)) {
                return IntegrationPass.End.STEP_VANISHED;
            }
            double error = attempt(h) / tolerance;
            double factor = Double.isNaN(error) ? 0 : SAFETY * StrictMath.pow(error, -GAIN);
            if (error <= 1) {
                accept(h);
                factor *= StrictMath.pow(before, MEMORY);
                before = Math.max(error, LEAST_ERROR);
            }
            pass.step = h * Math.max(LEAST_FACTOR, Math.min(GREATEST_FACTOR, factor));
        }
        return IntegrationPass.End.FINISHED;
    }

    /** Makes a trial step, and returns the largest error of any unknown, relative to that unknown's magnitude. */
    private double attempt(double h) {
        for (int stage = 1; stage <= TABLEAU.length; stage++) {
            combine(h, TABLEAU[stage - 1], trial);
            system.rates(trial, stages[stage < TABLEAU.length ? stage : LAST]);
        }
        system.magnitudes(trial, scratch);
        double[] errors = Cores.mapRanges(trial.length, (from, to) -> {
            double largest = 0;
            for (int i = from; i < to; i++) {
                double error = 0;
                for (int stage = 0; stage < ERROR.length; stage++) {
                    error += ERROR[stage] * stages[stage][i];
                }
                largest = Math.max(largest, Math.abs(h * error) / (scratch[i] + OdeSystem.LEAST_MAGNITUDE));
            }
            return largest;
        });
        return Arrays.stream(errors).max().orElse(0);
    }

    private void accept(double h) {
        while (pass.nextTime() <= pass.time + h) {
            combine(h, denseWeights((pass.nextTime() - pass.time) / h), scratch);
            pass.deliver(scratch);
        }
        double[] old = pass.state;
        pass.advance(pass.time + h, trial);
        trial = old;
        double[] first = stages[0];
        stages[0] = stages[LAST];
        stages[LAST] = first;
    }

    /**
     * Returns the stages' weights for interpolating at the fraction x of a step. They are Hermite's cubic plus a
     * quartic that vanishes at both ends.
     */
    private static double[] denseWeights(double x) {
        double[] weights = new double[DENSE.length];
        for (int stage = 0; stage < weights.length; stage++) {
            weights[stage] =
                    x * x * ((3 - 2 * x) * TABLEAU[TABLEAU.length - 1][stage] + (1 - x) * (1 - x) * DENSE[stage]);
        }
        weights[0] += x * (1 - x) * (1 - x);
        weights[LAST] -= x * x * (1 - x);
        return weights;
    }

    private void combine(double h, double[] weights, double[] result) {
        Cores.forRanges(result.length, (from, to) -> {
            System.arraycopy(pass.state, from, result, from, to - from);
            for (int stage = 0; stage < weights.length; stage++) {
                double weight = h * weights[stage];
                double[] rates = stages[stage];
                for (int i = from; i < to; i++) {
                    result[i] += weight * rates[i];
                }
            }
        });
    }
}
