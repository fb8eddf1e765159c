package org.sisnet.theory.degree.internal.dynamics;

import org.sisnet.numerics.ode.LowRankJacobian;
import org.sisnet.numerics.ode.ShiftedJacobian;
import org.sisnet.theory.degree.internal.classes.Binomial;

/**
 * The master equations, Eq. A1 of St-Onge et al. (2018). Of the nodes of degree k, s_kl and i_kl are the fractions that
 * are susceptible and infected with l infected neighbours. {@link NeighbourDynamics} defines the rates a_S, a_I and d.
 *
 * <pre>
 * ds_kl/dt = i_kl − λl s_kl + d[(l + 1)s_k(l+1) − l s_kl] + a_S[(k − l + 1)s_k(l−1) − (k − l)s_kl]
 * di_kl/dt = λl s_kl − i_kl + d[(l + 1)i_k(l+1) − l i_kl] + a_I[(k − l + 1)i_k(l−1) − (k − l)i_kl]</pre>
 *
 * <p>The code groups the same terms into net flows of probability. F_l and G_l go from l to l + 1 among the susceptible
 * and the infected nodes, and H_l goes from susceptible to infected.
 *
 * <pre>
 * F_l = a_S (k − l) s_kl − d (l + 1) s_k(l+1)
 * G_l = a_I (k − l) i_kl − d (l + 1) i_k(l+1)
 * H_l = λl s_kl − i_kl
 * ds_kl/dt = F_(l−1) − F_l − H_l
 * di_kl/dt = G_(l−1) − G_l + H_l</pre>
 *
 * <p>Each flow is computed once, and is taken from one entry and added to another. Otherwise, at fast rewiring, the
 * rounding of the large terms would create or destroy probability. Each class keeps only a window of l (see {@link
 * StateWindows}), and nothing flows out of it.
 */
public final class AmeDynamics extends NeighbourDynamics {
    /** The tails in l are cut where they fall below this share of the local tolerance. */
    private static final double TAIL_SHARE_OF_TOLERANCE = 0.01;

    /**
     * A step is too long if it lets the end of a window grow above this multiple of the level at which tails are cut.
     */
    private static final double TAIL_GROWTH = 3;

    final StateWindows windows;
    private final int size;

    private final double[] scratch;

    /** An entry in a tail is cut if it is below this share of the size that its error is measured against. */
    private double negligible;

    public AmeDynamics(InitialValueProblem problem) {
        super(problem);
        this.windows = new StateWindows(k);
        this.size = windows.size();
        this.scratch = new double[size];
    }

    @Override
    public void start(double[] state) {
        windows.openAll();
        for (int c = 0; c < classes; c++) {
            double[] binomial = Binomial.terms(k[c], rho0, susceptible0, 1);
            for (int l = 0; l <= k[c]; l++) {
                state[windows.from(c) + 2 * l] = susceptible0 * binomial[l];
                state[windows.from(c) + 2 * l + 1] = rho0 * binomial[l];
            }
        }
    }

    @Override
    void count(double[] state, Counts counts) {
        for (int c = classes - 1; c >= 0; c--) {
            count(state, c, counts);
        }
    }

    /** Adds one degree's terms to the sums in Eq. A2. The sums are linear, so a change of state gives their changes. */
    void count(double[] state, int c, Counts counts) {
        double ss = 0;
        double si = 0;
        double ssi = 0;
        double lSquared = 0;
        double infected = 0;
        double degree = k[c];
        double l = windows.lowest(c);
        for (int at = windows.from(c), to = windows.to(c); at < to; at += 2, l++) {
            double toSusceptible = (degree - l) * state[at];
            double toInfected = l * state[at];
            ss += toSusceptible;
            si += toInfected;
            ssi += l * toSusceptible;
            lSquared += l * toInfected;
            infected += state[at + 1];
        }
        counts.ss += p[c] * ss;
        counts.si += p[c] * si;
        counts.ssi += p[c] * ssi;
        counts.lSquared += p[c] * lSquared;
        counts.ix += p[c] * degree * infected;
    }

    @Override
    void flows(double[] state, double aS, double aI, double d, double lambda, double mu, double[] rates) {
        for (int c = 0; c < classes; c++) {
            flows(state, c, aS, aI, d, lambda, mu, rates);
        }
    }

    /** Eq. A1 for one degree. Here s_kl is state[at] and i_kl is state[at + 1], and the pair for l + 1 follows them. */
    private void flows(
            double[] state, int c, double aS, double aI, double d, double lambda, double mu, double[] rates) {
        double degree = k[c];
        double l = windows.lowest(c);
        double fBelow = 0;
        double gBelow = 0;
        int last = windows.to(c) - 2;
        for (int at = windows.from(c); at < last; at += 2, l++) {
            double f = aS * (degree - l) * state[at] - d * (l + 1) * state[at + 2];
            double g = aI * (degree - l) * state[at + 1] - d * (l + 1) * state[at + 3];
            double h = lambda * l * state[at] - mu * state[at + 1];
            rates[at] = fBelow - f - h;
            rates[at + 1] = gBelow - g + h;
            fBelow = f;
            gBelow = g;
        }
        // F and G are 0 at the highest l.
        double h = lambda * l * state[last] - mu * state[last + 1];
        rates[last] = fBelow - h;
        rates[last + 1] = gBelow + h;
    }

    @Override
    public ShiftedJacobian jacobian() {
        var blocks = new AmeJacobian(this);
        return new LowRankJacobian(blocks, size(), blocks.fields());
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double fastestRate() {
        double secondMoment = 0;
        for (int c = 0; c < classes; c++) {
            secondMoment += p[c] * k[c] * k[c];
        }
        return 1 + k[classes - 1] * (1 + omega + lambda * secondMoment / meanDegree);
    }

    @Override
    public void magnitudes(double[] state, double[] magnitudes) {
        windows.magnitudes(state, magnitudes);
    }

    /** Moves the windows of l. The error from cutting their tails adds up over time, so less is cut as time passes. */
    @Override
    public int repack(double[] state, double time, double tolerance) {
        negligible = TAIL_SHARE_OF_TOLERANCE * tolerance / (1 + time);
        magnitudes(state, scratch);
        windows.recentre(state, scratch, negligible);
        return windows.size();
    }

    @Override
    public boolean fits(double[] state, double[] magnitudes) {
        return windows.endsAreEmpty(state, magnitudes, TAIL_GROWTH * negligible);
    }

    /** Σ_l s_kl if {@code infected} is 0, and Σ_l i_kl if it is 1. */
    private double mass(double[] state, int c, int infected) {
        double sum = 0;
        for (int at = windows.from(c) + infected, to = windows.to(c); at < to; at += 2) {
            sum += state[at];
        }
        return sum;
    }

    /** Σ_l l s_kl if {@code infected} is 0, and Σ_l l i_kl if it is 1. */
    private double infectedNeighbours(double[] state, int c, int infected) {
        double sum = 0;
        double l = windows.lowest(c);
        for (int at = windows.from(c) + infected, to = windows.to(c); at < to; at += 2, l++) {
            sum += l * state[at];
        }
        return sum;
    }

    @Override
    double rho(double[] state, int c) {
        return mass(state, c, 1);
    }

    @Override
    ClassView classes(double[] state) {
        return new ClassView() {
            @Override
            public double theta(int c) {
                return infectedNeighbours(state, c, 0) / mass(state, c, 0) / k[c];
            }

            @Override
            public double phi(int c) {
                return phiOf(infectedNeighbours(state, c, 1), k[c] * mass(state, c, 1));
            }

            @Override
            public double[][] states(int c) {
                double[][] states = new double[2][k[c] + 1];
                for (int at = windows.from(c), l = windows.lowest(c); at < windows.to(c); at += 2, l++) {
                    // An entry that is 0 to within the tolerance may have come out negative.
                    states[0][l] = Math.max(0, state[at]);
                    states[1][l] = Math.max(0, state[at + 1]);
                }
                return states;
            }
        };
    }
}
