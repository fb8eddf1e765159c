package org.sisnet.numerics.steady;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.sisnet.numerics.ode.OdeSystem;
import org.sisnet.numerics.ode.ShiftedJacobian;

/**
 * A state at which a system's rates f vanish, found by Newton's method from a guess close by. A step is (σI − J)⁻¹f. The
 * shift σ must be small beside the slowest rate of the system. It keeps the conserved quantities at the guess's values.
 * {@link Newton} does the same for a few unknowns with a dense Jacobian, from farther away.
 *
 * @param error an estimate of the largest error of an unknown, relative to its magnitude
 */
public record RestPoint(double[] state, double error) {
    private static final int MAX_STEPS = 40;
    private static final double SHORTEST_STEP = 1e-12;

    /** Each step must be this much shorter than the last. Then the guess lies where the system is nearly linear. */
    private static final double CONTRACTION = 0.25;

    /** Steps shorter than {@link #SHORT_STEP} may shrink as slowly as this, as they do towards a double root. */
    private static final double SLOW_CONTRACTION = 0.75;

    private static final double SHORT_STEP = 1e-6;

    /** The Jacobian is kept while each step is this much shorter than the last. */
    private static final double FAST_CONTRACTION = 0.02;

    /** Steps that no longer shrink are rounding if they are within this multiple of its estimate. */
    private static final double NEAR_ROUNDING = 10;

    /** A state is not accepted if rounding moves it by more than this. */
    private static final double WORST_ROUNDING = 1e-4;

    /**
     * The rest point near a guess; empty if the first step is longer than the radius, or the steps do not shrink quickly.
     */
    public static Optional<RestPoint> near(
            OdeSystem system, ShiftedJacobian solver, double[] guess, double shift, double radius) {
        double[] state = guess.clone();
        double[] step = new double[state.length];
        Linearised linear = Linearised.at(system, solver, state);
        linear.factor(shift);
        double before = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MAX_STEPS; count++) {
            system.rates(state, step);
            solver.solve(step);
            double length = linear.length(step);
            if (!(length <= radius)) {
                break;
            }
            boolean shrinks = length <= before * (length < SHORT_STEP ? SLOW_CONTRACTION : CONTRACTION);
            if (shrinks) {
                Arrays.setAll(state, i -> state[i] + step[i]);
            }
            if (!shrinks || length <= SHORTEST_STEP) {
                double rounding = rounding(system, linear, state);
                return (shrinks || length <= NEAR_ROUNDING * rounding) && rounding <= WORST_ROUNDING
                        ? Optional.of(new RestPoint(state, Math.max(length, rounding)))
                        : Optional.empty();
            }
            if (count == 0 || length > FAST_CONTRACTION * before) {
                linear = Linearised.at(system, solver, state);
                linear.factor(shift);
            }
            before = length;
        }
        return Optional.empty();
    }

    /** How much a step changes when the unknowns change in their last bits, which shows the effect of rounding. */
    private static double rounding(OdeSystem system, Linearised linear, double[] state) {
        double[] rates = new double[state.length];
        double[] change = new double[state.length];
        system.rates(state, rates);
        SplittableRandom random = new SplittableRandom(1);
        double largest = 0;
        for (int trial = 0; trial < 2; trial++) {
            system.rates(
                    Arrays.stream(state)
                            .map(x -> x * (1 + 1e-15 * random.nextDouble(-1, 1)))
                            .toArray(),
                    change);
            Arrays.setAll(change, i -> change[i] - rates[i]);
            linear.solver().solve(change);
            largest = Math.max(largest, linear.length(change));
        }
        return largest;
    }
}
