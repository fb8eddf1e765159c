package org.sisnet.theory.joint.internal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.steady.Roots;

/**
 * The threshold of one block. Write θ_k(a) for the chance that a neighbour is infected, as seen by a node of degree k
 * in stage a. Given θ, each link comes to rest, and the links then give back a new θ.
 *
 * <p>At the threshold the θ of the last stage K goes to 0, so the new θ(K) is a matrix M times the old one. The
 * threshold is the λ at which the largest eigenvalue of M, the <em>gain</em>, is 1. The θ of the earlier stages stay
 * finite, because a node that has just recovered is likely to have infected neighbours. M depends on them, so they are
 * iterated together with its eigenvector.
 */
final class BlockThreshold {
    /** The size of the last stage's θ: small enough that the edges respond linearly. */
    private static final double LINEAR_SEED = 1e-90;

    /** Every entry of M is at least this, so that no entry of its eigenvector underflows. */
    private static final double LEAST_ENTRY = 1e-40;

    /** The earlier stages have settled once a round moves them by less than this. */
    private static final double STAGE_TOLERANCE = 1e-14;

    /** They have also settled once their moves are below this and have stopped shrinking. */
    private static final double STAGE_NOISE = 1e-12;

    /** A gain far from 1 is needed only roughly. The stages may still move by this share of the gain's logarithm. */
    private static final double TOLERANCE_PER_LOG_GAIN = 1e-4;

    private static final int MAX_ROUNDS = 2000;

    /** The first step of the search, in ln λ. */
    private static final double FIRST_STEP = 0.3;

    /** The width in ln λ to which the root is found. */
    private static final double ROOT_WIDTH = 4e-15;
    /** A gain whose logarithm is smaller than this differs from 1 only by rounding. */
    private static final double LOG_GAIN_NOISE = 4e-15;

    private final Block block;
    private final DoubleFunction<EdgeModel> models;
    private final int last;
    /** The leading eigenvector of M that was found last. */
    private final double[] vector;

    /** The θ of the stages before the last, at the index (place × (K − 1) + stage). */
    private final double[] early;

    /**
     * The earlier stages as they were last found below the threshold. The iteration at every λ starts from these. Above
     * the threshold the earlier stages can keep each other infected, and an iteration that went on from there would
     * stay on that second solution at lower rates.
     */
    private final double[] fromBelow;

    BlockThreshold(Block block, DoubleFunction<EdgeModel> models) {
        this.block = block;
        this.models = models;
        this.last = models.apply(1).stages() - 1;
        this.vector = new double[block.size()];
        this.early = new double[block.size() * last];
        Arrays.fill(vector, 1);
        this.fromBelow = new double[early.length];
    }

    double find() {
        double guess = -StrictMath.log(block.kmax()) / 2;
        return StrictMath.exp(Roots.ofIncreasing(log -> logGain(StrictMath.exp(log)), guess, FIRST_STEP, ROOT_WIDTH));
    }

    private double logGain(double lambda) {
        EdgeModel model = models.apply(lambda);
        System.arraycopy(fromBelow, 0, early, 0, early.length);
        double moved = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double[][] theta = theta();
            double log = StrictMath.log(PerronRoot.root(matrix(model, theta), vector));
            double before = moved;
            moved = last == 0 ? 0 : moveEarlyStages(model, theta);
            if (moved <= Math.max(STAGE_TOLERANCE, TOLERANCE_PER_LOG_GAIN * Math.abs(log))
                    || (moved <= STAGE_NOISE && moved >= before)) {
                if (log <= 0) {
                    System.arraycopy(early, 0, fromBelow, 0, early.length);
                }
                return Math.abs(log) <= LOG_GAIN_NOISE ? 0 : log;
            }
        }
        throw new ConvergenceException("the threshold was not found: the stages did not settle at lambda = " + lambda);
    }

    /** Replaces the earlier stages' θ by what the links give back, and returns the largest change. */
    private double moveEarlyStages(EdgeModel model, double[][] theta) {
        for (int place = 0; place < theta.length; place++) {
            theta[place][last] = LINEAR_SEED * vector[place];
        }
        double[][] image = LinkSums.atRest(block, model, theta).theta(0);
        double moved = 0;
        for (int i = 0; i < early.length; i++) {
            moved = Math.max(moved, Math.abs(image[i / last][i % last] - early[i]));
            early[i] = image[i / last][i % last];
        }
        return moved;
    }

    /** θ by place and stage, with 0 in the last stage. */
    private double[][] theta() {
        double[][] theta = new double[block.size()][last + 1];
        for (int i = 0; i < early.length; i++) {
            theta[i / last][i % last] = early[i];
        }
        return theta;
    }

    /**
     * Builds M from each link's response to a tiny θ(K), first at one end and then at the other. Nearly all nodes are
     * in stage K, so the new θ(K) is just the probability of the state (K, I).
     */
    private double[][] matrix(EdgeModel model, double[][] theta) {
        double[][] matrix = new double[block.size()][block.size()];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, LEAST_ENTRY));
        double[][] seeded = new double[block.size()][];
        for (int place = 0; place < seeded.length; place++) {
            seeded[place] = theta[place].clone();
            seeded[place][last] = LINEAR_SEED;
        }
        int states = last + 2;
        double[] edge = new double[states * states];
        for (Block.Link link : block.links()) {
            int tail = link.tail();
            int head = link.head();
            for (int side = 0; side < 2; side++) {
                double[] tailTheta = (side == 0 ? seeded : theta)[tail];
                double[] headTheta = (side == 0 ? theta : seeded)[head];
                model.rest(block.degree(tail), tailTheta, block.degree(head), headTheta, edge);
                int source = side == 0 ? tail : head;
                matrix[tail][source] += link.forward() * (edge[(states - 1) * states] / LINEAR_SEED);
                matrix[head][source] += link.backward() * (edge[states - 1] / LINEAR_SEED);
            }
        }
        return matrix;
    }
}
