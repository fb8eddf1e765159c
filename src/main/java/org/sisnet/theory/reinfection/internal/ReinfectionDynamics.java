package org.sisnet.theory.reinfection.internal;

import java.util.Arrays;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.Sum;
import org.sisnet.numerics.ode.LowRankJacobian;
import org.sisnet.numerics.ode.ShiftedJacobian;
import org.sisnet.numerics.ode.StiffSystem;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/**
 * The differential equations of {@link HubReinfection}, Eqs. SI-16 and SI-23 of Boguñá et al. (2013). The rate at which
 * one degree infects another is a product of one factor for each. All the degrees therefore feel one sum F, which is
 * called the field:
 *
 * <pre>dρ_k/dt = exposure_k (1 − ρ_k) F − recovery_k ρ_k,   F = Σ share_k ρ_k</pre>
 */
final class ReinfectionDynamics implements Flow, StiffSystem {
    /** A prevalence below this is reported as 0. */
    private static final double LEAST_REPORTED = 1e-280;

    final double[] recovery;
    final double[] exposure;
    private final double[] shares;
    private final double rho0;
    private final DegreeDistribution degrees;
    private final Wanted wanted;

    ReinfectionDynamics(double[] recovery, double[] exposure, double[] shares, Setting setting, Wanted wanted) {
        this.recovery = recovery;
        this.exposure = exposure;
        this.shares = shares;
        this.rho0 = setting.rho0();
        this.degrees = setting.network().degrees();
        this.wanted = wanted;
    }

    @Override
    public int size() {
        return recovery.length;
    }

    @Override
    public void start(double[] rho) {
        Arrays.fill(rho, rho0);
    }

    @Override
    public void rates(double[] rho, double[] rates) {
        double field = field(rho);
        for (int c = 0; c < size(); c++) {
            rates[c] = exposure[c] * (1 - rho[c]) * field - recovery[c] * rho[c];
        }
    }

    /** F = Σ share_k ρ_k. */
    double field(double[] rho) {
        double field = 0;
        for (int c = size() - 1; c >= 0; c--) {
            field += shares[c] * rho[c];
        }
        return field;
    }

    /** The largest degree is verified with the averages, which could otherwise agree by chance. */
    @Override
    public Observables observe(double[] rho) {
        Sum nodes = new Sum();
        Sum stubs = new Sum();
        for (int c = 0; c < rho.length; c++) {
            nodes.add(degrees.probability(c) * rho[c]);
            stubs.add(degrees.probability(c) * rho[c] * degrees.degree(c));
        }
        double[] byDegree = new double[wanted.degrees().length];
        Arrays.setAll(byDegree, place -> shown(rho[degrees.indexOf(wanted.degrees()[place])]));
        return new Observables()
                .put(Observable.RHO, shown(nodes.value()))
                .put(Observable.EDGE_PREVALENCE, shown(stubs.value() / degrees.mean()))
                .put(Observable.RHO_K, byDegree)
                .guard(shown(rho[rho.length - 1]));
    }

    private static double shown(double rho) {
        return Math.abs(rho) < LEAST_REPORTED ? 0 : Math.min(rho, 1);
    }

    @Override
    public double fastestRate() {
        return 1 + exposure[size() - 1] * Arrays.stream(shares).sum();
    }

    @Override
    public void magnitudes(double[] rho, double[] magnitudes) {
        Arrays.setAll(magnitudes, c -> Math.max(Math.abs(rho[c]), LEAST_REPORTED));
    }

    @Override
    public ShiftedJacobian jacobian() {
        return new LowRankJacobian(new ReinfectionJacobian(this), size(), 1);
    }
}
