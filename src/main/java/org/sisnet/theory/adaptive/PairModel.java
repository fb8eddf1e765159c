package org.sisnet.theory.adaptive;

import static org.sisnet.theory.adaptive.PairDynamics.I;
import static org.sisnet.theory.adaptive.PairDynamics.II;
import static org.sisnet.theory.adaptive.PairDynamics.SI;

import java.util.List;
import java.util.function.IntFunction;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.Probabilities;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.numerics.ode.VerifiedSample;
import org.sisnet.theory.EpidemicState;

/**
 * The pair model of Juher, Ripoll and Saldaña (2013). A susceptible node drops each infected neighbour at the rate ω,
 * which the paper calls w, and links to a random susceptible node instead. The model follows the fractions [S] and [I]
 * of nodes, and the numbers [SS], [SI] and [II] of edges per node. Rates and times are in units of the recovery rate.
 *
 * @param mean the mean degree k̄
 * @param z ⟨k(k − 1)⟩/⟨k⟩² over the susceptible nodes. The model holds it constant, and uses it to estimate the triples
 *     of nodes from the pairs (Eq. 4)
 * @param omega the rewiring rate
 */
public record PairModel(double mean, double z, double omega) {
    private static final double MAX_RATE = 1e9;
    private static final double LEAST_RHO0 = 1e-100;

    /** Below this prevalence, a number of edges that reads 0 may only have underflowed. */
    private static final double FEW_INFECTED = 1e-100;

    /** Refuses a mean degree or a z that is not above 0, a negative omega, and any value above 1e9. */
    public PairModel {
        if (!(mean > 0 && mean <= 1e9 && z > 0 && z <= 1e9)) {
            throw new InputException("the adaptive pair model needs a mean degree and a z above 0 and up to 1e9, not "
                    + mean + " and " + z);
        }
        checkRate("omega", omega);
    }

    /** The model of a network, with the z = ⟨k(k − 1)⟩/⟨k⟩² that it has before any infection. */
    public static PairModel of(DegreeDistribution degrees, double omega) {
        double mean = degrees.mean();
        return new PairModel(mean, degrees.average(k -> k * (k - 1.0)) / mean / mean, omega);
    }

    /** q̄, the mean degree of a neighbour. */
    double neighbourDegree() {
        return z * mean + 1;
    }

    /** The threshold, which is the infection rate at which the basic reproduction number is 1 (Eq. 11). */
    public double threshold() {
        return (1 + omega) / (z * mean);
    }

    /**
     * The rewiring rate above which an endemic state also exists for some λ below the threshold (Eq. 12). It is
     * infinite if the mean degree is at most 1.
     */
    public double criticalRewiring() {
        return mean > 1 ? 2 * z * mean / (mean - 1) - 1 : Double.POSITIVE_INFINITY;
    }

    /** The start of an epidemic. */
    public Outbreak outbreak(double lambda) {
        checkRate("lambda", lambda);
        double r0 = lambda / threshold();
        double surplus = Math.fma(lambda, neighbourDegree(), -omega);
        if (surplus <= 4e-16 * omega) {
            return new Outbreak(r0, 0, omega == 0 ? mean : 0, Outbreak.Scenario.REWIRING_DOMINATED);
        }
        double b = surplus - 2 * lambda - 1;
        double root = Math.sqrt(b * b + 4 * surplus);
        return new Outbreak(
                r0,
                // If b is negative, the paper's form subtracts nearly equal numbers, so an equal form is used.
                b > 0 ? (b + root) / 2 : 2 * surplus / (root - b),
                surplus / lambda,
                r0 >= 1 - 4e-16 ? Outbreak.Scenario.OUTBREAK : Outbreak.Scenario.TRANSMISSION_DOMINATED);
    }

    /** Every equilibrium, in order of prevalence. */
    public List<Equilibrium> equilibria(double lambda) {
        checkRate("lambda", lambda);
        return new Equilibria(this).at(lambda);
    }

    /**
     * The bifurcations as λ varies: first the transcritical point at the threshold, then any fold and any Hopf points.
     */
    public List<Bifurcation> bifurcations() {
        return new Equilibria(this).bifurcations();
    }

    /**
     * The epidemic at one time. A value that does not apply is NaN.
     *
     * @param rho the prevalence
     * @param susceptibleNeighbours [SI]/[I], the mean number of susceptible neighbours of an infected node
     * @param infectedNeighbours 2[II]/[I], the mean number of its infected neighbours
     */
    public record State(double rho, double susceptibleNeighbours, double infectedNeighbours) implements EpidemicState {
        /** The mean degree of infected nodes. */
        public double infectedDegree() {
            return susceptibleNeighbours + infectedNeighbours;
        }
    }

    /**
     * The course of an epidemic from a fraction rho0 of nodes infected at random, to a relative tolerance (Eq. 5).
     *
     * @return the state by the index of its time. It throws {@link org.sisnet.ConvergenceException} for a time that
     *     missed the tolerance
     */
    public IntFunction<State> evolve(double lambda, double rho0, double[] times, double tolerance) {
        checkStart(lambda, rho0);
        List<VerifiedSample> samples = Integration.solve(new PairDynamics(this, lambda, rho0), times, tolerance, y -> {
            double infected = shown(y[I]);
            return new double[] {Math.min(1, infected), neighbours(y[SI], infected), neighbours(2 * y[II], infected)};
        });
        return index -> {
            double[] values = samples.get(index).values(0);
            return new State(values[0], values[1], values[2]);
        };
    }

    /**
     * The same in the limit of a small prevalence (Eq. 7). That limit follows only the neighbours of an infected node,
     * so rho is NaN.
     */
    public IntFunction<State> evolveEarly(double lambda, double rho0, double[] times, double tolerance) {
        checkStart(lambda, rho0);
        List<VerifiedSample> samples = Integration.solve(
                new EarlyDynamics(this, lambda, rho0), times, tolerance, y -> new double[] {shown(y[0]), shown(y[1])});
        return index -> {
            double[] values = samples.get(index).values(0);
            return new State(Double.NaN, values[0], values[1]);
        };
    }

    /** A number of edges per infected node. It is NaN if no node is infected, or if the edges may have underflowed. */
    private static double neighbours(double pairs, double infected) {
        return infected == 0 || (shown(pairs) == 0 && infected < FEW_INFECTED) ? Double.NaN : shown(pairs) / infected;
    }

    private static double shown(double density) {
        return Math.abs(density) < PairDynamics.LEAST_REPORTED ? 0 : density;
    }

    private static void checkStart(double lambda, double rho0) {
        checkRate("lambda", lambda);
        Probabilities.check("rho0", rho0, LEAST_RHO0);
    }

    private static void checkRate(String name, double rate) {
        if (!(rate >= 0 && rate <= MAX_RATE)) {
            throw new InputException(name + " must lie between 0 and 1e9 recovery rates, not " + rate);
        }
    }
}
