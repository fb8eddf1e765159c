package org.sisnet.theory.adaptive;

import org.hipparchus.special.Gamma;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.ode.OdeSystem;

/**
 * Master equations for the rewiring rule of Juher, Ripoll and Saldaña (2013), in the manner of Marceau et al. (2010).
 * S_kl and I_kl are the fractions of all nodes that are susceptible and infected, with degree k and l infected
 * neighbours. Ω^S and Ω^I are the rates at which a susceptible neighbour of a susceptible node and of an infected node
 * is infected. A susceptible node gains links at the rate ωg.
 *
 * <pre>
 * S′_kl = I_kl − λl S_kl + (1 + ω)[(l + 1)S_k,l+1 − l S_kl] + Ω^S[(k − l + 1)S_k,l−1 − (k − l)S_kl]
 *         + ωg[S_k−1,l − S_kl]
 * I′_kl = λl S_kl − I_kl + [(l + 1)I_k,l+1 − l I_kl] + Ω^I[(k − l + 1)I_k,l−1 − (k − l)I_kl]
 *         + ω[(k − l + 1)I_k+1,l − (k − l)I_kl]
 * Ω^S = λ Σ(k − l)l S / Σ(k − l)S,   Ω^I = λ Σl²S / Σl S,   g = Σl S / ΣS
 * </pre>
 *
 * <p>The cap is the largest degree that is followed. A node at the cap takes no new link. The denominator of g leaves
 * such nodes out, so their links go to other nodes and the number of edges is conserved.
 *
 * <p>Every I_kl, and every S_kl with l ≥ 1, vanishes with the prevalence ρ. These are held divided by ρ, and ln ρ is an
 * unknown of its own, so that a tiny or dying epidemic keeps its digits. The state holds S in one row for each k, then
 * I in the same layout, then ln ρ. Its last entry is the number of links per node that the cap has turned away.
 */
final class MasterEquations implements OdeSystem {
    /** The epidemic is extinct once ln ρ is below this, which is well below the logarithm of the smallest double. */
    private static final double EXTINCT_LOG_RHO = -760;

    /** Errors are measured against the sum of a group of unknowns. This is added to that sum, so that it is never 0. */
    private static final double LEAST_GROUP_SUM = 1e-30;

    /**
     * A value below this is set to 0. Otherwise the far tails would fill with subnormal numbers, which processors
     * handle slowly.
     */
    static final double ZERO_BELOW = 1e-150;

    /** If the fastest rate of the equations is above this, implicit steps cost less than explicit ones. */
    private static final double STIFF_RATE = 200;

    /**
     * At a tolerance below this, {@link #STIFF_RATE} is raised. The number of implicit steps grows as the fifth root of
     * 1/tolerance, so it is raised by that factor.
     */
    private static final double STIFF_TOLERANCE = 1e-6;

    private final double lambda;
    private final double omega;
    private final int cap;
    /** The number of entries S_kl, and so the index at which the entries I_kl begin. */
    private final int half;

    private final double[] initial;
    private final long budget;
    private long work;
    private boolean exhausted;

    /**
     * Equations that start from the state {@code from}, whose cap may be lower than this one. A pass of the integration
     * stops once its {@link #work} is above the budget.
     */
    MasterEquations(double lambda, double omega, int cap, double[] from, long budget) {
        this.lambda = lambda;
        this.omega = omega;
        this.cap = cap;
        this.half = row(cap + 1);
        this.budget = budget;
        this.initial = new double[size()];
        int fromHalf = from.length / 2 - 1;
        System.arraycopy(from, 0, initial, 0, fromHalf);
        System.arraycopy(from, fromHalf, initial, half, fromHalf);
        initial[2 * half] = from[2 * fromHalf];
    }

    /** The state in which each node is infected with probability rho0. Its cap is the largest degree. */
    static double[] seeded(DegreeDistribution degrees, double rho0) {
        int half = row(degrees.kmax() + 1);
        double[] state = new double[size(degrees.kmax())];
        double logRho = rho0 == 0 ? 2 * EXTINCT_LOG_RHO : StrictMath.log(rho0);
        for (int c = 0; c < degrees.classes(); c++) {
            int k = degrees.degree(c);
            for (int l = 0; l <= k; l++) {
                double log = degrees.logProbability(c)
                        + (Gamma.logGamma(k + 1.0) - Gamma.logGamma(l + 1.0) - Gamma.logGamma(k - l + 1.0))
                        + (l == k ? 0 : (k - l) * StrictMath.log1p(-rho0));
                state[row(k) + l] = (1 - rho0) * StrictMath.exp(log + Math.max(l - 1, 0) * logRho);
                state[half + row(k) + l] = StrictMath.exp(log + l * logRho);
            }
        }
        state[2 * half] = logRho;
        return state;
    }

    /** The index of S_k0. */
    static int row(int k) {
        return k * (k + 1) / 2;
    }

    static int size(int cap) {
        return 2 * row(cap + 1) + 2;
    }

    @Override
    public int size() {
        return size(cap);
    }

    @Override
    public void start(double[] state) {
        System.arraycopy(initial, 0, state, 0, initial.length);
        work = 0;
        exhausted = false;
    }

    @Override
    public void rates(double[] y, double[] rates) {
        work += y.length;
        MasterFields fields = MasterFields.of(y, lambda, omega, cap);
        double rho = fields.rho();
        double omegaSOverRho = fields.omegaSOverRho();
        double omegaS = rho * omegaSOverRho;
        double omegaI = fields.omegaI();
        double gain = fields.gain();
        double growth = fields.growth();

        for (int k = 0; k <= cap; k++) {
            int at = row(k);
            double gainOut = k < cap ? gain : 0;
            for (int l = 0; l <= k; l++) {
                int s = at + l;
                int i = half + s;
                double kMinusL = k - l;
                double infection = lambda * l * y[s];
                double intoS = y[i];
                double ds = -(omegaS * kMinusL + gainOut) * y[s];
                double di = infection - (1 + growth + l + (omegaI + omega) * kMinusL) * y[i];
                if (l < k) {
                    intoS += (1 + omega) * (l + 1) * y[s + 1];
                    ds += gain * y[s - k];
                    di += (l + 1) * y[i + 1];
                }
                if (k < cap) {
                    di += omega * (kMinusL + 1) * y[i + k + 1];
                }
                if (l == 0) {
                    ds += rho * intoS;
                } else {
                    ds += intoS - infection - ((1 + omega) * l + growth) * y[s];
                    ds += (l == 1 ? omegaSOverRho : omegaS) * (kMinusL + 1) * y[s - 1];
                    di += omegaI * (kMinusL + 1) * y[i - 1];
                }
                rates[s] = Math.abs(ds) < ZERO_BELOW ? 0 : ds;
                rates[i] = Math.abs(di) < ZERO_BELOW ? 0 : di;
            }
        }
        rates[2 * half] = growth;
        rates[2 * half + 1] = gain * Math.abs(fields.sums().atCap());
    }

    @Override
    public double fastestRate() {
        return 1 + cap * (1 + omega + lambda);
    }

    /**
     * An unknown's error is measured against its own size plus the mean size of the unknowns of its kind. Otherwise the
     * nearly empty tails would set the length of the steps.
     */
    @Override
    public void magnitudes(double[] y, double[] magnitudes) {
        double unexposed = LEAST_GROUP_SUM + Math.abs(y[0]);
        double exposed = LEAST_GROUP_SUM;
        double infected = LEAST_GROUP_SUM;
        for (int k = 1; k <= cap; k++) {
            int at = row(k);
            unexposed += Math.abs(y[at]);
            infected += Math.abs(y[half + at]);
            for (int s = at + 1; s <= at + k; s++) {
                exposed += Math.abs(y[s]);
                infected += Math.abs(y[half + s]);
            }
        }
        double floorS = exposed / half;
        double floorI = infected / half;
        for (int s = 0; s < half; s++) {
            magnitudes[s] = Math.abs(y[s]) + floorS;
            magnitudes[half + s] = Math.abs(y[half + s]) + floorI;
        }
        double susceptible = unexposed + StrictMath.exp(y[2 * half]) * exposed;
        for (int k = 0; k <= cap; k++) {
            magnitudes[row(k)] = Math.abs(y[row(k)]) + susceptible / half;
        }
        magnitudes[2 * half] = 1;
        magnitudes[2 * half + 1] = 1;
    }

    @Override
    public boolean atRest(double[] state) {
        boolean extinct = state[2 * half] < EXTINCT_LOG_RHO;
        exhausted = !extinct && work > budget;
        return extinct || exhausted;
    }

    /**
     * Whether the current pass stopped because its budget was spent. Its last state then says nothing about later
     * times.
     */
    boolean exhausted() {
        return exhausted;
    }

    /** Charges other work to the budget, in the units of {@link #work}. */
    void spend(long rates) {
        work += rates;
    }

    /**
     * The system to integrate. It is these equations, with their Jacobian added if they are so stiff that implicit
     * steps cost less.
     */
    OdeSystem system(double tolerance) {
        double stiffRate = STIFF_RATE * StrictMath.pow(Math.max(1, STIFF_TOLERANCE / tolerance), 1.0 / 5);
        return fastestRate() > stiffRate ? new StiffMasterEquations(this, lambda, omega, cap) : this;
    }

    /** The work of the current pass, counted as evaluations of one unknown's rate of change. */
    long work() {
        return work;
    }

    MasterObservables read(double[] y) {
        double rho = StrictMath.exp(y[2 * half]);
        double infected = 0;
        double infectedEnds = 0;
        double si = 0;
        double susceptible = 0;
        double ends = 0;
        double pairs = 0;
        double mass = 0;
        for (int k = 0; k <= cap; k++) {
            int at = row(k);
            double s = y[at];
            double i = y[half + at];
            for (int l = 1; l <= k; l++) {
                s += rho * y[at + l];
                i += y[half + at + l];
                si += l * y[at + l];
            }
            infected += i;
            infectedEnds += k * i;
            susceptible += s;
            ends += k * s;
            pairs += k * (k - 1.0) * s;
            mass = s + rho * i;
        }
        double kInfected = infectedEnds / infected;
        var state = new AdaptiveAme.State(
                Math.min(rho, 1),
                y[2 * half] < EXTINCT_LOG_RHO ? Double.NaN : kInfected < MasterObservables.LEAST_DEGREE ? 0 : kInfected,
                ends > 0 ? Math.max(0, pairs / ends * (susceptible / ends)) : Double.NaN,
                cap,
                Math.max(0, Math.min(mass, 1)));
        return new MasterObservables(state, si / infected, y[2 * half + 1]);
    }
}
