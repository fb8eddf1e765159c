package org.sisnet.theory.degree.internal.dynamics;

import java.util.Arrays;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.theory.degree.internal.classes.DegreeValues;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Wanted;

/**
 * Reads the observables from a state of a theory's equations. Nodes of degree 0 have no equations, and count as
 * susceptible here. {@link DegreeTrajectory} adds those of them that have not recovered yet.
 */
final class DynamicsObserver {
    /**
     * The integration ends when Θ underflows, and every ρ_k is then reported as 0. That would be wrong for a rare class
     * whose ρ_k is still above this, so its value is made to fail verification.
     */
    private static final double GREATEST_EXTINCT_RHO = 1e-290;

    private DynamicsObserver() {}

    static Observables observe(Dynamics dynamics, double[] state) {
        Wanted wanted = dynamics.problem.wanted();
        double edgePrevalence = dynamics.edgePrevalence(state);
        boolean extinct = edgePrevalence < Dynamics.LEAST_REPORTED;
        Dynamics.ClassView view = dynamics.classes(state);
        DegreeValues values = DegreeValues.evolving(wanted);
        for (int place = 0; place < wanted.degrees().length; place++) {
            int k = wanted.degrees()[place];
            int c = Arrays.binarySearch(dynamics.k, k);
            if (k == 0 || extinct) {
                values.setHealthy(place);
                if (k > 0 && !(dynamics.rho(state, c) < GREATEST_EXTINCT_RHO)) {
                    values.set(place, Double.POSITIVE_INFINITY, 0, Double.NaN);
                }
                continue;
            }
            values.set(
                    place, probability(dynamics.rho(state, c)), probability(view.theta(c)), probability(view.phi(c)));
            if (wanted.neighbourCounts()) {
                double[][] counts = view.states(c);
                values.setCounts(place, counts[0], counts[1]);
            }
        }
        // The smallest and the largest degree are verified with the averages, which could otherwise agree by chance.
        double[] guards = new double[6];
        if (extinct) {
            return values.withAverages(0, 0).guard(guards);
        }
        int at = 0;
        for (int c : new int[] {0, dynamics.classes - 1}) {
            guards[at++] = probability(dynamics.rho(state, c));
            guards[at++] = probability(view.theta(c));
            guards[at++] = probability(view.phi(c));
        }
        return values.withAverages(probability(dynamics.linkedPrevalence(state)), probability(edgePrevalence))
                .guard(guards);
    }

    /**
     * A probability as it is reported. A value that is about to underflow becomes 0, and one just above 1 becomes 1. Any
     * other value outside [0, 1] becomes infinite, which never passes verification.
     */
    static double probability(double value) {
        if (Math.abs(value) < Dynamics.LEAST_REPORTED) {
            return 0;
        }
        return value < 0 || value > 1 + Integration.GREATEST_TOLERANCE ? Double.POSITIVE_INFINITY : Math.min(value, 1);
    }
}
