package org.sisnet.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.model.internal.Expression;
import org.sisnet.model.internal.Line;
import org.sisnet.model.internal.ModelParser;
import org.sisnet.model.internal.Operator;
import org.sisnet.model.internal.Suggestion;
import org.sisnet.model.internal.SumLine;

/**
 * A model as people write it, with a transition on each line and its parameters still open. Immutable. Two are equal if their
 * texts are.
 *
 * <pre>
 * ModelText.parse("S -&gt; I : lambda * I \n I -&gt; R : mu").with(Map.of("lambda", 0.5, "mu", 1.0));
 * </pre>
 *
 * In a rate, a state's name is the number of neighbours in that state, {@code k} is the degree, and any other name is a
 * parameter. A rate is arithmetic only, and cannot run code.
 */
public final class ModelText {
    private static final List<String> BUILT_IN =
            List.of("sis", "sir", "sirs", "seir", "nonlinear", "voter", "threshold", "glauber");

    private final String text;
    private final List<Line> lines;
    private final List<String> states;
    private final Map<String, List<Integer>> sums;
    private final List<String> parameters;

    private ModelText(String text) {
        this.text = text;
        ModelParser.Parsed parsed = ModelParser.parse(text);
        lines = parsed.transitions();
        states = ModelParser.states(parsed, ContagionModel.MAX_STATES);
        sums = SumLine.resolve(parsed.sums(), states);
        parameters = lines.stream()
                .flatMap(line -> line.names().stream())
                .filter(name -> !name.equals(Line.DEGREE) && !states.contains(name) && !sums.containsKey(name))
                .distinct()
                .toList();
    }

    /**
     * Reads a model.
     *
     * @throws InputException if the text is no model. The message names the line
     */
    public static ModelText parse(String text) {
        return new ModelText(text);
    }

    /** The model of one of the {@link #builtInNames}, or nothing for another name. */
    public static Optional<ModelText> builtIn(String name) {
        if (!BUILT_IN.contains(name)) {
            return Optional.empty();
        }
        try (InputStream file = Objects.requireNonNull(ModelText.class.getResourceAsStream(name + ".model"), name)) {
            return Optional.of(parse(new String(file.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The names of the models that come with sisnet. */
    public static List<String> builtInNames() {
        return BUILT_IN;
    }

    /** The text as it was given. */
    public String text() {
        return text;
    }

    /** The states, in order of first appearance beside an arrow. */
    public List<String> states() {
        return states;
    }

    /**
     * Returns the sums of states that lines such as {@code I = I1 + I2} define, as a map from each name to the indices
     * of its states. The model that {@link #with} builds has these sums expanded in its rates, and reports single
     * states only.
     */
    public Map<String, List<Integer>> sums() {
        return sums;
    }

    /** Every name in a rate that is not a state, a sum or {@code k}, in order of first appearance. */
    public List<String> parameters() {
        return parameters;
    }

    /**
     * The model at given values of its parameters.
     *
     * @param values a finite value for each of the {@link #parameters}, and nothing else
     * @throws InputException if a value is missing or unused, or makes a rate a constant that is negative or not finite
     */
    public ContagionModel with(Map<String, Double> values) {
        TreeSet<String> unused = new TreeSet<>(values.keySet());
        parameters.forEach(unused::remove);
        List<Transition> transitions = new ArrayList<>();
        for (Line line : lines) {
            line.names().forEach(name -> requireValue(line, name, values, List.copyOf(unused)));
            Expression rate = line.rate().bind(name -> meaning(name, values));
            if (rate instanceof Expression.Constant constant
                    && !(constant.value() >= 0 && Double.isFinite(constant.value()))) {
                throw new InputException("the rate of " + line.label() + " is " + constant.value()
                        + "; a rate must be finite and not negative");
            }
            transitions.add(new Transition(
                    states.indexOf(line.from()), states.indexOf(line.to()), WrittenRate.compile(rate), line.label()));
        }
        if (!unused.isEmpty()) {
            throw new InputException("the model has no parameter '" + unused.first() + "'; "
                    + (states.contains(unused.first()) ? "that is a state, and " : "")
                    + (parameters.isEmpty() ? "it has none" : "it has " + String.join(", ", parameters)));
        }
        return new ContagionModel(states, transitions);
    }

    private void requireValue(Line line, String name, Map<String, Double> values, List<String> unused) {
        if (!parameters.contains(name)) {
            return;
        }
        Double value = values.get(name);
        if (value == null) {
            List<String> known = new ArrayList<>(unused);
            known.addAll(states);
            known.addAll(sums.keySet());
            known.add(Line.DEGREE);
            known.addAll(ModelParser.USUAL_PARAMETERS);
            parameters.stream().filter(values::containsKey).forEach(known::add);
            known.removeIf(name::equals);
            throw line.refusal("the parameter '" + name + "' has no value; "
                    + Suggestion.nearest(name, known)
                            .map(near -> unused.contains(near) && !ModelParser.USUAL_PARAMETERS.contains(near)
                                    ? "a value was given for '" + near + "', so spell the two alike"
                                    : "did you mean " + near + "?")
                            .orElse("give it one, or write a number in its place"));
        }
        if (!Double.isFinite(value)) {
            throw line.refusal("the parameter '" + name + "' must be finite, not " + value);
        }
    }

    private Expression meaning(String name, Map<String, Double> values) {
        if (states.contains(name)) {
            return new Expression.Count(states.indexOf(name));
        }
        List<Integer> members = sums.get(name);
        if (members != null) {
            return members.stream()
                    .<Expression>map(Expression.Count::new)
                    .reduce((sum, count) -> new Expression.Operation(Operator.ADD, sum, count))
                    .orElseThrow();
        }
        return name.equals(Line.DEGREE)
                ? new Expression.Degree()
                : new Expression.Constant(Objects.requireNonNull(values.get(name)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelText model && text.equals(model.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
