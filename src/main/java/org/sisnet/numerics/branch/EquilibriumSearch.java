package org.sisnet.numerics.branch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sisnet.numerics.ode.ShiftedJacobian;

/**
 * Finds an equilibrium from a start x₀ that may be far from any. The equations f(x) + ε(x₀ − x) = 0 describe nodes that are
 * put back to the start at the rate ε. Their solution is near x₀ at a large ε, and is followed as ε falls to 0 (Chow,
 * Mallet-Paret and Yorke 1978). Unlike a path in time, this also finds an equilibrium that is surrounded by an oscillation,
 * and it does not wait through deep troughs.
 */
final class EquilibriumSearch {
    /** The first ε, as a multiple of the fastest rate. */
    private static final double FIRST_RATE = 10;

    /** The last ε, as a share of the first. A population that rare parts keep alive shows only at such a low rate. */
    private static final double LAST_SHARE = 1e-200;

    /** Newton's method is tried on f itself whenever ε has fallen by this factor more. */
    private static final double BETWEEN_TRIALS = 1e-3;

    /** A population below this size may be dying out. */
    private static final double RARE = 1e-5;

    private static final double RADIUS = 0.3;
    private static final double WIDEST_STEP = 3;
    private static final int MAX_STEPS = 600;

    private final Corrector corrector;
    private final double q;
    private final BranchSystem system;

    /** Searches among the equations at one coordinate. */
    EquilibriumSearch(Corrector corrector, double q) {
        this.corrector = corrector;
        this.q = q;
        system = corrector.system(q);
    }

    /** The equilibrium that belongs to a start; empty if the search fails. */
    Optional<Spot> from(double[] start) {
        // The coordinate of this search is −log ε.
        double first = -StrictMath.log(FIRST_RATE * system.fastestRate());
        Corrector reset = new Corrector(
                at -> new Reset(system, start, StrictMath.exp(-at)), first, first - StrictMath.log(LAST_SHARE));
        Optional<Corrector.Solution> near = reset.atSameParameter(reset.spot(start, first), Double.MAX_VALUE);
        if (near.isEmpty()) {
            return Optional.empty();
        }
        Spot begin = near.get().spot();
        Stepper stepper =
                new Stepper(reset, begin, reset.tangent(begin, Direction.ofParameter(start.length)), WIDEST_STEP);
        double nextTrial = first - 2 * StrictMath.log(BETWEEN_TRIALS);
        for (int count = 0; count < MAX_STEPS && !stepper.isAtEnd(); count++) {
            Optional<Stepper.Step> step = stepper.propose();
            if (step.isEmpty()) {
                break;
            }
            stepper.accept(step.get(), Double.POSITIVE_INFINITY);
            if (step.get().spot().q() >= nextTrial) {
                nextTrial = step.get().spot().q() - StrictMath.log(BETWEEN_TRIALS);
                Optional<Spot> found = settled(step.get().spot().state(), true);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /**
     * The equilibrium close to a state. A population that decays never comes relatively close to 0, so the state is also tried
     * without its rare populations.
     *
     * @param lasting whether such a population must be unable to return
     */
    Optional<Spot> settled(double[] state, boolean lasting) {
        double[] sizes = system.summary(state);
        return near(state)
                .or(() -> system.withoutRare(state, RARE, false)
                        .flatMap(this::near)
                        .filter(spot -> !lasting
                                || system.invaders(spot.state()).stream()
                                        .noneMatch(invader -> invader.rate() > 0 && sizes[invader.place()] > 0)));
    }

    private Optional<Spot> near(double[] state) {
        return corrector.atSameParameter(corrector.spot(state, q), RADIUS).map(Corrector.Solution::spot);
    }

    /** The equations with the term ε(x₀ − x). */
    private record Reset(BranchSystem system, double[] origin, double rate) implements BranchSystem {
        @Override
        public void rates(double[] state, double[] rates) {
            system.rates(state, rates);
            for (int i = 0; i < rates.length; i++) {
                rates[i] += rate * (origin[i] - state[i]);
            }
        }

        /** The solvers use the resolution as their shift, and the Jacobian of the added term is −εI. */
        @Override
        public double resolution() {
            return system.resolution() + rate;
        }

        @Override
        public ShiftedJacobian jacobian() {
            return system.jacobian();
        }

        @Override
        public int size() {
            return origin.length;
        }

        @Override
        public void start(double[] state) {
            Arrays.setAll(state, i -> origin[i]);
        }

        @Override
        public List<double[]> starts() {
            return List.of(origin);
        }

        @Override
        public double fastestRate() {
            return system.fastestRate() + rate;
        }

        @Override
        public void magnitudes(double[] state, double[] magnitudes) {
            system.magnitudes(state, magnitudes);
        }

        @Override
        public double[] summary(double[] state) {
            return system.summary(state);
        }

        @Override
        public boolean isPositive() {
            return system.isPositive();
        }

        @Override
        public void restore(double[] state) {
            system.restore(state);
        }
    }
}
