package org.sisnet.theory.graph.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sisnet.numerics.LinearOperator;
import org.sisnet.numerics.steady.Bracket;

/**
 * The threshold of {@link MemoryTheory} on one component. It is the λ at which a tiny amplitude has the gain 1, in the
 * words of {@link MemoryIteration}.
 *
 * <p>Far above the threshold the earlier stages can keep each other infected without the last one. An iteration that
 * went on from there would stay on that second solution at lower rates. So the search climbs from below, starts from a
 * small θ, and goes back to the last θ from below the threshold whenever it has been far above.
 */
final class MemoryThreshold {
    /** The relative error of a threshold is about this. */
    static final double RELATIVE_ERROR = 1e-12;

    /**
     * The search gives up, and calls the threshold infinite, at this multiple of the rate that it started from. With
     * weights, the multiple is larger by the ratio of the heaviest to the lightest.
     */
    private static final double SEARCH_RANGE = 1e5;

    /** A rate is far above the threshold if the logarithm of its gain is above this. */
    private static final double FAR_ABOVE = 0.05;

    /** The factor by which each step of the search raises λ. */
    private static final double LAMBDA_FACTOR = 1.5;

    /** The width in ln λ to which the root is found. */
    private static final double ROOT_WIDTH = 3e-13;

    private MemoryThreshold() {}

    static ComponentThreshold of(Component component, MemoryIteration iteration) {
        iteration.restartFrom(MemoryIteration.SMALL_THETA);
        double[] theta = iteration.theta();
        double[] fromBelow = theta.clone();
        DoubleUnaryOperator growth = logLambda -> {
            double logGain = iteration.logGain(StrictMath.exp(logLambda), MemoryIteration.TINY_AMPLITUDE);
            if (logGain <= 0) {
                System.arraycopy(theta, 0, fromBelow, 0, theta.length);
            } else if (logGain > FAR_ABOVE) {
                System.arraycopy(fromBelow, 0, theta, 0, theta.length);
            }
            return logGain;
        };
        double least = StrictMath.log(1 / component.spectralBound());
        double greatest = least + StrictMath.log(SEARCH_RANGE * (component.heaviest() / component.lightest()));
        Optional<Bracket> bracket =
                Bracket.search(growth, least, new Bracket.Walk(StrictMath.log(LAMBDA_FACTOR), 1, least, greatest));
        if (bracket.isEmpty()) {
            return ComponentThreshold.INFINITE;
        }
        double lambda = StrictMath.exp(bracket.get().root(growth, ROOT_WIDTH));
        double[] vector = iteration.nodeStates(lambda).infected();
        double length = Math.sqrt(LinearOperator.dot(vector, vector));
        Arrays.setAll(vector, i -> vector[i] / length);
        return new ComponentThreshold(lambda, vector);
    }
}
