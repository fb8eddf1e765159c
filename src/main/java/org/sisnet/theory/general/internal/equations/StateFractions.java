package org.sisnet.theory.general.internal.equations;

import java.util.Arrays;
import org.sisnet.theory.internal.core.Observable;
import org.sisnet.theory.internal.core.Observables;

/** Reports the fraction in each state, among all nodes and among those of some degrees. */
public final class StateFractions {
    /** A class's fraction that is below this share of the whole network's lies within its error of 0. */
    private static final double NEGLIGIBLE_CLASS = 1e-12;

    private StateFractions() {}

    /**
     * The fractions in a state of some equations.
     *
     * @param degrees some of the degrees that the equations sum over
     * @param negligible fractions up to this are reported as 0
     */
    public static Observables of(ModelEquations equations, double[] state, int[] degrees, double negligible) {
        double[] totals = equations.fractions(state);
        int[] summed = equations.frame().sum().degrees();
        Observables seen = new Observables();
        for (int a = 0; a < totals.length; a++) {
            double least = Math.max(negligible, NEGLIGIBLE_CLASS * totals[a]);
            double[] byDegree = new double[degrees.length];
            for (int place = 0; place < degrees.length; place++) {
                ClassBlock block = equations.blocks[Arrays.binarySearch(summed, degrees[place])];
                byDegree[place] = cleaned(block.fraction(state, a), least);
            }
            seen.putState(Observable.RHO, a, cleaned(totals[a], negligible)).putState(Observable.RHO_K, a, byDegree);
        }
        return seen;
    }

    private static double cleaned(double fraction, double negligible) {
        return fraction <= negligible ? 0 : Math.min(fraction, 1);
    }
}
