package org.sisnet.theory.adaptive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.numerics.Probabilities;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.theory.EpidemicState;

/**
 * The approximate master equations of an SIS epidemic with adaptive rewiring. A susceptible node drops each infected
 * neighbour at the rate omega, and links to a random susceptible node instead.
 *
 * <p>Rewiring raises some degrees above those of the start, so the equations must stop at a largest degree, which is
 * called the cap. The cap is raised until its effect is within the tolerance. Rates and times are in units of the
 * recovery rate, and an instance is immutable.
 */
public final class AdaptiveAme {
    /** The largest degree at the start. */
    public static final int MAX_DEGREE = 500;

    /** The largest infection rate and the largest rewiring rate. */
    public static final double MAX_RATE = 1000;

    private static final int MAX_CAP = 1000;

    /**
     * The most work that one pass of the integration may do, counted as evaluations of one unknown's rate of change.
     */
    private static final long WORK_BUDGET = 20_000_000_000L;

    /**
     * A cap is accepted at once if its estimated effect is below this share of the tolerance. Otherwise its result must
     * agree with that of the cap before it.
     */
    private static final double CAP_MARGIN = 1e-3;

    /** With rewiring, the first cap lies this far above the largest degree. */
    private static final int CAP_HEADROOM = 16;

    /** A cap that is too low grows by at least this. */
    private static final int LEAST_CAP_STEP = 12;

    /** A cap that is too low also grows by at least its own size divided by this. */
    private static final int CAP_STEP_DIVISOR = 5;

    /** The estimate of memory allows for at least this cap. */
    private static final int LEAST_CAP_FOR_MEMORY = 200;

    /**
     * The network at one time.
     *
     * @param rho the prevalence
     * @param kInfected the mean degree of infected nodes; NaN if there are none
     * @param z ⟨k(k − 1)⟩ / ⟨k⟩² over the susceptible nodes, which measures how unequal their degrees are; NaN if they
     *     have no links
     * @param degreeCap the largest degree that the equations followed
     * @param massAtCap the fraction of nodes that have that degree. It shows whether the cap matters, and is not held
     *     to the tolerance
     */
    public record State(double rho, double kInfected, double z, int degreeCap, double massAtCap)
            implements EpidemicState {}

    private final DegreeDistribution degrees;
    private final double lambda;
    private final double omega;

    /** The equations for a network that starts with these degrees. */
    public AdaptiveAme(DegreeDistribution degrees, double lambda, double omega) {
        if (degrees.kmax() > MAX_DEGREE) {
            throw new InputException("the adaptive master equations take degrees up to " + MAX_DEGREE + ", not "
                    + degrees.kmax() + "; lower kmax, or use the pair model");
        }
        if (!(lambda >= 0 && lambda <= MAX_RATE && omega >= 0 && omega <= MAX_RATE)) {
            throw new InputException("the adaptive master equations take lambda and omega from 0 to 1000 times the"
                    + " recovery rate; lower them, or use the pair model");
        }
        this.degrees = degrees;
        this.lambda = lambda;
        this.omega = omega;
    }

    /**
     * The course of an epidemic from a fraction rho0 of nodes infected at random. Each time uses the lowest cap that
     * suffices for it, so its result does not depend on the other times.
     *
     * @return the state by the index of its time. It throws {@link ConvergenceException} for a time that missed the
     *     relative tolerance
     */
    public IntFunction<State> evolve(double rho0, double[] times, double tolerance) {
        check(rho0, times, tolerance);
        double[] at = times.clone();
        double[] start = MasterEquations.seeded(degrees, rho0);
        Map<Integer, MasterObservables> byTime = new HashMap<>();
        Map<Integer, String> failures = new HashMap<>();
        List<Integer> pending = IntStream.range(0, at.length).boxed().toList();
        for (int cap = firstCap(degrees, omega); !pending.isEmpty(); ) {
            double[] asked = pending.stream().mapToDouble(i -> at[i]).toArray();
            var run = new MasterTrajectory(
                    new MasterEquations(lambda, omega, cap, start, WORK_BUDGET), cap, asked, tolerance);
            List<Integer> unsure = new ArrayList<>();
            int next = cap;
            for (int j = 0; j < asked.length; j++) {
                try {
                    MasterObservables observed = run.at(j);
                    MasterObservables lower = byTime.put(pending.get(j), observed);
                    if (observed.capEffect(degrees.mean()) > CAP_MARGIN * tolerance
                            && (lower == null || observed.distance(lower) > tolerance)) {
                        next = nextCap(cap);
                        unsure.add(pending.get(j));
                    }
                } catch (ConvergenceException e) {
                    failures.put(pending.get(j), String.valueOf(e.getMessage()));
                }
            }
            pending = unsure;
            cap = next;
        }
        return index -> {
            MasterObservables observed = byTime.get(index);
            if (observed == null || failures.containsKey(index)) {
                throw new ConvergenceException(failures.getOrDefault(index, "no time has the index " + index));
            }
            State state = observed.state();
            // The equations hold ln ρ, and exp(ln rho0) may differ from rho0 in its last bit.
            return at[index] == 0
                    ? new State(rho0, state.kInfected(), state.z(), state.degreeCap(), state.massAtCap())
                    : state;
        };
    }

    /**
     * The stationary state that is reached from a fraction rho0 of infected nodes. If the epidemic dies out, rho is 0.
     * Rewiring then stops, and z is that of the network which the epidemic leaves behind.
     *
     * @throws ConvergenceException if the state oscillates, or does not settle to the relative tolerance within a fixed
     *     amount of work
     */
    public State stationary(double rho0, double tolerance) {
        check(rho0, new double[0], tolerance);
        return new MasterStationarySolver(degrees, lambda, omega, tolerance).from(rho0);
    }

    /** An estimate of the memory that a solution needs, in bytes. With rewiring, it allows for the cap to grow. */
    public long bytes() {
        int cap = omega == 0
                ? degrees.kmax()
                : Math.min(MAX_CAP, Math.max(LEAST_CAP_FOR_MEMORY, 2 * firstCap(degrees, omega)));
        long size = MasterEquations.size(cap);
        return Integration.bytes(size, false) + 4 * Double.BYTES * size;
    }

    private static void check(double rho0, double[] times, double tolerance) {
        Integration.check(times, tolerance);
        Probabilities.check("rho0", rho0, 0);
    }

    static int firstCap(DegreeDistribution degrees, double omega) {
        return omega == 0 ? degrees.kmax() : degrees.kmax() + CAP_HEADROOM;
    }

    static int nextCap(int cap) {
        if (cap == MAX_CAP) {
            throw new ConvergenceException("degrees grow past the largest cap, " + MAX_CAP + "; use the pair model");
        }
        return Math.min(MAX_CAP, cap + Math.max(LEAST_CAP_STEP, cap / CAP_STEP_DIVISOR));
    }
}
