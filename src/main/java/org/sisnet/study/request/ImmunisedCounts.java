package org.sisnet.study.request;

import static org.sisnet.study.request.Option.IMMUNISE_TOP;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.sisnet.InputException;
import org.sisnet.table.Numbers;

/**
 * Reads {@code --immunise-top}, whose values are counts or percentages of the nodes. A percentage becomes a count only at
 * a point, where the number of nodes is known. Until then, the request's grid holds it as a negative number.
 */
public final class ImmunisedCounts {
    private static final Range PERCENT = new Range(0, Math.nextDown(100.0), false, "0 or more, and less than 100");

    private static final Range COUNT = new Range(
            0, IMMUNISE_TOP.range().max(), true, IMMUNISE_TOP.range().words() + ", or a percentage such as 5%");

    private ImmunisedCounts() {}

    static Grid grid(String text) {
        DoubleStream.Builder values = DoubleStream.builder();
        boolean logarithmic = false;
        for (String item : text.split(",", -1)) {
            boolean percent = item.contains("%");
            Grid part = percent
                    ? Grid.parse(withoutSigns(item), "a percentage of " + IMMUNISE_TOP.flag(), PERCENT)
                    : Grid.parse(item, IMMUNISE_TOP.flag(), COUNT);
            Arrays.stream(part.values()).forEach(value -> values.add(percent && value > 0 ? -value : value));
            logarithmic |= part.logarithmic();
        }
        return new Grid(values.build().distinct().toArray(), logarithmic);
    }

    /** Removes the percent signs. Both ends of a spaced grid must have one, unless the end is 0. */
    private static String withoutSigns(String item) {
        if (!item.strip().matches("[^:%]+%|\\w+(:([^:%]+%|0)){2}:[^:%]+")) {
            throw new InputException(
                    IMMUNISE_TOP.flag() + ": write percentages as in 5% or lin:0%:10%:6, not '" + item + "'");
        }
        return item.replace("%", "");
    }

    /** Whether an option's grid holds percentages. A table shows the counts instead. */
    static boolean hasPercentages(Request request, Option option) {
        return option == IMMUNISE_TOP && request.text(option).orElse("").contains("%");
    }

    /** Replaces each point's percentage by the nearest count. Percentages that give the same count share one point. */
    public static List<Point> resolved(List<Point> points) {
        return hasPercentages(points.get(0).request(), IMMUNISE_TOP)
                ? points.stream().map(ImmunisedCounts::resolved).distinct().toList()
                : points;
    }

    private static Point resolved(Point point) {
        double percent = -point.given(IMMUNISE_TOP);
        if (percent <= 0) {
            return point;
        }
        int nodes = Immunisation.nodes(point);
        // Decimal arithmetic makes a half round up, whatever the binary form of the percentage.
        int count = BigDecimal.valueOf(percent)
                .multiply(BigDecimal.valueOf(nodes))
                .movePointLeft(2)
                .setScale(0, RoundingMode.HALF_UP)
                .intValueExact();
        if (count == nodes) {
            throw new InputException(IMMUNISE_TOP.flag() + " " + Numbers.exact(percent) + "% rounds to all " + nodes
                    + " nodes, and must leave at least one");
        }
        Map<Option, Double> values = new EnumMap<>(point.values());
        values.put(IMMUNISE_TOP, (double) count);
        return new Point(point.request(), point.network(), values, point.parameters());
    }
}
