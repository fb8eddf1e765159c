package org.sisnet.study.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.network.Graph;
import org.sisnet.table.Numbers;
import org.sisnet.theory.internal.core.ModelFamily;
import org.sisnet.theory.internal.core.Rates;
import org.sisnet.theory.internal.core.Setting;

/**
 * One combination of parameter values, with one value from each grid of a request.
 *
 * @param parameters the model's own parameters, in the order of {@code --set}
 */
public record Point(Request request, NetworkKind network, Map<Option, Double> values, Map<String, Double> parameters) {
    public boolean has(Option option) {
        return values.containsKey(option);
    }

    /** A value as the user gave it, or its default. */
    public double given(Option option) {
        Double value = values.get(option);
        return value != null ? value : request.grid(option).values()[0];
    }

    public int whole(Option option) {
        if (given(option) > Integer.MAX_VALUE) {
            throw new InputException(option.flag() + " " + Numbers.exact(given(option)) + " is too large here");
        }
        return (int) given(option);
    }

    /** Returns the value of an option that is a time, in the solvers' unit. See {@link #rateUnit}. */
    public double time(Option option) {
        return inSolverUnits(option, given(option));
    }

    /**
     * Returns all the requested times, in the solvers' unit. One trajectory serves them all, so they belong to one
     * point.
     */
    public double[] times() {
        return Arrays.stream(request.grid(Option.T).values())
                .map(time -> inSolverUnits(Option.T, time))
                .toArray();
    }

    /**
     * The user's rate that the solvers count as 1. The built-in SIS model is solved with the recovery rate as the unit,
     * and any other model with the user's own rates.
     */
    public double rateUnit() {
        return ModelChoice.keepsRates(request) ? 1 : given(Option.MU);
    }

    private double inSolverUnits(Option option, double value) {
        double scaled = option.quantity().unit().toSolver(value, rateUnit());
        if (Double.isInfinite(scaled) != Double.isInfinite(value) || (scaled == 0) != (value == 0)) {
            throw new InputException(option.flag() + " " + Numbers.exact(value) + " is out of range at this --mu");
        }
        return scaled;
    }

    /** This point with another value of an option. */
    public Point with(Option option, double value) {
        Map<Option, Double> changed = new EnumMap<>(Option.class);
        changed.putAll(values);
        changed.put(option, value);
        return new Point(request, network, changed, parameters);
    }

    /** This point with another value of one of the model's own parameters. */
    public Point withParameter(String name, double value) {
        Map<String, Double> changed = new LinkedHashMap<>(parameters);
        changed.put(name, value);
        return new Point(request, network, values, changed);
    }

    /** The epidemic that this point describes. */
    public Setting setting() {
        ModelFamily models =
                ModelChoice.keepsRates(request) ? lambda -> ModelChoice.model(this, lambda) : ModelFamily.SIS;
        return new Setting(new PointNetwork(this), models, rates(), ModelStart.of(this, models));
    }

    /** Its infection rate and its rewiring rate, as the solvers take them. */
    public Rates rates() {
        return new Rates(
                has(Option.LAMBDA) ? inSolverUnits(Option.LAMBDA, given(Option.LAMBDA)) : Double.NaN,
                inSolverUnits(Option.OMEGA, given(Option.OMEGA)));
    }

    public DegreeDistribution degrees() {
        return shared("degrees", DegreeDistribution.class, () -> network.degrees(this));
    }

    /** The graph of the first run, which is the one that the theories and the summaries see. */
    public Graph firstGraph() {
        return sharedGraph(
                "first graph", Graph.class, () -> GraphSource.of(this).graph(0));
    }

    /**
     * Returns a value that depends only on the network. It is cached, and shared by all points that have the same
     * network.
     */
    public <T> T shared(Object name, Class<T> type, Supplier<? extends T> maker) {
        List<Object> key = new ArrayList<>(List.of(name));
        for (Option option : network.options(request)) {
            key.add(values.getOrDefault(option, Double.NaN));
        }
        return type.cast(request.cache().get(key, maker));
    }

    /** Like {@link #shared}, for a value that also depends on the graph that is drawn for the first run. */
    public <T> T sharedGraph(Object name, Class<T> type, Supplier<? extends T> maker) {
        return shared(List.of(name, values.getOrDefault(Option.NODES, Double.NaN), given(Option.SEED)), type, maker);
    }
}
