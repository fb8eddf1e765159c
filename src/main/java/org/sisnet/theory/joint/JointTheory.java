package org.sisnet.theory.joint;

import static org.sisnet.theory.internal.core.Observable.EDGE_PREVALENCE;
import static org.sisnet.theory.internal.core.Observable.LAMBDA;
import static org.sisnet.theory.internal.core.Observable.LAMBDA_C;
import static org.sisnet.theory.internal.core.Observable.PHI_K;
import static org.sisnet.theory.internal.core.Observable.RHO;
import static org.sisnet.theory.internal.core.Observable.RHO_K;
import static org.sisnet.theory.internal.core.Observable.THETA_K;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.theory.EpidemicThreshold;
import org.sisnet.theory.EpidemicTrajectory;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;
import org.sisnet.theory.joint.internal.JointDegreeTheory;

/**
 * A theory of a static network that sees its joint degrees, that is, which degrees are linked to which. Rates are in
 * units of the recovery rate, and a probability below 1e-140 is given as 0. Threads may share an instance.
 */
public final class JointTheory {
    private final JointDegreeTheory theory;
    private final Network network;

    /** The results hold every degree that occurs. */
    private final Wanted wanted;

    private JointTheory(JointDegreeTheory theory, JointDegrees joint) {
        this.theory = theory;
        this.network = joint.links().asNetwork();
        DegreeDistribution degrees = joint.degrees();
        int[] all = IntStream.range(0, degrees.classes()).map(degrees::degree).toArray();
        this.wanted = new Wanted(all, false, false, Wanted.AVERAGES.tolerance());
    }

    /** Mean field with degree correlations (Boguñá and Pastor-Satorras 2002). */
    public static JointTheory meanField(JointDegrees joint) {
        return new JointTheory(JointDegreeTheory.MEAN_FIELD, joint);
    }

    /** The theory that follows the states of an edge's ends, for each pair of degrees (Eames and Keeling 2002). */
    public static JointTheory pair(JointDegrees joint) {
        return new JointTheory(JointDegreeTheory.PAIR, joint);
    }

    /**
     * The pair theory in which a susceptible node remembers how long ago it recovered (Cantwell and Moore 2025). With
     * one stage it is {@link #pair}. More stages are not more exact: the manual's page on the quenched theories says
     * why, under "Why eight stages".
     */
    public static JointTheory memory(JointDegrees joint, int stages) {
        DegreeDistribution degrees = joint.degrees();
        if (degrees.classes() > maxClasses(stages)) {
            throw new InputException(stages + " stages take up to " + maxClasses(stages)
                    + " distinct degrees, and this network has " + degrees.classes());
        }
        return new JointTheory(JointDegreeTheory.memory(stages), joint);
    }

    /** The largest number of distinct degrees that a theory takes. The theories without memory have one stage. */
    public static int maxClasses(int stages) {
        return JointDegreeTheory.maxClasses(stages);
    }

    /** The lowest threshold of any group of degrees that edges join, directly or through other degrees. */
    public EpidemicThreshold threshold() {
        return new Threshold(
                theory.threshold(setting(Double.NaN, 0), Wanted.AVERAGES).value(LAMBDA_C));
    }

    private record Threshold(double lambda) implements EpidemicThreshold {}

    /** The stable stationary state. It is exactly 0 in each group of degrees that is at or below its own threshold. */
    public JointSteadyState stationary(double lambda) {
        Observables seen = theory.stationary(setting(lambda, 0), wanted);
        return new JointSteadyState(lambda, state(seen), seen.error());
    }

    /** The stationary state at λ = λ_c (1 + above). */
    public JointSteadyState stationaryAbove(double above) {
        Observables seen = theory.stationaryAbove(setting(Double.NaN, 0), wanted, above);
        return new JointSteadyState(seen.value(LAMBDA), state(seen), seen.error());
    }

    /** The trajectory from nodes that are each infected with the probability {@code rho0}, to a relative tolerance. */
    public EpidemicTrajectory<JointState> evolve(double lambda, double rho0, double[] times, double tolerance) {
        IntFunction<Observables> course =
                theory.trajectory(setting(lambda, rho0), wanted.withTolerance(tolerance), times);
        return index -> state(course.apply(index));
    }

    private Setting setting(double lambda, double rho0) {
        return Setting.sis(network, lambda, 0, rho0);
    }

    private JointState state(Observables seen) {
        List<JointState.Degree> classes = IntStream.range(0, wanted.degrees().length)
                .mapToObj(i -> new JointState.Degree(
                        wanted.degrees()[i], seen.values(RHO_K)[i], seen.values(THETA_K)[i], seen.values(PHI_K)[i]))
                .toList();
        return new JointState(seen.value(RHO), seen.value(EDGE_PREVALENCE), classes);
    }
}
