package org.sisnet.theory.adaptive;

import java.util.List;
import org.sisnet.numerics.ode.Observation;

/**
 * What is read from a state of the master equations.
 *
 * @param exposure the number of edges between a susceptible and an infected node, per infected node
 * @param turnedAway the number of links per node that the cap has turned away since the integration began
 */
record MasterObservables(AdaptiveAme.State state, double exposure, double turnedAway) {
    /** A mean degree of infected nodes below this is given as 0. */
    static final double LEAST_DEGREE = 1e-20;

    /**
     * The error of a value below this is measured against this, because a subnormal number has too few digits for a
     * relative tolerance.
     */
    private static final double LEAST_RHO = Double.MIN_NORMAL;

    /**
     * Two groups of values for the integration. The first is verified. The second is only carried along, so it has an
     * infinite scale, with which it passes any tolerance.
     */
    List<Observation> observations() {
        return List.of(
                new Observation(new double[] {state.rho(), state.kInfected(), state.z()}, LEAST_RHO),
                new Observation(new double[] {state.massAtCap(), exposure, turnedAway}, Double.POSITIVE_INFINITY));
    }

    static MasterObservables of(double[] verified, double[] rest, int cap) {
        return new MasterObservables(
                new AdaptiveAme.State(verified[0], verified[1], verified[2], cap, rest[0]), rest[1], rest[2]);
    }

    /** The largest relative difference in the prevalence, the mean degree of infected nodes and z. */
    double distance(MasterObservables other) {
        return Math.max(
                distance(state.rho(), other.state.rho()),
                Math.max(distance(state.kInfected(), other.state.kInfected()), distance(state.z(), other.state.z())));
    }

    private static double distance(double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.isNaN(a) && Double.isNaN(b) ? 0 : Double.POSITIVE_INFINITY;
        }
        return Math.abs(a - b) / Math.max(Math.abs(a), LEAST_RHO);
    }

    /**
     * An estimate of the relative error that the cap has caused. Each link that it turned away would have raised ⟨k²⟩
     * by about the cap, so the estimate is the number of those links times the cap, divided by the mean degree.
     */
    double capEffect(double meanDegree) {
        return turnedAway == 0 ? 0 : Math.abs(turnedAway) * state.degreeCap() / meanDegree;
    }
}
