package org.sisnet.theory.adaptive;

import org.sisnet.numerics.ode.LowRankJacobian;
import org.sisnet.numerics.ode.ShiftedJacobian;
import org.sisnet.numerics.ode.StiffSystem;

/**
 * The {@link MasterEquations} with their exact Jacobian, which lets the integrator take implicit steps. If the five
 * {@link MasterFields} are held fixed, the equations are linear, and {@link MasterSweeps} solves that part. The
 * dependence of the fields on the state adds a matrix of rank five, which {@link LowRankJacobian} handles.
 */
final class StiffMasterEquations implements StiffSystem, LowRankJacobian.Blocks {
    private static final int LOG_RHO = 0;
    private static final int OMEGA_S_OVER_RHO = 1;
    private static final int OMEGA_I = 2;
    private static final int GAIN = 3;
    private static final int GROWTH = 4;
    private static final int FIELDS = 5;

    /**
     * The error of a linear solve may be this share of the local tolerance. It then shrinks from pass to pass, so
     * comparing the passes verifies it too.
     */
    private static final double SOLVE_SHARE = 1e-3;

    private final MasterEquations equations;
    private final MasterSweeps sweeps;
    private final double lambda;
    private final double omega;
    private final int cap;
    private final int half;
    private double accuracy;
    private double shift;
    private MasterFields fields;

    /** The derivatives of the sums ss, belowCap and atCap with respect to ln ρ. */
    private MasterSums byLogRho;

    StiffMasterEquations(MasterEquations equations, double lambda, double omega, int cap) {
        this.equations = equations;
        this.sweeps = new MasterSweeps(lambda, omega, cap);
        this.lambda = lambda;
        this.omega = omega;
        this.cap = cap;
        this.half = MasterEquations.row(cap + 1);
        this.byLogRho = new MasterSums(0, 0, 0, 0, 0, 0, 0);
        this.fields = new MasterFields(0, 0, 0, 0, 0, byLogRho);
    }

    @Override
    public int size() {
        return equations.size();
    }

    @Override
    public void start(double[] state) {
        equations.start(state);
    }

    @Override
    public void rates(double[] state, double[] rates) {
        equations.rates(state, rates);
    }

    @Override
    public double fastestRate() {
        return equations.fastestRate();
    }

    @Override
    public void magnitudes(double[] state, double[] magnitudes) {
        equations.magnitudes(state, magnitudes);
    }

    @Override
    public boolean atRest(double[] state) {
        return equations.atRest(state);
    }

    /** Keeps every unknown, and takes note of the tolerance. */
    @Override
    public int repack(double[] state, double time, double tolerance) {
        accuracy = SOLVE_SHARE * tolerance;
        return size();
    }

    @Override
    public ShiftedJacobian jacobian() {
        return new LowRankJacobian(this, size(), FIELDS);
    }

    @Override
    public void factorBlocks(double[] y, double shift) {
        this.shift = shift;
        fields = MasterFields.of(y, lambda, omega, cap);
        byLogRho = MasterSums.of(y, cap, 0, fields.rho());
        sweeps.factor(fields, shift);
    }

    @Override
    public void fieldColumn(double[] y, int field, double[] column) {
        double rho = fields.rho();
        for (int k = 0; k <= cap; k++) {
            int at = MasterEquations.row(k);
            for (int l = 0; l <= k; l++) {
                int s = at + l;
                int i = half + s;
                column[s] = switch (field) {
                    case LOG_RHO ->
                        rho * fields.omegaSOverRho() * exposure(y, s, k - l, l > 1)
                                + (l > 0 ? 0 : rho * (y[i] + (k > 0 ? (1 + omega) * y[s + 1] : 0)));
                    case OMEGA_S_OVER_RHO -> rho * exposure(y, s, k - l, l > 1) + (l == 1 ? k * y[s - 1] : 0);
                    case GAIN -> (l < k ? y[s - k] : 0) - (k < cap ? y[s] : 0);
                    case GROWTH -> l > 0 ? -y[s] : 0;
                    default -> 0;
                };
                column[i] = field == OMEGA_I ? exposure(y, i, k - l, l > 0) : field == GROWTH ? -y[i] : 0;
            }
        }
        double atCap = fields.sums().atCap();
        column[2 * half] = field == GROWTH ? 1 : 0;
        column[2 * half + 1] = field == GAIN
                ? Math.abs(atCap)
                : field == LOG_RHO ? fields.gain() * Math.signum(atCap) * byLogRho.atCap() : 0;
    }

    /** The net flow into an entry when each susceptible neighbour is infected at rate 1. */
    private static double exposure(double[] y, int at, int susceptible, boolean hasInflow) {
        return (hasInflow ? (susceptible + 1) * y[at - 1] : 0) - susceptible * y[at];
    }

    @Override
    public void solveBlocks(double[] y, double[] z, double[] changes) {
        equations.spend((long) z.length * sweeps.solve(z, accuracy));
        double rho = fields.rho();
        MasterSums sums = fields.sums();
        MasterSums change = MasterSums.of(z, cap, 1, rho);
        z[2 * half] /= shift;
        z[2 * half + 1] = (z[2 * half + 1] + fields.gain() * Math.signum(sums.atCap()) * change.atCap()) / shift;

        double logRho = z[2 * half];
        double ss = change.ss() + logRho * byLogRho.ss();
        double belowCap = change.belowCap() + logRho * byLogRho.belowCap();
        double edges = rho * (change.si() + logRho * sums.si());
        changes[LOG_RHO] = logRho;
        changes[OMEGA_S_OVER_RHO] =
                lambda * MasterFields.meanChange(sums.ssi(), sums.ss(), cap / rho, change.ssi(), ss);
        changes[OMEGA_I] =
                lambda * MasterFields.meanChange(sums.lSquared(), sums.si(), cap, change.lSquared(), change.si());
        changes[GAIN] = omega * MasterFields.meanChange(rho * sums.si(), sums.belowCap(), cap, edges, belowCap);
        changes[GROWTH] = lambda * (change.si() - sums.si() / sums.infected() * change.infected()) / sums.infected();
    }
}
