package org.sisnet.theory.degree.internal.classes;

import static org.sisnet.theory.internal.core.Observable.EDGE_PREVALENCE;
import static org.sisnet.theory.internal.core.Observable.I_KL;
import static org.sisnet.theory.internal.core.Observable.PHI_K;
import static org.sisnet.theory.internal.core.Observable.RHO;
import static org.sisnet.theory.internal.core.Observable.RHO_K;
import static org.sisnet.theory.internal.core.Observable.S_KL;
import static org.sisnet.theory.internal.core.Observable.THETA_K;
import static org.sisnet.theory.internal.core.Observable.ZETA_K;

import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Wanted;

/**
 * Writes the observables of one result, one degree at a time. A degree is addressed by its place among the {@link
 * Wanted#degrees}.
 */
public final class DegreeValues {
    private final Observables seen;
    private final Wanted wanted;
    private final double[] rho;
    private final double[] theta;
    private final double[] phi;
    private final double[] zeta;

    /** Writes into observables that already hold the arrays by degree. */
    public DegreeValues(Observables seen, Wanted wanted) {
        this.seen = seen;
        this.wanted = wanted;
        this.rho = seen.values(RHO_K);
        this.theta = seen.values(THETA_K);
        this.phi = seen.values(PHI_K);
        this.zeta = seen.values(ZETA_K);
    }

    /** Begins the result for one time of a trajectory. */
    public static DegreeValues evolving(Wanted wanted) {
        return new DegreeValues(zeros(wanted), wanted);
    }

    /** Begins a stationary state, which also has ζ_k = ∂ρ_k/∂λ. */
    public static DegreeValues stationary(Wanted wanted) {
        return new DegreeValues(zeros(wanted).put(ZETA_K, new double[wanted.degrees().length]), wanted);
    }

    private static Observables zeros(Wanted wanted) {
        int size = wanted.degrees().length;
        return new Observables()
                .put(RHO_K, new double[size])
                .put(THETA_K, new double[size])
                .put(PHI_K, new double[size]);
    }

    /**
     * Sets a degree's three probabilities of being infected: ρ_k for the node itself, θ_k for a neighbour of a
     * susceptible node, and φ_k for a neighbour of an infected node.
     */
    public void set(int place, double rhoK, double thetaK, double phiK) {
        rho[place] = rhoK;
        theta[place] = thetaK;
        phi[place] = phiK;
    }

    public void setZeta(int place, double zetaK) {
        zeta[place] = zetaK;
    }

    /** Sets s_kl and i_kl, the fractions of a degree's nodes that are susceptible or infected with l infected neighbours. */
    public void setCounts(int place, double[] susceptible, double[] infected) {
        seen.putCounts(S_KL, place, susceptible).putCounts(I_KL, place, infected);
    }

    /** Describes a degree whose nodes and neighbours are all susceptible. */
    public void setHealthy(int place) {
        int k = wanted.degrees()[place];
        set(place, 0, k == 0 ? Double.NaN : 0, Double.NaN);
        if (wanted.neighbourCounts()) {
            double[] susceptible = new double[k + 1];
            susceptible[0] = 1;
            setCounts(place, susceptible, new double[k + 1]);
        }
    }

    /** Completes the result with the prevalence ρ = ⟨ρ_k⟩ and the edge prevalence Θ = ⟨kρ_k⟩/⟨k⟩. */
    public Observables withAverages(double prevalence, double edgePrevalence) {
        return seen.put(RHO, prevalence).put(EDGE_PREVALENCE, edgePrevalence);
    }
}
