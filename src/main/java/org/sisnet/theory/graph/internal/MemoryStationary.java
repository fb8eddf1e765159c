package org.sisnet.theory.graph.internal;

import static org.sisnet.theory.graph.internal.MemoryIteration.FINEST_RESIDUAL;
import static org.sisnet.theory.graph.internal.MemoryIteration.TINY_AMPLITUDE;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.steady.Bracket;

/**
 * The stationary state of {@link MemoryTheory} on one component. It tries three ways in turn, with the words of
 * {@link MemoryIteration}:
 *
 * <ol>
 *   <li>Rounds with Anderson mixing, from θ = 1. They are quick well above the threshold.
 *   <li>A search for the amplitude whose gain is 1. It does not slow down near the threshold.
 *   <li>Plain rounds from θ = 1. They are slow, but converge where mixing fails, as among clusters that only weak edges
 *       join.
 * </ol>
 */
final class MemoryStationary {
    /** The first way ends once a round changes no θ by more than this share. */
    private static final double RESIDUAL = 1e-11;

    /** The first way is given up once the last stage's θ is below this everywhere, since the threshold is then near. */
    private static final double CLEARLY_ENDEMIC = 0.01;

    /** It is also given up after this many rounds. */
    private static final int MOST_MIXED_ROUNDS = 400;

    /** The factor by which each step of the search changes the amplitude. */
    private static final double AMPLITUDE_FACTOR = 8;

    /** The width to which the logarithm of the amplitude is found. */
    private static final double ROOT_WIDTH = 1e-9;

    private final MemoryIteration iteration;
    private final double lambda;

    MemoryStationary(MemoryIteration iteration, double lambda) {
        this.iteration = iteration;
        this.lambda = lambda;
    }

    /** Does the work of {@link QuenchedTheory#solve}. */
    double write(Component component, NodeStates states) {
        double error;
        try {
            error = iterateMixed() ? RESIDUAL / CLEARLY_ENDEMIC : findAmplitude();
        } catch (ConvergenceException failure) {
            error = iteratePlainly().orElseThrow(() -> failure);
        }
        if (Double.isNaN(error)) {
            return 0;
        }
        NodeStates own = iteration.nodeStates(lambda);
        for (int i = 0; i < component.size(); i++) {
            int node = component.nodes()[i];
            states.infected()[node] = own.infected()[i];
            states.susceptible()[node] = own.susceptible()[i];
            states.exposed()[node] = own.exposed()[i];
            states.paired()[node] = own.paired()[i];
        }
        return error;
    }

    /** The first way. Returns whether it converged. */
    private boolean iterateMixed() {
        iteration.restartFrom(1);
        for (int rounds = 0; rounds < MOST_MIXED_ROUNDS; rounds++) {
            if (iteration.round(lambda) < CLEARLY_ENDEMIC) {
                return false;
            }
            if (iteration.residual() <= RESIDUAL) {
                return true;
            }
            iteration.mix();
        }
        return false;
    }

    /** The second way. Returns an estimate of the relative error, or NaN if λ is not above the threshold. */
    private double findAmplitude() {
        iteration.restartFrom(MemoryIteration.SMALL_THETA);
        double excess = iteration.logGain(lambda, TINY_AMPLITUDE);
        if (excess <= FINEST_RESIDUAL) {
            return Double.NaN;
        }
        // The gain falls as the amplitude rises, and the search needs a function that rises.
        DoubleUnaryOperator decline = logAmplitude -> -iteration.logGain(lambda, StrictMath.exp(logAmplitude));
        double step = StrictMath.log(AMPLITUDE_FACTOR);
        double found = Bracket.search(
                        decline,
                        StrictMath.log(Math.min(1, excess) / AMPLITUDE_FACTOR),
                        new Bracket.Walk(step, 1, StrictMath.log(TINY_AMPLITUDE), step))
                .orElseThrow(() -> new ConvergenceException("no stationary state was found at lambda = " + lambda))
                .root(decline, ROOT_WIDTH);
        return (Math.abs(decline.applyAsDouble(found)) + FINEST_RESIDUAL) / Math.min(1, excess);
    }

    /**
     * The third way. Returns an estimate of the relative error, or nothing if it did not converge. The slower the rounds
     * converge, the further a given residual is from the solution, so the estimate grows with their number.
     */
    private OptionalDouble iteratePlainly() {
        iteration.restartFrom(1);
        for (int rounds = 1; rounds <= iteration.mostRounds(); rounds++) {
            if (iteration.round(lambda) < TINY_AMPLITUDE) {
                break;
            }
            if (iteration.residual() <= FINEST_RESIDUAL) {
                return OptionalDouble.of(rounds * FINEST_RESIDUAL);
            }
            iteration.takeImage();
        }
        return OptionalDouble.empty();
    }
}
