package org.sisnet.cli.files;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sisnet.InputException;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.Flags;
import org.sisnet.plot.FigureChoice;
import org.sisnet.plot.FigureChoice.AxisChoice;
import org.sisnet.table.Symbol;
import org.sisnet.table.chart.Layout;
import org.sisnet.table.chart.Layout.LegendPlace;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options that set a figure's labels, ranges, size and colours. */
final class FigureFlags {
    static final List<String> NAMES = List.of(
            "--color",
            "--title",
            "--x-label",
            "--y-label",
            "--x-range",
            "--y-range",
            "--width",
            "--height",
            "--legend");

    private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?";
    private static final Pattern RANGE = Pattern.compile(" *(" + NUMBER + ")? *, *(" + NUMBER + ")? *");
    private static final Pattern LENGTH = Pattern.compile("(" + NUMBER + ") *(cm|mm|in|pt)");
    private static final double CM = 72 / 2.54;

    /**
     * The length of each unit in points of 1/72 inch. The unit {@code pt} is TeX's slightly smaller point, so that a
     * column width that LaTeX prints can be typed as it is.
     */
    private static final Map<String, Double> UNITS = Map.of("cm", CM, "mm", CM / 10, "in", 72.0, "pt", 72 / 72.27);

    private static final int SHORTEST_CM = 3;
    private static final int LONGEST_CM = 50;

    /** A range must be wider than this fraction of its lower end, or its ticks could not be told apart. */
    private static final double NARROWEST_RANGE = 1e-8;

    private static final double LARGEST_END = 1e300;

    private FigureFlags() {}

    static void declare(CommandSpec spec) {
        spec.addOption(Flags.option("--color", "COLUMN", "Draws a heat map of this column over --x and --y."));
        spec.addOption(Flags.option("--title", "TEXT", "A title above the plot."));
        for (String axis : List.of("x", "y")) {
            spec.addOption(Flags.option("--" + axis + "-label", "TEXT", "The label of the " + axis + " axis."));
            spec.addOption(Flags.option("--" + axis + "-range", "A,B", "The ends of the " + axis + " axis."));
        }
        spec.addOption(Flags.option("--width", "LENGTH", "The plot's width, such as 8.6cm (cm, mm, in or pt)."));
        spec.addOption(Flags.option("--height", "LENGTH", "The plot's height (default: follows the width)."));
        spec.addOption(Flags.option("--legend", "PLACE", "top (default), inside or none."));
    }

    static FigureChoice read(ParseResult parsed) {
        String title = parsed.matchedOptionValue("--title", "");
        return new FigureChoice(
                new Layout(
                        title.isEmpty() ? Layout.DEFAULT.title() : Symbol.words(title),
                        length(parsed, "--width"),
                        length(parsed, "--height"),
                        legend(parsed.matchedOptionValue("--legend", "top"))),
                axis(parsed, "x"),
                axis(parsed, "y"),
                Arguments.value(parsed, "--color"));
    }

    private static LegendPlace legend(String word) {
        return Arrays.stream(LegendPlace.values())
                .filter(place -> place.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new InputException("--legend takes top, inside or none, not '" + word + "'"));
    }

    private static double length(ParseResult parsed, String flag) {
        String text = Arguments.value(parsed, flag);
        if (text == null) {
            return Double.NaN;
        }
        Matcher length = LENGTH.matcher(text);
        if (!length.matches()) {
            throw new InputException(flag + " takes a length in cm, mm, in or pt, such as 8.6cm, not '" + text + "'");
        }
        double points = Double.parseDouble(length.group(1)) * UNITS.getOrDefault(length.group(2), 1.0);
        if ((float) (points / CM) < SHORTEST_CM || (float) (points / CM) > LONGEST_CM) {
            throw new InputException(flag + " must be from " + SHORTEST_CM + "cm to " + LONGEST_CM + "cm, not " + text);
        }
        return points;
    }

    private static AxisChoice axis(ParseResult parsed, String name) {
        String label = Arguments.value(parsed, "--" + name + "-label");
        String flag = "--" + name + "-range";
        String text = Arguments.value(parsed, flag);
        if (text == null) {
            return new AxisChoice(label, Double.NaN, Double.NaN);
        }
        Matcher ends = RANGE.matcher(text);
        if (!ends.matches() || (ends.group(1) == null && ends.group(2) == null)) {
            throw new InputException(flag + " takes two numbers, such as 0,0.5, not '" + text + "'");
        }
        double min = ends.group(1) == null ? Double.NaN : Double.parseDouble(ends.group(1));
        double max = ends.group(2) == null ? Double.NaN : Double.parseDouble(ends.group(2));
        if (Math.abs(min) > LARGEST_END || Math.abs(max) > LARGEST_END) {
            throw new InputException(flag + " has an end too large to draw: " + text + "; keep both within ±1e300");
        }
        if (max - min <= NARROWEST_RANGE * Math.abs(min)) {
            throw new InputException(flag + " must rise from its first number to its second"
                    + (max > min ? ", by more than 1e-8 of the first" : "") + ", not " + text);
        }
        return new AxisChoice(label, min, max);
    }
}
