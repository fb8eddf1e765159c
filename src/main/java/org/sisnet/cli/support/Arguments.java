package org.sisnet.cli.support;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Request;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Edits and compares command lines. They must have passed the parser, so that no value can be mistaken for a flag. */
public final class Arguments {
    private Arguments() {}

    /**
     * Returns the command line with a new value for an option. The option keeps its place, or is added at the end. A
     * null value removes it.
     */
    public static List<String> with(List<String> words, String flag, @Nullable String value) {
        List<String> edited = new ArrayList<>(words);
        int at = 0;
        while (at < words.size() && !(words.get(at) + "=").startsWith(flag + "=")) {
            at++;
        }
        boolean joined = at < words.size() && !words.get(at).equals(flag);
        edited.subList(at, Math.min(words.size(), at + (joined ? 1 : 2))).clear();
        if (value != null) {
            // Such values are joined to the flag by "=". Otherwise the parser would read the value in "--sort -hmf" as
            // -h.
            edited.addAll(
                    at,
                    joined || value.startsWith("--") || value.startsWith("-h")
                            ? List.of(flag + "=" + value)
                            : List.of(flag, value));
        }
        return edited;
    }

    /** Returns the command line to store in a record. It lacks {@code --resume}, which does not affect the result. */
    public static List<String> recorded(ParseResult parsed) {
        List<String> words = new ArrayList<>(parsed.originalArgs());
        words.removeIf(word -> (word + "=").startsWith("--resume="));
        return words;
    }

    public static @Nullable String value(ParseResult parsed, String flag) {
        return parsed.hasMatchedOption(flag) ? parsed.matchedOptionValue(flag, "") : null;
    }

    /** Returns an option's value in the form that a request holds. It is empty for an option that takes no value. */
    public static String text(OptionSpec option) {
        Object value = option.getValue();
        if (value instanceof List<?> values) {
            return String.join(
                    Request.SEPARATOR, values.stream().map(String::valueOf).toList());
        }
        return value instanceof String text ? text : "";
    }

    /** Returns the words that would give this option again. A repeated option appears once for each value. */
    public static List<String> words(OptionSpec option) {
        List<String> words = new ArrayList<>();
        for (String value : text(option).split(Request.SEPARATOR, -1)) {
            words.addAll(Request.words(
                    option.longestName(), value.isEmpty() && option.arity().min() == 0 ? null : value));
        }
        return words;
    }

    /**
     * Lists the command and its options in alphabetical order, without the ignored ones, so that two lines can be
     * compared.
     */
    public static List<String> canonical(ParseResult parsed, Set<String> ignored) {
        Map<String, String> options = new TreeMap<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            Object value = option.getValue();
            options.put(
                    option.longestName(), value instanceof String || value instanceof List ? " " + text(option) : "");
        }
        options.keySet().removeAll(ignored);
        List<String> words = new ArrayList<>(List.of(parsed.commandSpec().qualifiedName()));
        options.forEach((flag, value) -> words.add(flag + value));
        return words;
    }

    /** Lists the command and only those options that decide its numbers, in alphabetical order. */
    public static List<String> sweep(ParseResult parsed) {
        Set<String> others = new HashSet<>(parsed.commandSpec().optionsMap().keySet());
        for (Option option : Option.values()) {
            others.remove(option.flag());
        }
        return canonical(parsed, others);
    }
}
