package org.sisnet.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sisnet.InputException;

/** Splits the text of a model into its transitions, and checks their names. */
public final class ModelParser {
    /** The parameters that most models have. No state may take their names. */
    public static final List<String> USUAL_PARAMETERS = List.of("lambda", "mu");

    private static final int MAX_CHARACTERS = 65_536;
    private static final int MAX_LINE = 500;
    private static final int MAX_TRANSITIONS = 256;

    /**
     * Only state names of at least this length are checked for typing errors, because r beside R may well be a
     * parameter.
     */
    private static final int LONG_NAME = 4;

    private static final Pattern WORD = Pattern.compile("\\p{L}\\p{Ll}+");
    private static final Pattern TRANSITION = Pattern.compile("([^:]*?)--?>([^:]*):(.*)");

    private static final Pattern SUM = Pattern.compile("([^=>]*)=(.*)");

    /** The signs that word processors and papers use, each with the plain text that replaces it. */
    private static final Map<String, String> TYPESET = Map.ofEntries(
            Map.entry("[→⟶]", "->"),
            Map.entry("[−–]", "-"),
            Map.entry("[×·⋅∗]", "*"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("≠", "!="),
            Map.entry("[\\h\\uFEFF\\u200B]", " "),
            Map.entry(alone("λ"), "lambda"),
            Map.entry(alone("[μµ]"), "mu"));

    private ModelParser() {}

    /** The pattern of a letter that is not part of a longer name. */
    private static String alone(String letter) {
        return "(?<![\\p{L}0-9_])" + letter + "(?![\\p{L}0-9_])";
    }

    /** The transitions and the sums of a model, each in the order of their lines. */
    public record Parsed(List<Line> transitions, List<SumLine> sums) {}

    /** Reads every line of a model. */
    public static Parsed parse(String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new InputException("a model may have " + MAX_CHARACTERS + " characters, not " + text.length());
        }
        String plain = text;
        for (Map.Entry<String, String> sign : TYPESET.entrySet()) {
            plain = plain.replaceAll(sign.getKey(), sign.getValue());
        }
        List<Line> lines = new ArrayList<>();
        List<SumLine> sums = new ArrayList<>();
        int number = 0;
        for (String typed : plain.split("\\R", -1)) {
            number++;
            String content = typed.split("#", 2)[0].strip();
            if (content.isEmpty()) {
                continue;
            }
            try {
                Matcher sum = SUM.matcher(content);
                if (sum.matches() && !TRANSITION.matcher(content).matches()) {
                    sums.add(sum(number, sum.group(1).strip(), sum.group(2)));
                    continue;
                }
                if (lines.size() == MAX_TRANSITIONS) {
                    throw new InputException("a model may have " + MAX_TRANSITIONS + " transitions at most");
                }
                lines.add(line(number, content));
            } catch (InputException e) {
                throw new InputException("line " + number + ": " + e.getMessage(), e);
            }
        }
        if (lines.isEmpty()) {
            throw new InputException("the model has no transitions; write one on each line, as in S -> I : lambda * I");
        }
        return new Parsed(List.copyOf(lines), List.copyOf(sums));
    }

    /** Returns the states in order of first appearance, and refuses a name that looks like a mistyped state. */
    public static List<String> states(Parsed model, int most) {
        List<Line> lines = model.transitions();
        List<String> states = new ArrayList<>();
        for (Line line : lines) {
            for (String state : List.of(line.from(), line.to())) {
                if (states.contains(state)) {
                    continue;
                }
                for (String known : states) {
                    if (looksMistyped(state, known)) {
                        throw line.refusal(
                                "the state '" + state + "' is very like another; did you mean " + known + "?");
                    }
                }
                if (states.size() == most) {
                    throw line.refusal("a model may have " + most + " states, and '" + state + "' is one more");
                }
                states.add(state);
            }
        }
        List<String> names = new ArrayList<>(states);
        model.sums().forEach(sum -> names.add(sum.name()));
        lines.forEach(line -> refuseMisspelling(line, names));
        return List.copyOf(states);
    }

    /**
     * Whether a state's name looks like a typing error for a known one. A difference at either end, in a digit or in a
     * capital is taken as intended, as in Asymptomatic, Stage2 and InfectedB.
     */
    private static boolean looksMistyped(String state, String known) {
        return state.equalsIgnoreCase(known)
                || (known.length() > LONG_NAME
                        && WORD.matcher(state).matches()
                        && WORD.matcher(known).matches()
                        && state.charAt(0) == known.charAt(0)
                        && state.endsWith(known.substring(known.length() - 1))
                        && Suggestion.slips(state, known) == 1);
    }

    private static void refuseMisspelling(Line line, List<String> states) {
        for (String name : line.names()) {
            for (String state : states) {
                if (state.length() >= LONG_NAME
                        && !states.contains(name)
                        && !USUAL_PARAMETERS.contains(name)
                        && Suggestion.slips(name, state) <= 1) {
                    throw line.refusal("'" + name + "' is no state; did you mean " + state
                            + "? A parameter needs a more distinct name");
                }
            }
        }
    }

    private static Line line(int number, String content) {
        if (content.length() > MAX_LINE) {
            throw new InputException("a transition may have " + MAX_LINE + " characters, not " + content.length());
        }
        Matcher parts = TRANSITION.matcher(content);
        if (!parts.matches()) {
            throw new InputException("expected FROM -> TO : RATE, as in S -> I : lambda * I");
        }
        String from = state(parts.group(1).strip());
        String to = state(parts.group(2).strip());
        if (from.equals(to)) {
            throw new InputException(from + " -> " + to + " changes nothing; a transition joins two different states");
        }
        return new Line(number, from, to, RateParser.parse(parts.group(3)));
    }

    private static SumLine sum(int number, String name, String right) {
        List<String> terms =
                Stream.of(right.split("\\+", -1)).map(String::strip).toList();
        if (!RateParser.NAME.matcher(name).matches() || !terms.stream().allMatch(RateParser.NAME.asMatchPredicate())) {
            throw new InputException(
                    "a line with '=' names a sum of states, as in I = I1 + I2; a parameter gets its value"
                            + " from --set, and a transition is written FROM -> TO : RATE");
        }
        return new SumLine(number, state(name), terms);
    }

    private static String state(String name) {
        if (!RateParser.NAME.matcher(name).matches()) {
            throw new InputException(Suggestion.quote(name)
                    + " cannot name a state; put one word on each side of the arrow, as in S -> I : lambda * I");
        }
        if (name.equals(Line.DEGREE) || USUAL_PARAMETERS.contains(name) || RateParser.FUNCTIONS.contains(name)) {
            throw new InputException(
                    "'" + name + "' has its own meaning in a rate; give the state another name, such as X");
        }
        return name;
    }
}
