package org.sisnet.theory.graph.internal;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.AndersonMixing;
import org.sisnet.numerics.Sum;
import org.sisnet.theory.internal.PairChain;

/**
 * The iteration behind the threshold and the stationary state of {@link MemoryTheory} on one component. Its unknowns are
 * θ(a) for each end of an edge and each stage a: the chance that the other end is infected, if this end is in stage a.
 * One <em>round</em> takes the rates of infection that θ gives, finds each edge's stationary distribution under them,
 * and reads a new θ from that, the <em>image</em>. In a stationary state θ equals its image.
 *
 * <p>Towards the threshold only the last stage's θ goes to 0. Call its mean over all ends the <em>amplitude</em>. Plain
 * rounds change the amplitude ever more slowly there, so {@link #logGain} holds it fixed and lets the rest settle. The
 * <em>gain</em> is the factor by which a round would then multiply the amplitude. Every θ must settle to its own
 * relative accuracy, however small it is, so that no faint part of the graph can be growing unseen.
 */
final class MemoryIteration {
    /** An amplitude so small that the gain no longer depends on it. */
    static final double TINY_AMPLITUDE = 1e-30;

    /** The θ from which a search at a tiny amplitude starts. {@link MemoryThreshold} says why it must be small. */
    static final double SMALL_THETA = 1e-3;

    /** The least relative difference between θ and its image that is asked for. Below it lies rounding. */
    static final double FINEST_RESIDUAL = 2e-13;

    /** The last stage's θ is kept above this share of its largest value, so that far tails need not be followed. */
    private static final double LEAST_SHARE = 1e-20;

    /** A search needs a gain far from 1 only roughly. The residual may be this share of the gain's logarithm. */
    private static final double RESIDUAL_PER_LOG_GAIN = 0.02;

    /** An iteration gives up after about this many visits to edges, within the two limits on its rounds below. */
    private static final double MAX_EDGE_VISITS = 2e7;

    private static final int LEAST_ROUNDS = 1500;
    private static final int MOST_ROUNDS = 20_000;

    private final Component component;
    private final MemoryEdges edges;
    private final int stages;
    private final double excessDegree;
    private final double[] theta;
    private final double[] image;
    private final double[] outside;
    private final AndersonMixing mixing;

    /** @param excessDegree the whole graph's mean excess degree, which sets the rate at which the stages advance */
    MemoryIteration(Component component, int stages, double excessDegree) {
        this.component = component;
        this.edges = MemoryEdges.of(component, stages);
        this.stages = stages;
        this.excessDegree = excessDegree;
        theta = new double[edges.ends().length * stages];
        image = new double[theta.length];
        outside = new double[theta.length];
        mixing = new AndersonMixing(theta.length);
    }

    static long bytes(long nodes, long edges, int stages) {
        return (nodes + 8 * edges) * stages * Double.BYTES
                + 2 * Integer.BYTES * edges
                + AndersonMixing.bytes(2 * edges * stages);
    }

    /** The present θ itself, which a caller may save and restore. */
    double[] theta() {
        return theta;
    }

    /** Gives every θ one value. */
    void restartFrom(double value) {
        Arrays.fill(theta, value);
    }

    /** Finds the image of θ, and returns the largest value of its last stage. */
    double round(double lambda) {
        solveEdges(lambda, null);
        return floorLastStage(image);
    }

    /** The largest relative difference between θ and its image. */
    double residual() {
        return AndersonMixing.residual(theta, image);
    }

    /** Moves θ on by Anderson mixing, which extrapolates from the last few rounds. */
    void mix() {
        mixing.step(theta, image);
    }

    /** Replaces θ by its image. */
    void takeImage() {
        System.arraycopy(image, 0, theta, 0, theta.length);
    }

    /** The state of each node that the present θ gives, in the component's numbering. */
    NodeStates nodeStates(double lambda) {
        var states = new NodeStates(component.size());
        solveEdges(lambda, states);
        return states;
    }

    /** The number of rounds after which an iteration gives up. */
    double mostRounds() {
        return Math.max(LEAST_ROUNDS, Math.min(MOST_ROUNDS, MAX_EDGE_VISITS / edges.edges()));
    }

    /** Iterates from the present θ with the amplitude held fixed, and returns the logarithm of the gain. */
    double logGain(double lambda, double amplitude) {
        mixing.restart();
        double rounds = mostRounds();
        double residual = Double.NaN;
        for (int done = 0; done < rounds; done++) {
            scaleLastStage(theta, amplitude);
            round(lambda);
            double logGain = StrictMath.log(scaleLastStage(image, amplitude) / amplitude);
            residual = residual();
            if (residual <= Math.max(FINEST_RESIDUAL, RESIDUAL_PER_LOG_GAIN * Math.min(1, Math.abs(logGain)))) {
                return logGain;
            }
            mix();
        }
        throw new ConvergenceException(String.format(
                Locale.ROOT, "the edges did not settle at lambda = %s (residual %.2g)", lambda, residual));
    }

    /** Scales the last stage so that its mean is the amplitude, and returns the mean that it had before. */
    private double scaleLastStage(double[] values, double amplitude) {
        Sum sum = new Sum();
        for (int i = stages - 1; i < values.length; i += stages) {
            sum.add(values[i]);
        }
        double mean = sum.value() / edges.ends().length;
        for (int i = stages - 1; i < values.length; i += stages) {
            values[i] *= amplitude / mean;
        }
        return mean;
    }

    /** Raises the values of the last stage that are below their least share, and returns the largest of them. */
    private double floorLastStage(double[] values) {
        double largest = 0;
        for (int i = stages - 1; i < values.length; i += stages) {
            largest = Math.max(largest, values[i]);
        }
        for (int i = stages - 1; i < values.length; i += stages) {
            values[i] = Math.max(values[i], LEAST_SHARE * largest);
        }
        return largest;
    }

    /** Writes the image of θ. If {@code nodes} is given, it also adds up each node's probabilities there. */
    private void solveEdges(double lambda, @Nullable NodeStates nodes) {
        PairChain chain = new PairChain(stages, PairChain.stageRate(stages, lambda, excessDegree));
        double[] tail = new double[stages];
        double[] head = new double[stages];
        double[] p = new double[(stages + 1) * (stages + 1)];
        edges.outside(lambda, theta, outside);
        for (int e = 0; e < edges.edges(); e++) {
            chain.stationary(
                    edges.rate(e, lambda), edges.ofEnd(2 * e, outside, tail), edges.ofEnd(2 * e + 1, outside, head), p);
            edges.readTheta(e, p, 0, image);
            for (int end = 2 * e; nodes != null && end < 2 * e + 2; end++) {
                addEnd(end, p, nodes);
            }
        }
    }

    /**
     * Adds one end's part to its node. In a stationary state all the edges of a node agree on its ρ, so each gives an
     * equal share of that.
     */
    private void addEnd(int end, double[] p, NodeStates nodes) {
        int node = edges.ends()[end];
        double infected = 0;
        double susceptible = 0;
        for (int i = 0; i < p.length; i++) {
            boolean isInfected = (end % 2 == 0 ? i / (stages + 1) : i % (stages + 1)) == 0;
            infected += isInfected ? p[i] : 0;
            susceptible += isInfected ? 0 : p[i];
        }
        nodes.infected()[node] += infected / component.degree(node);
        nodes.susceptible()[node] += susceptible / component.degree(node);
        nodes.exposed()[node] += edges.exposed(end, p, 0);
        nodes.paired()[node] += p[0];
    }
}
