package org.sisnet.theory.degree.internal;

import static org.sisnet.theory.internal.core.Observable.LAMBDA;
import static org.sisnet.theory.internal.core.Observable.LAMBDA_C;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.Cache;
import org.sisnet.numerics.Probabilities;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.theory.degree.internal.classes.DegreeValues;
import org.sisnet.theory.degree.internal.dynamics.DegreeTrajectory;
import org.sisnet.theory.degree.internal.dynamics.HmfDynamics;
import org.sisnet.theory.degree.internal.dynamics.InitialValueProblem;
import org.sisnet.theory.degree.internal.stationary.Branches;
import org.sisnet.theory.degree.internal.stationary.StationaryBranch;
import org.sisnet.theory.internal.DegreeQuadrature;
import org.sisnet.theory.internal.LinkedClasses;
import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Wanted;

/**
 * What HMF, PHMF, RNA and the master equations share: their limits, and the way from a setting to a threshold, a
 * stationary state or a trajectory. A subclass gives its differential equations and its branch, which is the curve of
 * its stationary states against λ.
 *
 * <p>The excess of an infection rate is λ/λ_c − 1, its relative distance above the threshold.
 */
public abstract sealed class SisByDegree implements Theory permits SisHmf, SisPhmf, SisRna, SisAme {
    /** The largest degree that any of the theories takes. */
    public static final int MAX_DEGREE = 1_000_000;

    private static final double MAX_LAMBDA = 1e20;

    /** Rewiring that is faster than this differs from infinite rewiring by less than rounding, at any λ and degree allowed. */
    private static final double ANNEALED_OMEGA = 1e50;

    /** In a trajectory at a larger finite ω, the rounding of the rewiring terms would be larger than the recovery terms. */
    private static final double MAX_EVOLVING_OMEGA = 1e12;

    private static final double LEAST_RHO0 = 1e-300;

    /** The most equations that a trajectory may have. They take about 5 GB. */
    private static final long MAX_UNKNOWNS = 32_000_000;

    /** A theory and its Jacobian keep up to this many arrays as long as the state, beside the integrator's. */
    private static final int WORK_ARRAYS = 6;

    /** Roughly how many stationary states cost as much as one trajectory. */
    private static final int STATES_PER_TRAJECTORY = 100;

    /** If λ/λ_c − 1 is below this, rounding cannot tell λ from the threshold. */
    private static final double UNRESOLVED_EXCESS = 2e-15;

    /** For how many rewiring rates a network keeps its branches. */
    private static final int KEPT_BRANCHES = 256;

    /** See {@link #thresholdNoise}. */
    private static final double THRESHOLD_NOISE = 1e-14;

    /** What all the settings on one network share: the rules for its sums over degrees, and its branches by ω. */
    private record Prepared(DegreeQuadrature quadrature, Cache<Double, StationaryBranch> branches) {}

    private final String name;

    SisByDegree(String name) {
        this.name = name;
    }

    /** The name of its method. */
    public final String name() {
        return name;
    }

    /** The largest degree that it takes in a trajectory. */
    public int maxEvolvingDegree() {
        return MAX_DEGREE;
    }

    /** Whether it splits the nodes of a degree by their number of infected neighbours. */
    boolean countsNeighbours() {
        return false;
    }

    /** Whether it reduces to HMF at a rewiring rate, as every theory does when the rewiring is infinitely fast. */
    boolean isAnnealed(double omega) {
        return omega > ANNEALED_OMEGA;
    }

    /** The relative difference that rounding alone can make between two of its thresholds. */
    double thresholdNoise() {
        return THRESHOLD_NOISE;
    }

    /** The number of unknowns that its differential equations have for one degree. */
    abstract int unknowns(int k);

    /** Its differential equations at a finite ω, on a network with edges. */
    abstract Flow newDynamics(InitialValueProblem problem);

    /** Its stationary states at a finite ω, on a network with a degree above 1. */
    abstract StationaryBranch newBranch(DegreeQuadrature quadrature, double omega);

    @Override
    public final Cost cost(Goal goal, Setting setting, Wanted wanted) {
        Network network = setting.network();
        boolean evolving = goal == Goal.TRAJECTORY;
        checkSize(name, network, evolving ? maxEvolvingDegree() : MAX_DEGREE, evolving ? " along a trajectory" : "");
        return switch (goal) {
            case THRESHOLD -> Cost.of(0);
            // A stationary state keeps nothing in memory, but it visits the same unknowns as a trajectory.
            case STATIONARY -> new Cost(0, () -> trajectoryBytes(network) / STATES_PER_TRAJECTORY, "");
            case TRAJECTORY -> Cost.of(trajectoryBytes(network));
        };
    }

    /** Refuses a network whose largest degree is past a limit, without building its degree distribution. */
    static void checkSize(String method, Network network, int limit, String where) {
        int kmax = network.kmax();
        if (kmax > limit) {
            throw new InputException("--method " + method + " takes a largest degree (--kmax) up to " + limit + where
                    + ", and this network's is " + kmax + (limit < MAX_DEGREE ? "; rna goes to " + MAX_DEGREE : ""));
        }
    }

    /** An estimate of the peak memory of one trajectory, apart from its results. */
    public final long trajectoryBytes(Network network) {
        long unknowns = unknownsOf(prepared(network).quadrature().atLevel(1, new int[0]));
        return Integration.bytes(unknowns, true) + WORK_ARRAYS * Double.BYTES * unknowns;
    }

    /** λ_c at a rewiring rate. It is infinite where no infection rate sustains an epidemic. */
    public final double criticalRate(Network network, double omega) {
        return branch(network, omega).threshold();
    }

    @Override
    public Observables threshold(Setting setting, Wanted wanted) {
        return new Observables().put(LAMBDA_C, criticalRate(setting.network(), setting.omega()));
    }

    @Override
    public final Observables stationary(Setting setting, Wanted wanted) {
        checkLambda(setting.lambda());
        checkWanted(setting, wanted);
        StationaryBranch branch = branch(setting.network(), setting.omega());
        double excess = (setting.lambda() - branch.threshold()) / branch.threshold();
        if (!(excess > UNRESOLVED_EXCESS)) {
            return diseaseFree(setting, wanted);
        }
        // Near the threshold ρ is proportional to the excess, so the error of λ_c counts for more as the excess
        // shrinks.
        Observables state = endemic(branch, setting, wanted, excess);
        return state.withError(state.error() + branch.thresholdError() / excess);
    }

    /** The branch is solved in the excess itself, so the state keeps its digits even where λ would round to λ_c. */
    @Override
    public final Observables stationaryAbove(Setting setting, Wanted wanted, double excess) {
        if (!(excess >= -1) || Double.isInfinite(excess)) {
            throw new InputException("the excess over the threshold must be finite and at least -1, not " + excess);
        }
        checkWanted(setting, wanted);
        StationaryBranch branch = branch(setting.network(), setting.omega());
        if (Double.isInfinite(branch.threshold())) {
            throw new InputException(
                    "this network has no threshold at omega = " + setting.omega() + ": give lambda itself");
        }
        Setting above = setting.withLambda(branch.threshold() * (1 + excess));
        checkLambda(above.lambda());
        return excess > 0 ? endemic(branch, above, wanted, excess) : diseaseFree(above, wanted);
    }

    private Observables endemic(StationaryBranch branch, Setting setting, Wanted wanted, double excess) {
        try {
            return completed(branch.above(excess, wanted), setting, wanted);
        } catch (ConvergenceException e) {
            throw new ConvergenceException(
                    "no stationary state found at lambda = " + setting.lambda() + ", omega = " + setting.omega() + ": "
                            + e.getMessage(),
                    e);
        }
    }

    private Observables diseaseFree(Setting setting, Wanted wanted) {
        DegreeValues values = DegreeValues.stationary(wanted);
        for (int place = 0; place < wanted.degrees().length; place++) {
            values.setHealthy(place);
        }
        boolean hasEdges = setting.network().degrees().kmax() > 0;
        return completed(values.withAverages(0, hasEdges ? 0 : Double.NaN), setting, wanted);
    }

    /** Adds to a stationary state the observables that follow from the setting alone. */
    Observables completed(Observables state, Setting setting, Wanted wanted) {
        return state.put(LAMBDA, setting.lambda());
    }

    /**
     * The equations of the nodes that have edges. The flow counts the nodes of degree 0 as susceptible, which they are in
     * the end. {@link #trajectory} adds those of them that have not recovered yet.
     */
    @Override
    public final Flow flow(Setting setting, Wanted wanted) {
        checkEvolving(setting, wanted);
        if (setting.network().degrees().kmax() == 0) {
            throw new InputException("a network with no edges has no equations to solve");
        }
        return flowAtLevel(setting, wanted, 0);
    }

    @Override
    public final IntFunction<Observables> trajectory(Setting setting, Wanted wanted, double[] times) {
        checkEvolving(setting, wanted);
        Integration.check(times, wanted.tolerance());
        return new DegreeTrajectory(setting, wanted)
                .follow(
                        () -> flowAtLevel(setting, wanted, 0),
                        () -> criticalRate(setting.network(), setting.omega()),
                        times.clone());
    }

    /** The equations of the degrees that the quadrature keeps at a level of refinement. */
    private Flow flowAtLevel(Setting setting, Wanted wanted, int level) {
        DegreeQuadrature quadrature = prepared(setting.network()).quadrature();
        LinkedClasses classes = quadrature.atLevel(level, wanted.degrees());
        boolean keepsAll = classes.size() == quadrature.classes().size();
        InitialValueProblem problem = new InitialValueProblem(
                setting,
                wanted,
                classes,
                keepsAll ? Optional.empty() : Optional.of(() -> flowAtLevel(setting, wanted, level + 1)));
        if (isAnnealed(setting.omega())) {
            return new HmfDynamics(problem);
        }
        long unknowns = unknownsOf(classes);
        if (unknowns <= MAX_UNKNOWNS) {
            return newDynamics(problem);
        }
        if (level > 0) {
            throw new ConvergenceException("the sum over degrees did not settle within " + MAX_UNKNOWNS + " equations");
        }
        throw new InputException("this trajectory would need " + unknowns + " equations, and the limit is "
                + MAX_UNKNOWNS + ": ask for fewer degrees, lower kmax or use rna");
    }

    private long unknownsOf(LinkedClasses classes) {
        return Arrays.stream(classes.degrees()).mapToLong(this::unknowns).sum();
    }

    private Prepared prepared(Network network) {
        return network.shared(
                List.of(SisByDegree.class, name),
                Prepared.class,
                () -> new Prepared(
                        new DegreeQuadrature(LinkedClasses.of(network.degrees())), new Cache<>(KEPT_BRANCHES)));
    }

    private StationaryBranch branch(Network network, double omega) {
        checkOmega(omega);
        Prepared prepared = prepared(network);
        return prepared.branches().get(omega, () -> {
            if (isAnnealed(omega)) {
                return Branches.phmf(prepared.quadrature(), Double.POSITIVE_INFINITY);
            }
            // Where no node has more than one neighbour, all the theories of pairs are the same.
            return network.degrees().kmax() > 1
                    ? newBranch(prepared.quadrature(), omega)
                    : Branches.phmf(prepared.quadrature(), omega);
        });
    }

    private void checkEvolving(Setting setting, Wanted wanted) {
        checkLambda(setting.lambda());
        checkOmega(setting.omega());
        checkWanted(setting, wanted);
        int kmax = setting.network().degrees().kmax();
        if (kmax > maxEvolvingDegree()) {
            throw new InputException(name + " evolves degrees up to " + maxEvolvingDegree() + ", but kmax is " + kmax
                    + ": lower kmax or use rna");
        }
        if (!isAnnealed(setting.omega()) && setting.omega() > MAX_EVOLVING_OMEGA) {
            throw new InputException("a trajectory takes omega up to 1e12 recovery rates, not " + setting.omega()
                    + ": lower it or use inf");
        }
        Probabilities.check("rho0", setting.rho0(), LEAST_RHO0);
    }

    private static void checkLambda(double lambda) {
        if (!(lambda >= 0 && lambda <= MAX_LAMBDA)) {
            throw new InputException("lambda must lie between 0 and 1e20 recovery rates, not " + lambda);
        }
    }

    /** Refuses a rewiring rate that is negative or not a number. */
    public static void checkOmega(double omega) {
        if (!(omega >= 0)) {
            throw new InputException("omega must be 0, positive or inf, not " + omega);
        }
    }

    private void checkWanted(Setting setting, Wanted wanted) {
        if (wanted.neighbourCounts() && !countsNeighbours()) {
            throw new InputException("only the master equations have the states s_kl and i_kl: use ame");
        }
        DegreeDistribution degrees = setting.network().degrees();
        for (int k : wanted.degrees()) {
            if (degrees.indexOf(k) < 0) {
                throw new InputException("degree " + k + " does not occur in this network: choose one that does, from "
                        + degrees.kmin() + " to " + degrees.kmax());
            }
        }
    }
}
