package org.sisnet.study.figure;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sisnet.InputException;

/**
 * A figure of one of the papers.
 *
 * @param name its name after {@code reproduce}, and that of its files
 * @param shows what it shows, in a line
 * @param declaration runs the figure's commands and fills its panels
 */
public record Figure(String name, String shows, Consumer<FigureBuilder> declaration) {
    public static List<Figure> all() {
        return Stream.of(StOngeThresholds.FIGURES, StOngeStates.FIGURES, Juher.FIGURES, Boguna.FIGURES)
                .flatMap(List::stream)
                .sorted(Comparator.comparing(figure -> figure.name.replaceAll("(?<=\\D)(\\d)$", "0$1")))
                .toList();
    }

    /** The figure of a name, or those of a paper such as {@code juher-2013}, or {@code all}. */
    public static List<Figure> named(String name) {
        List<Figure> named = all().stream()
                .filter(figure -> name.equals("all") || (figure.name + "-").startsWith(name + "-"))
                .toList();
        if (named.isEmpty()) {
            throw new InputException("there is no figure '" + name + "'; sisnet reproduce lists them");
        }
        return named;
    }
}
