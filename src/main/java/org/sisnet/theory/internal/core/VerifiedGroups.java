package org.sisnet.theory.internal.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sisnet.numerics.ode.Observation;
import org.sisnet.numerics.ode.VerifiedSample;

/**
 * Cuts {@link Observables} into the groups that an integration verifies, and puts the verified groups together again.
 * The averages come first. Then each degree, each row of neighbour counts and each array over the nodes is a group of
 * its own. No group depends on another, so the digits of a value do not change with what else is asked for.
 */
final class VerifiedGroups {
    /** The least total of a row of neighbour counts that its errors are measured against. */
    private static final double LEAST_TOTAL = 1e-303;

    private final List<Observables.Key> averages = new ArrayList<>();
    private final List<Observables.Key> byDegree = new ArrayList<>();
    private final List<Observables.Key> wholeArrays = new ArrayList<>();
    private int degrees;

    /** Takes the layout from one result of a flow. All its other results must have the same arrays. */
    VerifiedGroups(Observables example) {
        example.arrays.forEach((key, values) -> {
            switch (key.what().scope()) {
                case NETWORK -> averages.add(key);
                case DEGREE -> {
                    byDegree.add(key);
                    degrees = values.length;
                }
                case NEIGHBOUR_COUNT, NODE -> wholeArrays.add(key);
            }
        });
    }

    List<Observation> split(Observables seen) {
        List<Observation> groups = new ArrayList<>();
        double[] first = Arrays.copyOf(across(arrays(seen, averages), 0), averages.size() + seen.guards.length);
        System.arraycopy(seen.guards, 0, first, averages.size(), seen.guards.length);
        groups.add(new Observation(first, floor(seen, Observable.Scope.NETWORK)));
        double[][] columns = arrays(seen, byDegree);
        double floorOfDegree = floor(seen, Observable.Scope.DEGREE);
        for (int place = 0; place < degrees; place++) {
            groups.add(new Observation(across(columns, place), floorOfDegree));
        }
        for (Observables.Key key : wholeArrays) {
            double[] values = seen.ofState(key.what(), key.part()).clone();
            groups.add(new Observation(
                    values,
                    key.what().scope() == Observable.Scope.NODE
                            ? floor(seen, Observable.Scope.NODE)
                            : Math.max(Arrays.stream(values).sum(), LEAST_TOTAL)));
        }
        return groups;
    }

    /**
     * The verified values at one time.
     *
     * @throws org.sisnet.ConvergenceException if they missed the tolerance
     */
    Observables join(VerifiedSample sample) {
        Observables joined = new Observables();
        double[] first = sample.values(0);
        for (int i = 0; i < averages.size(); i++) {
            joined.arrays.put(averages.get(i), new double[] {first[i]});
        }
        // Each call of values() checks the whole sample, so a degree's group is fetched only once.
        double[][] columns = new double[byDegree.size()][degrees];
        for (int place = 0; place < degrees; place++) {
            double[] group = sample.values(1 + place);
            for (int i = 0; i < columns.length; i++) {
                columns[i][place] = group[i];
            }
        }
        for (int i = 0; i < columns.length; i++) {
            joined.arrays.put(byDegree.get(i), columns[i]);
        }
        for (int i = 0; i < wholeArrays.size(); i++) {
            joined.arrays.put(wholeArrays.get(i), sample.values(1 + degrees + i));
        }
        return joined;
    }

    private static double[][] arrays(Observables seen, List<Observables.Key> keys) {
        return keys.stream().map(key -> seen.ofState(key.what(), key.part())).toArray(double[][]::new);
    }

    private static double[] across(double[][] arrays, int place) {
        double[] values = new double[arrays.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = arrays[i][place];
        }
        return values;
    }

    private static double floor(Observables seen, Observable.Scope scope) {
        return seen.floors.getOrDefault(scope, 0.0);
    }
}
