package org.sisnet.theory.adaptive;

import static org.sisnet.theory.adaptive.MasterEquations.ZERO_BELOW;
import static org.sisnet.theory.adaptive.MasterEquations.row;

import java.util.Arrays;

/**
 * Solves the linear system (σI − B)z = b of an implicit step. B is the matrix of the {@link MasterEquations} with their
 * fields held fixed, and σ is the integrator's shift.
 *
 * <p>Susceptible nodes only gain links, and infected nodes only lose them. If nobody recovered, one round would
 * therefore solve the system exactly. A round is a sweep up the degrees for S and a sweep down for I, with a
 * tridiagonal system in l at each degree. Each further round follows the nodes that recovered in the round before, and
 * its contribution is smaller by a factor of about 1 + σ or more.
 *
 * <p>This is the block Gauss–Seidel method. A round takes about cap² operations, where a library's band solver would
 * take cap⁴.
 */
final class MasterSweeps {
    /** If a solve needs more rounds than this, it fails, and the integrator tries a shorter step. */
    private static final int MAX_ROUNDS = 200;

    private final double lambda;
    private final double omega;
    private final int cap;
    private final int half;

    // The factors of the tridiagonal systems. A solve goes forwards by v_l = b_l + lower_l v_(l−1), and then backwards
    // by z_l = inverse_l v_l + upper_l z_(l+1).
    private final double[] lower;
    private final double[] inverse;
    private final double[] upper;

    /** What the current round adds to the solution. */
    private final double[] term;

    private double rho;
    private double gain;
    private double shift;
    private boolean failed;

    MasterSweeps(double lambda, double omega, int cap) {
        this.lambda = lambda;
        this.omega = omega;
        this.cap = cap;
        this.half = row(cap + 1);
        this.lower = new double[2 * half];
        this.inverse = new double[2 * half];
        this.upper = new double[2 * half];
        this.term = new double[2 * half];
    }

    void factor(MasterFields fields, double shift) {
        this.rho = fields.rho();
        this.gain = fields.gain();
        this.shift = shift;
        this.failed = false;
        double omegaS = rho * fields.omegaSOverRho();
        double omegaI = fields.omegaI();
        for (int k = 0; k <= cap; k++) {
            int at = row(k);
            double base = shift + (k < cap ? gain : 0);
            eliminate(at, 0, base + omegaS * k, k > 0 ? rho * (1 + omega) : 0);
            for (int l = 1; l <= k; l++) {
                eliminate(
                        at + l,
                        (l == 1 ? fields.omegaSOverRho() : omegaS) * (k - l + 1),
                        base + fields.growth() + omegaS * (k - l) + (1 + omega + lambda) * l,
                        l < k ? (1 + omega) * (l + 1) : 0);
            }
            for (int l = 0; l <= k; l++) {
                eliminate(
                        half + at + l,
                        l > 0 ? omegaI * (k - l + 1) : 0,
                        shift + 1 + fields.growth() + l + (omegaI + omega) * (k - l),
                        l < k ? l + 1 : 0);
            }
        }
    }

    /** Factors the equation: diagonal · z_l − fromBelow · z_l−1 − fromAbove · z_l+1 = b_l. */
    private void eliminate(int at, double fromBelow, double diagonal, double fromAbove) {
        lower[at] = fromBelow == 0 ? 0 : fromBelow * inverse[at - 1];
        inverse[at] = 1 / (fromBelow == 0 ? diagonal : diagonal - fromBelow * upper[at - 1]);
        upper[at] = fromAbove * inverse[at];
    }

    /**
     * Overwrites the entries for S and I in the right-hand side b with those of the solution z, to a relative accuracy.
     * They become NaN if this solve, or an earlier one with the same factors, did not converge.
     *
     * @return the number of rounds
     */
    int solve(double[] vector, double accuracy) {
        System.arraycopy(vector, 0, term, 0, term.length);
        Arrays.fill(vector, 0, term.length, 0);
        int rounds = 0;
        while (!failed) {
            sweepSusceptible(vector);
            sweepInfected(vector);
            rounds++;
            double remainder = remainder(vector);
            if (rounds > 1 && remainder <= accuracy * Math.min(1, shift)) {
                return rounds;
            }
            failed = rounds == MAX_ROUNDS || Double.isNaN(remainder);
            recover();
        }
        Arrays.fill(vector, 0, term.length, Double.NaN);
        return rounds;
    }

    private void sweepSusceptible(double[] sum) {
        for (int k = 0; k <= cap; k++) {
            int at = row(k);
            for (int s = at; s < at + k; s++) {
                term[s] += gain * term[s - k];
            }
            solveDegree(at, at + k, sum);
        }
    }

    private void sweepInfected(double[] sum) {
        for (int k = cap; k >= 0; k--) {
            int at = half + row(k);
            // This counter equals i − at. Keeping it as a double saves a conversion in the inner loop.
            double l = 0;
            for (int i = at; i <= at + k; i++) {
                term[i] += lambda * l * term[i - half] + (k < cap ? omega * (k + 1 - l) * term[i + k + 1] : 0);
                l++;
            }
            solveDegree(at, at + k, sum);
        }
    }

    private void solveDegree(int first, int last, double[] sum) {
        double value = 0;
        for (int i = first; i <= last; i++) {
            value = term[i] + lower[i] * value;
            if (Math.abs(value) < ZERO_BELOW) {
                value = 0;
            }
            term[i] = value;
        }
        value = 0;
        for (int i = last; i >= first; i--) {
            value = inverse[i] * term[i] + upper[i] * value;
            if (Math.abs(value) < ZERO_BELOW) {
                value = 0;
            }
            term[i] = value;
            sum[i] += value;
        }
    }

    /**
     * Lets the infected nodes of the last round recover, so that they are the source of the next round's susceptible
     * nodes.
     */
    private void recover() {
        System.arraycopy(term, half, term, 0, half);
        Arrays.fill(term, half, 2 * half, 0);
        for (int k = 0; k <= cap; k++) {
            term[row(k)] *= rho;
        }
    }

    /**
     * The share of the solution's entries for I that the last round added. The entries with l ≥ 1 may be far smaller
     * than the others, so their share is also taken by itself, and the larger share counts.
     */
    private double remainder(double[] sum) {
        double added = 0;
        double total = Double.MIN_NORMAL;
        double addedExposed = 0;
        double totalExposed = Double.MIN_NORMAL;
        for (int k = 0; k <= cap; k++) {
            int at = half + row(k);
            added += Math.abs(term[at]);
            total += Math.abs(sum[at]);
            for (int i = at + 1; i <= at + k; i++) {
                addedExposed += Math.abs(term[i]);
                totalExposed += Math.abs(sum[i]);
            }
        }
        return Math.max(added / (total + totalExposed), addedExposed / totalExposed);
    }
}
