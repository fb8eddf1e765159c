package org.sisnet.theory.graph.internal;

import java.util.Arrays;
import java.util.Locale;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.Cores;

/**
 * Finds the stationary state of the covariance closure that one component reaches from all infected.
 *
 * <p>A <em>round</em> takes one damped <em>step</em>. It moves each node's log odds, and each pair's correlation
 * coefficient, part of the way to the value at which its own equation would be at rest. Near the onset of the epidemic
 * the steps shrink very slowly. So after each <em>cycle</em> of a few rounds, a <em>leap</em> moves towards the limit
 * that those steps point to, by reduced rank extrapolation (Eddy 1979). A leap is kept short, and is dropped if it
 * points against the last step, so that the iteration cannot settle on an unstable state.
 *
 * <p>Only the steps of one cycle are kept, in single precision. That takes a quarter of the memory of Anderson mixing.
 */
final class CovarianceRelaxation {
    /** The rounds between two leaps. */
    private static final int CYCLE = 8;

    /** The memory needed, counted in vectors of unknowns: the state, its rates, and the steps at half the size each. */
    static final int COPIES = 2 + CYCLE / 2;

    /** The share of the way that a step goes. If the iteration fails with one, it starts afresh with the next. */
    private static final double[] DAMPINGS = {0.7, 0.3, 0.1};

    private static final int MAX_ROUNDS = 4000;

    /** The most that a leap changes a node's log odds. */
    private static final double LONGEST_LEAP = 0.1;

    /** Odds are kept above this. Far from where the epidemic lives they would underflow, and spoil the correlations. */
    private static final double LEAST_ODDS = 1e-280;

    /** The distance that is left to the stationary state is taken to be at least this many steps long. */
    private static final double LEAST_STEPS_TO_GO = 100;

    /** The diagonal of the matrix of products of steps is raised by this share, so that it is never singular. */
    private static final double RIDGE = 1e-13;

    private final CovarianceEquations equations;
    private final int n;
    private final double[] state;
    private final double[] rates;

    /**
     * The steps of this cycle, each laid out like the state. The change in log odds stands at the index of ρ_i, and the
     * change in the correlation coefficient at that of C_ij. The index of s_i is not used.
     */
    private final float[][] steps;

    /** The standard deviation √(ρ_i s_i) of each node's state. */
    private final double[] deviation;

    /** The longest distance to the limit that any leap has found, in steps. Times the last step, it gives the error. */
    private double stepsToGo;

    /** The equations must have been made with the offset 0. */
    CovarianceRelaxation(CovarianceEquations equations) {
        this.equations = equations;
        this.n = equations.nodes();
        this.state = new double[equations.row(n)];
        this.rates = new double[state.length];
        this.steps = new float[CYCLE][state.length];
        this.deviation = new double[n];
    }

    /**
     * The stationary state, to a relative accuracy. Every node is susceptible in it if Σρ_i falls below 1 on the way.
     */
    double[] solve(double accuracy) {
        double error = Double.NaN;
        for (double damping : DAMPINGS) {
            error = relax(damping, accuracy);
            if (error <= accuracy) {
                return state;
            }
        }
        throw new ConvergenceException(
                String.format(Locale.ROOT, "the covariances of %d nodes did not settle (residual %.2g)", n, error));
    }

    /** Iterates with one damping, from the state in which each node has only infected neighbours. Returns the error. */
    private double relax(double damping, double accuracy) {
        Arrays.fill(state, 0);
        for (int i = 0; i < n; i++) {
            setOdds(i, equations.greatestHazard(i));
        }
        stepsToGo = LEAST_STEPS_TO_GO;
        double error = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_ROUNDS && !Double.isNaN(error); round++) {
            if (Arrays.stream(state, 0, n).sum() < 1) {
                Arrays.fill(state, 0);
                Arrays.fill(state, n, 2 * n, 1);
                return 0;
            }
            int slot = round % CYCLE;
            error = stepsToGo * findStep(damping, steps[slot]);
            if (error <= accuracy) {
                break;
            }
            double[] weights = new double[CYCLE];
            if (slot == CYCLE - 1) {
                weights = leap();
            }
            weights[slot] += 1;
            move(weights);
        }
        return error;
    }

    /**
     * Writes a round's step, and returns its size. That is the largest change in any log odds or any correlation
     * coefficient, or the sum of the changes in all covariances against the sum of the variances, if that is larger.
     */
    private double findStep(double damping, float[] step) {
        equations.rates(state, rates);
        double[] largest = new double[n];
        double[] spread = new double[n];
        equations.forRows((from, to) -> {
            for (int i = from; i < to; i++) {
                double ratio = Math.max(LEAST_ODDS, equations.hazard(i)) * state[n + i] / state[i];
                step[i] = (float) StrictMath.log1p(damping * (ratio - 1));
                double most = Math.abs(step[i]);
                double sum = 0;
                double decay = 2 + Math.max(0, equations.hazard(i));
                for (int j = 0, at = equations.row(i); j < i; j++, at++) {
                    double scale = deviation[i] * deviation[j];
                    double change = damping * rates[at] / (scale * (decay + Math.abs(equations.hazard(j))));
                    step[at] = (float) change;
                    most = Math.abs(change) > most ? Math.abs(change) : most;
                    sum += Math.abs(change) * scale;
                }
                largest[i] = most;
                spread[i] = 2 * sum;
            }
        });
        double variance = Arrays.stream(deviation).map(d -> d * d).sum();
        return Math.max(
                Arrays.stream(largest).max().orElseThrow(),
                Arrays.stream(spread).sum() / variance);
    }

    /**
     * The leap at the end of a cycle, as a weight for each of its steps. The step u_k leads from x_k to x_(k+1). Take
     * the γ_k that sum to 1 and make Σγ_k u_k shortest. The limit is then estimated as Σγ_k x_(k+1). All weights are 0
     * if there is to be no leap.
     */
    private double[] leap() {
        DMatrixRMaj gram = new DMatrixRMaj(CYCLE, CYCLE);
        for (int k = 0; k < CYCLE; k++) {
            for (int l = 0; l <= k; l++) {
                gram.set(k, l, dot(steps[k], steps[l]) * (k == l ? 1 + RIDGE : 1));
                gram.set(l, k, gram.get(k, l));
            }
        }
        int last = CYCLE - 1;
        CommonOps_DDRM.divide(gram, gram.get(last, last));
        DMatrixRMaj ones = new DMatrixRMaj(CYCLE, 1);
        ones.fill(1);
        DMatrixRMaj gamma = new DMatrixRMaj(CYCLE, 1);
        if (!CommonOps_DDRM.solve(gram, ones, gamma)) {
            return new double[CYCLE];
        }
        double total = CommonOps_DDRM.elementSum(gamma);
        double[] weights = new double[CYCLE];
        // This becomes the distance to the limit in the direction of the last step, in units of that step.
        double ahead = 1;
        for (int k = 1; k < CYCLE; k++) {
            weights[k] = weights[k - 1] - gamma.get(k - 1) / total;
            ahead += weights[k] * gram.get(k, last);
        }
        if (!(ahead > 0 && Double.isFinite(ahead))) {
            return new double[CYCLE];
        }
        double longest = LONGEST_LEAP;
        for (int i = 0; i < n; i++) {
            longest = Math.max(longest, Math.abs(combined(weights, i)));
        }
        double share = LONGEST_LEAP / longest;
        stepsToGo = Math.max(stepsToGo, share * ahead);
        return Arrays.stream(weights).map(weight -> share * weight).toArray();
    }

    private static double dot(float[] a, float[] b) {
        double[] parts = Cores.mapRanges(a.length, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += (double) a[i] * b[i];
            }
            return sum;
        });
        return Arrays.stream(parts).sum();
    }

    private double combined(double[] weights, int at) {
        double sum = 0;
        for (int k = 0; k < CYCLE; k++) {
            sum += weights[k] == 0 ? 0 : weights[k] * steps[k][at];
        }
        return sum;
    }

    /** Adds a combination of the steps to the log odds and the correlation coefficients. */
    private void move(double[] weights) {
        double[] growth = new double[n];
        for (int i = 0; i < n; i++) {
            double before = deviation[i];
            setOdds(i, state[i] / state[n + i] * StrictMath.exp(combined(weights, i)));
            growth[i] = deviation[i] / before;
        }
        equations.forRows((from, to) -> {
            for (int i = from; i < to; i++) {
                int row = equations.row(i);
                for (int j = 0; j < i; j++) {
                    state[row + j] *= growth[i] * growth[j];
                }
                for (int k = 0; k < CYCLE; k++) {
                    float[] step = steps[k];
                    double weight = weights[k] * deviation[i];
                    for (int j = 0; j < i && weight != 0; j++) {
                        state[row + j] += weight * deviation[j] * step[row + j];
                    }
                }
            }
        });
    }

    private void setOdds(int i, double odds) {
        state[i] = odds / (1 + odds);
        state[n + i] = 1 / (1 + odds);
        deviation[i] = Math.sqrt(equations.variance(state, i));
    }
}
