package org.sisnet.theory.internal.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sisnet.numerics.ode.Observation;

/**
 * What a theory reports of one moment, one stationary state or one threshold. An {@link Observable} of the whole
 * network has one value. One of a degree has a value for each of the {@link Wanted#degrees}, and one of a node has a
 * value for each node. NaN marks a value that does not apply.
 *
 * <p>A theory fills an instance and then leaves it alone. The instance keeps the arrays that it is given.
 */
public final class Observables {
    /** Stands for the state of an observable that belongs to no single state of a model. */
    private static final int NO_STATE = -1;

    /** The address of an array: an observable, and a state or the place of a degree. */
    record Key(Observable what, int part) {}

    final Map<Key, double[]> arrays = new LinkedHashMap<>();
    final Map<Observable.Scope, Double> floors = new EnumMap<>(Observable.Scope.class);
    double[] guards = {};

    private final Map<Observable, Object> labels = new EnumMap<>(Observable.class);
    private final List<String> notes = new ArrayList<>();
    private double error;

    /** Sets the values of an observable. */
    public Observables put(Observable what, double... values) {
        return putState(what, NO_STATE, values);
    }

    /** Sets the fractions of nodes that are in one state of a general model. */
    public Observables putState(Observable what, int state, double... values) {
        arrays.put(new Key(what, state), values);
        return this;
    }

    /** Sets the values for l = 0..k infected neighbours, for the degree at one place among the wanted ones. */
    public Observables putCounts(Observable what, int place, double[] byCount) {
        return putState(what, place, byCount);
    }

    /** Sets an observable that is a word or a truth value. */
    public Observables label(Observable what, Object label) {
        labels.put(what, label);
        return this;
    }

    /**
     * Sets values that no table shows, but that a trajectory verifies together with the averages. They keep two
     * integrations from agreeing on the averages by chance.
     */
    public Observables guard(double... values) {
        guards = values;
        return this;
    }

    /** Holds the values of a scope that lie below {@code floor} to an absolute error: the tolerance times the floor. */
    public Observables floor(Observable.Scope scope, double floor) {
        floors.put(scope, floor);
        return this;
    }

    /** Adds a remark that the user must see, although the values are valid. */
    public Observables note(String note) {
        notes.add(note);
        return this;
    }

    /** Sets the estimate of the relative error of a stationary state or a threshold. */
    public Observables withError(double estimate) {
        error = estimate;
        return this;
    }

    /** The value of an observable of the whole network; NaN if it was not set. */
    public double value(Observable what) {
        double[] values = values(what);
        return values.length == 0 ? Double.NaN : values[0];
    }

    /** The values of an observable; empty if it was not set. */
    public double[] values(Observable what) {
        return ofState(what, NO_STATE);
    }

    /** The fractions of nodes in one state; empty if they were not set. */
    public double[] ofState(Observable what, int state) {
        return arrays.getOrDefault(new Key(what, state), new double[0]);
    }

    /** The values by the number of infected neighbours, for the degree at one place; empty if they were not set. */
    public double[] counts(Observable what, int place) {
        return ofState(what, place);
    }

    /** The largest relative difference from the values of another instance that holds the same observables. */
    double distance(Observables other) {
        return arrays.entrySet().stream()
                .mapToDouble(entry -> Observation.relative(entry.getValue())
                        .distance(Observation.relative(other.ofState(entry.getKey().what, entry.getKey().part))))
                .max()
                .orElse(0);
    }

    /** The observables that are words or truth values. */
    public Map<Observable, Object> labels() {
        return Collections.unmodifiableMap(labels);
    }

    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** The estimate of the relative error; 0 if the theory makes none. */
    public double error() {
        return error;
    }
}
