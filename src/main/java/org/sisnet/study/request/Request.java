package org.sisnet.study.request;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.numerics.Cache;

/**
 * A question with its options as the user wrote them. It holds every option that decides a number, also those that say
 * how a file is read, so a request that is written with {@link #words} and read again gives the same answer.
 */
public final class Request {
    /** The capacity of the cache, which is enough for each thread's network and theories. */
    private static final int SHARED_VALUES = 8 + 4 * Runtime.getRuntime().availableProcessors();

    /** Separates the values of an option that is given several times. No command-line argument can contain it. */
    public static final String SEPARATOR = "\0";

    private final Question question;
    private final Map<Option, String> given = new EnumMap<>(Option.class);
    private final Map<Option, Grid> grids = new EnumMap<>(Option.class);
    private final Inputs inputs;
    private final Cache<Object, Object> cache = new Cache<>(SHARED_VALUES);

    /** Creates a request. An option that takes no value is given with an empty text. */
    public Request(Question question, Map<Option, String> options, Inputs inputs) {
        this.question = question;
        this.inputs = inputs;
        given.putAll(options);
        for (Option option : Option.values()) {
            String text = given.getOrDefault(option, option.standard());
            if (option.isNumeric() && text != null) {
                grids.put(
                        option,
                        option == Option.IMMUNISE_TOP
                                ? ImmunisedCounts.grid(text)
                                : Grid.parse(text, option.flag(), option.range()));
            }
        }
        String rankings = given.getOrDefault(Option.RANK_BY, Ranking.words().get(0));
        grids.put(Option.RANK_BY, Grid.ofWords(rankings, Option.RANK_BY.flag(), Ranking.words()));
    }

    public Question question() {
        return question;
    }

    Inputs inputs() {
        return inputs;
    }

    /** Returns the cache of values, such as graphs, that the points of this request share. */
    Cache<Object, Object> cache() {
        return cache;
    }

    public Set<Option> given() {
        return given.keySet();
    }

    public boolean has(Option option) {
        return given.containsKey(option);
    }

    public Optional<String> text(Option option) {
        return Optional.ofNullable(given.get(option));
    }

    /** The value of each {@code --graph}, in order. */
    public List<String> graphs() {
        return texts(Option.GRAPH);
    }

    /** Each value of a repeatable option, in order. */
    List<String> texts(Option option) {
        return text(option).map(text -> List.of(text.split(SEPARATOR, -1))).orElse(List.of());
    }

    /** The command line that asks this request, without the program's name. */
    public List<String> words() {
        List<String> words = new ArrayList<>(List.of(question.command().split(" ", -1)));
        for (Option option : StoredOrder.of(given.keySet())) {
            for (String value : texts(option)) {
                words.addAll(words(option.flag(), value.isEmpty() && !option.needsValue() ? null : value));
            }
        }
        return words;
    }

    /**
     * Returns the words for a flag and its value, if it has one. A value that starts with "-" is joined to the flag by
     * "=", so that it is not read as another flag.
     */
    public static List<String> words(String flag, @Nullable String value) {
        if (value == null) {
            return List.of(flag);
        }
        return value.startsWith("-") ? List.of(flag + "=" + value) : List.of(flag, value);
    }

    /** Returns an option's value, which must be one of the given words. The first word is the default. */
    public String choice(Option option, String... words) {
        String text = given.getOrDefault(option, words[0]);
        if (!Set.of(words).contains(text)) {
            throw new InputException(
                    option.flag() + " must be one of " + String.join(", ", words) + ", not '" + text + "'");
        }
        return text;
    }

    /** Whether a numeric option is given or has a default. */
    public boolean hasGrid(Option option) {
        return grids.containsKey(option);
    }

    public Grid grid(Option option) {
        Grid grid = grids.get(option);
        if (grid == null) {
            throw new InputException(question.command() + " needs " + option.flag() + " here");
        }
        return grid;
    }

    /** Returns a request for another question, with some options changed and some dropped. */
    public Request as(Question other, Map<Option, String> changes, Set<Option> dropped) {
        Map<Option, String> options = new EnumMap<>(Option.class);
        options.putAll(given);
        options.putAll(changes);
        options.keySet().removeAll(dropped);
        return new Request(other, options, inputs);
    }
}
