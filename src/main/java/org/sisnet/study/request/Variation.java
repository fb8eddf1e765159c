package org.sisnet.study.request;

import static org.sisnet.study.request.Option.BETWEEN;
import static org.sisnet.study.request.Option.LAMBDA;
import static org.sisnet.study.request.Option.MU;
import static org.sisnet.study.request.Option.OMEGA;
import static org.sisnet.study.request.Option.VARY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sisnet.InputException;
import org.sisnet.model.ContagionModel;
import org.sisnet.numerics.branch.Span;
import org.sisnet.theory.internal.core.SearchRange;

/**
 * Reads {@code --vary} and {@code --between}: the parameter that branches are followed in, and the range in which they are
 * sought.
 *
 * @param name the parameter's name in the model, or {@code omega}
 */
public record Variation(Request request, String name) {
    /** The share by which three values of a rate may miss a straight line. */
    private static final double STRAIGHT = 1e-9;

    /** The default parameter is λ. A model without one has its first parameter varied, and a model without any has ω. */
    public static Variation of(Request request) {
        List<String> names = new ArrayList<>(ModelChoice.text(request).parameters());
        if (!names.contains(OMEGA.column())) {
            names.add(OMEGA.column());
        }
        String name = request.text(VARY).orElse(names.contains(LAMBDA.column()) ? LAMBDA.column() : names.getFirst());
        if (!names.contains(name)) {
            throw new InputException(
                    "--vary: the model has no parameter '" + name + "'; choose from " + String.join(", ", names));
        }
        return new Variation(request, name);
    }

    /** The variation whose parameter is a result of the request, and so is not given. Only bifurcations have one. */
    static Optional<Variation> sought(Request request) {
        return request.question() == Question.BIFURCATIONS ? Optional.of(of(request)) : Optional.empty();
    }

    /** The option that gives the parameter; empty if {@code --set} does. */
    Optional<Option> option() {
        boolean ofModel = ModelChoice.text(request).parameters().contains(name);
        return Stream.of(LAMBDA, MU, OMEGA)
                .filter(option -> option.column().equals(name) && !(option == OMEGA && ofModel))
                .findFirst();
    }

    public String column() {
        return option().map(Option::column).orElseGet(() -> ModelChoice.column(name));
    }

    /** Takes a sought parameter out of the options that a sweep reads, and refuses a value for it. */
    void leaveOut(Set<Option> read) {
        if (option().map(request::has)
                .orElseGet(() -> ModelChoice.settings(request).containsKey(name))) {
            throw new InputException(option().map(Option::flag).orElse("--set " + name)
                    + " would be ignored, since the bifurcations are sought in " + name
                    + "; give its range with --between A,B, or choose another parameter with --vary");
        }
        option().ifPresent(read::remove);
    }

    /** The value that stands in for a sought parameter when the model is checked. */
    double standIn() {
        return given().orElse(SearchRange.OF_RATE).typical();
    }

    /** The parameter's value at a point of {@code equilibria}. */
    public double value(Point point) {
        return option().map(point::given)
                .orElseGet(() -> Objects.requireNonNull(point.parameters().get(name)));
    }

    /** A point with another value of the parameter. */
    public Point at(Point point, double value) {
        return option().map(option -> point.with(option, value)).orElseGet(() -> point.withParameter(name, value));
    }

    /** The range of {@code --between}. By default it is a wide one, less any part in which a rate would be negative. */
    public SearchRange range(Point point) {
        boolean hasValue = request.question() == Question.EQUILIBRIA;
        Optional<SearchRange> given = given();
        given.ifPresent(range -> {
            check(point, range.from());
            check(point, range.to());
        });
        SearchRange range = given.orElseGet(() -> isRate(point) ? SearchRange.OF_RATE : SearchRange.OF_OTHER);
        double inside = hasValue ? value(point) : standIn();
        return (hasValue ? range.including(inside) : range).validAround(inside, value -> isValid(point, value));
    }

    /** The values over which the branches of a range are followed. */
    public Span span(Point point, SearchRange range) {
        return range.span(value -> isValid(point, value));
    }

    private Optional<SearchRange> given() {
        return request.text(BETWEEN).map(text -> {
            String[] ends = text.split(",", -1);
            if (ends.length != 2) {
                throw new InputException("--between takes the two ends of a range, as in 0.01,1, not '" + text + "'");
            }
            Range allowed = option().isPresent() ? Range.NOT_NEGATIVE : Range.FINITE;
            double from = allowed.parse(ends[0], BETWEEN.flag());
            double to = allowed.parse(ends[1], BETWEEN.flag());
            try {
                return new SearchRange(from, to);
            } catch (InputException e) {
                throw new InputException(BETWEEN.flag() + ": " + e.getMessage(), e);
            }
        });
    }

    private void check(Point point, double value) {
        try {
            ModelChoice.check(at(point, value));
        } catch (InputException e) {
            throw new InputException(
                    BETWEEN.flag() + " reaches " + name + " = " + value + ", where " + e.getMessage(), e);
        }
    }

    private boolean isValid(Point point, double value) {
        try {
            ModelChoice.check(at(point, value));
            return value >= 0 || option().isEmpty();
        } catch (InputException _) {
            return false;
        }
    }

    /** A parameter counts as a rate if every rate of the model is linear in it. */
    private boolean isRate(Point point) {
        double unit = SearchRange.OF_RATE.typical();
        if (option().isPresent() || !isValid(point, unit) || !isValid(point, 3 * unit)) {
            return option().isPresent();
        }
        double[][] rates = Stream.of(1, 2, 3)
                .map(multiple -> sampledRates(ModelChoice.model(at(point, multiple * unit))))
                .toArray(double[][]::new);
        boolean changes = false;
        for (int t = 0; t < rates[0].length; t++) {
            double first = rates[1][t] - rates[0][t];
            changes |= first != 0;
            if (Math.abs(rates[2][t] - rates[1][t] - first) > STRAIGHT * Math.abs(rates[1][t])) {
                return false;
            }
        }
        return changes;
    }

    /** The rates of a node that has a different number of neighbours in each state. */
    private static double[] sampledRates(ContagionModel model) {
        double[] neighbours = new double[model.states().size()];
        Arrays.setAll(neighbours, state -> state + 2);
        double k = Arrays.stream(neighbours).sum();
        return model.transitions().stream()
                .mapToDouble(transition -> transition.rate().of(k, neighbours))
                .toArray();
    }
}
