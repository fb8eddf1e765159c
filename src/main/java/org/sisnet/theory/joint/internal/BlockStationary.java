package org.sisnet.theory.joint.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.sisnet.ConvergenceException;

/**
 * The stationary state of a block that is above its threshold. The unknowns are the θ_k(a) of {@link LinkSums}. Given
 * θ, each link comes to rest, and the links then give back F(θ). Replacing θ by F(θ) is a <em>plain round</em>. A few
 * of those from θ = 1 give a start above the solution, and Newton's method then solves θ = F(θ).
 *
 * <p>Its steps are relative, because the θ of one state can span a hundred powers of ten. Anderson mixing would not do
 * here: hubs that are about to sustain themselves give the rounds hundreds of slow modes.
 */
final class BlockStationary {
    /**
     * The relative error of a threshold. At λ = λ_c (1 + δ), the relative error of a state is about this divided by δ.
     */
    static final double ROUNDING = 2e-14;

    private static final double TOLERANCE = 1e-10;
    private static final double LEAST_DISTANCE = 1e-10;
    private static final int FIRST_ROUNDS = 20;
    private static final int MAX_STEPS = 200;

    /** No θ falls below this, which is far below what is reported. */
    private static final double LEAST_THETA = 1e-20 * DegreeChances.SMALLEST;

    /** Where Newton's step would make a θ negative, that θ is multiplied by a factor between these two instead. */
    private static final double DEEPEST_CUT = 1e-12;

    private static final double MILDEST_CUT = 0.5;

    /** After this many steps without convergence, Newton's method is damped, as {@link #growth} explains. */
    private static final int UNDAMPED_STEPS = 30;

    /** The damping is this many times the fastest growth. */
    private static final double GROWTH_MARGIN = 1.01;

    /**
     * Within this distance of a threshold the Jacobian is nearly singular, and needs the accuracy of central
     * differences.
     */
    private static final double NEAR_THRESHOLD = 1e-4;

    /** The relative changes of θ from which the derivatives are taken. */
    private static final double FORWARD_DIFFERENCE = 1e-7;

    private static final double CENTRAL_DIFFERENCE = 1e-5;

    /** The Jacobian is used again after a step that is below this, and below CONTRACTION times the step before. */
    private static final double SHORT_STEP = 0.05;

    private static final double CONTRACTION = 0.2;

    /** The block's degrees, and an estimate of their relative error. */
    record Solution(List<DegreeChances> classes, double error) {}

    private final Block block;
    private final EdgeModel model;
    private final int stages;
    private final double distance;

    /** @param distance δ = λ/λ_c − 1, where λ_c is the block's own threshold */
    BlockStationary(Block block, EdgeModel model, double distance) {
        this.block = block;
        this.model = model;
        this.stages = model.stages();
        this.distance = distance;
    }

    /** Throws if a distance above the threshold is so small that rounding would hide the state. */
    static void checkDistance(double distance) {
        if (distance + ROUNDING < LEAST_DISTANCE) {
            throw new ConvergenceException("within 1e-10 of a threshold, rounding hides the stationary state");
        }
    }

    Solution solve() {
        checkDistance(distance);
        double tolerance = Math.max(TOLERANCE, ROUNDING / distance);
        double[][] theta = new double[block.size()][stages];
        Arrays.stream(theta).forEach(row -> Arrays.fill(row, 1));
        for (int round = 0; round < FIRST_ROUNDS; round++) {
            theta = LinkSums.atRest(block, model, theta).theta(LEAST_THETA);
        }
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(block.size() * stages);
        double length = Double.POSITIVE_INFINITY;
        boolean reuse = false;
        for (int count = 0; count < MAX_STEPS && !Double.isNaN(length); count++) {
            LinkSums sums = LinkSums.atRest(block, model, theta);
            if (!reuse && !solver.setA(newtonMatrix(theta, sums, count < UNDAMPED_STEPS ? 0 : growth(theta, sums)))) {
                break;
            }
            double before = length;
            length = step(solver, theta, sums.theta(LEAST_THETA));
            sums = LinkSums.atRest(block, model, theta);
            if (length <= tolerance) {
                return new Solution(sums.classes(), tolerance);
            }
            // A plain round restores any θ that the step cut too deeply.
            theta = sums.theta(LEAST_THETA);
            reuse = length < SHORT_STEP && length < CONTRACTION * before;
        }
        throw new ConvergenceException(String.format(
                Locale.ROOT, "the stationary state was not found: Newton's last relative step was %.1e", length));
    }

    /** Takes one step of Newton's method, and returns its largest relative change before any cut. */
    private double step(LinearSolverDense<DMatrixRMaj> solver, double[][] theta, double[][] image) {
        var residual = new DMatrixRMaj(block.size() * stages, 1);
        Arrays.setAll(residual.data, i -> image[i / stages][i % stages] / theta[i / stages][i % stages] - 1);
        DMatrixRMaj step = residual.createLike();
        solver.solve(residual, step);
        double length = 0;
        for (int i = 0; i < step.numRows; i++) {
            double factor = 1 + step.get(i);
            factor = factor > DEEPEST_CUT ? factor : Math.max(DEEPEST_CUT, Math.min(-factor, MILDEST_CUT));
            double[] own = theta[i / stages];
            own[i % stages] = Math.max(LEAST_THETA, Math.min(own[i % stages] * factor, 1));
            length = Math.max(length, Math.abs(step.get(i)));
        }
        return length;
    }

    /**
     * A little more than the largest share by which a plain round raises any θ of the last stage. The first steps may
     * drag a hub that can sustain itself far below its solution, and from there Newton's method heads for a negative
     * root. Adding this number to the diagonal of the matrix turns it upward again (Noda 1971).
     */
    private double growth(double[][] theta, LinkSums sums) {
        double[][] image = sums.theta(LEAST_THETA);
        double growth = 0;
        for (int place = 0; place < theta.length; place++) {
            growth = Math.max(growth, image[place][stages - 1] / theta[place][stages - 1] - 1);
        }
        return GROWTH_MARGIN * growth;
    }

    /**
     * The matrix of a relative Newton step, δ_ij − (θ_j/θ_i) ∂F_i/∂θ_j, with the damping added for the last stage. A
     * link depends on its two ends alone, so the derivatives are found link by link, from finite differences.
     */
    private DMatrixRMaj newtonMatrix(double[][] theta, LinkSums sums, double damping) {
        var matrix = new DMatrixRMaj(block.size() * stages, block.size() * stages);
        double[][] image = sums.theta(LEAST_THETA);
        boolean central = distance < NEAR_THRESHOLD;
        double shift = central ? CENTRAL_DIFFERENCE : FORWARD_DIFFERENCE;
        double width = central ? 2 * shift : shift;
        int states = stages + 1;
        double[] low = new double[states * states];
        double[] high = new double[states * states];
        for (Block.Link link : block.links()) {
            int[] places = {link.tail(), link.head()};
            double[][] ends = {theta[link.tail()].clone(), theta[link.head()].clone()};
            rest(link, ends, low);
            for (int moved = 0; moved < 2 * stages; moved++) {
                double[] end = ends[moved / stages];
                int stage = moved % stages;
                double value = end[stage];
                if (central) {
                    end[stage] = value * (1 - shift);
                    rest(link, ends, low);
                }
                end[stage] = value * (1 + shift);
                rest(link, ends, high);
                end[stage] = value;
                for (int side = 0; side < 2; side++) {
                    int place = places[side];
                    double chance = side == 0 ? link.forward() : link.backward();
                    int own = side == 0 ? states : 1;
                    int other = side == 0 ? 1 : states;
                    for (int a = 1; a < states; a++) {
                        double present = 0;
                        for (int b = 0; b < states; b++) {
                            present += high[a * own + b * other] - low[a * own + b * other];
                        }
                        double change = high[a * own] - low[a * own] - image[place][a - 1] * present;
                        if (image[place][a - 1] > LEAST_THETA) {
                            matrix.add(
                                    place * stages + a - 1,
                                    places[moved / stages] * stages + stage,
                                    -chance * (change / sums.present[place][a] / theta[place][a - 1]) / width);
                        }
                    }
                }
            }
        }
        for (int i = 0; i < matrix.numRows; i++) {
            matrix.add(i, i, i % stages == stages - 1 ? 1 + damping : 1);
        }
        return matrix;
    }

    private void rest(Block.Link link, double[][] ends, double[] edge) {
        model.rest(block.degree(link.tail()), ends[0], block.degree(link.head()), ends[1], edge);
    }
}
