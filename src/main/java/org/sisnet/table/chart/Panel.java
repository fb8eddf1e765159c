package org.sisnet.table.chart;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sisnet.table.Look;
import org.sisnet.table.Symbol;

/** One pair of axes and what they hold. A panel with a heat map has a colour bar. */
public record Panel(
        Symbol title,
        Axis x,
        Axis y,
        List<Series> series,
        List<Rule> rules,
        HeatMap heat,
        @Nullable ColourBar bar) {
    /** A horizontal or vertical line across the whole panel, such as one that marks a threshold. */
    public record Rule(boolean vertical, double at, Symbol label, Look look) {}

    /** A line of the legend. */
    public record Entry(Symbol label, Look look) {}

    public Panel(Symbol title, Axis x, Axis y, List<Series> series, List<Rule> rules) {
        this(title, x, y, series, rules, HeatMap.NONE, null);
    }

    public Panel with(Axis horizontal, Axis vertical) {
        return new Panel(title, horizontal, vertical, series, rules, heat, bar);
    }

    /** The entries of the legend: one for each named series or rule that can be seen within the axes. */
    public List<Entry> legend() {
        List<Series> seen = series.stream().filter(this::shows).toList();
        return Stream.concat(
                        series.stream()
                                .filter(one -> seen.stream().anyMatch(other -> explains(one, other)))
                                .map(one -> new Entry(one.label(), one.look())),
                        rules.stream()
                                .filter(rule -> (rule.vertical() ? x : y).reaches(rule.at(), rule.at()))
                                .map(rule -> new Entry(rule.label(), rule.look())))
                .filter(entry -> !entry.label().isEmpty())
                .distinct()
                .toList();
    }

    /**
     * Whether a named series belongs in the legend because of one that can be seen. It explains itself, and nameless
     * series of the same colour and pattern. A series without points exists only for the legend, and explains every
     * series that has its colour or its pattern. The entry for open markers explains those alone.
     */
    private static boolean explains(Series named, Series seen) {
        Look look = named.look();
        Look other = seen.look();
        boolean sameColour = look.rgb() == other.rgb();
        boolean samePattern = look.pattern() == other.pattern();
        boolean alike = named.x().length == 0
                ? sameColour || samePattern
                : sameColour && samePattern && seen.label().isEmpty();
        boolean applies = look.open() ? other.open() : alike;
        return named.equals(seen) || (look.mark() == other.mark() && applies);
    }

    /**
     * Whether any of a series may be visible. A piece of a line or band counts if the rectangle around it meets the
     * frame.
     */
    public boolean shows(Series one) {
        boolean joined = one.look().mark() != Look.Mark.POINTS;
        boolean band = one.look().mark() == Look.Mark.BAND;
        double[] low = band ? one.low() : one.y();
        double[] high = band ? one.high() : one.y();
        for (int i = 0; i < one.x().length; i++) {
            for (int j = joined ? Math.max(0, i - 1) : i; j <= i; j++) {
                if (x.reaches(one.x()[j], one.x()[i])
                        && (y.reaches(low[j], high[i])
                                || y.reaches(high[j], low[i])
                                || (band && y.reaches(high[j], high[i])))) {
                    return true;
                }
            }
        }
        return false;
    }
}
