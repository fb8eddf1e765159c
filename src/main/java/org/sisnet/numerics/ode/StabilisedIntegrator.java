package org.sisnet.numerics.ode;

/**
 * Integrates a stiff system y′ = f(y) without a Jacobian, by the backward differentiation formulas of orders 1 to 5. A
 * polynomial through the last states predicts the next one, p, and its slope p′. A step of length h and order k ends at
 * p + d, where the correction d solves an implicit equation with γ_k = 1 + 1/2 + … + 1/k:
 *
 * <pre>d = (h f(p + d) − h p′)/γ_k,    local error ≈ d/(k + 1).</pre>
 *
 * <p>A few Chebyshev iterations solve it. They need only a bound R on the fastest rate of decay. A step then costs
 * about √(hR) evaluations of f, where an explicit method would need 2hR for the same time. Hipparchus has no method for
 * stiff systems.
 */
final class StabilisedIntegrator {
    /**
     * In a pass tighter than this, the differences between states drown in rounding, and the explicit method is
     * cheaper.
     */
    static final double TIGHTEST_PASS = 1e-11;

    /** The tolerance of a step is this much tighter than that of the pass, so that two passes are mostly enough. */
    private static final double TIGHTENING = 100;

    private static final int MAX_EVALUATIONS = 12_000_000;

    /**
     * The greatest hR at a tolerance of 1, which keeps a step to a few hundred iterations. The limit shrinks with the
     * tolerance as any step does. Otherwise two passes could take the same steps, make the same errors, and so agree.
     */
    private static final double LONGEST_STEP = 3e5;

    // If R is too low, an instability sets the steps, and it would set the same ones in every pass. So R is raised
    // after each rejected step, and sinks back to the bound of the system after each accepted one.
    private static final double DECAY_RISE = 1.5;
    private static final double DECAY_FALL = 0.99;
    private static final double GREATEST_DECAY_RISE = 30;

    /** A bound for nearby states lowers R to this share at most, so that rejected steps can always raise it back. */
    private static final double LEAST_NEARBY_SHARE = 0.1;

    /**
     * A prediction of order k magnifies the error of a fast mode up to 2^(k + 1) times. The iterations must damp that
     * error by as much, times this margin.
     */
    private static final double DAMPING_MARGIN = 1.5;

    private static final double SAFETY = 0.85;
    private static final double LEAST_FACTOR = 0.2;
    private static final double GREATEST_FACTOR = 5;

    private final DampedSystem system;
    private final IntegrationPass pass;
    private final double tolerance;
    private final double bound;
    private final double longestStep;
    private final BackwardDifferences history;
    private final double[] trial;
    private final double[] slope;
    private final double[] correction;
    private final double[] update;
    private final double[] rates;
    private final double[] magnitudes;
    private double decay;
    private int order = 1;
    private int equalSteps;
    private int evaluations;

    StabilisedIntegrator(DampedSystem system, IntegrationPass pass) {
        this.system = system;
        this.pass = pass;
        this.tolerance = pass.tolerance / TIGHTENING;
        this.bound = system.fastestDecay();
        this.decay = bound;
        this.longestStep = LONGEST_STEP / bound * StrictMath.pow(tolerance, 1.0 / (BackwardDifferences.MAX_ORDER + 1));
        this.trial = new double[system.size()];
        this.slope = new double[system.size()];
        this.correction = new double[system.size()];
        this.update = new double[system.size()];
        this.rates = new double[system.size()];
        this.magnitudes = new double[system.size()];
        pass.step = Math.sqrt(tolerance) / decay;
        system.rates(pass.state, rates);
        this.history = new BackwardDifferences(pass.state, rates, pass.step);
    }

    /** Takes the pass from its start to its last time. */
    IntegrationPass.End integrate() {
        while (!pass.finished()) {
            if (evaluations >= MAX_EVALUATIONS) {
                return IntegrationPass.End.OUT_OF_STEPS;
            }
            if (pass.step < Math.max(IntegrationPass.LEAST_STEP, IntegrationPass.LEAST_RELATIVE_STEP * pass.time)) {
                return IntegrationPass.End.STEP_VANISHED;
            }
            history.predict(order, trial, slope);
            correct();
            system.magnitudes(trial, magnitudes);
            double error = error(order, correction);
            if (error <= 1) {
                accept();
                if (++equalSteps > order) {
                    chooseOrder(error);
                }
            } else {
                decay = Math.min(DECAY_RISE * decay, GREATEST_DECAY_RISE * bound);
                rescale(Double.isNaN(error) ? 0 : growth(order, error));
            }
        }
        return IntegrationPass.End.FINISHED;
    }

    /**
     * Finds the correction by Chebyshev's iteration (Saad 2003, algorithm 12.1). With the Jacobian J, the matrix of the
     * implicit equation is I − hJ/γ_k, and its eigenvalues lie between 1 and 1 + hR/γ_k.
     */
    private void correct() {
        double perGamma = 1 / BackwardDifferences.harmonic(order);
        double h = pass.step;
        system.rates(trial, rates);
        double radius = h * perGamma * decay * nearbyShare() / 2;
        double centre = 1 + radius;
        double wanted = DAMPING_MARGIN * (2 << order);
        double ratio = radius / centre;
        double momentum = 0;
        double gain = 1 / centre;
        for (double damping = 1; damping < wanted; evaluations++) {
            if (damping == 1) {
                iterateFirst(h, perGamma, gain);
            } else {
                system.rates(trial, rates);
                iterate(h, perGamma, momentum, gain);
            }
            damping /= ratio;
            double next = radius / (2 * centre - radius * ratio);
            momentum = next * ratio;
            gain = 2 * next / radius;
            ratio = next;
        }
    }

    /** The share of the bound R that applies near the predicted state. */
    private double nearbyShare() {
        double nearby = system.fastestDecayNearby();
        return nearby < bound ? Math.max(nearby / bound, LEAST_NEARBY_SHARE) : 1;
    }

    /** The first iteration starts from a correction of 0. Writing it apart saves clearing and reading two vectors. */
    private void iterateFirst(double h, double perGamma, double gain) {
        for (int i = 0; i < trial.length; i++) {
            double change = gain * (perGamma * (h * rates[i] - slope[i]));
            update[i] = change;
            correction[i] = change;
            trial[i] += change;
        }
    }

    private void iterate(double h, double perGamma, double momentum, double gain) {
        for (int i = 0; i < trial.length; i++) {
            double change = momentum * update[i] + gain * (perGamma * (h * rates[i] - slope[i]) - correction[i]);
            update[i] = change;
            correction[i] += change;
            trial[i] += change;
        }
    }

    /** The error of a step of order k, as a multiple of the tolerance, from the backward difference ∇^(k + 1) y. */
    private double error(int k, double[] difference) {
        return system.stepError(difference, magnitudes) / ((k + 1) * tolerance);
    }

    private void accept() {
        decay = Math.max(bound, DECAY_FALL * decay);
        history.advance(order, correction);
        double end = pass.time + pass.step;
        while (pass.nextTime() <= end) {
            history.interpolate(order, (pass.nextTime() - end) / pass.step, trial);
            pass.deliver(trial);
        }
        pass.advance(end, history.row(0));
    }

    /** Takes whichever of this order and its neighbours allows the longest step. */
    private void chooseOrder(double error) {
        double same = growth(order, error);
        double lower = order > 1 ? growth(order - 1, error(order - 1, history.row(order))) : 0;
        double higher =
                order < BackwardDifferences.MAX_ORDER ? growth(order + 1, error(order + 1, history.row(order + 2))) : 0;
        double best = Math.max(same, Math.max(lower, higher));
        if (best > same) {
            order += higher > lower ? 1 : -1;
        }
        rescale(best);
    }

    private static double growth(int k, double error) {
        return SAFETY * StrictMath.pow(error, -1.0 / (k + 1));
    }

    private void rescale(double wanted) {
        double greatest = Math.min(GREATEST_FACTOR, longestStep / pass.step);
        double factor = Math.max(LEAST_FACTOR, Math.min(greatest, wanted));
        history.rescale(order, factor);
        pass.step *= factor;
        equalSteps = 0;
    }
}
