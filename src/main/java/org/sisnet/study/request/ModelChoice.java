package org.sisnet.study.request;

import static org.sisnet.study.request.Option.LAMBDA;
import static org.sisnet.study.request.Option.MODEL;
import static org.sisnet.study.request.Option.MU;
import static org.sisnet.study.request.Option.SET;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.ModelText;
import org.sisnet.model.Transition;
import org.sisnet.model.internal.groups.StateGroups;
import org.sisnet.table.Quantity;

/**
 * Reads {@code --model}, {@code --set} and {@code --start}. A "general" model is any other than the built-in
 * {@code sis}. Its rates and times are used as given, and are not scaled by the recovery rate μ.
 */
public final class ModelChoice {
    /** The parameters that have options of their own. */
    private static final List<Option> RATE_OPTIONS = List.of(LAMBDA, MU);

    private static final StateGroups SIS_GROUPS =
            new StateGroups(List.of("S", "I"), List.of(List.of(0), List.of(1)), 2);

    private static final String COLUMN_SUFFIX = "_model";

    private ModelChoice() {}

    /** Whether the model is any other than the built-in {@code sis}, which has faster solvers of its own. */
    public static boolean isGeneral(Request request) {
        return !name(request).equalsIgnoreCase("sis");
    }

    private static String name(Request request) {
        return request.text(MODEL)
                .orElse(request.question() == Question.OUTBREAK ? OutbreakChoice.STANDARD_MODEL : "sis");
    }

    /** Whether the solvers get the user's own rates. Only the tuned solvers of SIS take them in units of μ. */
    static boolean keepsRates(Request request) {
        return isGeneral(request) || request.question().followsBranches();
    }

    /** The built-in model of this name, in any letter case. Any other name is a file's. */
    public static Optional<ModelText> builtIn(String name) {
        return ModelText.builtIn(name.toLowerCase(Locale.ROOT));
    }

    public static ModelText text(Request request) {
        return request.inputs().model(name(request));
    }

    /** The states of the model, and their sums. */
    public static StateGroups groups(Request request) {
        return isGeneral(request) ? StateGroups.of(text(request)) : SIS_GROUPS;
    }

    /**
     * Returns the names that get a column: a general model's states, and then its sums. The built-in SIS model has
     * none.
     */
    public static List<String> states(Request request) {
        return isGeneral(request) ? groups(request).names() : List.of();
    }

    /**
     * Returns the model with a point's parameters. If the point has no λ, as when a threshold is sought, λ is set to 1.
     */
    public static ContagionModel model(Point point) {
        return model(point, point.has(LAMBDA) ? point.given(LAMBDA) : 1);
    }

    /** Returns the model with a point's parameters, but at the given λ. */
    public static ContagionModel model(Point point, double lambda) {
        ModelText text = text(point.request());
        Map<String, Double> values = new HashMap<>(point.parameters());
        values.put(LAMBDA.column(), lambda);
        values.put(MU.column(), point.given(MU));
        Variation.sought(point.request())
                .ifPresent(varied -> values.computeIfAbsent(varied.name(), _ -> varied.standIn()));
        values.keySet().retainAll(text.parameters());
        return text.with(values);
    }

    /** The grid of each {@code --set}, in the order given. */
    public static Map<String, Grid> settings(Request request) {
        Map<String, Grid> grids = new LinkedHashMap<>();
        for (String setting : request.texts(SET)) {
            String[] sides = setting.split("=", -1);
            String name = sides[0].strip();
            if (sides.length != 2 || name.isEmpty()) {
                throw new InputException(
                        "--set takes one NAME=GRID, such as alpha=0.5, not '" + setting + "'; repeat it for several");
            }
            if (grids.put(name, Grid.parse(sides[1], "--set " + name, Range.FINITE)) != null) {
                throw new InputException("--set gives " + name + " twice; join its values with commas");
            }
        }
        return grids;
    }

    /** A parameter's column, which has a suffix if the name is one of the {@link ReservedNames}. */
    public static String column(String parameter) {
        return ReservedNames.contains(parameter) ? parameter + COLUMN_SUFFIX : parameter;
    }

    /**
     * Returns the name for a column that was added after release 1.1.0. If a parameter of the model has that name, the
     * parameter keeps it and the new column gets the suffix {@code _given}.
     */
    public static String newColumn(Request request, String name) {
        return isGeneral(request) && text(request).parameters().contains(name) ? name + "_given" : name;
    }

    /** The fractions that {@code --start} gives, by their columns {@code start_X}, in the order of the states. */
    public static Map<String, Double> startColumns(Request request) {
        Map<String, Double> columns = new LinkedHashMap<>();
        if (isGeneral(request)) {
            StateGroups groups = groups(request);
            ModelStart.given(request, groups).forEach((state, share) -> {
                String column = newColumn(
                        request, Option.START.column() + "_" + groups.names().get(state));
                columns.put(columns.containsKey(column) ? column + "_given" : column, share);
            });
        }
        return columns;
    }

    /** The name of the state whose threshold a request asks for. Only the threshold of a general model has one. */
    public static Optional<String> invader(Request request) {
        if (!isGeneral(request) || request.question() != Question.THRESHOLD) {
            return Optional.empty();
        }
        StateGroups groups = groups(request);
        return Optional.of(request.text(Option.INVADER).orElse(groups.names().get(groups.infected())));
    }

    /** Adds the model's options to those that a sweep reads, and takes out those that the model has no use for. */
    public static void adjust(Request request, Set<Option> read) {
        read.add(MODEL);
        Variation.sought(request).ifPresent(varied -> varied.leaveOut(read));
        if (!isGeneral(request)) {
            for (Option option : List.of(SET, Option.START, Option.INVADER)) {
                if (request.has(option)) {
                    throw new InputException(option.flag() + " needs a --model other than sis");
                }
            }
            return;
        }
        List<String> parameters = text(request).parameters();
        if (request.question() == Question.THRESHOLD && !parameters.contains(LAMBDA.column())) {
            throw new InputException("the model has no threshold, since none of its rates uses lambda");
        }
        checkSettings(request, parameters);
        checkStates(states(request));
        for (Option option : RATE_OPTIONS) {
            if (!parameters.contains(option.column())) {
                if (request.has(option)) {
                    throw new InputException(option.flag() + " would be ignored, since no rate of the model uses "
                            + option.column() + "; leave it out");
                }
                read.remove(option);
            }
        }
        // A comparison passes --state on to its sweep, which then omits the note that rho covers only one state.
        read.add(Option.STATE);
        if (request.has(SET)) {
            read.add(SET);
        }
        if (request.has(Option.START) && !request.has(Option.RHO0)) {
            read.remove(Option.RHO0);
        }
    }

    private static void checkSettings(Request request, List<String> parameters) {
        Set<String> given = settings(request).keySet();
        List<String> ofOptions = RATE_OPTIONS.stream().map(Option::column).toList();
        List<String> own =
                parameters.stream().filter(name -> !ofOptions.contains(name)).toList();
        for (String name : given) {
            if (ofOptions.contains(name)) {
                throw new InputException("--set " + name + ": give it as --" + name);
            }
        }
        List<String> notToSet = new ArrayList<>(ofOptions);
        Variation.sought(request).ifPresent(varied -> notToSet.add(varied.name()));
        if (!parameters.stream().allMatch(name -> given.contains(name) || notToSet.contains(name))) {
            refuseMissing(
                    request, parameters.stream().filter(notToSet::contains).toList());
        }
        for (String name : given) {
            if (!own.contains(name)) {
                throw new InputException("--set " + name + " would be ignored, since no rate uses it; "
                        + (own.isEmpty() ? "leave it out" : "the model takes " + String.join(", ", own)));
            }
        }
    }

    /**
     * Refuses a parameter that has no value. The model makes the message, because it knows the line and can suggest a
     * spelling.
     */
    private static void refuseMissing(Request request, List<String> notToSet) {
        Map<String, Double> values = new HashMap<>();
        notToSet.forEach(name -> values.put(name, 1.0));
        settings(request).forEach((name, grid) -> values.put(name, grid.values()[0]));
        try {
            text(request).with(values);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + " (parameters are given by --set NAME=GRID)", e);
        }
    }

    private static void checkStates(List<String> states) {
        for (String state : states) {
            String column = Quantity.RHO.column(state);
            if (Quantity.named(column) != null || column.matches("rho_(k|node)_.*|.*_se")) {
                throw new InputException(
                        "rename the state " + state + ": its column, " + column + ", means another thing");
            }
        }
    }

    /**
     * Refuses a bad start, or a rate that is negative or not finite. Rates are tried on a node of the largest degree,
     * with all its neighbours in each state in turn.
     */
    public static void check(Point point) {
        if (!isGeneral(point.request())) {
            return;
        }
        ContagionModel model = model(point);
        point.setting();
        if (point.request().has(Option.WEIGHTS)) {
            // On a weighted graph the rates depend on sums of weights, so a trial with degrees would prove nothing.
            return;
        }
        int k = point.network().kmax(point);
        for (int state = 0; state < model.states().size(); state++) {
            double[] neighbours = new double[model.states().size()];
            neighbours[state] = k;
            for (Transition transition : model.transitions()) {
                transition.rateAt(k, neighbours);
            }
        }
    }
}
