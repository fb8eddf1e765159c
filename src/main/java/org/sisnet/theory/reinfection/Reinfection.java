package org.sisnet.theory.reinfection;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.theory.EpidemicState;
import org.sisnet.theory.internal.core.GivenNetwork;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;
import org.sisnet.theory.reinfection.internal.HubReinfection;

/**
 * The reinfection theory of Boguñá, Castellano and Pastor-Satorras (2013). A node of degree k and its neighbours stay
 * active, which means that one of them is infected, for the lifetime τ_k of a star. Meanwhile the node infects another
 * at the distance d at the rate λ exp(−b (d − 1)), where b = ln(1 + 1/λ) (Eq. SI-6).
 *
 * <p>The paper has two forms of the distance. In both, d − 1 = h_k + h_k′ is a sum of one term for each of the two
 * nodes. With w_k = exp(−b h_k) and N nodes, the fraction ρ_k of active nodes then follows
 *
 * <pre>dρ_k/dt = −ρ_k/τ_k + λN w_k (1 − ρ_k) ⟨w ρ⟩        (Eqs. SI-16, SI-23)</pre>
 *
 * <p>Rates and times are in units of the recovery rate. An instance is immutable.
 */
public final class Reinfection {
    private final Network network;
    private final HubReinfection core;

    private Reinfection(DegreeDistribution degrees, HubReinfection core) {
        this.network = new GivenNetwork(degrees);
        this.core = core;
        core.check(network);
    }

    /**
     * The theory on a small world, where d − 1 = ln(N⟨k⟩/kk′)/ln κ, and κ = ⟨k²⟩/⟨k⟩ − 1 is the branching factor (Eq.
     * SI-7).
     */
    public static Reinfection smallWorld(DegreeDistribution degrees, double nodes, StarLifetime lifetime) {
        return new Reinfection(degrees, HubReinfection.smallWorld(nodes, lifetime.formula()));
    }

    /** The theory on a network where all distances are d = 1 + scale · N^exponent (Eq. SI-22). */
    public static Reinfection withDistance(
            DegreeDistribution degrees, double nodes, StarLifetime lifetime, double scale, double exponent) {
        return new Reinfection(degrees, HubReinfection.withDistance(nodes, lifetime.formula(), scale, exponent));
    }

    /**
     * Whether Eq. SI-7 puts the largest hubs less than one step apart, which overstates the rate at which they infect
     * each other.
     */
    public boolean hasOverlappingHubs() {
        return core.hasOverlappingHubs(network);
    }

    /** The threshold, which is the root of λN⟨τ_k w_k²⟩ = 1 (Eqs. SI-21, SI-24). */
    public double threshold() {
        return core.threshold(Setting.sis(network, Double.NaN, 0, 0), Wanted.AVERAGES)
                .value(Observable.LAMBDA_C);
    }

    /**
     * The share of active nodes at one time.
     *
     * @param rho ⟨ρ_k⟩
     * @param edgePrevalence ⟨kρ_k⟩/⟨k⟩; NaN in a network with no edges
     * @param byDegree ρ_k for the degrees asked for
     */
    public record State(double rho, double edgePrevalence, List<Double> byDegree) implements EpidemicState {
        /** Copies its list. */
        public State {
            byDegree = List.copyOf(byDegree);
        }
    }

    /**
     * The course of an epidemic from a fraction rho0 of active nodes, to a relative tolerance.
     *
     * @return the state by the index of its time. It throws {@link org.sisnet.ConvergenceException} for a time that
     *     missed the tolerance
     */
    public IntFunction<State> evolve(double lambda, double rho0, double[] times, double tolerance, int... byDegree) {
        IntFunction<Observables> course = core.trajectory(
                Setting.sis(network, lambda, 0, rho0), new Wanted(byDegree.clone(), false, false, tolerance), times);
        return index -> {
            Observables seen = course.apply(index);
            return new State(
                    seen.value(Observable.RHO),
                    seen.value(Observable.EDGE_PREVALENCE),
                    Arrays.stream(seen.values(Observable.RHO_K)).boxed().toList());
        };
    }
}
