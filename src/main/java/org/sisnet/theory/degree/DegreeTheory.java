package org.sisnet.theory.degree;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.theory.degree.internal.SisByDegree;
import org.sisnet.theory.internal.core.GivenNetwork;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/**
 * A theory of SIS dynamics that needs only the degree distribution.
 *
 * <p>Rates are in units of the recovery rate, and times in units of its inverse. The rewiring rate {@code omega} may be
 * 0 or infinite. An instance is safe to share between threads, and an answer depends on its arguments alone, to the
 * last bit. A bad argument or a passed limit throws {@link InputException}, and a missed tolerance {@link
 * ConvergenceException}.
 */
public abstract sealed class DegreeTheory permits Hmf, Phmf, Rna, Ame {
    /** The largest degree that any of the theories takes. */
    public static final int MAX_DEGREE = SisByDegree.MAX_DEGREE;

    /** The relative tolerance of trajectories, unless another is given. */
    public static final double DEFAULT_TOLERANCE = 1e-6;

    final SisByDegree core;

    /** Keeps the costly values that calls share. Each is made at its first use, so constructing a theory is cheap. */
    final Network network;

    DegreeTheory(DegreeDistribution degrees, SisByDegree core) {
        if (degrees.kmax() > MAX_DEGREE) {
            throw new InputException(core.name() + " takes degrees up to " + MAX_DEGREE + ", but kmax is "
                    + degrees.kmax() + ": lower kmax");
        }
        this.core = core;
        this.network = new GivenNetwork(degrees);
    }

    /** The degree distribution. */
    public final DegreeDistribution degrees() {
        return network.degrees();
    }

    /** The epidemic threshold. */
    public Threshold threshold(double omega) {
        return new PlainThreshold(observeThreshold(omega).value(Observable.LAMBDA_C));
    }

    /** The stationary state. Its prevalence is exactly 0 at or below the threshold. */
    public final StationaryState stationary(double lambda, double omega) {
        return stationary(lambda, omega, Detail.NONE);
    }

    /** The stationary state, with the degree classes asked for. */
    public final StationaryState stationary(double lambda, double omega, Detail detail) {
        Wanted wanted = detail.wanted(DEFAULT_TOLERANCE);
        return state(core.stationary(setting(lambda, omega), wanted), wanted);
    }

    /**
     * The stationary state at λ = λ_c (1 + excess). Use it very near the threshold: where ρ is proportional to the
     * excess, the result keeps its digits even if λ itself would round to λ_c.
     */
    public final StationaryState stationaryAbove(double excess, double omega, Detail detail) {
        Wanted wanted = detail.wanted(DEFAULT_TOLERANCE);
        return state(core.stationaryAbove(setting(Double.NaN, omega), wanted, excess), wanted);
    }

    /** The course of an epidemic from a fraction rho0 of nodes infected at random. Times may come in any order. */
    public final Trajectory evolve(double lambda, double omega, double rho0, double... times) {
        return evolve(lambda, omega, rho0, times, DEFAULT_TOLERANCE, Detail.NONE);
    }

    /** The same, to a given relative tolerance and with the degree classes asked for. */
    public final Trajectory evolve(
            double lambda, double omega, double rho0, double[] times, double tolerance, Detail detail) {
        Wanted wanted = detail.wanted(tolerance);
        double[] at = times.clone();
        IntFunction<Observables> course = core.trajectory(Setting.sis(network, lambda, omega, rho0), wanted, at);
        return new Trajectory(at.length, index -> {
            Observables seen = course.apply(index);
            return new Snapshot(
                    at[index],
                    seen.value(Observable.RHO),
                    seen.value(Observable.EDGE_PREVALENCE),
                    classes(seen, wanted));
        });
    }

    /** An estimate of the peak memory of one call of {@code evolve} in bytes, apart from its results. */
    public final long evolveBytes() {
        return core.trajectoryBytes(network);
    }

    final Observables observeThreshold(double omega) {
        return core.threshold(setting(Double.NaN, omega), Wanted.AVERAGES);
    }

    /** The setting of a threshold or a stationary state, neither of which depends on the start. */
    private Setting setting(double lambda, double omega) {
        return Setting.sis(network, lambda, omega, 1);
    }

    private static StationaryState state(Observables seen, Wanted wanted) {
        return new StationaryState(
                seen.value(Observable.LAMBDA),
                seen.value(Observable.RHO),
                seen.value(Observable.EDGE_PREVALENCE),
                classes(seen, wanted),
                seen.error());
    }

    private static List<DegreeClass> classes(Observables seen, Wanted wanted) {
        double[] rho = seen.values(Observable.RHO_K);
        double[] theta = seen.values(Observable.THETA_K);
        double[] phi = seen.values(Observable.PHI_K);
        double[] zeta = seen.values(Observable.ZETA_K);
        return IntStream.range(0, wanted.degrees().length)
                .mapToObj(place -> new DegreeClass(
                        wanted.degrees()[place],
                        rho[place],
                        theta[place],
                        phi[place],
                        zeta.length == 0 ? Double.NaN : zeta[place],
                        seen.counts(Observable.S_KL, place),
                        seen.counts(Observable.I_KL, place)))
                .toList();
    }

    private record PlainThreshold(double lambda) implements Threshold {}
}
