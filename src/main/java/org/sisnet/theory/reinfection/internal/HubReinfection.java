package org.sisnet.theory.reinfection.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.Probabilities;
import org.sisnet.numerics.Sum;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.numerics.steady.Roots;
import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Wanted;

/**
 * The reinfection theory of Boguñá, Castellano and Pastor-Satorras (2013). A node of degree k and its neighbours stay
 * active for the lifetime τ_k of a star. Meanwhile the node infects another at the distance d at the rate
 * λ exp(−b (d − 1)), where b = ln(1 + 1/λ) (Eq. SI-6).
 *
 * <p>The paper has two forms of the distance. In both, d − 1 = h_k + h_k′ is a sum of one half-distance for each of the
 * two nodes. With w_k = exp(−b h_k) and N nodes, the fraction ρ_k of active nodes then follows
 *
 * <pre>dρ_k/dt = −ρ_k/τ_k + λN w_k (1 − ρ_k) ⟨w ρ⟩        (Eqs. SI-16, SI-23)</pre>
 *
 * @param nodes N
 * @param lifetime gives τ_k
 * @param steps d − 1, if it is the same for all pairs of nodes; empty for a small world
 */
public record HubReinfection(double nodes, LifetimeFormula lifetime, OptionalDouble steps) implements Theory {
    private static final double LEAST_RHO0 = 1e-200;

    // The memory that each degree takes, beside the integrator's.
    private static final long BYTES_IN_THRESHOLD = 24;
    private static final long BYTES_IN_TRAJECTORY = 64;

    /** On a small world, where d − 1 = ln(N⟨k⟩/kk′)/ln κ, and κ = ⟨k²⟩/⟨k⟩ − 1 is the branching factor (Eq. SI-7). */
    public static HubReinfection smallWorld(double nodes, LifetimeFormula lifetime) {
        return new HubReinfection(nodes, lifetime, OptionalDouble.empty());
    }

    /** On a network where all distances are d = 1 + scale · N^exponent (Eq. SI-22). */
    public static HubReinfection withDistance(double nodes, LifetimeFormula lifetime, double scale, double exponent) {
        double steps = scale * StrictMath.pow(nodes, exponent);
        if (!(steps >= 0 && steps <= 1e15)) {
            throw new InputException(
                    "the distance scale and exponent must give a distance from 1 to 1e15, not " + (1 + steps));
        }
        return new HubReinfection(nodes, lifetime, OptionalDouble.of(steps));
    }

    /** Refuses a network on which the theory has no meaning. */
    public void check(Network network) {
        if (steps.isEmpty() && !(branching(network) > 1)) {
            throw new InputException("this network is no small world, since its branching factor is at most 1;"
                    + " give its distances by a distance scale and a distance exponent");
        }
        if (2 * leastHalfDistance(network) <= -1) {
            throw new InputException("the reinfection theory puts hubs of degree "
                    + network.degrees().kmax()
                    + " at a distance of 0 or less in a network this small; raise the number of nodes, or give a distance scale"
                    + " and a distance exponent");
        }
        if (!(nodes >= 1 && nodes <= 1e100)) {
            throw new InputException("the number of nodes must lie between 1 and 1e100, not " + nodes);
        }
    }

    /** Whether Eq. SI-7 puts the largest hubs less than a step apart, which overstates the rate at which they infect each other. */
    public boolean hasOverlappingHubs(Network network) {
        return leastHalfDistance(network) < 0;
    }

    @Override
    public Cost cost(Goal goal, Setting setting, Wanted wanted) {
        check(setting.network());
        int classes = setting.network().degrees().classes();
        return Cost.of(
                goal == Goal.THRESHOLD
                        ? BYTES_IN_THRESHOLD * classes
                        : Integration.bytes(classes, true) + BYTES_IN_TRAJECTORY * classes);
    }

    /** The root of λN⟨τ_k w_k²⟩ = 1 (Eqs. SI-21, SI-24). There is one root, because the left side grows with λ. */
    @Override
    public Observables threshold(Setting setting, Wanted wanted) {
        DegreeDistribution degrees = setting.network().degrees();
        double[] half = halfDistances(setting.network());
        double logLambda = Roots.ofIncreasing(
                at -> logGrowth(degrees, half, at), -StrictMath.log(degrees.kmax() + 1.0) / 2, 0.5, 1e-15);
        return noted(new Observables().put(Observable.LAMBDA_C, StrictMath.exp(logLambda)), setting);
    }

    /** The logarithm of λN⟨τ_k w_k²⟩. The terms are summed from their logarithms, because a hub's τ_k overflows. */
    private double logGrowth(DegreeDistribution degrees, double[] half, double logLambda) {
        double lambda = StrictMath.exp(logLambda);
        double b = StrictMath.log1p(1 / lambda);
        double[] terms = StarLifetimeTable.logs(degrees, lifetime, lambda);
        Arrays.setAll(terms, c -> terms[c] + degrees.logProbability(c) - 2 * b * half[c]);
        double largest = Arrays.stream(terms).max().orElseThrow();
        Sum sum = new Sum();
        for (double term : terms) {
            sum.add(StrictMath.exp(term - largest));
        }
        return logLambda + StrictMath.log(nodes) + largest + StrictMath.log(sum.value());
    }

    @Override
    public Flow flow(Setting setting, Wanted wanted) {
        DegreeDistribution degrees = setting.network().degrees();
        double lambda = setting.lambda();
        LifetimeFormula.checkLambda(lambda);
        Probabilities.check("rho0", setting.rho0(), LEAST_RHO0);
        if (Arrays.stream(wanted.degrees()).anyMatch(k -> degrees.indexOf(k) < 0)) {
            throw new InputException("a degree asked for does not occur in this network");
        }
        double[] half = halfDistances(setting.network());
        double[] recovery = StarLifetimeTable.logs(degrees, lifetime, lambda);
        Arrays.setAll(recovery, c -> StrictMath.exp(-recovery[c]));
        // The exposure is λN w_k and the share is P(k) w_k. The first is multiplied and the second divided by the w of
        // the largest degree, so that neither underflows before their product does.
        double b = StrictMath.log1p(1 / lambda);
        double nearest = half[half.length - 1];
        double[] exposure = new double[recovery.length];
        double[] shares = new double[recovery.length];
        if (lambda > 0) {
            Arrays.setAll(exposure, c -> StrictMath.exp(StrictMath.log(lambda * nodes) - b * (half[c] + nearest)));
            Arrays.setAll(shares, c -> StrictMath.exp(degrees.logProbability(c) - b * (half[c] - nearest)));
        }
        return new ReinfectionDynamics(recovery, exposure, shares, setting, wanted);
    }

    @Override
    public IntFunction<Observables> trajectory(Setting setting, Wanted wanted, double[] times) {
        IntFunction<Observables> course = Theory.super.trajectory(setting, wanted, times);
        return index -> noted(course.apply(index), setting);
    }

    private Observables noted(Observables seen, Setting setting) {
        return hasOverlappingHubs(setting.network())
                ? seen.note("kmax is above the structural cut-off, so the theory puts hubs less than a step apart")
                : seen;
    }

    /** h_k for each degree class of a network. */
    private double[] halfDistances(Network network) {
        check(network);
        DegreeDistribution degrees = network.degrees();
        IntToDoubleFunction ofDegree = halfDistance(network);
        double[] half = new double[degrees.classes()];
        Arrays.setAll(half, c -> ofDegree.applyAsDouble(degrees.degree(c)));
        return half;
    }

    private double leastHalfDistance(Network network) {
        return halfDistance(network).applyAsDouble(network.degrees().kmax());
    }

    private IntToDoubleFunction halfDistance(Network network) {
        if (steps.isPresent()) {
            return k -> steps.getAsDouble() / 2;
        }
        double logStubs = StrictMath.log(nodes * network.degrees().mean());
        double logBranching = StrictMath.log(branching(network));
        return k -> (logStubs / 2 - StrictMath.log(k)) / logBranching;
    }

    private static double branching(Network network) {
        DegreeDistribution degrees = network.degrees();
        return network.shared(
                "branching factor", Double.class, () -> degrees.average(k -> k * (k - 1.0)) / degrees.mean());
    }
}
